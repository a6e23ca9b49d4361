//! All that checking knows of an installed prover.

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
}

/// An installed prover.
pub(super) trait Judge {
    /// Changes whenever the installation could answer differently.
    fn identity(&self) -> &str;

    /// One verdict for each job, in order.
    fn judge(&self, run: &Run, jobs: &[&Job]) -> Result<Vec<Verdict>, Error>;
}
