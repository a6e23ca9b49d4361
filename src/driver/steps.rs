//! The driver's steps that are the same for both languages.

use super::Request;
use super::work::Work;
use crate::certificate::EvidenceKind;
use crate::check::{Flaw, Rejection};
use crate::report::Status;
use crate::syntax::Diagnostic;

/// Refuses an input with nothing in it, and warns of one that only has definitions.
pub(super) fn require_content(work: &mut Work, has_definitions: bool) -> Result<(), Diagnostic> {
    if work.report.programs.is_empty() && work.report.claims.is_empty() {
        let message = "there is no program and no claim here";
        if !has_definitions {
            return Err(Diagnostic::error(message));
        }
        let help = "a program is an expression on a line of its own";
        work.warn([Diagnostic::warning(message).help(help)]);
    }
    Ok(())
}

/// Runs the built-in checker if it is wanted, and says whether the evidence may go on.
pub(super) fn precheck(
    work: &mut Work,
    request: &Request,
    check: impl FnOnce(u64) -> Vec<Rejection>,
) -> bool {
    if !request.precheck {
        return true;
    }
    let rejections = check(request.evidence.fuel);
    work.report.checked = rejections.is_empty();
    for rejection in &rejections {
        reject(work, rejection, request);
    }
    (rejections.iter()).all(|rejection| matches!(rejection.flaw, Flaw::TooLarge(_)))
}

fn reject(work: &mut Work, Rejection { name, kind, flaw }: &Rejection, request: &Request) {
    let name = name.to_string();
    let (status, verb) = match flaw {
        Flaw::TooLarge(_) => (Status::Undecided, "cannot judge"),
        _ => (Status::Failure, "rejects"),
    };
    let error =
        |what: String| Diagnostic::error(format!("the built-in checker {verb} {what}: {flaw}"));
    if let Some(kind) = kind {
        work.about_program(&name, status, error(format!("the {kind} certificate of `{name}`")));
    } else {
        work.about_claim(&name, status, error(format!("the evidence for claim `{name}`")));
        work.reopen(&name, format!("the built-in checker {verb} its evidence"));
        work.leave_to_provers(&name, request);
    }
}

/// Names the flags that avoid a kind of evidence that is too large.
pub(super) fn advise(error: Diagnostic, kind: EvidenceKind, others: &[EvidenceKind]) -> Diagnostic {
    let others: Vec<String> = others.iter().map(ToString::to_string).collect();
    let error = match others.is_empty() {
        true => error.help("try another kind with --only, or a smaller input"),
        false => {
            error.help(format!("--only {} asks for just the kinds that fit", others.join(",")))
        }
    };
    if kind == EvidenceKind::Opt { error.help("a smaller --opt inlines less") } else { error }
}
