//! What the emitters hand on: files, and the theorems to look for in them.

use std::collections::HashMap;
use std::fmt;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use serde::Serialize;

/// A proof assistant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Prover {
    /// Isabelle/HOL, with the AFP entry.
    Isabelle,
    /// Coq or Rocq.
    Coq,
}

impl Prover {
    /// Both provers.
    pub const ALL: [Prover; 2] = [Prover::Isabelle, Prover::Coq];

    /// The name of its flag, its output folder and its entry in the report.
    pub fn key(self) -> &'static str {
        match self {
            Prover::Isabelle => "isabelle",
            Prover::Coq => "coq",
        }
    }
}

impl fmt::Display for Prover {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(match self {
            Prover::Isabelle => "Isabelle",
            Prover::Coq => "Coq",
        })
    }
}

/// What an Isabelle proof may rely on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Trust {
    /// The inference kernel alone
    #[default]
    Kernel,
    /// Also the code generator's oracle
    Eval,
}

/// A text file, with its path inside its output folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// The relative path.
    pub path: PathBuf,
    /// The contents.
    pub text: String,
}

impl File {
    /// A file whose relative `path` has `/` between its parts.
    pub fn new(path: impl Into<PathBuf>, text: impl Into<String>) -> Self {
        let (path, text) = (path.into(), text.into());
        Self { path, text }
    }

    /// The relative path as text.
    pub fn name(&self) -> &str {
        self.path.to_str().expect("the names of outputs are text")
    }
}

/// What one input becomes in one prover.
#[derive(Clone, Debug, Default)]
pub struct Unit {
    /// The name of the theory or module that holds the theorems.
    pub name: String,
    /// The files, each after those that it needs. The last holds the theorems.
    pub files: Vec<File>,
    /// The theorems that the prover must accept.
    pub theorems: Vec<Located>,
    /// The statements left to the author.
    pub obligations: Vec<Obligation>,
}

impl Unit {
    /// Lists the theorems in the order of `names`, wherever they stand in the file.
    pub(super) fn list<'a>(&mut self, names: impl Iterator<Item = &'a str>) {
        let places: HashMap<&str, usize> = names.zip(0..).collect();
        self.theorems.sort_by_key(|theorem| places.get(&*theorem.name).copied());
    }
}

/// A theorem's place in the last file of its unit.
#[derive(Clone, Debug)]
pub struct Located {
    /// Its name in the prover.
    pub name: String,
    /// The lines, from 1, on which an error is this theorem's.
    pub lines: RangeInclusive<usize>,
}

/// An open claim.
#[derive(Clone, Debug, Serialize)]
pub struct Obligation {
    /// The name that its theorem must have.
    pub name: String,
    /// The statement in the prover's syntax, without quotes or a final stop.
    pub statement: String,
    /// The claim in the input syntax, on one line and safe in a comment.
    pub source: String,
    /// What the statement needs: whole commands in Coq, and names of theories in Isabelle.
    pub imports: Vec<String>,
}
