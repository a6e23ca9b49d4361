//! Refuting a claim by trying it on small numbers and small arguments.

use crate::certificate::symbolic::{Form, Thesis};
use crate::semantics::{Ending, evaluate, tell_apart};
use crate::syntax::{Term, abridge};

/// How hard to look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effort {
    /// Before the search for a proof, so at a cost that every true claim pays.
    Quick,
    /// Once that search has failed.
    Full,
}

/// Why a claim is false.
pub(super) struct Counterexample {
    pub description: String,
    /// For a closed equivalence, a function that tells its sides apart.
    pub test: Option<Term>,
}

pub(super) fn refute(thesis: &Thesis, effort: Effort, fuel: u64) -> Option<Counterexample> {
    let (cases, fuel) = match effort {
        Effort::Quick => (8, fuel.min(10_000)),
        Effort::Full => (128, fuel.min(100_000)),
    };
    let count = thesis.variables.len();
    (0..if count == 0 { 1 } else { cases }).find_map(|case| {
        let numbers: Vec<u64> = (0..count).map(|index| digits(case, index, count)).collect();
        let found = refute_at(thesis, &numbers, fuel)?;
        let bindings = thesis.variables.iter().zip(numbers).map(|(x, n)| format!("{x} = {n}"));
        let place = bindings.collect::<Vec<_>>().join(", ");
        Some(match count {
            0 => found,
            _ => Counterexample {
                description: format!("at {place} {}", found.description),
                test: None,
            },
        })
    })
}

/// Every `count`th bit of `case`, from bit `index` on.
fn digits(case: u64, index: usize, count: usize) -> u64 {
    (index..64).step_by(count).enumerate().map(|(to, from)| (case >> from & 1) << to).sum()
}

fn refute_at(thesis: &Thesis, numbers: &[u64], fuel: u64) -> Option<Counterexample> {
    let close = |term: &Term| {
        let bindings = thesis.variables.iter().zip(numbers);
        bindings.fold(term.clone(), |term, (x, n)| term.substitute(*x, &Term::nat(*n)))
    };
    let run = |term: &Term| evaluate(&close(term), fuel).ending;
    let number = |term: &Term| match run(term) {
        Ending::Number(n) => Some(n),
        _ => None,
    };
    if let Some(condition) = &thesis.condition {
        number(condition).filter(|n| !n.is_zero())?;
    }
    let known = |term| Some(run(term)).filter(|ending| ending.observation().is_some());
    let description = match &thesis.form {
        Form::Equivalent(left, right) => {
            let (test, description) = tell_apart(&close(left), &close(right), fuel)?;
            return Some(Counterexample { description, test: Some(test) });
        }
        Form::Evaluates(term, value) => match (known(term)?, number(value)?) {
            (Ending::Number(found), claimed) if found == claimed => return None,
            (Ending::Number(found), claimed) => {
                format!("it gives {}, not {}", abridge(found, 60), abridge(claimed, 60))
            }
            (ending, _) => format!("it {ending}"),
        },
        Form::Halts(term) => format!("it {}", known(term).filter(|it| !it.has_value())?),
        Form::Diverges(term) | Form::Runs(term) => {
            format!("it {}", known(term).filter(Ending::has_value)?)
        }
    };
    Some(Counterexample { description, test: None })
}
