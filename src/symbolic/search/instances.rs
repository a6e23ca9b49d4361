//! Whether a goal is an instance of a loop.

use super::scheme::{Ghost, Scheme, sides};
use super::{Failure, Search, Task};
use crate::certificate::symbolic::{Derivation, End, Goal, Node, Source, TermId};
use crate::symbolic::machine::Generalizer;

/// Why a goal is no instance of a scheme.
pub(super) enum Misfit {
    Terms,
    /// It has the terms, and only these of the bounds.
    Bounds(Vec<bool>),
}

impl Search {
    /// The end for a goal that is an instance of the loop with this index.
    pub(super) fn instance(
        &mut self,
        task: &mut Task,
        scheme: &Scheme,
        index: u32,
    ) -> Result<End, Misfit> {
        let actual = sides(task.goal(&mut self.machine.terms));
        let pairs: Vec<_> = sides(scheme.goal).into_iter().zip(actual).collect();
        let holes = (scheme.base, scheme.holes.len() as u32);
        let mut values =
            self.machine.bind_holes(&pairs, holes, &mut task.steps).ok_or(Misfit::Terms)?;
        let instances: Vec<_> = pairs
            .iter()
            .map(|(general, _)| self.machine.terms.instantiate(*general, scheme.base, &values))
            .collect();
        self.machine.same(pairs[0].1, instances[0]).ok_or(Misfit::Terms)?;
        if let ([_, (general, right)], [_, middle]) = (&pairs[..], &instances[..])
            && self.machine.same(*right, *middle).is_none()
        {
            let second = self
                .residue(task, (*general, scheme.base), &values, [*middle, *right])
                .ok_or(Misfit::Terms)?;
            let mut first = task.child(&mut self.machine.terms, Goal::Below(pairs[0].1, *middle));
            let first = self.premise(&mut first, |this, first| {
                this.instance(first, scheme, index).map_err(|_| Failure::Open)
            });
            return Ok(End::Via {
                middle: *middle,
                first: first.map_err(|_| Misfit::Terms)?.into(),
                second: second.into(),
            });
        }
        let mut facts = Vec::new();
        for (_, ghost) in scheme.ghosts() {
            let term = self.ghost_term(ghost);
            let term = self.machine.terms.instantiate(term, scheme.base, &values);
            let (value, fact) = self.ghost_value(task, term).ok_or(Misfit::Terms)?;
            facts.extend(fact.filter(|_| matches!(ghost, Ghost::Answer(_))));
            values.push(value);
        }
        let mut debts = Vec::new();
        for ((_, term), instance) in pairs.iter().zip(instances) {
            debts.extend(self.machine.same(*term, instance).ok_or(Misfit::Terms)?);
        }
        let paid: Vec<_> = (scheme.bounds.iter())
            .map(|(small, large)| {
                let [small, large] = [small, large]
                    .map(|p| self.machine.terms.instantiate_number(p, scheme.base, &values));
                self.machine.pay(&small, &large)
            })
            .collect();
        if paid.iter().any(Option::is_none) {
            return Err(Misfit::Bounds(paid.iter().map(Option::is_some).collect()));
        }
        debts.extend(paid.into_iter().flatten());
        Ok(End::Use { source: Source::Loop(index), values, facts, debts })
    }

    /// Proves `middle ≲ right`, two instances of `general` that differ in one function.
    fn residue(
        &mut self,
        task: &mut Task,
        (general, base): (TermId, u32),
        values: &[TermId],
        [middle, right]: [TermId; 2],
    ) -> Option<Derivation> {
        let mut differences = Generalizer::new(self.machine.path.next());
        let place = (0..values.len()).find(|place| {
            let mut marked = values.to_vec();
            marked[*place] = self.machine.terms.make(Node::Unknown(differences.base));
            let pattern = self.machine.terms.instantiate(general, base, &marked);
            let found = self.machine.bind_holes(
                &[(pattern, right)],
                (differences.base, 1),
                &mut Vec::new(),
            );
            differences.holes = found.iter().map(|found| (values[*place], found[0])).collect();
            self.machine.terms.is_lambda(values[*place])
                && found.is_some_and(|found| found[0] != values[*place])
        });
        let (a, b) = place.map(|_| differences.holes[0])?;
        let context = self.machine.terms.abstraction(right, b, false);
        let calls = [a, b].map(|value| self.machine.terms.app(context, value));
        let mut task = task.fork();
        task.guesses = task.guesses.checked_sub(1)?;
        let parts = |this: &mut Search| this.below(&task, a, b).map(|proof| this.in_context(proof));
        self.mirrored(|this| this.adapt([middle, right], calls, &parts)).ok()
    }
}
