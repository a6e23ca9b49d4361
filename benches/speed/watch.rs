//! The tool under `--watch`, while a file is edited.

use std::io::{BufRead, BufReader, Lines};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Stdio};
use std::time::Instant;

use serde_json::Value;
use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, Signal, System};
use tempfile::TempDir;

use crate::measure::Bench;
use crate::programs::Input;
use crate::samples::{MEGABYTE, Sample};

pub struct Watcher {
    child: Child,
    reports: Lines<BufReader<ChildStdout>>,
    folder: PathBuf,
    edits: usize,
}

impl Watcher {
    /// Waits for the first verdict.
    pub fn start(bench: &mut Bench, dir: &Path, flags: &'static str) -> Result<Watcher, String> {
        bench.prepare(flags)?;
        let folder = dir.join("programs");
        Input::Edited(0).write(&folder);
        let mut command = bench.certify(dir, "programs", flags);
        command.args(["--watch", "--json"]).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child = command.spawn().map_err(|error| error.to_string())?;
        let reports = BufReader::new(child.stdout.take().unwrap()).lines();
        let mut watcher = Watcher { child, reports, folder, edits: 0 };
        watcher.accepted().map(|()| watcher)
    }

    /// The memory is that of all its processes together.
    pub fn edit(&mut self) -> Result<Sample, String> {
        self.edits += 1;
        let start = Instant::now();
        Input::Edited(self.edits).write(&self.folder);
        self.accepted()?;
        let (seconds, system) = (start.elapsed().as_secs_f64(), processes());
        let is_ours = |pid: Pid| {
            let mut ancestors =
                std::iter::successors(Some(pid), |it| system.process(*it)?.parent());
            ancestors.any(|it| it.as_u32() == self.child.id())
        };
        let ours = system.processes().values().filter(|process| is_ours(process.pid()));
        Ok(Sample {
            seconds,
            peak: ours.map(|process| process.memory()).sum(),
            ..Sample::default()
        })
    }

    fn accepted(&mut self) -> Result<(), String> {
        let line = self.reports.next().and_then(Result::ok).ok_or("no report")?;
        let report: Value = serde_json::from_str(&line).map_err(|error| error.to_string())?;
        let verdicts = report["files"][0]["provers"].as_object();
        let is_accepted =
            verdicts.is_some_and(|all| !all.is_empty() && all.values().all(|it| it == "accepted"));
        if is_accepted { Ok(()) } else { Err(line) }
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        processes()
            .process(Pid::from_u32(self.child.id()))
            .map(|it| it.kill_with(Signal::Interrupt));
        let _ = self.child.wait();
    }
}

fn processes() -> System {
    let mut system = System::new().unwrap();
    let details = ProcessRefreshKind::nothing().without_tasks().with_memory();
    system.refresh_processes_specifics(ProcessesToUpdate::All, true, details);
    system
}

/// The memory after some of 100 edits.
pub fn memory(bench: &mut Bench) -> Result<String, String> {
    let scratch = TempDir::new().unwrap();
    let mut watcher = Watcher::start(bench, scratch.path(), "--isabelle --check")?;
    let samples = (0..100).map(|_| watcher.edit()).collect::<Result<Vec<_>, _>>()?;
    Ok([10, 25, 50, 100]
        .map(|edits| format!("{} MB", samples[edits - 1].peak / MEGABYTE))
        .join(" | "))
}
