//! The goal of each claim that a certificate can hold.

use super::Settings;
use super::goal::{Datum, Fact, Goal, Operand, Proof, Relation, Rule, Written};
use crate::certificate::{Assertion, Claim, Observation, Outcome, Sides};
use crate::emit::conventions::quote;
use crate::emit::names::Namespace;
use crate::syntax::Term;

impl<'a> From<&'a Claim> for Goal<'a> {
    fn from(Claim { name, assertion }: &'a Claim) -> Self {
        let text = quote(format_args!("claim {name}: {}", assertion.proposition()));
        let written = Some(Written { name: *name, text, terms: assertion.terms() });
        Goal { written, ..Goal::new(String::new(), fact(assertion), proof(assertion)) }
    }
}

pub(super) fn fact(assertion: &Assertion) -> Fact<'_> {
    use Operand::{Literal, Term, Type};
    let (term, relation, object) = match assertion {
        Assertion::Evaluates { term, value, .. } => {
            (term, Relation::Runs, Some(Operand::Observation(Observation::Number(value.clone()))))
        }
        Assertion::Diverges { term, .. } => (term, Relation::NoValue { wrong: false }, None),
        Assertion::Stuck { term, .. } => (term, Relation::NoValue { wrong: true }, None),
        Assertion::Member { term, element, .. } => (term, Relation::Member, Some(Literal(element))),
        Assertion::Typed { term, ty, .. } => (term, Relation::Typed, Some(Type(ty))),
        Assertion::Equivalent { left, right, .. } => {
            (left, Relation::Equivalent, Some(Term(right)))
        }
        Assertion::Distinct { left, right, .. } => (left, Relation::Distinct, Some(Term(right))),
    };
    Fact::new(Term(term), relation, object)
}

/// The proof from the claim's evidence, if it has any.
pub(super) fn proof(assertion: &Assertion) -> Option<Proof<'_>> {
    use Datum::{Outcome, Script, Term, Witness};
    let about = |rule, term, datum| Proof::check(rule, [("", datum), ("", Term(term))]);
    Some(match assertion {
        Assertion::Evaluates { term, evidence, .. } => {
            about(Rule::Outcome, term, Outcome(evidence.as_ref()?))
        }
        Assertion::Diverges { term, evidence } => {
            about(Rule::Divergence, term, Outcome(evidence.as_ref()?))
        }
        Assertion::Stuck { term, evidence } => {
            about(Rule::GoingWrong, term, Script(&evidence.as_ref()?.script))
        }
        Assertion::Member { term, evidence, .. } => {
            Proof::check(Rule::Member, [("", Witness(term, evidence.as_ref()?))])
        }
        Assertion::Typed { term, evidence, .. } => {
            Proof::check(Rule::Typing, [("", Witness(term, evidence.as_ref()?))])
        }
        Assertion::Equivalent { left, right, evidence } => {
            let scripts = evidence.as_ref()?;
            let evidence = [
                ("left", Script(&scripts.left)),
                ("right", Script(&scripts.right)),
                ("left", Term(left)),
                ("right", Term(right)),
            ];
            Proof::check(Rule::Joining, evidence)
        }
        Assertion::Distinct { left, right, by, evidence } => {
            distinguishing(left, right, by, evidence.as_ref()?)
        }
    })
}

pub(super) fn distinguishing<'a>(
    left: &'a Term,
    right: &'a Term,
    by: &'a Term,
    outcomes: &'a Sides<Outcome>,
) -> Proof<'a> {
    let evidence = [
        ("left", Datum::Outcome(&outcomes.left)),
        ("right", Datum::Outcome(&outcomes.right)),
        ("test", Datum::Term(by)),
        ("left", Datum::Term(left)),
        ("right", Datum::Term(right)),
    ];
    Proof::check(Rule::Distinguishing, evidence)
}

/// A claim, and for a proved membership its corollary in each of the run's models.
pub(super) fn with_corollaries<'a>(
    claim: Goal<'a>,
    settings: &Settings,
    namespace: &mut Namespace,
) -> Vec<Goal<'a>> {
    let member = claim.fact.relation == Relation::Member && claim.proof.is_some();
    let corollaries = settings.models.iter().filter(|_| member).map(|&model| {
        let name = namespace.fresh(&format!("{}_{}", claim.name, model.key()));
        let fact = Fact { relation: Relation::InModel { model }, ..claim.fact.clone() };
        Goal::new(name, fact, Some(Proof::follow(Rule::Translation, &claim.name)))
    });
    [claim.clone()].into_iter().chain(corollaries).collect()
}
