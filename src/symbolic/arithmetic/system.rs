//! A set of constraints that keeps only the tightest on each side of each direction.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::form::{Atom, Form, Terms};
use super::ledger::{Ledger, NATURAL, Row, Stop};

/// The rows whose terms are the same but for their sign: first the one with a positive first term.
#[derive(Clone, Default)]
pub struct Strip(pub [Option<Row>; 2]);

/// That a form is 0: the row of the form, and that of its opposite.
#[derive(Clone)]
pub struct Equation(pub [Row; 2]);

#[derive(Clone, Default)]
pub struct System {
    strips: BTreeMap<Terms, Strip>,
}

impl Strip {
    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.0.iter().flatten()
    }

    /// The largest value that each row allows the other.
    pub fn width(&self) -> Option<BigInt> {
        let [Some(low), Some(high)] = &self.0 else { return None };
        Some(&low.form.constant + &high.form.constant)
    }
}

impl Equation {
    /// The equation written so that the atom's coefficient is positive.
    pub fn towards([a, b]: [&Row; 2], atom: &Atom) -> Equation {
        let rows = if a.form.coefficient(atom).is_positive() { [a, b] } else { [b, a] };
        Equation(rows.map(Row::clone))
    }

    pub fn form(&self) -> &Form {
        &self.0[0].form
    }

    /// The row less a multiple of the equation.
    pub fn subtract(&self, row: &Row, times: &Form, ledger: &mut Ledger) -> Result<Row, Stop> {
        let [up, down] = &self.0;
        ledger.sum([(Form::number(1), row), ((-times).positive(), up), (times.positive(), down)])
    }
}

impl System {
    pub fn insert(&mut self, row: Row, ledger: &mut Ledger) -> Result<(), Stop> {
        ledger.spend(row.form.weight())?;
        if row.form.terms.is_empty() {
            return if row.form.is_absurd() { Err(Stop::Absurd(row.reason)) } else { Ok(()) };
        }
        let row = ledger.tighten(row);
        let (direction, side) = direction(&row.form);
        let strip = self.strips.entry(direction).or_default();
        let constant = &row.form.constant;
        // Of equal rows the older stays, unless the new one is free of charge.
        let is_better = |old: &Row| (constant, row.reason) < (&old.form.constant, old.reason);
        if strip.0[side].as_ref().is_none_or(is_better) {
            strip.0[side] = Some(row);
        }
        match &strip.0 {
            [Some(low), Some(high)] if strip.width().is_some_and(|width| width.is_negative()) => {
                let sum = ledger.sum([(Form::number(1), low), (Form::number(1), high)])?;
                Err(Stop::Absurd(sum.reason))
            }
            _ => Ok(()),
        }
    }

    /// Adds that no atom is negative.
    pub fn insert_naturals(&mut self, ledger: &mut Ledger) -> Result<(), Stop> {
        let mut rows =
            self.atoms().into_iter().map(|a| Row { form: Form::atom(&a), reason: NATURAL });
        rows.try_for_each(|row| self.insert(row, ledger))
    }

    /// Removes the strips that have such an atom.
    pub fn take(&mut self, wanted: impl Fn(&Atom) -> bool) -> Vec<Strip> {
        let taken = self.strips.extract_if(.., |terms, _| terms.iter().any(|(a, _)| wanted(a)));
        taken.map(|(_, strip)| strip).collect()
    }

    pub fn len(&self) -> u64 {
        self.strips.len() as u64
    }

    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.strips.values().flat_map(Strip::rows)
    }

    pub fn atoms(&self) -> BTreeSet<Atom> {
        self.strips.keys().flatten().map(|(atom, _)| atom.clone()).collect()
    }

    /// The pairs of rows that leave no room between them.
    pub fn equations(&self) -> impl Iterator<Item = [&Row; 2]> {
        let tight = self.strips.values().filter(|strip| strip.width().is_some_and(|w| w.is_zero()));
        tight.filter_map(|Strip([low, high])| Some([low.as_ref()?, high.as_ref()?]))
    }

    /// The least and greatest values that single rows allow a form with coprime coefficients.
    pub fn range(&self, form: &Form) -> [Option<BigInt>; 2] {
        let (direction, side) = direction(form);
        let constant =
            |side: usize| Some(&self.strips.get(&direction)?.0[side].as_ref()?.form.constant);
        [constant(side).map(|n| &form.constant - n), constant(1 - side).map(|n| &form.constant + n)]
    }
}

fn direction(form: &Form) -> (Terms, usize) {
    if form.terms[0].1.is_positive() { (form.terms.clone(), 0) } else { ((-form).terms, 1) }
}
