//! Isabelle's verdicts. All jobs go into one session, since every build pays for its start-up.
//!
//! Only a build that succeeds can accept a job. When one fails, the jobs at fault are set aside
//! and the others are built again.

mod afp;
mod build;
mod installation;
mod messages;

pub(super) use self::afp::Afp;
use self::build::{Build, Sessions};
pub(super) use self::installation::Installation;
use super::job::Job;
use super::judge::{Judge, Run};
use super::process::Ending;
use super::{Error, Options, Verdict};
use crate::output::digest;

/// Isabelle together with the AFP entry.
pub(super) struct Isabelle {
    installation: Installation,
    afp: Afp,
    identity: String,
}

impl Isabelle {
    /// Finds both, or says what to install.
    pub fn find(options: &Options) -> Result<Self, String> {
        let installation = Installation::find(options)?;
        let afp = Afp::find(options, Some(&installation))?;
        let identity = digest([&installation.identity, &afp.digest()]);
        Ok(Self { installation, afp, identity })
    }
}

impl Judge for Isabelle {
    fn identity(&self) -> &str {
        &self.identity
    }

    fn judge(&self, run: &Run, jobs: &[&Job]) -> Result<Vec<Verdict>, Error> {
        // Builds that share a folder of heaps take turns: Isabelle does not guard it.
        let heaps = digest([&self.installation.user_home]);
        let waiting = || run.progress.stage("Isabelle: waiting for another run", 0);
        let _lock = run.cache.lock(&format!("isabelle-{heaps}"), waiting)?;
        let sessions = Sessions::prepare(self, run)?;

        let mut verdicts = vec![None; jobs.len()];
        let mut batches = vec![Vec::from_iter(0..jobs.len())];
        while let Some(mut pending) = batches.pop() {
            let batch: Vec<&Job> = pending.iter().map(|&index| jobs[index]).collect();
            match conclude(&sessions.build(&batch)?, &batch, run) {
                Round::Verdicts(round) => {
                    for (&index, verdict) in pending.iter().zip(round) {
                        verdicts[index] = verdict;
                    }
                    pending.retain(|&index| verdicts[index].is_none());
                }
                Round::Separate => {
                    let proofs = pending.extract_if(.., |index| jobs[*index].authored);
                    batches.extend(proofs.map(|index| vec![index]));
                }
            }
            if !pending.is_empty() {
                batches.push(pending);
            }
        }
        Ok(verdicts.into_iter().flatten().collect())
    }
}

/// What one build shows.
enum Round {
    /// At least one job has its verdict, so that the rounds end.
    Verdicts(Vec<Option<Verdict>>),
    /// The build failed at no known place. Authors' proofs are suspect, so each is built alone.
    Separate,
}

fn conclude(build: &Build, jobs: &[&Job], run: &Run) -> Round {
    let undecided = || Some(build.ended.undecided("Isabelle", build.stopped_in_library));
    if build.ended.succeeded() {
        let audited = |job: &&Job| build.audit(job, run.project.trust).or_else(undecided);
        return Round::Verdicts(jobs.iter().map(audited).collect());
    }
    if build.broken_library.is_some() {
        return Round::Verdicts(vec![build.broken_library.clone(); jobs.len()]);
    }
    let errors = messages::errors(&build.ended.output, &build.folder_name(), build.session);
    let blamed: Vec<_> = jobs.iter().map(|job| messages::blame(&errors, job)).collect();
    if blamed.iter().any(Option::is_some) {
        return Round::Verdicts(blamed);
    }
    let exited = matches!(build.ended.how, Ending::Exited(_)) && !build.stopped_in_library;
    if exited && jobs.len() > 1 && jobs.iter().any(|job| job.authored) {
        return Round::Separate;
    }
    // A crash or a time-out: the jobs that had come to their end get another chance.
    let all_finished = jobs.iter().all(|job| build.finished(job));
    let verdict = |job: &&Job| {
        if all_finished || !build.finished(job) { undecided() } else { None }
    };
    Round::Verdicts(jobs.iter().map(verdict).collect())
}
