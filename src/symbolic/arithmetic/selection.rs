//! Which facts a search has taken up, and which it should take up next.

use std::collections::BTreeSet;

use super::Known;
use super::form::Form;
use super::model::{Values, View};
use super::stack::Stack;
use super::tree::Label;
use crate::certificate::symbolic::FactId;
use crate::syntax::Operator;

/// How many bounds are taken up at a time.
const BATCH: usize = 4;
/// With this many facts in hand, no more are taken up on the chance that they help.
const PLENTY: usize = 24;

pub struct Selection<'a> {
    pub stack: &'a Stack,
    pub bounds: Vec<(Label, Form)>,
    /// The results whose cases the present branch is in.
    pub opened: Vec<FactId>,
    /// The work of looking at facts.
    pub work: u64,
}

impl Selection<'_> {
    /// Takes up the newest few bounds among the facts, and tells whether there were any.
    pub fn take_up(&mut self, facts: &BTreeSet<FactId>) -> bool {
        let before = self.bounds.len();
        let bounds = facts.iter().rev().filter_map(|&fact| match self.stack.get(fact) {
            Known::Bound(small, large) => Some((fact, Form::bound(small, large))),
            _ => None,
        });
        self.bounds.extend(bounds.take(BATCH));
        self.bounds.len() > before
    }

    /// The newest result among the facts. Differences wait, since the others seldom leave more
    /// than one case to go on with.
    pub fn result(&self, facts: &BTreeSet<FactId>) -> Option<FactId> {
        facts.iter().rev().copied().min_by_key(|fact| {
            matches!(self.stack.get(*fact), Known::Result { operator: Operator::Sub, .. })
        })
    }

    /// Whether the fact has bounds to give that this branch does not have.
    pub fn is_new(&self, fact: FactId) -> bool {
        match self.stack.get(fact) {
            Known::Result { operator: Operator::Add | Operator::Mul, .. } => false,
            Known::Result { .. } => !self.opened.contains(&fact),
            _ => self.bounds.iter().all(|(label, _)| *label != fact),
        }
    }

    /// The new facts that define a candidate's unknown or mention no others, and that it violates.
    pub fn violated_nearby(&mut self, values: &Values) -> BTreeSet<FactId> {
        let stack = self.stack;
        let mut facts = self.nearby(values);
        facts.retain(|fact| !View(&[values, &stack.model]).satisfies(stack.get(*fact)));
        facts
    }

    /// New facts about a candidate's unknowns. One that it satisfies may still pin down a product.
    pub fn promising(&mut self, values: &Values) -> BTreeSet<FactId> {
        if self.bounds.len() + self.opened.len() >= PLENTY {
            return BTreeSet::new();
        }
        self.nearby(values)
    }

    /// The latest new bounds that tie a candidate's unknowns to others, as a remainder's do.
    pub fn adjacent(&mut self, values: &Values) -> BTreeSet<FactId> {
        let room = PLENTY.saturating_sub(self.bounds.len() + self.opened.len());
        self.work += (room * values.len()) as u64;
        let latest = |unknown: &_| self.stack.mentioning(*unknown).iter().rev().take(room).copied();
        let is_bound = |fact: &FactId| matches!(self.stack.get(*fact), Known::Bound(..));
        values.keys().flat_map(latest).filter(|fact| is_bound(fact) && self.is_new(*fact)).collect()
    }

    fn nearby(&mut self, values: &Values) -> BTreeSet<FactId> {
        let stack = self.stack;
        let facts = values.keys().flat_map(|unknown| stack.led_by(*unknown)).copied();
        self.work += facts.clone().count() as u64;
        let is_near = |fact| {
            stack.defines(fact).is_some()
                || stack.unknowns(fact).iter().all(|u| values.contains_key(u))
        };
        facts.filter(|fact| is_near(*fact) && self.is_new(*fact)).collect()
    }

    /// Extends a candidate to the definitions that depend on it. Gives all facts that it violates.
    pub fn propagate(&mut self, values: &mut Values) -> BTreeSet<FactId> {
        let stack = self.stack;
        let old = |unknown| View(&[&stack.model]).value(unknown).clone();
        let changed = values.iter().filter(|(unknown, value)| old(**unknown) != **value);
        let mut pending = stack.violated.clone();
        pending.extend(changed.flat_map(|(unknown, _)| stack.mentioning(*unknown)));
        let mut violated = BTreeSet::new();
        while let Some(fact) = pending.pop_first() {
            self.work += 1 + stack.unknowns(fact).len() as u64;
            let view = View(&[values, &stack.model]);
            let free = stack.defines(fact).filter(|unknown| !values.contains_key(unknown));
            match free.and_then(|unknown| Some((unknown, view.result(stack.get(fact))?))) {
                Some((unknown, value)) if value != old(unknown) => {
                    pending.extend(stack.mentioning(unknown).iter().filter(|other| **other > fact));
                    values.insert(unknown, value);
                }
                Some(_) => {}
                None => violated.extend((!view.satisfies(stack.get(fact))).then_some(fact)),
            }
        }
        violated
    }
}
