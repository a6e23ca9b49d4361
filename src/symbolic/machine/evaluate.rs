//! The steps of symbolic evaluation, as the calculus takes them.

use num_traits::Zero;

use super::{Focus, Kind, Machine, Origin, Prints};
use crate::certificate::symbolic::{FactId, Node, Polynomial, Refutation, Side, Step, TermId};
use crate::syntax::{Number, Operator};

/// The heaviest polynomial that evaluation goes on with.
const WEIGHT: u64 = 20_000;

/// What the facts say of the test of an `if`.
pub enum Test {
    /// It is a numeral, which is or is not true.
    Constant,
    Decided {
        taken: bool,
        debt: Refutation,
    },
    Open(Polynomial),
}

impl Machine {
    /// The values that a redex needs to be of some kind.
    pub fn demands(&self, redex: TermId) -> Vec<(TermId, Kind)> {
        match self.terms[redex] {
            Node::App(function, _) => vec![(function, Kind::Function)],
            Node::Prim(_, a, b) => vec![(a, Kind::Number), (b, Kind::Number)],
            Node::If(test, ..) => vec![(test, Kind::Number)],
            _ => Vec::new(),
        }
    }

    pub fn is(&self, value: TermId, kind: Kind) -> bool {
        self.path.is(&self.terms, value, kind)
    }

    pub fn is_stuck(&self, redex: TermId) -> bool {
        self.demands(redex).into_iter().any(|(value, kind)| {
            self.is(value, if kind == Kind::Number { Kind::Function } else { Kind::Number })
        })
    }

    pub fn is_safe(&self, redex: TermId) -> bool {
        self.demands(redex).into_iter().all(|(value, kind)| self.is(value, kind))
    }

    /// Assumes that the redex is not stuck.
    pub fn force(&mut self, redex: TermId) {
        for (value, kind) in self.demands(redex) {
            if let Node::Unknown(unknown) = self.terms[value] {
                self.path.learn(unknown, kind);
            }
        }
    }

    /// What a redex becomes with no new unknown and no argument, if anything.
    pub fn simplify(&mut self, redex: TermId) -> Option<TermId> {
        match self.terms[redex] {
            Node::App(function, argument) => match self.terms[function] {
                Node::Lam(_, body) => Some(self.terms.substitute(body, argument)),
                _ => None,
            },
            Node::Prim(operator, a, b) => match (&self.terms[a], &self.terms[b]) {
                (Node::Poly(a), Node::Poly(b)) => {
                    fold(operator, a, b).map(|p| self.terms.make(Node::Poly(p)))
                }
                _ => None,
            },
            Node::If(test, yes, no) => match &self.terms[test] {
                Node::Poly(p) => p.as_constant().map(|n| if n.is_zero() { no } else { yes }),
                _ => None,
            },
            _ => None,
        }
    }

    /// What [`Step::Run`] makes of a safe redex, unless a number would grow too large.
    pub fn contract(&mut self, redex: TermId) -> Option<TermId> {
        let Node::Prim(operator, a, b) = self.terms[redex] else { return self.simplify(redex) };
        let result = self.define(operator, self.terms.polynomial(a), self.terms.polynomial(b))?;
        Some(self.terms.make(Node::Poly(result)))
    }

    /// The result of an operator, which is a new unknown unless it is a polynomial.
    pub fn define(
        &mut self,
        operator: Operator,
        a: Polynomial,
        b: Polynomial,
    ) -> Option<Polynomial> {
        if is_polynomial(operator, &a, &b) {
            return fold(operator, &a, &b);
        }
        let multiple = match operator {
            Operator::Mod => Some(&b * &self.define(Operator::Div, a.clone(), b.clone())?),
            _ => None,
        };
        let redex = self.operation(operator, &a, &b);

        let result = Polynomial::unknown(self.path.fresh(&mut self.terms, Origin::ValueOf(redex)));
        let value = self.terms.make(Node::Poly(result.clone()));
        self.record(redex, redex, value);
        if let Some(multiple) = multiple {
            let whole = &multiple + &result;
            self.path.assume(whole.clone(), a.clone());
            self.path.assume(a, whole);
        }
        Some(result)
    }

    pub fn operation(&mut self, operator: Operator, a: &Polynomial, b: &Polynomial) -> TermId {
        let [a, b] = [a, b].map(|p| self.terms.make(Node::Poly(p.clone())));
        self.terms.make(Node::Prim(operator, a, b))
    }

    /// The result of an operator. If no fact has it yet, a step that defines it is added.
    pub fn compute(
        &mut self,
        operator: Operator,
        left: Polynomial,
        right: Polynomial,
        steps: &mut Vec<Step>,
    ) -> Option<Polynomial> {
        if is_polynomial(operator, &left, &right) {
            return fold(operator, &left, &right);
        }
        let redex = self.operation(operator, &left, &right);
        if let Some((_, value, _)) = self.recall(Side::Right, redex) {
            return Some(self.terms.polynomial(value));
        }
        steps.push(Step::Define { operator, left: left.clone(), right: right.clone() });
        self.define(operator, left, right)
    }

    /// Whether a fact says that `term` has this number on the right.
    pub fn has_result(&self, term: TermId, number: TermId) -> bool {
        let facts = self.path.facts_of_shape(self.terms.shape(term)).iter();
        let mut calls = facts.filter_map(|fact| self.path.call(*fact, Side::Right));
        calls.any(|(own, value)| {
            own == term && self.terms.polynomial(value) == self.terms.polynomial(number)
        })
    }

    pub fn record(&mut self, left: TermId, right: TermId, value: TermId) {
        self.path.record(&self.terms, [left, right], value);
    }

    /// Gives the value of `left`, which `right` has too, a new unknown.
    pub fn name(&mut self, left: TermId, right: TermId) -> TermId {
        let unknown = self.path.fresh(&mut self.terms, Origin::ValueOf(left));
        let value = self.terms.make(Node::Unknown(unknown));
        self.record(left, right, value);
        value
    }

    pub fn prints(&mut self, term: TermId) -> Prints {
        self.path.trials.prints(&mut self.terms, term)
    }

    /// A fact that has this redex on this side, with its value and the debts of the match.
    pub fn recall(
        &mut self,
        side: Side,
        redex: TermId,
    ) -> Option<(FactId, TermId, Vec<Refutation>)> {
        if let Node::Prim(operator, a, b) = self.terms[redex]
            && is_polynomial(operator, &self.terms.polynomial(a), &self.terms.polynomial(b))
        {
            return None;
        }
        let shape = self.terms.shape(redex);
        let path = &self.path;
        let calls =
            path.facts_of_shape(shape).iter().filter_map(|i| Some((*i, path.call(*i, side)?)));
        if let Some((fact, (_, value))) = calls.clone().find(|(_, (call, _))| *call == redex) {
            return Some((fact, value, Vec::new()));
        }
        let mut calls: Vec<_> = calls.collect();
        if calls.len() > 2 {
            let prints = self.prints(redex);
            self.terms.work += calls.len() as u64 / 8;
            calls.retain(|(_, (_, value))| {
                self.prints(*value).conflicts(&prints) & self.path.trials.alive() == 0
            });
        }
        calls
            .into_iter()
            .find_map(|(fact, (call, value))| Some((fact, value, self.same(redex, call)?)))
    }

    pub fn test(&mut self, test: TermId) -> Test {
        let p = self.terms.polynomial(test);
        if matches!(self.terms[test], Node::Poly(_)) && p.as_constant().is_some() {
            Test::Constant
        } else if let Some(debt) = self.pay(&Polynomial::constant(1u8), &p) {
            Test::Decided { taken: true, debt }
        } else if let Some(debt) = self.pay(&p, &Polynomial::default()) {
            Test::Decided { taken: false, debt }
        } else {
            Test::Open(p)
        }
    }

    /// Takes the next step of a safe redex if the facts settle it, and tells which step that is.
    pub fn advance(&mut self, side: Side, focus: &mut Focus) -> Option<Step> {
        let redex = focus.term;
        let run = Step::Run { side, count: 1 };
        let (step, result) = match self.terms[redex] {
            Node::App(function, _) if matches!(self.terms[function], Node::Lam(..)) => {
                (run, self.contract(redex)?)
            }
            Node::If(test, yes, no) => match self.test(test) {
                Test::Constant => (run, self.contract(redex)?),
                Test::Decided { taken, debt } => {
                    (Step::Branch { side, taken, debt }, if taken { yes } else { no })
                }
                Test::Open(_) => return None,
            },
            _ => match self.recall(side, redex) {
                Some((fact, value, debts)) => (Step::Recall { side, depth: 0, fact, debts }, value),
                None => (run, self.contract(redex)?),
            },
        };
        focus.replace(&mut self.terms, 0, result);
        Some(step)
    }
}

fn is_polynomial(operator: Operator, a: &Polynomial, b: &Polynomial) -> bool {
    matches!(operator, Operator::Add | Operator::Mul)
        || a.as_constant().is_some() && b.as_constant().is_some()
}

fn fold(operator: Operator, a: &Polynomial, b: &Polynomial) -> Option<Polynomial> {
    match operator {
        Operator::Add => Some(a + b),
        Operator::Mul => (a.weight().saturating_mul(b.weight()) <= WEIGHT).then(|| a * b),
        _ => {
            let [a, b] = [a.as_constant()?, b.as_constant()?].map(Number::from);
            Some(Polynomial::constant(operator.apply(&a, &b).ok()?.big().into_owned()))
        }
    }
}
