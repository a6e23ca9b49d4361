//! One `isabelle build` of some jobs, and the evidence that it leaves.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::audit::{self, audited_theory};
use super::library::Library;
use super::{Isabelle, messages};
use crate::emit::library;
use crate::emit::package::Root;
use crate::emit::project::Trust;
use crate::output;
use crate::prover::cache::place;
use crate::prover::job::Job;
use crate::prover::judge::Run;
use crate::prover::process::{self, Ended};
use crate::prover::{Error, Verdict};

/// Where the audits' exports arrive, and where the audits leave empty files as they go: `Fact.3`
/// when the proof of that theorem has ended, and `Fact` when the whole audit has passed.
const EVIDENCE: &str = "evidence";
const FINISHED: &str = "finished";
const REDRAW: Duration = Duration::from_millis(250);

/// As in `docs/isabelle.md`.
const KNOWN: &str = "The library has been run on the development version of August 2024, and is \
                     written for Isabelle2025 to Isabelle2026, each with its own AFP release.";

/// The library, and the name of the session in which jobs are built on it.
pub(super) struct Sessions<'a> {
    isabelle: &'a Isabelle,
    run: &'a Run<'a>,
    library: Library,
    check: String,
}

/// A build that has ended.
pub(super) struct Build<'a> {
    pub ended: Ended,
    pub session: &'a str,
    pub stopped_in_library: bool,
    /// Why no job could be checked, if the library or a session below it has an error.
    pub broken_library: Option<Verdict>,
    workspace: TempDir,
}

impl<'a> Sessions<'a> {
    pub fn prepare(isabelle: &'a Isabelle, run: &'a Run<'a>) -> Result<Self, Error> {
        let library = Library::prepare(isabelle, run.cache, run.progress)?;
        Ok(Self { isabelle, run, check: format!("{}_Check", library.heap), library })
    }

    pub fn build(&self, jobs: &[&Job]) -> Result<Build<'_>, Error> {
        let workspace = self.workspace(jobs)?;
        let finished = workspace.path().join(FINISHED);
        let mut command = Command::new(&self.isabelle.installation.program);
        command.args(["build", "-c", "-e", "-o", "process_output_tail=0"]);
        for directory in &self.library.directories {
            command.arg("-d").arg(directory);
        }
        command.arg("-d").arg(workspace.path());
        command.args(&self.run.options.isabelle_args).arg(&self.check);
        command.env("CERTIFY_PROGRESS", &finished);

        let progress = &self.run.progress;
        progress.stage("Isabelle: starting (the first run builds the library)", 0);
        let theorems = jobs.iter().map(|job| job.theorems.len()).sum();
        let running = format!("Running {}", self.check);
        let (mut drawn, mut started) = (Instant::now(), false);
        let ended = process::run(&mut command, self.run.options.timeout, |log| {
            if drawn.elapsed() < REDRAW {
                return Ok(());
            }
            drawn = Instant::now();
            if !started && log.news().contains(&running) {
                started = true;
                progress.stage("Isabelle: checking theorems", theorems);
            }
            let marks = fs::read_dir(&finished).into_iter().flatten().flatten();
            progress.set(marks.filter(|mark| mark.path().extension().is_some()).count());
            if started { self.run.proceed() } else { Ok(()) }
        })?;
        let says = |words: &str| ended.output.lines().any(|line| line.starts_with(words));
        let reached_jobs = says(&running);
        let stopped_in_library = says("Building ") && !reached_jobs;
        let broken_library = if reached_jobs { None } else { self.broken_library(&ended) };
        Ok(Build { ended, session: &self.check, stopped_in_library, broken_library, workspace })
    }

    /// Isabelle names a session that fails. It finds a fault in a header before it starts any
    /// session, and then only the error's path tells whose it is.
    fn broken_library(&self, ended: &Ended) -> Option<Verdict> {
        let error = messages::first_error(&ended.output)?;
        let mut lines = ended.output.lines();
        let failed = lines.find_map(|line| Some(line.split_once(" FAILED")?.0));
        let ours = format!("/{}/", self.library.folder.file_name()?.display());
        let what = match failed {
            Some(session) if !session.starts_with(library::NAME) => {
                format!("the session {session}, which certify's library needs,")
            }
            None if !error.contains(&ours) => return None,
            _ => "certify's library".to_owned(),
        };
        let version = &self.isabelle.installation.version;
        Some(Verdict::unavailable(format!(
            "{what} does not build on {version}, so nothing was checked\n{KNOWN}\n\
             The first error:\n{error}"
        )))
    }

    fn workspace(&self, jobs: &[&Job]) -> Result<TempDir, Error> {
        let workspace = self.run.cache.workspace()?;
        let files = || jobs.iter().flat_map(|job| &job.files);
        let paths: BTreeSet<&str> = files().map(|file| file.name()).collect();
        let mut root = Root::new(&self.check, &self.library.heap, &Vec::from_iter(paths));
        root.evidence = Some(EVIDENCE);
        place(workspace.path(), &root.file())?;
        files().try_for_each(|file| place(workspace.path(), file))?;
        let finished = workspace.path().join(FINISHED);
        fs::create_dir(&finished).map_err(output::Error::during("create", &finished))?;
        Ok(workspace)
    }
}

impl Build<'_> {
    /// The last part of the path of the jobs' folder, by which messages about them are known.
    pub fn folder_name(&self) -> String {
        self.workspace.path().file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// Whether the job's last theory came to its end.
    pub fn finished(&self, job: &Job) -> bool {
        let folder = self.workspace.path().join(FINISHED);
        audited_theory(job).is_some_and(|theory| folder.join(theory).exists())
    }

    /// The job's verdict after a successful build, or `None` if its audit has not reported.
    pub fn audit(&self, job: &Job, trust: Trust) -> Option<Verdict> {
        let export = format!("{EVIDENCE}/{}.{}/audit", self.session, audited_theory(job)?);
        let report = fs::read_to_string(self.workspace.path().join(export)).ok()?;
        Some(audit::verdict(job, &report, trust))
    }
}
