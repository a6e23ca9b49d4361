//! The search for a derivation of one goal.
//!
//! The left side leads: it is evaluated to a value, and what it calls is remembered. The right side
//! follows as far as those facts carry it. Then the two values are compared. Where a side meets
//! recursion, the search looks for a partner on the other side, for a cycle, or for a law.

mod calls;
mod cycles;
mod endless;
mod instances;
mod invariants;
mod left;
mod partners;
mod right;
mod rules;
mod scheme;
mod task;
mod values;

pub use task::{Merging, Task};

use super::impasse::Snapshot;
use super::machine::Machine;
use super::theory::{Hypothesis, Methods, Theory};
use crate::certificate::symbolic::{Derivation, End, Goal, Polynomial, TermId};
use crate::limits::{PROOF_DEPTH, deep};

/// Everything that one claim's search knows.
#[derive(Default)]
pub struct Search {
    pub machine: Machine,
    pub theory: Theory,
    /// The kinds of law that may be used.
    pub methods: Methods,
    /// The lemma that is being proved.
    pub hypothesis: Option<Hypothesis>,

    /// The first goal that was given up, if one is wanted.
    pub report: Option<Option<Snapshot>>,
    /// The goals on the way here that a cycle may return to.
    ancestors: Vec<scheme::Ancestor>,
    /// Whether the newest [`Search::derive`] merged what [`Merging::Calls`] would keep apart.
    merged: bool,
    /// How many premises the goal is inside.
    nesting: u32,
}

/// Why a goal has no derivation.
pub enum Failure {
    /// No way that was tried leads on.
    Open,
    Exhausted,
    /// This ancestor should be proved again, as an instance of the scheme.
    Cycle(usize, Box<scheme::Scheme>),
}

pub type Found<T> = Result<T, Failure>;

/// What became of a task: it has an end, or it has only changed.
pub type Turn = Found<Option<End>>;

impl Search {
    /// Proves a task's goal, again with less merging of paths if that fails.
    pub fn derive(&mut self, mut task: Task) -> Found<Derivation> {
        let outer = std::mem::take(&mut self.merged);
        let mut result = self.premise(&mut task.clone(), Search::finish);
        if self.merged
            && task.merging == Merging::Everything
            && matches!(result, Err(Failure::Open))
        {
            task.merging = Merging::Calls;
            result = self.premise(&mut task, Search::finish);
        }
        self.merged = outer;
        result
    }

    /// Proves `left ≲ right` with what is left of a task's allowances.
    pub fn below(&mut self, task: &Task, left: TermId, right: TermId) -> Found<Derivation> {
        let task = task.child(&mut self.machine.terms, Goal::Below(left, right));
        self.derive(task)
    }

    /// Runs `body` on a task with no steps yet, and forgets what it adds to the path.
    pub fn premise(
        &mut self,
        task: &mut Task,
        body: impl FnOnce(&mut Search, &mut Task) -> Found<End>,
    ) -> Found<Derivation> {
        if self.nesting + 20 > PROOF_DEPTH {
            return Err(Failure::Exhausted);
        }
        let mark = self.machine.path.mark();
        self.nesting += 1;
        let end = deep(|| body(self, task));
        self.nesting -= 1;
        self.machine.path.reset(mark);
        Ok(Derivation { end: end?, steps: std::mem::take(&mut task.steps) })
    }

    /// Goes on with a task until it has an end.
    pub fn finish(&mut self, task: &mut Task) -> Found<End> {
        loop {
            self.spend(task)?;
            let turn = match &task.left {
                None => self.run_on(task)?,
                Some(left) if self.machine.terms.is_value(left.term) => self.follow(task)?,
                Some(_) => self.lead(task)?,
            };
            if let Some(end) = turn {
                return Ok(end);
            }
        }
    }

    pub fn spend(&mut self, task: &Task) -> Found<()> {
        self.machine.terms.work += 1;
        if self.machine.terms.work < self.machine.limit {
            return Ok(());
        }
        self.note(task);
        Err(Failure::Exhausted)
    }

    /// Tries one way of several, with `work` at most. If it fails, nothing has changed.
    pub fn attempt<T>(
        &mut self,
        task: &mut Task,
        work: u64,
        body: impl FnOnce(&mut Search, &mut Task) -> Found<T>,
    ) -> Found<Option<T>> {
        let (before, steps, mark) = (task.fork(), task.steps.len(), self.machine.path.mark());
        let (limit, report) = (self.machine.limit, self.report.take());
        self.machine.limit = limit.min(self.machine.terms.work.saturating_add(work));
        let result = deep(|| body(self, task));
        (self.machine.limit, self.report) = (limit, report);
        let failure = match result {
            Ok(found) => return Ok(Some(found)),
            Err(failure) => failure,
        };
        task.return_to(before, steps);
        self.machine.path.reset(mark);
        match failure {
            Failure::Cycle(..) => Err(failure),
            Failure::Open | Failure::Exhausted => self.spend(task).map(|()| None),
        }
    }

    /// Tries to finish a task after a first move, with most of the work that is left.
    pub fn try_move(
        &mut self,
        task: &mut Task,
        first: impl FnOnce(&mut Search, &mut Task) -> Turn,
    ) -> Turn {
        self.attempt(task, self.share(3), |this, task| match first(this, task)? {
            Some(end) => Ok(end),
            None => this.finish(task),
        })
    }

    /// So many quarters of the work that is left.
    pub fn share(&self, quarters: u64) -> u64 {
        self.machine.limit.saturating_sub(self.machine.terms.work) / 4 * quarters
    }

    /// Runs `body` where the second premise of [`End::Via`] stands.
    pub fn mirrored<T>(&mut self, body: impl FnOnce(&mut Search) -> T) -> T {
        let (mark, ancestors) = (self.machine.path.mark(), std::mem::take(&mut self.ancestors));
        self.machine.path.mirror();
        let result = body(self);
        self.machine.path.reset(mark);
        self.ancestors = ancestors;
        result
    }

    /// Runs `body` on a path of its own, with so many unknowns and no facts.
    pub fn afresh<T>(&mut self, unknowns: u32, body: impl FnOnce(&mut Search) -> T) -> T {
        let path = std::mem::take(&mut self.machine.path);
        let outer = (std::mem::take(&mut self.ancestors), self.hypothesis.take());
        for _ in 0..unknowns {
            self.machine.fresh_value();
        }
        let result = body(self);
        (self.machine.path, (self.ancestors, self.hypothesis)) = (path, outer);
        result
    }

    /// Goes on in two cases: that a test is 0, and that it is not.
    pub fn split(
        &mut self,
        task: &mut Task,
        test: Polynomial,
        go_on: &dyn Fn(&mut Search, &mut Task) -> Found<End>,
    ) -> Found<End> {
        let zero = Polynomial::default();
        let mut case = |small: Polynomial, large: Polynomial| {
            let derivation = self.premise(&mut task.fork(), |this, case| {
                this.machine.path.assume(small, large);
                go_on(this, case)
            });
            derivation.map(Box::new)
        };
        let yes = case(test.clone(), zero.clone())?;
        let no = case(zero.successor(), test.clone())?;
        Ok(End::Split { small: test, large: zero, yes, no })
    }

    /// Whether the goal is inside a call that was unfolded for want of anything better.
    pub fn has_unfolded(&self) -> bool {
        self.ancestors.iter().any(|ancestor| !ancestor.decided)
    }

    /// Keeps the goal for the report, unless that has one.
    fn note(&mut self, task: &Task) {
        if let Some(None) = self.report {
            let goal = task.goal(&mut self.machine.terms);
            self.report = Some(Some(Snapshot::take(&self.machine, goal)));
        }
    }
}
