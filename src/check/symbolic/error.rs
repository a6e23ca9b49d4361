//! Where a symbolic proof breaks a rule, and how.

use std::fmt;

use crate::certificate::symbolic::{FactId, Side, TermId, Unknown};

/// Why a proof was not accepted.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{part}{}: {fault}", .rule.map_or_else(String::new, |(n, name)| format!(", rule {n} ({name})")))]
pub struct Error {
    pub part: Part,
    /// The name of the step or end, after its number in the order that the part is written in.
    pub rule: Option<(u64, &'static str)>,
    pub fault: Fault,
}

/// A part of a proof.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Part {
    /// The claims and the table of terms.
    #[default]
    Preamble,
    Lemma(usize),
    /// One of the claim's own sequents.
    Goal(usize),
}

/// A condition of a rule that does not hold. The strings that it owns are abridged terms.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Fault {
    #[error("{0}")]
    Statement(&'static str),
    #[error("{needed} {what} are needed, but there are {found}")]
    Count { what: &'static str, needed: usize, found: usize },
    #[error("node {node} refers to node {child}, which is not an earlier one")]
    NodeOrder { node: usize, child: TermId },
    #[error("there is no {0} {1} on this path")]
    Missing(&'static str, u32),
    #[error("`{0}` has a free variable")]
    FreeVariable(String),
    #[error("unknown {0} is not in scope")]
    Scope(Unknown),
    #[error("`{0}` is not {1}")]
    Shape(String, &'static str),
    #[error("the goal has no left side")]
    NoLeft,
    #[error("the {} side is a value", if *.0 == Side::Left { "left" } else { "right" })]
    NoRedex(Side),
    #[error("the next redex is inside fewer than {0} frames")]
    Depth(u32),
    #[error("`{0}` does not match `{1}`")]
    Mismatch(String, String),
    #[error("the goal and the sequent are not of one form")]
    OtherForm,
    #[error("fact {0} is not {1}")]
    OtherFact(FactId, &'static str),
    #[error("no refutation is left to show that {0} <= {1}")]
    Unpaid(String, String),
    #[error("{0} refutations are left over")]
    SpareRefutations(usize),
    #[error("the bounds add up to {0} <= {1}, which is not plainly false")]
    NoContradiction(String, String),
    #[error("loop {0} is used with no progress since it began")]
    NoProgress(u32),
    #[error("there is an induction hypothesis only in a lemma")]
    NoInduction,
    /// Not a flaw in the proof: it is too large to judge here.
    #[error("checking it would pass the limit on {0}")]
    TooLarge(&'static str),
}

impl Fault {
    /// Fails unless there are as many of something as are needed.
    pub(super) fn count(what: &'static str, needed: usize, found: usize) -> Result<(), Fault> {
        if needed == found { Ok(()) } else { Err(Fault::Count { what, needed, found }) }
    }
}

impl fmt::Display for Part {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Part::Preamble => write!(out, "before the first rule"),
            Part::Lemma(index) => write!(out, "lemma {index}"),
            Part::Goal(index) => write!(out, "goal {index}"),
        }
    }
}
