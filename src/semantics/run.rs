//! Running a term, and the evidence that is about its steps.

use std::fmt;

use super::Limit;
use super::blocks::Recorder;
use super::heap::Value;
use super::machine::{Fault, Halt, Machine, State};
use crate::certificate::{Halting, Observation, Outcome, Reduction};
use crate::syntax::{Number, Term, abridge};

/// A finished evaluation.
#[derive(Clone, Debug)]
pub struct Run {
    /// How it ended.
    pub ending: Ending,
    /// The beta, operator and `if` steps taken.
    pub steps: u64,
}

/// How an evaluation ends.
#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    /// In a number.
    Number(Number),
    /// In a function, which is given unless it is too large to write out.
    Function(Option<Term>),
    /// At a faulty redex.
    Stuck(Fault),
    /// By repeating the call that it began after this many steps. In a
    /// [`Study`](crate::decide::Study), also by a proof that was found after them.
    Diverges(u64),
    /// At a limit, with nothing learnt.
    Unknown(Limit),
}

/// Evaluates a closed term for at most `fuel` steps.
///
/// # Panics
///
/// If the term is not closed. The terms of a parsed file or certificate always are.
pub fn evaluate(term: &Term, fuel: u64) -> Run {
    assert!(term.is_closed(), "only a closed term can be evaluated");
    let mut machine = Machine::new((), fuel);
    let ending = match machine.start(term) {
        Halt::Value(value) => match machine.heap.number(value) {
            Some(n) => Ending::Number(n),
            None => Ending::Function(machine.heap.read_back(value).ok()),
        },
        Halt::Stuck(fault) => Ending::Stuck(fault),
        Halt::Cycle(since) => Ending::Diverges(since),
        Halt::Limit(limit) => Ending::Unknown(limit),
        Halt::Lookup(..) => unreachable!("no term evaluates to a table"),
    };
    Run { ending, steps: machine.steps }
}

impl Ending {
    /// What an observer sees, if that is known.
    pub fn observation(&self) -> Option<Observation> {
        match self {
            Ending::Number(n) => Some(Observation::Number(n.clone())),
            Ending::Function(_) => Some(Observation::Function),
            Ending::Stuck(_) | Ending::Diverges(_) => Some(Observation::Bad),
            Ending::Unknown(_) => None,
        }
    }

    /// Whether the run reached a value.
    pub fn has_value(&self) -> bool {
        matches!(self, Ending::Number(_) | Ending::Function(_))
    }
}

/// Completes the sentence "it …".
impl fmt::Display for Ending {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Ending::Number(n) => write!(out, "evaluates to {}", abridge(n, 60)),
            Ending::Function(Some(f)) => {
                write!(out, "evaluates to the function {}", abridge(f, 60))
            }
            Ending::Function(None) => write!(out, "evaluates to a very large function"),
            Ending::Stuck(fault) => write!(out, "gets stuck: {fault}"),
            Ending::Diverges(_) => write!(out, "diverges"),
            Ending::Unknown(limit) => write!(out, "has no known outcome: {limit}"),
        }
    }
}

/// Passes on a limit that stopped a recording early. Running out of fuel is how one is paused.
fn recorded(halt: Halt) -> Result<(), Limit> {
    match halt {
        Halt::Limit(limit) if !matches!(limit, Limit::Fuel(_)) => Err(limit),
        _ => Ok(()),
    }
}

/// The evidence for how `run`, a run of `term`, ended.
pub(super) fn outcome(term: &Term, run: &Run) -> Result<Outcome, Limit> {
    let steps = run.steps;
    match run.ending.clone() {
        Ending::Number(value) => Ok(Outcome::Number { value, steps }),
        Ending::Function(_) => Ok(Outcome::Function { steps }),
        Ending::Unknown(limit) => Err(limit),
        Ending::Stuck(_) => {
            let mut machine = Machine::new(Recorder::default(), steps);
            recorded(machine.start(term))?;
            let (script, path) = machine.observer.finish()?;
            Ok(Outcome::Stuck { script, path })
        }
        Ending::Diverges(since) => {
            let mut machine = Machine::new(Recorder::default(), since);
            recorded(machine.start(term))?;
            let (script, path) = std::mem::take(&mut machine.observer).finish()?;
            let call = machine.paused.expect("the step after `since` is the repeated call");
            machine.fuel = steps;
            recorded(machine.run(call))?;
            let (cycle, again) = machine.observer.finish()?;
            Ok(Outcome::Diverges { script, path, cycle, again })
        }
    }
}

/// The steps of `run`, a run of `term` that reached a value.
pub(super) fn reduction(term: &Term, run: &Run) -> Result<Reduction, Limit> {
    let last = match &run.ending {
        Ending::Number(n) => Term::nat(n.clone()),
        Ending::Function(Some(function)) => function.clone(),
        _ => return Err(Limit::Term),
    };
    let mut machine = Machine::new(Recorder::default(), run.steps);
    recorded(machine.start(term))?;
    Ok(Reduction { script: machine.observer.finish()?.0, term: last })
}

/// For a term that gets stuck, the steps to where no order of evaluation can go on, or `None` if
/// there is always another step. The AFP's `⟶` may step the right operand of a stuck left one.
pub(super) fn halting(term: &Term, fuel: u64) -> Result<Option<Halting>, Limit> {
    let mut machine = Machine::new(Recorder::default(), fuel);
    let mut halt = machine.start(term);
    while let Halt::Stuck(_) = halt {
        halt = machine.run(State::Return(Value::Wrong));
    }
    match halt {
        Halt::Value(_) => Ok(Some(Halting { script: machine.observer.finish()?.0 })),
        Halt::Limit(limit) => Err(limit),
        _ => Ok(None),
    }
}
