//! Polynomials with natural coefficients, in normal form.

use std::ops::{Add, Mul};

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::Unknown;

/// A product of unknowns, in descending order.
pub type Monomial = Vec<Unknown>;

/// A sum of multiples of distinct monomials, in descending order, so that the newest unknown is at
/// the front and the constant at the end.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Polynomial(Vec<(BigUint, Monomial)>);

impl Polynomial {
    pub fn constant(n: impl Into<BigUint>) -> Polynomial {
        [(n.into(), Vec::new())].into_iter().collect()
    }

    pub fn unknown(unknown: Unknown) -> Polynomial {
        Polynomial(vec![(BigUint::one(), vec![unknown])])
    }

    /// The coefficients, none of them 0, each with its monomial.
    pub fn terms(&self) -> &[(BigUint, Monomial)] {
        &self.0
    }

    pub fn as_constant(&self) -> Option<BigUint> {
        match self.terms() {
            [] => Some(BigUint::zero()),
            [(n, monomial)] if monomial.is_empty() => Some(n.clone()),
            _ => None,
        }
    }

    /// Each occurrence of an unknown.
    pub fn unknowns(&self) -> impl Iterator<Item = Unknown> + '_ {
        self.0.iter().flat_map(|(_, monomial)| monomial).copied()
    }

    /// This polynomial and one more.
    pub fn successor(&self) -> Polynomial {
        self + &Polynomial::constant(1u8)
    }

    /// A measure of the memory that it takes, and of the work that it causes.
    pub fn weight(&self) -> u64 {
        self.0.iter().map(|(n, monomial)| 1 + n.bits() / 64 + monomial.len() as u64).sum()
    }
}

impl FromIterator<(BigUint, Monomial)> for Polynomial {
    /// Normalizes any sum of products.
    fn from_iter<I: IntoIterator<Item = (BigUint, Monomial)>>(terms: I) -> Polynomial {
        let mut terms: Vec<_> = terms.into_iter().filter(|(n, _)| !n.is_zero()).collect();
        for (_, monomial) in &mut terms {
            monomial.sort_unstable_by(|a, b| b.cmp(a));
        }
        terms.sort_by(|(_, a), (_, b)| b.cmp(a));
        terms.dedup_by(|later, kept| {
            let same = later.1 == kept.1;
            if same {
                kept.0 += &later.0;
            }
            same
        });
        Polynomial(terms)
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: &Polynomial) -> Polynomial {
        self.0.iter().chain(&other.0).cloned().collect()
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: &Polynomial) -> Polynomial {
        let pairs = self.0.iter().flat_map(|a| other.0.iter().map(move |b| (a, b)));
        pairs.map(|((m, a), (n, b))| (m * n, [&a[..], &b[..]].concat())).collect()
    }
}
