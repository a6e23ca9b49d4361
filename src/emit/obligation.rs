//! The two files of an obligation: the skeleton that the author fills in, and the generated file
//! that derives the current statement from the author's theorem.

use serde_json::{Value, json};

pub(crate) use super::conventions::DERIVED_SUFFIX;
pub use super::conventions::{CHECK_SUFFIX, CHECKS, PROOFS, proof_of_check};
use super::guide::Guide;
use super::project::{File, Located, Obligation, Prover, Trust, Unit};
use super::templates::render;

/// An obligation with its place in a project.
pub struct Placed<'a> {
    /// The prover of the project.
    pub prover: Prover,
    /// The name of the project's session or logical path.
    pub session: &'a str,
    /// The oracles that the author's proof may use.
    pub trust: Trust,
    /// The unit that has the obligation.
    pub unit: &'a Unit,
    /// What is to be proved.
    pub obligation: &'a Obligation,
    /// The name of the author's theory or module.
    pub module: &'a str,
}

impl Placed<'_> {
    /// The author's file as it is first created.
    pub fn skeleton(&self) -> File {
        self.guided(&Guide::default(), &[])
    }

    /// The same with its guide, and the modules of the `earlier` obligations.
    pub(crate) fn guided(&self, guide: &Guide, earlier: &[&str]) -> File {
        let from = json!({ "guide": guide, "earlier": earlier });
        self.file(format!("{PROOFS}/{}", self.module), "skeleton", from)
    }

    /// The check, as a unit whose one theorem is the obligation.
    pub fn check(&self) -> Unit {
        self.unit(CHECK_SUFFIX, "check", Value::Null)
    }

    /// What stands in for both files if the obligation follows from others. The unit's theorem
    /// `given` derives it from the theorems of the `checks`.
    pub(crate) fn derivation(&self, given: &str, checks: &[&Unit]) -> Unit {
        let premise =
            |check: &&Unit| json!({ "module": check.name, "name": check.theorems[0].name });
        let premises: Vec<Value> = checks.iter().map(premise).collect();
        let from = json!({ "unit": self.unit.name, "given": given, "premises": premises });
        self.unit(DERIVED_SUFFIX, "derived", from)
    }

    fn unit(&self, suffix: &str, template: &str, from: Value) -> Unit {
        let name = format!("{}{suffix}", self.module);
        let file = self.file(format!("{CHECKS}/{name}"), template, from);
        let theorem =
            Located { name: self.obligation.name.clone(), lines: 1..=file.text.lines().count() };
        Unit { name, files: vec![file], theorems: vec![theorem], obligations: Vec::new() }
    }

    fn file(&self, stem: String, template: &str, from: Value) -> File {
        let Obligation { name, statement, source, imports } = self.obligation;
        let context = json!({
            "name": name,
            "statement": statement,
            "source": source,
            "imports": imports.iter().map(|import| self.locate(import)).collect::<Vec<_>>(),
            "home": imports.first().and_then(|import| import.rsplit('.').next()),
            "module": self.module,
            "from": from,
            "session": self.session,
            "trust": trust_label(self.trust),
        });
        let extension = self.prover.backend().extension();
        let folder = self.prover.key();
        let text = render(&format!("project/{folder}/{template}{extension}"), &context);
        File::new(stem + extension, text)
    }

    /// The unit's own theories lie one folder up.
    fn locate(&self, import: &str) -> String {
        let is_own = |file: &File| self.prover.backend().module_of(file.name()) == Some(import);
        if self.unit.files.iter().any(is_own) { format!("../{import}") } else { import.to_owned() }
    }
}

/// The word for a trust setting in an Isabelle audit and in its evidence.
pub fn trust_label(trust: Trust) -> &'static str {
    match trust {
        Trust::Kernel => "kernel",
        Trust::Eval => "eval",
    }
}
