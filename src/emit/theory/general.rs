//! The goals of claims of every form, and of proofs about all inputs.

use rustc_hash::FxHashMap;

use super::goal::{Datum, Fact, Goal, Operand, Proof, Quantifier, Relation, Rule, Written};
use super::{Constant, claims};
use crate::certificate::symbolic::{Form, Thesis};
use crate::certificate::{self, Dossier, Evidence, Monadic};
use crate::emit::conventions::quote;
use crate::emit::names::Namespace;
use crate::syntax::{Formula, Name, Predicate, Term};

/// The goal of each of a dossier's claims. None has a name yet, so no proof has its premises.
pub(crate) fn claim_goals(dossier: &Dossier) -> Vec<Goal<'_>> {
    let formulas: FxHashMap<_, _> = dossier.claims.iter().map(|c| (c.name, &c.formula)).collect();
    let lemma = |name: &Name| Thesis::of(formulas.get(name)?);
    dossier.claims.iter().map(|claim| claim_goal(claim, &lemma)).collect()
}

fn claim_goal<'a>(
    certificate::Fact { name, formula, evidence, further }: &'a certificate::Fact,
    lemma: &dyn Fn(&Name) -> Option<Thesis>,
) -> Goal<'a> {
    let argued = |evidence| argued(Thesis::of(formula)?, evidence, lemma);
    let mut terms: Vec<Term> = formula.terms().into_iter().cloned().collect();
    terms.extend(formula.arithmetic().into_iter().cloned());
    let mut endless = further.as_ref().and_then(argued);
    // Damaged evidence may be for another form of claim. Then the claim is an obligation.
    let proof = evidence.as_ref().and_then(|evidence| match (evidence, &formula.predicate) {
        (Evidence::Concrete(assertion), _) => claims::proof(assertion),
        (Evidence::Halts(outcome), Predicate::Halts { term }) => {
            let run = [("", Datum::Outcome(outcome)), ("", Datum::Term(term))];
            Some(Proof::check(Rule::Halting, run))
        }
        (Evidence::Test { by, outcomes }, Predicate::Distinct { left, right, .. }) => {
            terms.push(by.clone());
            Some(claims::distinguishing(left, right, by, outcomes))
        }
        (Evidence::Exclusion(bounds), Predicate::NotMember { .. }) => {
            Some(Proof::check(Rule::Exclusion, [("", Datum::Exclusion(bounds))]))
        }
        (Evidence::Endless(_), _) => {
            endless = argued(evidence);
            endless.is_some().then(|| Proof::check(Rule::Endless, []))
        }
        _ => argued(evidence),
    });
    let text = quote(format_args!("claim {name}: {formula}"));
    let written = Some(Written { name: *name, text, terms });
    let fact = match evidence {
        Some(Evidence::Concrete(assertion)) => claims::fact(assertion),
        _ => fact(formula),
    };
    Goal { written, endless, ..Goal::new(String::new(), fact, proof) }
}

fn fact(Formula { variables, premise, predicate }: &Formula) -> Fact<'_> {
    use Operand::{Literal, Term, Type, Value};
    let (term, relation, object) = match predicate {
        Predicate::Evaluates { term, value } => (term, Relation::Runs, Some(Value(value))),
        Predicate::Halts { term } => (term, Relation::Halts, None),
        Predicate::Diverges { term } => (term, Relation::NoValue { wrong: false }, None),
        Predicate::Stuck { term } => (term, Relation::NoValue { wrong: true }, None),
        Predicate::Member { term, element } => (term, Relation::Member, Some(Literal(element))),
        Predicate::NotMember { term, element } => {
            (term, Relation::NotMember, Some(Literal(element)))
        }
        Predicate::Typed { term, ty } => (term, Relation::Typed, Some(Type(ty))),
        Predicate::Equivalent { left, right } => (left, Relation::Equivalent, Some(Term(right))),
        Predicate::Distinct { left, right, .. } => (left, Relation::Distinct, Some(Term(right))),
    };
    let quantifier = Quantifier { variables, premise: premise.as_ref() };
    Fact { quantifier, ..Fact::new(Term(term), relation, object) }
}

/// The symbolic proof in `evidence`, if there is one and each of its lemmas is a claim.
fn argued<'a>(
    thesis: Thesis,
    evidence: &'a Evidence,
    lemma: &dyn Fn(&Name) -> Option<Thesis>,
) -> Option<Proof<'a>> {
    let (thesis, proof) = evidence.argument(thesis)?;
    let theses = [Some(thesis)].into_iter().chain(proof.uses.iter().map(lemma));
    let theses = theses.collect::<Option<_>>()?;
    Some(Proof { theses, ..Proof::check(Rule::Symbolic, [("", Datum::Symbolic(proof))]) })
}

/// The theorem that `evidence` proves of a program that has no value. If that is the program's
/// `result`, the usual two follow from it.
pub(super) fn divergence<'a>(
    program: &Constant,
    evidence: &'a Evidence,
    result: bool,
    namespace: &mut Namespace,
) -> Vec<Goal<'a>> {
    let thesis = Form::Diverges(program.term.clone()).into();
    let Some(proof) = argued(thesis, evidence, &|_| None) else { return Vec::new() };
    let mut goal = |suffix: &str, relation, object, proof| {
        let term = Operand::Constant(program.name.clone(), program.source);
        let name = namespace.fresh(&format!("{}_{suffix}", program.name));
        Goal::new(name, Fact::new(term, relation, object), Some(proof))
    };
    let (suffix, relation, rule) = match evidence {
        Evidence::Endless(_) => ("diverges", Relation::Endless, Rule::Endless),
        _ => ("no_value", Relation::NoValue { wrong: false }, Rule::Part),
    };
    let mut goals = vec![goal(suffix, relation, None, proof)];
    if result {
        let follow = Proof::follow(rule, &goals[0].name);
        let bad = Operand::Observation(certificate::Observation::Bad);
        goals.push(goal("result", Relation::Runs, Some(bad), follow.clone()));
        goals.push(goal("empty", Relation::Empty, None, follow));
    }
    goals
}

/// The theorem that a program's value is in its monadic meaning.
pub(super) fn monadic<'a>(
    program: &Constant,
    found: &'a Monadic,
    namespace: &mut Namespace,
) -> Goal<'a> {
    let term = Operand::Constant(program.name.clone(), program.source);
    let fact = Fact::new(term, Relation::Monadic, Some(Operand::Literal(&found.element)));
    let proof = Proof::check(Rule::Monadic, [("", Datum::Monadic(&found.witness))]);
    Goal::new(namespace.fresh(&format!("{}_monadic", program.name)), fact, Some(proof))
}
