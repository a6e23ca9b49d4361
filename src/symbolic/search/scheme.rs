//! The goals that a cycle may return to, and their general forms.

use crate::certificate::symbolic::{Fact, Goal, Polynomial, Sequent, TermId, Unknown};
use crate::symbolic::machine::{Mark, Samples};
use crate::symbolic::terms::Terms;

/// How hard to look for a general form.
#[derive(Clone, Copy, PartialEq)]
pub enum Effort {
    /// It must seem true for all values of its holes.
    Plain,
    /// Its holes may be related by invariants.
    Invariants,
}

/// A goal with holes, which are the unknowns from `base` on, and what is assumed of them.
#[derive(Clone)]
pub struct Scheme {
    pub goal: Goal,
    pub base: Unknown,
    /// For each hole, samples that satisfy the bounds, if arbitrary ones will not do.
    pub holes: Vec<Option<Samples>>,
    /// What each hole stands for when the loop is entered.
    pub entry: Vec<TermId>,
    /// Further unknowns, after the holes, that only the bounds mention.
    pub ghosts: Vec<Ghost>,
    pub bounds: Vec<(Polynomial, Polynomial)>,
    pub effort: Effort,
}

/// A number that depends on a hole.
#[derive(Clone, Copy)]
pub enum Ghost {
    /// The hole divided by a constant.
    Quotient(Unknown, u64),
    /// The value of this call of a hole.
    Answer(TermId),
}

pub struct Ancestor {
    /// The goal, or its general form if it has one.
    pub goal: Goal,
    /// What two goals with a common general form have in common.
    pub key: u64,
    pub base: Unknown,
    pub mark: Mark,
    /// Whether the facts decided the leader's call.
    pub decided: bool,
    /// Whether it may be generalized, or only repeated exactly.
    pub pliable: bool,
    /// The general forms that could not be proved.
    pub failed: Vec<(Goal, Effort)>,
    /// The form that it is being proved in, as a loop.
    pub scheme: Option<Scheme>,
}

impl Scheme {
    pub fn count(&self) -> u32 {
        (self.holes.len() + self.ghosts.len()) as u32
    }

    /// Each ghost with its unknown.
    pub fn ghosts(&self) -> impl Iterator<Item = (Unknown, Ghost)> + '_ {
        (self.base + self.holes.len() as Unknown..).zip(self.ghosts.iter().copied())
    }

    pub fn sequent(&self, terms: &mut Terms) -> Sequent {
        let mut facts: Vec<_> =
            self.bounds.iter().map(|(p, q)| Fact::Bound(p.clone(), q.clone())).collect();
        for (unknown, ghost) in self.ghosts() {
            if let Ghost::Answer(right) = ghost {
                let value = terms.unknown_number(unknown);
                facts.push(Fact::Returns { left: value, right, value });
            }
        }
        Sequent { count: self.count(), facts, goal: self.goal }
    }
}

/// The terms of a goal, the leader first.
pub fn sides(goal: Goal) -> Vec<TermId> {
    match goal {
        Goal::Below(left, right) => vec![left, right],
        Goal::Runs(right) => vec![right],
    }
}

/// The goal that has these [`sides`].
pub fn goal_of(sides: &[TermId]) -> Goal {
    match *sides {
        [left, right] => Goal::Below(left, right),
        _ => Goal::Runs(sides[0]),
    }
}
