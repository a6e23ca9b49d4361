//! Isabelle's verdicts. All jobs go into one session, since every build pays for its start-up.
//!
//! Only a build that succeeds can accept a job. When one fails, the jobs at fault are set aside
//! and the others are built again. If a server is kept warm it is asked first, and whatever it
//! leaves without a verdict is built.

mod afp;
mod audit;
mod build;
mod installation;
mod library;
mod messages;
mod server;

pub(super) use self::afp::Afp;
use self::build::{Build, Sessions};
pub(super) use self::installation::Installation;
use self::server::Server;
use super::job::Job;
use super::judge::{Judge, Run};
use super::process::Ending;
use super::{Error, Options, Verdict};
use crate::output::digest;

const MOST_FALSE_STARTS: usize = 2;
const NO_SERVER: &str = "Isabelle is not kept warm: `isabelle server` did not start a session, \
                         or there are arguments for `isabelle build` other than -o and -d";

/// Isabelle together with the AFP entry.
pub(super) struct Isabelle {
    installation: Installation,
    afp: Afp,
    identity: String,
    server: Option<Server>,
    /// How many servers in a row have failed to start.
    false_starts: usize,
}

impl Isabelle {
    /// Finds both, or says what to install.
    pub fn find(options: &Options) -> Result<Self, String> {
        let installation = Installation::find(options)?;
        let afp = Afp::find(options, Some(&installation))?;
        let identity = identity(&installation, &afp);
        Ok(Self { installation, afp, identity, server: None, false_starts: 0 })
    }

    /// The verdicts that the server has, if there is one. If it dies, a new one is asked once more.
    fn ask_server(&mut self, run: &Run, jobs: &[&Job]) -> Result<Vec<Option<Verdict>>, Error> {
        for _ in 0..2 {
            let Some(server) = &mut self.server else { break };
            match server.judge(run, jobs)? {
                Some(verdicts) => return Ok(verdicts),
                None => self.warm_up(run.options)?,
            }
        }
        Ok(vec![None; jobs.len()])
    }

    /// Fills in the missing `verdicts`.
    fn build(
        &self,
        run: &Run,
        jobs: &[&Job],
        verdicts: &mut [Option<Verdict>],
    ) -> Result<(), Error> {
        let sessions = Sessions::prepare(self, run)?;
        let mut batches = vec![Vec::from_iter((0..jobs.len()).filter(|&i| verdicts[i].is_none()))];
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
        Ok(())
    }
}

fn identity(installation: &Installation, afp: &Afp) -> String {
    digest([&installation.identity, &afp.digest()])
}

impl Judge for Isabelle {
    fn identity(&self) -> &str {
        &self.identity
    }

    fn is_current(&self) -> bool {
        self.installation.is_current() && self.identity == identity(&self.installation, &self.afp)
    }

    fn warm_up(&mut self, options: &Options) -> Result<(), Error> {
        self.server.take_if(|server| !server.is_sound());
        if self.server.is_none() && self.false_starts < MOST_FALSE_STARTS {
            self.server = Server::start(self, options)?;
            self.false_starts = if self.server.is_some() { 0 } else { self.false_starts + 1 };
        }
        Ok(())
    }

    fn chill(&self) -> Option<&'static str> {
        (self.false_starts > 0).then_some(NO_SERVER)
    }

    fn judge(&mut self, run: &Run, jobs: &[&Job]) -> Result<Vec<Verdict>, Error> {
        let mut verdicts = self.ask_server(run, jobs)?;
        if verdicts.contains(&None) {
            self.build(run, jobs, &mut verdicts)?;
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
