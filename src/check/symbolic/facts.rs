//! What is known on one path: facts, and which unknowns are numbers or functions.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::Fault;
use super::budget::room_for;
use crate::certificate::symbolic::{Fact, FactId, Polynomial, TermId, Unknown};

/// The facts, numbered in order of addition.
#[derive(Default)]
pub(super) struct Facts {
    list: Vec<Fact>,
    weight: u64,
    /// So many of the first facts are mirrored: their right term stands for their left too.
    pub mirrored: usize,
}

/// The two kinds of value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Number,
    Function,
}

/// The kinds that unknowns are known to have, in order of addition.
pub(super) type Kinds = IndexSet<(Unknown, Kind), FxBuildHasher>;

fn weight(fact: &Fact) -> u64 {
    match fact {
        Fact::Bound(p, q) => 1 + p.weight() + q.weight(),
        Fact::Returns { .. } => 1,
    }
}

impl Facts {
    pub fn all(&self) -> &[Fact] {
        &self.list
    }

    pub fn push(&mut self, fact: Fact) -> Result<(), Fault> {
        self.weight += weight(&fact);
        self.list.push(fact);
        room_for(self.weight)
    }

    pub fn truncate(&mut self, count: usize) {
        self.weight -= self.list.drain(count..).map(|fact| weight(&fact)).sum::<u64>();
    }

    pub fn bound(&self, id: FactId) -> Result<(&Polynomial, &Polynomial), Fault> {
        match self.get(id)? {
            Fact::Bound(p, q) => Ok((p, q)),
            Fact::Returns { .. } => Err(Fault::OtherFact(id, "a bound")),
        }
    }

    /// The left term, the right term and the value of a fact.
    pub fn returns(&self, id: FactId) -> Result<[TermId; 3], Fault> {
        match *self.get(id)? {
            Fact::Returns { right, value, .. } if (id as usize) < self.mirrored => {
                Ok([right, right, value])
            }
            Fact::Returns { left, right, value } => Ok([left, right, value]),
            Fact::Bound(..) => Err(Fault::OtherFact(id, "about the value of a term")),
        }
    }

    fn get(&self, id: FactId) -> Result<&Fact, Fault> {
        self.list.get(id as usize).ok_or(Fault::Missing("fact", id))
    }
}
