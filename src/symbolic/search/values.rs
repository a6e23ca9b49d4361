//! Comparing two values, and the last resorts of a goal that seems false.

use super::scheme::Effort;
use super::{Failure, Found, Search, Task, Turn};
use crate::certificate::symbolic::{
    Derivation, End, FactId, Goal, Node, Polynomial, Side, Step, TermId,
};
use crate::symbolic::machine::{Focus, Kind, Machine, Peek};
use crate::syntax::Operator;

impl Search {
    pub(super) fn compare(&mut self, task: &mut Task) -> Turn {
        let values = [task.side(Side::Left).term, task.right.term];
        if let Some(end) = self.same(task) {
            return Ok(Some(end));
        } else if !values.iter().all(|value| self.machine.is(*value, Kind::Function)) {
            return self
                .same_result(values)
                .map_or_else(|| self.dead_end(task), |end| Ok(Some(end)));
        } else if let Some(end) = self.cite_claim(task) {
            return Ok(Some(end));
        } else if !values.iter().any(|value| self.machine.terms.may_loop(*value)) {
            return self.apply(task).map(|()| None);
        } else if let Some(end) = self.close(task)? {
            return Ok(Some(end));
        }
        if let Some(end) = self.expand(task)? {
            return Ok(Some(end));
        }
        self.find_cycle(task, Effort::Plain)?;
        self.find_cycle(task, Effort::Invariants)?;
        self.unfold(task, true).map(Some)
    }

    /// Goes on with `\x. f x` for a recursive `f` on the left, so that its first call is seen as
    /// one. That loses the loops, so it is done only before there are any.
    fn expand(&mut self, task: &mut Task) -> Turn {
        let function = task.side(Side::Left).term;
        let begins_with_test = |machine: &mut Machine| {
            let argument = machine.fresh_value();
            let call = machine.terms.app(function, argument);
            machine.is_recursive_call(call)
                && matches!(machine.glance(call), Peek::Open(_) | Peek::Branched)
        };
        if !self.machine.aside(begins_with_test) || std::mem::replace(&mut task.begun, true) {
            return Ok(None);
        }
        let terms = &mut self.machine.terms;
        let x = terms.make(Node::Var(0));
        let (body, name) = (terms.app(function, x), terms.binder(function));
        let expanded = terms.make(Node::Lam(name, body));
        let steps = vec![Step::Apply, Step::Run { side: Side::Right, count: 2 }];
        let proof = Derivation { steps, end: End::Same { debts: Vec::new() } };
        self.replace_left(task, 0, expanded, &|_| Ok(proof.clone())).map(Some)
    }

    /// Calls two functions on a new unknown.
    pub(super) fn apply(&mut self, task: &mut Task) -> Found<()> {
        let (machine, left) = (&mut self.machine, task.side(Side::Left).term);
        if ![left, task.right.term].iter().all(|value| machine.is(*value, Kind::Function)) {
            return Err(Failure::Open);
        }
        let argument = machine.fresh_value();
        let call = machine.terms.app(left, argument);
        let result = machine.simplify(call).unwrap_or_else(|| machine.name(call, call));
        let right = machine.terms.app(task.right.term, argument);
        task.right = Focus::new(&mut machine.terms, right);
        task.take(&mut machine.terms, Step::Apply, (Side::Left, 0), result);
        Ok(())
    }

    /// The goal stands only if the facts contradict each other, or say more than was seen.
    pub fn dead_end(&mut self, task: &mut Task) -> Turn {
        if self.machine.path.trials.alive() == 0
            && let Some(refutation) = self.machine.solver(|facts| facts.refute())
        {
            return Ok(Some(End::Absurd { refutation }));
        }
        if self.equate_twins(task) || self.consult_identities(task) || self.name_parities(task) {
            return Ok(None);
        }
        Err(self.give_up(task))
    }

    /// The end for two unknowns that are the values of one call.
    fn same_result(&mut self, values: [TermId; 2]) -> Option<End> {
        let path = &self.machine.path;
        let [(first, a), (second, b)] = values
            .map(|value| {
                (0..path.fact_count()).find_map(|fact| {
                    path.call(fact, Side::Right)
                        .filter(|call| call.1 == value)
                        .map(|call| (fact, call.0))
                })
            })
            .into_iter()
            .collect::<Option<Vec<_>>>()?[..]
        else {
            return None;
        };
        let (debts, depth) =
            (self.machine.same(a, b)?, Focus::new(&mut self.machine.terms, a).depth());
        let recall = |side, fact, debts| {
            let steps = vec![Step::Recall { side, depth, fact, debts }];
            Box::new(Derivation { steps, end: End::Same { debts: Vec::new() } })
        };
        Some(End::Via {
            middle: a,
            first: recall(Side::Right, first, vec![]),
            second: recall(Side::Left, second, debts),
        })
    }

    /// Learns that facts about one term have one number. Tells whether that is news.
    fn equate_twins(&mut self, task: &mut Task) -> bool {
        let mut learned = false;
        for fact in 0..self.machine.path.fact_count() {
            let Some((term, value)) = self.machine.path.call(fact, Side::Right) else { continue };
            let terms = &self.machine.terms;
            if matches!(terms[term], Node::Prim(..)) && terms.size(term) == 3
                || !self.machine.is(value, Kind::Number)
            {
                continue;
            }
            let older = self.machine.path.facts_of_shape(terms.shape(term)).to_vec();
            learned |= (older.into_iter().take_while(|older| *older < fact))
                .any(|older| self.equate(task, older, fact).is_some());
        }
        learned
    }

    /// Learns `x = y - 0` for the values of two facts whose right terms match.
    fn equate(&mut self, task: &mut Task, first: FactId, second: FactId) -> Option<()> {
        let machine = &mut self.machine;
        let (a, x) = machine.path.call(first, Side::Right)?;
        let (b, y) = machine.path.call(second, Side::Right)?;
        let (p, q) = (machine.terms.polynomial(x), machine.terms.polynomial(y));
        machine.terms.work += 1;
        if !machine.is(x, Kind::Number) || machine.path.trials.witnesses_excess(&p, &q) {
            return None;
        }
        let debts = machine.same(a, b)?;
        if machine.same(x, y).is_some() {
            return None;
        }
        let difference = machine.operation(Operator::Sub, &q, &Polynomial::default());
        if machine.has_result(difference, x) {
            return None;
        }
        let goal = Goal::Below(a, difference);
        let mut rest = task.child(&mut machine.terms, goal);
        let depth = rest.side(Side::Left).depth();
        let step = Step::Recall { side: Side::Left, depth, fact: second, debts };
        let proof = self.mirrored(|this| {
            this.premise(&mut rest, |this, rest| {
                rest.take(&mut this.machine.terms, step, (Side::Left, depth), y);
                this.catch_up(rest)?;
                this.same(rest).ok_or(Failure::Open)
            })
        });
        self.have_remembered(task, first, difference, proof.ok()?);
        Some(())
    }

    /// Names the remainders that a quotient of a product depends on. Tells whether that is news.
    fn name_parities(&mut self, task: &mut Task) -> bool {
        let (before, machine) = (task.steps.len(), &mut self.machine);
        let sides: Vec<TermId> =
            task.left.iter().chain([&task.right]).map(|side| side.term).collect();
        let [a, b] = sides[..] else { return false };
        if !machine.is(a, Kind::Number) || !machine.is(b, Kind::Number) {
            return false;
        }
        let (p, q) = (machine.terms.polynomial(a), machine.terms.polynomial(b));
        if machine.path.trials.witnesses_excess(&p, &q)
            || machine.path.trials.witnesses_excess(&q, &p)
        {
            return false;
        }
        for fact in 0..machine.path.fact_count() {
            let Some((term, _)) = machine.path.call(fact, Side::Right) else { continue };
            let Node::Prim(Operator::Div, a, b) = machine.terms[term] else { continue };
            let (dividend, divisor) = (machine.terms.polynomial(a), machine.terms.polynomial(b));
            let product = dividend.terms().iter().find(|(_, monomial)| monomial.len() > 1);
            if let Some((_, monomial)) = product
                && divisor.as_constant().is_some_and(|n| (2u8.into()..=6u8.into()).contains(&n))
            {
                let factor = Polynomial::unknown(monomial[0]);
                machine.compute(Operator::Mod, factor, divisor, &mut task.steps);
            }
        }
        task.steps.len() > before
    }
}
