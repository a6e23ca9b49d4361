//! Which bounds among some facts are worth stating.

use crate::certificate::symbolic::{Fact, Polynomial};

/// How far apart two bounds may be and still be compared.
const REACH: usize = 60;

/// What to say of a bound.
pub enum Worth {
    Nothing,
    Itself,
    /// A later bound is its opposite.
    Equation,
}

/// A bound is worth nothing if its coefficients alone show it, or show it from one other bound.
pub fn worth(facts: &[Fact], index: usize) -> Worth {
    let Fact::Bound(p, q) = &facts[index] else { return Worth::Itself };
    if facts.len() > 1 && is_within(p, q) {
        return Worth::Nothing;
    }
    let mut worth = Worth::Itself;
    let near = facts.iter().enumerate().take(index + REACH + 1).skip(index.saturating_sub(REACH));
    for (other, fact) in near {
        let Fact::Bound(r, s) = fact else { continue };
        let (own, given) = (q + r, p + s);
        if is_within(&given, &own) && (other < index || given != own) {
            return Worth::Nothing;
        } else if other != index && p + r == q + s {
            if other < index {
                return Worth::Nothing;
            }
            worth = Worth::Equation;
        }
    }
    worth
}

/// Whether no coefficient of `p` exceeds that of `q`.
fn is_within(p: &Polynomial, q: &Polynomial) -> bool {
    let mut rest = q.terms().iter();
    p.terms()
        .iter()
        .all(|(n, monomial)| rest.find(|(_, other)| other == monomial).is_some_and(|(m, _)| n <= m))
}
