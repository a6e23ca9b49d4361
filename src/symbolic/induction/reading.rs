//! Reading a claim as a statement about a recursive call.

use crate::certificate::symbolic::{Form, Node, TermId, Thesis};
use crate::symbolic::machine::{Focus, Kind};
use crate::symbolic::search::Search;
use crate::symbolic::terms::Terms;
use crate::symbolic::theory::Pattern;

/// The most arguments that two functions get before one must be at a recursive call.
const ARGUMENTS: u32 = 8;
/// A claim, read as what a pattern gives.
pub struct Reading {
    pub pattern: Pattern,
    pub result: TermId,
    /// What both sides were applied to.
    pub arguments: Vec<TermId>,
    /// Whether the pattern comes from the second side.
    pub flipped: bool,
}

/// A claim's terms with no guard, and the guard. Of a claim about one term, the second term is
/// its result, or ⊥.
pub fn parts(terms: &mut Terms, thesis: &Thesis) -> ([TermId; 2], Option<TermId>) {
    let bottom = terms.bottom();
    let mut translate = |term| terms.translate(term, &thesis.variables);
    let sides = match &thesis.form {
        Form::Equivalent(a, b) | Form::Evaluates(a, b) => [translate(a), translate(b)],
        Form::Halts(e) | Form::Diverges(e) | Form::Runs(e) => [translate(e), bottom],
    };
    (sides, thesis.condition.as_ref().map(translate))
}

impl Search {
    /// A claim's sides after enough arguments to come to a recursive call, and those arguments.
    pub(super) fn applied(&mut self, thesis: &Thesis) -> ([Focus; 2], Vec<TermId>) {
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

    /// The ways to read a claim as a law, the one with the fewest frames first.
    pub(super) fn readings(&mut self, thesis: &Thesis) -> Vec<Reading> {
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
        readings.sort_by_key(|reading| reading.pattern.depth);
        readings
    }
}
