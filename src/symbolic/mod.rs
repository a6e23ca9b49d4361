//! The search for proofs about all inputs, and for counterexamples. Nothing here is trusted.

mod arithmetic;
mod terms;

use crate::certificate::symbolic::{Proof, Thesis};
use crate::syntax::Name;

/// Where a search stopped.
#[derive(Debug, thiserror::Error)]
#[error("no proof was found, and no test refutes it")]
pub struct Impasse;

/// A proof of `thesis`, which may use the `earlier` claims.
pub fn prove(thesis: &Thesis, earlier: &[(Name, Thesis)]) -> Result<Proof, Impasse> {
    Err(Impasse)
}

/// The same with no lemmas and a few milliseconds' work, for a program that is still running.
pub fn prove_quickly(thesis: &Thesis) -> Option<Proof> {
    prove(thesis, &[]).ok()
}
