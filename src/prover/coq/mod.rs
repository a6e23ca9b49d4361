//! Coq's verdicts: each job's files are compiled, and then its theorems are audited.

mod audit;
mod compiler;
mod evidence;
mod library;

use std::path::PathBuf;

use rayon::prelude::*;

use self::compiler::{Compiler, Failure};
use super::cache::place;
use super::job::Job;
use super::judge::{Judge, Run};
use super::{Error, Options, Verdict, search};
use crate::emit::coq::EVIDENCE;

const ADVICE: &str = "Install Coq 8.16 or later (`apt install coq`, or `opam install coq`), \
                      or set COQC to a `coqc` or `rocq`.";

/// An installation of Coq or Rocq.
pub(super) struct Coq {
    pub program: PathBuf,
    pub version: String,
    identity: String,
}

impl Coq {
    /// Finds the prover by `COQC` or on `PATH`, or says what to do.
    pub fn find(options: &Options) -> Result<Self, String> {
        let find = || {
            let program = search::executable("COQC", &["coqc", "rocq"])?;
            let answer = search::ask(&program, &["--version"], options)?;
            let names_itself =
                |line: &&str| line.starts_with("The ") && line.contains(", version ");
            let version = (answer.lines().find(names_itself))
                .ok_or(format!("{} does not report a version of Coq", program.display()))?;
            let identity = format!("{answer}{}", search::fingerprint(&program));
            Ok(Self { version: version.to_owned(), program, identity })
        };
        find().map_err(|problem: String| format!("{problem}\n{ADVICE}"))
    }
}

impl Judge for Coq {
    fn identity(&self) -> &str {
        &self.identity
    }

    fn judge(&self, run: &Run, jobs: &[&Job]) -> Result<Vec<Verdict>, Error> {
        let library = run.cache.workspace()?;
        if let Some(verdict) = library::provide(self, run, jobs, library.path())? {
            return Ok(vec![verdict; jobs.len()]);
        }

        // Units share a folder, so that one audit serves many. An author's proof needs its unit
        // compiled too, and gets a folder to itself.
        let mut workspaces = vec![run.cache.workspace()?];
        let mut homes = Vec::new();
        for job in jobs {
            if job.authored {
                workspaces.push(run.cache.workspace()?);
            }
            let home = if job.authored { workspaces.len() - 1 } else { 0 };
            job.files.iter().try_for_each(|file| place(workspaces[home].path(), file))?;
            homes.push(home);
        }
        let compiler = |home: usize| Compiler {
            coq: self,
            run,
            library: library.path(),
            folder: workspaces[home].path(),
        };

        run.progress.stage("Coq: checking", jobs.len());
        let mut verdicts = in_parallel(jobs, |index, job| {
            let verdict = compile(&compiler(homes[index]), job);
            run.progress.advance();
            verdict
        })?;

        run.progress.stage("Coq: auditing", 0);
        let mut compiled: Vec<usize> = (0..jobs.len()).filter(|&i| verdicts[i].is_none()).collect();
        compiled.sort_by_key(|&index| homes[index]);
        let batches: Vec<&[usize]> = (compiled.chunk_by(|&a, &b| homes[a] == homes[b]))
            .flat_map(|neighbours| neighbours.chunks(audit::BATCH))
            .collect();
        let audited = in_parallel(&batches, |_, indices| {
            let batch: Vec<&Job> = indices.iter().map(|&index| jobs[index]).collect();
            audit::audit(&compiler(homes[indices[0]]), &batch)
        })?;
        for (&index, verdict) in compiled.iter().zip(audited.into_iter().flatten()) {
            verdicts[index] = Some(verdict);
        }
        Ok(verdicts.into_iter().flatten().collect())
    }
}

/// The results of `task` on each item and its index, in order. Any processor may take any item.
fn in_parallel<I: Sync, T: Send>(
    items: &[I],
    task: impl Fn(usize, &I) -> Result<T, Error> + Sync,
) -> Result<Vec<T>, Error> {
    items.par_iter().with_max_len(1).enumerate().map(|(index, item)| task(index, item)).collect()
}

/// Compiles a job's files, and returns its verdict if one of them fails.
fn compile(compiler: &Compiler, job: &Job) -> Result<Option<Verdict>, Error> {
    let mut loaded = job.files.iter().filter(|file| file.name().ends_with(EVIDENCE));
    if let Err(message) = loaded.try_for_each(|file| evidence::check(file)) {
        return Ok(Some(Verdict::Rejected { theorem: None, message }));
    }
    for file in job.sources() {
        match compiler.compile(file.name())? {
            Ok(_) => {}
            Err(Failure::Error { line, message }) => {
                return Ok(Some(job.rejected_at(file.name(), line, &message)));
            }
            Err(Failure::Undecided(ended)) => return Ok(Some(ended.undecided("Coq", false))),
        }
    }
    Ok(None)
}
