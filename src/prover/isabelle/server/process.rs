//! The process of `isabelle server`, and the tasks that it is given.

use std::path::Path;
use std::process::Command;
use std::thread;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::connection::{Connection, Reply, announced};
use crate::prover::process::start;
use crate::prover::signals;
use crate::prover::tree::Tree;

const POLL: Duration = Duration::from_millis(20);
/// The longest that a server may take to announce itself,
const TO_START: Duration = Duration::from_secs(60);
/// and to clear its temporary files away and exit.
const TO_STOP: Duration = Duration::from_secs(2);
/// How often a task looks whether Poly/ML still runs. The server does not report its death.
const PULSE: Duration = Duration::from_millis(250);

pub(super) struct Process {
    pub tree: Tree,
    connection: Connection,
}

/// Why a task has no result.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Halt {
    /// The server or its Poly/ML is gone.
    Died,
    /// The task failed, or will never end.
    Failed,
    TimedOut(Duration),
    /// There was a signal, or nobody waits for the result.
    Unwanted,
}

impl Process {
    /// Starts a server of our own, which Isabelle binds to loopback and guards with a password.
    pub fn start(isabelle: &Path, name: &str) -> Option<Self> {
        let mut command = Command::new(isabelle);
        command.args(["server", "-n", name]).env_remove("CERTIFY_PROGRESS");
        let (mut tree, mut log) = start(&mut command).ok()?;
        let begun = Instant::now();
        while tree.is_whole() && begun.elapsed() < TO_START && signals::check().is_ok() {
            if let Some((port, password)) = log.news().lines().find_map(announced) {
                return Some(Self { connection: Connection::open(port, password).ok()?, tree });
            }
            thread::sleep(POLL);
        }
        None
    }

    /// Runs a task to its result. `follow` sees each of its notes, and `None` while there is none.
    pub fn task(
        &mut self,
        command: &str,
        arguments: &Value,
        timeout: Option<Duration>,
        mut follow: impl FnMut(Option<&Value>) -> Result<(), Halt>,
    ) -> Result<Value, Halt> {
        self.connection.send(command, Some(arguments)).map_err(|_| Halt::Died)?;
        let (begun, mut pulse, mut task) = (Instant::now(), Instant::now(), None);
        loop {
            let mut note = None;
            match self.connection.receive().map_err(|_| Halt::Died)? {
                Some(Reply(word, _)) if word == "ERROR" => return Err(Halt::Failed),
                Some(Reply(word, body)) if word == "OK" => {
                    task = task.or(body.get("task").cloned())
                }
                // A task that was cancelled may still be heard from.
                Some(Reply(word, body))
                    if body.get("task").is_none_or(|id| Some(id) == task.as_ref()) =>
                {
                    match &*word {
                        "FINISHED" => return Ok(body),
                        "FAILED" => return Err(Halt::Failed),
                        _ => note = Some(body),
                    }
                }
                _ => {}
            }
            if pulse.elapsed() >= PULSE {
                pulse = Instant::now();
                self.tree.is_whole().then_some(()).ok_or(Halt::Died)?;
            }
            signals::check().map_err(|_| Halt::Unwanted)?;
            let late = timeout.filter(|limit| begun.elapsed() >= *limit).map(Halt::TimedOut);
            if let (Some(halt), Some(task)) = (late.or(follow(note.as_ref()).err()), &task) {
                let _ = self.connection.send("cancel", Some(&json!({ "task": task })));
                return Err(halt);
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let is_whole = self.tree.is_whole();
        // Whatever it has started by now is killed even if the server leaves it behind.
        self.tree.adopt("");
        if is_whole && self.connection.send("shutdown", None).is_ok() {
            let begun = Instant::now();
            while matches!(self.tree.child.try_wait(), Ok(None)) && begun.elapsed() < TO_STOP {
                thread::sleep(POLL);
            }
        }
    }
}
