//! The files that turn units into a project that builds alone: build files and audits.

use super::conventions::LIBRARY;
pub use super::isabelle::project::{LIBRARY_AUDIT, Root, library_audit};
use super::names::{is_coq_keyword, words};
use super::project::{File, Prover, Unit};

/// Sessions and logical paths that a project builds on, so that it cannot take their names.
const TAKEN: &str = "Decl_Sem_Fun_PL Pure HOL Tools Main Coq Corelib Stdlib Ltac2 Top";

/// Says why `name` cannot name both an Isabelle session and a Coq logical path, if it cannot.
pub fn check_session_name(name: &str) -> Result<(), String> {
    let legal = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !legal {
        Err(format!("{name:?} cannot name a session: use a letter, then letters, digits or `_`"))
    } else if words(TAKEN).chain([LIBRARY]).any(|taken| taken.eq_ignore_ascii_case(name))
        || is_coq_keyword(name)
    {
        Err(format!("{name:?} cannot name a session: Isabelle or Coq has taken it"))
    } else {
        Ok(())
    }
}

/// A unit's files as they are written out, each theorem with its audit.
pub fn audited_files(prover: Prover, unit: &Unit) -> Vec<File> {
    let mut files = unit.files.clone();
    if let Some(last) = files.last_mut() {
        last.text += &prover.backend().audit(unit);
    }
    files
}

/// The build files of a project whose other files are `paths`.
pub fn index(prover: Prover, session: &str, paths: &[&str]) -> Vec<File> {
    prover.backend().index(session, paths)
}
