//! Telling the calls of recursive functions from those that can simply be unfolded.
//!
//! Whatever the fixed-point combinator, it applies some function to itself. The function that this
//! returns is recursive, and so is each that it returns in turn while it collects its arguments.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Focus, Kind, Machine, Sampler, Value};
use crate::certificate::symbolic::{Node, TermId};

/// The most steps of a call that only collects an argument.
const COLLECTING: u32 = 100;

#[derive(Default)]
pub struct Recursion {
    /// The shapes of recursive functions.
    recursive: FxHashSet<u64>,
    /// Whether each call that was tried does more than collect an argument.
    tried: FxHashMap<TermId, bool>,
}

impl Machine {
    /// Whether this redex calls a recursive function with its last argument.
    pub fn is_recursive_call(&mut self, redex: TermId) -> bool {
        let Node::App(function, argument) = self.terms[redex] else { return false };
        if !self.terms.is_lambda(function) || !self.terms.may_loop(function) {
            return false;
        }
        if function != argument && !self.recursion.recursive.contains(&self.terms.shape(function)) {
            return false;
        }
        if let Some(known) = self.recursion.tried.get(&redex) {
            return *known;
        }
        let returned = self.returned_function(redex);
        self.recursion.recursive.extend(returned.map(|function| self.terms.shape(function)));
        self.recursion.tried.insert(redex, returned.is_none());
        returned.is_none()
    }

    /// The lambda that a term soon comes to with no test on the way.
    fn returned_function(&mut self, term: TermId) -> Option<TermId> {
        let mut focus = Focus::new(&mut self.terms, term);
        for _ in 0..COLLECTING {
            if matches!(self.terms[focus.term], Node::If(..) | Node::Lam(..)) {
                break;
            }
            let next = self.simplify(focus.term)?;
            focus.replace(&mut self.terms, 0, next);
        }
        self.terms.is_lambda(focus.term).then_some(focus.term)
    }

    /// Whether a term with no unknowns comes to a value within the fuel.
    pub fn ends_within(&mut self, term: TermId, fuel: u64) -> bool {
        if self.terms.scope(term) > 0 {
            return false;
        }
        let mut sampler =
            Sampler { terms: &self.terms, unknown: &|_| Value::Unsure, known: &|_| None, fuel };
        let ends = sampler.run(term).exists();
        self.terms.work += (fuel - sampler.fuel) / 6;
        ends
    }

    /// The unknown that a call first needs as a number, unless something else comes first.
    pub fn first_demand(&mut self, call: TermId) -> Option<TermId> {
        let body = self.simplify(call)?;
        let redex = self.normalize(body).term;
        let is_new = |(value, kind): &(TermId, Kind)| {
            *kind == Kind::Number && !self.is(*value, Kind::Number)
        };
        self.demands(redex)
            .into_iter()
            .find(is_new)
            .filter(|_| !self.is_stuck(redex))
            .map(|(value, _)| value)
    }

    /// The term after the steps that need no facts, up to its first recursive call.
    pub fn normalize(&mut self, term: TermId) -> Focus {
        let mut focus = Focus::new(&mut self.terms, term);
        for _ in 0..10 * COLLECTING {
            if self.is_recursive_call(focus.term) {
                break;
            }
            let Some(next) = self.simplify(focus.term) else { break };
            focus.replace(&mut self.terms, 0, next);
        }
        focus
    }
}
