//! The files that turn units into a project that builds alone: build files and audits.

use std::collections::BTreeSet;

use serde::Serialize;
use serde_json::json;

use super::coq;
use super::library;
use super::obligation::{CHECKS, PROOFS, proof_of_check};
use super::project::{File, Prover, Unit};
use super::templates::render;

/// The theory that audits the whole Isabelle library.
pub const LIBRARY_AUDIT: &str = "Library_Audit";

/// Sessions and logical paths that a project builds on, so that it cannot take their names.
const TAKEN: [&str; 11] = [
    library::NAME,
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

/// A unit's files as they are written out. An Isabelle theory audits itself already; in Coq the
/// audit is added here, because `--check` saves time by auditing many files at once.
pub fn audited_files(prover: Prover, unit: &Unit) -> Vec<File> {
    let mut files = unit.files.clone();
    if let (Prover::Coq, Some(last)) = (prover, files.last_mut())
        && !unit.theorems.is_empty()
    {
        let mut name = String::from("audited");
        while last.text.contains(&name) {
            name.push('\'');
        }
        let theorems: Vec<_> = unit.theorems.iter().map(|theorem| &theorem.name).collect();
        let context = json!({ "name": name, "theorems": theorems });
        last.text += &render("project/coq/audit.v", &context);
    }
    files
}

/// The build files of a project whose other files are `paths`.
pub fn index(prover: Prover, session: &str, paths: &[&str]) -> Vec<File> {
    match prover {
        Prover::Coq => {
            let sources = (paths.iter())
                .filter(|path| path.ends_with(".v") && !path.ends_with(coq::EVIDENCE));
            let files: BTreeSet<String> = sources
                .filter(|path| !path.starts_with(&format!("{PROOFS}/")))
                .flat_map(|path| proof_of_check(path).into_iter().chain([(*path).to_owned()]))
                .collect();
            let context = json!({ "session": session, "files": files });
            vec![
                File::new("Makefile", render("project/coq/Makefile", &context)),
                File::new("_CoqProject", render("project/coq/_CoqProject", &context)),
            ]
        }
        Prover::Isabelle => {
            let mut root = Root::new(session, library::NAME, paths);
            root.theories.insert(0, LIBRARY_AUDIT);
            vec![root.file(), File::new("ROOTS", format!("{}\n", library::NAME)), library_audit()]
        }
    }
}

/// The theory that imports every theory of the Isabelle library and audits all their facts.
pub fn library_audit() -> File {
    let modules: Vec<_> = library::modules(Prover::Isabelle).collect();
    let text = render("project/isabelle/Library_Audit.thy", &json!({ "modules": modules }));
    File::new(format!("{LIBRARY_AUDIT}.thy"), text)
}

/// The specification of an Isabelle session.
#[derive(Serialize)]
pub struct Root<'a> {
    session: &'a str,
    parent: &'a str,
    /// Whether the library has to be named, as it is not the parent.
    with_library: bool,
    directories: Vec<&'a str>,
    theories: Vec<&'a str>,
    /// The folder into which `isabelle build -e` puts what the audits export.
    pub evidence: Option<&'a str>,
}

impl<'a> Root<'a> {
    /// The session of the generated theories among `paths`. An author's proof comes in through
    /// the theory that checks it.
    pub fn new(session: &'a str, parent: &'a str, paths: &[&'a str]) -> Self {
        let theories: Vec<&str> = (paths.iter())
            .filter_map(|path| path.strip_suffix(".thy"))
            .filter(|path| path.split_once('/').is_none_or(|(folder, _)| folder == CHECKS))
            .collect();
        let has_checks = theories.iter().any(|path| path.contains('/'));
        Self {
            session,
            parent,
            with_library: parent != library::NAME,
            directories: if has_checks { vec![CHECKS, PROOFS] } else { Vec::new() },
            theories,
            evidence: None,
        }
    }

    /// The file `ROOT`.
    pub fn file(&self) -> File {
        File::new("ROOT", render("project/isabelle/ROOT", self))
    }
}
