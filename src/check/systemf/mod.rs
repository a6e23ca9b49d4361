//! The built-in checker for System F. `docs/systemf.md` gives its rules.

mod types;
mod typing;
mod witness;

use super::error::Budget;
use super::{Flaw, Rejection};
use crate::certificate::EvidenceKind;
use crate::certificate::systemf::{Certificate, Element, Rule, Witness};
use crate::syntax::abridge;
use crate::syntax::systemf::{Kind, Term};

/// A rule of System F's own that the evidence breaks.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message documents it")]
pub enum Fault {
    #[error("type {0} refers to a type that is not an earlier one")]
    TypeOrder(usize),
    #[error("step {0} refers to a missing type, or to a step that is not an earlier one")]
    StepOrder(usize),
    #[error("the derivation has no step")]
    NoSteps,
    #[error("step {step}, by the rule `{rule}`, does not apply to {term}")]
    WrongRule { step: u32, rule: Rule, term: String },
    #[error("step {step} concludes the wrong type for {term}")]
    WrongConclusion { step: u32, term: String },
    #[error("the derivation ends in another type than the one stated")]
    OtherType,
    #[error("the hints run out at {0}")]
    MissingHint(String),
    #[error("{term} gives {}, where {needed} is needed", abridge(.found, 60))]
    WrongElement { term: String, found: Element, needed: String },
}

/// Checks all of a certificate's evidence, and returns what it does not accept. `fuel` scales the
/// work allowed for each piece.
pub fn check(certificate: &Certificate, fuel: u64) -> Vec<Rejection> {
    let mut rejections = Vec::new();
    for program in &certificate.programs {
        let term = &program.term;
        let typing = program.typing.as_ref().map(|evidence| typing::check(term, evidence));
        let witness = (program.witness.as_ref())
            .map(|evidence| witness::check(term, evidence, &mut Budget::new(fuel), &mut |_, _| {}));
        for (kind, verdict) in [(EvidenceKind::Witness, witness), (EvidenceKind::Typing, typing)] {
            if let Some(Err(flaw)) = verdict {
                rejections.push(Rejection { name: program.name, kind: Some(kind), flaw });
            }
        }
    }
    rejections
}

/// Tells `observe` of each lambda that a witness meets, with its table, up to any flaw.
pub fn lambdas(term: &Term, evidence: &Witness, mut observe: impl FnMut(&Term, u32)) {
    let _ = witness::check(term, evidence, &mut Budget::new(0), &mut observe);
}

/// A subterm in a message. Out of its context, a variable shows as `#` and its index.
fn describe(term: &Term) -> String {
    match term.kind() {
        Kind::Var(_) => "a variable".to_owned(),
        _ => format!("`{}`", abridge(term, 60)),
    }
}

type Checked<T> = Result<T, Flaw>;
