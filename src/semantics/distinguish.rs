//! Refuting an equivalence, by trying both terms on small arguments.

use std::collections::{BTreeSet, VecDeque};

use super::run::{Ending, evaluate};
use crate::syntax::{Kind, Name, Number, Operator, Term, abridge};

const FUNCTIONS: [&str; 5] = [r"\x. x", r"\x. 0", r"\x. x + 1", r"\x. \y. x", r"\x. \y. y"];
const ATTEMPTS: usize = 2_000;
const FUEL_PER_ATTEMPT: u64 = 10_000;

/// A function under which the two terms behave differently, and how, if one is found.
pub(crate) fn tell_apart(left: &Term, right: &Term, fuel: u64) -> Option<(Term, String)> {
    let arguments = arguments([left, right]);
    let hole = Name::new("t");
    let mut contexts = VecDeque::from([Term::var(hole)]);
    for attempt in 0..ATTEMPTS {
        let context = contexts.pop_front()?;
        let fuel = if attempt == 0 { fuel } else { fuel.min(FUEL_PER_ATTEMPT) };
        let [a, b] =
            [left, right].map(|side| evaluate(&context.substitute(hole, side), fuel).ending);
        if a.observation().zip(b.observation()).is_some_and(|(a, b)| a != b) {
            let difference = format!("the left side {a}, and the right side {b}");
            let test = Term::lam(hole, context);
            let description = match attempt {
                0 => difference,
                _ => format!("under `{}` {difference}", abridge(&test, 80)),
            };
            return Some((test, description));
        }
        if let (Ending::Function(_), Ending::Function(_)) = (a, b) {
            contexts.extend(arguments.iter().map(|a| Term::app(context.clone(), a.clone())));
        }
    }
    None
}

/// A few functions, and the numbers at and just above the terms' smallest constants.
fn arguments(terms: [&Term; 2]) -> Vec<Term> {
    let mut numbers = BTreeSet::from([0, 1, 2].map(Number::from));
    let mut pending = terms.to_vec();
    while let Some(term) = pending.pop() {
        if let Kind::Nat(n) = term.view() {
            numbers.insert(n.clone());
            numbers.extend(Operator::Add.apply(n, &1.into()));
        }
        pending.extend(term.view().children());
    }
    let functions = FUNCTIONS.iter().map(|text| text.parse().expect("a closed term"));
    numbers.into_iter().take(10).map(Term::nat).chain(functions).collect()
}
