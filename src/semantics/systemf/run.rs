//! What a closed term means: its run, and its witness or the bounds that leave it no element.

use super::bounds::Search;
use super::machine::{Machine, Stop};
use super::read_back::read_back;
use super::witness::{Draft, Hint, derive};
use crate::certificate::Tables;
use crate::certificate::systemf::bounds::{Bound, Emptiness};
use crate::certificate::systemf::{Membership, Witness};
use crate::semantics::Limit;
use crate::syntax::systemf::Term;
use crate::syntax::{Name, Number};

/// The steps after which a term is first suspected of having no element.
const SUSPICIOUS: u64 = 20_000;

/// A finished evaluation.
#[derive(Clone, Debug)]
pub struct Run {
    /// How it ended.
    pub ending: Result<Value, Stop>,
    /// The applications, instantiations, unrollings of `fix`, operators and `if`s.
    pub steps: u64,
}

/// What a program evaluates to.
#[derive(Clone, Debug)]
pub enum Value {
    /// A number.
    Number(Number),
    /// A lambda, a `fix` or a type abstraction, which is given unless it is too large to write out.
    Function(Option<Term>),
}

/// Why no witness was found for a program that has a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoWitness {
    /// A type abstraction needs an element even if nothing instantiates it.
    #[error(
        "no element was found for the type abstraction over `{0}`, which needs one even if it is \
         never instantiated; its body may diverge: {1}"
    )]
    Thunk(Name, Stop),
    /// The run that logs its calls did not finish, or its tables are too large.
    #[error(transparent)]
    Stop(#[from] Stop),
}

/// Evaluates a closed term for at most `fuel` steps. It need not be well-typed.
pub fn evaluate(term: &Term, fuel: u64) -> Run {
    let mut machine = Machine::new(fuel, false);
    let ending = machine.run(term).map(|value| match machine.heap.number(value.core) {
        Some(n) => Value::Number(n),
        None => Value::Function(read_back(&machine.heap, value.core)),
    });
    Run { ending, steps: machine.steps }
}

/// The same, but a term that repeats a call is not run to the end of its fuel.
pub(crate) fn ending(term: &Term, fuel: u64) -> (Run, Option<Emptiness>) {
    let run = evaluate(term, fuel.min(SUSPICIOUS));
    if !matches!(run.ending, Err(Stop::Limit(Limit::Fuel(_)))) {
        return (run, None);
    }
    match emptiness(term) {
        None if fuel > SUSPICIOUS => (evaluate(term, fuel), None),
        evidence => (run, evidence),
    }
}

fn emptiness(term: &Term) -> Option<Emptiness> {
    let (tables, mut hints) = (Tables { rows: Vec::new() }, Vec::new());
    let mut search = Search::new(&tables);
    search.is_empty(term, [])?;
    search.list(term, [], &mut hints)?;
    Some(Emptiness { functions: search.functions(), hints })
}

/// A witness for a term that has a value. A type abstraction whose body runs for long gets the
/// element `Abs None`, if `hollow` allows that and bounds show it.
pub(super) fn membership(term: &Term, fuel: u64, hollow: bool) -> Result<Membership, NoWitness> {
    let attempt = |patience| {
        let mut machine = Machine::new(fuel, true);
        machine.patience = patience;
        let value = machine.run(term).map_err(|stop| match machine.innermost_thunk() {
            Some(variable) => NoWitness::Thunk(variable, stop),
            None => NoWitness::Stop(stop),
        })?;
        let events = machine.events.as_deref().unwrap_or_default();
        Ok::<_, NoWitness>(finish(derive(&machine.heap, events, value).map_err(Stop::Limit)?))
    };
    match hollow.then(|| attempt(Some(SUSPICIOUS))) {
        Some(Ok(Some(found))) => Ok(found),
        _ => Ok(attempt(None)?.expect("no body was given up")),
    }
}

/// Adds the bounds for the bodies that were given up, if there are such.
fn finish(Draft { tables, element, hints: drafted }: Draft) -> Option<Membership> {
    let (mut search, mut hints, mut hollow) = (Search::new(&tables), Vec::new(), false);
    for hint in &drafted {
        if let Hint::Hollow(body, scope) = hint {
            search.is_empty(body, scope.iter().map(Bound::from))?;
            hollow = true;
        }
    }
    for hint in &drafted {
        match hint {
            Hint::Table(table) => hints.push(*table),
            Hint::Full => hints.extend(hollow.then_some(0)),
            Hint::Hollow(body, scope) => {
                hints.push(1);
                search.list(body, scope.iter().map(Bound::from), &mut hints)?;
            }
        }
    }
    let functions = hollow.then(|| search.functions());
    Some(Membership { witness: Witness { tables, element, hints }, functions })
}
