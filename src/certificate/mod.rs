//! The evidence, as plain data. `docs/certificates.md` gives the format and its rules.
//!
//! Nothing here is trusted: a value of these types may hold any reference, in range or not.

mod bounds;
mod claim;
mod dossier;
pub(crate) mod exclusion;
mod file;
mod linking;
mod script;
pub(crate) mod symbolic;
pub mod systemf;
mod witness;

use serde::{Deserialize, Serialize};

pub use bounds::check_storable;
pub use claim::{Assertion, Claim, Halting, Sides};
pub use dossier::Dossier;
pub(crate) use dossier::{Divergence, Evidence, Fact, Monadic};
pub use file::{FORMAT, Header, Language, from_json, to_json};
pub use script::{Block, Path, Script, Step};
pub use witness::{Element, Lemma, Row, Tables, Witness};

use crate::syntax::{Definition, Name, Number, Term};

/// The evidence about one input file, if it is all about single runs. A [`Dossier`] holds any.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    /// The definitions, each after those that it uses.
    #[serde(default, deserialize_with = "bounds::items")]
    pub definitions: Vec<Definition>,
    /// The programs.
    #[serde(default, deserialize_with = "bounds::items")]
    pub programs: Vec<Program>,
    /// The claims that are not known to be false.
    #[serde(default, deserialize_with = "bounds::items")]
    pub claims: Vec<Claim>,
}

/// A kind of evidence, as `--only` names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum EvidenceKind {
    /// What the program evaluates to
    Result,
    /// Its reduction sequence
    Reduction,
    /// The tables that put its value in its meaning
    Witness,
    /// The optimizer's steps
    Opt,
    /// Its type
    Typing,
}

impl EvidenceKind {
    /// Every kind.
    pub const ALL: [EvidenceKind; 5] =
        [Self::Result, Self::Reduction, Self::Witness, Self::Opt, Self::Typing];
}

impl std::fmt::Display for EvidenceKind {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(["result", "reduction", "witness", "opt", "typing"][*self as usize])
    }
}

/// A program, and each kind of evidence that there is for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Program {
    /// `prog`, `prog_2` and so on.
    pub name: Name,
    /// The program.
    pub term: Term,
    /// How it ends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub result: Option<Outcome>,
    /// Its steps.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reduction: Option<Reduction>,
    /// Its tables.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub witness: Option<Witness>,
    /// What the optimizer made of it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub opt: Option<Optimization>,
    /// Its tables, to be read as types.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub typing: Option<Witness>,
}

/// How a run ends, with the evidence where it has no value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "outcome", rename_all = "lowercase", deny_unknown_fields)]
pub enum Outcome {
    /// In a number.
    Number {
        /// The number.
        value: Number,
        /// The length of the run, after which a checker may give up.
        steps: u64,
    },
    /// In a lambda.
    Function {
        /// The length of the run, after which a checker may give up.
        steps: u64,
    },
    /// At a faulty redex.
    Stuck {
        /// The steps before it.
        script: Script,
        /// Where it then is.
        path: Path,
    },
    /// Never: a subterm reduces to a term that has to evaluate that same subterm.
    Diverges {
        /// The steps before the subterm appears.
        script: Script,
        /// Where it then is.
        path: Path,
        /// The subterm's own steps.
        cycle: Script,
        /// Where it is again, within what those steps made of it.
        again: Path,
    },
}

impl Outcome {
    /// The scripts in this evidence.
    pub fn scripts(&self) -> Vec<&Script> {
        match self {
            Outcome::Number { .. } | Outcome::Function { .. } => Vec::new(),
            Outcome::Stuck { script, .. } => vec![script],
            Outcome::Diverges { script, cycle, .. } => vec![script, cycle],
        }
    }

    /// What an observer sees of this outcome.
    pub fn observation(&self) -> Observation {
        match self {
            Outcome::Number { value, .. } => Observation::Number(value.clone()),
            Outcome::Function { .. } => Observation::Function,
            Outcome::Stuck { .. } | Outcome::Diverges { .. } => Observation::Bad,
        }
    }
}

/// The AFP's `obs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Observation {
    /// `ONat n`
    Number(Number),
    /// `OFun`
    Function,
    /// `OBad`
    Bad,
}

/// A reduction sequence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reduction {
    /// The steps, as a reduction script.
    pub script: Script,
    /// The last term.
    pub term: Term,
}

/// A run of an optimizer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Optimization {
    /// Which one.
    pub optimizer: Optimizer,
    /// The inlining depth.
    pub depth: u32,
    /// The steps, as a rewrite script.
    pub script: Script,
    /// The output.
    pub term: Term,
}

/// The two optimizers, which differ in what they inline.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Optimizer {
    /// Inlines any closed value
    #[default]
    Paper,
    /// Inlines a number, or a lambda whose body is closed
    Afp,
}

impl Program {
    /// A program with no evidence yet.
    pub fn new(name: Name, term: Term) -> Program {
        Program {
            name,
            term,
            result: None,
            reduction: None,
            witness: None,
            opt: None,
            typing: None,
        }
    }

    /// The kinds of evidence present.
    pub fn kinds(&self) -> Vec<EvidenceKind> {
        let present = [
            self.result.is_some(),
            self.reduction.is_some(),
            self.witness.is_some(),
            self.opt.is_some(),
            self.typing.is_some(),
        ];
        EvidenceKind::ALL.into_iter().filter(|kind| present[*kind as usize]).collect()
    }

    /// The scripts in all the evidence.
    pub fn scripts(&self) -> Vec<&Script> {
        let mut scripts: Vec<&Script> = self.result.iter().flat_map(Outcome::scripts).collect();
        scripts.extend(self.reduction.iter().map(|reduction| &reduction.script));
        scripts.extend(self.opt.iter().map(|opt| &opt.script));
        scripts
    }

    /// Drops the evidence of every other kind.
    pub fn retain(&mut self, kinds: &[EvidenceKind]) {
        self.result.take_if(|_| !kinds.contains(&EvidenceKind::Result));
        self.reduction.take_if(|_| !kinds.contains(&EvidenceKind::Reduction));
        self.witness.take_if(|_| !kinds.contains(&EvidenceKind::Witness));
        self.opt.take_if(|_| !kinds.contains(&EvidenceKind::Opt));
        self.typing.take_if(|_| !kinds.contains(&EvidenceKind::Typing));
    }
}
