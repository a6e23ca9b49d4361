//! The prover libraries, embedded from `coq/` and `isabelle/` by the build script.

use super::project::{File, Prover};

/// The name of the library in both provers, and of its folder within a generated project.
pub const NAME: &str = "Certify";

type Table = &'static [(&'static str, &'static str)];

static COQ: Table = include!(concat!(env!("OUT_DIR"), "/coq_library.rs"));
static ISABELLE: Table = include!(concat!(env!("OUT_DIR"), "/isabelle_library.rs"));

/// The path and text of each of the library's files.
pub fn sources(prover: Prover) -> Table {
    match prover {
        Prover::Coq => COQ,
        Prover::Isabelle => ISABELLE,
    }
}

/// The library as it stands in a generated project.
pub fn files(prover: Prover) -> impl Iterator<Item = File> {
    sources(prover).iter().map(|(path, text)| File::new(format!("{NAME}/{path}"), *text))
}

/// The names of the library's theories or modules.
pub fn modules(prover: Prover) -> impl Iterator<Item = &'static str> {
    sources(prover).iter().filter_map(move |(path, _)| module_of(prover, path))
}

/// The extension of the prover's source files, with its dot.
pub fn extension(prover: Prover) -> &'static str {
    match prover {
        Prover::Coq => ".v",
        Prover::Isabelle => ".thy",
    }
}

/// The name of the theory or module in `path`, if that is one of the prover's source files.
pub fn module_of(prover: Prover, path: &str) -> Option<&str> {
    path.strip_suffix(extension(prover))?.rsplit('/').next()
}
