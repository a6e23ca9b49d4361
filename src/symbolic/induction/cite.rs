//! Finding the instances of a law's pattern, and citing the sequent behind the law.

use crate::certificate::symbolic::{
    Derivation, End, Node, Polynomial, Refutation, Source, Step, TermId,
};
use crate::symbolic::search::{Failure, Found, Search, Task};
use crate::symbolic::theory::{Citation, Pattern};
use crate::syntax::Operator;

/// The most values that are guessed for a pattern's holes, all together, and the most that fit.
const GUESSES: [usize; 2] = [400, 3];

impl Search {
    /// The values that make a term an instance of a pattern for which `source` may be cited, and
    /// whether they are guesses. The task changes only if there are any.
    pub(super) fn citable(
        &mut self,
        task: &mut Task,
        pattern: Pattern,
        term: TermId,
        source: Source,
    ) -> (Vec<Vec<TermId>>, bool) {
        let (steps, mark) = (task.steps.len(), self.machine.path.mark());
        let (choices, mut found) = (self.choices(pattern, term, &mut task.steps), Vec::new());
        for values in &choices {
            if found.len() < GUESSES[1]
                && self.is_instance(pattern, values, term)
                && self.descent(source, values).is_ok()
            {
                found.push(values.clone());
            }
        }
        if found.is_empty() {
            task.steps.truncate(steps);
            self.machine.path.reset(mark);
        }
        (found, choices.len() > 1)
    }

    /// Whether a term is the instance of a pattern at these values, and its guard holds there.
    pub(super) fn is_instance(
        &mut self,
        pattern: Pattern,
        values: &[TermId],
        term: TermId,
    ) -> bool {
        let instance = self.machine.terms.instantiate(pattern.term, 0, values);
        self.machine.same(term, instance).is_some()
            && pattern.guard.is_none_or(|guard| self.machine.holds(guard, values))
    }

    /// Values that give a pattern the form of a term. Those of holes inside sums and products are
    /// guessed: the hole's own unknown and its neighbours, and the parts of the term's numbers.
    pub(super) fn choices(
        &mut self,
        pattern: Pattern,
        term: TermId,
        steps: &mut Vec<Step>,
    ) -> Vec<Vec<TermId>> {
        let Some(bound) =
            self.machine.bind_some_holes(&[(pattern.term, term)], (0, pattern.count), steps)
        else {
            return Vec::new();
        };
        let mut choices = vec![Vec::new()];
        for (hole, value) in (0..).zip(bound) {
            let options =
                value.map_or_else(|| self.guesses(hole, term, steps), |value| vec![value]);
            let longer = |chosen: &Vec<TermId>| -> Vec<Vec<TermId>> {
                options.iter().map(|option| [&chosen[..], &[*option]].concat()).collect()
            };
            choices = choices.iter().flat_map(longer).take(GUESSES[0]).collect();
        }
        choices
    }

    fn guesses(&mut self, hole: u32, term: TermId, steps: &mut Vec<Step>) -> Vec<TermId> {
        let (machine, one) = (&mut self.machine, Polynomial::constant(1u8));
        let mut found =
            Vec::from_iter((hole < machine.path.next()).then(|| Polynomial::unknown(hole)));
        if let Some(own) = found.first().cloned().filter(|_| self.hypothesis.is_some()) {
            found.extend(machine.compute(Operator::Sub, own.clone(), one.clone(), steps));
            found.push(own.successor());
        }
        for part in machine.terms.subterms(&[term]) {
            if let Node::Poly(p) = &machine.terms[part]
                && p.as_constant().is_none()
            {
                found.push(p.clone());
                found.extend(
                    p.terms().iter().map(|summand| [summand.clone()].into_iter().collect()),
                );
                found.extend(p.unknowns().map(Polynomial::unknown));
            }
        }
        found.extend([Polynomial::default(), one]);
        let distinct: indexmap::IndexSet<_> =
            found.into_iter().map(|p| machine.terms.poly(p)).collect();
        distinct.into_iter().collect()
    }

    /// Proves `left ≲ right`, which the sides of a citation evaluate to.
    pub(super) fn cite(
        &mut self,
        citation: &Citation,
        holes: &[TermId],
        sides: [TermId; 2],
    ) -> Found<Derivation> {
        let terms = &mut self.machine.terms;
        let mut instances = |all: &[TermId]| -> Vec<_> {
            all.iter().map(|term| terms.instantiate(*term, 0, holes)).collect()
        };
        let (values, arguments) = (instances(&citation.values), instances(&citation.arguments));
        let cited = citation.sides.map(|side| {
            let function = terms.instantiate(side, 0, &values);
            terms.apps(function, &arguments)
        });
        self.adapt(sides, cited, &|this| {
            let (source, debts) = this.descent(citation.source, &values)?;
            let used = End::Use { source, values: values.clone(), facts: Vec::new(), debts }.into();
            Ok(arguments.iter().fold(used, |function, _| {
                let argument = Box::new(End::Same { debts: Vec::new() }.into());
                End::Parts { function: Box::new(function), argument }.into()
            }))
        })
    }

    /// For the hypothesis, the component of its measure that descends, and why.
    fn descent(&mut self, source: Source, values: &[TermId]) -> Found<(Source, Vec<Refutation>)> {
        let (Source::Induction(_), Some(hypothesis)) = (source, &self.hypothesis) else {
            return Ok((source, Vec::new()));
        };
        let (machine, mut debts) = (&mut self.machine, Vec::new());
        for (place, component) in (0..).zip(&hypothesis.measure) {
            let [weak, positive, strict] = machine.descent_debts(component, values);
            let mut pay = |(small, large): &(Polynomial, Polynomial)| machine.pay(small, large);
            if let Some(last) = pay(&strict).and_then(|strict| Some([pay(&positive)?, strict])) {
                debts.extend(last);
                return Ok((Source::Induction(place), debts));
            }
            debts.push(pay(&weak).ok_or(Failure::Open)?);
        }
        Err(Failure::Open)
    }
}
