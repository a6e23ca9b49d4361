//! Checking derivations in the equations of `E`: one function for each equation that takes a hint.

use rustc_hash::FxHashMap;

use super::error::{Budget, Flaw};
use super::tables::Order;
use crate::certificate::{Element, Witness};
use crate::limits::deep;
use crate::syntax::{Definition, Kind, Literal, Name, Number, Term};

/// Checks that the witness's element is in the meaning of `term`, and is `written` if that is given.
pub(super) fn witness(
    term: &Term,
    witness: &Witness,
    written: Option<&Literal>,
    definitions: &[Definition],
    budget: &mut Budget,
) -> Result<(), Flaw> {
    let bodies: FxHashMap<Name, &Term> = definitions.iter().map(|d| (d.name, &d.term)).collect();
    let order = Order::new(&witness.tables)?;
    let (lemmas, env) = Default::default();
    let mut derivation = Derivation { order, lemmas, env, hints: &[], budget };
    for lemma in &witness.definitions {
        let body = bodies.get(&lemma.name).ok_or(Flaw::NoLemma(lemma.name))?;
        derivation.goal(body, &lemma.element, &lemma.hints)?;
        derivation.lemmas.entry(lemma.name).or_insert(&lemma.element);
    }
    derivation.goal(term, &witness.element, &witness.hints)?;
    match written {
        Some(literal)
            if !derivation.order.matches(literal, &witness.element, derivation.budget)? =>
        {
            Err(Flaw::OtherStatement)
        }
        _ => Ok(()),
    }
}

struct Derivation<'a> {
    order: Order<'a>,
    lemmas: FxHashMap<Name, &'a Element>,
    /// For each variable, what the enclosing lambdas bind it to, innermost last.
    env: FxHashMap<Name, Vec<&'a Element>>,
    hints: &'a [u32],
    budget: &'a mut Budget,
}

impl<'a> Derivation<'a> {
    fn goal(&mut self, term: &Term, element: &Element, hints: &'a [u32]) -> Result<(), Flaw> {
        self.order.exists(element.table().unwrap_or(0))?;
        self.hints = hints;
        let found = self.infer(term)?;
        self.cover(term, found, element)?;
        if self.hints.is_empty() { Ok(()) } else { Err(Flaw::SpareHints(self.hints.len())) }
    }

    fn infer(&mut self, term: &Term) -> Result<Element, Flaw> {
        self.budget.spend(1)?;
        deep(|| match term.kind() {
            Kind::Nat(n) => Ok(Element::Number(n.clone())),
            Kind::Var(x) => Ok((*self.env[x].last().expect("the term is closed")).clone()),
            Kind::Def(name, _) => {
                self.lemmas.get(name).map(|e| (*e).clone()).ok_or(Flaw::NoLemma(*name))
            }
            Kind::Lam(x, body) => self.lambda(term, *x, body),
            Kind::App(function, argument) => self.application(term, function, argument),
            Kind::Prim(op, left, right) => {
                let (m, n) = (self.number(left)?, self.number(right)?);
                Ok(Element::Number(self.budget.apply(*op, &m, &n)?))
            }
            Kind::If(condition, yes, no) => {
                let branch = if self.number(condition)?.is_zero() { no } else { yes };
                self.infer(branch)
            }
        })
    }

    fn lambda(&mut self, term: &Term, x: Name, body: &Term) -> Result<Element, Flaw> {
        let table = self.hint(term)?;
        self.order.exists(table)?;
        let tables = self.order.tables;
        for (_, row) in tables.chain(table) {
            self.env.entry(x).or_default().push(&row.input);
            let found = self.infer(body)?;
            self.env.entry(x).or_default().pop();
            self.cover(body, found, &row.output)?;
        }
        Ok(Element::Table(table))
    }

    fn application(
        &mut self,
        term: &Term,
        function: &Term,
        argument: &Term,
    ) -> Result<Element, Flaw> {
        let (table, found) = (self.infer(function)?, self.infer(argument)?);
        let row = self.hint(term)?;
        let present = table.table().is_some_and(|table| self.order.extends(table, row));
        let Some(entry) = self.order.tables.row(row).filter(|_| present) else {
            return Err(Flaw::NoEntry { term: function.clone(), table, row });
        };
        self.cover(argument, found, &entry.input)?;
        Ok(entry.output.clone())
    }

    fn number(&mut self, term: &Term) -> Result<Number, Flaw> {
        match self.infer(term)? {
            Element::Number(n) => Ok(n),
            found => Err(Flaw::NotNumber { term: term.clone(), found }),
        }
    }

    fn hint(&mut self, term: &Term) -> Result<u32, Flaw> {
        self.hints.split_off_first().copied().ok_or_else(|| Flaw::MissingHint(term.clone()))
    }

    fn cover(&mut self, term: &Term, found: Element, needed: &Element) -> Result<(), Flaw> {
        if self.order.below(needed, &found, self.budget)? {
            return Ok(());
        }
        Err(Flaw::NotCovered { term: term.clone(), found, needed: needed.clone() })
    }
}
