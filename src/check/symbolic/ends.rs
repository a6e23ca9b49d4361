//! The ends that close or divide a goal as it stands: `Same`, `Stuck`, `Split`, `Parts` and `Via`.

use super::Fault;
use super::facts::Kind;
use super::state::{Checker, demands};
use super::terms::in_scope;
use crate::certificate::symbolic::{Derivation, Goal, Node, Polynomial, Refutation, Side, TermId};

impl Checker<'_> {
    pub(super) fn same(&mut self, debts: &[Refutation]) -> Result<(), Fault> {
        let (left, right) = (self.whole(Side::Left)?, self.whole(Side::Right)?);
        self.paying(debts, |debts| debts.matches(left, right))
    }

    pub(super) fn stuck(&mut self) -> Result<(), Fault> {
        let redex = self.subterm(Side::Left, 0)?;
        let wrong = demands(&self.terms[redex]).any(|(value, needed)| match needed {
            Kind::Number => self.is(value, Kind::Function),
            Kind::Function => self.is(value, Kind::Number),
        });
        if wrong { Ok(()) } else { Err(self.terms.is_not(redex, "known to be stuck")) }
    }

    pub(super) fn split(
        &mut self,
        p: &Polynomial,
        q: &Polynomial,
        yes: &Derivation,
        no: &Derivation,
    ) -> Result<(), Fault> {
        in_scope(p.unknowns().chain(q.unknowns()), self.path.next)?;
        self.premise(yes, |this| this.add_bound(p.clone(), q.clone()))?;
        self.premise(no, |this| this.add_bound(q.successor(), p.clone()))
    }

    pub(super) fn parts(
        &mut self,
        function: &Derivation,
        argument: &Derivation,
    ) -> Result<(), Fault> {
        let (left, right) = (self.application(Side::Left)?, self.application(Side::Right)?);
        self.below(left.0, right.0, function)?;
        self.below(left.1, right.1, argument)
    }

    /// The second premise must hold at every index, with the right side's values on both sides.
    /// So it has mirrored facts, and none of the loops, which hold only up to the present index.
    pub(super) fn via(
        &mut self,
        middle: TermId,
        first: &Derivation,
        second: &Derivation,
    ) -> Result<(), Fault> {
        let middle = self.terms.supplied(middle, self.path.next)?;
        let (left, right) = (self.whole(Side::Left)?, self.whole(Side::Right)?);
        self.below(left, middle, first)?;
        self.premise(second, |this| {
            this.facts.mirrored = this.facts.all().len();
            this.path.first_loop = this.loops.len();
            this.set_goal(Goal::Below(middle, right));
            Ok(())
        })
    }

    fn application(&mut self, side: Side) -> Result<(TermId, TermId), Fault> {
        let term = self.whole(side)?;
        match self.terms[term] {
            Node::App(function, argument) => Ok((function, argument)),
            _ => Err(self.terms.is_not(term, "an application")),
        }
    }
}
