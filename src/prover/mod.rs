//! Running Isabelle and Coq on generated projects, and reading their verdicts.
//!
//! A prover never reads the output folder. It checks a private copy of the generated text against
//! the embedded library, so nothing that was edited or built there can sway a verdict. The one
//! exception is an author's proof of an obligation, which is copied along.

mod cache;
mod check;
mod coq;
mod doctor;
mod isabelle;
mod job;
mod judge;
mod process;
mod progress;
mod project;
mod scan;
mod search;
mod shared;
mod signals;
mod tree;
mod verdict;

use std::path::PathBuf;
use std::time::Duration;

pub(crate) use check::Checker;
pub use check::check;
pub use doctor::{Doctor, Finding, doctor};
pub use project::Project;
pub(crate) use signals::{Watch as SignalGuard, check as check_signals, watch as guard_signals};
pub use verdict::{ObligationStatus, ObligationVerdict, UnitVerdict, Verdict};

use crate::output;

/// How to run a prover.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The longest that one process may take: one `coqc`, or one `isabelle build`.
    pub timeout: Option<Duration>,
    /// The AFP, its `thys` folder or the entry itself. Takes precedence over the variable `AFP`.
    pub afp: Option<PathBuf>,
    /// More arguments for `isabelle build`.
    pub isabelle_args: Vec<String>,
    /// The folder of the cache. Takes precedence over the variable `CERTIFY_CACHE`.
    pub cache: Option<PathBuf>,
    /// Whether to draw a progress bar, if standard error is a terminal.
    pub progress: bool,
}

/// Why there are no verdicts at all. A missing or failing prover is a [`Verdict`] instead.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The cache or an author's proof could not be read or written.
    #[error(transparent)]
    Files(#[from] output::Error),
    /// The session's name is illegal or taken.
    #[error("{0}")]
    SessionName(String),
    /// A signal arrived, and every prover has been stopped.
    #[error("interrupted")]
    Interrupted,
}
