//! Numbers for the unknowns, and what facts say of them.

use num_bigint::BigUint;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::Known;
use crate::certificate::symbolic::{Polynomial, Unknown};
use crate::syntax::Number;

/// The size of the largest product that is computed. Repeated squaring soon passes any.
pub const PRODUCT_BITS: u64 = 1 << 14;

pub type Values = FxHashMap<Unknown, BigUint>;

/// A number for each unknown.
#[derive(Clone, Debug, Default)]
pub struct Model(pub(super) Values);

impl Model {
    /// It is 0 for an unknown that no fact mentions.
    pub fn value(&self, unknown: Unknown) -> BigUint {
        self.0.get(&unknown).cloned().unwrap_or_default()
    }

    pub fn evaluate(&self, polynomial: &Polynomial) -> BigUint {
        let terms = polynomial.terms().iter();
        terms.map(|(n, factors)| factors.iter().fold(n.clone(), |n, u| n * self.value(*u))).sum()
    }
}

/// Layers of values, of which the first to have an unknown counts.
#[derive(Clone, Copy)]
pub struct View<'a>(pub &'a [&'a Values]);

impl<'a> View<'a> {
    pub fn value(self, unknown: Unknown) -> &'a BigUint {
        static ZERO: BigUint = BigUint::ZERO;
        self.0.iter().find_map(|layer| layer.get(&unknown)).unwrap_or(&ZERO)
    }

    /// The polynomial's value, unless it is too large to compute.
    pub fn evaluate(self, polynomial: &Polynomial) -> Option<BigUint> {
        let mut sum = BigUint::zero();
        for (n, monomial) in polynomial.terms() {
            let factors = monomial.iter().map(|unknown| self.value(*unknown));
            if monomial.len() > 1 && factors.clone().map(BigUint::bits).sum::<u64>() > PRODUCT_BITS
            {
                return None;
            }
            sum += factors.fold(n.clone(), |product, factor| product * factor);
        }
        Some(sum)
    }

    /// What the operator of a [`Known::Result`] gives.
    pub fn result(self, fact: &Known) -> Option<BigUint> {
        let Known::Result { operator, left, right, .. } = fact else { return None };
        let [left, right] = [self.evaluate(left)?, self.evaluate(right)?].map(Number::from);
        Some(operator.apply(&left, &right).ok()?.big().into_owned())
    }

    /// Whether the fact is seen to hold.
    pub fn satisfies(self, fact: &Known) -> bool {
        let both = |a: Option<BigUint>, b| a.zip(self.evaluate(b));
        match fact {
            Known::Bound(p, q) => both(self.evaluate(p), q).is_some_and(|(p, q)| p <= q),
            Known::Result { value, .. } => {
                both(self.result(fact), value).is_some_and(|(a, b)| a == b)
            }
            Known::Other => true,
        }
    }
}
