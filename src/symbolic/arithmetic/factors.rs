//! The choice of a split that tells more about the factors of a product.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::form::{Atom, Form, without};
use super::linear::Point;
use super::system::System;

/// A factor with at most this many values is split before anything else is tried.
const FEW: u32 = 3;

/// A constraint that halves the range of a factor with very few values, such as a remainder.
pub fn narrow_split(system: &System) -> Option<Form> {
    let ((is_endless, size), halving) = narrowest(&products(system), system)?;
    (!is_endless && size < FEW.into()).then_some(halving)
}

/// A constraint on the factors of the products that the point has wrong.
pub fn split(system: &System, point: &Point) -> Option<Form> {
    let all = products(system);
    let wrong = Vec::from_iter(all.iter().filter(|a| point.value(a) != point.product(a)).cloned());
    let ((is_endless, size), halving) = narrowest(&wrong, system)?;
    if !is_endless && size < (2 * FEW).into() {
        return Some(halving);
    }
    let mut pairs = wrong.iter().flat_map(|a| all.iter().map(move |b| (a, b)));
    Some(pairs.find_map(|(a, b)| comparison(a, b, system, point)).unwrap_or(halving))
}

fn products(system: &System) -> Vec<Atom> {
    system.atoms().into_iter().filter(|atom| atom.len() > 1).collect()
}

/// Of the factor with the fewest values: whether they are endless, their span or else the least of
/// them, and a constraint that divides them.
fn narrowest(products: &[Atom], system: &System) -> Option<((bool, BigInt), Form)> {
    let ranges = products.iter().flat_map(|atom| atom.iter()).map(|unknown| {
        let factor = Form::atom(&[*unknown]);
        let [low, high] = system.range(&factor);
        let low = low.unwrap_or_default();
        // An endless range is cut at doubling distances, and any other in the middle.
        let (size, middle) = match &high {
            Some(high) => (high - &low, (&low + high) / 2),
            None => (low.clone(), &low * 2),
        };
        ((high.is_none(), size), (-&factor).plus(middle))
    });
    ranges.min_by(|a, b| a.0.cmp(&b.0))
}

/// For products `m * x` and `m * y` whose difference the point has wrong, an open question about
/// whether `x - y` is near 0.
fn comparison(a: &Atom, b: &Atom, system: &System, point: &Point) -> Option<Form> {
    let mut pairs = a.iter().flat_map(|x| b.iter().map(move |y| (*x, *y)));
    let (x, y) = pairs.find(|(x, y)| x != y && without(a, *x) == without(b, *y))?;
    let difference = &Form::atom(&[x]) - &Form::atom(&[y]);
    let expected = difference.evaluate(|atom| point.value(atom)) * point.value(&without(a, x)?);
    if (point.value(a) - point.value(b) - expected).is_zero() {
        return None;
    }
    let within = |slack| [difference.clone().plus(slack), (-&difference).plus(slack)];
    [0, 1].into_iter().flat_map(within).find(|form| {
        let [low, high] = system.range(form);
        low.is_none_or(|low| low.is_negative()) && high.is_none_or(|high| !high.is_negative())
    })
}
