//! The search for a model or a refutation, which takes up a fact only when a candidate violates it.

use std::collections::BTreeSet;
use std::ops::Range;

use num_traits::Signed;

use super::Known;
use super::cases::{cases, remainder};
use super::form::Form;
use super::ledger::{Ledger, Stop};
use super::model::{Values, View};
use super::products::{self, Candidate};
use super::stack::Stack;
use super::tree::{Label, Tree};
use crate::certificate::symbolic::{FactId, Unknown};
use crate::limits::deep;
use crate::syntax::Operator;

/// The most bounds that splits and cases may add on one branch.
const DEPTH: usize = 400;
/// How many violated bounds are taken up at a time.
const BATCH: usize = 4;
/// The first of the unknowns for quotients that no fact names.
const FIRST_QUOTIENT: Unknown = 2 << 30;

pub enum Outcome {
    Refuted(Tree),
    /// With these changes, the stack's model satisfies the facts that are awake.
    Satisfied(Values),
    Open,
}

struct Search<'a> {
    stack: &'a Stack,
    /// The bounds among the facts that were taken up.
    taken: Vec<(Label, Form)>,
    /// The bounds that this branch adds.
    added: Vec<(Label, Form)>,
    /// The results whose cases this branch is in, and those whose whole meaning it assumes.
    opened: Vec<FactId>,
    assumed: Vec<FactId>,
    allowance: u64,
}

/// Searches, starting with the goal. Also tells the work done.
pub fn run(stack: &Stack, goal: Option<FactId>, allowance: u64) -> (Outcome, u64) {
    if stack.violated.is_empty() {
        return (Outcome::Satisfied(Values::default()), 1);
    }
    let (taken, added, opened, assumed) = Default::default();
    let mut search = Search { stack, taken, added, opened, assumed, allowance };
    search.take_up(goal.into_iter());
    (search.decide(), allowance - search.allowance)
}

impl Search<'_> {
    fn decide(&mut self) -> Outcome {
        while self.added.len() <= DEPTH {
            let mut ledger = Ledger::new(self.allowance);
            let given = Vec::from_iter(self.added.iter().rev().chain(&self.taken));
            let solution = products::solve(&given, View(&[&self.stack.model]), &mut ledger);
            self.allowance = ledger.allowance;
            let Candidate { mut values, split } = match solution {
                Ok(candidate) => candidate,
                Err(Stop::Absurd(reason)) => {
                    return Outcome::Refuted(ledger.refutation(reason, self.free()));
                }
                Err(Stop::Split(constraint)) => return self.split(constraint),
                Err(Stop::Exhausted) => break,
            };
            let mut violated = self.violated_nearby(&values);
            if violated.is_empty() {
                violated = self.propagate(&mut values);
            }
            if self.allowance == 0 {
                break;
            }
            let new =
                Vec::from_iter(violated.iter().rev().copied().filter(|fact| self.is_new(*fact)));
            if self.take_up(new.iter().copied()) {
                continue;
            }
            // Most results but differences have only one case that the facts allow.
            let is_difference = |fact: &FactId| {
                matches!(self.stack.get(*fact), Known::Result { operator: Operator::Sub, .. })
            };
            return match (new.into_iter().min_by_key(is_difference), split, violated.last()) {
                (Some(fact), ..) => self.cases(fact, &values),
                (None, Some(constraint), _) => self.split(constraint),
                (None, None, Some(fact)) => self.assume(*fact),
                (None, None, None) => Outcome::Satisfied(values),
            };
        }
        Outcome::Open
    }

    /// Takes up the first few bounds among the facts, and tells whether there were any.
    fn take_up(&mut self, facts: impl Iterator<Item = FactId>) -> bool {
        let before = self.taken.len();
        let bounds = facts.filter_map(|fact| match self.stack.get(fact) {
            Known::Bound(small, large) => Some((fact, Form::bound(small, large))),
            _ => None,
        });
        self.taken.extend(bounds.take(BATCH));
        self.taken.len() > before
    }

    /// Whether the fact has bounds to give that this branch does not have.
    fn is_new(&self, fact: FactId) -> bool {
        match self.stack.get(fact) {
            Known::Result { operator: Operator::Add | Operator::Mul, .. } => false,
            Known::Result { .. } => !self.opened.contains(&fact),
            _ => self.taken.iter().all(|(label, _)| *label != fact),
        }
    }

    /// The new facts that define a candidate's unknown or mention no others, and that it violates.
    fn violated_nearby(&mut self, values: &Values) -> BTreeSet<FactId> {
        let stack = self.stack;
        let facts =
            Vec::from_iter(values.keys().flat_map(|unknown| stack.led_by(*unknown)).copied());
        self.allowance = self.allowance.saturating_sub(facts.len() as u64);
        let is_near = |fact| {
            stack.defines(fact).is_some()
                || stack.unknowns(fact).iter().all(|u| values.contains_key(u))
        };
        let holds = |fact| View(&[values, &stack.model]).satisfies(stack.get(fact));
        facts
            .into_iter()
            .filter(|fact| is_near(*fact) && self.is_new(*fact) && !holds(*fact))
            .collect()
    }

    /// Extends a candidate to the definitions that depend on it. Gives all facts that it violates.
    fn propagate(&mut self, values: &mut Values) -> BTreeSet<FactId> {
        let stack = self.stack;
        let old = |unknown| View(&[&stack.model]).value(unknown).clone();
        let changed = values.iter().filter(|(unknown, value)| old(**unknown) != **value);
        let mut pending = stack.violated.clone();
        pending.extend(changed.flat_map(|(unknown, _)| stack.mentioning(*unknown)));
        let mut violated = BTreeSet::new();
        while let Some(fact) = pending.pop_first() {
            self.allowance = self.allowance.saturating_sub(1 + stack.unknowns(fact).len() as u64);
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

    /// The first label that this branch does not use.
    fn free(&self) -> Label {
        (self.stack.len() + self.added.len()) as Label
    }

    /// Decides the branch that has these bounds as well, and gives their labels.
    fn branch(&mut self, bounds: Vec<Form>) -> (Range<Label>, Outcome) {
        let (before, labels) = (self.added.len(), self.free()..self.free() + bounds.len() as Label);
        self.added.extend(labels.clone().zip(bounds));
        let outcome = deep(|| self.decide());
        self.added.truncate(before);
        (labels, outcome)
    }

    /// Refutes each of the branches, beginning with `first`. Any other end is the error, and so is
    /// a refutation that holds outside its branch.
    fn branches(
        &mut self,
        branches: Vec<Vec<Form>>,
        first: usize,
    ) -> Result<Vec<(Range<Label>, Tree)>, Outcome> {
        let mut refuted = Vec::from_iter(branches.iter().map(|_| None));
        let mut branches = Vec::from_iter(branches.into_iter().enumerate());
        branches.rotate_left(first);
        for (index, bounds) in branches {
            match self.branch(bounds) {
                (labels, Outcome::Refuted(tree)) if tree.needs(labels.clone()) => {
                    refuted[index] = Some((labels, tree))
                }
                (_, Outcome::Open) => {}
                (_, outcome) => return Err(outcome),
            }
        }
        refuted.into_iter().collect::<Option<_>>().ok_or(Outcome::Open)
    }

    fn split(&mut self, constraint: Form) -> Outcome {
        let sides = self.branches(vec![vec![constraint.clone()], vec![constraint.negation()]], 0);
        match sides.map(<[_; 2]>::try_from) {
            Ok(Ok([(_, yes), (_, no)])) => {
                Outcome::Refuted(Tree::split(constraint, self.free(), yes, no))
            }
            Ok(Err(_)) => Outcome::Open,
            Err(outcome) => outcome,
        }
    }

    /// Goes through a result's cases, beginning with the one nearest to the candidate.
    fn cases(&mut self, fact: FactId, values: &Values) -> Outcome {
        let cases = cases(self.stack.get(fact));
        let view = View(&[values, &self.stack.model]);
        let product =
            |atom: &[Unknown]| atom.iter().map(|u| view.value(*u)).product::<num_bigint::BigUint>();
        let fails = |form: &&Form| form.evaluate(|atom| product(atom).into()).is_negative();
        let nearest = (0..cases.len()).min_by_key(|case| cases[*case].iter().filter(fails).count());
        self.opened.push(fact);
        let refuted = self.branches(cases, nearest.unwrap_or(0));
        self.opened.pop();
        refuted.map_or_else(|outcome| outcome, |cases| Outcome::Refuted(Tree::cases(fact, cases)))
    }

    /// Goes on with the part of a result's meaning that the calculus has no rule for.
    fn assume(&mut self, fact: FactId) -> Outcome {
        if self.assumed.contains(&fact) {
            return Outcome::Open;
        }
        self.assumed.push(fact);
        let (labels, outcome) = self.branch(remainder(self.stack.get(fact), FIRST_QUOTIENT + fact));
        self.assumed.pop();
        match outcome {
            Outcome::Refuted(tree) if tree.needs(labels) => Outcome::Open,
            outcome => outcome,
        }
    }
}
