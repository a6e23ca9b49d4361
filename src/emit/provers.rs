//! The back end of each prover.

use super::backend::Backend;
use super::coq::Coq;
use super::isabelle::Isabelle;
use super::project::Prover;

impl Prover {
    pub(crate) fn backend(self) -> &'static dyn Backend {
        match self {
            Prover::Isabelle => &Isabelle,
            Prover::Coq => &Coq,
        }
    }
}
