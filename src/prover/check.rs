//! From a project to its verdicts, running the prover only on what it has not accepted before.

use std::sync::atomic::AtomicBool;

use super::cache::Cache;
use super::coq::Coq;
use super::isabelle::Isabelle;
use super::job::Job;
use super::judge::{Judge, Run};
use super::progress::Progress;
use super::project::{Entry, Project};
use super::verdict::{ObligationStatus, ObligationVerdict, UnitVerdict, Verdict};
use super::{Error, Options, signals};
use crate::emit::library;
use crate::emit::obligation::trust_label;
use crate::emit::project::Prover;
use crate::output::digest;

/// Has the project's prover check every unit and every filled-in obligation, and returns the
/// verdicts in the order of the units.
///
/// The first call installs a handler for Ctrl-C and for termination, unless the program has set
/// one with the `ctrlc` crate, so that no prover outlives the process.
pub fn check(project: &Project, options: &Options) -> Result<Vec<UnitVerdict>, Error> {
    Checker::new(project.prover, false).check(project, options, &AtomicBool::new(false))
}

/// One prover, for any number of checks.
pub(crate) struct Checker {
    prover: Prover,
    /// Whether it is worth keeping the prover running between them.
    warm: bool,
    found: Option<Box<dyn Judge>>,
}

impl Checker {
    pub fn new(prover: Prover, warm: bool) -> Self {
        Checker { prover, warm, found: None }
    }

    /// As [`check`], but gives up with [`Error::Interrupted`] once `outdated` is set.
    pub fn check(
        &mut self,
        project: &Project,
        options: &Options,
        outdated: &AtomicBool,
    ) -> Result<Vec<UnitVerdict>, Error> {
        let _watch = signals::watch();
        let jobs: Vec<Job> =
            project.entries.iter().flat_map(|entry| jobs_of(self.prover, entry)).collect();
        let current = self.found.take().filter(|judge| judge.is_current());
        let verdicts = match current.map_or_else(|| find(self.prover, options), Ok) {
            Ok(judge) => {
                let judge = self.found.insert(judge);
                if self.warm {
                    judge.warm_up(options)?;
                }
                judge_or_recall(&mut **judge, project, options, &jobs, outdated)?
            }
            Err(reason) => vec![Verdict::unavailable(reason); jobs.len()],
        };
        signals::check()?;
        let mut verdicts = verdicts.into_iter();
        let mut next = || verdicts.next().expect("each job has a verdict");
        Ok(project.entries.iter().map(|entry| verdict_of(entry, &mut next)).collect())
    }

    /// Why the prover could not be kept warm, if that was tried in vain.
    pub fn chill(&self) -> Option<&'static str> {
        self.found.as_ref()?.chill()
    }

    /// Starts the prover again if it has died since the last check.
    pub fn revive(&mut self, options: &Options) -> Result<(), Error> {
        self.found.iter_mut().try_for_each(|judge| judge.warm_up(options))
    }
}

fn find(prover: Prover, options: &Options) -> Result<Box<dyn Judge>, String> {
    Ok(match prover {
        Prover::Coq => Box::new(Coq::find(options)?),
        Prover::Isabelle => Box::new(Isabelle::find(options)?),
    })
}

fn jobs_of(prover: Prover, entry: &Entry) -> impl Iterator<Item = Job<'_>> {
    let finished = entry.attempts.iter().enumerate().filter(|(_, attempt)| attempt.hole.is_none());
    let proofs = finished.map(move |(index, attempt)| {
        Job::of_proof(prover, &entry.unit, entry.files_of(index), &attempt.check)
    });
    [Job::of_unit(prover, &entry.unit)].into_iter().chain(proofs)
}

/// Takes the verdicts of [`jobs_of`] from `next`.
fn verdict_of(entry: &Entry, next: &mut impl FnMut() -> Verdict) -> UnitVerdict {
    let verdict = next();
    let mut obligations = Vec::new();
    for (obligation, attempt) in entry.unit.obligations.iter().zip(&entry.attempts) {
        let open = |reason| ObligationStatus::Open { reason };
        let status = match attempt.hole {
            Some(hole) => open(format!("the proof still has `{hole}`")),
            None => match next() {
                Verdict::Accepted { .. } => ObligationStatus::Holds,
                Verdict::Rejected { message, .. } => {
                    open(format!("the proof was not accepted: {message}"))
                }
                other => open(format!("the proof was not checked: {other}")),
            },
        };
        let (name, path) = (obligation.name.clone(), attempt.path.clone());
        obligations.push(ObligationVerdict { name, path, status });
    }
    UnitVerdict { verdict, obligations }
}

fn judge_or_recall(
    judge: &mut dyn Judge,
    project: &Project,
    options: &Options,
    jobs: &[Job],
    outdated: &AtomicBool,
) -> Result<Vec<Verdict>, Error> {
    let cache = Cache::open(options)?;
    let setting = setting(judge, project);
    let keys: Vec<String> = jobs.iter().map(|job| key(&setting, job)).collect();
    let pending: Vec<usize> = (0..jobs.len()).filter(|&i| !cache.was_accepted(&keys[i])).collect();
    let mut verdicts = vec![Verdict::Accepted { cached: true }; jobs.len()];
    if pending.is_empty() {
        return Ok(verdicts);
    }

    let progress = Progress::new(options.progress);
    let run = Run { project, options, cache: &cache, progress: &progress, outdated };
    let fresh = judge.judge(&run, &pending.iter().map(|&i| &jobs[i]).collect::<Vec<_>>())?;
    assert_eq!(fresh.len(), pending.len(), "each job has a verdict");
    for (index, verdict) in pending.into_iter().zip(fresh) {
        if verdict.is_accepted() {
            cache.record_accepted(&keys[index])?;
        }
        verdicts[index] = verdict;
    }
    Ok(verdicts)
}

/// A digest of all that bears on a verdict, other than the job.
fn setting(judge: &dyn Judge, project: &Project) -> String {
    let version = env!("CARGO_PKG_VERSION");
    let run = [version, judge.identity(), &project.session, trust_label(project.trust)];
    let library = library::sources(project.prover).iter().flat_map(|&(path, text)| [path, text]);
    digest(run.into_iter().chain(library))
}

fn key(setting: &str, job: &Job) -> String {
    let files = digest(job.files.iter().flat_map(|file| [file.name(), &file.text]));
    let theorems = digest(job.theorems.iter().map(|theorem| &theorem.name));
    digest([setting, &files, &theorems])
}
