//! A derivation is its steps in order and then its end. This file hands each to its rule.

use super::state::Checker;
use super::{Event, Fault, Moment};
use crate::certificate::symbolic::{Derivation, End, FactId, Goal, Step, TermId};
use crate::limits::deep;

impl Checker<'_> {
    pub(super) fn derivation(&mut self, derivation: &Derivation) -> Result<(), Fault> {
        self.tell(Event::Derivation)?;
        for step in &derivation.steps {
            self.reach(step_name(step))?;
            self.tell(Event::Before(step))?;
            self.step(step)?;
            self.tell(Event::After(step))?;
        }
        self.reach(end_name(&derivation.end))?;
        self.tell(Event::End(&derivation.end))?;
        self.end(&derivation.end)
    }

    /// Checks a premise, which starts from the present state as `prepare` changes it.
    pub(super) fn premise(
        &mut self,
        derivation: &Derivation,
        prepare: impl FnOnce(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        self.apart(|this| {
            this.path.nesting += 1;
            prepare(this)?;
            deep(|| this.derivation(derivation))
        })
    }

    /// Checks the premise `Below left right`.
    pub(super) fn below(
        &mut self,
        left: TermId,
        right: TermId,
        derivation: &Derivation,
    ) -> Result<(), Fault> {
        self.premise(derivation, |this| {
            this.set_goal(Goal::Below(left, right));
            Ok(())
        })
    }

    fn tell(&mut self, event: Event) -> Result<(), Fault> {
        let Some(observer) = self.observer.take() else { return Ok(()) };
        let goal = self.goal()?;
        let facts = self.facts.all();
        observer(&Moment {
            event,
            part: self.part,
            nesting: self.path.nesting,
            goal,
            next: self.path.next,
            facts,
            first_new: std::mem::replace(&mut self.path.told, facts.len()) as FactId,
            terms: &self.terms,
        });
        self.observer = Some(observer);
        Ok(())
    }

    fn reach(&mut self, name: &'static str) -> Result<(), Fault> {
        self.rule = Some((self.rules, name));
        self.rules += 1;
        self.terms.budget.spend(1)
    }

    fn step(&mut self, step: &Step) -> Result<(), Fault> {
        match step {
            Step::Run { side, count } => (0..*count).try_for_each(|_| self.run(*side)),
            Step::Branch { side, taken, debt } => self.branch(*side, *taken, debt),
            Step::Recall { side, depth, fact, debts } => self.recall(*side, *depth, *fact, debts),
            Step::Name => self.name(),
            Step::Bind { depth, partner, derivation } => self.bind(*depth, *partner, derivation),
            Step::Have { value, term, derivation } => self.have(value, *term, derivation),
            Step::Define { operator, left, right } => self.define(*operator, left, right),
            Step::Apply => self.apply(),
            Step::Focus { depth } => self.focus(*depth),
            Step::Loop { sequent, derivation } => self.r#loop(sequent, derivation),
        }
    }

    fn end(&mut self, end: &End) -> Result<(), Fault> {
        match end {
            End::Same { debts } => self.same(debts),
            End::Stuck => self.stuck(),
            End::Absurd { refutation } => self.refute(refutation),
            End::Split { small, large, yes, no } => self.split(small, large, yes, no),
            End::Parts { function, argument } => self.parts(function, argument),
            End::Via { middle, first, second } => self.via(*middle, first, second),
            End::Use { source, values, facts, debts } => self.r#use(*source, values, facts, debts),
        }
    }
}

fn step_name(step: &Step) -> &'static str {
    match step {
        Step::Run { .. } => "Run",
        Step::Branch { .. } => "Branch",
        Step::Recall { .. } => "Recall",
        Step::Name => "Name",
        Step::Bind { .. } => "Bind",
        Step::Have { .. } => "Have",
        Step::Define { .. } => "Define",
        Step::Apply => "Apply",
        Step::Focus { .. } => "Focus",
        Step::Loop { .. } => "Loop",
    }
}

fn end_name(end: &End) -> &'static str {
    match end {
        End::Same { .. } => "Same",
        End::Stuck => "Stuck",
        End::Absurd { .. } => "Absurd",
        End::Split { .. } => "Split",
        End::Parts { .. } => "Parts",
        End::Via { .. } => "Via",
        End::Use { .. } => "Use",
    }
}
