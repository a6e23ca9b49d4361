//! The producers for System F: the type checker, the evaluator and the finder of witnesses.

mod derivation;
mod heap;
mod machine;
mod read_back;
mod typing;
mod witness;

pub use machine::Stop;

use self::machine::Machine;
use self::read_back::read_back;
use super::Options;
use crate::certificate::EvidenceKind;
use crate::certificate::systemf::{Certificate, Program, Witness};
use crate::syntax::systemf::{Module, Term, Type};
use crate::syntax::{Diagnostic, Item, Name, Number};

/// Everything found out about a well-typed file.
#[derive(Clone, Debug)]
pub struct Analysis {
    /// The evidence.
    pub certificate: Certificate,
    /// What was found out about each program.
    pub findings: Vec<Finding>,
}

/// What was found out about a program.
#[derive(Clone, Debug)]
pub struct Finding {
    /// Its type.
    pub ty: Type,
    /// Its run.
    pub run: Run,
    /// Why it has no witness, though it has a value and one was wanted.
    pub omitted: Option<NoWitness>,
}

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

/// Checks a file's types, then runs its programs.
pub fn analyse(module: &Module, options: &Options) -> Result<Analysis, Diagnostic> {
    let typed = typing::type_check(module)?;
    let definitions = typed.definitions;
    let (mut programs, mut findings) = (Vec::new(), Vec::new());
    for Item { name, body: (term, typing), .. } in typed.programs {
        let run = evaluate(&term, options.fuel);
        let wanted = run.ending.is_ok() && options.kinds.contains(&EvidenceKind::Witness);
        let (witness, omitted) = match wanted.then(|| witness(&term, options.fuel)).transpose() {
            Ok(witness) => (witness, None),
            Err(reason) => (None, Some(reason)),
        };
        findings.push(Finding { ty: typing.ty.clone(), run, omitted });
        let mut program = Program { name, term, typing: Some(typing), witness };
        program.retain(&options.kinds);
        programs.push(program);
    }
    Ok(Analysis { certificate: Certificate { definitions, programs }, findings })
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

fn witness(term: &Term, fuel: u64) -> Result<Witness, NoWitness> {
    let mut machine = Machine::new(fuel, true);
    let value = machine.run(term).map_err(|stop| match machine.innermost_thunk() {
        Some(variable) => NoWitness::Thunk(variable, stop),
        None => NoWitness::Stop(stop),
    })?;
    let events = machine.events.as_deref().unwrap_or_default();
    Ok(witness::derive(&machine.heap, events, value).map_err(Stop::Limit)?)
}
