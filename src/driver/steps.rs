//! The driver's steps that are the same for both languages.

use std::collections::HashSet;
use std::fmt::Display;

use super::Request;
use super::work::Work;
use crate::certificate::EvidenceKind;
use crate::check::Objection;
use crate::emit::backend::Part;
use crate::emit::capacity::{self, Excess};
use crate::emit::project::{Prover, Trust};
use crate::emit::theory::{Goal, Theory};
use crate::report::{ClaimReport, ClaimStatus, Status};
use crate::semantics::Decision;
use crate::syntax::{Diagnostic, Name, abridge};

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
    check: impl FnOnce(u64) -> Vec<Objection>,
) -> bool {
    if !request.precheck {
        return true;
    }
    let rejections = check(request.evidence.fuel);
    work.report.checked = rejections.is_empty();
    for rejection in &rejections {
        reject(work, rejection, request);
    }
    rejections.iter().all(|rejection| rejection.too_large)
}

fn reject(work: &mut Work, objection: &Objection, request: &Request) {
    let Objection { name, kind, reason, too_large } = objection;
    let name = name.to_string();
    let (status, verb) = match too_large {
        true => (Status::Undecided, "cannot judge"),
        false => (Status::Failure, "rejects"),
    };
    let error =
        |what: String| Diagnostic::error(format!("the built-in checker {verb} {what}: {reason}"));
    if let Some(kind) = kind {
        work.about_program(&name, status, error(format!("the {kind} certificate of `{name}`")));
    } else {
        work.about_claim(&name, status, error(format!("the evidence for claim `{name}`")));
        work.reopen(&name, format!("the built-in checker {verb} its evidence"));
        work.leave_to_provers(&name, request);
    }
}

/// Records what became of a claim.
pub(super) fn report_claim(work: &mut Work, name: Name, decision: Decision, request: &Request) {
    if let Decision::Open(why) = &decision {
        work.impasses.insert(name, why.clone());
    }
    let name = name.to_string();
    let (status, reason) = match decision {
        Decision::Holds => (ClaimStatus::Holds, None),
        Decision::False(found) => {
            let error = Diagnostic::error(format!("claim `{name}` is false: {found}"));
            work.about_claim(&name, Status::Failure, error);
            (ClaimStatus::False, Some(found))
        }
        Decision::Open(why) => {
            work.leave_to_provers(&name, request);
            (ClaimStatus::Open, Some(why))
        }
    };
    work.report.claims.push(ClaimReport { name, status, reason, theorem: None });
}

/// Says why a program lacks a kind of evidence. It has the `others`.
pub(super) fn omit(
    work: &mut Work,
    program: Name,
    kind: EvidenceKind,
    reason: impl Display,
    others: &[EvidenceKind],
) {
    let error = Diagnostic::error(format!("`{program}` gets no {kind} certificate: {reason}"));
    work.about_program(&program.text(), Status::Undecided, advise(error, kind, others));
}

/// Those of a program's `kinds` of evidence that the prover can take. Each other gets a message.
pub(super) fn fitting(
    work: &mut Work,
    program: Name,
    kinds: &[EvidenceKind],
    prover: Prover,
    request: &Request,
    judge: impl Fn(EvidenceKind, Trust) -> Result<(), Excess>,
) -> Vec<EvidenceKind> {
    let trust = request.theories.trust;
    let fitting: Vec<_> =
        kinds.iter().copied().filter(|kind| judge(*kind, trust).is_ok()).collect();
    for &kind in kinds {
        let Err(excess) = judge(kind, trust) else { continue };
        let message =
            format!("the {kind} certificate of `{program}` is too large for {prover}: {excess}");
        let mut error = advise(Diagnostic::error(message), kind, &fitting);
        if judge(kind, Trust::Eval).is_ok() {
            error = error.help("it fits with --trust eval, which relies on the code generator");
        }
        work.about_program(&program.text(), Status::Undecided, error);
    }
    fitting
}

/// Those of the `claims` that the prover can take, with all that they build on. Each other gets a
/// message.
pub(super) fn fitting_claims<'a>(
    work: &mut Work,
    mut claims: Vec<Goal<'a>>,
    prover: Prover,
    request: &Request,
) -> Vec<Goal<'a>> {
    let mut dropped = HashSet::new();
    claims.retain(|claim| {
        let name = claim.written.as_ref().expect("a claim was written").name;
        let mut uses = claim.proofs().flat_map(|proof| proof.uses());
        let excess = match uses.find(|lemma| dropped.contains(*lemma)) {
            Some(lemma) => format!("it builds on `{lemma}`"),
            None => match capacity::goal(claim, prover, request.theories.trust) {
                Ok(()) => return true,
                Err(excess) => excess.to_string(),
            },
        };
        drop_claim(work, name, prover, excess);
        dropped.insert(name);
        false
    });
    claims
}

/// Says why a prover's theory lacks a claim.
pub(super) fn drop_claim(work: &mut Work, name: Name, prover: Prover, excess: impl Display) {
    let message = format!("the evidence for claim `{name}` is too large for {prover}: {excess}");
    work.about_claim(&name.text(), Status::Undecided, Diagnostic::error(message));
}

/// What becomes of a claim in a certificate file, whose evidence builds on the claims `awaited`.
pub(super) fn stored_decision(has_evidence: bool, awaited: &[Name], request: &Request) -> Decision {
    match (has_evidence, request.precheck) {
        (false, _) => Decision::Open("the certificate has no evidence for it".into()),
        (true, false) => Decision::Open("nothing has accepted its evidence".into()),
        (true, true) => Decision::given(awaited),
    }
}

/// Tells each obligation's guide where the search stopped.
pub(super) fn with_open_cases(work: &Work, prover: Prover, mut part: Part) -> Part {
    for guide in part.guides.values_mut() {
        let why = guide.claim.and_then(|claim| work.impasses.get(&claim));
        let lines = why.into_iter().flat_map(|it| it.lines());
        guide.open_case.extend(lines.map(|line| prover.backend().inert(line)));
    }
    part
}

/// Names the flags that avoid a kind of evidence that is too large.
fn advise(error: Diagnostic, kind: EvidenceKind, others: &[EvidenceKind]) -> Diagnostic {
    let others: Vec<String> = others.iter().map(ToString::to_string).collect();
    let error = match others.is_empty() {
        true => error.help("try another kind with --only, or a smaller input"),
        false => {
            error.help(format!("--only {} asks for just the kinds that fit", others.join(",")))
        }
    };
    if kind == EvidenceKind::Opt { error.help("a smaller --opt inlines less") } else { error }
}

/// Names the corollaries that are counted as theorems, and yet say nothing.
pub(super) fn warn_of_vacuity(work: &mut Work, theory: &Theory) {
    let goals = theory.goals().map(|(_, goal)| goal).filter(|goal| goal.is_vacuous());
    let names: Vec<String> = goals.map(|goal| format!("`{}`", goal.name)).collect();
    if !names.is_empty() {
        let verb = if names.len() == 1 { "says" } else { "say" };
        let message = format!("{} {verb} nothing", abridge(names.join(", "), 200));
        let warning = Diagnostic::warning(message)
            .help("in that model the element is the empty set, as it is for any function result")
            .help("to say more, claim a table with entries, as in `claim c: {1 -> 2} in f`");
        work.warn([warning]);
    }
}
