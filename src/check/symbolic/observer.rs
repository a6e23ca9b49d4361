//! Following a check rule by rule, which is how a proof is shown to people.

use super::Part;
use super::terms::Terms;
use crate::certificate::symbolic::{End, Fact, FactId, Goal, Node, Step, TermId, Unknown};

/// Is told each [`Moment`] of a check, in the order that the proof is written in.
pub type Observer<'a> = &'a mut dyn FnMut(&Moment);

/// What the checker has come to.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// The start of a derivation: a lemma's or goal's at nesting 0, and otherwise a premise.
    Derivation,
    /// A step, not yet checked. Its premises follow.
    Before(&'a Step),
    /// A step that was accepted.
    After(&'a Step),
    /// An end, not yet checked. Its premises follow.
    End(&'a End),
}

/// An event and the state at it. Its goal and facts are read with [`Moment::node`].
pub struct Moment<'a> {
    pub event: Event<'a>,
    pub part: Part,
    /// How many premises the derivation is inside.
    pub nesting: u32,
    pub goal: Goal,
    /// The first unused unknown.
    pub next: Unknown,
    /// The facts on this path, as they were added.
    pub facts: &'a [Fact],
    /// The first of them that no earlier moment of this path had.
    pub first_new: FactId,
    pub(super) terms: &'a Terms,
}

impl Moment<'_> {
    pub fn new_facts(&self) -> &[Fact] {
        &self.facts[self.first_new as usize..]
    }

    /// The top of a term of the goal or the facts. Its number is the same throughout a check.
    pub fn node(&self, term: TermId) -> Node {
        self.terms.named(term)
    }
}
