//! What is known on the way to a goal. It grows and shrinks like a stack.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::samples::{LARGE, Prints, SAMPLES, Sampler, Value};
use crate::certificate::symbolic::{Fact, FactId, Node, Polynomial, Side, TermId, Unknown};
use crate::limits::deep;
use crate::symbolic::arithmetic::{Facts, Known};
use crate::symbolic::terms::{Terms, mix};

/// The steps that a sample may take, beyond a few for each node of its term.
const SAMPLE_FUEL: u64 = 1_500;

pub type Samples = Rc<[Value; SAMPLES]>;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Number,
    Function,
}

#[derive(Default)]
pub struct Path {
    pub arithmetic: Facts,
    unknowns: Vec<Entry>,
    learned: Vec<(Unknown, Kind)>,
    facts: Vec<Stored>,
    by_shape: FxHashMap<u64, Vec<FactId>>,
    /// The set of samples that contradict a fact.
    dead: u32,
    /// The facts before this one have their right term on both sides.
    mirrored: FactId,
    /// Facts whose right terms are being evaluated afresh.
    hidden: Vec<FactId>,
    serials: u64,
    sampled: FxHashMap<(TermId, u64), Samples>,
    printed: FxHashMap<(TermId, u64), Prints>,
}

struct Entry {
    serial: u64,
    kinds: [bool; 2],
    samples: Samples,
}

struct Stored {
    fact: Fact,
    shapes: Vec<u64>,
}

#[derive(Clone, Copy)]
pub struct Mark {
    unknowns: usize,
    learned: usize,
    hidden: usize,
    facts: usize,
    dead: u32,
    mirrored: FactId,
}

impl Path {
    pub fn mark(&self) -> Mark {
        let Path { dead, mirrored, .. } = *self;
        let (unknowns, learned) = (self.unknowns.len(), self.learned.len());
        Mark {
            unknowns,
            learned,
            hidden: self.hidden.len(),
            facts: self.facts.len(),
            dead,
            mirrored,
        }
    }

    pub fn reset(&mut self, mark: Mark) {
        self.forget_kinds(mark);
        self.unknowns.truncate(mark.unknowns);
        self.hidden.truncate(mark.hidden);
        for shape in self.facts.drain(mark.facts..).flat_map(|stored| stored.shapes) {
            self.by_shape.get_mut(&shape).and_then(Vec::pop);
        }
        self.arithmetic.truncate(mark.facts);
        (self.dead, self.mirrored) = (mark.dead, mark.mirrored);
    }

    /// Takes back only what [`Path::learn`] added since the mark.
    pub fn forget_kinds(&mut self, mark: Mark) {
        for (unknown, kind) in self.learned.drain(mark.learned..) {
            self.unknowns[unknown as usize].kinds[kind as usize] = false;
        }
    }

    /// The first unused unknown.
    pub fn next(&self) -> Unknown {
        self.unknowns.len() as Unknown
    }

    pub fn fact_count(&self) -> FactId {
        self.facts.len() as FactId
    }

    /// A new unknown, with arbitrary samples unless some are given.
    pub fn fresh(&mut self, samples: Option<Samples>) -> Unknown {
        let unknown = self.next();
        let arbitrary = |sample| Value::Any(mix(mix(7, unknown.into()), sample as u64));
        let samples = samples.unwrap_or_else(|| Rc::new(std::array::from_fn(arbitrary)));
        self.dead |= self.set_of(|sample| matches!(samples[sample], Value::Stuck));
        self.serials += 1;
        self.unknowns.push(Entry { serial: self.serials, kinds: [false; 2], samples });
        unknown
    }

    pub fn learn(&mut self, unknown: Unknown, kind: Kind) {
        if !std::mem::replace(&mut self.unknowns[unknown as usize].kinds[kind as usize], true) {
            self.learned.push((unknown, kind));
        }
    }

    pub fn is(&self, terms: &Terms, value: TermId, kind: Kind) -> bool {
        match terms[value] {
            Node::Unknown(unknown) => self.unknowns[unknown as usize].kinds[kind as usize],
            Node::Poly(_) => kind == Kind::Number,
            Node::Lam(..) => kind == Kind::Function,
            _ => false,
        }
    }

    pub fn was_number(&self, terms: &Terms, value: TermId, mark: Mark) -> bool {
        let learned_since =
            |unknown| self.learned[mark.learned..].contains(&(unknown, Kind::Number));
        self.is(terms, value, Kind::Number)
            && !matches!(terms[value], Node::Unknown(unknown) if learned_since(unknown))
    }

    /// Adds `small <= large`.
    pub fn assume(&mut self, small: Polynomial, large: Polynomial) {
        self.dead |= self.set_of(|sample| self.compare(&small, &large, sample) != Some(true));
        self.arithmetic.push(Known::Bound(small.clone(), large.clone()));
        self.facts.push(Stored { fact: Fact::Bound(small, large), shapes: vec![] });
    }

    /// Adds that a term on each side has a value.
    pub fn record(&mut self, terms: &Terms, [left, right]: [TermId; 2], value: TermId) {
        self.arithmetic.push(match terms[right] {
            Node::Prim(operator, a, b) if terms.is_value(a) && terms.is_value(b) => {
                let [left, right, value] = [a, b, value].map(|term| terms.polynomial(term));
                Known::Result { operator, left, right, value }
            }
            _ => Known::Other,
        });
        let mut shapes = vec![terms.shape(left), terms.shape(right)];
        shapes.dedup();
        for shape in &shapes {
            self.by_shape.entry(*shape).or_default().push(self.facts.len() as FactId);
        }
        self.facts.push(Stored { fact: Fact::Returns { left, right, value }, shapes });
    }

    /// Moves to the world in which both sides are the right one.
    pub fn mirror(&mut self) {
        self.mirrored = self.fact_count();
    }

    pub fn fact(&self, fact: FactId) -> &Fact {
        &self.facts[fact as usize].fact
    }

    /// The term that a fact gives a value on this side, and that value.
    pub fn call(&self, fact: FactId, side: Side) -> Option<(TermId, TermId)> {
        let Fact::Returns { left, right, value } = *self.fact(fact) else { return None };
        if self.hidden.contains(&fact) {
            return None;
        }
        Some((if side == Side::Left && fact >= self.mirrored { left } else { right }, value))
    }

    /// The first fact that has just this term on this side, and its value.
    pub fn fact_about(&self, terms: &Terms, term: TermId, side: Side) -> Option<(FactId, TermId)> {
        self.facts_of_shape(terms.shape(term)).iter().find_map(|fact| {
            self.call(*fact, side).filter(|(own, _)| *own == term).map(|(_, value)| (*fact, value))
        })
    }

    /// Hides the facts whose right term this is.
    pub fn hide(&mut self, terms: &Terms, term: TermId) {
        while let Some((fact, _)) = self.fact_about(terms, term, Side::Right) {
            self.hidden.push(fact);
        }
    }

    pub fn facts_of_shape(&self, shape: u64) -> &[FactId] {
        self.by_shape.get(&shape).map_or(&[], Vec::as_slice)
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
        terms.scope(term).checked_sub(1).map_or(0, |newest| self.unknowns[newest as usize].serial)
    }

    fn each_sample<T>(
        &self,
        terms: &mut Terms,
        fuel: u64,
        run: impl Fn(&mut Sampler, usize) -> T,
    ) -> [T; SAMPLES] {
        let mut spent = 0;
        let results = std::array::from_fn(|sample| {
            let unknown = |u: Unknown| self.unknowns[u as usize].samples[sample].clone();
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
        let unknown = |u: Unknown| self.unknowns[u as usize].samples[sample].clone();
        Some(super::samples::evaluate(small, unknown)? <= super::samples::evaluate(large, unknown)?)
    }

    fn set_of(&self, holds: impl Fn(usize) -> bool) -> u32 {
        (0..SAMPLES).filter(|sample| holds(*sample)).map(|sample| 1 << sample).sum()
    }
}
