//! The values of a run: numbers, closures and their environments, in flat arenas.

use std::collections::BTreeSet;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Limit;
use crate::limits::TERM_SIZE;
use crate::syntax::{Name, Number, Term};

/// What an expression evaluates to. The indices are into a [`Heap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Value {
    Small(u32),
    Large(u32),
    Closure(u32),
    /// A table that an author wrote.
    Table(u32),
    /// Stands for a stuck subterm, when a run goes on around it.
    Wrong,
}

/// An environment, which is the index of its newest binding.
pub(super) type Env = u32;

pub(super) const EMPTY: Env = u32::MAX;

struct Binding {
    name: Name,
    value: Value,
    rest: Env,
}

struct Closure<'t> {
    lambda: &'t Term,
    env: Env,
}

/// The lengths of the arenas at some moment.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub bindings: u32,
    pub closures: u32,
}

/// Everything refers only to what was allocated before it.
#[derive(Default)]
pub(super) struct Heap<'t> {
    bindings: Vec<Binding>,
    closures: Vec<Closure<'t>>,
    /// For each closure, a hash of the term that it stands for, or 0 until that is needed.
    hashes: Vec<u64>,
    numbers: Vec<Number>,
    number_bytes: usize,
}

impl<'t> Heap<'t> {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.bindings)
            + size_of_val(&*self.closures)
            + size_of_val(&*self.hashes)
            + self.number_bytes
    }

    pub fn mark(&self) -> Mark {
        Mark { bindings: self.bindings.len() as u32, closures: self.closures.len() as u32 }
    }

    /// Frees the bindings and closures made since `mark`.
    pub fn release(&mut self, mark: Mark) {
        self.bindings.truncate(mark.bindings as usize);
        self.closures.truncate(mark.closures as usize);
        self.hashes.truncate(mark.closures as usize);
    }

    pub fn bind(&mut self, name: Name, value: Value, rest: Env) -> Env {
        self.bindings.push(Binding { name, value, rest });
        (self.bindings.len() - 1) as Env
    }

    /// The binding of `name`. Only closed terms are run, so there is one.
    pub fn find(&self, name: Name, mut env: Env) -> Env {
        while self.bindings[env as usize].name != name {
            env = self.bindings[env as usize].rest;
        }
        env
    }

    pub fn value(&self, binding: Env) -> Value {
        self.bindings[binding as usize].value
    }

    pub fn close(&mut self, lambda: &'t Term, env: Env) -> u32 {
        self.closures.push(Closure { lambda, env });
        (self.closures.len() - 1) as u32
    }

    pub fn closure(&self, index: u32) -> (&'t Term, Env) {
        let closure = &self.closures[index as usize];
        (closure.lambda, closure.env)
    }

    pub fn store(&mut self, n: &Number) -> Value {
        if let Some(small) = n.small().and_then(|n| n.try_into().ok()) {
            return Value::Small(small);
        }
        self.number_bytes += size_of::<Number>();
        self.numbers.push(n.clone());
        Value::Large((self.numbers.len() - 1) as u32)
    }

    /// Counts an operation on numbers of this many bits. Its time is bounded along with its space.
    pub fn charge(&mut self, bits: u64) {
        if bits > 64 {
            self.number_bytes += bits as usize / 8 + 48;
        }
    }

    pub fn number(&self, value: Value) -> Option<Number> {
        match value {
            Value::Small(n) => Some(u64::from(n).into()),
            Value::Large(index) => Some(self.numbers[index as usize].clone()),
            _ => None,
        }
    }

    /// The free variables of a closure, with their values.
    fn captured(&self, index: u32) -> impl Iterator<Item = (Name, Value)> {
        let (lambda, env) = self.closure(index);
        lambda.free_variables().map(move |x| (x, self.value(self.find(x, env))))
    }

    /// The closures that `value` holds, itself included, oldest first. It looks only at those that
    /// pass `wanted`.
    fn reachable(&self, value: Value, mut wanted: impl FnMut(usize) -> bool) -> BTreeSet<u32> {
        let mut found = BTreeSet::new();
        let mut pending = vec![value];
        while let Some(value) = pending.pop() {
            if let Value::Closure(index) = value
                && !found.contains(&index)
                && wanted(index as usize)
            {
                found.insert(index);
                pending.extend(self.captured(index).map(|(_, value)| value));
            }
        }
        found
    }

    /// A hash that is equal for values of one lambda with equal free variables.
    pub fn hash(&mut self, value: Value) -> u64 {
        if let Value::Closure(index) = value {
            self.hashes.resize(self.hashes.len().max(index as usize + 1), 0);
        }
        for index in self.reachable(value, |index| self.hashes[index] == 0) {
            let start = self.closures[index as usize].lambda.fingerprint();
            let mix = |hash, (_, value)| FxBuildHasher.hash_one((hash, self.known_hash(value)));
            self.hashes[index as usize] = self.captured(index).fold(start, mix).max(1);
        }
        self.known_hash(value)
    }

    fn known_hash(&self, value: Value) -> u64 {
        match value {
            Value::Small(n) | Value::Table(n) => n.into(),
            Value::Large(index) => FxBuildHasher.hash_one(&self.numbers[index as usize]),
            Value::Closure(index) => self.hashes[index as usize],
            Value::Wrong => 0,
        }
    }

    /// The closed term that a value stands for. A table, which no term denotes, reads as a variable.
    pub fn read_back(&self, value: Value) -> Result<Term, Limit> {
        let mut size = 0u32;
        let closures = self.reachable(value, |index| {
            size = size.saturating_add(self.closures[index].lambda.size());
            size <= 2 * TERM_SIZE
        });
        if size > 2 * TERM_SIZE {
            return Err(Limit::Term);
        }
        let mut terms: FxHashMap<u32, Term> = FxHashMap::default();
        let read = |terms: &FxHashMap<u32, Term>, value| match (value, self.number(value)) {
            (_, Some(n)) => Term::nat(n),
            (Value::Closure(index), _) => terms[&index].clone(),
            _ => Term::var(Name::new(&format!("{value:?}"))),
        };
        for index in closures {
            let close = |term: Term, (x, value)| term.substitute(x, &read(&terms, value));
            let term = self.captured(index).fold(self.closure(index).0.clone(), close);
            terms.insert(index, Some(term).filter(Term::within_limits).ok_or(Limit::Term)?);
        }
        Ok(read(&terms, value))
    }
}
