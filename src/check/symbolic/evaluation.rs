//! The steps that evaluate a side: `Run`, `Branch`, `Define`, `Apply` and `Focus`.

use num_traits::Zero;

use super::Fault;
use super::facts::Kind;
use super::state::Checker;
use super::terms::in_scope;
use crate::certificate::symbolic::{Goal, Node, Polynomial, Refutation, Side, TermId};
use crate::syntax::Operator;

impl Checker<'_> {
    /// One step of `Run`.
    pub(super) fn run(&mut self, side: Side) -> Result<(), Fault> {
        self.terms.budget.spend(1)?;
        let redex = self.force(side)?;
        let result = match self.terms[redex] {
            Node::App(function, value) if let Node::Lam(_, body) = self.terms[function] => {
                if side == Side::Left || self.path.left.is_none() {
                    self.path.progress += 1;
                }
                self.terms.substitute(body, value)?
            }
            Node::Prim(operator, a, b) => {
                let (p, q) = (self.number(a)?, self.number(b)?);
                let result = self.operate(operator, &p, &q)?;
                self.terms.make(Node::Poly(result))?
            }
            Node::If(test, yes, no) => match self.number(test)?.as_constant() {
                Some(n) if n.is_zero() => no,
                Some(_) => yes,
                None => return Err(self.terms.is_not(test, "a constant")),
            },
            _ => return Err(self.terms.is_not(redex, "a redex whose step is known")),
        };
        self.replace(side, result)
    }

    pub(super) fn branch(
        &mut self,
        side: Side,
        taken: bool,
        debt: &Refutation,
    ) -> Result<(), Fault> {
        let redex = self.force(side)?;
        let Node::If(test, yes, no) = self.terms[redex] else {
            return Err(self.terms.is_not(redex, "an `if`"));
        };
        let test = self.number(test)?;
        if taken {
            self.at_most(&Polynomial::constant(1u8), &test, debt)?;
        } else {
            self.at_most(&test, &Polynomial::default(), debt)?;
        }
        self.replace(side, if taken { yes } else { no })
    }

    pub(super) fn define(
        &mut self,
        op: Operator,
        p: &Polynomial,
        q: &Polynomial,
    ) -> Result<(), Fault> {
        in_scope(p.unknowns().chain(q.unknowns()), self.path.next)?;
        self.operate(op, p, q).map(drop)
    }

    pub(super) fn apply(&mut self) -> Result<(), Fault> {
        let (left, right) = (self.whole(Side::Left)?, self.whole(Side::Right)?);
        if let Some(other) = [left, right].into_iter().find(|side| !self.is(*side, Kind::Function))
        {
            return Err(self.terms.is_not(other, "known to be a function"));
        }
        let argument = self.fresh_value()?;
        self.path.progress += 1;
        let left = if let Node::Lam(_, body) = self.terms[left] {
            self.terms.substitute(body, argument)?
        } else {
            let (call, result) = (self.terms.make(Node::App(left, argument))?, self.fresh_value()?);
            self.add_returns([call, call, result])?;
            result
        };
        let right = self.terms.make(Node::App(right, argument))?;
        self.set_goal(Goal::Below(left, right));
        Ok(())
    }

    pub(super) fn focus(&mut self, depth: u32) -> Result<(), Fault> {
        let goal = match self.path.left {
            Some(_) => Goal::Below(self.subterm(Side::Left, depth)?, self.terms.bottom()?),
            None => Goal::Runs(self.subterm(Side::Right, depth)?),
        };
        self.set_goal(goal);
        Ok(())
    }

    fn number(&mut self, value: TermId) -> Result<Polynomial, Fault> {
        if !self.is(value, Kind::Number) {
            return Err(self.terms.is_not(value, "known to be a number"));
        }
        self.terms.poly(value)
    }

    /// The result of an operator on numbers, with the unknowns and facts that describe it.
    fn operate(
        &mut self,
        op: Operator,
        p: &Polynomial,
        q: &Polynomial,
    ) -> Result<Polynomial, Fault> {
        match (op, p.as_constant(), q.as_constant()) {
            (Operator::Add, ..) => self.terms.budget.sum(&[p, q]),
            (Operator::Mul, ..) => self.terms.budget.product(p, q),
            (_, Some(m), Some(n)) => self.terms.budget.apply(op, m, n),
            (Operator::Mod, ..) => {
                let quotient = self.name_result(Operator::Div, p, q)?;
                let remainder = self.name_result(Operator::Mod, p, q)?;
                let multiple = self.terms.budget.product(q, &quotient)?;
                let whole = self.terms.budget.sum(&[&multiple, &remainder])?;
                self.add_bound(whole.clone(), p.clone())?;
                self.add_bound(p.clone(), whole)?;
                Ok(remainder)
            }
            _ => self.name_result(op, p, q),
        }
    }

    fn name_result(
        &mut self,
        op: Operator,
        p: &Polynomial,
        q: &Polynomial,
    ) -> Result<Polynomial, Fault> {
        let result = Polynomial::unknown(self.fresh()?);
        let [a, b, value] = [p, q, &result].map(|p| self.terms.make(Node::Poly(p.clone())));
        let term = self.terms.make(Node::Prim(op, a?, b?))?;
        self.add_returns([term, term, value?])?;
        Ok(result)
    }
}
