//! Checking a witness for the monadic interpreter. `docs/models.md` has its rules.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::error::{Budget, Flaw};
use super::tables::Order;
use crate::certificate::{Element, Witness};
use crate::limits::deep;
use crate::syntax::{Kind, Name, Number, Term};

/// A rule that the witness breaks.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Breach {
    #[error("table {0} has the entries of an earlier table")]
    Repeated(u32),
    #[error("table {0} has two entries for one input")]
    NoFunction(u32),
    #[error(transparent)]
    Flaw(#[from] Flaw),
}

/// Checks that the witness's element is in the monadic meaning of the closed `term`.
pub(crate) fn monadic(term: &Term, witness: &Witness, fuel: u64) -> Result<(), Breach> {
    let (order, mut budget) = (Order::new(&witness.tables)?, Budget::new(fuel));
    let mut seen = FxHashSet::default();
    for (table, _) in witness.tables.iter() {
        let entries =
            Vec::from_iter(witness.tables.chain(table).map(|(_, it)| (&it.input, &it.output)));
        budget.spend(16 * entries.len() as u64)?;
        if BTreeSet::from_iter(entries.iter().map(|entry| entry.0)).len() < entries.len() {
            return Err(Breach::NoFunction(table));
        } else if !seen.insert(BTreeSet::from_iter(entries)) {
            return Err(Breach::Repeated(table));
        }
    }
    let mut checker = Checker { order, hints: witness.hints.iter(), scope: Vec::new(), budget };
    checker.gives(term, &witness.element)?;
    match checker.hints.len() {
        0 => Ok(()),
        spare => Err(Flaw::SpareHints(spare).into()),
    }
}

struct Checker<'a> {
    order: Order<'a>,
    hints: std::slice::Iter<'a, u32>,
    scope: Vec<(Name, &'a Element)>,
    budget: Budget,
}

impl Checker<'_> {
    /// Checks that the term's element is exactly `needed`.
    fn gives(&mut self, term: &Term, needed: &Element) -> Result<(), Flaw> {
        let found = self.infer(term)?;
        if found == *needed { Ok(()) } else { Err(uncovered(term, &found, needed)) }
    }

    fn infer(&mut self, term: &Term) -> Result<Element, Flaw> {
        self.budget.spend(1)?;
        let tables = self.order.tables;
        deep(|| match term.view() {
            Kind::Nat(n) => Ok(Element::Number(n.clone())),
            Kind::Var(x) => {
                match self.scope.iter().rfind(|(name, _)| name == x).ok_or(Flaw::NoLemma(*x))?.1 {
                    number @ Element::Number(_) => Ok(number.clone()),
                    whole => {
                        let part = Element::Table(self.hint(term)?);
                        self.covers(term, whole, &part).map(|()| part)
                    }
                }
            }
            Kind::Lam(x, body) => {
                let table = self.hint(term)?;
                for (_, row) in tables.chain(table) {
                    self.scope.push((*x, &row.input));
                    self.gives(body, &row.output)?;
                    self.scope.pop();
                }
                Ok(Element::Table(table))
            }
            Kind::App(f, a) => {
                let (table, argument, index) = (self.infer(f)?, self.infer(a)?, self.hint(term)?);
                let has_row = table.table().is_some_and(|it| self.order.extends(it, index));
                let row = tables.row(index).filter(|_| has_row);
                let row =
                    row.ok_or_else(|| Flaw::NoEntry { term: f.clone(), table, row: index })?;
                self.covers(a, &argument, &row.input).map(|()| row.output.clone())
            }
            Kind::Prim(op, a, b) => {
                let (m, n) = (self.number(a)?, self.number(b)?);
                self.budget.apply(*op, &m, &n).map(Element::Number)
            }
            Kind::If(test, yes, no) => {
                let zero = self.number(test)?.is_zero();
                self.infer(if zero { no } else { yes })
            }
            Kind::Def(..) => unreachable!("a view is never an abbreviation"),
        })
    }

    fn covers(&mut self, term: &Term, found: &Element, needed: &Element) -> Result<(), Flaw> {
        let below = self.order.below(needed, found, &mut self.budget)?;
        if below { Ok(()) } else { Err(uncovered(term, found, needed)) }
    }

    fn number(&mut self, term: &Term) -> Result<Number, Flaw> {
        match self.infer(term)? {
            Element::Number(n) => Ok(n),
            found => Err(Flaw::NotNumber { term: term.clone(), found }),
        }
    }

    fn hint(&mut self, term: &Term) -> Result<u32, Flaw> {
        let hint = *self.hints.next().ok_or_else(|| Flaw::MissingHint(term.clone()))?;
        self.order.exists(hint).map(|()| hint)
    }
}

fn uncovered(term: &Term, found: &Element, needed: &Element) -> Flaw {
    Flaw::NotCovered { term: term.clone(), found: found.clone(), needed: needed.clone() }
}
