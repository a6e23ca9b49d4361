//! Using earlier claims on whole terms, where no recursive call is to be rewritten.

use crate::certificate::symbolic::{Derivation, End, Goal, Side, Source, Step};
use crate::symbolic::search::{Failure, Found, Search, Task};
use crate::symbolic::theory::{Citation, Method};

/// How many earlier claims may be put in one after the other.
const REPLACEMENTS: u32 = 3;

impl Search {
    /// Ends a goal about two functions that is an instance of an earlier claim.
    pub fn cite_claim(&mut self, task: &mut Task) -> Option<End> {
        let Goal::Below(left, right) = task.goal(&mut self.machine.terms) else { return None };
        for (index, (_, sequent)) in (0..)
            .zip(self.theory.known.clone())
            .filter(|_| self.methods.allows(Method::Claims))
            .collect::<Vec<_>>()
        {
            let Goal::Below(a, b) = sequent.goal else { continue };
            let [x, y] = [a, b].map(|side| self.machine.normalize(side).term);
            let mut steps: Vec<Step> = Vec::new();
            let mark = self.machine.path.mark();
            let holes =
                self.machine.bind_holes(&[(x, left), (y, right)], (0, sequent.count), &mut steps);
            let values =
                (0..sequent.count).map(|hole| self.machine.terms.unknown_number(hole)).collect();
            let citation = Citation {
                source: Source::Lemma(index),
                sides: [a, b],
                values,
                arguments: Vec::new(),
            };
            if let Some(proof) =
                holes.and_then(|holes| self.cite(&citation, &holes, [left, right]).ok())
            {
                task.steps.extend(steps.into_iter().chain(proof.steps));
                return Some(proof.end);
            }
            self.machine.path.reset(mark);
        }
        None
    }

    /// Proves a goal with the terms of earlier closed claims put for one another inside it.
    pub fn derive_by_replacement(&mut self, task: &Task, used: &[usize]) -> Found<Derivation> {
        let Goal::Below(left, right) = task.goal(&mut self.machine.terms) else {
            return Err(Failure::Open);
        };
        let parts = [left, right].map(|side| self.machine.terms.subterms(&[side]));
        for (index, (claim, sequent)) in self.theory.known.clone().into_iter().enumerate().rev() {
            let (Goal::Below(a, b), 0) = (sequent.goal, sequent.count) else { continue };
            let occurs = |side: usize, part| {
                self.machine.terms.size(part) > 3 && parts[side].contains(&part)
            };
            let on_left = occurs(0, a);
            if used.contains(&claim)
                || used.len() >= REPLACEMENTS as usize
                || !on_left && !occurs(1, b)
            {
                continue;
            }
            let terms = &mut self.machine.terms;
            let (whole, old, new) = if on_left { (left, a, b) } else { (right, b, a) };
            let context = terms.abstraction(whole, old, true);
            let replaced = terms.rewrite(whole, &|_, part, _| (part == old).then_some(new));
            let [before, after] = [a, b].map(|side| {
                let thunk = terms.constant(side);
                terms.app(context, thunk)
            });
            let swap = |this: &mut Search| {
                let end = End::Use {
                    source: Source::Lemma(index as u32),
                    values: vec![],
                    facts: vec![],
                    debts: vec![],
                };
                let steps = vec![Step::Apply, Step::Run { side: Side::Right, count: 1 }];
                Ok(this.in_context(Derivation { steps, end }))
            };
            let used = [used, &[claim]].concat();
            let rest = |this: &mut Search| {
                let goal = if on_left {
                    Goal::Below(replaced, right)
                } else {
                    Goal::Below(left, replaced)
                };
                let mut rest = task.child(&mut this.machine.terms, goal);
                let direct =
                    this.attempt(&mut rest, this.share(2), |this, rest| this.derive(rest.fork()))?;
                direct.map_or_else(|| this.derive_by_replacement(&rest, &used), Ok)
            };
            let [from, to] = if on_left { [left, replaced] } else { [replaced, right] };
            let step = |this: &mut Search| {
                let second =
                    |this: &mut Search| this.via(after, &swap, &|this| this.below(task, after, to));
                this.via(before, &|this| this.below(task, from, before), &second)
            };
            let found = self.attempt(&mut task.fork(), self.share(2), |this, _| match on_left {
                true => this.via(replaced, &step, &rest),
                false => this.via(replaced, &rest, &step),
            })?;
            if let Some(derivation) = found {
                return Ok(derivation);
            }
        }
        Err(Failure::Open)
    }
}
