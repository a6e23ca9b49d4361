//! One run of a claim.
//!
//! The sides of an equivalence are applied to one argument after another. One side *leads*: the
//! arguments are made so that it has a value, and no more than that. The other must follow.

use super::confirm::Case;
use super::dice::Dice;
use super::machine::{Env, Machine, Stop, Value};
use super::opponent::Shape;
use super::trace::{Site, Trace};
use crate::certificate::symbolic::{Form, Thesis};
use crate::syntax::{Number, Term};

/// The most arguments for sides that keep giving functions.
const ARGUMENTS: u32 = 1_000;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Trial {
    /// The first inputs. Those of the claim's variables come first.
    pub numbers: Vec<Number>,
    /// It decides all else. The right side leads if it is odd.
    pub seed: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    /// The numbers do not meet the claim's condition.
    Excluded,
    Nothing,
    /// The claim seems false.
    Differs,
    /// A run that must have a value ran out of fuel.
    Overdue,
    /// Another run did.
    Slow,
}

pub struct Played {
    /// With all the inputs that it used.
    pub trial: Trial,
    pub outcome: Outcome,
    pub trace: Trace,
    /// What to confirm, if the outcome gives cause.
    pub case: Option<Case>,
    pub work: u64,
}

pub fn play(thesis: &Thesis, trial: &Trial, landmarks: &[Number], fuel: u64) -> Played {
    let mut machine = Machine::new(Dice::new(trial.seed, &trial.numbers, landmarks), fuel);
    let (Ok(outcome) | Err(outcome)) = claim(&mut machine, thesis, trial.seed % 2 == 1);
    let case = matches!(outcome, Outcome::Differs | Outcome::Overdue).then(|| Case {
        numbers: machine.dice.drawn[..thesis.variables.len()].into(),
        test: matches!(thesis.form, Form::Equivalent(..)).then(|| machine.opponent.test()),
    });
    let work = fuel - machine.fuel + machine.trace.size();
    let trial = Trial { numbers: machine.dice.drawn, seed: trial.seed };
    Played { trial, outcome, trace: machine.trace, case, work }
}

/// An error is an outcome that comes early.
type Ended<T = Outcome> = Result<T, Outcome>;

fn claim<'t>(machine: &mut Machine<'t>, thesis: &'t Thesis, swapped: bool) -> Ended {
    let env = machine.inputs(&thesis.variables);
    if let Some(condition) = &thesis.condition {
        let value = lead(machine, |machine| machine.evaluate(condition, env))?;
        if !lead(machine, |machine| machine.holds(condition, value))? {
            return Ok(Outcome::Excluded);
        }
    }
    match &thesis.form {
        Form::Equivalent(left, right) if swapped => compare(machine, right, left, env),
        Form::Equivalent(left, right) => compare(machine, left, right, env),
        Form::Evaluates(term, value) => compare(machine, value, term, env),
        Form::Halts(term) => {
            follow(machine, |machine| machine.evaluate(term, env)).map(|_| Outcome::Nothing)
        }
        Form::Diverges(term) => {
            lead(machine, |machine| machine.evaluate(term, env)).map(|_| Outcome::Differs)
        }
        Form::Runs(term) => match machine.evaluate(term, env) {
            Err(Stop::Spent) => Ok(Outcome::Slow),
            _ => Ok(Outcome::Differs),
        },
    }
}

fn compare<'t>(machine: &mut Machine<'t>, leader: &'t Term, other: &'t Term, env: Env) -> Ended {
    let mut first = lead(machine, |machine| machine.evaluate(leader, env))?;
    let mut second = follow(machine, |machine| machine.evaluate(other, env))?;
    for _ in 0..leader.size().max(other.size()).saturating_add(8).min(ARGUMENTS) {
        if [&first, &second].iter().any(|value| machine.shape(value) != Shape::Function) {
            return Ok(results(machine, first, second));
        }
        let argument = machine.opponent.argument();
        first = lead(machine, |machine| machine.apply(first, argument))?;
        second = follow(machine, |machine| machine.apply(second, argument))?;
    }
    Ok(Outcome::Nothing)
}

/// Compares two values that are not both functions.
fn results(machine: &mut Machine, first: Value, second: Value) -> Outcome {
    machine.leading = true;
    match (machine.number(first), machine.number(second)) {
        (Ok(a), Ok(b)) if machine.trace.equal(Site::Results, &a, &b) => Outcome::Nothing,
        _ => Outcome::Differs,
    }
}

fn lead<'t, T>(
    machine: &mut Machine<'t>,
    run: impl FnOnce(&mut Machine<'t>) -> Result<T, Stop>,
) -> Ended<T> {
    machine.leading = true;
    run(machine).map_err(|stop| if stop == Stop::Stuck { Outcome::Nothing } else { Outcome::Slow })
}

fn follow<'t, T>(
    machine: &mut Machine<'t>,
    run: impl FnOnce(&mut Machine<'t>) -> Result<T, Stop>,
) -> Ended<T> {
    machine.leading = false;
    run(machine)
        .map_err(|stop| if stop == Stop::Stuck { Outcome::Differs } else { Outcome::Overdue })
}
