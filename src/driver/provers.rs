//! Writing the provers' projects, and taking in their verdicts.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use super::work::{Work, placed};
use super::{Request, Run};
use crate::emit::project::Prover;
use crate::prover::{self, Checker, ObligationStatus, Project, UnitVerdict, Verdict};
use crate::report::{ProverStatus, Status};
use crate::syntax::Diagnostic;

const POLL: Duration = Duration::from_millis(5);

/// One for each prover of the request, in its order.
pub(super) fn checkers(request: &Request, warm: bool) -> Vec<Checker> {
    request.provers.iter().map(|prover| Checker::new(*prover, warm)).collect()
}

/// A project, and for each of its units the index of the input.
pub(super) struct Written {
    prover: Prover,
    pub project: Project,
    inputs: Vec<usize>,
}

impl Run<'_> {
    pub(super) fn write_project(&mut self, prover: Prover) -> Result<Written, prover::Error> {
        let request = self.request;
        let (mut inputs, mut parts, mut obligations) = (Vec::new(), Vec::new(), Vec::new());
        for (index, (work, document)) in self.files.iter_mut().enumerate() {
            let Some(document) = document else { continue };
            let part = document.part(work, prover, request);
            let unit = &part.unit;
            work.report
                .theorems
                .insert(prover, unit.theorems.iter().map(|t| t.name.clone()).collect());
            obligations.push(unit.obligations.iter().map(|o| o.name.clone()).collect::<Vec<_>>());
            inputs.push(index);
            parts.push((work.input.path.clone(), part));
        }
        let settings = &request.theories;
        let project =
            Project::of_parts(prover, &request.out, &settings.session, settings.trust, parts)?;
        // With only bad inputs there is nothing to write. An empty shard still gets a project.
        if !inputs.is_empty() || (self.files.is_empty() && request.shard.is_some()) {
            self.deliver(&project.folder())?;
        }
        for (unit, index) in inputs.iter().enumerate() {
            let work = &mut self.files[*index].0;
            if !request.diff {
                work.report.provers.insert(prover, ProverStatus::Written);
            }
            for (theorem, path) in obligations[unit].iter().zip(project.obligation_paths(unit)) {
                explain(work, theorem, format!("prove it in {}, then run --check", path.display()));
            }
        }
        Ok(Written { prover, project, inputs })
    }

    /// Runs the provers side by side, until they end or the projects are `outdated`.
    pub(super) fn check(
        &mut self,
        projects: &[Written],
        checkers: &mut [Checker],
        outdated: &mut dyn FnMut() -> bool,
    ) -> Result<(), prover::Error> {
        let (options, stop) = (&self.request.prover, &AtomicBool::new(false));
        let wanted = projects.iter().zip(checkers);
        let wanted = wanted.filter(|(written, _)| self.request.check && !written.inputs.is_empty());
        let ended: Vec<_> = thread::scope(|scope| {
            let running = Vec::from_iter(wanted.map(|(written, checker)| {
                (written, scope.spawn(|| checker.check(&written.project, options, stop)))
            }));
            while !running.iter().all(|(_, thread)| thread.is_finished()) {
                stop.fetch_or(outdated(), Ordering::SeqCst);
                thread::sleep(POLL);
            }
            let join = |thread: thread::ScopedJoinHandle<_>| {
                thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            };
            running.into_iter().map(|(written, thread)| (written, join(thread))).collect()
        });
        for (written, verdicts) in ended {
            self.take_in(written, verdicts?);
        }
        Ok(())
    }

    fn take_in(&mut self, written: &Written, verdicts: Vec<UnitVerdict>) {
        let mut missing: Vec<String> = Vec::new();
        for (index, verdict) in written.inputs.iter().zip(verdicts) {
            // One missing prover is the same news for every file.
            if let Verdict::Unavailable { reason } = &verdict.verdict
                && !missing.contains(reason)
            {
                missing.push(reason.clone());
            }
            record(&mut self.files[*index].0, written.prover, verdict);
        }
        self.flush();
        for reason in missing {
            self.say(
                Status::Undecided,
                Diagnostic::error(format!("{} is unavailable: {reason}", written.prover)),
            );
        }
    }
}

fn record(work: &mut Work, prover: Prover, UnitVerdict { verdict, obligations }: UnitVerdict) {
    let status = match &verdict {
        Verdict::Accepted { .. } => {
            for theorem in work.report.theorems[&prover].clone() {
                confirm(work, &theorem);
            }
            ProverStatus::Accepted
        }
        Verdict::Rejected { theorem, message } => {
            let what = theorem.as_ref().unwrap_or(&work.report.theory);
            let error = Diagnostic::error(format!("{prover} rejects `{what}`")).help(message);
            let place = theorem.as_ref().and_then(|theorem| work.theorem_places.get(theorem));
            work.say(Status::Failure, placed(error, place));
            if let Some(claim) = theorem.as_ref().and_then(|theorem| claim_of(work, theorem)) {
                work.reopen(&claim, format!("{prover} rejects its evidence"));
            }
            ProverStatus::Rejected
        }
        Verdict::Unavailable { .. } => ProverStatus::Unavailable,
        Verdict::TimedOut { .. } => {
            let error = Diagnostic::error(format!("{prover} {verdict}"));
            work.say(Status::Undecided, error.help("raise --timeout, or ask for less with --only"));
            ProverStatus::Unavailable
        }
    };
    work.report.provers.insert(prover, status);
    for obligation in obligations {
        match obligation.status {
            ObligationStatus::Holds => confirm(work, &obligation.name),
            ObligationStatus::Open { reason } => {
                explain(work, &obligation.name, format!("in {prover}, {reason}"))
            }
        }
    }
}

/// The name of the claim whose theorem this is.
fn claim_of(work: &Work, theorem: &str) -> Option<String> {
    let claim = work.report.claims.iter().find(|claim| claim.theorem.as_deref() == Some(theorem));
    claim.map(|claim| claim.name.clone())
}

/// Counts one prover's acceptance of a theorem towards its claim.
fn confirm(work: &mut Work, theorem: &str) {
    if let Some(awaited) = claim_of(work, theorem).and_then(|claim| work.awaited.get_mut(&claim)) {
        *awaited -= 1;
    }
}

/// Adds a line to the reason why a theorem's claim is open.
fn explain(work: &mut Work, theorem: &str, line: String) {
    let claim =
        work.report.claims.iter_mut().find(|claim| claim.theorem.as_deref() == Some(theorem));
    if let Some(reason) = claim.and_then(|claim| claim.reason.as_mut()) {
        *reason = format!("{reason}\n{line}");
    }
}
