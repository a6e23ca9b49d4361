//! Coq's verdicts: each job's files are compiled, and then its theorems are audited.

mod audit;
mod compiler;
mod evidence;
mod files;
mod library;

use std::path::PathBuf;

use rayon::prelude::*;

use self::compiler::Compiler;
use self::library::Compiled;
use super::cache::place;
use super::job::Job;
use super::judge::{Judge, Run};
use super::{Error, Options, Verdict, search};

const ADVICE: &str = "Install Coq 8.16 or later (`apt install coq`, or `opam install coq`), \
                      or set COQC to a `coqc` or `rocq`.";

/// An installation of Coq or Rocq.
pub(super) struct Coq {
    pub program: PathBuf,
    pub version: String,
    identity: String,
    /// The library as the last check left it.
    library: Option<Compiled>,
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
            Ok(Self { version: version.to_owned(), program, identity, library: None })
        };
        find().map_err(|problem: String| format!("{problem}\n{ADVICE}"))
    }
}

impl Judge for Coq {
    fn identity(&self) -> &str {
        &self.identity
    }

    fn is_current(&self) -> bool {
        self.identity.ends_with(&search::fingerprint(&self.program))
    }

    fn judge(&mut self, run: &Run, jobs: &[&Job]) -> Result<Vec<Verdict>, Error> {
        let kept = self.library.take().filter(|library| library.path().is_dir());
        let mut library = kept.map_or_else(|| Compiled::new(run.cache), Ok)?;
        let verdicts = match library::provide(self, run, jobs, &mut library)? {
            Some(verdict) => Ok(vec![verdict; jobs.len()]),
            None => self.check(run, jobs, &library),
        };
        self.library = Some(library);
        verdicts
    }
}

impl Coq {
    fn check(&self, run: &Run, jobs: &[&Job], library: &Compiled) -> Result<Vec<Verdict>, Error> {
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

        let theorems = jobs.iter().map(|job| job.theorems.len()).sum();
        run.progress.stage("Coq: checking theorems", theorems);
        let few = jobs.len() <= rayon::current_num_threads();
        let mut verdicts =
            in_parallel(jobs, |index, job| files::compile(&compiler(homes[index]), job, few))?;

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
