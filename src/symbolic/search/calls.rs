//! The choices at a recursive call on the left.

use super::scheme::Effort;
use super::{Failure, Found, Search, Task, Turn};
use crate::certificate::symbolic::{End, Goal, Node, Side, Step, TermId};
use crate::symbolic::machine::{Focus, Kind, Peek, Test};
use crate::symbolic::theory::Method;
use crate::syntax::Operator;

/// The fuel for a call with no unknowns, if it is among a path's first calls and if it is not.
const CLOSED_FUEL: [u64; 2] = [100_000, 1_000];
/// How many calls the right may unfold to come level with the left.
const LAG: u32 = 8;

/// One way to go on with a goal.
type Move<'a> = &'a dyn Fn(&mut Search, &mut Task) -> Turn;

impl Search {
    pub(super) fn left_call(&mut self, task: &mut Task) -> Turn {
        if self.settle_call(task, Side::Left)? {
            return Ok(None);
        }
        self.machine.enliven();
        let call = task.side(Side::Left).term;
        if let Some(end) = self.foresee_number(task)? {
            return Ok(Some(end));
        }
        let decided = self.machine.is_decided(call);
        self.catch_up(task)?;
        task.owed = false;
        let (level, steps, mark) = (task.fork(), task.steps.len(), self.machine.path.mark());
        for lag in 0.. {
            if let Some(end) =
                self.same(task).map_or_else(|| self.close(task), |end| Ok(Some(end)))?
            {
                return Ok(Some(end));
            }
            for side in [Side::Right, Side::Left] {
                if let Some(turn) = self.rewrite_by_law(task, side, self.methods.eager)? {
                    return Ok(turn);
                }
            }
            self.find_cycle(task, Effort::Plain)?;
            if lag == 0
                && let Some(end) = self.focus_on_divergence(task)?
            {
                return Ok(Some(end));
            } else if self.bind_partner(task)? {
                return Ok(None);
            }
            let right = task.right.term;
            let lags = self.machine.is_recursive_call(right) && self.machine.is_decided(right);
            if decided || !lags || lag == LAG {
                break;
            }
            self.enter(task, Side::Right)?;
            self.catch_up(task)?;
        }
        if !self.methods.hasty {
            task.return_to(level, steps);
            self.machine.path.reset(mark);
        }
        if self.methods.hasty
            && self.machine.is_recursive_call(task.right.term)
            && !self.machine.is_decided(task.right.term)
            && decided
            && let Peek::Open(test) = self.machine.peek(task.right.term, 1, &mut task.steps)
        {
            return self.split(task, test, &Search::finish).map(Some);
        }
        let alone = task.side(Side::Left).depth() == 0;
        if let Some(test) = self.right_test(task).filter(|_| !decided) {
            return self.split(task, test, &Search::finish).map(Some);
        }
        if !self.methods.allows(Method::Forms) || self.methods.allows(Method::Goals) {
            self.find_cycle(task, Effort::Invariants)?;
        }
        for side in [Side::Right, Side::Left] {
            if let Some(turn) = self.rewrite_by_law(task, side, true)? {
                return Ok(turn);
            }
        }
        if let Some(end) = self.induct_on_goal(task)? {
            return Ok(Some(end));
        }
        let unfold = |this: &mut Search, task: &mut Task| this.unfold(task, decided).map(Some);
        let moves: [Move; 3] = match decided || alone {
            true => [&unfold, &Search::bind_as_before, &Search::name],
            false => [&Search::bind_as_before, &Search::name, &unfold],
        };
        let right = task.right.whole(&mut self.machine.terms);
        let may_follow = !alone || self.machine.terms.may_loop(right);
        for first in &moves[..if may_follow { 3 } else { 1 }] {
            if let Some(end) = self.try_move(task, first)? {
                return Ok(Some(end));
            }
        }
        if self.report.is_some() && (decided || alone) && task.guesses > 0 {
            task.guesses -= 1;
            return self.enter(task, Side::Left).map(|()| None);
        }
        self.dead_end(task)
    }

    /// Learns now that an unknown is a number, if the left's call is about to need it as one. Laws
    /// are about numbers. The loops are lost, so this is done only before there are any.
    fn foresee_number(&mut self, task: &mut Task) -> Turn {
        if self.methods.allowed.is_empty() || self.hypothesis.is_some() || self.has_unfolded() {
            return Ok(None);
        }
        let Some(number) = self.machine.first_demand(task.side(Side::Left).term) else {
            return Ok(None);
        };
        let terms = &mut self.machine.terms;
        let (left, zero) = (task.side(Side::Left).whole(terms), terms.number(0u8));
        let (later, sum) =
            (terms.constant(left), terms.make(Node::Prim(Operator::Add, number, zero)));
        let middle = terms.app(later, sum);
        let mut first = task.child(terms, Goal::Below(left, middle));
        let first = self.premise(&mut first, |this, first| this.converge(first, number))?;
        let mut rest = task.fork();
        rest.left = Some(Focus::new(&mut self.machine.terms, middle));
        let second = self.mirrored(|this| this.premise(&mut rest, Search::finish))?;
        Ok(Some(End::Via { middle, first: Box::new(first), second: Box::new(second) }))
    }

    /// Evaluates the left until it has used `number`, and then the right until it is the same.
    fn converge(&mut self, task: &mut Task, number: TermId) -> Found<End> {
        while !self.machine.is(number, Kind::Number) {
            let redex = task.side(Side::Left).term;
            if let Node::If(test, ..) = self.machine.terms[redex]
                && let Test::Open(test) = self.machine.test(test)
            {
                return self.split(task, test, &|this, task| this.converge(task, number));
            }
            self.machine.force(redex);
            let step = self.machine.advance(Side::Left, task.side_mut(Side::Left));
            task.steps.push(step.ok_or(Failure::Open)?);
        }
        self.reduce_task(Side::Right, task)
    }

    /// Gets past a recursive call that leaves no choice: a fact has it, it is a base case, or it has
    /// no unknowns and ends.
    pub fn settle_call(&mut self, task: &mut Task, side: Side) -> Found<bool> {
        let call = task.side(side).term;
        if let Some((fact, value, debts)) = self.machine.recall(side, call) {
            let step = Step::Recall { side, depth: 0, fact, debts };
            task.take(&mut self.machine.terms, step, (side, 0), value);
            return Ok(true);
        }
        if let Peek::Value(_) = self.machine.aside(|machine| machine.peek(call, 1, &mut Vec::new()))
        {
            let owed = task.owed;
            self.enter(task, side)?;
            task.owed |= owed && side == Side::Left;
            return Ok(true);
        }
        let patient = task.is_fresh() && task.left.is_some() && !self.is_divergence(task);
        if !self.machine.ends_within(call, CLOSED_FUEL[usize::from(!patient)]) {
            return Ok(false);
        }
        let (mut alone, mut count) = (Focus::new(&mut self.machine.terms, call), 0);
        while !self.machine.terms.is_value(alone.term) {
            self.spend(task)?;
            let next = self.machine.simplify(alone.term).ok_or(Failure::Open)?;
            alone.replace(&mut self.machine.terms, 0, next);
            count += 1;
        }
        task.take(&mut self.machine.terms, Step::Run { side, count }, (side, 0), alone.term);
        Ok(true)
    }

    /// Unfolds a call that the facts do not decide.
    pub fn guess(&mut self, task: &mut Task, side: Side) -> Turn {
        task.guesses = task.guesses.checked_sub(1).ok_or(Failure::Open)?;
        self.enter(task, side).map(|()| None)
    }

    /// Tries to finish after a guess. A search for a report commits itself to the guess.
    pub fn guess_once(&mut self, task: &mut Task, side: Side) -> Turn {
        if self.report.is_some() && task.guesses > 0 {
            self.guess(task, side)?;
            return self.finish(task).map(Some);
        }
        self.try_move(task, |this, task| this.guess(task, side))
    }
}
