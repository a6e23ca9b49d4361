//! Running terms on concrete values, and what can be seen of the results.

use std::rc::Rc;

use num_traits::ToPrimitive;

use crate::certificate::symbolic::{Node, Polynomial, TermId, Unknown};
use crate::limits::deep;
use crate::symbolic::terms::{Terms, mix};
use crate::syntax::Operator;

/// How many values each unknown has.
pub const SAMPLES: usize = 16;

/// The size from which a closed term is sampled once, and not again as a part of others.
pub const LARGE: u32 = 100;

/// The outcome of a concrete run.
#[derive(Clone)]
pub enum Value {
    Number(u64),
    /// A small number and an arbitrary function at once, since an unknown may be used as either.
    Any(u64),
    Closure(TermId, Environment),
    Stuck,
    /// The run was too long, or a number too large.
    Unsure,
}

type Environment = Option<Rc<Binding>>;

pub struct Binding(Value, Environment);

/// What can be seen of a term's value in each sample.
#[derive(Clone, Copy)]
pub struct Prints(pub [u64; SAMPLES]);

const UNSURE: u64 = u64::MAX;
const STUCK: u64 = u64::MAX - 1;
const FUNCTION: u64 = u64::MAX - 2;

impl Value {
    /// A value that is this number, and if it is small, an arbitrary function too.
    pub fn arbitrary(n: u64) -> Value {
        (0..11).map(Value::Any).find(|value| value.number() == Some(n)).unwrap_or(Value::Number(n))
    }

    pub fn number(&self) -> Option<u64> {
        match self {
            Value::Number(n) => Some(*n),
            Value::Any(seed) => Some([0, 0, 1, 1, 2, 2, 3, 3, 4, 5, 7][(seed % 11) as usize]),
            Value::Closure(..) | Value::Stuck | Value::Unsure => None,
        }
    }

    pub fn print(&self) -> u64 {
        self.number().unwrap_or(match self {
            Value::Closure(..) => FUNCTION,
            Value::Stuck => STUCK,
            _ => UNSURE,
        })
    }

    pub fn operate(&self, operator: Operator, other: &Value) -> Value {
        match (self.number(), other.number()) {
            (Some(a), Some(b)) => apply(operator, a, b).map_or(Value::Unsure, Value::Number),
            _ if matches!(self, Value::Unsure) || matches!(other, Value::Unsure) => Value::Unsure,
            _ => Value::Stuck,
        }
    }

    /// Whether the run came to a value.
    pub fn exists(&self) -> bool {
        !matches!(self, Value::Stuck | Value::Unsure)
    }
}

impl Prints {
    /// The set of samples in which a value here is not that of `right`.
    pub fn conflicts(&self, right: &Prints) -> u32 {
        let differ = |(a, b): (&u64, &u64)| a != b && *a < STUCK && *b != UNSURE;
        self.0.iter().zip(&right.0).rfold(0, |set, pair| set << 1 | u32::from(differ(pair)))
    }

    /// The set of samples that came to a value.
    pub fn values(&self) -> u32 {
        self.0.iter().rfold(0, |set, print| set << 1 | u32::from(*print < STUCK))
    }
}

/// An evaluator for one choice of the unknowns.
pub struct Sampler<'a> {
    pub terms: &'a Terms,
    pub unknown: &'a dyn Fn(Unknown) -> Value,
    /// The values of some large closed terms.
    pub known: &'a dyn Fn(TermId) -> Option<Value>,
    pub fuel: u64,
}

impl Sampler<'_> {
    pub fn run(&mut self, term: TermId) -> Value {
        self.evaluate(term, None).unwrap_or_else(|failure| failure)
    }

    /// A value's print. That of a function is a print of what it gives for some arguments.
    pub fn probe(&mut self, mut value: Value, seed: u64) -> u64 {
        let Value::Closure(..) = value else { return value.print() };
        for argument in 0..4 {
            let Value::Closure(body, outer) = value else { break };
            let inner = Rc::new(Binding(Value::Any(mix(seed, argument)), outer));
            value = self.evaluate(body, Some(inner)).unwrap_or_else(|failure| failure);
        }
        match value {
            Value::Unsure => UNSURE,
            value => value.print().min(FUNCTION),
        }
    }

    fn number(&mut self, term: TermId, environment: &Environment) -> Result<u64, Value> {
        deep(|| self.evaluate(term, environment.clone()))?.number().ok_or(Value::Stuck)
    }

    fn evaluate(&mut self, mut term: TermId, mut environment: Environment) -> Result<Value, Value> {
        loop {
            self.fuel = self.fuel.checked_sub(1).ok_or(Value::Unsure)?;
            let value = match &self.terms[term] {
                _ if self.terms.size(term) >= LARGE
                    && let Some(value) = (self.known)(term) =>
                {
                    value
                }
                Node::Var(index) => {
                    let mut bindings =
                        std::iter::successors(environment.as_deref(), |outer| outer.1.as_deref());
                    bindings.nth(*index as usize).expect("terms are closed").0.clone()
                }
                Node::Lam(_, body) => Value::Closure(*body, environment),
                Node::Unknown(unknown) => (self.unknown)(*unknown),
                Node::Poly(p) => evaluate(p, self.unknown).map_or(Value::Unsure, Value::Number),
                Node::Prim(operator, a, b) => {
                    let (a, b) = (self.number(*a, &environment)?, self.number(*b, &environment)?);
                    apply(*operator, a, b).map_or(Value::Unsure, Value::Number)
                }
                Node::If(test, yes, no) => {
                    term = if self.number(*test, &environment)? == 0 { *no } else { *yes };
                    continue;
                }
                Node::App(function, argument) => {
                    let function = deep(|| self.evaluate(*function, environment.clone()))?;
                    let argument = deep(|| self.evaluate(*argument, environment))?;
                    match function {
                        Value::Closure(body, outer) => {
                            (term, environment) = (body, Some(Rc::new(Binding(argument, outer))));
                            continue;
                        }
                        Value::Any(seed) => Value::Any(mix(seed, argument.print())),
                        _ => Value::Stuck,
                    }
                }
            };
            return if value.exists() { Ok(value) } else { Err(value) };
        }
    }
}

impl Drop for Binding {
    fn drop(&mut self) {
        if self.1.is_some() {
            let inner = (std::mem::replace(&mut self.0, Value::Stuck), self.1.take());
            deep(|| drop(inner));
        }
    }
}

/// The polynomial's number, in which a function counts as 0.
pub fn evaluate(p: &Polynomial, value: impl Fn(Unknown) -> Value) -> Option<u64> {
    let sum = p.terms().iter().try_fold(0u64, |sum, (coefficient, monomial)| {
        let product = monomial.iter().try_fold(coefficient.to_u64()?, |product, unknown| {
            product.checked_mul(match value(*unknown) {
                Value::Closure(..) => 0,
                value => value.number()?,
            })
        });
        sum.checked_add(product?)
    });
    sum.filter(|n| *n < FUNCTION)
}

fn apply(operator: Operator, a: u64, b: u64) -> Option<u64> {
    operator.apply(&a.into(), &b.into()).ok()?.small().filter(|n| *n < FUNCTION)
}
