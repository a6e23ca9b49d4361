//! `--doctor`: which provers are installed, and what to do about the others.

use std::fmt;
use std::path::PathBuf;

use serde::Serialize;

use super::cache::Cache;
use super::coq::Coq;
use super::isabelle::{Afp, Installation};
use super::{Options, signals};

/// The state of everything that `--check` needs.
#[derive(Clone, Debug, Serialize)]
pub struct Doctor {
    /// `coqc` or `rocq`.
    pub coq: Finding,
    /// The `isabelle` tool.
    pub isabelle: Finding,
    /// The AFP entry `Decl_Sem_Fun_PL`.
    pub afp: Finding,
    /// Where compiled libraries and verdicts are kept.
    pub cache: String,
}

/// The state of one thing.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
pub enum Finding {
    /// It is there, and answers.
    Found {
        /// Its place.
        path: String,
        /// Its own account of its version.
        version: String,
    },
    /// It is not.
    Missing {
        /// What was tried, and what to do.
        advice: String,
    },
}

/// Looks for both provers and the AFP as `--check` does, and builds nothing.
pub fn doctor(options: &Options) -> Doctor {
    let _watch = signals::watch();
    let isabelle = Installation::find(options);
    let afp = Afp::find(options, isabelle.as_ref().ok());
    Doctor {
        coq: Finding::of(Coq::find(options).map(|coq| (coq.program, coq.version))),
        isabelle: Finding::of(isabelle.map(|found| (found.program, found.version))),
        afp: Finding::of(afp.map(|afp| (afp.entry.clone(), afp.version()))),
        cache: Cache::location(options).display().to_string(),
    }
}

impl Doctor {
    /// Whether `--check` can work with both provers.
    pub fn ready(&self) -> bool {
        self.findings().iter().all(|(_, finding)| matches!(finding, Finding::Found { .. }))
    }

    fn findings(&self) -> [(&'static str, &Finding); 3] {
        [("Coq", &self.coq), ("Isabelle", &self.isabelle), ("AFP", &self.afp)]
    }
}

impl Finding {
    fn of(search: Result<(PathBuf, String), String>) -> Self {
        match search {
            Ok((path, version)) => Self::Found { path: path.display().to_string(), version },
            Err(advice) => Self::Missing { advice },
        }
    }
}

impl fmt::Display for Doctor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (name, finding) in self.findings() {
            let text = match finding {
                Finding::Found { path, version } => format!("{version}\n{path}"),
                Finding::Missing { advice } => format!("missing: {advice}"),
            };
            for (index, line) in text.lines().enumerate() {
                writeln!(f, "{:10}{line}", if index == 0 { name } else { "" })?;
            }
        }
        writeln!(f, "{:10}{}", "Cache", self.cache)
    }
}
