//! Back edges: noticing that a goal is like an earlier one, and proving both as one loop.

use super::instances::Misfit;
use super::scheme::{Ancestor, Effort, Scheme, goal_of, sides};
use super::{Failure, Found, Search, Task, Turn};
use crate::certificate::symbolic::{End, Fact, Step};
use crate::limits::deep;
use crate::symbolic::machine::{Generalizer, Origin};
use crate::symbolic::terms::mix;

/// How many general forms of one goal may fail, and how often one may be revised.
const FAILURES: usize = 4;
const REVISIONS: u32 = 24;
/// How many like goals a cycle may pass before it returns.
const PERIOD: usize = 4;

impl Search {
    /// Enters the leader's call, or applies two functions, and proves the rest. Each time that a
    /// later goal finds a general form for this one, starts again with that form as a loop.
    pub fn unfold(&mut self, task: &mut Task, decided: bool) -> Found<End> {
        let allowance = if decided { &mut task.turns } else { &mut task.guesses };
        match allowance.checked_sub(1) {
            Some(rest) => *allowance = rest,
            None => return Err(self.give_up(task)),
        }
        let (goal, key, place) =
            (task.goal(&mut self.machine.terms), self.key(task), self.ancestors.len());
        let before = self.ancestors.iter().filter(|ancestor| ancestor.key == key).count();
        let (base, mark) = (self.machine.path.next(), self.machine.path.mark());
        let (mut failed, mut scheme) = (Vec::new(), None::<Scheme>);
        for revision in 0.. {
            let pliable = revision < REVISIONS && (before < 3 || before.is_power_of_two());
            let form = scheme.as_ref().map(|scheme| (scheme.goal, scheme.effort));
            let goal = form.map_or(goal, |(general, _)| general);
            let failures = failed.clone();
            self.ancestors.push(Ancestor {
                goal,
                key,
                base,
                mark,
                decided,
                pliable,
                failed: failures,
                scheme: None,
            });
            let (start, steps) = (task.fork(), task.steps.len());
            let result = match scheme.take() {
                Some(scheme) => {
                    self.attempt(task, self.share(2), |this, task| this.prove_loop(task, scheme))
                }
                None => deep(|| self.progress(task)).map(Some),
            };
            self.ancestors.truncate(place);
            match result {
                Ok(Some(end)) => return Ok(end),
                Ok(None) => failed.extend(form),
                Err(Failure::Cycle(ancestor, general)) if ancestor == place => {
                    task.return_to(start, steps);
                    self.machine.path.reset(mark);
                    scheme = Some(*general);
                }
                Err(failure) => return Err(failure),
            }
        }
        Err(Failure::Open)
    }

    fn progress(&mut self, task: &mut Task) -> Found<End> {
        match self.machine.terms.is_value(task.side(task.leader()).term) {
            true => self.apply(task)?,
            false => self.enter(task, task.leader())?,
        }
        self.finish(task)
    }

    fn key(&self, task: &Task) -> u64 {
        let terms = &self.machine.terms;
        task.left.iter().chain([&task.right]).fold(0, |key, side| {
            let is_data = terms.is_value(side.term) && !terms.is_lambda(side.term);
            mix(mix(key, side.depth().into()), if is_data { 0 } else { terms.shape(side.term) })
        })
    }

    /// Proves the scheme of the newest ancestor as a loop, and the task as its instance.
    fn prove_loop(&mut self, task: &mut Task, mut scheme: Scheme) -> Found<End> {
        let mark = self.machine.path.mark();
        if let Err(Misfit::Bounds(kept)) = self.instance(&mut task.fork(), &scheme, 0) {
            scheme.bounds = keep(scheme.bounds, &kept);
        }
        self.machine.path.reset(mark);
        let (sequent, index) =
            (scheme.sequent(&mut self.machine.terms), self.loops().count() as u32);
        let mut body = task.child(&mut self.machine.terms, scheme.goal);
        body.merging = task.merging;
        let derivation = self.premise(&mut body, |this, body| {
            this.assume(&scheme, &sequent.facts);
            let call = body.side(body.leader()).term;
            let decided = this.machine.terms.is_value(call) || this.machine.is_decided(call);
            let ancestor = this.ancestors.last_mut().expect("it was just added");
            (ancestor.decided, ancestor.scheme) = (decided, Some(scheme.clone()));
            this.progress(body)
        });
        task.steps.push(Step::Loop { sequent, derivation: Box::new(derivation?) });
        self.instance(task, &scheme, index).map_err(|_| Failure::Open)
    }

    fn assume(&mut self, scheme: &Scheme, facts: &[Fact]) {
        for samples in &scheme.holes {
            self.machine.path.fresh(
                &mut self.machine.terms,
                samples.clone().map_or(Origin::Arbitrary, Origin::Given),
            );
        }
        for (_, ghost) in scheme.ghosts() {
            let term = self.ghost_term(ghost);

            self.machine.path.fresh(&mut self.machine.terms, Origin::ValueOf(term));
        }
        for fact in facts {
            match fact.clone() {
                Fact::Bound(small, large) => self.machine.path.assume(small, large),
                Fact::Returns { left, right, value } => self.machine.record(left, right, value),
            }
        }
    }

    /// The ancestors that are being proved as loops, with their places.
    fn loops(&self) -> impl Iterator<Item = (usize, &Ancestor)> {
        self.ancestors.iter().enumerate().filter(|(_, ancestor)| ancestor.scheme.is_some())
    }

    /// Ends a goal that is an instance of a loop.
    pub fn close(&mut self, task: &mut Task) -> Turn {
        let key = self.key(task);
        let like = (0..).zip(self.loops()).filter(|(_, (_, ancestor))| ancestor.key == key);
        let schemes: Vec<_> = like
            .filter_map(|(index, (_, ancestor))| Some((index, ancestor.scheme.clone()?)))
            .collect();
        for (index, scheme) in schemes.into_iter().rev() {
            let fit = |this: &mut Search, task: &mut Task| {
                this.instance(task, &scheme, index).map_err(|_| Failure::Open)
            };
            if let Some(end) = self.attempt(task, self.share(2), fit)? {
                return Ok(Some(end));
            }
        }
        Ok(None)
    }

    /// Fails with a general form for an ancestor, if the goal suggests one.
    pub fn find_cycle(&mut self, task: &mut Task, effort: Effort) -> Found<()> {
        let (key, call) = (self.key(task), task.side(task.leader()).term);
        let like: Vec<_> = (0..self.ancestors.len())
            .rev()
            .filter(|place| self.ancestors[*place].key == key)
            .collect();
        if like.is_empty() {
            return Ok(());
        }
        let goal = task.goal(&mut self.machine.terms);
        let decided = !self.machine.terms.is_value(call) && self.machine.is_decided(call);
        let may_lag = decided && task.left.is_some() && !self.is_divergence(task);
        for (distance, place) in like.into_iter().enumerate() {
            let ancestor = &self.ancestors[place];
            let repeats = ancestor.goal == goal && ancestor.scheme.is_none();
            let fits = ancestor.pliable
                && distance < PERIOD
                && ancestor.failed.len() < FAILURES
                && (effort == Effort::Plain || ancestor.decided || !may_lag);
            if (repeats || fits)
                && let Some(scheme) = self.revise(task, place, effort)
            {
                return Err(Failure::Cycle(place, Box::new(scheme)));
            }
        }
        Ok(())
    }

    /// A new form for an ancestor that has the task's goal as an instance too.
    fn revise(&mut self, task: &Task, place: usize, effort: Effort) -> Option<Scheme> {
        let Ancestor { goal: old, base, mark, .. } = self.ancestors[place];
        let current = self.ancestors[place].scheme.clone();
        if let Some(scheme) = current.as_ref().filter(|scheme| scheme.effort == Effort::Invariants)
        {
            let start = self.machine.path.mark();
            let misfit =
                (effort == Effort::Invariants).then(|| self.instance(&mut task.fork(), scheme, 0));
            self.machine.path.reset(start);
            if let Err(Misfit::Bounds(kept)) = misfit? {
                return Some(Scheme {
                    bounds: keep(scheme.bounds.clone(), &kept),
                    ..scheme.clone()
                });
            }
        }
        let new = sides(task.goal(&mut self.machine.terms));
        for lenient in [false, true] {
            let mut holes = Generalizer::new(base);
            (holes.lenient, holes.since) = (lenient, Some(mark));
            let general = sides(old)
                .into_iter()
                .zip(&new)
                .map(|(old, new)| self.machine.generalize_side(old, *new, &mut holes));
            let goal = goal_of(&general.collect::<Option<Vec<_>>>()?);
            let is_stale = current.as_ref().is_some_and(|scheme| scheme.goal == goal);
            if is_stale || self.ancestors[place].failed.contains(&(goal, effort)) {
                continue;
            }
            let (ghosts, bounds) = (Vec::new(), Vec::new());
            let (olds, news): (Vec<_>, Vec<_>) = holes.holes.into_iter().unzip();
            let entered = current.as_ref().map_or(&[][..], |scheme| &scheme.entry);
            let entry = olds
                .iter()
                .map(|old| self.machine.terms.instantiate(*old, base, entered))
                .collect();
            let scheme =
                Scheme { goal, base, holes: vec![None; news.len()], entry, ghosts, bounds, effort };
            match effort {
                Effort::Plain if self.is_plausible(&scheme) => return Some(scheme),
                Effort::Plain => {}
                Effort::Invariants => return self.with_invariants(scheme, &news),
            }
        }
        None
    }

    /// Whether no sample refutes a scheme that assumes nothing.
    fn is_plausible(&mut self, scheme: &Scheme) -> bool {
        self.machine.aside(|machine| {
            let values: Vec<_> = scheme.holes.iter().map(|_| machine.fresh_value()).collect();
            let prints: Vec<_> = (sides(scheme.goal).into_iter())
                .map(|side| machine.terms.instantiate(side, scheme.base, &values))
                .collect::<Vec<_>>()
                .into_iter()
                .map(|side| machine.prints(side))
                .collect();
            let refuting =
                prints.get(1).map_or(prints[0].values(), |right| prints[0].conflicts(right));
            scheme.holes.is_empty() || refuting & machine.path.trials.alive() == 0
        })
    }
}

fn keep<T>(items: Vec<T>, kept: &[bool]) -> Vec<T> {
    items.into_iter().zip(kept).filter_map(|(item, kept)| kept.then_some(item)).collect()
}
