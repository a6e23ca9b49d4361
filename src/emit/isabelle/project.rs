//! Isabelle as a back end, with the build files of its sessions.

use serde::Serialize;
use serde_json::json;

use super::layout;
use crate::emit::backend::{Backend, Part, Sources};
use crate::emit::conventions::{CHECKS, LIBRARY, PROOFS};
use crate::emit::project::{File, Trust};
use crate::emit::sizes::Capacity;
use crate::emit::systemf;
use crate::emit::templates::render;
use crate::emit::theory::Theory;

/// The theory that audits the whole Isabelle library.
pub const LIBRARY_AUDIT: &str = "Library_Audit";

pub(crate) struct Isabelle;

impl Backend for Isabelle {
    fn extension(&self) -> &'static str {
        ".thy"
    }

    fn evidence_ending(&self) -> &'static str {
        ".evidence"
    }

    fn library(&self) -> Sources {
        include!(concat!(env!("OUT_DIR"), "/isabelle_library.rs"))
    }

    fn capacity(&self, trust: Trust) -> Capacity {
        Capacity {
            steps: if trust == Trust::Eval { 100_000_000 } else { 2_000_000 },
            rewrites: 100_000_000,
            script: 400_000,
            witness: 400_000,
            words: 350_000,
            term: 150_000,
            value_bits: 16_384,
            named_rows: 125_000,
            row_bits: 5_000_000,
        }
    }

    fn inert(&self, text: &str) -> String {
        layout::inert(text)
    }

    fn asides(&self) -> &'static [(&'static str, &'static str)] {
        &[("(*", "*)"), ("\"", "\""), ("\\<open>", "\\<close>"), ("‹", "›")]
    }

    fn import_list(&self) -> (&'static str, &'static str) {
        ("imports", "begin")
    }

    fn theorem(&self) -> &'static str {
        "theorem "
    }

    fn hole(&self) -> &'static str {
        "sorry"
    }

    fn lambda(&self, theory: &Theory) -> Part {
        super::lambda::write(self, theory)
    }

    fn systemf(&self, theory: &systemf::Theory) -> Part {
        super::typed::write(self, theory)
    }

    fn index(&self, session: &str, paths: &[&str]) -> Vec<File> {
        let mut root = Root::new(session, LIBRARY, paths);
        root.theories.insert(0, LIBRARY_AUDIT);
        vec![root.file(), File::new("ROOTS", format!("{LIBRARY}\n")), library_audit()]
    }
}

/// The theory that imports every theory of the Isabelle library and audits all their facts.
pub fn library_audit() -> File {
    let modules = Isabelle.modules();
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
            with_library: parent != LIBRARY,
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
