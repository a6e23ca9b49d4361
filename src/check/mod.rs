//! The built-in checker. It applies the rules that the provers apply, and needs no prover.
//!
//! It shares the certificate's types with the producers, and none of their logic. What it accepts
//! is *checked*; only a prover's verdict makes it proved.

mod afp_opt;
mod concrete;
mod dossier;
mod error;
mod evaluate;
mod exclusion;
mod monadic;
mod outcome;
mod rules;
pub mod script;
pub(crate) mod symbolic;
pub mod systemf;
mod tables;
mod witness;

pub use concrete::Rejection;
pub use dossier::{Objection, check_dossier};
pub use error::Flaw;
pub(crate) use exclusion::exclusion;
pub(crate) use monadic::monadic;

use self::concrete::{assertion, programs};
use self::error::Budget;
use crate::certificate::Certificate;

/// Checks all of a certificate's evidence, and returns what it does not accept. `fuel` scales the
/// work allowed for each piece.
///
/// # Panics
///
/// If a term is not closed. The terms of a parsed file or certificate always are.
pub fn check(certificate: &Certificate, fuel: u64) -> Vec<Rejection> {
    let definitions = &certificate.definitions;
    let mut rejections = programs(&certificate.programs, definitions, fuel);
    for claim in &certificate.claims {
        if let Err(flaw) = assertion(&claim.assertion, definitions, &mut Budget::new(fuel)) {
            rejections.push(Rejection { name: claim.name, kind: None, flaw });
        }
    }
    rejections
}
