//! The piece of work that gets one verdict.

use super::Verdict;
use crate::emit::project::{File, Located, Prover, Unit};

/// The most lines, and the most characters in a line, that are kept of a prover's message.
const MESSAGE_LINES: usize = 16;
const MESSAGE_WIDTH: usize = 240;

/// A unit, or the check of an author's proof together with what it builds on.
pub(super) struct Job<'a> {
    prover: Prover,
    /// Each file comes after those that it imports.
    pub files: Vec<&'a File>,
    /// The theorems that must be present. Their lines are those of the last source file.
    pub theorems: &'a [Located],
    /// Whether an author wrote one of the files.
    pub authored: bool,
}

impl<'a> Job<'a> {
    pub fn of_unit(prover: Prover, unit: &'a Unit) -> Self {
        let files = unit.files.iter().collect();
        Self { prover, files, theorems: &unit.theorems, authored: false }
    }

    /// `files` end with those of `check`.
    pub fn of_proof(prover: Prover, unit: &'a Unit, files: Vec<&'a File>, check: &'a Unit) -> Self {
        let files = unit.files.iter().chain(files).collect();
        Self { prover, files, theorems: &check.theorems, authored: true }
    }

    /// The files that the prover is run on, as opposed to data that they load.
    pub fn sources(&self) -> impl Iterator<Item = &'a File> {
        let backend = self.prover.backend();
        self.files.iter().copied().filter(|file| backend.is_source(file.name()))
    }

    /// The verdict for an error at `line` of the file `path`.
    pub fn rejected_at(&self, path: &str, line: Option<usize>, message: &str) -> Verdict {
        let in_last = self.sources().last().is_some_and(|file| file.name() == path);
        let theorem = (self.theorems.iter())
            .find(|theorem| in_last && line.is_some_and(|line| theorem.lines.contains(&line)));
        Verdict::Rejected {
            theorem: theorem.map(|theorem| theorem.name.clone()),
            message: excerpt(message),
        }
    }
}

/// The start and the end of a message. A failed goal can hold a whole certificate.
pub(super) fn excerpt(message: &str) -> String {
    let cut = |line: &str| match line.char_indices().nth(MESSAGE_WIDTH) {
        Some((end, _)) => format!("{} …", &line[..end]),
        None => line.to_owned(),
    };
    let mut lines: Vec<String> = message.trim().lines().map(cut).collect();
    if lines.len() > MESSAGE_LINES {
        let left_out = MESSAGE_LINES / 2..lines.len() - MESSAGE_LINES / 2;
        let note = format!("… {} more lines …", left_out.len());
        lines.splice(left_out, [note]);
    }
    lines.join("\n")
}
