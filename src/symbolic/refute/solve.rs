//! Inputs that keep a run to its path up to one comparison, and give that one another answer.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigUint;

use super::trace::{Comparison, Formula, FormulaId, Trace, cost};
use crate::certificate::symbolic::{Polynomial, Unknown};
use crate::symbolic::arithmetic::{Facts, Known};
use crate::syntax::{Number, Operator};

/// How many inputs are each tried alone.
const INPUTS: usize = 4;
/// The largest number that is computed, in words.
const WORDS: u32 = 256;
/// The most formulas, and the heaviest polynomial, that the arithmetic solver is given.
const FORMULAS: usize = 200;
const WEIGHT: u64 = 200;

pub struct Problem<'a> {
    trace: &'a Trace,
    numbers: &'a [Number],
    /// The comparison, with the answer that is wanted.
    goal: Comparison,
    /// The earlier ones that share inputs with it, however indirectly.
    path: Vec<Comparison>,
    pub work: u64,
}

impl<'a> Problem<'a> {
    pub fn new(trace: &'a Trace, numbers: &'a [Number], index: usize, wanted: Ordering) -> Self {
        let operator = match wanted {
            Ordering::Less => Operator::Lt,
            Ordering::Equal => Operator::Eq,
            Ordering::Greater => Operator::Gt,
        };
        let goal = Comparison { found: wanted, path: Some(operator), ..trace.comparisons[index] };
        let earlier = || trace.comparisons.iter().take(index).filter(|it| it.path.is_some());
        let (mut inputs, mut known) = (trace.inputs(&goal), 0);
        while inputs != known {
            known = inputs;
            for other in earlier().map(|it| trace.inputs(it)) {
                inputs |= if other & inputs == 0 { 0 } else { other };
            }
        }
        let path = earlier().filter(|it| trace.inputs(it) & inputs != 0).copied().collect();
        Problem { trace, numbers, goal, path, work: 10 + index as u64 / 4 }
    }

    /// Inputs that reach the goal by a change to one of them, and whether they keep to the path.
    pub fn by_one_input(&mut self) -> Option<(Vec<Number>, bool)> {
        let (needed, all) = (self.formulas(&[self.goal]), self.formulas(&self.path.clone()));
        let input = |id: &FormulaId| match self.trace.formula(*id) {
            Formula::Input(index) => Some(*index),
            _ => None,
        };
        let mut astray = None;
        for index in Vec::from_iter(needed.iter().rev().filter_map(input).take(INPUTS)) {
            let mut numbers = self.numbers.to_vec();
            for candidate in self.candidates(&needed, &mut numbers, index) {
                numbers[index] = candidate.into();
                if self.answer(&needed, &numbers) != Some(self.goal.found) {
                    continue;
                } else if self.keeps_to_path(&all, &numbers) {
                    return Some((numbers, true));
                }
                astray.get_or_insert_with(|| (numbers.clone(), false));
            }
        }
        astray
    }

    /// Values of an input near its present one, and near where the goal's answer changes.
    fn candidates(
        &mut self,
        needed: &[FormulaId],
        numbers: &mut [Number],
        index: usize,
    ) -> Vec<BigUint> {
        let present = numbers[index].big().into_owned();
        let wanted = self.goal.found;
        let mut answer = |n: &BigUint| {
            numbers[index] = n.clone().into();
            self.answer(needed, numbers)
        };
        let (mut low, mut found) = (BigUint::ZERO, vec![&present + 1u8, BigUint::ZERO]);
        let start = answer(&low);
        let passed = |it| it != start && (it != Some(Ordering::Equal) || it == Some(wanted));
        let mut ladder = (0..9).map(|rung| (BigUint::from(1u8) << (1 << rung)) + 1u8);
        if let Some(mut high) = ladder.find(|n| passed(answer(n))) {
            while &low + 1u8 < high {
                let middle: BigUint = (&low + &high) >> 1;
                if passed(answer(&middle)) { high = middle } else { low = middle }
            }
            found.extend([high.clone(), low, high + 1u8]);
        }
        found
    }

    fn answer(&mut self, needed: &[FormulaId], numbers: &[Number]) -> Option<Ordering> {
        let values = self.evaluate(needed, numbers)?;
        Some(values[&self.goal.left].cmp(&values[&self.goal.right]))
    }

    fn keeps_to_path(&mut self, needed: &[FormulaId], numbers: &[Number]) -> bool {
        self.evaluate(needed, numbers).is_some_and(|values| {
            self.path.iter().all(|it| {
                let truth = it.path.map(|op| op.apply(&values[&it.left], &values[&it.right]));
                truth != Some(Ok(0.into()))
            })
        })
    }

    fn evaluate(
        &mut self,
        needed: &[FormulaId],
        numbers: &[Number],
    ) -> Option<BTreeMap<FormulaId, Number>> {
        let mut values = BTreeMap::<FormulaId, Number>::new();
        for id in needed {
            self.work += 1;
            let value = match self.trace.formula(*id) {
                Formula::Input(index) => numbers[*index].clone(),
                Formula::Constant(n) => n.clone(),
                Formula::Operation(op, a, b) => {
                    self.work += cost(*op, &values[a], &values[b]);
                    op.apply(&values[a], &values[b]).ok().filter(|n| n.nodes() <= WORDS)?
                }
            };
            values.insert(*id, value);
        }
        Some(values)
    }

    /// The formulas in some comparisons, operands first.
    fn formulas(&mut self, comparisons: &[Comparison]) -> Vec<FormulaId> {
        let mut pending = Vec::from_iter(comparisons.iter().flat_map(|it| [it.left, it.right]));
        let mut found = BTreeSet::new();
        while let Some(id) = pending.pop() {
            self.work += 1;
            if let (true, Formula::Operation(_, a, b)) = (found.insert(id), self.trace.formula(id))
            {
                pending.extend([a, b]);
            }
        }
        found.into_iter().collect()
    }

    /// Inputs from the arithmetic solver, which takes `facts` empty. Formula `i` is its unknown `i`.
    pub fn by_arithmetic(&mut self, facts: &mut Facts) -> Option<Vec<Number>> {
        let comparisons = [&self.path[..], &[self.goal]].concat();
        let needed = Some(self.formulas(&comparisons)).filter(|it| it.len() <= FORMULAS)?;
        let mut meaning = BTreeMap::<FormulaId, Polynomial>::new();
        for id in &needed {
            let itself = Polynomial::unknown(*id as Unknown);
            let polynomial = match *self.trace.formula(*id) {
                Formula::Input(_) => itself,
                Formula::Constant(ref n) => Polynomial::constant(n.big().into_owned()),
                Formula::Operation(op, a, b) => {
                    let quotient = Polynomial::unknown((needed[needed.len() - 1] + id) as Unknown);
                    operate(op, [&meaning[&a], &meaning[&b]], itself, quotient, facts)
                }
            };
            meaning.insert(*id, Some(polynomial).filter(|it| it.weight() <= WEIGHT)?);
        }
        for Comparison { left, right, path, .. } in &comparisons {
            state((*path)?, &meaning[left], &meaning[right], facts);
        }
        let (model, mut numbers) = (facts.solve()?, self.numbers.to_vec());
        for id in needed {
            if let Formula::Input(index) = self.trace.formula(id) {
                numbers[*index] = model.value(id as Unknown).into();
            }
        }
        Some(numbers)
    }
}

/// An operator's result. It is the unknown `value`, unless it is a polynomial in the operands.
fn operate(
    operator: Operator,
    [p, q]: [&Polynomial; 2],
    value: Polynomial,
    quotient: Polynomial,
    facts: &mut Facts,
) -> Polynomial {
    let result =
        |operator, value| Known::Result { operator, left: p.clone(), right: q.clone(), value };
    match operator {
        Operator::Add => return p + q,
        Operator::Mul => return p * q,
        Operator::Mod => {
            state(Operator::Eq, &(&(q * &quotient) + &value), p, facts);
            facts.push(result(Operator::Div, quotient));
        }
        _ => {}
    }
    facts.push(result(operator, value.clone()));
    value
}

/// Adds that a comparison is true.
fn state(operator: Operator, p: &Polynomial, q: &Polynomial, facts: &mut Facts) {
    let (left, right) = (p.clone(), q.clone());
    match operator {
        Operator::Le => facts.push(Known::Bound(left, right)),
        Operator::Lt => facts.push(Known::Bound(left.successor(), right)),
        Operator::Ge => state(Operator::Le, q, p, facts),
        Operator::Gt => state(Operator::Lt, q, p, facts),
        Operator::Eq => {
            [Operator::Le, Operator::Ge].into_iter().for_each(|op| state(op, p, q, facts))
        }
        _ => facts.push(Known::Result { operator, left, right, value: Polynomial::constant(1u8) }),
    }
}
