//! The steps that remember and recall values: `Name`, `Bind`, `Have` and `Recall`.

use super::Fault;
use super::state::Checker;
use super::terms::in_scope;
use crate::certificate::symbolic::{
    Derivation, FactId, Node, Polynomial, Refutation, Side, TermId,
};

impl Checker<'_> {
    pub(super) fn name(&mut self) -> Result<(), Fault> {
        let redex = self.force(Side::Left)?;
        let value = self.fresh_value()?;
        self.add_returns([redex, redex, value])?;
        self.replace(Side::Left, value)
    }

    pub(super) fn bind(
        &mut self,
        depth: u32,
        partner: TermId,
        derivation: &Derivation,
    ) -> Result<(), Fault> {
        let partner = self.terms.supplied(partner, self.path.next)?;
        self.force(Side::Left)?;
        let subterm = self.subterm(Side::Left, depth)?;
        self.below(subterm, partner, derivation)?;
        let value = match self.terms[partner] {
            Node::Poly(_) => partner,
            _ => self.fresh_value()?,
        };
        self.add_returns([subterm, partner, value])?;
        self.replace(Side::Left, value)
    }

    pub(super) fn have(
        &mut self,
        value: &Polynomial,
        term: TermId,
        derivation: &Derivation,
    ) -> Result<(), Fault> {
        in_scope(value.unknowns(), self.path.next)?;
        let value = self.terms.make(Node::Poly(value.clone()))?;
        let term = self.terms.supplied(term, self.path.next)?;
        self.below(value, term, derivation)?;
        self.add_returns([value, term, value])
    }

    pub(super) fn recall(
        &mut self,
        side: Side,
        depth: u32,
        fact: FactId,
        debts: &[Refutation],
    ) -> Result<(), Fault> {
        let [left, right, value] = self.facts.returns(fact)?;
        self.force(side)?;
        let subterm = self.subterm(side, depth)?;
        let known = if side == Side::Left { left } else { right };
        self.paying(debts, |debts| debts.matches(subterm, known))?;
        self.replace(side, value)
    }
}
