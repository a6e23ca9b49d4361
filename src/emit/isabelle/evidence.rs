//! The evidence file: labelled sections of words, which `isabelle/checkers/ml/evidence.ML` reads.

use std::fmt::{Display, Write};

use super::layout::wrap;
use crate::certificate::{Outcome, Script, Sides, Step, Witness};
use crate::emit::templates::render;
use crate::emit::theory::Theory;
use crate::syntax::Name;

/// The sections written so far.
pub struct Evidence<'a> {
    theory: &'a Theory<'a>,
    text: String,
}

impl<'a> Evidence<'a> {
    pub fn new(theory: &'a Theory<'a>) -> Self {
        let text = String::new();
        Evidence { theory, text }
    }

    /// The whole file, unless it has no section.
    pub fn finish(self) -> Option<String> {
        let context = serde_json::json!({"name": self.theory.name});
        (!self.text.is_empty()).then(|| render("isabelle/evidence", &context) + &self.text)
    }

    /// Starts the section called `label`.
    pub fn section(&mut self, label: &str) -> &mut Self {
        let _ = writeln!(self.text, "\n[{label}]");
        self
    }

    fn line<W: Display>(&mut self, head: impl Display, words: impl IntoIterator<Item = W>) {
        let mut line = head.to_string();
        for word in words {
            let _ = write!(line, " {word}");
        }
        let _ = writeln!(self.text, "{}", wrap(&line, 0, 2));
    }

    fn word(&mut self, word: impl Display) {
        let _ = writeln!(self.text, "{word}");
    }

    pub fn script(&mut self, script: &Script) {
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

    pub fn outcome(&mut self, outcome: &Outcome) {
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

    /// A witness whose `subject` is the word `program` or `term`.
    pub fn witness(&mut self, witness: &Witness, subject: &str) {
        for row in &witness.tables.rows {
            let entry = [&row.input, &row.output];
            self.line(format_args!("row {}", row.parent), entry);
        }
        for lemma in &witness.definitions {
            let name = constant(self.theory, lemma.name);
            let head = format_args!("definition {name} {} hints", lemma.element);
            self.line(head, &lemma.hints);
        }
        let head = format_args!("{subject} {} hints", witness.element);
        self.line(head, &witness.hints);
    }

    pub fn sides<T>(&mut self, sides: &Sides<T>, write: fn(&mut Self, &T)) {
        self.word("left");
        write(self, &sides.left);
        self.word("right");
        write(self, &sides.right);
    }
}

/// The constant for a definition. Damaged evidence may name none, and then no proof goes through.
pub fn constant<'a>(theory: &'a Theory, source: Name) -> &'a str {
    let found = theory.definition(source);
    found.map_or("undefined", |constant| &constant.name)
}
