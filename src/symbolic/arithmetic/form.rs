//! Polynomials with integer coefficients. As a constraint, a form says that it is not negative.

use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::certificate::symbolic::{Polynomial, Unknown};

/// A product of unknowns in descending order, which linear reasoning takes as one variable.
pub type Atom = Rc<[Unknown]>;
/// Distinct atoms in ascending order, with coefficients other than 0.
pub type Terms = Vec<(Atom, BigInt)>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Form {
    pub terms: Terms,
    pub constant: BigInt,
}

impl Form {
    pub fn number(n: impl Into<BigInt>) -> Form {
        Form { terms: Vec::new(), constant: n.into() }
    }

    pub fn atom(factors: &[Unknown]) -> Form {
        [(factors.into(), BigInt::one())].into_iter().collect()
    }

    /// The constraint `small <= large`.
    pub fn bound(small: &Polynomial, large: &Polynomial) -> Form {
        let signed = |sign, p: &Polynomial| -> Terms {
            let terms = p.terms().iter();
            terms.map(|(n, m)| (m[..].into(), BigInt::from_biguint(sign, n.clone()))).collect()
        };
        signed(Sign::Minus, small).into_iter().chain(signed(Sign::Plus, large)).collect()
    }

    /// The constraint that holds just when this one does not.
    pub fn negation(&self) -> Form {
        (-self).plus(-1)
    }

    pub fn plus(mut self, n: impl Into<BigInt>) -> Form {
        self.constant += n.into();
        self
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty() && self.constant.is_zero()
    }

    /// Whether its signs alone show it to be negative.
    pub fn is_absurd(&self) -> bool {
        self.constant.is_negative() && self.terms.iter().all(|(_, n)| n.is_negative())
    }

    pub fn coefficient(&self, atom: &Atom) -> BigInt {
        let found = self.terms.iter().find(|(other, _)| other == atom);
        found.map_or_else(BigInt::zero, |(_, n)| n.clone())
    }

    /// The greatest common divisor of the atoms' coefficients.
    pub fn divisor(&self) -> BigInt {
        if self.terms.iter().any(|(_, n)| n.magnitude().is_one()) {
            return BigInt::one();
        }
        self.terms.iter().fold(BigInt::zero(), |divisor, (_, n)| divisor.gcd(n))
    }

    /// Changes each coefficient and the constant.
    pub fn map(&self, change: impl Fn(&BigInt) -> BigInt) -> Form {
        let terms = self.terms.iter().map(|(atom, n)| (atom.clone(), change(n)));
        let terms = terms.filter(|(_, n)| !n.is_zero()).collect();
        Form { terms, constant: change(&self.constant) }
    }

    /// The terms with positive coefficients.
    pub fn positive(&self) -> Form {
        self.map(|n| if n.is_positive() { n.clone() } else { BigInt::zero() })
    }

    /// The same terms as a polynomial.
    pub fn natural(&self) -> Polynomial {
        let all = self.all().filter(|(_, n)| n.is_positive());
        all.map(|(atom, n)| (n.magnitude().clone(), atom.to_vec())).collect()
    }

    /// The terms that have the unknown as a factor, divided by it.
    pub fn quotient(&self, unknown: Unknown) -> Form {
        let divided = |(atom, n): &(Atom, BigInt)| Some((without(atom, unknown)?, n.clone()));
        self.terms.iter().filter_map(divided).collect()
    }

    pub fn evaluate(&self, mut value: impl FnMut(&Atom) -> BigInt) -> BigInt {
        self.terms.iter().fold(self.constant.clone(), |sum, (atom, n)| sum + n * value(atom))
    }

    /// A measure of the work that it causes.
    pub fn weight(&self) -> u64 {
        self.all().map(|(atom, n)| 1 + atom.len() as u64 / 4 + n.bits() / 64).sum()
    }

    /// The terms, and the constant as one without factors.
    fn all(&self) -> impl Iterator<Item = (&[Unknown], &BigInt)> {
        self.terms.iter().map(|(atom, n)| (&atom[..], n)).chain([(&[][..], &self.constant)])
    }
}

/// The atom divided by one of its factors.
pub fn without(atom: &[Unknown], factor: Unknown) -> Option<Atom> {
    let position = atom.iter().position(|unknown| *unknown == factor)?;
    Some([&atom[..position], &atom[position + 1..]].concat().into())
}

impl FromIterator<(Atom, BigInt)> for Form {
    fn from_iter<I: IntoIterator<Item = (Atom, BigInt)>>(terms: I) -> Form {
        let mut terms = Terms::from_iter(terms);
        terms.sort_by(|(a, _), (b, _)| a.cmp(b));
        terms.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                kept.1 += &later.1;
            }
            same
        });
        terms.retain(|(_, n)| !n.is_zero());
        let has_constant = terms.first().is_some_and(|(atom, _)| atom.is_empty());
        let constant = if has_constant { terms.remove(0).1 } else { BigInt::zero() };
        Form { terms, constant }
    }
}

impl Add for &Form {
    type Output = Form;

    fn add(self, other: &Form) -> Form {
        let sum: Form = self.terms.iter().chain(&other.terms).cloned().collect();
        sum.plus(&self.constant + &other.constant)
    }
}

impl Neg for &Form {
    type Output = Form;

    fn neg(self) -> Form {
        self.map(|n| -n)
    }
}

impl Sub for &Form {
    type Output = Form;

    fn sub(self, other: &Form) -> Form {
        self + &-other
    }
}

impl Mul for &Form {
    type Output = Form;

    fn mul(self, other: &Form) -> Form {
        if self.terms.is_empty() {
            return other.map(|n| n * &self.constant);
        }
        let pairs = self.all().flat_map(|a| other.all().map(move |b| (a, b)));
        let products = pairs.map(|((a, m), (b, n))| {
            let mut factors = [a, b].concat();
            factors.sort_unstable_by(|a, b| b.cmp(a));
            (factors.into(), m * n)
        });
        products.collect()
    }
}
