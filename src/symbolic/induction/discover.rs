//! Choosing which lemmas to try for a call that has no law.

use std::rc::Rc;

use super::establish::Direction;
use crate::certificate::symbolic::{Goal, Polynomial, Side, TermId};
use crate::symbolic::machine::{Focus, Generalizer};
use crate::symbolic::search::{Found, Search, Task, Turn};
use crate::symbolic::theory::{Conclusion, Law, Method, Pattern};

/// How many lemmas may wait for one another.
const NESTING: usize = 4;
/// The most functions that are remembered as material for conjectures.
const HEADS: usize = 8;
/// A hole that satisfies more conditions than this is as good as a constant.
const TRIVIAL: usize = 4;
/// The most frames around a call that induction is tried on as it stands.
const FRAMES: u32 = 3;

impl Search {
    /// Remembers a recursive function, for conjectures about others.
    pub(super) fn meet(&mut self, call: TermId) {
        let (terms, heads) = (&self.machine.terms, &self.theory.heads);
        if heads.len() < HEADS
            && heads.iter().all(|head| terms.shape(head.term) != terms.shape(call))
        {
            let head = self.abstracted(call);
            self.theory.heads.extend(head);
        }
    }

    /// Tries to prove a new law that a side's call is an instance of. Tells whether it did.
    pub(super) fn discover(&mut self, side: &Focus, methods: &[Method]) -> Found<bool> {
        let methods: Vec<_> =
            methods.iter().copied().filter(|method| self.methods.allows(*method)).collect();
        if methods.is_empty() || self.theory.busy.len() >= NESTING {
            return Ok(false);
        }
        let Some(narrow) = self.abstracted(side.term) else { return Ok(false) };
        let wide = self.widened(narrow);
        for method in methods {
            if self.follow_hints(side, method, true)? {
                return Ok(true);
            } else if wide.iter().any(|pattern| self.theory.busy.contains(&pattern.term)) {
                return Ok(false);
            }
            for pattern in wide.iter().chain((narrow.count < wide[0].count).then_some(&narrow)) {
                let Some(values) = self.instance_of(*pattern, side) else { continue };
                if self.has_law(*pattern, method) {
                    break;
                } else if self.conjecture_about(*pattern, method)? {
                    return Ok(true);
                }
                let conditions = self.conditions(*pattern, &values);
                if self.hypothesis.is_some() && conditions.len() > TRIVIAL * pattern.count as usize
                {
                    continue;
                }
                if let Some(pattern) = self.guarded(*pattern, conditions)
                    && self.conjecture_about(pattern, method)?
                {
                    return Ok(true);
                }
            }
            if self.follow_hints(side, method, false)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn has_law(&self, pattern: Pattern, method: Method) -> bool {
        let serves = |law: &Law| {
            self.methods.allows(law.method)
                && (method == Method::Totals) == (law.method == Method::Totals)
        };
        self.theory.laws.iter().any(|law| law.pattern == pattern && serves(law))
    }

    /// The values that make a side's call an instance of a pattern. They are good for a look only.
    fn instance_of(&mut self, pattern: Pattern, side: &Focus) -> Option<Vec<TermId>> {
        let call = (side.depth() >= pattern.depth)
            .then(|| side.subterm(&mut self.machine.terms, pattern.depth))?;
        let mark = self.machine.path.mark();
        let choices = self.choices(pattern, call, &mut Vec::new());
        let values = choices.into_iter().find(|values| self.is_instance(pattern, values, call));
        self.machine.path.reset(mark);
        values.filter(|values| {
            values.iter().all(|value| self.machine.terms.scope(*value) <= self.machine.path.next())
        })
    }

    /// Tries what the claim itself says of a call. A formula for a pattern that recurs comes
    /// `first`, before any conjecture.
    fn follow_hints(&mut self, side: &Focus, method: Method, first: bool) -> Found<bool> {
        let is_outermost = self.theory.busy.is_empty();
        for (pattern, result) in self.theory.hints.clone().into_iter().filter(|_| is_outermost) {
            let key = (pattern, Method::Claims);
            if self.theory.tried.contains(&key) || self.instance_of(pattern, side).is_none() {
                continue;
            }
            let Some((measure, recurs)) = self.measure(pattern) else { continue };
            let Some(result) = result.filter(|_| method != Method::Totals && first == recurs)
            else {
                if result.is_none() && self.conjecture_about(pattern, method)? {
                    return Ok(true);
                }
                continue;
            };
            self.theory.tried.insert(key);
            let (conclusion, direction) = self.conclusion(result);
            if let Some(law) = self.establish((method, pattern, &measure), conclusion, direction)? {
                self.theory.laws.push(law);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// That a pattern is equal to `result`, which for arithmetic takes one direction only.
    fn conclusion(&mut self, result: TermId) -> (Conclusion, Direction) {
        match self.machine.terms.is_arithmetic(result) {
            true => (Conclusion::Number(result), Direction::Up),
            false => (Conclusion::Like(result), Direction::Both),
        }
    }

    fn conjecture_about(&mut self, pattern: Pattern, method: Method) -> Found<bool> {
        if self.theory.busy.contains(&pattern.term) || !self.theory.tried.insert((pattern, method))
        {
            return Ok(false);
        }
        let serves = |(_, recurs): &(_, bool)| *recurs || method == Method::Totals;
        let Some((measure, _)) = self.measure(pattern).filter(serves) else { return Ok(false) };
        for term in self.conjectures(pattern, method, &measure) {
            let (conclusion, direction) = match method {
                Method::Totals => (Conclusion::Zero(term), Direction::Up),
                _ => self.conclusion(term),
            };
            if let Some(law) = self.establish((method, pattern, &measure), conclusion, direction)? {
                self.theory.laws.push(law);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Tries to prove the claim itself as a law, by induction along its recursion or on each
    /// variable that occurs only in sums and products.
    pub fn induct_on_variables(&mut self) -> Found<()> {
        for (pattern, result) in std::mem::take(&mut self.theory.equations) {
            let holes = self.holes(pattern);
            let parts = self.machine.terms.subterms(&[pattern.term]);
            let numbers = holes.into_iter().filter(|hole| !parts.contains(hole));
            let mut measures: Vec<_> = numbers
                .map(|hole| vec![(self.machine.terms.polynomial(hole), Polynomial::default())])
                .collect();
            if let Some((measure, _)) =
                self.measure(pattern).filter(|(measure, _)| !measure.is_empty())
            {
                measures.retain(|other| *other != measure);
                measures.insert(0, measure);
            }
            let (conclusion, direction) = self.conclusion(result);
            for measure in measures {
                if let Some(law) =
                    self.establish((Method::Variables, pattern, &measure), conclusion, direction)?
                {
                    self.theory.laws.insert(0, law);
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Tries to prove the goal for all values, by induction along the recursion of either side.
    pub fn induct_on_goal(&mut self, task: &mut Task) -> Turn {
        let goal = task.goal(&mut self.machine.terms);
        let Goal::Below(left, right) = goal else { return Ok(None) };
        if !self.methods.allows(Method::Goals)
            || self.hypothesis.is_some()
            || self.has_unfolded()
            || !task.is_fresh()
        {
            return Ok(None);
        }
        let mut holes = Generalizer::new(0);
        let general =
            [left, right].map(|side| self.machine.generalize_side(side, side, &mut holes));
        let ([Some(a), Some(b)], count) = (general, holes.holes.len() as u32) else {
            return Ok(None);
        };
        let key = Goal::Below(a, b);
        if !self.theory.inducted.contains_key(&key) {
            let law = self.induct(task, [a, b], count)?;
            self.theory.inducted.insert(key, law);
        }
        let Some(law) = self.theory.inducted[&key].clone() else { return Ok(None) };
        let values: Vec<_> = holes.holes.iter().map(|(value, _)| *value).collect();
        let Some(citation) = law.down.as_ref().or(law.up.as_ref()) else { return Ok(None) };
        let proof = self.cite(citation, &values, [left, right])?;
        task.steps.extend(proof.steps);
        Ok(Some(proof.end))
    }

    fn induct(&mut self, task: &Task, [a, b]: [TermId; 2], count: u32) -> Found<Option<Rc<Law>>> {
        if !self
            .afresh(count, |this| this.machine.prints(a).conflicts(&this.machine.prints(b)) == 0)
        {
            return Ok(None);
        }
        for (side, term, other, direction) in
            [(Side::Left, a, b, Direction::Down), (Side::Right, b, a, Direction::Up)]
        {
            let (call, depth) = (task.side(side).term, task.side(side).depth());
            let pattern = Pattern { term, depth, count, guard: None };
            if depth > FRAMES
                || !self.machine.is_recursive_call(call)
                || self.machine.terms.unknowns(&[term]).len() < count as usize
            {
                continue;
            }
            let Some((measure, _)) =
                self.measure(pattern).filter(|(measure, _)| !measure.is_empty())
            else {
                continue;
            };
            let law = self.establish(
                (Method::Goals, pattern, &measure),
                Conclusion::Like(other),
                direction,
            )?;
            if law.is_some() {
                return Ok(law);
            }
        }
        Ok(None)
    }
}
