//! Testing a claim by plain runs, which share nothing with the prover or the refuter.

use certify::certificate::Observation;
use certify::semantics::evaluate;
use certify::syntax::{Formula, Predicate, Term};
use fastrand::Rng;

const FUEL: u64 = 3_000;
const CASES: u64 = 60;

/// Some loop, some only on certain numbers, and some give a function for a number.
const FUNCTIONS: [&str; 10] = [
    r"\x. x",
    r"\x. x + 1",
    r"\x. 0",
    r"\x. 2",
    r"\x. (x * x + 3) % 5",
    r"\x. 4 - x",
    r"\x. if x = 1 then (\w. w w) (\w. w w) else x",
    r"\x. if x % 2 then (\y. y) else 1",
    r"\x. (\w. w w) (\w. w w)",
    r"\x y. x + 2 * y",
];
const FUNCTIONALS: [&str; 5] =
    [r"\h. h 0", r"\h. h (h 2) + 1", r"\h. 3", r"\h. h (\x. x)", r"\a b. b 1"];

fn seen(term: &Term) -> Option<Observation> {
    evaluate(term, FUEL).ending.observation()
}

/// A case in which a claim is seen to fail.
pub fn violation(formula: &Formula) -> Option<String> {
    let [functions, functionals] = [&FUNCTIONS[..], &FUNCTIONALS]
        .map(|texts| Vec::from_iter(texts.iter().map(|text| text.parse::<Term>().unwrap())));
    let equivalence = matches!(formula.predicate, Predicate::Equivalent { .. });
    let cases = if formula.variables.is_empty() && !equivalence { 1 } else { CASES };
    (0..cases).find_map(|case| {
        let rng = &mut Rng::with_seed(case);
        let most = [3, 8, 30, 120][case as usize % 4];
        let numbers = Vec::from_iter(formula.variables.iter().map(|_| Term::nat(rng.u64(..most))));
        let close = |term: &Term| {
            let bindings = formula.variables.iter().zip(&numbers);
            bindings.fold(term.clone(), |term, (x, n)| term.substitute(*x, n))
        };
        if formula
            .premise
            .as_ref()
            .is_some_and(|premise| seen(&close(premise)) == Some(Observation::Number(0.into())))
        {
            return None;
        }
        let mut arguments = Vec::new();
        let fails = match &formula.predicate {
            Predicate::Evaluates { term, value } => differ(&close(term), &close(value)),
            Predicate::Halts { term } => seen(&close(term)) == Some(Observation::Bad),
            Predicate::Diverges { term } => evaluate(&close(term), FUEL).ending.has_value(),
            Predicate::Equivalent { left, right } => {
                // A third of the cases follow the generated programs' types, with some mistakes.
                let kinds = [[0, 1, 2, 2, 2], [0, 2, 2, 2, 2], [2; 5]][case as usize % 3];
                arguments.extend(kinds.map(|kind| {
                    match if rng.u8(..6) == 0 { rng.u8(..3) } else { kind } {
                        0 => rng.choice(&functions).unwrap().clone(),
                        1 => rng.choice(&functionals).unwrap().clone(),
                        _ => Term::nat(rng.u64(..most.min(12))),
                    }
                }));
                let applied =
                    |side, count| arguments[..count].iter().cloned().fold(close(side), Term::app);
                (0..=kinds.len()).any(|count| differ(&applied(left, count), &applied(right, count)))
            }
            _ => false,
        };
        fails.then(|| format!("at {numbers:?}, applied to {arguments:?}"))
    })
}

fn differ(a: &Term, b: &Term) -> bool {
    seen(a).is_some_and(|a| seen(b).is_some_and(|b| a != b))
}
