//! Running again whenever a file is saved, with the provers kept warm.

use std::collections::HashMap;
use std::thread;
use std::time::{Duration, Instant};

use super::changes::{Changes, Stamp};
use super::inputs::Input;
use super::{Opened, Request, Run, open, provers};
use crate::prover::{self, Checker, SignalGuard};
use crate::report::{Message, Report, Status};
use crate::syntax::Diagnostic;

const POLL: Duration = Duration::from_millis(5);
/// An editor saves in several steps. It is taken to be done after this long without an event,
const QUIET: Duration = Duration::from_millis(10);
/// or, in a folder that is never quiet, after this many such waits.
const MOST_WAITS: usize = 20;
/// How often the provers are looked after while nothing is saved.
const PULSE: Duration = Duration::from_millis(500);

/// Why watching has ended, or cannot begin.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WatchError {
    /// A signal arrived.
    #[error("interrupted")]
    Interrupted,
    /// The system cannot watch the files, or one of them is standard input.
    #[error("cannot watch {0}")]
    Unwatchable(String),
}

impl From<notify::Error> for WatchError {
    fn from(error: notify::Error) -> Self {
        WatchError::Unwatchable(format!("the files: {error}"))
    }
}

/// A request that is run once for each state of its files. Dropping it stops the provers.
///
/// While it lives, Ctrl-C and termination end [`Watch::next_report`] and not the process, as they
/// do for [`prover::check`].
pub struct Watch<'a> {
    request: &'a Request,
    changes: Changes<'a>,
    checkers: Vec<Checker>,
    /// Each input as it was last opened, so that no search is made twice.
    opened: HashMap<Input, (Stamp, Opened)>,
    has_reported: bool,
    _signals: SignalGuard,
}

impl<'a> Watch<'a> {
    /// Runs nothing yet.
    pub fn new(request: &'a Request) -> Result<Self, WatchError> {
        if request.paths.iter().any(|path| path.as_os_str() == "-") {
            return Err(WatchError::Unwatchable("standard input; give a file or a folder".into()));
        }
        Ok(Watch {
            request,
            changes: Changes::new(request)?,
            checkers: provers::checkers(request, true),
            opened: HashMap::new(),
            has_reported: false,
            _signals: prover::guard_signals(),
        })
    }

    /// What [`run`](super::run) would report. Each call but the first waits until an input or an
    /// author's proof is saved. If one is saved while the provers work, they start over.
    pub fn next_report(
        &mut self,
        notify: &mut dyn FnMut(Option<&str>, &Message),
    ) -> Result<Report, WatchError> {
        if self.has_reported {
            self.wait()?;
        }
        loop {
            prover::check_signals().map_err(|_| WatchError::Interrupted)?;
            if let Some(report) = self.attempt(notify)? {
                self.has_reported = true;
                return Ok(report);
            }
            self.settle();
        }
    }

    /// The report, unless the run was stopped.
    fn attempt(
        &mut self,
        notify: &mut dyn FnMut(Option<&str>, &Message),
    ) -> Result<Option<Report>, WatchError> {
        self.changes.reset()?;
        let (request, mut earlier) = (self.request, std::mem::take(&mut self.opened));
        let mut run = Run::new(request, notify);
        let written = run.write(&mut |input| {
            let stamp = Stamp::of(input.path.as_deref().expect("standard input is refused"));
            let kept = earlier.remove(&input).filter(|(then, _)| *then == stamp);
            let opened = kept.map_or_else(|| open(input.clone(), request), |(_, opened)| opened);
            self.opened.insert(input, (stamp, opened.clone()));
            opened
        });
        let mut outdated = false;
        let ended = written.and_then(|(written, failure)| {
            for (path, text) in written.iter().flat_map(|it| it.project.proofs()) {
                self.changes.excuse(path, text);
            }
            run.check(&written, &mut self.checkers, &mut || {
                outdated = outdated || self.changes.found().unwrap_or(true);
                outdated
            })?;
            failure.map_or(Ok(()), Err)
        });
        for cause in self.checkers.iter().filter_map(Checker::chill) {
            run.say(Status::Success, Diagnostic::warning(cause));
        }
        Ok(run.finish(ended).ok().filter(|_| !outdated))
    }

    fn wait(&mut self) -> Result<(), WatchError> {
        let mut pulse = Instant::now();
        while !self.changes.found()? {
            prover::check_signals().map_err(|_| WatchError::Interrupted)?;
            if pulse.elapsed() >= PULSE {
                for checker in &mut self.checkers {
                    // The next check meets any error again, and reports it.
                    let _ = checker.revive(&self.request.prover);
                }
                pulse = Instant::now();
            }
            thread::sleep(POLL);
        }
        self.settle();
        Ok(())
    }

    fn settle(&self) {
        for _ in 0..MOST_WAITS {
            thread::sleep(QUIET);
            if !self.changes.take_hint() {
                break;
            }
        }
    }
}
