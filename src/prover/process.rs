//! Running one prover process under a time limit, and leaving none of its descendants behind.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, Signal, System};

use super::job::excerpt;
use super::{Error, Verdict, signals};

const POLL: Duration = Duration::from_millis(5);
/// How much of a process's output is read: this much from its start, and as much from its end.
const OUTPUT_LIMIT: u64 = 32 << 20;

/// How a process ended, with its standard output and error as they came.
pub(super) struct Ended {
    pub how: Ending,
    pub output: String,
}

pub(super) enum Ending {
    Exited(ExitStatus),
    TimedOut(Duration),
    /// The system could not start the process or follow it.
    Failed(io::Error),
}

impl Ended {
    pub fn succeeded(&self) -> bool {
        matches!(self.how, Ending::Exited(status) if status.success())
    }

    /// The verdict when `prover` has neither accepted nor rejected.
    pub fn undecided(&self, prover: &str, in_library: bool) -> Verdict {
        let task = if in_library { " while building the library" } else { "" };
        let event = match &self.how {
            Ending::TimedOut(after) => {
                return Verdict::TimedOut { after: *after, in_library };
            }
            Ending::Failed(cause) => format!("could not be run: {cause}"),
            Ending::Exited(status) if status.success() => {
                format!("exited{task} without evidence that it had checked anything")
            }
            Ending::Exited(status) => format!("stopped{task} ({status})"),
        };
        let reason = format!("{prover} {event}\n{}", excerpt(&self.output));
        Verdict::unavailable(reason.trim_end())
    }
}

/// Runs `command` to its end or for `timeout`, calling `tick` every few milliseconds meanwhile.
pub(super) fn run(
    command: &mut Command,
    timeout: Option<Duration>,
    tick: impl FnMut(),
) -> Result<Ended, Error> {
    signals::check()?;
    let ended = follow(command, timeout, tick)
        .unwrap_or_else(|cause| Ended { how: Ending::Failed(cause), output: String::new() });
    signals::check()?;
    Ok(ended)
}

fn follow(
    command: &mut Command,
    timeout: Option<Duration>,
    mut tick: impl FnMut(),
) -> io::Result<Ended> {
    // Unlike a pipe, a file cannot fill up, or be held open by a stray descendant.
    let mut log = tempfile::tempfile()?;
    command.stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log.try_clone()?);
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);
    let mut tree = Tree(command.spawn()?);
    let start = Instant::now();
    let how = loop {
        if let Some(status) = tree.0.try_wait()? {
            break Ending::Exited(status);
        }
        if let Some(limit) = timeout.filter(|limit| start.elapsed() >= *limit) {
            break Ending::TimedOut(limit);
        }
        signals::check().map_err(|_| io::ErrorKind::Interrupted)?;
        tick();
        thread::sleep(POLL);
    };
    drop(tree);
    Ok(Ended { how, output: read_ends(&mut log)? })
}

fn read_ends(log: &mut File) -> io::Result<String> {
    let mut bytes = Vec::new();
    let length = log.metadata()?.len();
    for start in [0, length.saturating_sub(OUTPUT_LIMIT).max(OUTPUT_LIMIT)] {
        log.seek(SeekFrom::Start(start))?;
        log.take(OUTPUT_LIMIT).read_to_end(&mut bytes)?;
    }
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// A child process, which is killed with all its descendants when this is dropped.
struct Tree(Child);

impl Drop for Tree {
    fn drop(&mut self) {
        if !matches!(self.0.try_wait(), Ok(Some(_))) {
            kill_descendants(Pid::from_u32(self.0.id()));
        }
        kill_group(self.0.id());
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// Isabelle starts Poly/ML in a session of its own, so the process group is not enough. Each
/// process is suspended when it is found, so that it starts no more while the search goes on.
fn kill_descendants(root: Pid) {
    let Ok(mut system) = System::new() else {
        return;
    };
    let mut found = HashSet::new();
    loop {
        let details = ProcessRefreshKind::nothing().without_tasks();
        system.refresh_processes_specifics(ProcessesToUpdate::All, true, details);
        let before = found.len();
        for (&pid, process) in system.processes() {
            let belongs = pid == root || process.parent().is_some_and(|pid| found.contains(&pid));
            if belongs && found.insert(pid) {
                process.kill_with(Signal::Stop);
            }
        }
        if found.len() == before {
            break;
        }
    }
    for process in found.iter().filter_map(|&pid| system.process(pid)) {
        kill_group(process.pid().as_u32());
        process.kill();
    }
}

/// Kills the group that `leader` heads, if any, which holds even those that have lost their parent.
#[cfg(unix)]
fn kill_group(leader: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    if let Some(leader) = i32::try_from(leader).ok().and_then(Pid::from_raw) {
        let _ = kill_process_group(leader, Signal::KILL);
    }
}

#[cfg(not(unix))]
fn kill_group(_leader: u32) {}
