//! A process that leaves none of its descendants behind.

use std::collections::HashSet;
use std::io;
use std::process::{Child, Command};

use sysinfo::{Pid, Process, ProcessRefreshKind, ProcessStatus, ProcessesToUpdate, Signal, System};

/// A child process, which is killed with all its descendants when this is dropped.
pub(super) struct Tree {
    pub child: Child,
    /// Descendants, by number and time of birth, that are killed even if the child dies first.
    adopted: Vec<(Pid, u64)>,
}

impl Tree {
    /// Starts `command` in a process group of its own.
    pub fn spawn(command: &mut Command) -> io::Result<Tree> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        Ok(Tree { child: command.spawn()?, adopted: Vec::new() })
    }

    /// From now on, answers for the descendants whose names start with `name`.
    pub fn adopt(&mut self, name: &str) {
        with_descendants(
            Pid::from_u32(self.child.id()),
            |_| (),
            |process| {
                if process.name().to_string_lossy().starts_with(name) {
                    self.adopted.push((process.pid(), process.start_time()));
                }
            },
        );
    }

    /// Whether the child and all that were adopted still run.
    pub fn is_whole(&mut self) -> bool {
        matches!(self.child.try_wait(), Ok(None)) && self.survivors().len() == self.adopted.len()
    }

    fn survivors(&self) -> Vec<Pid> {
        let Some(mut system) = (!self.adopted.is_empty()).then(System::new).and_then(Result::ok)
        else {
            return Vec::new();
        };
        let pids = Vec::from_iter(self.adopted.iter().map(|(pid, _)| *pid));
        system.refresh_processes_specifics(ProcessesToUpdate::Some(&pids), true, details());
        let lives = |(pid, born): &&(Pid, u64)| {
            let process = system.process(*pid);
            process
                .is_some_and(|it| it.start_time() == *born && it.status() != ProcessStatus::Zombie)
        };
        self.adopted.iter().filter(lives).map(|(pid, _)| *pid).collect()
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        if !matches!(self.child.try_wait(), Ok(Some(_))) {
            kill_descendants(Pid::from_u32(self.child.id()));
        }
        self.survivors().into_iter().for_each(kill_descendants);
        kill_group(self.child.id());
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Isabelle starts Poly/ML in a session of its own, so the process group is not enough. Each
/// process is suspended when it is found, so that it starts no more while the search goes on.
fn kill_descendants(root: Pid) {
    let suspend = |process: &Process| {
        process.kill_with(Signal::Stop);
    };
    with_descendants(root, suspend, |process| {
        kill_group(process.pid().as_u32());
        process.kill();
    });
}

/// Calls `on_sight` on `root` and on each descendant as it is found, and then `at_last` on all.
fn with_descendants(root: Pid, on_sight: impl Fn(&Process), at_last: impl FnMut(&Process)) {
    let Ok(mut system) = System::new() else {
        return;
    };
    let mut found = HashSet::new();
    loop {
        system.refresh_processes_specifics(ProcessesToUpdate::All, true, details());
        let before = found.len();
        for (&pid, process) in system.processes() {
            let belongs = pid == root || process.parent().is_some_and(|pid| found.contains(&pid));
            if belongs && found.insert(pid) {
                on_sight(process);
            }
        }
        if found.len() == before {
            break;
        }
    }
    found.iter().filter_map(|&pid| system.process(pid)).for_each(at_last);
}

fn details() -> ProcessRefreshKind {
    ProcessRefreshKind::nothing().without_tasks()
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
