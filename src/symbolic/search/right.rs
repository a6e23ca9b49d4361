//! Making the right side follow the left.

use super::{Failure, Found, Search, Task, Turn};
use crate::certificate::symbolic::{FactId, Node, Polynomial, Side, Step, TermId};
use crate::symbolic::machine::{Kind, Peek, Test};

/// How many remembered calls are tried for one call on the right.
const TWINS: usize = 4;

impl Search {
    /// Evaluates the right side as far as there is no choice.
    pub fn catch_up(&mut self, task: &mut Task) -> Found<()> {
        while !self.machine.terms.is_value(task.right.term) {
            self.spend(task)?;
            let redex = task.right.term;
            if self.recall_subterm(task) {
            } else if self.machine.is_recursive_call(redex) {
                if self.settle_call(task, Side::Right)? {
                    continue;
                } else if !task.owed || matches!(self.machine.glance(redex), Peek::Open(_)) {
                    break;
                }
                self.enter(task, Side::Right)?;
            } else if self.machine.is_safe(redex)
                && let Some(step) = self.machine.advance(Side::Right, &mut task.right)
            {
                task.steps.push(step);
            } else {
                break;
            }
        }
        Ok(())
    }

    /// Recalls the largest subterm on the right that a fact has, just as it stands.
    fn recall_subterm(&mut self, task: &mut Task) -> bool {
        let (terms, path) = (&mut self.machine.terms, &self.machine.path);
        let subterms = task.right.untouched(terms);
        let found = subterms.iter().enumerate().rev().find_map(|(depth, subterm)| {
            let (fact, value) = path.fact_about(terms, *subterm, Side::Right)?;
            Some((depth as u32, fact, value))
        });
        let Some((depth, fact, value)) = found else { return false };
        let step = Step::Recall { side: Side::Right, depth, fact, debts: Vec::new() };
        task.take(terms, step, (Side::Right, depth), value);
        true
    }

    /// The test of the `if` that the right is at, if the facts leave it open.
    pub fn right_test(&mut self, task: &Task) -> Option<Polynomial> {
        let Node::If(test, ..) = self.machine.terms[task.right.term] else { return None };
        match self.machine.is(test, Kind::Number).then(|| self.machine.test(test))? {
            Test::Open(test) => Some(test),
            _ => None,
        }
    }

    /// One move of a task whose left side is a value.
    pub(super) fn follow(&mut self, task: &mut Task) -> Turn {
        task.owed = false;
        self.catch_up(task)?;
        let redex = task.right.term;
        if self.machine.terms.is_value(redex) {
            self.compare(task)
        } else if let Some(test) = self.right_test(task) {
            self.split(task, test, &Search::finish).map(Some)
        } else if self.machine.is_recursive_call(redex) {
            self.right_call(task)
        } else if let Some(end) = self.match_remembered(task)? {
            Ok(Some(end))
        } else {
            self.dead_end(task)
        }
    }

    /// The right is at a recursive call that no fact has.
    fn right_call(&mut self, task: &mut Task) -> Turn {
        self.machine.enliven();
        if let Some(turn) = self.rewrite_by_law(task, Side::Right, true)? {
            return Ok(turn);
        } else if let Some(end) = self.match_remembered(task)? {
            return Ok(Some(end));
        } else if let Some(end) = self.attempt(task, self.share(2), Search::observe_by_law)? {
            return Ok(Some(end));
        } else if self.machine.is_decided(task.right.term)
            && task.turns > 0
            && self.report.is_none()
        {
            task.turns -= 1;
            return self.enter(task, Side::Right).map(|()| None);
        }
        match self.guess_once(task, Side::Right)? {
            Some(end) => Ok(Some(end)),
            None => self.dead_end(task),
        }
    }

    /// Tries to put for the right's call a remembered one that is below it.
    fn match_remembered(&mut self, task: &mut Task) -> Turn {
        let redex = task.right.term;
        for (fact, term, value) in self.remembered_twins(redex) {
            let work = self.allowance(term, redex);
            let found = self.attempt(task, work, |this, task| {
                task.guesses = task.guesses.checked_sub(1).ok_or(Failure::Open)?;
                let proof = this.mirrored(|this| {
                    this.machine.path.hide(&this.machine.terms, term);
                    this.below(task, term, redex)
                });
                task.guesses += 1;
                proof
            })?;
            let Some(proof) = found else { continue };
            return if self.machine.is(value, Kind::Number) {
                self.have_remembered(task, fact, redex, proof);
                self.finish(task).map(Some)
            } else {
                self.replace_right(task, 0, term, &|_| Ok(proof.clone())).map(Some)
            };
        }
        Ok(None)
    }

    /// The facts whose right terms may have the value of this call, the likeliest first.
    fn remembered_twins(&mut self, call: TermId) -> Vec<(FactId, TermId, TermId)> {
        let machine = &mut self.machine;
        let Node::App(function, argument) = machine.terms[call] else { return Vec::new() };
        let (prints, mut found) = (machine.prints(call), Vec::new());
        machine.terms.work += u64::from(machine.path.fact_count()) / 4;
        for fact in (0..machine.path.fact_count()).rev() {
            let Some((term, value)) = machine.path.call(fact, Side::Right) else { continue };
            let is_twin = match machine.terms[term] {
                Node::App(f, a) if f == function && !machine.terms.is_lambda(f) => {
                    !machine.terms.is_value(a)
                        || [a, argument].iter().all(|a| machine.is(*a, Kind::Function))
                }
                _ if machine.terms.is_lambda(function) => machine.terms.may_loop(term),
                Node::App(..) => machine.terms.size(term) > 3,
                _ => machine.terms.has_test(term),
            };
            let conflicts =
                if is_twin { machine.prints(value).conflicts(&prints) } else { continue };
            if conflicts & machine.path.trials.alive() == 0
                || machine.terms[term].children().next() == Some(function)
                    && !machine.terms.is_lambda(function)
            {
                found.push((conflicts.count_ones(), (fact, term, value)));
            }
        }
        found.sort_by_key(|(conflicts, _)| *conflicts);
        found.into_iter().take(TWINS).map(|(_, twin)| twin).collect()
    }
}
