//! Counterexamples. `docs/counterexamples.md` describes the method.
//!
//! A *trial* runs a claim on numbers, and on functions that are made up as they are called. Its
//! *trace* has the comparisons that those numbers decided, and solving for another answer to one of
//! them gives the next trial. Nothing is reported until the ordinary evaluator has confirmed it.

mod confirm;
mod dice;
mod frontier;
mod machine;
mod opponent;
mod search;
mod shrink;
mod solve;
mod trace;
mod trial;

use crate::certificate::symbolic::Thesis;
use crate::syntax::Term;

/// How hard to look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Before the search for a proof, so at a cost that every true claim pays.
    Quick,
    /// Once that search has failed.
    Full,
}

/// Why a claim is false.
#[derive(Clone, Debug, PartialEq)]
pub struct Counterexample {
    pub description: String,
    /// For an equivalence, the function that tells its sides apart.
    pub test: Option<Term>,
}

/// Says of a closed term that it has no value, if that can be proved.
pub type Endless<'a> = &'a dyn Fn(&Term) -> bool;

/// Looks for a counterexample whose runs each take at most `fuel` steps. Only [`Effort::Full`]
/// asks `endless`, about a few runs that neither end nor repeat.
pub fn refute(
    thesis: &Thesis,
    effort: Effort,
    fuel: u64,
    endless: Endless,
) -> Option<Counterexample> {
    search::Search::new(thesis, effort, fuel).run(endless)
}
