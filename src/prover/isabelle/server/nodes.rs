//! What the server says of each theory, and the verdicts that follow.

use serde::Deserialize;

use crate::emit::library::module_of;
use crate::emit::project::{Prover, Trust};
use crate::prover::Verdict;
use crate::prover::isabelle::audit::{self, audited_theory};
use crate::prover::isabelle::messages::{self, Message};
use crate::prover::job::Job;

/// The session that the server gives to every theory outside its heap.
const DRAFT: &str = "Draft.";

/// One theory. While it is being checked, there is only its status.
#[derive(Deserialize)]
pub(super) struct Node {
    theory_name: String,
    pub status: Status,
    #[serde(default)]
    messages: Vec<Said>,
    #[serde(default)]
    exports: Vec<Export>,
}

/// The numbers count its commands.
#[derive(Deserialize)]
pub(super) struct Status {
    ok: bool,
    pub total: usize,
    pub unprocessed: usize,
    pub running: usize,
    /// Whether it came to its `end`, and all its proofs to theirs.
    pub consolidated: bool,
}

#[derive(Deserialize)]
struct Said {
    kind: String,
    message: String,
    #[serde(default)]
    pos: Position,
}

#[derive(Default, Deserialize)]
struct Position {
    line: Option<usize>,
}

#[derive(Deserialize)]
struct Export {
    name: String,
    body: String,
}

impl Node {
    pub fn theory(&self) -> &str {
        self.theory_name.strip_prefix(DRAFT).unwrap_or(&self.theory_name)
    }

    pub fn says(&self, text: &str) -> bool {
        self.messages.iter().any(|said| said.message == text)
    }

    fn errors<'a>(&'a self, path: &'a str) -> impl Iterator<Item = Message> + 'a {
        self.messages.iter().filter(|said| said.kind == "error").map(move |said| {
            let line = said.pos.line;
            let place = line.map(|line| format!("\nAt line {line} of \"{path}\""));
            let text = said.message.replace(DRAFT, "") + &place.unwrap_or_default();
            Message { text, theory: self.theory().to_owned(), line }
        })
    }
}

/// A job is accepted if each of its theories has ended without an error, and the audit of the last
/// covers its theorems. With neither that nor an error, it has no verdict.
pub(super) fn verdict(nodes: &[Node], job: &Job, trust: Trust) -> Option<Verdict> {
    let find = |theory| nodes.iter().find(|node| node.theory() == theory);
    let own = job
        .sources()
        .map(|file| Some((file.name(), find(module_of(Prover::Isabelle, file.name())?)?)));
    let own: Vec<(&str, &Node)> = own.collect::<Option<_>>()?;
    let errors: Vec<Message> = own.iter().flat_map(|(path, node)| node.errors(path)).collect();
    if !errors.is_empty() {
        return messages::blame(&errors, job);
    }
    own.iter().all(|(_, node)| node.status.ok && node.status.consolidated).then_some(())?;
    let exports = &find(audited_theory(job)?)?.exports;
    let report = exports.iter().find(|export| export.name == "audit")?;
    Some(audit::verdict(job, &report.body, trust))
}
