//! What a `.lam` file holds.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Diagnostic, Kind, Literal, Name, Number, Span, Term, Type};

/// A parsed file. All its terms are closed.
#[derive(Clone, Debug, Default)]
pub struct Module {
    /// The definitions, each after those that it uses.
    pub definitions: Vec<Definition>,
    /// The programs, in the file's order.
    pub programs: Vec<Item<Term>>,
    /// The claims, in the file's order.
    pub claims: Vec<Item<Proposition>>,
    /// What is legal but probably a mistake.
    pub warnings: Vec<Diagnostic>,
}

/// An abbreviation for a closed term.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Definition {
    /// Its name, which is unique in the file.
    pub name: Name,
    /// What it stands for.
    pub term: Term,
}

impl Definition {
    /// The term that is this definition's name.
    pub fn reference(&self) -> Term {
        Kind::Def(self.name, self.term.clone()).into()
    }
}

/// A program or claim, with its place.
#[derive(Clone, Debug)]
pub struct Item<T> {
    /// The claim's name, or `prog`, `prog_2` and so on.
    pub name: Name,
    /// Where it is written.
    pub span: Span,
    /// What is written.
    pub body: T,
}

/// What a claim says.
#[derive(Clone, Debug, PartialEq)]
pub enum Proposition {
    /// `e => n`
    Evaluates(Term, Number),
    /// `e diverges`
    Diverges(Term),
    /// `e stuck`
    Stuck(Term),
    /// `v in e`
    Member(Literal, Term),
    /// `e : T`
    Typed(Term, Type),
    /// `a ~= b`
    Equivalent(Term, Term),
    /// `a !~ b by f`
    Distinct(Term, Term, Term),
}

impl Proposition {
    pub(crate) fn terms_mut(&mut self) -> Vec<&mut Term> {
        use Proposition::*;
        match self {
            Evaluates(e, _) | Diverges(e) | Stuck(e) | Member(_, e) | Typed(e, _) => vec![e],
            Equivalent(a, b) => vec![a, b],
            Distinct(a, b, by) => vec![a, b, by],
        }
    }
}

impl fmt::Display for Proposition {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Proposition::Evaluates(e, n) => write!(out, "{e} => {n}"),
            Proposition::Diverges(e) => write!(out, "{e} diverges"),
            Proposition::Stuck(e) => write!(out, "{e} stuck"),
            Proposition::Member(v, e) => write!(out, "{v} in {e}"),
            Proposition::Typed(e, t) => write!(out, "{e} : {t}"),
            Proposition::Equivalent(a, b) => write!(out, "{a} ~= {b}"),
            Proposition::Distinct(a, b, by) => write!(out, "{a} !~ {b} by {by}"),
        }
    }
}
