//! What linear reasoning misses about products.
//!
//! Equations are substituted into them. Then constraints are multiplied by monomials, wherever the
//! result rules out the point that linear reasoning found. What is left takes a split.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use num_traits::{One, Signed};

use super::factors;
use super::form::{Atom, Form, without};
use super::ledger::{Ledger, NATURAL, Row, Stop};
use super::linear::{self, Point};
use super::model::{Values, View};
use super::system::{Equation, Strip, System};
use super::tree::Label;
use crate::certificate::symbolic::Unknown;

/// How often multiples are added before a split, and how many at a time.
const ROUNDS: usize = 6;
const MULTIPLES: usize = 6;

/// Numbers for the constraints' unknowns.
pub struct Candidate {
    pub values: Values,
    /// If they do not satisfy the constraints, what to split on.
    pub split: Option<Form>,
    /// Whether they fail where products are involved.
    pub misses_products: bool,
}

/// Unknowns, each with the equation that replaced it, in order.
type Solved = Vec<(Unknown, Equation)>;

/// A candidate near the hints. Multiples of constraints are tried only if `thorough`.
pub fn solve(
    given: &[&(Label, Form)],
    hints: View,
    thorough: bool,
    ledger: &mut Ledger,
) -> Result<Candidate, Stop> {
    let mut system = System::default();
    for (label, form) in given {
        let row = ledger.given(*label, form);
        if form.is_absurd() {
            return Err(Stop::Absurd(row.reason));
        }
        system.insert(row, ledger)?;
    }
    system.insert_naturals(ledger)?;
    let atoms = system.atoms();
    let unknowns = BTreeSet::from_iter(atoms.iter().flat_map(|atom| atom.iter().copied()));
    let candidate = |point: &Point, split, misses_products| {
        let value = |u: &Unknown| (*u, point.value(&[*u]).to_biguint().unwrap_or_default());
        Ok(Candidate { values: unknowns.iter().map(value).collect(), split, misses_products })
    };
    if atoms.iter().all(|atom| atom.len() == 1) {
        let point = linear::solve(system, hints, ledger)?;
        return candidate(&point, point.gap.clone(), false);
    }
    for unknown in &unknowns {
        system.insert(Row { form: Form::atom(&[*unknown]), reason: NATURAL }, ledger)?;
    }
    let solved = substitute(&mut system, ledger)?;
    let plain = system.clone();
    let mut rounds = if thorough { ROUNDS } else { 0 };
    loop {
        let mut point = linear::solve(system.clone(), hints, ledger)?;
        for (unknown, equation) in solved.iter().rev() {
            let value = &Form::atom(&[*unknown]) - equation.form();
            point.set([*unknown].into(), value.evaluate(|atom| point.product(atom)));
        }
        let is_natural = unknowns.iter().all(|u| !point.value(&[*u]).is_negative());
        let holds = |form: &Form| !form.evaluate(|atom| point.product(atom)).is_negative();
        if is_natural && given.iter().all(|(_, form)| holds(form)) {
            return candidate(&point, None, false);
        }
        if let Some(split) = factors::narrow_split(&plain) {
            return candidate(&point, Some(split), true);
        }
        let mut rows = Vec::new();
        if rounds > 0 {
            rounds -= 1;
            let factors = divisors(atoms.union(&plain.atoms()), ledger)?;
            rows = violated_multiples(&plain, &system.atoms(), &factors, &solved, &point, ledger)?;
        }
        if rows.is_empty() {
            let split = factors::split(&plain, &point).or_else(|| point.gap.clone());
            return candidate(&point, Some(split.ok_or(Stop::Exhausted)?), true);
        }
        rows.into_iter().try_for_each(|row| system.insert(row, ledger))?;
        system.insert_naturals(ledger)?;
    }
}

/// Replaces each unknown that an equation gives as a polynomial in the others.
fn substitute(system: &mut System, ledger: &mut Ledger) -> Result<Solved, Stop> {
    let mut solved = Solved::new();
    loop {
        ledger.spend(system.len())?;
        let choices = system.equations().flat_map(|rows| {
            let form = &rows[0].form;
            let is_alone = |u| form.terms.iter().filter(|(atom, _)| atom.contains(&u)).count() == 1;
            let units =
                form.terms.iter().filter(|(atom, n)| atom.len() == 1 && n.magnitude().is_one());
            units.filter(move |(atom, _)| is_alone(atom[0])).map(move |(atom, n)| {
                // A replacement without a minus keeps it visible that products are not negative.
                let signs = form.terms.iter().map(|(_, m)| m).chain([&form.constant]);
                let minuses = signs.filter(|m| m.sign() == n.sign()).count();
                ((minuses, form.terms.len(), Reverse(atom)), rows)
            })
        });
        let Some(((.., Reverse(atom)), rows)) = choices.min_by_key(|(cost, _)| *cost) else {
            return Ok(solved);
        };
        let unknown = atom[0];
        solved.push((unknown, Equation::towards(rows, atom)));
        for row in system.take(|atom| atom.contains(&unknown)).iter().flat_map(Strip::rows) {
            let row = reduce(row.clone(), &solved[solved.len() - 1..], ledger)?;
            system.insert(row, ledger)?;
        }
        system.insert_naturals(ledger)?;
    }
}

fn reduce(mut row: Row, solved: &[(Unknown, Equation)], ledger: &mut Ledger) -> Result<Row, Stop> {
    for (unknown, equation) in solved {
        while let times = row.form.quotient(*unknown)
            && !times.is_zero()
        {
            row = equation.subtract(&row, &times, ledger)?;
        }
    }
    Ok(row)
}

/// The monomials that properly divide an atom.
fn divisors<'a>(
    atoms: impl Iterator<Item = &'a Atom>,
    ledger: &mut Ledger,
) -> Result<BTreeSet<Atom>, Stop> {
    let (mut pending, mut found) = (Vec::from_iter(atoms.cloned()), BTreeSet::new());
    while let Some(atom) = pending.pop() {
        ledger.spend(atom.len().pow(2) as u64)?;
        let smaller = atom.iter().filter_map(|factor| without(&atom, *factor));
        pending.extend(smaller.filter(|atom| !atom.is_empty() && found.insert(atom.clone())));
    }
    Ok(found)
}

/// Multiples of rows that the point violates, by preference those that bring in no new atom.
fn violated_multiples(
    system: &System,
    atoms: &BTreeSet<Atom>,
    factors: &BTreeSet<Atom>,
    solved: &Solved,
    point: &Point,
    ledger: &mut Ledger,
) -> Result<Vec<Row>, Stop> {
    let mut found = Vec::new();
    for factor in factors {
        for row in system.rows() {
            let multiple = reduce(ledger.sum([(Form::atom(factor), row)])?, solved, ledger)?;
            if multiple.form.evaluate(|atom| point.value(atom)).is_negative() {
                let terms = &multiple.form.terms;
                let new = terms.iter().filter(|(atom, _)| !atoms.contains(atom)).count();
                found.push(((new, terms.len()), multiple));
            }
        }
    }
    found.sort_by_key(|(cost, _)| *cost);
    let fewest = found.first().map_or(0, |((new, _), _)| *new);
    let best = found.into_iter().take_while(|((new, _), _)| *new == fewest);
    Ok(best.take(MULTIPLES).map(|(_, row)| row).collect())
}
