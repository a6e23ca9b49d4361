//! Large numbers, which Coq reads slowly: decimals in quadratic time, and any bit as a constructor.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_traits::Zero;

use super::layout::Item;
use crate::emit::names::Namespace;
use crate::syntax::Number;

/// The most bits of a number that is written in decimal.
const DECIMAL_BITS: u64 = 512;
/// The most bits of a number that the evidence repeats at each use.
const INLINE_BITS: u64 = 64;
/// How many of the next smaller numbers are tried as a base for a number.
const BASES: usize = 3;

/// A numeral of type `N`.
pub(super) fn numeral(n: &Number) -> String {
    if n.bits() <= DECIMAL_BITS { n.to_string() } else { format!("{:#x}", *n.big()) }
}

/// The large numbers of the evidence, each of which is one constant.
pub(super) struct Numbers {
    /// How their names start.
    stem: &'static str,
    names: BTreeMap<Number, String>,
}

impl Numbers {
    pub(super) fn new(stem: &'static str) -> Numbers {
        Numbers { stem, names: BTreeMap::new() }
    }

    /// The numeral of a small number, or the constant of a large one.
    pub(super) fn refer(&mut self, n: &Number, namespace: &mut Namespace) -> String {
        if n.bits() <= INLINE_BITS {
            return n.to_string();
        }
        let count = self.names.len();
        let fresh = || namespace.fresh(&format!("{}_{count}", self.stem));
        self.names.entry(n.clone()).or_insert_with(fresh).clone()
    }

    /// The constants, smallest first. A run gets most large numbers from the one before by a small
    /// factor or term, and to say so is far shorter than their digits.
    pub(super) fn items(&self) -> Vec<Item> {
        let all: Vec<(&Number, &String)> = self.names.iter().collect();
        let item = |(index, (n, name)): (usize, &(&Number, &String))| {
            let mut bases = all[..index].iter().rev().take(BASES);
            let body = bases.find_map(|(base, name)| from_base(&n.big(), &base.big(), name));
            Item::new(name, "N", &body.unwrap_or_else(|| numeral(n)))
        };
        all.iter().enumerate().map(item).collect()
    }
}

/// `n` as `q * base + r`, if `q` and `r` are small.
fn from_base(n: &BigUint, base: &BigUint, name: &str) -> Option<String> {
    if n.bits() > base.bits() + INLINE_BITS {
        return None;
    }
    let (q, r) = (n / base, n % base);
    if r.is_zero() {
        Some(format!("{q} * {name}"))
    } else {
        (r.bits() <= INLINE_BITS / 2).then(|| format!("{q} * {name} + {r}"))
    }
}
