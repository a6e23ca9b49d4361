//! Why an element is not in a meaning: upper bounds on what each call can give.

use serde::{Deserialize, Serialize};

use crate::syntax::{Literal, Number};

/// A table's entries.
pub(crate) type Entries = [(Literal, Literal)];

/// The cases of each lambda, in the order in which a check meets the lambdas.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Exclusion {
    pub functions: Vec<Vec<Case>>,
}

/// On an input within `argument`, a function's output is within one of `results`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Case {
    pub argument: Bound,
    pub results: Vec<Bound>,
}

/// A set of elements.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Bound<T = Vec<(Literal, Literal)>> {
    /// All of them.
    Anything,
    Number(Number),
    /// The tables with no other entries than these.
    Table(T),
    /// The tables that keep to each case of the lambda with this number.
    Function(usize),
}

impl Bound {
    pub fn borrowed(&self) -> Bound<&Entries> {
        match self {
            Bound::Anything => Bound::Anything,
            Bound::Number(n) => Bound::Number(n.clone()),
            Bound::Table(entries) => Bound::Table(entries),
            Bound::Function(index) => Bound::Function(*index),
        }
    }
}

impl<'a> From<&'a Literal> for Bound<&'a Entries> {
    fn from(literal: &'a Literal) -> Self {
        match literal {
            Literal::Number(n) => Bound::Number(n.clone()),
            Literal::Table(entries) => Bound::Table(entries),
        }
    }
}

impl Bound<&Entries> {
    /// How many numbers and tables it is written with.
    pub fn size(&self) -> u64 {
        let size = |side| crate::limits::deep(|| Bound::from(side).size());
        match self {
            Bound::Table(entries) => entries.iter().fold(1, |sum, (a, b)| sum + size(a) + size(b)),
            Bound::Number(n) => n.nodes().into(),
            Bound::Anything | Bound::Function(_) => 1,
        }
    }
}

impl Exclusion {
    /// The size of all its bounds, and one for each lambda.
    pub fn size(&self) -> u64 {
        let cases = self.functions.iter().flatten();
        let bounds = cases.flat_map(|case| case.results.iter().chain([&case.argument]));
        self.functions.len() as u64 + bounds.map(|bound| bound.borrowed().size()).sum::<u64>()
    }
}
