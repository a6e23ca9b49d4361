//! The things that are timed.

use crate::programs::Input;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Work {
    /// The tool with these flags, into a new folder and with no verdict cached.
    Certify(Input, &'static str),
    /// The same once more, with nothing changed.
    Again(Input, &'static str),
    /// With `--watch` and these flags, from the saving of an edit to its verdict.
    Edit(&'static str),
    /// `coqc` on a file of `benches/baselines`.
    CoqScript(&'static str),
    /// `coqc` on a file that only loads so many trivial definitions.
    CoqConstants(usize),
    /// `coqc` on the tool's theory with every theorem taken out, so that it only reads the data.
    CoqData(Input),
    /// `isabelle build` of a theory of `benches/baselines`, which is stopped if it takes too long.
    IsabelleScript(&'static str),
    /// `isabelle build` of one empty theory.
    EmptySession,
    /// `make -j2` on so many files that only import the library.
    Imports(usize),
}
