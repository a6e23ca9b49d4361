//! The binary operators and their total arithmetic.

use std::fmt;

use super::Number;
use crate::limits::NUMBER_BITS;

/// A binary operator on natural numbers. Comparisons give 1 or 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`, which stops at 0.
    Sub,
    /// `*`
    Mul,
    /// `/`, with `n / 0 = 0`.
    Div,
    /// `%`, with `n % 0 = n`.
    Mod,
    /// `==`
    Eq,
    /// `!=`
    Ne,
    /// `<`
    Lt,
    /// `<=`
    Le,
    /// `>`
    Gt,
    /// `>=`
    Ge,
}

/// An operator's value would be over [`NUMBER_BITS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a number grew past the limit of {NUMBER_BITS} bits")]
pub struct NumberTooLarge;

impl Operator {
    /// Every operator.
    pub const ALL: [Operator; 11] = {
        use Operator::*;
        [Add, Sub, Mul, Div, Mod, Eq, Ne, Lt, Le, Gt, Ge]
    };

    /// The precedence of comparisons, which are the loosest and do not chain.
    pub const COMPARISON: u8 = 1;

    /// How tightly the operator binds, from 1 to 3.
    pub fn precedence(self) -> u8 {
        match self {
            Operator::Mul | Operator::Div | Operator::Mod => 3,
            Operator::Add | Operator::Sub => 2,
            _ => Operator::COMPARISON,
        }
    }

    /// The ASCII spelling.
    pub fn symbol(self) -> &'static str {
        ["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">="][self as usize]
    }

    /// The operator's value, as on Isabelle's `nat`.
    pub fn apply(self, a: &Number, b: &Number) -> Result<Number, NumberTooLarge> {
        let truth = |holds: bool| Number::from(u64::from(holds));
        let word = |op: fn(u64, u64) -> Option<u64>| op(a.small()?, b.small()?).map(Number::from);
        let value = match self {
            Operator::Add => {
                word(u64::checked_add).unwrap_or_else(|| (&*a.big() + &*b.big()).into())
            }
            Operator::Sub if a <= b => 0.into(),
            Operator::Sub => {
                word(u64::checked_sub).unwrap_or_else(|| (&*a.big() - &*b.big()).into())
            }
            Operator::Mul => {
                word(u64::checked_mul).unwrap_or_else(|| (&*a.big() * &*b.big()).into())
            }
            Operator::Div if b.is_zero() => 0.into(),
            Operator::Div => {
                word(u64::checked_div).unwrap_or_else(|| (&*a.big() / &*b.big()).into())
            }
            Operator::Mod if b.is_zero() => a.clone(),
            Operator::Mod => {
                word(u64::checked_rem).unwrap_or_else(|| (&*a.big() % &*b.big()).into())
            }
            Operator::Eq => truth(a == b),
            Operator::Ne => truth(a != b),
            Operator::Lt => truth(a < b),
            Operator::Le => truth(a <= b),
            Operator::Gt => truth(a > b),
            Operator::Ge => truth(a >= b),
        };
        if value.bits() > NUMBER_BITS { Err(NumberTooLarge) } else { Ok(value) }
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.symbol())
    }
}
