//! Checking a witness against the equations of System F's `E`.

use super::{Breach, Fault, Judged, bounds, describe};
use crate::certificate::Element::{Number, Table};
use crate::certificate::systemf::bounds::{Bound, Case};
use crate::certificate::systemf::{Element, Witness};
use crate::check::Flaw;
use crate::check::error::Budget;
use crate::check::tables::{Order, TableRef};
use crate::limits::deep;
use crate::syntax::systemf::{Kind, Term};
use crate::syntax::{self, abridge};

impl TableRef for Element {
    fn table(&self) -> Option<u32> {
        Element::table(self)
    }
}

/// `observe` is told of each lambda that is met, with its table.
pub(super) fn check(
    term: &Term,
    witness: &Witness,
    functions: Option<&[Vec<Case>]>,
    budget: &mut Budget,
    observe: &mut dyn FnMut(&Term, u32),
) -> Judged<()> {
    let (order, hints) = (Order::new(&witness.tables)?, witness.hints.iter());
    let mut checker = Checker { order, functions, hints, env: Vec::new(), budget, observe };
    let found = checker.infer(term)?;
    checker.covers(term, &found, &witness.element)?;
    match checker.hints.len() {
        0 => Ok(()),
        spare => Err(Flaw::SpareHints(spare).into()),
    }
}

struct Checker<'a> {
    order: Order<'a, Element>,
    /// If there are any, each type abstraction takes a hint.
    functions: Option<&'a [Vec<Case>]>,
    hints: std::slice::Iter<'a, u32>,
    /// The variables' elements, newest last.
    env: Vec<Element>,
    budget: &'a mut Budget,
    observe: &'a mut dyn FnMut(&Term, u32),
}

impl Checker<'_> {
    fn infer(&mut self, term: &Term) -> Judged<Element> {
        self.budget.spend(1)?;
        deep(|| match term.kind() {
            Kind::Nat(n) => Ok(Number(n.clone()).into()),
            Kind::Var(index) => Ok(self.env[self.env.len() - 1 - *index as usize].clone()),
            Kind::Def(_, body) => self.infer(body),
            Kind::Lam(_, _, body) => self.lambda(term, body),
            Kind::App(function, argument) => self.application(function, argument),
            Kind::Fix(_, _, body) => self.iterates(term, body),
            Kind::Abs(_, body) if self.is_empty(term, body)? => Ok(Element::hollow()),
            Kind::Abs(_, body) => {
                let inner = self.infer(body)?;
                Ok(Element { thunks: inner.thunks + 1, ..inner })
            }
            Kind::Inst(general, _) => match self.infer(general)? {
                found @ Element { thunks: 0, .. } => Err(wrong(general, &found, "a thunk")),
                found if found == Element::hollow() => Err(wrong(general, &found, "a full thunk")),
                Element { thunks, core } => Ok(Element { thunks: thunks - 1, core }),
            },
            Kind::Prim(op, left, right) => {
                let (m, n) = (self.number(left)?, self.number(right)?);
                Ok(Number(self.budget.apply(*op, &m, &n)?).into())
            }
            Kind::If(condition, yes, no) => {
                let zero = self.number(condition)?.is_zero();
                self.infer(if zero { no } else { yes })
            }
        })
    }

    /// Whether the hints say, and show, that a type abstraction's body has no element.
    fn is_empty(&mut self, term: &Term, body: &Term) -> Judged<bool> {
        let Some(functions) = self.functions else { return Ok(false) };
        if self.next_hint(term)? == 0 {
            return Ok(false);
        }
        self.budget.spend(self.env.len() as u64)?;
        let (tables, scope) = (self.order.tables, self.env.iter().map(Bound::from).collect());
        bounds::Checker { functions, tables, hints: &mut self.hints, scope, budget: self.budget }
            .empty(body)?;
        Ok(true)
    }

    fn lambda(&mut self, term: &Term, body: &Term) -> Judged<Element> {
        let table = self.hint(term)?;
        (self.observe)(term, table);
        for (_, row) in self.order.tables.chain(table) {
            self.maps(body, row.input.clone(), &row.output)?;
        }
        Ok(Table(table).into())
    }

    fn application(&mut self, function: &Term, argument: &Term) -> Judged<Element> {
        let (table, found) = (self.infer(function)?, self.infer(argument)?);
        let hint = self.hint(function)?;
        match (&table, self.order.tables.row(hint)) {
            (Element { thunks: 0, core: Table(index) }, Some(row))
                if self.order.extends(*index, hint) =>
            {
                self.covers(argument, &found, &row.input)?;
                Ok(row.output.clone())
            }
            _ => Err(wrong(function, &table, &format!("a table with row {hint}"))),
        }
    }

    fn iterates(&mut self, term: &Term, body: &Term) -> Judged<Element> {
        let mut tables = Vec::new();
        while let table @ 1.. = self.hint(term)? {
            tables.push(Element::from(Table(table)));
        }
        tables.into_iter().try_fold(Table(0).into(), |previous, next| {
            self.maps(body, previous, &next).map(|()| next)
        })
    }

    /// Checks that `body` takes `input` to at least `output`.
    fn maps(&mut self, body: &Term, input: Element, output: &Element) -> Judged<()> {
        self.env.push(input);
        let found = self.infer(body)?;
        self.env.pop();
        self.covers(body, &found, output)
    }

    /// Checks that `needed ⊑ found`.
    fn covers(&mut self, term: &Term, found: &Element, needed: &Element) -> Judged<()> {
        let below = needed.thunks == found.thunks
            && match (&needed.core, &found.core) {
                (a, b) if needed.is_hollow() || found.is_hollow() => a == b,
                (Table(small), Table(large)) => self.order.subset(*small, *large, self.budget)?,
                (a, b) => a == b,
            };
        if below { Ok(()) } else { Err(wrong(term, found, &abridge(needed, 60))) }
    }

    fn number(&mut self, term: &Term) -> Judged<syntax::Number> {
        match self.infer(term)? {
            Element { thunks: 0, core: Number(n) } => Ok(n),
            found => Err(wrong(term, &found, "a number")),
        }
    }

    /// The next hint, which is 0 or a row.
    fn hint(&mut self, term: &Term) -> Judged<u32> {
        let hint = self.next_hint(term)?;
        Ok(self.order.exists(hint).map(|()| hint)?)
    }

    fn next_hint(&mut self, term: &Term) -> Result<u32, Flaw> {
        Ok(*self.hints.next().ok_or_else(|| Fault::MissingHint(describe(term)))?)
    }
}

fn wrong(term: &Term, found: &Element, needed: &str) -> Breach {
    let (term, found, needed) = (describe(term), found.clone(), needed.to_owned());
    Breach::Flaw(Fault::WrongElement { term, found, needed }.into())
}
