//! Coq as a back end, with the build files of its projects.

use std::collections::BTreeSet;

use serde_json::json;

use super::evidence::EVIDENCE;
use super::layout;
use crate::emit::backend::{Backend, Part, Sources};
use crate::emit::conventions::{CHECKS, PROOFS, SHARED_SUFFIX, proof_of_check};
use crate::emit::project::{File, Trust, Unit};
use crate::emit::sizes::Capacity;
use crate::emit::systemf;
use crate::emit::templates::render;
use crate::emit::theory::Theory;

pub(crate) struct Coq;

impl Backend for Coq {
    fn extension(&self) -> &'static str {
        ".v"
    }

    fn evidence_ending(&self) -> &'static str {
        EVIDENCE
    }

    fn library(&self) -> Sources {
        include!(concat!(env!("OUT_DIR"), "/coq_library.rs"))
    }

    fn capacity(&self, _: Trust) -> Capacity {
        Capacity {
            steps: 100_000_000,
            rewrites: 100_000_000,
            script: 550_000,
            witness: 1_200_000,
            words: 400_000,
            term: 250_000,
            value_bits: u64::MAX,
            named_rows: u64::MAX,
            row_bits: u64::MAX,
        }
    }

    fn inert(&self, text: &str) -> String {
        layout::harmless(text)
    }

    fn asides(&self) -> &'static [(&'static str, &'static str)] {
        &[("(*", "*)"), ("\"", "\"")]
    }

    fn import_list(&self) -> (&'static str, &'static str) {
        ("Require", ".")
    }

    fn theorem(&self) -> &'static str {
        "Theorem "
    }

    fn hole(&self) -> &'static str {
        "Admitted"
    }

    fn lambda(&self, theory: &Theory) -> Part {
        super::lambda::write(self, theory)
    }

    fn systemf(&self, theory: &systemf::Theory) -> Part {
        super::typed::write(self, theory)
    }

    /// It is added late, because `--check` saves time by auditing many files at once.
    fn audit(&self, unit: &Unit) -> String {
        if unit.theorems.is_empty() {
            return String::new();
        }
        let mut name = String::from("audited");
        while unit.files.last().is_some_and(|last| last.text.contains(&name)) {
            name.push('\'');
        }
        let theorems: Vec<_> = unit.theorems.iter().map(|theorem| &theorem.name).collect();
        render("project/coq/audit.v", &json!({ "name": name, "theorems": theorems }))
    }

    fn listing(&self, session: &str, module: &str) -> Option<File> {
        let text = render("project/coq/shared.v", &json!({ "session": session, "module": module }));
        Some(File::new(format!("{CHECKS}/{module}{SHARED_SUFFIX}.v"), text))
    }

    fn index(&self, session: &str, paths: &[&str]) -> Vec<File> {
        let files: BTreeSet<String> = (paths.iter())
            .filter(|path| self.is_source(path))
            .filter(|path| !path.starts_with(&format!("{PROOFS}/")))
            .flat_map(|path| proof_of_check(path).into_iter().chain([(*path).to_owned()]))
            .collect();
        let context = json!({ "session": session, "files": files });
        let file = |name| File::new(name, render(&format!("project/coq/{name}"), &context));
        ["Makefile", "_CoqProject"].map(file).into()
    }
}
