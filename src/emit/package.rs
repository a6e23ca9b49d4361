//! The files that turn units into a project that builds alone: build files and audits.

use super::conventions::LIBRARY;
pub use super::isabelle::project::{LIBRARY_AUDIT, Root, library_audit};
use super::project::{File, Prover, Unit};

/// Sessions and logical paths that a project builds on, so that it cannot take their names.
const TAKEN: [&str; 11] = [
    LIBRARY,
    "Decl_Sem_Fun_PL",
    "Pure",
    "HOL",
    "Tools",
    "Main",
    "Coq",
    "Corelib",
    "Stdlib",
    "Ltac2",
    "Top",
];

/// Coq's keywords that start with a capital letter.
const KEYWORDS: [&str; 12] = [
    "Axiom",
    "CoFixpoint",
    "Definition",
    "Fixpoint",
    "Hypothesis",
    "Parameter",
    "Prop",
    "SProp",
    "Set",
    "Theorem",
    "Type",
    "Variable",
];

/// Coq's keywords in lower case.
const LOWER_KEYWORDS: [&str; 22] = [
    "as", "at", "by", "cofix", "else", "end", "exists", "exists2", "fix", "for", "forall", "fun",
    "if", "in", "is", "let", "match", "of", "return", "then", "where", "with",
];

/// Says why `name` cannot name both an Isabelle session and a Coq logical path, if it cannot.
pub fn check_session_name(name: &str) -> Result<(), String> {
    let legal = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !legal {
        Err(format!("{name:?} cannot name a session: use a letter, then letters, digits or `_`"))
    } else if TAKEN.iter().any(|taken| taken.eq_ignore_ascii_case(name))
        || KEYWORDS.contains(&name)
        || LOWER_KEYWORDS.contains(&name)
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
