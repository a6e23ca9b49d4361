//! Evaluating the left side, up to the points where there is a choice.

use super::{Failure, Found, Search, Task, Turn};
use crate::certificate::symbolic::{End, Goal, Node, Side, Step, TermId};
use crate::symbolic::machine::{Kind, Test};

impl Search {
    /// One move of a left side that is no value.
    pub(super) fn lead(&mut self, task: &mut Task) -> Turn {
        let (machine, redex) = (&mut self.machine, task.side(Side::Left).term);
        if machine.is_stuck(redex) {
            return Ok(Some(End::Stuck));
        } else if machine.is_recursive_call(redex) {
            return self.left_call(task);
        }
        let mark = machine.path.mark();
        machine.force(redex);
        if let Some(step) = machine.advance(Side::Left, task.side_mut(Side::Left)) {
            task.steps.push(step);
            return Ok(None);
        }
        match machine.terms[redex] {
            Node::App(_, argument) if !machine.is(argument, Kind::Function) => self.name(task),
            Node::App(..) => {
                machine.path.forget_kinds(mark);
                self.left_callback(task)
            }
            Node::If(test, ..) => {
                machine.path.forget_kinds(mark);
                self.left_test(task, test)
            }
            _ => Err(self.give_up(task)),
        }
    }

    /// Names the value of the left's redex.
    pub fn name(&mut self, task: &mut Task) -> Turn {
        let redex = task.side(Side::Left).term;
        self.machine.force(redex);
        let value = self.machine.name(redex, redex);
        task.take(&mut self.machine.terms, Step::Name, (Side::Left, 0), value);
        Ok(None)
    }

    /// The left is at an `if` that the facts leave open.
    fn left_test(&mut self, task: &mut Task, test: TermId) -> Turn {
        self.catch_up(task)?;
        if let Some(end) = self.same(task) {
            return Ok(Some(end));
        } else if task.side(Side::Left).depth() > 0 && self.merge(task)? {
            return Ok(None);
        }
        match self.machine.test(test) {
            Test::Open(test) => self.split(task, test, &Search::finish).map(Some),
            _ => Ok(None),
        }
    }

    /// The left passes a function to an unknown one.
    fn left_callback(&mut self, task: &mut Task) -> Turn {
        self.catch_up(task)?;
        if let Some(end) = self.same(task) {
            return Ok(Some(end));
        }
        let (left, right) = (task.side(Side::Left), &task.right);
        let terms = &self.machine.terms;
        let (Node::App(f, a), alone) = (terms[left.term].clone(), left.depth() == 0) else {
            return Err(Failure::Open);
        };
        if let Node::App(g, b) = terms[right.term]
            && f == g
            && alone
            && right.depth() == 0
        {
            let function = Box::new(End::Same { debts: Vec::new() }.into());
            let argument =
                self.attempt(task, self.share(3), |this, task| this.below(task, a, b))?;
            match argument {
                Some(argument) => {
                    return Ok(Some(End::Parts { function, argument: argument.into() }));
                }
                None if self.report.is_some() => self.below(task, a, b).map(drop)?,
                None => {}
            }
        } else if self.bind_partner(task)? {
            return Ok(None);
        } else if let Some(test) = self.right_test(task) {
            return self.split(task, test, &Search::finish).map(Some);
        } else if self.machine.is_recursive_call(task.right.term)
            && let Some(end) = self.try_move(task, |this, task| this.guess(task, Side::Right))?
        {
            return Ok(Some(end));
        }
        self.name(task)
    }

    /// The end for two sides that are the same.
    pub fn same(&mut self, task: &Task) -> Option<End> {
        let (left, right) = (task.left.as_ref()?, &task.right);
        if left.depth() != right.depth() {
            return None;
        }
        self.machine.same(left.term, right.term)?;
        let Goal::Below(left, right) = task.goal(&mut self.machine.terms) else { return None };
        Some(End::Same { debts: self.machine.same(left, right)? })
    }

    /// Calls a lambda on a side.
    pub fn enter(&mut self, task: &mut Task, side: Side) -> Found<()> {
        let call = task.side(side).term;
        let body = self.machine.simplify(call).ok_or(Failure::Open)?;
        task.take(&mut self.machine.terms, Step::Run { side, count: 1 }, (side, 0), body);
        task.begun = true;
        task.owed = side == Side::Left
            && !self.is_root(call)
            && self.machine.is_recursive_call(task.right.term);
        Ok(())
    }

    pub fn give_up(&mut self, task: &Task) -> Failure {
        self.note(task);
        Failure::Open
    }
}
