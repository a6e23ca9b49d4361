//! System F, from the parser to the provers.

mod common;

#[path = "systemf/claims.rs"]
mod claims;
#[path = "systemf/command.rs"]
mod command;
#[path = "systemf/generate.rs"]
mod generate;
#[path = "systemf/language.rs"]
mod language;
#[path = "systemf/mutants.rs"]
mod mutants;
#[path = "systemf/provers.rs"]
mod provers;

use certify::semantics::Options;
use certify::semantics::systemf::{Analysis, analyse};
use certify::syntax::systemf::parse;

/// What the producers make of a well-typed file.
fn analysis(text: &str) -> Analysis {
    let analysed = parse(text).and_then(|module| analyse(&module, &Options::default()));
    analysed.unwrap_or_else(|error| panic!("{text}: {error}"))
}
