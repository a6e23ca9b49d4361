//! All that checking knows of an installed prover.

use std::sync::atomic::{AtomicBool, Ordering};

use super::cache::Cache;
use super::job::Job;
use super::progress::Progress;
use super::project::Project;
use super::{Error, Options, Verdict};

/// What a prover needs besides its jobs.
pub(super) struct Run<'a> {
    pub project: &'a Project,
    pub options: &'a Options,
    pub cache: &'a Cache,
    pub progress: &'a Progress,
    /// Set when nobody waits for the verdicts any more.
    pub outdated: &'a AtomicBool,
}

impl Run<'_> {
    /// Fails once the jobs are outdated. The work on a library never is, and does not ask.
    pub fn proceed(&self) -> Result<(), Error> {
        if self.outdated.load(Ordering::SeqCst) { Err(Error::Interrupted) } else { Ok(()) }
    }
}

/// An installed prover.
pub(super) trait Judge: Send {
    /// Changes whenever the installation could answer differently.
    fn identity(&self) -> &str;

    /// Whether the installation still has that identity.
    fn is_current(&self) -> bool;

    /// Starts whatever makes later verdicts come sooner, unless it runs already.
    fn warm_up(&mut self, _options: &Options) -> Result<(), Error> {
        Ok(())
    }

    /// Why that has failed, if it has.
    fn chill(&self) -> Option<&'static str> {
        None
    }

    /// One verdict for each job, in order.
    fn judge(&mut self, run: &Run, jobs: &[&Job]) -> Result<Vec<Verdict>, Error>;
}
