//! The goal of each kind of claim.

use super::Settings;
use super::goal::{Datum, Fact, Goal, Operand, Proof, Relation, Rule, Written};
use crate::certificate::{Assertion, Claim, Observation};
use crate::emit::conventions::quote;
use crate::emit::names::Namespace;

impl<'a> From<&'a Claim> for Goal<'a> {
    fn from(Claim { name, assertion }: &'a Claim) -> Self {
        let text = quote(format_args!("claim {name}: {}", assertion.proposition()));
        let written = Some(Written { name: *name, text, terms: assertion.terms() });
        Goal { name: String::new(), written, fact: fact(assertion), proof: proof(assertion) }
    }
}

fn fact(assertion: &Assertion) -> Fact<'_> {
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
    Fact { term: Term(term), relation, object }
}

/// The proof from the claim's evidence, if it has any.
fn proof(assertion: &Assertion) -> Option<Proof<'_>> {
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
            let outcomes = evidence.as_ref()?;
            let evidence = [
                ("left", Outcome(&outcomes.left)),
                ("right", Outcome(&outcomes.right)),
                ("test", Term(by)),
                ("left", Term(left)),
                ("right", Term(right)),
            ];
            Proof::check(Rule::Distinguishing, evidence)
        }
    })
}

/// A claim, and for a proved membership its corollary in each of the run's models.
pub(super) fn with_corollaries<'a>(
    claim: Goal<'a>,
    settings: &Settings,
    namespace: &mut Namespace,
) -> Vec<Goal<'a>> {
    let member = claim.fact.relation == Relation::Member && claim.proof.is_some();
    let corollaries = settings.models.iter().filter(|_| member).map(|&model| Goal {
        name: namespace.fresh(&format!("{}_{}", claim.name, model.key())),
        written: None,
        fact: Fact { relation: Relation::InModel { model }, ..claim.fact.clone() },
        proof: Some(Proof::follow(Rule::Translation, &claim.name)),
    });
    [claim.clone()].into_iter().chain(corollaries).collect()
}
