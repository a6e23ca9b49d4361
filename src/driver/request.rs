//! What a run is asked to do.

use std::path::PathBuf;
use std::str::FromStr;

use sha2::{Digest, Sha256};

use crate::emit::evidence::{DEFAULT_LIMIT, Topic};
use crate::emit::project::Prover;
use crate::emit::theory::Settings;
use crate::{prover, semantics};

/// The library's form of the command line. Start from the default, and set the fields wanted.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// Files, folders, or `-` for standard input.
    pub paths: Vec<PathBuf>,
    /// The share of the inputs to take.
    pub shard: Option<Shard>,
    /// What evidence to make.
    pub evidence: semantics::Options,
    /// Whether to run the built-in checker.
    pub precheck: bool,
    /// The output folder.
    pub out: PathBuf,
    /// The provers to write theories for.
    pub provers: Vec<Prover>,
    /// How to write those.
    pub theories: Settings,
    /// Whether each program also gets a theorem about the monadic interpreter.
    pub monadic: bool,
    /// Whether to run the provers.
    pub check: bool,
    /// How to run them.
    pub prover: prover::Options,
    /// The evidence to put in words.
    pub show: Vec<Topic>,
    /// Whether to put the proofs about all inputs in words as well.
    pub show_proofs: bool,
    /// The most steps, tables or lines in one listing or graph.
    pub show_limit: usize,
    /// Whether to write `.cert.json` files.
    pub cert: bool,
    /// Whether to write LaTeX.
    pub latex: bool,
    /// Whether to write the graphs of tables.
    pub dot: bool,
    /// Whether to compare with the output folder in place of writing it.
    pub diff: bool,
}

impl Default for Request {
    fn default() -> Request {
        Request {
            paths: Vec::new(),
            shard: None,
            evidence: semantics::Options::default(),
            precheck: true,
            out: "certs".into(),
            provers: Vec::new(),
            theories: Settings::default(),
            monadic: false,
            check: false,
            prover: prover::Options::default(),
            show: Vec::new(),
            show_proofs: false,
            show_limit: DEFAULT_LIMIT,
            cert: false,
            latex: false,
            dot: false,
            diff: false,
        }
    }
}

/// One of several shares of the inputs, written `K/N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// Goes by a hash of the theory's name, so that adding a file moves no other.
    pub(super) fn takes(self, theory: &str) -> bool {
        let hash =
            Sha256::digest(theory).iter().take(8).fold(0, |n, byte| n << 8 | u64::from(*byte));
        hash % self.count + 1 == self.index
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Shard, Self::Err> {
        let numbers = text.split_once('/').and_then(|(k, n)| k.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Shard { index, count }),
            _ => Err("expected K/N with K from 1 to N, such as 2/4"),
        }
    }
}
