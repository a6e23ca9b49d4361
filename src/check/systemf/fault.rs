//! Why System F evidence was not accepted.

use crate::certificate::systemf::{Element, Rule};
use crate::syntax::abridge;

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
