//! Facts and goals as a person would state them.

use std::fmt;

use crate::syntax::{Kind, Operator, Term};

/// A statement about terms in the source's syntax.
#[derive(Clone, Debug, PartialEq)]
pub enum Saying {
    /// A comparison is true.
    Holds(Term),
    /// The term evaluates to the value.
    Gives(Term, Term),
    /// The first on the left side, and the second on the right, evaluate to the value.
    Give(Term, Term, Term),
    Halts(Term),
    /// The term evaluates to some number.
    Numeric(Term),
    Diverges(Term),
    Runs(Term),
    Below(Term, Term),
    /// Each is below the other. The third term chooses the direction: 0 for left to right.
    Mutual(Term, Term, Term),
}

impl Saying {
    /// `small <= large`, or `small < large`. A bound on a test says what the test does.
    pub(super) fn bound(small: Term, large: Term, strict: bool) -> Saying {
        use Operator::*;
        let is_zero = |term: &Term| matches!(term.kind(), Kind::Nat(n) if n.is_zero());
        let kind = match (small.kind(), large.kind(), strict) {
            (_, Kind::Prim(op, ..), true) if is_zero(&small) && opposite(*op).is_some() => {
                large.kind().clone()
            }
            (Kind::Prim(op, a, b), _, false)
                if is_zero(&large)
                    && let Some(op) = opposite(*op) =>
            {
                Kind::Prim(op, a.clone(), b.clone())
            }
            (.., false) if is_zero(&large) => Kind::Prim(Eq, small, large),
            (Kind::Nat(_), ..) => Kind::Prim(if strict { Gt } else { Ge }, large, small),
            _ => Kind::Prim(if strict { Lt } else { Le }, small, large),
        };
        Saying::Holds(kind.into())
    }

    /// The equation that two opposite bounds make.
    pub(super) fn equation(a: Term, b: Term) -> Saying {
        let (a, b) = if matches!(a.kind(), Kind::Nat(_)) { (b, a) } else { (a, b) };
        Saying::Holds(Kind::Prim(Operator::Eq, a, b).into())
    }
}

fn opposite(comparison: Operator) -> Option<Operator> {
    use Operator::*;
    let pairs = [(Eq, Ne), (Ne, Eq), (Lt, Ge), (Ge, Lt), (Le, Gt), (Gt, Le)];
    pairs.into_iter().find_map(|(one, other)| (one == comparison).then_some(other))
}

impl fmt::Display for Saying {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Saying::Holds(test) => write!(out, "{test}"),
            Saying::Gives(term, value) => write!(out, "{term} => {value}"),
            Saying::Give(left, right, value) => {
                write!(out, "{left} => {value} on the left and {right} => {value} on the right")
            }
            Saying::Halts(term) => write!(out, "{term} halts"),
            Saying::Numeric(term) => write!(out, "{term} gives a number"),
            Saying::Diverges(term) => write!(out, "{term} diverges"),
            Saying::Runs(term) => write!(out, "{term} runs for ever"),
            Saying::Mutual(left, right, _) => write!(out, "{left}  ~=  {right}"),
            Saying::Below(left, right) => write!(out, "{left}  ≲  {right}"),
        }
    }
}
