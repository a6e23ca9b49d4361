//! The evidence file: labelled sections of words, which `isabelle/checkers/ml/evidence.ML` reads.

use std::fmt::{Display, Write};

use super::layout::wrap;
use super::symbolic;
use crate::certificate::exclusion::{Bound, Case, Entries, Exclusion};
use crate::certificate::{Outcome, Script, Step, Witness};
use crate::emit::templates::render;
use crate::emit::theory::{Datum, Proof, Theory};
use crate::limits::deep;

/// The sections written so far.
pub struct Evidence<'a> {
    theory: &'a Theory<'a>,
    pub text: String,
}

impl<'a> Evidence<'a> {
    pub fn new(theory: &'a Theory<'a>) -> Self {
        Evidence { theory, text: String::new() }
    }

    /// Writes the section `name`, if there is any evidence. Terms stand in the theory itself, and
    /// labels are written only where there are several pieces to tell apart.
    pub fn section(&mut self, name: &str, proof: &Proof) {
        let Proof { evidence, theses, .. } = proof;
        let pieces = evidence.iter().filter(|(_, datum)| !matches!(datum, Datum::Term(_)));
        let count = pieces.clone().count();
        if count > 0 {
            self.word(format_args!("\n[{name}]"));
        }
        for (label, datum) in pieces {
            if count > 1 {
                self.word(label);
            }
            match datum {
                Datum::Term(_) => {}
                Datum::Script(script) => self.script(script),
                Datum::Outcome(outcome) => self.outcome(outcome),
                Datum::Witness(_, witness) => self.witness(witness, "term"),
                Datum::Derivation(_, witness) => self.witness(witness, "program"),
                Datum::Monadic(witness) => {
                    self.rows(witness);
                    self.line("hints", &witness.hints);
                }
                Datum::Exclusion(bounds) => self.exclusion(bounds),
                Datum::Symbolic(proof) => {
                    self.text += &symbolic::heads(theses);
                    self.line("proof", proof.words());
                }
            }
        }
    }

    fn line<W: Display>(&mut self, head: impl Display, words: impl IntoIterator<Item = W>) {
        self.text += &line(head, words);
    }

    fn word(&mut self, word: impl Display) {
        let _ = writeln!(self.text, "{word}");
    }

    fn script(&mut self, script: &Script) {
        let theory = self.theory;
        let step = |step: &Step| match step {
            Step::At(child, block) => format!("at {child} {block}"),
            Step::Beta => "beta".into(),
            Step::Delta => "delta".into(),
            Step::IfZero => "if_zero".into(),
            Step::IfNz => "if_nz".into(),
            Step::Fold(value) => format!("fold {value}"),
            Step::BetaOpen => "beta_open".into(),
            Step::Rename(name) => format!("rename {}", theory.variable(*name)),
        };
        for block in &script.blocks {
            self.line("block", block.iter().map(step));
        }
    }

    fn outcome(&mut self, outcome: &Outcome) {
        let mut route = |start, script, end, path: &[u8]| {
            self.word(start);
            self.script(script);
            self.line(end, path);
        };
        match outcome {
            Outcome::Number { value, steps } => self.word(format!("number {value} steps {steps}")),
            Outcome::Function { steps } => self.word(format!("function steps {steps}")),
            Outcome::Stuck { script, path } => route("stuck", script, "path", path),
            Outcome::Diverges { script, path, cycle, again } => {
                route("diverges", script, "path", path);
                route("cycle", cycle, "again", again);
            }
        }
    }

    fn exclusion(&mut self, exclusion: &Exclusion) {
        for cases in &exclusion.functions {
            self.word("function");
            for Case { argument, results } in cases {
                self.line(
                    "case",
                    [argument].into_iter().chain(results).map(|it| bound(it.borrowed())),
                );
            }
        }
    }

    fn rows(&mut self, witness: &Witness) {
        for row in &witness.tables.rows {
            let entry = [&row.input, &row.output];
            self.line(format_args!("row {}", row.parent), entry);
        }
    }

    /// A witness whose `subject` is the word `program` or `term`.
    fn witness(&mut self, witness: &Witness, subject: &str) {
        self.rows(witness);
        for lemma in &witness.definitions {
            let name = self.theory.constant(lemma.name);
            let head = format_args!("definition {name} {} hints", lemma.element);
            self.line(head, &lemma.hints);
        }
        let head = format_args!("{subject} {} hints", witness.element);
        self.line(head, &witness.hints);
    }
}

fn bound(set: Bound<&Entries>) -> String {
    match set {
        Bound::Anything => "anything".into(),
        Bound::Number(n) => n.to_string(),
        Bound::Function(index) => format!("keeping {index}"),
        Bound::Table(entries) => {
            let sides = entries.iter().flat_map(|(input, output)| [input, output]);
            format!("{{ {}}}", String::from_iter(sides.map(|it| deep(|| bound(it.into())) + " ")))
        }
    }
}

/// `head` and `words` on a line, or on several.
pub fn line<W: Display>(head: impl Display, words: impl IntoIterator<Item = W>) -> String {
    let line =
        words.into_iter().fold(head.to_string(), |line, word| line + " " + &word.to_string());
    wrap(&line, 0, 2) + "\n"
}

/// The evidence file of the theory `name`, unless there are no `sections`.
pub fn file(name: &str, sections: &str) -> Option<String> {
    let heading = || render("isabelle/evidence", &serde_json::json!({ "name": name }));
    (!sections.is_empty()).then(|| heading() + sections)
}
