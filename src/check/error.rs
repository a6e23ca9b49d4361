//! Why evidence was not accepted.

use crate::certificate::{Element, Step};
use crate::syntax::{Name, Number, NumberTooLarge, Operator, Term, abridge};

/// A rule of `docs/certificates.md` that the evidence breaks.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message documents it")]
pub enum Flaw {
    #[error("block {block} refers to block {target}, which is not an earlier one")]
    BlockOrder { block: usize, target: u32 },
    #[error("step {index} of block {block}, {}, does not apply to `{}`", json(.step), short(.term))]
    Step { block: usize, index: usize, step: Step, term: Term },
    #[error("the steps end in `{}`, not in `{}`", short(.found), short(.claimed))]
    EndsElsewhere { found: Term, claimed: Term },
    #[error("the AFP's `opt` gives `{}`, not `{}`", short(.found), short(.claimed))]
    NotAfpOutput { found: Term, claimed: Term },
    #[error("the program does not have this result within {steps} steps")]
    WrongResult { steps: u64 },
    #[error("the path leaves the strict positions of `{}`", short(.0))]
    Path(Term),
    #[error("`{}` is not a faulty redex", short(.0))]
    NotFaulty(Term),
    #[error("the cycle takes no step")]
    EmptyCycle,
    #[error("`{}` is a value, or can take a step", short(.0))]
    NotHalted(Term),
    #[error("row {0} refers to a table that is not an earlier one")]
    RowOrder(u32),
    #[error("there is no table {0}")]
    NoTable(u32),
    #[error("the hints run out at `{}`", short(.0))]
    MissingHint(Term),
    #[error("{0} hints are left over")]
    SpareHints(usize),
    #[error("`{0}` has no element yet, or is not a definition")]
    NoLemma(Name),
    #[error("`{}` gives {}, which has no row {row}", short(.term), short(.table))]
    NoEntry { term: Term, table: Element, row: u32 },
    #[error("`{}` gives {}, where a number is needed", short(.term), short(.found))]
    NotNumber { term: Term, found: Element },
    #[error("`{}` gives {}, which does not cover {}", short(.term), short(.found), short(.needed))]
    NotCovered { term: Term, found: Element, needed: Element },
    #[error("the evidence is for something other than the claim")]
    OtherStatement,
    #[error(transparent)]
    SystemF(#[from] super::systemf::Fault),
    /// Not a flaw in the evidence: it is too large to judge here.
    #[error("checking it would pass the limit on {0}")]
    TooLarge(&'static str),
}

impl From<NumberTooLarge> for Flaw {
    fn from(_: NumberTooLarge) -> Flaw {
        Flaw::TooLarge("the size of numbers")
    }
}

fn short(value: &impl std::fmt::Display) -> String {
    abridge(value, 60)
}

fn json(step: &Step) -> String {
    abridge(serde_json::to_string(step).unwrap_or_default(), 60)
}

/// Counts work down, so that no certificate can keep the checker busy for ever.
pub(super) struct Budget(u64);

impl Budget {
    /// Enough for the evidence of any run of `fuel` steps, and for any optimization.
    pub fn new(fuel: u64) -> Budget {
        Budget(fuel.max(crate::limits::DEFAULT_FUEL).saturating_mul(8))
    }

    pub fn spend(&mut self, work: u64) -> Result<(), Flaw> {
        self.0 = self.0.checked_sub(work).ok_or(Flaw::TooLarge("work, which --fuel raises"))?;
        Ok(())
    }

    /// Applies an operator, at a cost that grows with its operands.
    pub fn apply(&mut self, op: Operator, a: &Number, b: &Number) -> Result<Number, Flaw> {
        self.spend((a.bits() + b.bits()) / 64)?;
        Ok(op.apply(a, b)?)
    }
}
