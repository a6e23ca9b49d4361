//! Proving sequents and using them: lemmas, `Loop` and `Use`.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Fault;
use super::budget::room_for;
use super::matching::Debts;
use super::state::{Checker, Induction, Loop};
use super::terms::{Terms, in_scope};
use crate::certificate::symbolic::{
    Derivation, Fact, FactId, Goal, Lemma, Node, Polynomial, Refutation, Sequent, Source, TermId,
    Unknown,
};

impl Checker<'_> {
    pub(super) fn lemma(&mut self, lemma: &Lemma) -> Result<(), Fault> {
        let sequent = Rc::new(self.terms.supplied_sequent(&lemma.sequent, 0)?);
        let measure = lemma.measure.clone();
        in_scope(
            measure.iter().flat_map(|(p, q)| p.unknowns().chain(q.unknowns())),
            sequent.count,
        )?;
        self.induction = Some(Rc::new(Induction { sequent: sequent.clone(), measure }));
        self.sequent(&sequent, &lemma.derivation)?;
        self.induction = None;
        self.lemmas.push(sequent);
        Ok(())
    }

    /// Checks the derivation of a lemma or of a claim's sequent.
    pub(super) fn sequent(
        &mut self,
        sequent: &Sequent,
        derivation: &Derivation,
    ) -> Result<(), Fault> {
        self.apart(|this| {
            this.assume(sequent)?;
            this.derivation(derivation)
        })
    }

    pub(super) fn r#loop(
        &mut self,
        sequent: &Sequent,
        derivation: &Derivation,
    ) -> Result<(), Fault> {
        let base = self.path.next;
        let sequent = Rc::new(self.terms.supplied_sequent(sequent, base)?);
        self.premise(derivation, |this| {
            let usable_at = this.path.progress + 1;
            this.loops.push(Loop { sequent: sequent.clone(), base, usable_at });
            this.assume(&sequent)
        })?;
        self.loops.push(Loop { sequent, base, usable_at: 0 });
        Ok(())
    }

    pub(super) fn r#use(
        &mut self,
        source: Source,
        values: &[TermId],
        facts: &[FactId],
        debts: &[Refutation],
    ) -> Result<(), Fault> {
        let (sequent, base) = self.source(source)?;
        Fault::count("values", sequent.count as usize, values.len())?;
        let values = values.iter().map(|value| self.terms.supplied_value(*value, self.path.next));
        let values = values.collect::<Result<_, _>>()?;
        let mut instance = Instance { base, values, done: FxHashMap::default() };
        let induction = self.induction.clone();
        self.paying(debts, |debts| {
            instance.goal(sequent.goal, debts)?;
            instance.facts(&sequent.facts, facts, debts)?;
            match (source, induction) {
                (Source::Induction(component), Some(lemma)) => {
                    instance.descent(&lemma.measure, component, debts)
                }
                _ => Ok(()),
            }
        })
    }

    /// Takes on a sequent's unknowns, facts and goal. Its count was checked when it was supplied.
    fn assume(&mut self, sequent: &Sequent) -> Result<(), Fault> {
        self.path.next += sequent.count;
        self.set_goal(sequent.goal);
        sequent.facts.iter().try_for_each(|fact| self.facts.push(fact.clone()))
    }

    /// A sequent that may be used here, and its base.
    fn source(&self, source: Source) -> Result<(Rc<Sequent>, Unknown), Fault> {
        match source {
            Source::Loop(index) => match self.loops[self.path.first_loop..].get(index as usize) {
                None => Err(Fault::Missing("loop", index)),
                Some(open) if self.path.progress < open.usable_at => Err(Fault::NoProgress(index)),
                Some(usable) => Ok((usable.sequent.clone(), usable.base)),
            },
            Source::Lemma(index) => {
                let lemma =
                    self.lemmas.get(index as usize).ok_or(Fault::Missing("lemma", index))?;
                Ok((lemma.clone(), 0))
            }
            Source::Induction(_) => {
                Ok((self.induction.as_ref().ok_or(Fault::NoInduction)?.sequent.clone(), 0))
            }
        }
    }
}

/// Values for the unknowns of a sequent, which are those from `base` on.
struct Instance {
    base: Unknown,
    values: Vec<TermId>,
    done: FxHashMap<TermId, TermId>,
}

/// The three sources of debts in a `Use`.
impl Instance {
    fn goal(&mut self, general: Goal, debts: &mut Debts) -> Result<(), Fault> {
        match (debts.checker.goal()?, general) {
            (Goal::Below(a, b), Goal::Below(left, right)) => {
                self.matches(a, left, debts)?;
                self.matches(b, right, debts)
            }
            (Goal::Runs(b), Goal::Runs(right)) => self.matches(b, right, debts),
            _ => Err(Fault::OtherForm),
        }
    }

    fn facts(
        &mut self,
        general: &[Fact],
        known: &[FactId],
        debts: &mut Debts,
    ) -> Result<(), Fault> {
        let needed = general.iter().filter(|fact| matches!(fact, Fact::Returns { .. })).count();
        Fault::count("facts", needed, known.len())?;
        let mut known = known.iter();
        for fact in general {
            match *fact {
                Fact::Bound(ref p, ref q) => {
                    let terms = &mut debts.checker.terms;
                    let (p, q) = (self.number(p, terms)?, self.number(q, terms)?);
                    debts.owe(&p, &q)?;
                }
                Fact::Returns { left, right, value } => {
                    let id = *known.next().expect("they were counted");
                    let parts = debts.checker.facts.returns(id)?;
                    for (part, general) in parts.into_iter().zip([left, right, value]) {
                        self.matches(part, general, debts)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// The components of the measure before `component` do not grow, and that one shrinks.
    fn descent(
        &self,
        measure: &[(Polynomial, Polynomial)],
        component: u32,
        debts: &mut Debts,
    ) -> Result<(), Fault> {
        let last = component as usize;
        let measure = measure.get(..=last).ok_or(Fault::Missing("component", component))?;
        for (index, (p, q)) in measure.iter().enumerate() {
            let terms = &mut debts.checker.terms;
            let (new_p, new_q) = (self.number(p, terms)?, self.number(q, terms)?);
            let (new, old) = (terms.budget.sum(&[&new_p, q])?, terms.budget.sum(&[p, &new_q])?);
            if index < last {
                debts.owe(&new, &old)?;
            } else {
                debts.owe(&q.successor(), p)?;
                debts.owe(&new.successor(), &old)?;
            }
        }
        Ok(())
    }

    fn matches(&mut self, term: TermId, general: TermId, debts: &mut Debts) -> Result<(), Fault> {
        let instance = self.term(general, &mut debts.checker.terms)?;
        debts.matches(term, instance)
    }
}

/// Simultaneous instantiation.
impl Instance {
    fn term(&mut self, term: TermId, terms: &mut Terms) -> Result<TermId, Fault> {
        if terms.newest(term) < Some(self.base) {
            return Ok(term);
        } else if let Some(result) = self.done.get(&term) {
            return Ok(*result);
        }
        let result = match terms[term].clone() {
            Node::Unknown(unknown) => self.values[(unknown - self.base) as usize],
            Node::Poly(p) => {
                let p = self.number(&p, terms)?;
                terms.make(Node::Poly(p))?
            }
            _ => terms.map(term, |terms, child| self.term(child, terms))?,
        };
        self.done.insert(term, result);
        Ok(result)
    }

    fn number(&self, p: &Polynomial, terms: &mut Terms) -> Result<Polynomial, Fault> {
        terms.budget.spend(p.weight())?;
        let (mut products, mut weight) = (Vec::new(), 0);
        for (coefficient, monomial) in p.terms() {
            let mut product = Polynomial::constant(coefficient.clone());
            for unknown in monomial {
                let factor = match unknown.checked_sub(self.base) {
                    Some(place) => terms.poly(self.values[place as usize])?,
                    None => Polynomial::unknown(*unknown),
                };
                product = terms.budget.product(&product, &factor)?;
            }
            weight += product.weight();
            room_for(weight)?;
            products.push(product);
        }
        terms.budget.sum(&Vec::from_iter(&products))
    }
}
