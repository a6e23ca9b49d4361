//! Matching terms up to arithmetic, and paying the debts that a rule runs up.

use rustc_hash::FxHashSet;

use super::budget::room_for;
use super::facts::Kind;
use super::state::Checker;
use super::{Fault, sketch};
use crate::certificate::symbolic::{Node, Polynomial, Refutation, TermId};
use crate::limits::deep;

/// One rule's debts. Each is paid as it arises, by the next of the rule's refutations.
pub(super) struct Debts<'a, 'b> {
    pub checker: &'a mut Checker<'b>,
    refutations: &'a [Refutation],
    /// The pairs that matched with no debt. A table of terms can share them exponentially often.
    free: FxHashSet<(TermId, TermId)>,
}

impl<'b> Checker<'b> {
    /// Checks that `refutations` pay exactly the debts of `rule`.
    pub(super) fn paying(
        &mut self,
        refutations: &[Refutation],
        rule: impl FnOnce(&mut Debts<'_, 'b>) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut debts = Debts { checker: self, refutations, free: FxHashSet::default() };
        rule(&mut debts)?;
        match debts.refutations.len() {
            0 => Ok(()),
            spare => Err(Fault::SpareRefutations(spare)),
        }
    }
}

impl Debts<'_, '_> {
    /// The debt `p <= q`.
    pub fn owe(&mut self, p: &Polynomial, q: &Polynomial) -> Result<(), Fault> {
        match self.refutations.split_off_first() {
            Some(refutation) => self.checker.at_most(p, q, refutation),
            None => Err(Fault::Unpaid(sketch::polynomial(p), sketch::polynomial(q))),
        }
    }

    pub fn matches(&mut self, a: TermId, b: TermId) -> Result<(), Fault> {
        self.checker.terms.budget.spend(1)?;
        if a == b || self.free.contains(&(a, b)) {
            return Ok(());
        }
        let unspent = self.refutations.len();
        if self.checker.is(a, Kind::Number) && self.checker.is(b, Kind::Number) {
            self.numbers(a, b)?;
        } else {
            deep(|| self.children(a, b))?;
        }
        if self.refutations.len() == unspent {
            self.free.insert((a, b));
        }
        room_for(self.free.len() as u64)
    }

    fn numbers(&mut self, a: TermId, b: TermId) -> Result<(), Fault> {
        let (p, q) = (self.checker.terms.poly(a)?, self.checker.terms.poly(b)?);
        if p != q {
            self.owe(&p, &q)?;
            self.owe(&q, &p)?;
        }
        Ok(())
    }

    fn children(&mut self, a: TermId, b: TermId) -> Result<(), Fault> {
        let terms = &self.checker.terms;
        let agree = match (&terms[a], &terms[b]) {
            (Node::Lam(..), Node::Lam(..)) => true,
            (Node::App(..), Node::App(..)) | (Node::If(..), Node::If(..)) => true,
            (Node::Prim(first, ..), Node::Prim(second, ..)) => first == second,
            _ => false,
        };
        if !agree {
            return Err(Fault::Mismatch(terms.sketch(a), terms.sketch(b)));
        }
        terms[a].children().zip(terms[b].children()).try_for_each(|(a, b)| self.matches(a, b))
    }
}
