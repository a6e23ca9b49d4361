//! One input on its way through a run.

use std::collections::HashMap;

use super::Request;
use super::inputs::Input;
use crate::report::{ClaimStatus, FileReport, Message, Status};
use crate::syntax::{Diagnostic, Item, Name, Source, Span};

/// Rendering a snippet reads the whole source, so a file full of warnings shows only the first.
const MOST_WARNINGS: usize = 50;

#[derive(Clone)]
pub(super) struct Work {
    pub input: Input,
    pub source: Source,
    pub report: FileReport,
    /// How many of the report's messages have been passed on.
    pub notified: usize,
    /// Where each program is written. A certificate file has no places.
    pub program_places: HashMap<String, Span>,
    /// The same for claims.
    pub claim_places: HashMap<String, Span>,
    /// For each theorem's name, the place of the program or claim that it is about.
    pub theorem_places: HashMap<String, Span>,
    /// For each claim that a prover may still settle, how many provers have yet to accept it.
    pub awaited: HashMap<String, usize>,
    /// For each open claim, why the tool could not decide it.
    pub impasses: HashMap<Name, String>,
}

impl Work {
    pub fn new(input: Input) -> Work {
        Work {
            source: Source { path: input.shown(), text: String::new() },
            report: FileReport {
                path: input.shown(),
                theory: input.theory.clone(),
                ..Default::default()
            },
            notified: 0,
            program_places: HashMap::new(),
            claim_places: HashMap::new(),
            theorem_places: HashMap::new(),
            awaited: HashMap::new(),
            impasses: HashMap::new(),
            input,
        }
    }

    pub fn say(&mut self, status: Status, diagnostic: Diagnostic) {
        self.report.messages.push(Message::new(status, &diagnostic, &self.source));
    }

    pub fn warn(&mut self, warnings: impl IntoIterator<Item = Diagnostic>) {
        for warning in warnings.into_iter().take(MOST_WARNINGS) {
            self.say(Status::Success, warning);
        }
    }

    /// Says something about a program, at its place if it has one.
    pub fn about_program(&mut self, name: &str, status: Status, diagnostic: Diagnostic) {
        self.say(status, placed(diagnostic, self.program_places.get(name)));
    }

    /// Says something about a claim, at its place if it has one.
    pub fn about_claim(&mut self, name: &str, status: Status, diagnostic: Diagnostic) {
        self.say(status, placed(diagnostic, self.claim_places.get(name)));
    }

    /// Records that `theorem` is about a program.
    pub fn program_has(&mut self, program: Name, theorem: &str) {
        let place = self.program_places.get(&*program.text());
        self.theorem_places.extend(place.map(|place| (theorem.to_owned(), place.clone())));
    }

    /// Records that `theorem` states a claim.
    pub fn claim_has(&mut self, claim: Name, theorem: &str) {
        let name = claim.to_string();
        let place = self.claim_places.get(&name);
        self.theorem_places.extend(place.map(|place| (theorem.to_owned(), place.clone())));
        if let Some(claim) = self.report.claims.iter_mut().find(|claim| claim.name == name) {
            claim.theorem = Some(theorem.to_owned());
        }
    }

    /// Lets an open claim come to hold, if every prover asked for accepts a proof of it.
    pub fn leave_to_provers(&mut self, name: &str, request: &Request) {
        if !request.provers.is_empty() {
            self.awaited.insert(name.to_owned(), request.provers.len());
        }
    }

    /// Takes back or withholds `holds` from a claim.
    pub fn reopen(&mut self, name: &str, reason: String) {
        if let Some(claim) = self.report.claims.iter_mut().find(|claim| claim.name == name) {
            (claim.status, claim.reason) = (ClaimStatus::Open, Some(reason));
        }
    }

    /// Settles the claims that the provers accepted, and reports those that are still open.
    pub fn conclude(&mut self) {
        let mut claims = std::mem::take(&mut self.report.claims);
        for claim in claims.iter_mut().filter(|claim| claim.status == ClaimStatus::Open) {
            if self.awaited.get(&claim.name) == Some(&0) {
                (claim.status, claim.reason) = (ClaimStatus::Holds, None);
                continue;
            }
            let open = Diagnostic::warning(format!("claim `{}` is open", claim.name));
            let reasons = claim.reason.iter().flat_map(|reason| reason.lines());
            self.about_claim(&claim.name, Status::Undecided, reasons.fold(open, Diagnostic::help));
        }
        self.report.claims = claims;
    }
}

/// Where each program or claim is written.
pub(super) fn places<T>(items: &[Item<T>]) -> HashMap<String, Span> {
    items.iter().map(|item| (item.name.to_string(), item.span.clone())).collect()
}

pub(super) fn placed(diagnostic: Diagnostic, place: Option<&Span>) -> Diagnostic {
    place.cloned().into_iter().fold(diagnostic, Diagnostic::at)
}
