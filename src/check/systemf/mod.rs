//! The built-in checker for System F. `docs/systemf.md` gives its rules.

mod bounds;
mod dossier;
mod fault;
mod types;
mod typing;
mod witness;

pub(crate) use self::dossier::check_dossier;
pub use self::fault::Fault;
use super::error::Budget;
use super::{Flaw, Rejection};
use crate::certificate::EvidenceKind;
use crate::certificate::systemf::bounds::Case;
use crate::certificate::systemf::{Certificate, Witness};
use crate::syntax::abridge;
use crate::syntax::systemf::{Kind, Term};

/// Checks all of a certificate's evidence, and returns what it does not accept. `fuel` scales the
/// work allowed for each piece.
pub fn check(certificate: &Certificate, fuel: u64) -> Vec<Rejection> {
    let mut rejections = Vec::new();
    for program in &certificate.programs {
        let term = &program.term;
        let typing = program.typing.as_ref().map(|evidence| typing::check(term, evidence));
        let witness = program.witness.as_ref().map(|evidence| {
            match witness::check(term, evidence, None, &mut Budget::new(fuel), &mut |_, _| {}) {
                Ok(()) => Ok(()),
                Err(Breach::Flaw(flaw)) => Err(flaw),
                Err(Breach::Bound { .. }) => unreachable!("it was given no bounds"),
            }
        });
        for (kind, verdict) in [(EvidenceKind::Witness, witness), (EvidenceKind::Typing, typing)] {
            if let Some(Err(flaw)) = verdict {
                rejections.push(Rejection { name: program.name, kind: Some(kind), flaw });
            }
        }
    }
    rejections
}

/// Tells `observe` of each lambda that a witness meets, with its table, up to any flaw.
pub fn lambdas(term: &Term, evidence: &Witness, observe: impl FnMut(&Term, u32)) {
    lambdas_with(term, evidence, None, observe);
}

/// The same for a witness that may have bounds.
pub(crate) fn lambdas_with(
    term: &Term,
    evidence: &Witness,
    functions: Option<&[Vec<Case>]>,
    mut observe: impl FnMut(&Term, u32),
) {
    let _ = witness::check(term, evidence, functions, &mut Budget::new(0), &mut observe);
}

/// A subterm in a message. Out of its context, a variable shows as `#` and its index.
fn describe(term: &Term) -> String {
    match term.kind() {
        Kind::Var(_) => "a variable".to_owned(),
        _ => format!("`{}`", abridge(term, 60)),
    }
}

type Checked<T> = Result<T, Flaw>;

/// A rule that evidence with bounds breaks.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Breach {
    #[error("{term} is within {found}, where {needed} is needed")]
    Bound { term: String, found: String, needed: String },
    #[error(transparent)]
    Flaw(#[from] Flaw),
}

type Judged<T> = Result<T, Breach>;
