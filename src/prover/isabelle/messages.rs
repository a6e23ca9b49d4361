//! Reading the errors of a failed build, and finding the job and theorem of each.

use crate::emit::library::module_of;
use crate::emit::project::Prover;
use crate::prover::Verdict;
use crate::prover::job::{Job, excerpt};

/// Errors that say nothing about the truth of a theorem.
const EXHAUSTION: [&str; 3] = ["Interrupt", "Insufficient memory", "Unable to increase stack"];

/// How the last line of an error starts.
const LAST_LINES: [&str; 3] = ["At command", "(required by", "Malformed theory"];

/// One error, with paths relative to the jobs' folder.
pub(super) struct Message {
    pub text: String,
    /// The theory in which it arose, and the line if it names one.
    pub theory: String,
    pub line: Option<usize>,
}

/// The errors that concern theories of `session`, which lie in a folder called `folder`.
///
/// Isabelle marks each line of an error with `***`, and puts nothing between one error and the
/// next. An error's last line gives the place of its command or of its import.
pub(super) fn errors(output: &str, folder: &str, session: &str) -> Vec<Message> {
    let mut errors = Vec::new();
    let mut text = String::new();
    for line in output.lines().filter_map(|line| line.strip_prefix("***")) {
        let line = shorten_paths(line.strip_prefix(' ').unwrap_or(line), folder);
        if line.starts_with("Failed to load theory") {
            continue;
        }
        text = text + &line + "\n";
        if LAST_LINES.iter().any(|start| line.starts_with(start)) {
            let text = std::mem::take(&mut text).replace(&format!("{session}."), "");
            errors.extend(position(&line).map(|(theory, line)| Message { text, theory, line }));
        }
    }
    errors
}

/// The first error of a build, wherever it arose.
pub(super) fn first_error(output: &str) -> Option<String> {
    let lines = output.lines().filter_map(|line| line.strip_prefix("***")).map(str::trim);
    let mut text = String::new();
    for line in lines.filter(|line| !line.starts_with("Failed to load theory")) {
        text = text + line + "\n";
        if LAST_LINES.iter().any(|start| line.starts_with(start)) {
            break;
        }
    }
    (!text.is_empty()).then(|| excerpt(&text))
}

/// Cuts each quoted path into `folder` down to the part after it.
fn shorten_paths(line: &str, folder: &str) -> String {
    let marker = format!("/{folder}/");
    let parts = line.split('"').map(|part| part.split_once(&marker).map_or(part, |(_, rest)| rest));
    parts.collect::<Vec<_>>().join("\"")
}

/// Reads `(line 12 of "Fact.thy")`. A path that was not shortened lies outside the jobs' folder.
fn position(line: &str) -> Option<(String, Option<usize>)> {
    let (number, rest) = line.rsplit_once("(line ")?.1.split_once(" of \"")?;
    let path = rest.split('"').next().filter(|path| !path.starts_with(['/', '~', '$']))?;
    Some((module_of(Prover::Isabelle, path)?.to_owned(), number.parse().ok()))
}

/// The verdict that the job's first error gives it, if it has one.
pub(super) fn blame(errors: &[Message], job: &Job) -> Option<Verdict> {
    let (file, error) = job.sources().find_map(|file| {
        let theory = module_of(Prover::Isabelle, file.name())?;
        let own = errors.iter().filter(|error| error.theory == theory);
        Some((file, own.min_by_key(|error| error.line)?))
    })?;
    if error.text.lines().any(|line| EXHAUSTION.iter().any(|words| line.starts_with(words))) {
        let reason = format!("Isabelle ran out of resources\n{}", excerpt(&error.text));
        return Some(Verdict::unavailable(reason));
    }
    let audited = error.text.strip_prefix("Audit of \"").and_then(|rest| rest.split('"').next());
    Some(match audited {
        Some(name) => {
            Verdict::Rejected { theorem: Some(name.to_owned()), message: excerpt(&error.text) }
        }
        None => job.rejected_at(file.name(), error.line, &error.text),
    })
}
