//! A goal on its way to a derivation.

use crate::certificate::symbolic::{Goal, Side, Step};
use crate::symbolic::machine::Focus;
use crate::symbolic::terms::Terms;

/// How many decided calls a path may unfold, and how many pairs of functions it may apply.
const TURNS: u32 = 400;

/// Which subterms are compared apart from their frames, so that their paths join again.
#[derive(Clone, Copy, PartialEq)]
pub enum Merging {
    Everything,
    Calls,
}

#[derive(Clone)]
pub struct Task {
    /// There is none if the goal is [`Goal::Runs`].
    pub left: Option<Focus>,
    pub right: Focus,
    /// The steps that led here.
    pub steps: Vec<Step>,
    pub merging: Merging,

    /// How many more moves may be made that nothing calls for.
    pub guesses: u32,
    pub turns: u32,
    /// Whether the left has unfolded a call since the right came to its own.
    pub owed: bool,
    /// Whether a call has been unfolded or a function expanded on the way here.
    pub begun: bool,
}

impl Task {
    pub fn new(terms: &mut Terms, goal: Goal, guesses: u32) -> Task {
        let (left, right) = match goal {
            Goal::Below(left, right) => (Some(Focus::new(terms, left)), right),
            Goal::Runs(right) => (None, right),
        };
        let (right, steps, merging) = (Focus::new(terms, right), Vec::new(), Merging::Everything);
        Task { left, right, steps, merging, guesses, turns: TURNS, owed: false, begun: false }
    }

    /// Another goal, with this task's allowances.
    pub fn child(&self, terms: &mut Terms, goal: Goal) -> Task {
        Task { turns: self.turns, begun: self.begun, ..Task::new(terms, goal, self.guesses) }
    }

    /// The same goal with no steps.
    pub fn fork(&self) -> Task {
        Task { left: self.left.clone(), right: self.right.clone(), steps: Vec::new(), ..*self }
    }

    /// Goes back to a fork, which was made after so many steps.
    pub fn return_to(&mut self, fork: Task, steps: usize) {
        self.steps.truncate(steps);
        *self = Task { steps: std::mem::take(&mut self.steps), ..fork };
    }

    pub fn is_fresh(&self) -> bool {
        self.turns + 8 > TURNS
    }

    pub fn goal(&self, terms: &mut Terms) -> Goal {
        let right = self.right.whole(terms);
        self.left.as_ref().map_or(Goal::Runs(right), |left| Goal::Below(left.whole(terms), right))
    }

    /// The side whose calls make progress.
    pub fn leader(&self) -> Side {
        if self.left.is_some() { Side::Left } else { Side::Right }
    }

    pub fn side(&self, side: Side) -> &Focus {
        self.left.as_ref().filter(|_| side == Side::Left).unwrap_or(&self.right)
    }

    pub fn side_mut(&mut self, side: Side) -> &mut Focus {
        self.left.as_mut().filter(|_| side == Side::Left).unwrap_or(&mut self.right)
    }

    /// Takes a step that puts `term` for a side's subterm.
    pub fn take(&mut self, terms: &mut Terms, step: Step, (side, depth): (Side, u32), term: u32) {
        self.steps.push(step);
        self.side_mut(side).replace(terms, depth, term);
    }
}
