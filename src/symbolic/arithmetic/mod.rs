//! Arithmetic over the naturals: refutations of facts that contradict each other, and models of
//! those that do not.
//!
//! The stack of facts keeps a model that satisfies most of them. A query repairs that model, and
//! looks at a fact only once a candidate violates it (`selection`). The facts that it has looked at
//! are solved as linear ones (`linear`), with what `products` can add about their monomials.

mod cases;
mod factors;
mod form;
mod ledger;
mod linear;
mod model;
mod products;
mod search;
mod selection;
mod stack;
mod system;
#[cfg(test)]
mod tests;
mod tree;

pub use model::Model;

use crate::certificate::symbolic::{FactId, Polynomial, Refutation, Unknown};
use crate::syntax::Operator;
use search::Outcome;
use stack::Stack;

/// The work that a search for a refutation may do. A unit is about one operation on a coefficient.
const REFUTATION_WORK: u64 = 200_000;
/// The work that a search for a model may do.
const MODEL_WORK: u64 = 1_000_000;

/// What a fact says about numbers.
#[derive(Clone, Debug, PartialEq)]
pub enum Known {
    /// The first is at most the second.
    Bound(Polynomial, Polynomial),
    /// `left operator right` is `value`.
    Result { operator: Operator, left: Polynomial, right: Polynomial, value: Polynomial },
    /// Nothing.
    Other,
}

impl Known {
    /// Each occurrence of an unknown.
    fn unknowns(&self) -> impl Iterator<Item = Unknown> + '_ {
        let parts = match self {
            Known::Bound(small, large) => [Some(small), Some(large), None],
            Known::Result { left, right, value, .. } => [Some(left), Some(right), Some(value)],
            Known::Other => [None; 3],
        };
        parts.into_iter().flatten().flat_map(Polynomial::unknowns)
    }
}

/// The facts of a path. A fact's position is its [`FactId`].
#[derive(Default)]
pub struct Facts {
    /// The work of all queries so far.
    pub work: u64,
    stack: Stack,
}

impl Facts {
    pub fn push(&mut self, fact: Known) {
        self.work += self.stack.push(fact);
    }

    pub fn len(&self) -> usize {
        self.stack.len()
    }

    /// Keeps the first `len` facts.
    pub fn truncate(&mut self, len: usize) {
        self.stack.truncate(len);
    }

    pub fn get(&self, fact: FactId) -> &Known {
        self.stack.get(fact)
    }

    /// Why no numbers satisfy the facts.
    pub fn refute(&mut self) -> Option<Refutation> {
        self.refute_from(None)
    }

    /// A refutation of the facts with `large + 1 <= small` as the next one.
    pub fn prove(&mut self, small: &Polynomial, large: &Polynomial) -> Option<Refutation> {
        let goal = self.len();
        self.push(Known::Bound(large.successor(), small.clone()));
        let refutation = self.refute_from(Some(goal as FactId));
        self.truncate(goal);
        refutation
    }

    /// Numbers that satisfy the facts, and small ones where that is easy.
    pub fn solve(&mut self) -> Option<Model> {
        // Earlier queries leave their numbers in the stack's model, so a copy starts from zeros.
        let mut copy = Facts::default();
        (0..self.len()).for_each(|fact| copy.push(self.get(fact as FactId).clone()));
        let model = match copy.search(None, MODEL_WORK) {
            Outcome::Satisfied(_) => copy.stack.whole_model(),
            Outcome::Refuted(_) => None,
            Outcome::Open => self.stack.whole_model(),
        };
        self.work += copy.work;
        model
    }

    fn refute_from(&mut self, goal: Option<FactId>) -> Option<Refutation> {
        match self.search(goal, REFUTATION_WORK) {
            Outcome::Refuted(tree) => Some(tree.numbered(self.len() as FactId)),
            Outcome::Satisfied(_) | Outcome::Open => None,
        }
    }

    fn search(&mut self, goal: Option<FactId>, allowance: u64) -> Outcome {
        let (outcome, work) = search::run(&self.stack, goal, allowance);
        self.work += work;
        if let Outcome::Satisfied(changes) = &outcome {
            self.stack.adopt(changes);
        }
        outcome
    }
}
