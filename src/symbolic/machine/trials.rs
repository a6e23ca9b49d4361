//! Concrete values for the unknowns of a path. They suggest which terms are equal, and prove nothing.

use std::rc::Rc;

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::samples::{LARGE, Prints, SAMPLES, Sampler, Value, evaluate};
use crate::certificate::symbolic::{Node, Polynomial, TermId, Unknown};
use crate::limits::deep;
use crate::symbolic::arithmetic::Model;
use crate::symbolic::terms::{Terms, mix};

/// The steps that a sample may take, beyond a few for each node of its term.
const SAMPLE_FUEL: u64 = 1_500;
/// With fewer live samples than the first number, dead ones are revived up to the second.
const LIVELY: [u32; 2] = [5, 9];
/// The most nodes in the terms behind samples that are revived, and the work that this may take.
const REVIVED_SIZE: u32 = 600;
const REVIVAL_WORK: u64 = 4_000;
/// The changes that are tried for each sample.
const CHANGES: usize = 30;

pub type Samples = Rc<[Value; SAMPLES]>;

/// Where the samples of an unknown come from.
#[derive(Clone)]
pub enum Origin {
    Arbitrary,
    /// Any will do, and these are likely to satisfy the facts.
    Given(Samples),
    ValueOf(TermId),
}

#[derive(Default)]
pub struct Trials {
    columns: Vec<Column>,
    bounds: Vec<(Polynomial, Polynomial)>,
    /// The set of samples that contradict a bound.
    dead: u32,
    /// The columns before each revival, and how many bounds there were.
    earlier: Vec<(Vec<Column>, usize)>,
    serials: u64,
    sampled: FxHashMap<(TermId, u64), Samples>,
    printed: FxHashMap<(TermId, u64), Prints>,
}

#[derive(Clone)]
struct Column {
    serial: u64,
    samples: Samples,
    term: Option<TermId>,
}

#[derive(Clone, Copy)]
pub struct Mark {
    columns: usize,
    bounds: usize,
    earlier: usize,
    dead: u32,
}

impl Trials {
    pub fn mark(&self) -> Mark {
        Mark {
            columns: self.columns.len(),
            bounds: self.bounds.len(),
            earlier: self.earlier.len(),
            dead: self.dead,
        }
    }

    pub fn reset(&mut self, mark: Mark) {
        if let Some((columns, _)) = self.earlier.drain(mark.earlier..).next() {
            self.columns = columns;
        }
        self.columns.truncate(mark.columns);
        self.bounds.truncate(mark.bounds);
        self.dead = mark.dead;
    }

    /// Adds the samples of the next unknown.
    pub fn add(&mut self, terms: &mut Terms, origin: Origin) {
        let seed = mix(7, self.columns.len() as u64);
        let (samples, term) = match origin {
            Origin::Arbitrary => {
                (Rc::new(std::array::from_fn(|i| Value::Any(mix(seed, i as u64)))), None)
            }
            Origin::Given(samples) => (samples, None),
            Origin::ValueOf(term) => (self.samples(terms, term), Some(term)),
        };
        self.dead |= self.set_of(|sample| matches!(samples[sample], Value::Stuck));
        self.serials += 1;
        self.columns.push(Column { serial: self.serials, samples, term });
    }

    pub fn assume(&mut self, small: &Polynomial, large: &Polynomial) {
        self.dead |= self.set_of(|sample| self.compare(small, large, sample) != Some(true));
        self.bounds.push((small.clone(), large.clone()));
    }

    /// The set of samples that satisfy the facts.
    pub fn alive(&self) -> u32 {
        !self.dead & ((1 << SAMPLES) - 1)
    }

    /// The value of a closed term in each sample.
    pub fn samples(&mut self, terms: &mut Terms, term: TermId) -> Samples {
        let serial = self.serial(terms, term);
        if let Some(known) = self.sampled.get(&(term, serial)) {
            return known.clone();
        }
        let values = Rc::new(if let Node::Prim(operator, a, b) = terms[term] {
            let [a, b] = [a, b].map(|operand| deep(|| self.samples(terms, operand)));
            std::array::from_fn(|sample| a[sample].operate(operator, &b[sample]))
        } else {
            if terms.size(term) >= 2 * LARGE {
                let parts = terms.strict_parts(term, &|_, part| part != term);
                for part in parts.into_iter().filter(|part| *part != term) {
                    if terms.size(part) >= LARGE {
                        deep(|| self.samples(terms, part));
                    }
                }
            }
            let fuel = SAMPLE_FUEL + 20 * u64::from(terms.size(term).min(100_000));
            self.each_sample(terms, fuel, |sampler, _| sampler.run(term))
        });
        self.sampled.insert((term, serial), values.clone());
        values
    }

    pub fn prints(&mut self, terms: &mut Terms, term: TermId) -> Prints {
        let key = (term, self.serial(terms, term));
        if let Some(known) = self.printed.get(&key) {
            return *known;
        }
        let values = self.samples(terms, term);
        let prints = Prints(self.each_sample(terms, SAMPLE_FUEL, |sampler, sample| {
            sampler.probe(values[sample].clone(), sample as u64)
        }));
        *self.printed.entry(key).or_insert(prints)
    }

    /// Tells a term's unknowns from those with the same numbers on other paths.
    fn serial(&self, terms: &Terms, term: TermId) -> u64 {
        terms.scope(term).checked_sub(1).map_or(0, |newest| self.columns[newest as usize].serial)
    }

    fn each_sample<T>(
        &self,
        terms: &mut Terms,
        fuel: u64,
        run: impl Fn(&mut Sampler, usize) -> T,
    ) -> [T; SAMPLES] {
        let mut spent = 0;
        let results = std::array::from_fn(|sample| {
            let unknown = |u: Unknown| self.columns[u as usize].samples[sample].clone();
            let known = |term| {
                let key = terms.is_closed(term).then(|| (term, self.serial(terms, term)))?;
                self.sampled.get(&key).map(|samples| samples[sample].clone())
            };
            let mut sampler = Sampler { terms, unknown: &unknown, known: &known, fuel };
            let result = run(&mut sampler, sample);
            spent += fuel - sampler.fuel;
            result
        });
        terms.work += spent / 6;
        results
    }

    /// Whether some sample shows that `small <= large` does not follow from the facts.
    pub fn witnesses_excess(&self, small: &Polynomial, large: &Polynomial) -> bool {
        let mut alive = (0..SAMPLES).filter(|sample| self.dead >> sample & 1 == 0);
        alive.any(|sample| self.compare(small, large, sample) == Some(false))
    }

    fn compare(&self, small: &Polynomial, large: &Polynomial, sample: usize) -> Option<bool> {
        let unknown = |u: Unknown| self.columns[u as usize].samples[sample].clone();
        Some(evaluate(small, unknown)? <= evaluate(large, unknown)?)
    }

    fn set_of(&self, holds: impl Fn(usize) -> bool) -> u32 {
        (0..SAMPLES).filter(|sample| holds(*sample)).map(|sample| 1 << sample).sum()
    }
}

/// Reviving dead samples, which deep in a path are most of them.
impl Trials {
    pub fn needs_revival(&self, terms: &Terms) -> bool {
        let size =
            |column: &Column| column.term.map_or(1, |term| terms.size(term).min(REVIVED_SIZE));
        self.alive().count_ones() < LIVELY[0]
            && self.columns.len() <= REVIVED_SIZE as usize / 10
            && self.columns.iter().map(size).sum::<u32>() < REVIVED_SIZE
            && self.earlier.last().is_none_or(|(_, bounds)| *bounds < self.bounds.len())
    }

    /// Looks for new values near a live sample's, or else near a model's.
    pub fn revive(&mut self, terms: &mut Terms, model: Option<&Model>) {
        self.earlier.push((self.columns.clone(), self.bounds.len()));
        let mut rows: Vec<Vec<_>> = (0..SAMPLES)
            .map(|i| self.columns.iter().map(|column| column.samples[i].clone()).collect())
            .collect();
        let start = rows
            .iter()
            .enumerate()
            .find(|(sample, _)| self.alive() >> sample & 1 == 1)
            .map(|(_, row)| row.clone());
        let mut start = start.unwrap_or_else(|| {
            let number = |unknown| model?.value(unknown).to_u64().map(Value::arbitrary);
            (0..)
                .zip(&rows[0])
                .map(|(unknown, old)| number(unknown).unwrap_or_else(|| old.clone()))
                .collect()
        });
        let (mut failures, limit) = (0, terms.work + REVIVAL_WORK);
        for sample in (0..SAMPLES).rev() {
            if self.alive() >> sample & 1 == 0
                && self.alive().count_ones() < LIVELY[1]
                && failures < 2
                && terms.work < limit
            {
                let is_live = self.wander(terms, &mut start, mix(self.serials, sample as u64));
                failures += u32::from(!is_live);
                if is_live {
                    rows[sample].clone_from(&start);
                    self.dead &= !(1 << sample);
                }
            }
        }
        for (unknown, column) in self.columns.iter_mut().enumerate() {
            self.serials += 1;
            column.serial = self.serials;
            column.samples = Rc::new(std::array::from_fn(|sample| rows[sample][unknown].clone()));
        }
    }

    /// Changes the free values of a row at random, and keeps each change that breaks no more
    /// bounds. Tells whether the row ends up breaking none.
    fn wander(&self, terms: &mut Terms, row: &mut Vec<Value>, seed: u64) -> bool {
        let free: Vec<_> =
            (0..row.len()).filter(|unknown| self.columns[*unknown].term.is_none()).collect();
        let mut broken = self.complete(terms, row);
        for round in (0..CHANGES).filter(|_| !free.is_empty()) {
            if broken == 0 && round >= free.len() {
                break;
            }
            let mut next = row.clone();
            next[free[round % free.len()]] = Value::Any(mix(seed, round as u64));
            let now = self.complete(terms, &mut next);
            if now <= broken {
                (*row, broken) = (next, now);
            }
        }
        broken == 0
    }

    /// Computes the values of a row that are not free, and counts what that breaks.
    fn complete(&self, terms: &mut Terms, row: &mut [Value]) -> usize {
        for (place, column) in self.columns.iter().enumerate() {
            let Some(term) = column.term else { continue };
            let unknown = |unknown: Unknown| row[unknown as usize].clone();
            let mut sampler =
                Sampler { terms, unknown: &unknown, known: &|_| None, fuel: SAMPLE_FUEL };
            let (value, spent) = (sampler.run(term), SAMPLE_FUEL - sampler.fuel);
            row[place] = value;
            terms.work += 1 + spent / 6;
        }
        let number = |p: &Polynomial| evaluate(p, |unknown| row[unknown as usize].clone());
        let is_broken = |(small, large): &&(Polynomial, Polynomial)| {
            number(small).zip(number(large)).is_none_or(|(small, large)| small > large)
        };
        let stuck = row.iter().filter(|value| matches!(value, Value::Stuck)).count();
        stuck + self.bounds.iter().filter(is_broken).count()
    }
}
