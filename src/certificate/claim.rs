//! Claims, each with the evidence that its form needs.

use serde::{Deserialize, Serialize};

use super::{Outcome, Script, Witness};
use crate::syntax::{Formula, Literal, Name, Number, Proposition, Term, Type};

/// A fact that an author stated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    /// The name of the claim, and so of its theorem.
    pub name: Name,
    /// What it says, and why.
    #[serde(flatten)]
    pub assertion: Assertion,
}

/// A statement and its evidence. Without evidence the claim is open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase", deny_unknown_fields)]
#[allow(missing_docs, reason = "each variant's line names its fields")]
pub enum Assertion {
    /// `term => value`
    Evaluates { term: Term, value: Number, evidence: Option<Outcome> },
    /// `term diverges`
    Diverges { term: Term, evidence: Option<Outcome> },
    /// `term stuck`
    Stuck { term: Term, evidence: Option<Halting> },
    /// `element in term`
    Member { term: Term, element: Literal, evidence: Option<Witness> },
    /// `term : ty`
    Typed {
        term: Term,
        #[serde(rename = "type")]
        ty: Type,
        evidence: Option<Witness>,
    },
    /// `left ~= right`, by rewrite scripts that end in one term.
    Equivalent { left: Term, right: Term, evidence: Option<Sides<Script>> },
    /// `left !~ right by by`, from the outcomes of `by left` and `by right`.
    Distinct { left: Term, right: Term, by: Term, evidence: Option<Sides<Outcome>> },
}

/// Evidence for the AFP's `goes_wrong`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Halting {
    /// A reduction script to a term that is not a value and has no step in any order.
    pub script: Script,
}

/// Evidence about each of two terms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sides<T> {
    /// About the left one.
    pub left: T,
    /// About the right one.
    pub right: T,
}

impl Assertion {
    /// The statement with no evidence.
    pub fn open(proposition: &Proposition) -> Assertion {
        match proposition.clone() {
            Proposition::Evaluates(term, value) => Self::Evaluates { term, value, evidence: None },
            Proposition::Diverges(term) => Self::Diverges { term, evidence: None },
            Proposition::Stuck(term) => Self::Stuck { term, evidence: None },
            Proposition::Member(element, term) => Self::Member { term, element, evidence: None },
            Proposition::Typed(term, ty) => Self::Typed { term, ty, evidence: None },
            Proposition::Equivalent(left, right) => {
                Self::Equivalent { left, right, evidence: None }
            }
            Proposition::Distinct(left, right, by) => {
                Self::Distinct { left, right, by, evidence: None }
            }
        }
    }

    /// The statement alone, which displays in the input syntax.
    pub fn proposition(&self) -> Proposition {
        match self {
            Self::Evaluates { term, value, .. } => {
                Proposition::Evaluates(term.clone(), value.clone())
            }
            Self::Diverges { term, .. } => Proposition::Diverges(term.clone()),
            Self::Stuck { term, .. } => Proposition::Stuck(term.clone()),
            Self::Member { term, element, .. } => {
                Proposition::Member(element.clone(), term.clone())
            }
            Self::Typed { term, ty, .. } => Proposition::Typed(term.clone(), ty.clone()),
            Self::Equivalent { left, right, .. } => {
                Proposition::Equivalent(left.clone(), right.clone())
            }
            Self::Distinct { left, right, by, .. } => {
                Proposition::Distinct(left.clone(), right.clone(), by.clone())
            }
        }
    }

    /// Whether there is no evidence.
    pub fn is_open(&self) -> bool {
        match self {
            Self::Evaluates { evidence, .. } | Self::Diverges { evidence, .. } => {
                evidence.is_none()
            }
            Self::Stuck { evidence, .. } => evidence.is_none(),
            Self::Member { evidence, .. } | Self::Typed { evidence, .. } => evidence.is_none(),
            Self::Equivalent { evidence, .. } => evidence.is_none(),
            Self::Distinct { evidence, .. } => evidence.is_none(),
        }
    }

    /// The scripts in the evidence.
    pub fn scripts(&self) -> Vec<&Script> {
        match self {
            Self::Evaluates { evidence: Some(outcome), .. }
            | Self::Diverges { evidence: Some(outcome), .. } => outcome.scripts(),
            Self::Stuck { evidence: Some(halting), .. } => vec![&halting.script],
            Self::Equivalent { evidence: Some(sides), .. } => vec![&sides.left, &sides.right],
            Self::Distinct { evidence: Some(sides), .. } => {
                [sides.left.scripts(), sides.right.scripts()].concat()
            }
            _ => Vec::new(),
        }
    }

    /// The terms of the statement, left to right.
    pub fn terms(&self) -> Vec<Term> {
        Formula::from(self.proposition()).terms().into_iter().cloned().collect()
    }

    pub(super) fn terms_mut(&mut self) -> Vec<&mut Term> {
        match self {
            Self::Evaluates { term, .. }
            | Self::Diverges { term, .. }
            | Self::Stuck { term, .. }
            | Self::Member { term, .. }
            | Self::Typed { term, .. } => vec![term],
            Self::Equivalent { left, right, .. } => vec![left, right],
            Self::Distinct { left, right, by, .. } => vec![left, right, by],
        }
    }
}
