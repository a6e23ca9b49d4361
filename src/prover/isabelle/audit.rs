//! What the command `certify_audit` reports.

use std::collections::BTreeSet;

use crate::emit::library::module_of;
use crate::emit::obligation::trust_label;
use crate::emit::project::{Prover, Trust};
use crate::prover::Verdict;
use crate::prover::job::Job;

/// The theory whose audit covers the job.
pub(super) fn audited_theory<'a>(job: &Job<'a>) -> Option<&'a str> {
    module_of(Prover::Isabelle, job.sources().last()?.name())
}

/// The verdict of a job whose theories have no error, given what its audit has exported.
pub(super) fn verdict(job: &Job, report: &str, trust: Trust) -> Verdict {
    let audited: BTreeSet<&str> = (report.lines())
        .filter_map(|line| line.split_once(' '))
        .filter(|(label, _)| [Trust::Kernel, trust].map(trust_label).contains(label))
        .map(|(_, theorem)| theorem)
        .collect();
    match job.theorems.iter().find(|theorem| !audited.contains(theorem.name.as_str())) {
        None => Verdict::Accepted { cached: false },
        Some(theorem) => Verdict::Rejected {
            theorem: Some(theorem.name.clone()),
            message: format!("no audit under --trust {} covers it", trust_label(trust)),
        },
    }
}
