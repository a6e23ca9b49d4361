//! The prover libraries, embedded from `coq/` and `isabelle/` by the build script.

pub use super::conventions::LIBRARY as NAME;
use super::project::{File, Prover};

/// The path and text of each of the library's files.
pub fn sources(prover: Prover) -> &'static [(&'static str, &'static str)] {
    prover.backend().library()
}

/// The library as it stands in a generated project.
pub fn files(prover: Prover) -> impl Iterator<Item = File> {
    sources(prover).iter().map(|(path, text)| File::new(format!("{NAME}/{path}"), *text))
}

/// The names of the library's theories or modules.
pub fn modules(prover: Prover) -> impl Iterator<Item = &'static str> {
    prover.backend().modules().into_iter()
}

/// The extension of the prover's source files, with its dot.
pub fn extension(prover: Prover) -> &'static str {
    prover.backend().extension()
}

/// The name of the theory or module in `path`, if that is one of the prover's source files.
pub fn module_of(prover: Prover, path: &str) -> Option<&str> {
    prover.backend().module_of(path)
}
