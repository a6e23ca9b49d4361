//! Claims as sequents, as laws, and as hints for their own proofs.

use std::rc::Rc;

use crate::certificate::symbolic::{
    Derivation, End, Form, Goal, Node, Sequent, Side, Source, Step, TermId, Thesis,
};
use crate::symbolic::machine::{Focus, Kind};
use crate::symbolic::search::{Failure, Found, Search, Task};
use crate::symbolic::terms::Terms;
use crate::symbolic::theory::{Citation, Conclusion, Identity, Law, Method, Pattern};

/// The most arguments that two functions get before one must be at a recursive call.
const ARGUMENTS: u32 = 8;
/// How many earlier claims may be put in one after the other.
const REPLACEMENTS: u32 = 3;

/// A claim's terms with no guard, and the guard. Of a claim about one term, the second term is
/// its result, or ⊥.
fn parts(terms: &mut Terms, thesis: &Thesis) -> ([TermId; 2], Option<TermId>) {
    let bottom = terms.bottom();
    let mut translate = |term| terms.translate(term, &thesis.variables);
    let sides = match &thesis.form {
        Form::Equivalent(a, b) | Form::Evaluates(a, b) => [translate(a), translate(b)],
        Form::Halts(e) | Form::Diverges(e) | Form::Runs(e) => [translate(e), bottom],
    };
    (sides, thesis.condition.as_ref().map(translate))
}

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

/// A claim, read as what a pattern gives.
struct Reading {
    pattern: Pattern,
    result: TermId,
    /// What both sides were applied to.
    arguments: Vec<TermId>,
    /// Whether the pattern comes from the second side.
    flipped: bool,
}

impl Search {
    /// Takes the claim that is to be proved as a hint.
    pub fn take_hint(&mut self, thesis: &Thesis) {
        let has_result = matches!(thesis.form, Form::Equivalent(..) | Form::Evaluates(..));
        let reading = self.read(thesis);
        self.theory.hints.extend(reading.map(|it| (it.pattern, has_result.then_some(it.result))));
    }

    /// Takes the earlier claim at `place` as known, and as a law if it is about a recursive call.
    pub fn take_claim(&mut self, place: usize, thesis: &Thesis) {
        let (first, sequents) =
            (self.theory.known.len() as u32, sequents(&mut self.machine.terms, thesis));
        self.theory.known.extend(sequents.iter().map(|sequent| (place, sequent.clone())));
        let Some(Reading { pattern, result, arguments, flipped }) = self.read(thesis) else {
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

    /// A claim's sides after enough arguments to come to a recursive call, and those arguments.
    fn applied(&mut self, thesis: &Thesis) -> ([Focus; 2], Vec<TermId>) {
        let (sides, _) = parts(&mut self.machine.terms, thesis);
        let (base, mut arguments) = (thesis.variables.len() as u32, Vec::new());
        let is_equation = matches!(thesis.form, Form::Equivalent(..));
        loop {
            let machine = &mut self.machine;
            let normal = sides.map(|side| {
                let call = machine.terms.apps(side, &arguments);
                machine.normalize(call)
            });
            let mut numbers: Vec<_> = normal
                .iter()
                .flat_map(|side| machine.demands(side.term))
                .filter(|(_, kind)| *kind == Kind::Number)
                .map(|(value, _)| value)
                .collect();
            for side in &normal {
                let whole = side.whole(&mut machine.terms);
                if machine.terms.is_arithmetic(whole) && !machine.terms.is_value(whole) {
                    numbers.extend(machine.terms.subterms(&[whole]));
                }
            }
            let is_unknown =
                |argument: &TermId| matches!(machine.terms[*argument], Node::Unknown(_));
            if let Some(place) = arguments
                .iter()
                .position(|argument| is_unknown(argument) && numbers.contains(argument))
            {
                arguments[place] = machine.terms.unknown_number(base + place as u32);
            } else if is_equation
                && arguments.len() < ARGUMENTS as usize
                && normal.iter().all(|side| machine.terms.is_lambda(side.term))
            {
                arguments.push(machine.terms.make(Node::Unknown(base + arguments.len() as u32)));
            } else {
                return (normal, arguments);
            }
        }
    }

    fn read(&mut self, thesis: &Thesis) -> Option<Reading> {
        let ((normal, arguments), (_, guard)) =
            (self.applied(thesis), parts(&mut self.machine.terms, thesis));
        let is_equation = matches!(thesis.form, Form::Equivalent(..));
        let count = (thesis.variables.len() + arguments.len()) as u32;
        let mut readings = Vec::new();
        for (side, flipped) in normal.iter().zip([false, true]).take(1 + usize::from(is_equation)) {
            let [term, result] = [side, &normal[usize::from(!flipped)]]
                .map(|side: &Focus| side.whole(&mut self.machine.terms));
            let is_bare = matches!(self.machine.terms[result], Node::Unknown(_));
            if self.machine.is_recursive_call(side.term)
                && self.machine.terms.unknowns(&[term]).len() == count as usize
            {
                let terms = &mut self.machine.terms;
                let (thunk, zero) = (terms.constant(result), terms.number(0u8));
                let result = if is_bare { terms.app(thunk, zero) } else { result };
                let pattern = Pattern { term, depth: side.depth(), count, guard };
                readings.push(Reading { pattern, result, arguments: arguments.clone(), flipped });
            }
        }
        readings.into_iter().min_by_key(|reading| reading.pattern.depth)
    }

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
