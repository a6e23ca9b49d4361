//! Candidates for the invariants of a loop. Those that a turn does not keep are dropped later.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::scheme::{Ghost, Scheme, sides};
use super::{Failure, Search, Task};
use crate::certificate::symbolic::{FactId, Goal, Node, Polynomial, TermId, Unknown};
use crate::symbolic::machine::{Kind, Peek, SAMPLES};
use crate::syntax::Operator;

/// The most numerals and outer unknowns that a hole is compared with.
const LANDMARKS: usize = 10;

type Bound = (Polynomial, Polynomial);

/// A number in a scheme: its unknown, what it was, and what it has become.
struct Counter {
    itself: Polynomial,
    old: Polynomial,
    new: Polynomial,
    /// How much it grew, if that is the same in every live sample.
    step: Option<i64>,
}

impl Search {
    /// The scheme with the bounds that hold for the newer values of its holes.
    pub(super) fn with_invariants(
        &mut self,
        mut scheme: Scheme,
        news: &[TermId],
    ) -> Option<Scheme> {
        let mark = self.machine.path.mark();
        let mut scratch = Task::new(&mut self.machine.terms, scheme.goal, 0);
        let (mut counters, mut values, mut bounds) = (Vec::new(), Vec::new(), Vec::new());
        let olds = scheme.entry.clone();
        for (place, (new, old)) in news.iter().zip(&olds).enumerate() {
            values.push(*new);
            if self.machine.is(*new, Kind::Number) && !self.machine.terms.is_lambda(*old) {
                let [a, b] = [old, new]
                    .map(|value| self.machine.path.trials.samples(&mut self.machine.terms, *value));
                scheme.holes[place] =
                    Some(std::array::from_fn(|i| [&a, &b][i % 2][i].clone()).into());
                counters.push(self.counter(scheme.base + place as Unknown, *old, *new));
            }
        }
        let numerals = self.machine.terms.numerals(&sides(scheme.goal));
        let numbers = counters.len();
        for (place, (new, old)) in news.iter().zip(&olds).enumerate() {
            let hole = self.machine.terms.make(Node::Unknown(scheme.base + place as Unknown));
            let may_answer =
                matches!(scheme.goal, Goal::Runs(_)) && self.machine.terms.is_lambda(*new);
            for argument in (0..2u8).filter(|_| may_answer) {
                let argument = self.machine.terms.number(argument);
                let [call, old, new] =
                    [hole, *old, *new].map(|f| self.machine.terms.app(f, argument));
                let mut answer =
                    |call| self.ghost_value(&mut scratch, call).map(|(value, _)| value);
                let (Some(old), Some(new)) = (answer(old), answer(new)) else { continue };
                counters.push(self.counter(scheme.base + scheme.count(), old, new));
                scheme.ghosts.push(Ghost::Answer(call));
                values.push(new);
            }
        }
        for counter in &counters[..numbers] {
            for modulus in moduli(counter, &numerals) {
                let Some((remainder, quotient)) = self.residue_class(counter, modulus) else {
                    continue;
                };
                let ghost = Polynomial::unknown(scheme.base + scheme.count());
                let whole = &(&ghost * &Polynomial::constant(modulus)) + &remainder;
                bounds.extend(equation(counter.itself.clone(), whole));
                scheme.ghosts.push(Ghost::Quotient(counter.itself.unknowns().next()?, modulus));
                values.push(self.machine.terms.poly(quotient));
                break;
            }
        }
        let outer = self.machine.terms.unknowns(&[sides(scheme.goal), olds].concat());
        let outer =
            outer.into_iter().filter(|unknown| *unknown < scheme.base).map(Polynomial::unknown);
        let numerals = numerals.into_iter().rev().take(LANDMARKS).map(Polynomial::constant);
        let landmarks: Vec<_> = numerals.chain(outer.rev().take(LANDMARKS)).collect();
        bounds.extend(candidates(&counters, &landmarks));
        let mut seen = std::collections::BTreeSet::new();
        bounds.retain(|(small, large)| {
            let [p, q] = [small, large]
                .map(|p| self.machine.terms.instantiate_number(p, scheme.base, &values));
            !small.terms().is_empty()
                && seen.insert((small.clone(), large.clone()))
                && self.machine.pay(&p, &q).is_some()
        });
        self.machine.path.reset(mark);
        scheme.bounds = bounds;
        (!scheme.bounds.is_empty() || !scheme.ghosts.is_empty()).then_some(scheme)
    }

    fn counter(&mut self, unknown: Unknown, old: TermId, new: TermId) -> Counter {
        let [a, b] = [old, new]
            .map(|value| self.machine.path.trials.samples(&mut self.machine.terms, value));
        let alive = self.machine.path.trials.alive();
        let mut steps = (0..SAMPLES)
            .filter(|sample| alive >> sample & 1 == 1)
            .map(|sample| b[sample].number()?.to_i64()?.checked_sub(a[sample].number()?.to_i64()?));
        let first = steps.next().flatten();
        let [old, new] = [old, new].map(|value| self.machine.terms.polynomial(value));
        let step = first.filter(|_| steps.all(|step| step == first));
        Counter { itself: Polynomial::unknown(unknown), old, new, step }
    }

    /// The remainder that a counter's new value is known to have, and its quotient.
    fn residue_class(
        &mut self,
        counter: &Counter,
        modulus: u64,
    ) -> Option<(Polynomial, Polynomial)> {
        let (machine, divisor) = (&mut self.machine, Polynomial::constant(modulus));
        let mut divide = |operator, p: &Polynomial| {
            machine.compute(operator, p.clone(), divisor.clone(), &mut Vec::new())
        };
        let remainders =
            [divide(Operator::Mod, &counter.old)?, divide(Operator::Mod, &counter.new)?];
        let quotient = divide(Operator::Div, &counter.new)?;
        let model = machine.solver(|facts| facts.solve())?;
        let class = Polynomial::constant(model.evaluate(&remainders[1]));
        let is_class =
            |r: &Polynomial| machine.pay(r, &class).and_then(|_| machine.pay(&class, r)).is_some();
        remainders.iter().all(is_class).then_some((class, quotient))
    }

    pub(super) fn ghost_term(&mut self, ghost: Ghost) -> TermId {
        match ghost {
            Ghost::Answer(call) => call,
            Ghost::Quotient(hole, modulus) => self.machine.operation(
                Operator::Div,
                &Polynomial::unknown(hole),
                &Polynomial::constant(modulus),
            ),
        }
    }

    /// The number that an instance of a ghost stands for. A call gets a fact that says so.
    pub(super) fn ghost_value(
        &mut self,
        task: &mut Task,
        term: TermId,
    ) -> Option<(TermId, Option<FactId>)> {
        let Peek::Value(value) = self.machine.peek(term, 0, &mut task.steps) else { return None };
        if !matches!(self.machine.terms[term], Node::App(..)) {
            return Some((value, None));
        }
        let number =
            self.machine.is(value, Kind::Number).then(|| self.machine.terms.polynomial(value))?;
        let value = self.machine.terms.poly(number);
        let mut premise = task.child(&mut self.machine.terms, Goal::Below(value, term));
        let proof = self.premise(&mut premise, |this, premise| {
            this.catch_up(premise)?;
            this.same(premise).ok_or(Failure::Open)
        });
        Some((value, Some(self.have(task, value, term, proof.ok()?))))
    }
}

/// The moduli whose classes a counter may stay in, the finest first.
fn moduli(counter: &Counter, numerals: &[BigUint]) -> Vec<u64> {
    let mut found: Vec<_> = match counter.step {
        Some(step) => vec![step.unsigned_abs()],
        None => numerals.iter().filter_map(BigUint::to_u64).take(LANDMARKS).collect(),
    };
    found.reverse();
    found.push(2);
    found.retain(|modulus| {
        *modulus > 1 && counter.step.is_none_or(|step| step.unsigned_abs() % modulus == 0)
    });
    found.dedup();
    found
}

fn equation(a: Polynomial, b: Polynomial) -> [Bound; 2] {
    [(a.clone(), b.clone()), (b, a)]
}

fn orderings(a: &Polynomial, b: &Polynomial) -> [Bound; 6] {
    let (a, b, above_a, above_b) = (|| a.clone(), || b.clone(), || a.successor(), || b.successor());
    [(a(), b()), (b(), a()), (above_a(), b()), (above_b(), a()), (a(), above_b()), (b(), above_a())]
}

fn candidates(counters: &[Counter], landmarks: &[Polynomial]) -> Vec<Bound> {
    let mut found = Vec::new();
    for (place, x) in counters.iter().enumerate() {
        found.extend(equation(x.itself.clone(), x.old.clone()));
        found.extend(landmarks.iter().flat_map(|landmark| orderings(&x.itself, landmark)));
        for y in &counters[..place] {
            found.extend(orderings(&x.itself, &y.itself));
            let steps = x.step.zip(y.step).filter(|(a, b)| *a != 0 && *b != 0);
            for (a, b) in steps.into_iter().chain([(1, 1), (1, -1)]) {
                // `b * x - a * y` stays what it was.
                let times = |n: i64, p: &Polynomial| &Polynomial::constant(n.unsigned_abs()) * p;
                let (y_now, y_then) =
                    if (a < 0) == (b < 0) { (&y.old, &y.itself) } else { (&y.itself, &y.old) };
                found.extend(equation(
                    &times(b, &x.itself) + &times(a, y_now),
                    &times(b, &x.old) + &times(a, y_then),
                ));
            }
        }
    }
    found
}
