//! Claims as sequents, as laws, and as hints for their own proofs.

use std::rc::Rc;

use super::reading::{Reading, parts};
use crate::certificate::symbolic::{Form, Goal, Node, Sequent, Source, TermId, Thesis};
use crate::symbolic::search::Search;
use crate::symbolic::terms::Terms;
use crate::symbolic::theory::{Citation, Conclusion, Identity, Law, Method};

fn discarding(terms: &mut Terms, term: TermId) -> TermId {
    let zero = terms.number(0u8);
    let discard = terms.constant(zero);
    terms.app(discard, term)
}

/// The sequents that a claim amounts to.
pub fn sequents(terms: &mut Terms, thesis: &Thesis) -> Vec<Sequent> {
    let ([a, b], guard) = parts(terms, thesis);
    let goals = match thesis.form {
        Form::Equivalent(..) => vec![(a, b), (b, a)],
        Form::Evaluates(..) => vec![(b, a)],
        Form::Halts(_) => vec![(terms.number(0u8), discarding(terms, a))],
        Form::Diverges(_) | Form::Runs(_) => vec![(a, b)],
    };
    let sequent = |(left, right)| {
        let goal = match (&thesis.form, guard, terms.omega()) {
            (Form::Runs(_), Some(guard), omega) => {
                Goal::Runs(terms.make(Node::If(guard, left, omega)))
            }
            (Form::Runs(_), None, _) => Goal::Runs(left),
            _ => Goal::Below(terms.guarded(guard, left), right),
        };
        Sequent { count: thesis.variables.len() as u32, facts: Vec::new(), goal }
    };
    goals.into_iter().map(sequent).collect()
}

impl Search {
    /// Takes the claim that is to be proved as a hint.
    pub fn take_hint(&mut self, thesis: &Thesis) {
        let has_result = matches!(thesis.form, Form::Equivalent(..) | Form::Evaluates(..));
        for Reading { pattern, result, .. } in self.readings(thesis) {
            if !has_result || self.machine.terms.is_arithmetic(result) {
                self.theory.hints.push((pattern, has_result.then_some(result)));
            }
            self.theory.equations.extend(has_result.then_some((pattern, result)));
        }
    }

    /// Takes the earlier claim at `place` as known, and as a law if it is about a recursive call.
    pub fn take_claim(&mut self, place: usize, thesis: &Thesis) {
        let (first, sequents) =
            (self.theory.known.len() as u32, sequents(&mut self.machine.terms, thesis));
        self.theory.known.extend(sequents.iter().map(|sequent| (place, sequent.clone())));
        let mut readings = self.readings(thesis);
        readings.sort_by_cached_key(|reading| self.leads_back(reading));
        let Some(Reading { pattern, result, arguments, flipped }) = readings.into_iter().next()
        else {
            return self.take_identity(thesis, first, &sequents[0]);
        };
        let terms = &mut self.machine.terms;
        let values: Vec<_> =
            (0..sequents[0].count).map(|hole| terms.unknown_number(hole)).collect();
        let citation = |index: bool| {
            let Goal::Below(a, b) = sequents[usize::from(index)].goal else { return None };
            let source = Source::Lemma(first + u32::from(index));
            Some(Citation {
                source,
                sides: [a, b],
                values: values.clone(),
                arguments: arguments.clone(),
            })
        };
        let (conclusion, down, up) = match thesis.form {
            Form::Equivalent(..) if terms.is_arithmetic(result) => {
                (Conclusion::Number(result), None, citation(!flipped))
            }
            Form::Equivalent(..) => {
                (Conclusion::Like(result), citation(flipped), citation(!flipped))
            }
            Form::Evaluates(..) => (Conclusion::Number(result), None, citation(false)),
            Form::Halts(_) => {
                (Conclusion::Zero(discarding(terms, pattern.term)), None, citation(false))
            }
            Form::Diverges(_) | Form::Runs(_) => (Conclusion::Like(result), citation(false), None),
        };
        self.theory
            .laws
            .insert(0, Rc::new(Law { method: Method::Claims, pattern, conclusion, down, up }));
    }

    /// Whether the laws so far rewrite a reading's result to its own function again.
    fn leads_back(&mut self, reading: &Reading) -> bool {
        let mut head = |term| {
            let call = self.machine.normalize(term).term;
            self.machine.terms.shape(call)
        };
        let (own, mut current) = (head(reading.pattern.term), head(reading.result));
        (0..self.theory.laws.len()).any(|_| {
            let next = self.theory.laws.iter().find(|law| head(law.pattern.term) == current);
            next.is_some_and(|law| {
                current = head(law.conclusion.term());
                current == own
            })
        })
    }

    /// Takes a claim with no recursion as an identity, if it is about arithmetic.
    fn take_identity(&mut self, thesis: &Thesis, index: u32, sequent: &Sequent) {
        let (normal, arguments) = self.applied(thesis);
        let terms = &mut self.machine.terms;
        let (mut sides, (_, guard)) = (normal.map(|side| side.whole(terms)), parts(terms, thesis));
        if matches!(thesis.form, Form::Evaluates(..)) {
            sides.reverse();
        }
        let Goal::Below(a, b) = sequent.goal else { return };
        if sides.iter().all(|side| terms.is_arithmetic(*side)) {
            let values = (0..sequent.count).map(|hole| terms.unknown_number(hole)).collect();
            let count = sequent.count + arguments.len() as u32;
            let citation =
                Citation { source: Source::Lemma(index), sides: [a, b], values, arguments };
            self.theory.identities.push(Rc::new(Identity { count, guard, sides, citation }));
        }
    }
}
