//! What is known on the way to a goal. It grows and shrinks like a stack.

use rustc_hash::FxHashMap;

use super::trials::{self, Origin, Trials};
use crate::certificate::symbolic::{Fact, FactId, Node, Polynomial, Side, TermId, Unknown};

use crate::symbolic::arithmetic::{Facts, Known};
use crate::symbolic::terms::Terms;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Number,
    Function,
}

#[derive(Default)]
pub struct Path {
    pub arithmetic: Facts,
    pub trials: Trials,
    /// For each unknown, whether it is known to be of each kind.
    kinds: Vec<[bool; 2]>,
    learned: Vec<(Unknown, Kind)>,
    facts: Vec<Stored>,
    by_shape: FxHashMap<u64, Vec<FactId>>,

    /// The facts before this one have their right term on both sides.
    mirrored: FactId,
    /// Facts whose right terms are being evaluated afresh.
    hidden: Vec<FactId>,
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
    trials: trials::Mark,
    mirrored: FactId,
}

impl Path {
    pub fn mark(&self) -> Mark {
        Mark {
            unknowns: self.kinds.len(),
            learned: self.learned.len(),
            hidden: self.hidden.len(),
            facts: self.facts.len(),
            trials: self.trials.mark(),
            mirrored: self.mirrored,
        }
    }

    pub fn reset(&mut self, mark: Mark) {
        self.forget_kinds(mark);
        self.kinds.truncate(mark.unknowns);
        self.hidden.truncate(mark.hidden);
        for shape in self.facts.drain(mark.facts..).flat_map(|stored| stored.shapes) {
            self.by_shape.get_mut(&shape).and_then(Vec::pop);
        }
        self.arithmetic.truncate(mark.facts);
        self.trials.reset(mark.trials);
        self.mirrored = mark.mirrored;
    }

    /// Takes back only what [`Path::learn`] added since the mark.
    pub fn forget_kinds(&mut self, mark: Mark) {
        for (unknown, kind) in self.learned.drain(mark.learned..) {
            self.kinds[unknown as usize][kind as usize] = false;
        }
    }

    /// The first unused unknown.
    pub fn next(&self) -> Unknown {
        self.kinds.len() as Unknown
    }

    pub fn fact_count(&self) -> FactId {
        self.facts.len() as FactId
    }

    pub fn fresh(&mut self, terms: &mut Terms, origin: Origin) -> Unknown {
        self.trials.add(terms, origin);
        self.kinds.push([false; 2]);
        self.next() - 1
    }

    pub fn learn(&mut self, unknown: Unknown, kind: Kind) {
        if !std::mem::replace(&mut self.kinds[unknown as usize][kind as usize], true) {
            self.learned.push((unknown, kind));
        }
    }

    pub fn is(&self, terms: &Terms, value: TermId, kind: Kind) -> bool {
        match terms[value] {
            Node::Unknown(unknown) => self.kinds[unknown as usize][kind as usize],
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
        self.trials.assume(&small, &large);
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
}
