//! One `isabelle build` of some jobs, and the evidence that it leaves.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::afp::ENTRY;
use super::{Isabelle, messages};
use crate::emit::library::{self, module_of};
use crate::emit::obligation::trust_label;
use crate::emit::package::{Root, library_audit};
use crate::emit::project::{Prover, Trust};
use crate::output::{self, digest};
use crate::prover::cache::place;
use crate::prover::job::Job;
use crate::prover::judge::Run;
use crate::prover::process::{self, Ended};
use crate::prover::{Error, Verdict};

/// Where the audits' exports arrive, and where each audit leaves an empty file as it passes.
const EVIDENCE: &str = "evidence";
const FINISHED: &str = "finished";
const REDRAW: Duration = Duration::from_millis(250);

/// As in `docs/isabelle.md`.
const KNOWN: &str = "The library has been run on the development version of August 2024, and is \
                     written for Isabelle2025 to Isabelle2026, each with its own AFP release.";

/// The library in the cache, and the names of the sessions that are built on it.
///
/// Isabelle keeps one heap for each session name, and ties it to the paths of its sources. So the
/// library lies in a folder named by its digest, and is loaded into a session named likewise. No
/// other version of it, and no plain build of an output folder, can then displace its heap.
pub(super) struct Sessions<'a> {
    isabelle: &'a Isabelle,
    run: &'a Run<'a>,
    folder: PathBuf,
    heap: String,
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
    /// Puts the library into the cache, or repairs it there.
    pub fn prepare(isabelle: &'a Isabelle, run: &'a Run<'a>) -> Result<Self, Error> {
        let audit = library_audit();
        let cache = run.cache.root().to_string_lossy();
        let sources = library::sources(Prover::Isabelle).iter().flat_map(|&(p, text)| [p, text]);
        let key = &digest(sources.chain([&*cache, &audit.text]))[..12];
        let folder = run.cache.root().join("isabelle").join(key);
        let heap = format!("{}_{key}", library::NAME);
        let root = Root::new(&heap, ENTRY, &[audit.name()]).file();
        for file in library::files(Prover::Isabelle).chain([root, audit]) {
            place(&folder, &file)?;
        }
        Ok(Self { isabelle, run, folder, check: format!("{heap}_Check"), heap })
    }

    pub fn build(&self, jobs: &[&Job]) -> Result<Build<'_>, Error> {
        let workspace = self.workspace(jobs)?;
        let finished = workspace.path().join(FINISHED);
        let mut command = Command::new(&self.isabelle.installation.program);
        command.args(["build", "-c", "-e", "-o", "process_output_tail=0"]);
        if !self.isabelle.afp.registered {
            command.arg("-d").arg(&self.isabelle.afp.entry);
        }
        command.arg("-d").arg(self.folder.join(library::NAME)).arg("-d").arg(&self.folder);
        command.arg("-d").arg(workspace.path());
        command.args(&self.run.options.isabelle_args).arg(&self.check);
        command.env("CERTIFY_PROGRESS", &finished);

        let progress = &self.run.progress;
        progress.stage("Isabelle: starting (the first run builds the library)", 0);
        let mut drawn = Instant::now();
        let ended = process::run(&mut command, self.run.options.timeout, || {
            if drawn.elapsed() >= REDRAW {
                drawn = Instant::now();
                if let done @ 1.. = fs::read_dir(&finished).map_or(0, Iterator::count) {
                    progress.stage("Isabelle: checking", jobs.len().max(done));
                    progress.set(done);
                }
            }
        })?;
        let says = |words: &str| ended.output.lines().any(|line| line.starts_with(words));
        let reached_jobs = says(&format!("Running {}", self.check));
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
        let ours = format!("/{}/", self.folder.file_name()?.display());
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
        let mut root = Root::new(&self.check, &self.heap, &Vec::from_iter(paths));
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
        last_theory(job).is_some_and(|theory| folder.join(theory).exists())
    }

    /// The job's verdict after a successful build, or `None` if its audit has not reported.
    pub fn audit(&self, job: &Job, trust: Trust) -> Option<Verdict> {
        let export = format!("{EVIDENCE}/{}.{}/audit", self.session, last_theory(job)?);
        let report = fs::read_to_string(self.workspace.path().join(export)).ok()?;
        let audited: BTreeSet<&str> = (report.lines())
            .filter_map(|line| line.split_once(' '))
            .filter(|(label, _)| [Trust::Kernel, trust].map(trust_label).contains(label))
            .map(|(_, theorem)| theorem)
            .collect();
        Some(match job.theorems.iter().find(|theorem| !audited.contains(theorem.name.as_str())) {
            None => Verdict::Accepted { cached: false },
            Some(theorem) => Verdict::Rejected {
                theorem: Some(theorem.name.clone()),
                message: format!("no audit under --trust {} covers it", trust_label(trust)),
            },
        })
    }
}

fn last_theory<'a>(job: &Job<'a>) -> Option<&'a str> {
    module_of(Prover::Isabelle, job.sources().last()?.name())
}
