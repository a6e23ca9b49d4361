//! All that the other stages know of a prover's files.

use std::collections::HashMap;

use serde_json::Value;

use super::guide::{Guide, guides};
use super::project::{File, Located, Obligation, Trust, Unit};
use super::sizes::Capacity;
use super::systemf;
use super::templates::render;
use super::theory::{Consequence, Goal, Theory};

/// The path and text of each of a library's files.
pub(super) type Sources = &'static [(&'static str, &'static str)];

/// One input's part of a project.
pub(crate) struct Part {
    pub unit: Unit,
    /// The claims that the unit proves, as the obligations that an author may have met before.
    pub proved: Vec<Obligation>,
    /// Those of its obligations that follow from others, each after the ones that it needs.
    pub consequences: Vec<Consequence>,
    /// The help for each obligation, by its identifier.
    pub guides: HashMap<String, Guide>,
}

impl Part {
    /// `statements` has one entry for each claim that an author wrote.
    pub(super) fn new(unit: Unit, theory: &Theory, statements: Vec<Obligation>) -> Part {
        let claims = theory.claim_goals.iter().filter(|goal| goal.written.is_some());
        let (consequences, guides) = (theory.consequences.clone(), guides(theory));
        let mut part = Part { consequences, guides, ..unit.into() };
        for (goal, statement) in claims.zip(statements) {
            match goal.proof {
                Some(_) => part.proved.push(statement),
                None => part.unit.obligations.push(statement),
            }
        }
        part
    }

    /// The same for System F, where there is one statement for each fact.
    pub(super) fn typed(
        backend: &dyn Backend,
        unit: Unit,
        theory: &systemf::Theory,
        statements: Vec<String>,
        imports: &[String],
    ) -> Part {
        let mut part = Part::from(unit);
        for (fact, statement) in theory.facts.iter().zip(statements) {
            let Some(source) = fact.written().map(|text| backend.inert(&text)) else { continue };
            let (name, imports) = (fact.name.clone(), imports.to_vec());
            let guide = Guide { claim: Some(fact.source), typed: true, ..Guide::default() };
            part.guides.insert(name.clone(), guide);
            let list = if fact.assertion.is_open() {
                &mut part.unit.obligations
            } else {
                &mut part.proved
            };
            list.push(Obligation { name, statement, source, imports });
        }
        part
    }
}

impl From<Unit> for Part {
    fn from(unit: Unit) -> Part {
        Part { unit, proved: Vec::new(), consequences: Vec::new(), guides: HashMap::new() }
    }
}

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
    /// The brackets of comments, and then of strings and whatever else is not code.
    fn asides(&self) -> &'static [(&'static str, &'static str)];
    /// The word that starts a list of imports, and the word or sign that ends it.
    fn import_list(&self) -> (&'static str, &'static str);
    /// What starts a theorem, up to its name.
    fn theorem(&self) -> &'static str;
    /// The word that stands for a missing proof.
    fn hole(&self) -> &'static str;

    /// The files of an untyped input.
    fn lambda(&self, theory: &Theory) -> Part;
    /// The files of a System F input.
    fn systemf(&self, theory: &systemf::Theory) -> Part;
    /// The build files of a project whose other files are `paths`.
    fn index(&self, session: &str, paths: &[&str]) -> Vec<File>;

    /// What a unit's last file gains when it is written out, if it does not audit itself.
    fn audit(&self, _unit: &Unit) -> String {
        String::new()
    }

    /// What brings an author's file of lemmas into the build, unless importing it is enough.
    fn listing(&self, _session: &str, _module: &str) -> Option<File> {
        None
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

    /// The unit `name`, whose theory is `template` on `context`.
    fn unit(
        &self,
        name: &str,
        template: &str,
        mut context: Value,
        evidence: Option<String>,
    ) -> Unit {
        let evidence =
            evidence.map(|text| File::new([name, self.evidence_ending()].concat(), text));
        context["name"] = name.into();
        context["evidence_file"] = evidence.as_ref().map(File::name).into();
        let theory = File::new([name, self.extension()].concat(), render(template, &context));
        let theorems = self.locate(&theory.text);
        let files = evidence.into_iter().chain([theory]).collect();
        Unit { name: name.to_owned(), files, theorems, obligations: Vec::new() }
    }

    /// Each theorem of a generated theory, from its first line to the end of its paragraph.
    /// Only commands start in the first column, so no source text is taken for one.
    fn locate(&self, text: &str) -> Vec<Located> {
        let lines: Vec<&str> = text.lines().collect();
        let theorem = |(index, line): (usize, &&str)| {
            let (name, _) = line.strip_prefix(self.theorem())?.split_once(':')?;
            let length = lines[index..].iter().take_while(|l| !l.is_empty()).count();
            Some(Located { name: name.trim().to_owned(), lines: index + 1..=index + length })
        };
        lines.iter().enumerate().filter_map(theorem).collect()
    }

    /// What an open claim leaves to its author.
    fn obligation(&self, goal: &Goal, statement: String, imports: Vec<String>) -> Obligation {
        let source = self.inert(goal.written.as_ref().map_or("", |written| &written.text));
        Obligation { name: goal.name.clone(), statement, source, imports }
    }
}
