//! Natural numbers of any size.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use num_bigint::BigUint;

use super::{Diagnostic, abridge};
use crate::limits::NUMBER_BITS;

/// A natural number. Cloning is cheap, and those below 2⁶⁴ need no allocation.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Number(Digits);

/// `Large` never holds what fits `Small`, so the derived comparisons are the numeric ones.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Digits {
    Small(u64),
    Large(Arc<BigUint>),
}

impl Number {
    /// Whether this is 0, which `if` takes as false.
    pub fn is_zero(&self) -> bool {
        self.small() == Some(0)
    }

    /// The number as a machine word, if it fits.
    pub fn small(&self) -> Option<u64> {
        match self.0 {
            Digits::Small(n) => Some(n),
            Digits::Large(_) => None,
        }
    }

    /// The number as a big integer.
    pub fn big(&self) -> Cow<'_, BigUint> {
        match &self.0 {
            Digits::Small(n) => Cow::Owned((*n).into()),
            Digits::Large(n) => Cow::Borrowed(n),
        }
    }

    /// What it adds to a term's size: a node for each 64 bits, so that size bounds printed length.
    pub fn nodes(&self) -> u32 {
        self.bits().div_ceil(64).max(1) as u32
    }

    /// The length in binary.
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Digits::Small(n) => (u64::BITS - n.leading_zeros()).into(),
            Digits::Large(n) => n.bits(),
        }
    }
}

impl From<u64> for Number {
    fn from(n: u64) -> Number {
        Number(Digits::Small(n))
    }
}

impl From<BigUint> for Number {
    fn from(n: BigUint) -> Number {
        Number(u64::try_from(&n).map_or_else(|_| Digits::Large(Arc::new(n)), Digits::Small))
    }
}

impl FromStr for Number {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Number, Diagnostic> {
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            let text = abridge(text, 40);
            return Err(Diagnostic::error(format!("{text:?} is not a natural number")));
        }
        if let Ok(small) = text.parse::<u64>() {
            return Ok(small.into());
        }
        // Conversion is quadratic, so the length is looked at first. A digit is over three bits.
        Some(text.trim_start_matches('0'))
            .filter(|digits| digits.len() as u64 <= NUMBER_BITS / 3)
            .and_then(|digits| digits.parse::<BigUint>().ok())
            .filter(|n| n.bits() <= NUMBER_BITS)
            .map(Number::from)
            .ok_or_else(|| {
                Diagnostic::error(format!("this number is over the limit of {NUMBER_BITS} bits"))
            })
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Digits::Small(n) => n.fmt(out),
            Digits::Large(n) => n.fmt(out),
        }
    }
}
