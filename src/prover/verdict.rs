//! What a prover said.

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

/// A prover's answer for one unit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The prover succeeded, and each theorem is present with a clean audit.
    Accepted {
        /// Whether this is the answer of an earlier run on the very same text.
        cached: bool,
    },
    /// The prover reported an error in the unit, or the audit failed.
    Rejected {
        /// The theorem at fault, unless the error lies outside all of them.
        theorem: Option<String>,
        /// The prover's message.
        message: String,
    },
    /// The prover is missing, or it stopped without an answer.
    Unavailable {
        /// What happened, and what to do about it.
        reason: String,
    },
    /// The prover was stopped at the time limit.
    TimedOut {
        /// The limit.
        after: Duration,
        /// Whether it was still building the library, which is needed only once.
        in_library: bool,
    },
}

impl Verdict {
    pub(super) fn unavailable(reason: impl Into<String>) -> Self {
        Self::Unavailable { reason: reason.into() }
    }

    /// Whether the unit's theorems are proved.
    pub fn is_accepted(&self) -> bool {
        matches!(self, Self::Accepted { .. })
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Accepted { cached: false } => write!(f, "accepted"),
            Self::Accepted { cached: true } => write!(f, "accepted (unchanged since last checked)"),
            Self::Rejected { theorem: Some(name), message } => {
                write!(f, "rejected at {name}: {message}")
            }
            Self::Rejected { theorem: None, message } => write!(f, "rejected: {message}"),
            Self::Unavailable { reason } => write!(f, "unavailable: {reason}"),
            Self::TimedOut { after, in_library } => {
                let task = if *in_library { " while building the library" } else { "" };
                write!(f, "timed out after {after:?}{task}; raise --timeout")
            }
        }
    }
}

/// The answers for one unit and for each of its obligations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnitVerdict {
    /// The answer for the unit's own theorems.
    pub verdict: Verdict,
    /// In the order of the unit's obligations.
    pub obligations: Vec<ObligationVerdict>,
}

/// The answer for one obligation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ObligationVerdict {
    /// The name of the theorem to prove.
    pub name: String,
    /// The author's file.
    pub path: PathBuf,
    /// Whether that file proves it.
    pub status: ObligationStatus,
}

/// A failed proof refutes nothing, so an obligation is never false.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ObligationStatus {
    /// The prover accepted the author's proof of the current statement, with a clean audit.
    Holds,
    /// Anything else.
    Open {
        /// What is missing or wrong.
        reason: String,
    },
}
