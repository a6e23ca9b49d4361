//! Looking ahead in a term, as if each value had the kind that it needs.

use super::{Focus, Machine, Test};
use crate::certificate::symbolic::{Node, Polynomial, Side, Step, TermId};

const STEPS: u32 = 5_000;

/// Where a look ahead ends.
pub enum Peek {
    Value(TermId),
    /// At an `if` whose test, this number, the facts leave open.
    Open(Polynomial),
    /// At a recursive call.
    Call(TermId),
    /// Just after an `if`, or a call that the facts answer.
    Branched,
    /// At an unknown call, or at a step that goes wrong.
    Blocked,
}

impl Machine {
    /// Evaluates through `calls` recursive calls. Adds the steps that name operators' results.
    pub fn peek(&mut self, term: TermId, calls: u32, steps: &mut Vec<Step>) -> Peek {
        self.look(term, calls, false, steps)
    }

    /// Evaluates a recursive call up to its first test, and leaves no trace on the path.
    pub fn glance(&mut self, call: TermId) -> Peek {
        self.aside(|this| this.look(call, 1, true, &mut Vec::new()))
    }

    /// Whether the facts settle how a recursive call begins.
    pub fn is_decided(&mut self, call: TermId) -> bool {
        match self.glance(call) {
            Peek::Value(_) | Peek::Branched => true,
            Peek::Call(next) => self.terms.shape(next) == self.terms.shape(call),
            Peek::Open(_) | Peek::Blocked => false,
        }
    }

    /// Whether an unknown call inside a recursive one depends on that one's own argument.
    fn is_news(&mut self, inner: TermId, call: TermId) -> bool {
        let Node::App(_, argument) = self.terms[call] else { return false };
        self.terms.scope(argument) > 0 && self.terms[inner].children().any(|part| part == argument)
    }

    fn look(&mut self, term: TermId, mut calls: u32, brief: bool, steps: &mut Vec<Step>) -> Peek {
        let mut focus = Focus::new(&mut self.terms, term);
        for _ in 0..STEPS {
            let redex = focus.term;
            let next = match self.terms[redex].clone() {
                _ if self.terms.is_value(redex) => return Peek::Value(redex),
                _ if self.is_stuck(redex) => None,
                Node::Prim(operator, a, b) => {
                    let (a, b) = (self.terms.polynomial(a), self.terms.polynomial(b));
                    self.compute(operator, a, b, steps).map(|p| self.terms.poly(p))
                }
                Node::If(test, yes, no) => match self.test(test) {
                    Test::Open(p) => return Peek::Open(p),
                    _ if brief => return Peek::Branched,
                    Test::Constant => self.simplify(redex),
                    Test::Decided { taken, .. } => Some(if taken { yes } else { no }),
                },
                _ if self.is_recursive_call(redex) => {
                    let Some(left) = calls.checked_sub(1) else { return Peek::Call(redex) };
                    calls = left;
                    self.simplify(redex)
                }
                Node::App(function, _) if self.terms.is_lambda(function) => self.simplify(redex),
                _ => match self.recall(Side::Right, redex) {
                    Some(_) if brief && self.is_news(redex, term) => return Peek::Branched,
                    found => found.map(|(_, value, _)| value),
                },
            };
            let Some(next) = next else { break };
            focus.replace(&mut self.terms, 0, next);
        }
        Peek::Blocked
    }
}
