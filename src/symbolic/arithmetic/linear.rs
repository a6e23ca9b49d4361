//! Linear integer arithmetic over atoms, after Pugh's Omega test.
//!
//! Equations are solved exactly. Other atoms are eliminated by Fourier and Motzkin's method, with
//! rounding. A point is then built in the reverse order, and where no integer fits, a split is due.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::form::{Atom, Form};
use super::ledger::{Ledger, Row, Stop};
use super::model::{PRODUCT_BITS, View};
use super::system::{Equation, Strip, System};
use crate::certificate::symbolic::Unknown;

/// Up to this many values of a form are tried one by one.
const FEW: u32 = 16;

/// How an atom left the system.
enum Removal {
    /// It equals this.
    Solved(Form),
    /// These constrain it.
    Bounded(Vec<Strip>),
}

/// Integers for atoms. A product's need not be the product of its factors'.
pub struct Point<'a> {
    values: BTreeMap<Atom, BigInt>,
    hints: View<'a>,
    /// If no integer fitted somewhere, so that the point misses a constraint: what to split on.
    pub gap: Option<Form>,
}

/// A point near the hints, which satisfies the system unless it has a gap.
pub fn solve<'a>(
    mut system: System,
    hints: View<'a>,
    ledger: &mut Ledger,
) -> Result<Point<'a>, Stop> {
    let mut removals = Vec::new();
    loop {
        ledger.spend(system.len())?;
        if let Some((atom, equation)) = easiest_equation(&system) {
            let value = solve_for(&atom, &equation, &mut system, ledger)?;
            removals.push((atom, Removal::Solved(value)));
        } else if let Some(atom) = easiest_atom(&system) {
            let strips = eliminate(&atom, &mut system, ledger)?;
            removals.push((atom, Removal::Bounded(strips)));
        } else {
            break;
        }
    }
    let mut point = Point { values: BTreeMap::new(), hints, gap: None };
    for (atom, removal) in removals.into_iter().rev() {
        let value = match removal {
            Removal::Solved(form) => form.evaluate(|other| point.fix(other, ledger)),
            Removal::Bounded(strips) => point.choose(&atom, &strips, ledger),
        };
        ledger.spend(1 + value.bits() / 64)?;
        point.values.insert(atom, value);
    }
    Ok(point)
}

/// The atom with the smallest coefficient in any equation.
fn easiest_equation(system: &System) -> Option<(Atom, Equation)> {
    let terms =
        system.equations().flat_map(|rows| rows[0].form.terms.iter().rev().map(move |t| (t, rows)));
    let ((atom, _), rows) =
        terms.min_by_key(|((_, n), rows)| (n.magnitude(), rows[0].form.terms.len()))?;
    Some((atom.clone(), Equation::towards(rows, atom)))
}

/// Replaces the atom throughout. If its coefficient is not 1, the replacement has a new atom and
/// makes the equation's other coefficients smaller, as in Euclid's algorithm.
fn solve_for(
    atom: &Atom,
    equation: &Equation,
    system: &mut System,
    ledger: &mut Ledger,
) -> Result<Form, Stop> {
    let coefficient = equation.form().coefficient(atom);
    let mut zero = equation.form().map(|n| n.div_floor(&coefficient));
    if !coefficient.is_one() {
        zero = &zero - &Form::atom(&ledger.alias(&zero));
    }
    for row in system.take(|other| other == atom).iter().flat_map(Strip::rows) {
        let times = Form::number(row.form.coefficient(atom));
        let row = if coefficient.is_one() {
            equation.subtract(row, &times, ledger)?
        } else {
            Row { form: &row.form - &(&times * &zero), reason: row.reason }
        };
        system.insert(row, ledger)?;
    }
    Ok(&Form::atom(atom) - &zero)
}

/// The atom whose elimination adds the fewest rows, if possible among those that lose nothing.
fn easiest_atom(system: &System) -> Option<Atom> {
    let mut sides = BTreeMap::<&Atom, [(i64, bool); 2]>::new();
    for (atom, n) in system.rows().flat_map(|row| &row.form.terms) {
        let (count, steep) = &mut sides.entry(atom).or_default()[usize::from(n.is_negative())];
        *count += 1;
        *steep |= !n.magnitude().is_one();
    }
    let easiest = sides.into_iter().rev().min_by_key(|(atom, [low, high])| {
        (low.1 && high.1, low.0 * high.0 - low.0 - high.0, atom.len() == 1)
    });
    easiest.map(|(atom, _)| atom.clone())
}

fn eliminate(atom: &Atom, system: &mut System, ledger: &mut Ledger) -> Result<Vec<Strip>, Stop> {
    let strips = system.take(|other| other == atom);
    let rows = strips.iter().flat_map(Strip::rows).map(|row| (row.form.coefficient(atom), row));
    let (lower, upper): (Vec<_>, Vec<_>) = rows.partition(|(n, _)| n.is_positive());
    for (a, low) in &lower {
        for (b, high) in &upper {
            let row = ledger.sum([(Form::number(-b), *low), (Form::number(a.clone()), *high)])?;
            system.insert(row, ledger)?;
        }
    }
    Ok(strips)
}

impl Point<'_> {
    /// The atom's value, or for one that has none, what its factors give.
    pub fn value(&self, atom: &[Unknown]) -> BigInt {
        self.values.get(atom).cloned().unwrap_or_else(|| self.product(atom))
    }

    /// The product of the values of the atom's factors, or 0 if that is too large.
    pub fn product(&self, atom: &[Unknown]) -> BigInt {
        let factor = |unknown: &Unknown| match self.values.get(&[*unknown][..]) {
            Some(value) => value.clone(),
            None => self.hints.value(*unknown).clone().into(),
        };
        let factors = Vec::from_iter(atom.iter().map(factor));
        let is_large =
            atom.len() > 1 && factors.iter().map(BigInt::bits).sum::<u64>() > PRODUCT_BITS;
        if is_large { BigInt::zero() } else { factors.into_iter().product() }
    }

    pub fn set(&mut self, atom: Atom, value: BigInt) {
        self.values.insert(atom, value);
    }

    fn hint(&self, atom: &Atom, ledger: &Ledger) -> BigInt {
        match ledger.meaning(atom) {
            Some(form) => form.evaluate(|atom| self.value(atom)),
            None => self.product(atom),
        }
    }

    /// The atom's value, which is its hint from now on if nothing constrained it.
    fn fix(&mut self, atom: &Atom, ledger: &Ledger) -> BigInt {
        if !self.values.contains_key(atom) {
            self.values.insert(atom.clone(), self.hint(atom, ledger));
        }
        self.values[atom].clone()
    }

    /// The value nearest to the atom's hint that the strips allow.
    fn choose(&mut self, atom: &Atom, strips: &[Strip], ledger: &Ledger) -> BigInt {
        let (mut lower, mut upper) = (Vec::new(), Vec::new());
        for form in strips.iter().flat_map(Strip::rows).map(|row| &row.form) {
            let n = form.coefficient(atom);
            let rest =
                form.evaluate(|a| if a == atom { BigInt::zero() } else { self.fix(a, ledger) });
            let room = rest.div_floor(&n.abs());
            if n.is_positive() { lower.push((-room, form)) } else { upper.push((room, form)) }
        }
        let low = lower.into_iter().max_by(|a, b| a.0.cmp(&b.0));
        let high = upper.into_iter().min_by(|a, b| a.0.cmp(&b.0));
        if let (Some((low, below)), Some((high, above)), None) = (&low, &high, &self.gap)
            && low > high
        {
            self.gap = Some(ledger.expand(&across_gap(atom, strips, [below, above], high)));
        }
        let value =
            high.into_iter().fold(self.hint(atom, ledger), |value, (high, _)| value.min(high));
        low.into_iter().fold(value, |value, (low, _)| value.max(low))
    }
}

/// What to split on when two rows hold the atom strictly between `floor` and the next integer.
fn across_gap(atom: &Atom, strips: &[Strip], rows: [&Form; 2], floor: &BigInt) -> Form {
    let [a, b] = rows.map(|form| (form.coefficient(atom).abs(), form));
    let (slope, gentler) = if a.0 <= b.0 { a } else { b };
    let is_steep = slope > FEW.into();
    let widths = strips.iter().filter_map(|strip| Some((strip.width()?, strip.rows().next()?)));
    match widths.min_by(|a, b| a.0.cmp(&b.0)) {
        Some((width, row)) if is_steep || width < FEW.into() => (-&row.form).plus(width / 2),
        _ if is_steep => (-&Form::atom(atom)).plus(floor.clone()),
        _ => -gentler,
    }
}
