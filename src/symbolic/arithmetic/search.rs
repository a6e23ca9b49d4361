//! The search for a model or a refutation, which takes up a fact only when a candidate violates it.

use std::ops::Range;

use num_traits::Signed;

use super::cases::{cases, remainder};
use super::form::Form;
use super::ledger::{Ledger, Stop};
use super::model::{Values, View};
use super::products::{self, Candidate};
use super::selection::Selection;
use super::stack::Stack;
use super::tree::{Label, Tree};
use crate::certificate::symbolic::{FactId, Unknown};
use crate::limits::deep;

/// The most bounds that splits and cases may add on one branch.
const DEPTH: usize = 400;
/// The work that one attempt with multiples of constraints may do, since elimination can explode.
const THOROUGH_WORK: u64 = 12_000;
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
    selection: Selection<'a>,
    /// The bounds that this branch adds.
    added: Vec<(Label, Form)>,
    /// The results whose whole meaning this branch assumes.
    assumed: Vec<FactId>,
    allowance: u64,
}

/// Searches, starting with the goal. Also tells the work done.
pub fn run(stack: &Stack, goal: Option<FactId>, allowance: u64) -> (Outcome, u64) {
    if stack.violated.is_empty() {
        return (Outcome::Satisfied(Values::default()), 1);
    }
    let mut selection = Selection { stack, bounds: Vec::new(), opened: Vec::new(), work: 0 };
    selection.take_up(&goal.into_iter().collect());
    let mut search = Search { stack, selection, added: Vec::new(), assumed: Vec::new(), allowance };
    (search.decide(), allowance - search.allowance + search.selection.work)
}

impl Search<'_> {
    fn decide(&mut self) -> Outcome {
        loop {
            if let Err(outcome) = self.advance() {
                return outcome;
            }
        }
    }

    /// Takes up more bounds, or else ends with the outcome of this branch.
    fn advance(&mut self) -> Result<(), Outcome> {
        let mut candidate = self.candidate(false)?;
        let mut next = self.selection.violated_nearby(&candidate.values);
        if next.is_empty() && candidate.misses_products {
            next = self.selection.promising(&candidate.values);
            if next.is_empty() {
                match self.candidate(true) {
                    Err(Outcome::Open) => {}
                    better => candidate = better?,
                }
            }
        }
        let mut beyond_rules = None;
        if next.is_empty() {
            next = self.selection.propagate(&mut candidate.values);
            beyond_rules = next.extract_if(.., |fact| !self.selection.is_new(*fact)).last();
        }
        if next.is_empty() && candidate.misses_products {
            next = self.selection.adjacent(&candidate.values);
        }
        if self.selection.take_up(&next) {
            return Ok(());
        }
        Err(match (self.selection.result(&next), candidate.split, beyond_rules) {
            (Some(fact), ..) => self.cases(fact, &candidate.values),
            (None, Some(constraint), _) => self.split(constraint),
            (None, None, Some(fact)) => self.assume(fact),
            (None, None, None) => Outcome::Satisfied(candidate.values),
        })
    }

    /// Solves the bounds that are in hand.
    fn candidate(&mut self, thorough: bool) -> Result<Candidate, Outcome> {
        self.allowance = self.allowance.saturating_sub(std::mem::take(&mut self.selection.work));
        if self.allowance == 0 || self.added.len() > DEPTH {
            return Err(Outcome::Open);
        }
        let share = if thorough { self.allowance.min(THOROUGH_WORK) } else { self.allowance };
        let mut ledger = Ledger::new(share);
        let given = Vec::from_iter(self.added.iter().rev().chain(&self.selection.bounds));
        let solution = products::solve(&given, View(&[&self.stack.model]), thorough, &mut ledger);
        self.allowance -= share - ledger.allowance;
        solution.map_err(|stop| match stop {
            Stop::Absurd(reason) => Outcome::Refuted(ledger.refutation(reason, self.free())),
            Stop::Exhausted => Outcome::Open,
        })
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
        self.selection.opened.push(fact);
        let refuted = self.branches(cases, nearest.unwrap_or(0));
        self.selection.opened.pop();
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
