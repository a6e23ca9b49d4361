//! What a run found: the data behind `--json`, the summary and the exit code.

mod annotation;
mod summary;

use std::collections::BTreeMap;

use serde::Serialize;

pub use annotation::github_annotation;
pub use summary::summary;

use crate::certificate::EvidenceKind;
use crate::emit::project::Prover;
use crate::emit::systemf::System;
use crate::syntax::{Diagnostic, Severity, Source};

/// How a run went. Of several, the greatest counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// All is well.
    #[default]
    Success,
    /// Something is undecided: fuel, time, an open obligation, or no prover.
    Undecided,
    /// A claim is false, a certificate was rejected, or output is stale.
    Failure,
    /// The input or the usage is bad, or a file could not be written.
    BadInput,
}

impl Status {
    /// The process's exit code.
    pub fn code(self) -> u8 {
        match self {
            Status::Success => 0,
            Status::Failure => 1,
            Status::BadInput => 2,
            Status::Undecided => 3,
        }
    }
}

/// The report on a whole run.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The version of this report's format.
    pub format: u32,
    /// One entry for each input, in the order that they were taken.
    pub files: Vec<FileReport>,
    /// The messages that are about no one file.
    pub messages: Vec<Message>,
    /// With `--diff`, how the output folder differs. Empty if it is up to date.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diff: Option<String>,
}

impl Default for Report {
    fn default() -> Report {
        Report { format: 1, files: Vec::new(), messages: Vec::new(), diff: None }
    }
}

/// The report on one input.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct FileReport {
    /// The path as given or found.
    pub path: String,
    /// The name of its theory.
    pub theory: String,
    /// Its programs.
    pub programs: Vec<ProgramReport>,
    /// Its claims.
    pub claims: Vec<ClaimReport>,
    /// Whether the built-in checker ran, and accepted all the evidence.
    pub checked: bool,
    /// How far each prover that was asked for got.
    pub provers: BTreeMap<Prover, ProverStatus>,
    /// For each of those provers, the names of the theorems that it was given.
    pub theorems: BTreeMap<Prover, Vec<String>>,
    /// Its errors and warnings.
    pub messages: Vec<Message>,
    /// What `--show` asked for, with ANSI colours.
    #[serde(skip)]
    pub shown: String,
}

/// The report on one program.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct ProgramReport {
    /// `prog`, `prog_2` and so on.
    pub name: String,
    /// How it ends.
    pub outcome: OutcomeKind,
    /// Its value: a number, or a closed expression.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
    /// The steps that were taken.
    pub steps: u64,
    /// The optimizer's output, as a closed expression.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub optimized: Option<String>,
    /// The inlining depth of that output.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depth: Option<u32>,
    /// In System F, its type.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub ty: Option<String>,
    /// In System F, the theory that its Isabelle theorems are stated against.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub system: Option<System>,
    /// The kinds of evidence that there are for it.
    pub kinds: Vec<EvidenceKind>,
    /// Completes the sentence "it …", for people.
    #[serde(skip)]
    pub description: String,
}

/// How a program ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "the names are the report's own words")]
pub enum OutcomeKind {
    Number,
    Function,
    Stuck,
    Diverges,
    #[default]
    Unknown,
}

/// The report on one claim.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ClaimReport {
    /// Its name in the source.
    pub name: String,
    /// Whether it holds.
    pub status: ClaimStatus,
    /// What was found instead, or why it is open.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The name of its theorem in the provers, once a theory has been made.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub theorem: Option<String>,
}

/// Whether a claim holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "the names are the report's own words")]
pub enum ClaimStatus {
    Holds,
    False,
    Open,
}

/// How far a prover got with a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum ProverStatus {
    /// The theory was written, and the prover was not run.
    Written,
    /// The prover proved every theorem, with a clean audit.
    Accepted,
    /// The prover refused the theory.
    Rejected,
    /// The prover is missing, or gave no answer in time.
    Unavailable,
}

/// An error or a warning.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Message {
    /// Error or warning.
    pub severity: Severity,
    /// The cause.
    pub text: String,
    /// What to do about it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub help: Vec<String>,
    /// The line in the input, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The column, from 1, in characters.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// What it means for the exit code.
    #[serde(skip)]
    pub status: Status,
    /// The snippet, with ANSI colours.
    #[serde(skip)]
    pub rendered: String,
}

impl Message {
    /// The message for a diagnostic about `source`.
    pub fn new(status: Status, diagnostic: &Diagnostic, source: &Source) -> Message {
        let position = diagnostic.labels.first().map(|(span, _)| source.position(span.start));
        Message {
            severity: diagnostic.severity,
            text: diagnostic.message.clone(),
            help: diagnostic.help.clone(),
            line: position.map(|(line, _)| line),
            column: position.map(|(_, column)| column),
            status,
            rendered: diagnostic.render(source),
        }
    }

    /// The message for a diagnostic about the whole run.
    pub fn general(status: Status, diagnostic: &Diagnostic) -> Message {
        Message::new(status, diagnostic, &Source { path: String::new(), text: String::new() })
    }
}

impl Report {
    /// How the run went. Whatever is not a success has a message.
    pub fn status(&self) -> Status {
        let messages =
            self.messages.iter().chain(self.files.iter().flat_map(|file| &file.messages));
        messages.map(|message| message.status).max().unwrap_or_default()
    }
}
