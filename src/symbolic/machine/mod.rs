//! A symbolic machine: the state of the calculus along one path, and what can be asked of it.

mod evaluate;
mod focus;
mod matching;
mod path;
mod peek;
mod recursion;
mod samples;
mod trials;

pub use evaluate::Test;
pub use focus::Focus;
pub use matching::Generalizer;
pub use path::{Kind, Mark, Path};
pub use peek::Peek;
pub use samples::{Prints, SAMPLES, Sampler, Value};
pub use trials::{Origin, Samples};

use super::arithmetic::Facts;
use super::terms::Terms;
use crate::certificate::symbolic::{Node, Polynomial, Refutation, TermId};

/// The terms of one search, and the path that it is on.
#[derive(Default)]
pub struct Machine {
    pub terms: Terms,
    pub path: Path,
    /// The search stops when this much work is done.
    pub limit: u64,
    recursion: recursion::Recursion,
}

impl Machine {
    /// Why `small` is at most `large` on this path.
    pub fn pay(&mut self, small: &Polynomial, large: &Polynomial) -> Option<Refutation> {
        if self.path.trials.witnesses_excess(small, large) {
            return None;
        }
        self.solver(|facts| facts.prove(small, large))
    }

    /// Asks the arithmetic solver, if there is work left, and counts its work.
    pub fn solver<T>(&mut self, ask: impl FnOnce(&mut Facts) -> Option<T>) -> Option<T> {
        if self.terms.work >= self.limit {
            return None;
        }
        let before = self.path.arithmetic.work;
        let answer = ask(&mut self.path.arithmetic);
        self.terms.work += 1 + (self.path.arithmetic.work - before) / 2;
        answer
    }

    /// Sees to it that enough samples satisfy the facts, if that is easy.
    pub fn enliven(&mut self) {
        if self.path.trials.needs_revival(&self.terms) {
            let model =
                (self.path.trials.alive() == 0).then(|| self.solver(Facts::solve)).flatten();
            self.path.trials.revive(&mut self.terms, model.as_ref());
        }
    }

    /// A new unknown with arbitrary samples, as a value.
    pub fn fresh_value(&mut self) -> TermId {
        let unknown = self.path.fresh(&mut self.terms, Origin::Arbitrary);
        self.terms.make(Node::Unknown(unknown))
    }

    /// Runs `body`, and forgets what it added to the path.
    pub fn aside<T>(&mut self, body: impl FnOnce(&mut Machine) -> T) -> T {
        let mark = self.path.mark();
        let result = body(self);
        self.path.reset(mark);
        result
    }
}
