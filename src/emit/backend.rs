//! All that the other stages know of a prover's files.

use super::project::{File, Obligation, Trust, Unit};
use super::sizes::Capacity;
use super::systemf;
use super::theory::{Goal, Theory};

/// The path and text of each of a library's files.
pub(super) type Sources = &'static [(&'static str, &'static str)];

/// A prover's language and the layout of its projects.
pub(crate) trait Backend {
    /// The extension of its source files, with its dot.
    fn extension(&self) -> &'static str;
    /// How the name of a file of evidence ends.
    fn evidence_ending(&self) -> &'static str;
    /// Its library, as the build script embeds it.
    fn library(&self) -> Sources;
    /// How much evidence it can check in minutes and a few gigabytes.
    fn capacity(&self, trust: Trust) -> Capacity;

    /// `text` on one line, unable to leave a comment.
    fn inert(&self, text: &str) -> String;
    /// The brackets of comments, strings and whatever else is not code.
    fn asides(&self) -> &'static [(&'static str, &'static str)];
    /// The word that stands for a missing proof.
    fn hole(&self) -> &'static str;

    /// The files of an untyped input.
    fn lambda(&self, theory: &Theory) -> Unit;
    /// The files of a System F input.
    fn systemf(&self, theory: &systemf::Theory) -> Unit;
    /// The build files of a project whose other files are `paths`.
    fn index(&self, session: &str, paths: &[&str]) -> Vec<File>;

    /// What a unit's last file gains when it is written out, if it does not audit itself.
    fn audit(&self, _unit: &Unit) -> String {
        String::new()
    }

    /// The name of the theory or module in `path`, if that has the prover's extension.
    fn module_of<'a>(&self, path: &'a str) -> Option<&'a str> {
        path.strip_suffix(self.extension())?.rsplit('/').next()
    }

    /// Whether the prover is run on this file, as opposed to data that another file loads.
    fn is_source(&self, path: &str) -> bool {
        path.ends_with(self.extension()) && !path.ends_with(self.evidence_ending())
    }

    /// The names of the library's theories or modules.
    fn modules(&self) -> Vec<&'static str> {
        self.library().iter().filter_map(|(path, _)| self.module_of(path)).collect()
    }

    /// The files of the unit `name`.
    fn files(&self, name: &str, evidence: Option<String>, theory: String) -> Vec<File> {
        let parts = [(self.evidence_ending(), evidence), (self.extension(), Some(theory))];
        let file =
            |(ending, text): (_, Option<_>)| Some(File::new(format!("{name}{ending}"), text?));
        parts.into_iter().filter_map(file).collect()
    }

    /// What an open claim leaves to its author.
    fn obligation(&self, goal: &Goal, statement: String, imports: Vec<String>) -> Obligation {
        let source = self.inert(goal.written.as_ref().map_or("", |written| &written.text));
        Obligation { name: goal.name.clone(), statement, source, imports }
    }
}
