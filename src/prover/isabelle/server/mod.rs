//! A session on the library's heap that stays up between checks.
//!
//! Its theories lie in one folder for as long as it runs. A new text takes the place of the old,
//! which Isabelle then forgets, and a theory that is no longer needed is emptied.

mod connection;
mod nodes;
mod process;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde::Deserialize;
use serde_json::{Value, json};
use tempfile::TempDir;

use self::nodes::Node;
use self::process::{Halt, Process};
use super::Isabelle;
use super::audit::audited_theory;
use super::library::Library;
use crate::emit::library::module_of;
use crate::emit::project::{File, Prover};
use crate::emit::templates::render;
use crate::prover::cache::{Cache, place};
use crate::prover::job::Job;
use crate::prover::judge::Run;
use crate::prover::progress::Progress;
use crate::prover::{Error, Options, Verdict, signals};

/// The defaults suit an editor, which can wait for seconds.
const OPTIONS: [&str; 4] = [
    "headless_consolidate_delay=0.02",
    "headless_check_delay=0.02",
    "headless_prune_delay=1",
    "editor_output_delay=0.02",
];

/// The theory that says which round a result belongs to. Without it, the server can answer for the
/// texts of the round before. No input's theory has a name of this form.
const MARKER: &str = "Certify_Round.thy";

/// A theory that lacks its `end` never ends, and the server waits for it. So the jobs are left to a
/// build, which names the fault, once nothing has run for this long after such a theory's last
/// command, or for twenty times as long in any case.
const STALLED: Duration = Duration::from_secs(2);

/// The longest that emptying the theories may take.
const TO_EMPTY: Duration = Duration::from_secs(10);

pub(super) struct Server {
    process: Process,
    session: Value,
    folder: TempDir,
    /// The paths of the theories that are not empty.
    loaded: BTreeSet<String>,
    round: u64,
    /// Whether it has failed to do what needs no proof.
    broken: bool,
}

impl Server {
    /// Builds the library if need be. Gives nothing if that fails, or if the user has passed
    /// arguments that only `isabelle build` takes.
    pub fn start(isabelle: &Isabelle, options: &Options) -> Result<Option<Self>, Error> {
        let Some((own_options, own_directories)) = session_arguments(&options.isabelle_args) else {
            return Ok(None);
        };
        let (cache, progress) = (Cache::open(options)?, Progress::new(options.progress));
        let library = Library::prepare(isabelle, &cache, &progress)?;
        let folder = cache.workspace()?;
        progress.stage("Isabelle: starting (the first run builds the library)", 0);
        let name = format!("certify-{}", folder.path().file_name().unwrap_or_default().display());
        let arguments = json!({
            "session": library.heap,
            "dirs": Vec::from_iter(library.directories.iter().chain(&own_directories).map(|it| it.to_string_lossy())),
            "options": ([&OPTIONS[..], &own_options].concat()),
        });
        let server =
            Process::start(&isabelle.installation.program, &name).and_then(|mut process| {
                let started =
                    process.task("session_start", &arguments, options.timeout, |_| Ok(()));
                let session = started.ok()?["session_id"].take();
                process.tree.adopt("poly");
                Some(Self {
                    process,
                    session,
                    folder,
                    loaded: BTreeSet::new(),
                    round: 0,
                    broken: false,
                })
            });
        signals::check()?;
        Ok(server)
    }

    /// Whether it can be asked again.
    pub fn is_sound(&mut self) -> bool {
        !self.broken && self.folder.path().is_dir() && self.process.tree.is_whole()
    }

    /// A verdict for each job that it can settle, or nothing if it has died.
    pub fn judge(
        &mut self,
        run: &Run,
        jobs: &[&Job],
    ) -> Result<Option<Vec<Option<Verdict>>>, Error> {
        let files: Vec<&File> = jobs.iter().flat_map(|job| &job.files).copied().collect();
        let (mut latest, mut heard) = (Vec::new(), Instant::now());
        run.progress.stage("Isabelle: checking", 0);
        let result = self.load(&files, run.options.timeout, |note| {
            if let Some(nodes) = note.and_then(|note| Vec::deserialize(&note["nodes_status"]).ok())
            {
                (latest, heard) = (nodes, Instant::now());
                show(run.progress, &latest);
            }
            run.proceed().map_err(|_| Halt::Unwanted)?;
            if is_stuck(&latest, heard.elapsed()) { Err(Halt::Failed) } else { Ok(()) }
        })?;
        let halt = match result {
            Ok(nodes) => {
                let verdict = |job: &&Job| nodes::verdict(&nodes, job, run.project.trust);
                return Ok(Some(jobs.iter().map(verdict).collect()));
            }
            Err(halt) => halt,
        };
        signals::check()?;
        // A proof that loops would go on for ever in its old text.
        self.broken = halt == Halt::Died || self.load(&[], Some(TO_EMPTY), |_| Ok(()))?.is_err();
        let unfinished = |job: &Job| {
            let mut own = latest.iter().filter(|node| Some(node.theory()) == audited_theory(job));
            !own.any(|node| node.status.consolidated)
        };
        match halt {
            Halt::Died => Ok(None),
            Halt::Unwanted => Err(Error::Interrupted),
            Halt::Failed => Ok(Some(vec![None; jobs.len()])),
            Halt::TimedOut(after) => {
                let late = Verdict::TimedOut { after, in_library: false };
                Ok(Some(jobs.iter().map(|job| unfinished(job).then(|| late.clone())).collect()))
            }
        }
    }

    /// Checks `files`, and empties all other theories.
    fn load(
        &mut self,
        files: &[&File],
        timeout: Option<Duration>,
        mut follow: impl FnMut(Option<&Value>) -> Result<(), Halt>,
    ) -> Result<Result<Vec<Node>, Halt>, Error> {
        self.round += 1;
        let word = format!("round {}", self.round);
        let is_theory = |path: &&str| Prover::Isabelle.backend().is_source(path);
        let wanted: BTreeSet<String> =
            files.iter().map(|file| file.name()).filter(is_theory).map(str::to_owned).collect();
        let emptied = self.loaded.difference(&wanted).map(|path| bare_theory(path, None));
        for file in emptied.chain([bare_theory(MARKER, Some(&word))]) {
            place(self.folder.path(), &file)?;
        }
        files.iter().try_for_each(|file| place(self.folder.path(), file))?;
        self.loaded.extend(wanted.iter().cloned());

        let paths = self.loaded.iter().map(String::as_str).chain([MARKER]);
        let arguments = json!({
            "session_id": self.session,
            "master_dir": self.folder.path().to_string_lossy(),
            "theories": Vec::from_iter(paths.map(|path| format!("./{}", path.trim_end_matches(".thy")))),
            "export_pattern": "*:audit",
            "nodes_status_delay": 0.25,
            "watchdog_timeout": 0,
        });
        for _ in 0..3 {
            let result = match self.process.task("use_theories", &arguments, timeout, &mut follow) {
                Ok(result) => result,
                Err(halt) => return Ok(Err(halt)),
            };
            let nodes = Vec::<Node>::deserialize(&result["nodes"]).unwrap_or_default();
            let is_marker =
                |node: &&Node| Some(node.theory()) == module_of(Prover::Isabelle, MARKER);
            if nodes.iter().filter(is_marker).any(|node| node.says(&word)) {
                self.loaded = wanted;
                return Ok(Ok(nodes));
            }
        }
        Ok(Err(Halt::Failed))
    }
}

/// A theory that does no more than say `word`.
fn bare_theory(path: &str, word: Option<&str>) -> File {
    let context = json!({ "name": module_of(Prover::Isabelle, path), "word": word });
    File::new(path, render("project/isabelle/bare.thy", &context))
}

fn show(progress: &Progress, nodes: &[Node]) {
    let total = nodes.iter().map(|node| node.status.total).sum();
    let left: usize = nodes.iter().map(|node| node.status.unprocessed + node.status.running).sum();
    progress.stage("Isabelle: checking commands", total);
    progress.set(total.saturating_sub(left));
}

fn is_stuck(nodes: &[Node], silence: Duration) -> bool {
    let has_run_out = |Node { status, .. }: &Node| status.unprocessed == 0 && !status.consolidated;
    let patience = if nodes.iter().any(has_run_out) { STALLED } else { 20 * STALLED };
    silence >= patience && nodes.iter().all(|node| node.status.running == 0)
}

/// The values of `-o` and of `-d` among arguments for `isabelle build`, if there are no others.
fn session_arguments(arguments: &[String]) -> Option<(Vec<&str>, Vec<PathBuf>)> {
    let (mut options, mut directories) = (Vec::new(), Vec::new());
    let mut rest = arguments.iter().map(String::as_str);
    while let Some(argument) = rest.next() {
        let (flag, attached) = argument.split_at_checked(2)?;
        let value = if attached.is_empty() { rest.next()? } else { attached };
        match flag {
            "-o" => options.push(value),
            "-d" => directories.push(Path::new(value).to_owned()),
            _ => return None,
        }
    }
    Some((options, directories))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_argument_that_a_session_cannot_take_is_never_dropped() {
        let words = |text: &str| Vec::from_iter(text.split(' ').map(str::to_owned));
        let taken = (vec!["threads=1", "quick_and_dirty"], vec![PathBuf::from("lib")]);
        assert_eq!(session_arguments(&words("-o threads=1 -d lib -oquick_and_dirty")), Some(taken));
        assert_eq!(session_arguments(&words("-o threads=1 -H cluster")), None);
        assert_eq!(session_arguments(&words("-n")), None);
    }
}
