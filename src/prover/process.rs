//! Running one prover process under a time limit.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::process::{Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use tempfile::NamedTempFile;

use super::job::excerpt;
use super::tree::Tree;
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

/// The standard output and error of a process. Unlike a pipe, a file cannot fill up, or be held
/// open by a stray descendant.
pub(super) struct Log {
    reader: File,
    /// What has been read of the line that is being written.
    partial: Vec<u8>,
}

impl Log {
    /// The lines that have been completed since the last call.
    pub fn news(&mut self) -> String {
        let _ = (&mut self.reader).take(OUTPUT_LIMIT).read_to_end(&mut self.partial);
        let whole = self.partial.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        String::from_utf8_lossy(self.partial.drain(..whole).as_slice()).into_owned()
    }

    fn ends(&mut self) -> io::Result<String> {
        let mut bytes = Vec::new();
        let length = self.reader.metadata()?.len();
        for start in [0, length.saturating_sub(OUTPUT_LIMIT).max(OUTPUT_LIMIT)] {
            self.reader.seek(SeekFrom::Start(start))?;
            (&mut self.reader).take(OUTPUT_LIMIT).read_to_end(&mut bytes)?;
        }
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }
}

pub(super) fn start(command: &mut Command) -> io::Result<(Tree, Log)> {
    let file = NamedTempFile::new()?;
    let (reader, writer) = (file.reopen()?, file.into_file());
    command.stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer);
    Ok((Tree::spawn(command)?, Log { reader, partial: Vec::new() }))
}

/// Runs `command` to its end or for `timeout`, calling `tick` every few milliseconds meanwhile.
/// An error of `tick` stops it.
pub(super) fn run(
    command: &mut Command,
    timeout: Option<Duration>,
    mut tick: impl FnMut(&mut Log) -> Result<(), Error>,
) -> Result<Ended, Error> {
    signals::check()?;
    let failed = |cause| Ended { how: Ending::Failed(cause), output: String::new() };
    let (mut tree, mut log) = match start(command) {
        Ok(started) => started,
        Err(cause) => return Ok(failed(cause)),
    };
    let start = Instant::now();
    let how = loop {
        match tree.child.try_wait() {
            Ok(Some(status)) => break Ending::Exited(status),
            Ok(None) => {}
            Err(cause) => break Ending::Failed(cause),
        }
        if let Some(limit) = timeout.filter(|limit| start.elapsed() >= *limit) {
            break Ending::TimedOut(limit);
        }
        signals::check()?;
        tick(&mut log)?;
        thread::sleep(POLL);
    };
    drop(tree);
    signals::check()?;
    Ok(log.ends().map_or_else(failed, |output| Ended { how, output }))
}
