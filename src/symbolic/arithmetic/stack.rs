//! The facts, indexed so that a query meets only those that matter to it.
//!
//! A *definition* is a result whose value is a new unknown. It constrains nothing, so it sleeps
//! until some other fact depends on that unknown.

use std::collections::BTreeSet;

use num_traits::One;
use rustc_hash::FxHashMap;

use super::Known;
use super::model::{Model, Values, View};
use crate::certificate::symbolic::{FactId, Unknown};

#[derive(Default)]
pub struct Stack {
    entries: Vec<Entry>,
    definitions: FxHashMap<Unknown, FactId>,
    /// The facts that are awake, in the order that they woke.
    awake: Vec<FactId>,
    /// Those of them that mention each unknown, and those in which it is the newest.
    mentions: FxHashMap<Unknown, [Vec<FactId>; 2]>,
    /// It satisfies the facts that are awake, except for `violated`.
    pub model: Values,
    pub violated: BTreeSet<FactId>,
}

struct Entry {
    fact: Known,
    /// In ascending order, each once.
    unknowns: Vec<Unknown>,
    defines: Option<Unknown>,
    is_awake: bool,
    /// The newest unknown of this fact and those before it.
    newest: Option<Unknown>,
    /// How many facts were awake before this one came.
    awake_before: usize,
}

impl Stack {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn get(&self, fact: FactId) -> &Known {
        &self.entries[fact as usize].fact
    }

    pub fn unknowns(&self, fact: FactId) -> &[Unknown] {
        &self.entries[fact as usize].unknowns
    }

    pub fn defines(&self, fact: FactId) -> Option<Unknown> {
        self.entries[fact as usize].defines
    }

    /// The facts that are awake and mention the unknown.
    pub fn mentioning(&self, unknown: Unknown) -> &[FactId] {
        self.mentions.get(&unknown).map_or(&[], |[all, _]| all)
    }

    /// The facts that are awake and have the unknown as their newest.
    pub fn led_by(&self, unknown: Unknown) -> &[FactId] {
        self.mentions.get(&unknown).map_or(&[], |[_, led]| led)
    }

    /// Adds a fact, and tells the work that this took.
    pub fn push(&mut self, fact: Known) -> u64 {
        let id = self.len() as FactId;
        let unknowns = Vec::from_iter(BTreeSet::from_iter(fact.unknowns()));
        let before = self.entries.last().and_then(|entry| entry.newest);
        let defines = defined_by(&fact).filter(|unknown| Some(*unknown) > before);
        let constrains = defines.is_none() && fact != Known::Other;
        let newest = before.max(unknowns.last().copied());
        let awake_before = self.awake.len();
        self.entries.push(Entry { fact, unknowns, defines, is_awake: false, newest, awake_before });
        self.definitions.extend(defines.map(|unknown| (unknown, id)));
        if constrains { self.wake(id) } else { 1 }
    }

    pub fn truncate(&mut self, len: usize) {
        let Some(first) = self.entries.get(len) else { return };
        for fact in self.awake.drain(first.awake_before..).rev() {
            let entry = &mut self.entries[fact as usize];
            entry.is_awake = false;
            self.violated.remove(&fact);
            for unknown in &entry.unknowns {
                let [all, led] = self.mentions.entry(*unknown).or_default();
                all.pop();
                led.pop_if(|last| *last == fact);
                if all.is_empty() {
                    self.model.remove(unknown);
                }
            }
        }
        for unknown in self.entries.drain(len..).filter_map(|entry| entry.defines) {
            self.definitions.remove(&unknown);
        }
    }

    /// Takes over changes after which the model satisfies all facts that are awake.
    pub fn adopt(&mut self, changes: &Values) {
        for (unknown, value) in changes {
            if !self.mentioning(*unknown).is_empty() {
                self.model.insert(*unknown, value.clone());
            }
        }
        self.violated.clear();
    }

    /// The model with the values of the sleeping definitions, if it satisfies every fact.
    pub fn whole_model(&self) -> Option<Model> {
        let mut values = self.violated.is_empty().then(|| self.model.clone())?;
        for entry in self.entries.iter().filter(|entry| !entry.is_awake) {
            if let Some(unknown) = entry.defines {
                values.insert(unknown, View(&[&values]).result(&entry.fact)?);
            }
        }
        Some(Model(values))
    }

    /// Wakes a fact and the definitions that it depends on, oldest first.
    fn wake(&mut self, fact: FactId) -> u64 {
        let (mut pending, mut woken, mut work) = (vec![fact], Vec::new(), 0);
        while let Some(fact) = pending.pop() {
            let entry = &mut self.entries[fact as usize];
            if !std::mem::replace(&mut entry.is_awake, true) {
                woken.push(fact);
                pending.extend(entry.unknowns.iter().filter_map(|u| self.definitions.get(u)));
            }
        }
        woken.sort_unstable();
        for &fact in &woken {
            let entry = &self.entries[fact as usize];
            work += 1 + entry.unknowns.len() as u64;
            for unknown in &entry.unknowns {
                let [all, led] = self.mentions.entry(*unknown).or_default();
                all.push(fact);
                led.extend((Some(unknown) == entry.unknowns.last()).then_some(fact));
            }
            let view = View(&[&self.model]);
            if let Some(defined) = entry.defines.and_then(|u| Some((u, view.result(&entry.fact)?)))
            {
                self.model.extend([defined]);
            } else if !view.satisfies(&entry.fact) {
                self.violated.insert(fact);
            }
        }
        self.awake.extend(woken);
        work
    }
}

/// The value of a result, if it is an unknown that is newer than the operands.
fn defined_by(fact: &Known) -> Option<Unknown> {
    let Known::Result { left, right, value, .. } = fact else { return None };
    let [(n, monomial)] = value.terms() else { return None };
    let [unknown] = monomial[..] else { return None };
    (n.is_one() && left.unknowns().chain(right.unknowns()).all(|u| u < unknown)).then_some(unknown)
}
