//! The evidence about a System F file. `docs/systemf.md` gives the format and its rules.

pub(crate) mod bounds;
mod dossier;
mod typing;
mod witness;

use serde::{Deserialize, Serialize};

pub(crate) use dossier::{Assertion, Claim, Dossier, Meaning, Membership};
pub use typing::{Rule, Step, TypeRow, Typing};
pub use witness::{Element, Witness};

use super::{EvidenceKind, Language};
use crate::syntax::systemf::{Definition, Term};
use crate::syntax::{Diagnostic, Name};

/// All the evidence about one input file. `T` is [`Term`], except while a file is being read.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "T: Deserialize<'de>"))]
pub struct Certificate<T = Term> {
    /// The definitions, each after those that it uses.
    #[serde(default = "Vec::new", deserialize_with = "super::bounds::items")]
    pub definitions: Vec<Definition<T>>,
    /// The programs.
    #[serde(default = "Vec::new", deserialize_with = "super::bounds::items")]
    pub programs: Vec<Program<T>>,
}

/// A program, and each kind of evidence that there is for it.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Program<T = Term> {
    /// `prog`, `prog_2` and so on.
    pub name: Name,
    /// The program.
    pub term: T,
    /// Its typing derivation.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub typing: Option<Typing>,
    /// Its tables.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub witness: Option<Witness>,
}

/// The kinds of evidence that System F has.
pub const KINDS: [EvidenceKind; 2] = [EvidenceKind::Witness, EvidenceKind::Typing];

impl Program {
    /// The kinds of evidence present.
    pub fn kinds(&self) -> Vec<EvidenceKind> {
        let present = [self.witness.is_some(), self.typing.is_some()];
        KINDS.into_iter().zip(present).filter_map(|(kind, is)| is.then_some(kind)).collect()
    }

    /// Drops the evidence of every other kind.
    pub fn retain(&mut self, kinds: &[EvidenceKind]) {
        self.witness.take_if(|_| !kinds.contains(&EvidenceKind::Witness));
        self.typing.take_if(|_| !kinds.contains(&EvidenceKind::Typing));
    }
}

impl Certificate {
    /// The text of this certificate's file.
    pub fn to_json(&self) -> String {
        super::to_json(Language::SystemF, self)
    }

    /// Reads a certificate file. Its terms are then closed and its names distinct, but neither
    /// its types nor its evidence are checked.
    pub fn from_json(text: &str) -> Result<Certificate, Diagnostic> {
        let dossier = Dossier::from_json(text)?;
        match dossier.is_plain() {
            true => Ok(dossier.certificate),
            false => {
                Err(Diagnostic::error("a `Certificate` cannot hold the evidence in this file"))
            }
        }
    }
}
