//! Goals about terms with no value: `Runs a`, and `a ≲ ⊥`.

use super::scheme::Effort;
use super::{Search, Task, Turn};
use crate::certificate::symbolic::{Side, Step};
use crate::symbolic::machine::Focus;

impl Search {
    /// One move of a task whose goal is to run for ever.
    pub(super) fn run_on(&mut self, task: &mut Task) -> Turn {
        self.catch_up(task)?;
        let call = task.right.term;
        if let Some(test) = self.right_test(task) {
            return self.split(task, test, &Search::finish).map(Some);
        } else if !self.machine.is_recursive_call(call) {
            return self.recall_answer(task);
        } else if let Some(end) = self.close(task)? {
            return Ok(Some(end));
        }
        self.machine.enliven();
        self.find_cycle(task, Effort::Plain)?;
        if let Some(end) = self.focus_on_divergence(task)? {
            return Ok(Some(end));
        }
        self.find_cycle(task, Effort::Invariants)?;
        let ends = self.machine.prints(call).values() != 0;
        if ends && let Some(turn) = self.rewrite_by_law(task, Side::Right, true)? {
            return Ok(turn);
        }
        let decided = self.report.is_none() && self.machine.is_decided(call);
        self.unfold(task, decided).map(Some)
    }

    /// Recalls what an invariant says of a call, whose function need not be known as one.
    fn recall_answer(&mut self, task: &mut Task) -> Turn {
        let redex = task.right.term;
        match self
            .machine
            .recall(Side::Right, redex)
            .filter(|_| !self.machine.terms.is_value(redex))
        {
            Some((fact, value, debts)) => {
                let step = Step::Recall { side: Side::Right, depth: 0, fact, debts };
                task.take(&mut self.machine.terms, step, (Side::Right, 0), value);
                Ok(None)
            }
            None => self.dead_end(task),
        }
    }

    /// Whether the goal is that the left has no value.
    pub fn is_divergence(&mut self, task: &Task) -> bool {
        task.right.depth() == 0 && task.right.term == self.machine.terms.bottom()
    }

    /// Tries to show that the leader's call has no value, if no sample gives it one.
    pub(super) fn focus_on_divergence(&mut self, task: &mut Task) -> Turn {
        let leader = task.side(task.leader());
        let (call, alone) = (leader.term, leader.depth() == 0);
        if alone && (task.left.is_none() || self.is_divergence(task)) {
            return Ok(None);
        }
        let values = self.machine.prints(call).values();
        let alive = self.machine.path.trials.alive();
        let has_choice = task.left.is_some() && !self.is_divergence(task);
        if values & alive != 0 || has_choice && values != 0 && alive.count_ones() < 3 {
            return Ok(None);
        }
        self.attempt(task, self.share(if has_choice { 1 } else { 2 }), |this, task| {
            let terms = &mut this.machine.terms;
            task.steps.push(Step::Focus { depth: 0 });
            let bottom = terms.bottom();
            task.right = Focus::new(terms, bottom);
            *task.side_mut(task.leader()) = Focus::new(terms, call);
            this.finish(task)
        })
    }
}
