//! What a claim says.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Kind, Literal, Name, Number, Term, Type};

/// What a claim says: a predicate, for all numbers that satisfy a premise.
///
/// The variables are free in the terms. A term has no other free variable.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Formula {
    /// The names after `forall`. A closed claim has none.
    #[serde(rename = "forall", default, skip_serializing_if = "Vec::is_empty")]
    pub variables: Vec<Name>,
    /// The arithmetic after `where`, which is satisfied when it is not 0.
    #[serde(rename = "where", default, skip_serializing_if = "Option::is_none")]
    pub premise: Option<Term>,
    /// The rest.
    #[serde(flatten)]
    pub predicate: Predicate,
}

/// A claim without its quantifier. Only the first four forms can have one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
#[allow(missing_docs, reason = "each variant's line names its fields")]
#[non_exhaustive]
pub enum Predicate {
    /// `term => value`. The value is arithmetic, and in a closed claim it is a number.
    Evaluates { term: Term, value: Term },
    /// `term halts`
    Halts { term: Term },
    /// `term diverges`
    Diverges { term: Term },
    /// `left ~= right`
    Equivalent { left: Term, right: Term },
    /// `term stuck`
    Stuck { term: Term },
    /// `element in term`
    Member { term: Term, element: Literal },
    /// `element not in term`
    NotMember { term: Term, element: Literal },
    /// `term : ty`
    Typed {
        term: Term,
        #[serde(rename = "type")]
        ty: Type,
    },
    /// `left !~ right`, or `left !~ right by by`
    Distinct {
        left: Term,
        right: Term,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        by: Option<Term>,
    },
}

/// What a claim says, for the forms that a [`Module`](super::Module) holds. A [`Formula`] has all forms.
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

/// The programs in a predicate, borrowed as the predicate is.
macro_rules! terms {
    ($predicate:expr) => {{
        use Predicate::*;
        match $predicate {
            Evaluates { term, .. } | Halts { term } | Diverges { term } | Stuck { term } => {
                vec![term]
            }
            Member { term, .. } | NotMember { term, .. } | Typed { term, .. } => vec![term],
            Equivalent { left, right } => vec![left, right],
            Distinct { left, right, by } => [left, right].into_iter().chain(by).collect(),
        }
    }};
}

impl Formula {
    /// The programs that it is about, left to right.
    pub fn terms(&self) -> Vec<&Term> {
        terms!(&self.predicate)
    }

    pub(crate) fn terms_mut(&mut self) -> Vec<&mut Term> {
        terms!(&mut self.predicate)
    }

    /// The premise and the value, where there are such: operators and `if` over numbers and the
    /// variables.
    pub fn arithmetic(&self) -> Vec<&Term> {
        let value = match &self.predicate {
            Predicate::Evaluates { value, .. } => Some(value),
            _ => None,
        };
        self.premise.iter().chain(value).collect()
    }

    /// The same claim as a [`Proposition`], if it has one of those forms.
    pub fn proposition(&self) -> Option<Proposition> {
        Some(match self.predicate.clone() {
            _ if !self.variables.is_empty() => return None,
            Predicate::Evaluates { term, value } => match value.kind() {
                Kind::Nat(n) => Proposition::Evaluates(term, n.clone()),
                _ => return None,
            },
            Predicate::Halts { .. } | Predicate::NotMember { .. } => return None,
            Predicate::Diverges { term } => Proposition::Diverges(term),
            Predicate::Equivalent { left, right } => Proposition::Equivalent(left, right),
            Predicate::Stuck { term } => Proposition::Stuck(term),
            Predicate::Member { term, element } => Proposition::Member(element, term),
            Predicate::Typed { term, ty } => Proposition::Typed(term, ty),
            Predicate::Distinct { left, right, by } => Proposition::Distinct(left, right, by?),
        })
    }
}

impl From<Predicate> for Formula {
    fn from(predicate: Predicate) -> Formula {
        Formula { variables: Vec::new(), premise: None, predicate }
    }
}

impl From<Proposition> for Formula {
    fn from(proposition: Proposition) -> Formula {
        Formula::from(match proposition {
            Proposition::Evaluates(term, n) => Predicate::Evaluates { term, value: Term::nat(n) },
            Proposition::Diverges(term) => Predicate::Diverges { term },
            Proposition::Stuck(term) => Predicate::Stuck { term },
            Proposition::Member(element, term) => Predicate::Member { term, element },
            Proposition::Typed(term, ty) => Predicate::Typed { term, ty },
            Proposition::Equivalent(left, right) => Predicate::Equivalent { left, right },
            Proposition::Distinct(left, right, by) => {
                Predicate::Distinct { left, right, by: Some(by) }
            }
        })
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if !self.variables.is_empty() {
            out.write_str("forall")?;
            self.variables.iter().try_for_each(|x| write!(out, " {x}"))?;
            self.premise.iter().try_for_each(|premise| write!(out, " where {premise}"))?;
            out.write_str(". ")?;
        }
        self.predicate.fmt(out)
    }
}

impl fmt::Display for Predicate {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Predicate::Evaluates { term, value } => write!(out, "{term} => {value}"),
            Predicate::Halts { term } => write!(out, "{term} halts"),
            Predicate::Diverges { term } => write!(out, "{term} diverges"),
            Predicate::Equivalent { left, right } => write!(out, "{left} ~= {right}"),
            Predicate::Stuck { term } => write!(out, "{term} stuck"),
            Predicate::Member { term, element } => write!(out, "{element} in {term}"),
            Predicate::NotMember { term, element } => write!(out, "{element} not in {term}"),
            Predicate::Typed { term, ty } => write!(out, "{term} : {ty}"),
            Predicate::Distinct { left, right, by } => {
                write!(out, "{left} !~ {right}")?;
                by.iter().try_for_each(|by| write!(out, " by {by}"))
            }
        }
    }
}

impl fmt::Display for Proposition {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Formula::from(self.clone()).fmt(out)
    }
}
