//! The parts of a theory, with their identifiers.

use super::settings::{Model, Settings};
use super::statement::{Statement, statements};
use crate::certificate::{Claim, Program};
use crate::emit::names::Namespace;
use crate::syntax::{Name, Term};

/// A named term.
#[derive(Clone, Debug)]
pub struct Constant<'a> {
    /// The name in the provers.
    pub name: String,
    /// The name in the source.
    pub source: Name,
    /// The term.
    pub term: &'a Term,
}

/// A program and its theorems.
#[derive(Clone, Debug)]
pub struct Section<'a> {
    /// The program's evidence.
    pub program: &'a Program,
    /// The program, as `prog`.
    pub constant: Constant<'a>,
    /// The optimizer's output, as `prog_opt`.
    pub optimized: Option<Constant<'a>>,
    /// The theorems, each after those that it follows from.
    pub theorems: Vec<Theorem<'a>>,
}

/// A claim, which is an obligation if it has no evidence.
#[derive(Clone, Debug)]
pub struct ClaimSection<'a> {
    /// The name of its theorem.
    pub name: String,
    /// The claim.
    pub claim: &'a Claim,
    /// For a membership claim with evidence, the name of its corollary in each model.
    pub corollaries: Vec<(Model, String)>,
}

/// A theorem about a program.
#[derive(Clone, Debug)]
pub struct Theorem<'a> {
    /// Its name.
    pub name: String,
    /// What it says, and from what.
    pub statement: Statement<'a>,
}

pub(super) fn section<'a>(
    program: &'a Program,
    settings: &Settings,
    namespace: &mut Namespace,
) -> Section<'a> {
    let name = namespace.fresh(&program.name.text());
    let optimized = program.opt.as_ref().map(|opt| Constant {
        name: namespace.fresh(&format!("{name}_opt")),
        source: Name::new(&format!("{}_opt", program.name)),
        term: &opt.term,
    });
    let statements = statements(program, settings);
    let wanted: Vec<Name> =
        statements.iter().map(|s| Name::new(&format!("{name}_{}", s.suffix()))).collect();
    let theorems = (namespace.mend_all(&wanted).into_iter().zip(statements))
        .map(|(name, statement)| Theorem { name, statement })
        .collect();
    let constant = Constant { name, source: program.name, term: &program.term };
    Section { program, constant, optimized, theorems }
}
