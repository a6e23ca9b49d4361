//! The evidence about a System F file with claims, or with terms that have no element.

use serde::{Deserialize, Serialize};

use super::bounds::{Emptiness, Functions};
use super::{Certificate, Element, Program, Typing, Witness};
use crate::certificate::file::{GENERAL_FORMAT, distinct, written};
use crate::certificate::{EvidenceKind, FORMAT, Header, Language, from_json};
use crate::syntax::systemf::{Definition, Expression, Scope, Term, Type};
use crate::syntax::{Diagnostic, Name};

/// All that a [`Certificate`] holds, and what it cannot.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Dossier {
    #[serde(flatten)]
    pub certificate: Certificate,
    /// The meanings of programs that diverge, or whose witness needs `Abs None`.
    pub meanings: Vec<Meaning>,
    /// The claims that are not known to be false.
    pub claims: Vec<Claim>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Meaning {
    pub program: Name,
    pub assertion: Assertion,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Claim<T = Term> {
    pub name: Name,
    pub term: T,
    pub assertion: Assertion,
}

/// A statement about a closed term. Without evidence it is open.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Assertion {
    Member {
        element: Element,
        evidence: Option<Membership>,
    },
    Typed {
        #[serde(rename = "type")]
        ty: Type,
        evidence: Option<Typing>,
    },
    Empty {
        evidence: Option<Emptiness>,
    },
}

/// A witness. If it has `functions`, each type abstraction takes a hint: 0 if its body has an
/// element, or else 1 and then the hints that show it to have none.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Membership {
    pub witness: Witness,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub functions: Option<Functions>,
}

/// A file, before its names are resolved.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    #[serde(default, deserialize_with = "crate::certificate::bounds::items")]
    definitions: Vec<Definition<Expression>>,
    #[serde(default, deserialize_with = "crate::certificate::bounds::items")]
    programs: Vec<Program<Expression>>,
    #[serde(default, deserialize_with = "crate::certificate::bounds::items")]
    meanings: Vec<Meaning>,
    #[serde(default = "Vec::new", deserialize_with = "crate::certificate::bounds::items")]
    claims: Vec<Claim<Expression>>,
}

impl Assertion {
    pub fn is_open(&self) -> bool {
        use Assertion::*;
        matches!(
            self,
            Member { evidence: None, .. } | Typed { evidence: None, .. } | Empty { evidence: None }
        )
    }

    /// The kind of a program's evidence that it is.
    pub fn kind(&self) -> EvidenceKind {
        match self {
            Assertion::Typed { .. } => EvidenceKind::Typing,
            Assertion::Member { .. } | Assertion::Empty { .. } => EvidenceKind::Witness,
        }
    }
}

impl From<Certificate> for Dossier {
    fn from(certificate: Certificate) -> Dossier {
        Dossier { certificate, meanings: Vec::new(), claims: Vec::new() }
    }
}

impl Dossier {
    /// Whether its certificate is all of it.
    pub fn is_plain(&self) -> bool {
        self.meanings.is_empty() && self.claims.is_empty()
    }

    pub fn meaning(&self, program: Name) -> Option<&Assertion> {
        self.meanings.iter().find(|it| it.program == program).map(|it| &it.assertion)
    }

    /// The text of its file, in the oldest format that can hold it.
    pub fn to_json(&self) -> String {
        match self.is_plain() {
            true => self.certificate.to_json(),
            false => written(Header { format: GENERAL_FORMAT, language: Language::SystemF }, self),
        }
    }

    /// Reads a file of any format. Its terms are then closed and its names distinct.
    pub fn from_json(text: &str) -> Result<Dossier, Diagnostic> {
        let header = Header::read(text)?;
        if header.language != Language::SystemF {
            return Err(Diagnostic::error("this certificate is not about System F"));
        }
        let written = match header.format {
            FORMAT => {
                let Certificate { definitions, programs } = from_json(text)?;
                Written { definitions, programs, meanings: Vec::new(), claims: Vec::new() }
            }
            _ => from_json(text)?,
        };
        written.resolve()
    }
}

impl Written {
    fn resolve(self) -> Result<Dossier, Diagnostic> {
        distinct("definitions", self.definitions.iter().map(|it| it.name))?;
        distinct("programs", self.programs.iter().map(|it| it.name))?;
        distinct("meanings", self.meanings.iter().map(|it| it.program))?;
        distinct("claims", self.claims.iter().map(|it| it.name))?;
        let mut scope = Scope::default();
        let (mut definitions, mut programs, mut claims) = (Vec::new(), Vec::new(), Vec::new());
        for Definition { name, term } in self.definitions {
            let term = scope.resolve(&term).map_err(|error| damaged(name, error))?;
            scope.define(name, term.clone());
            definitions.push(Definition { name, term });
        }
        for Program { name, term, typing, witness } in self.programs {
            let term = scope.resolve(&term).map_err(|error| damaged(name, error))?;
            witness.iter().try_for_each(|witness| stated(name, &witness.element))?;
            programs.push(Program { name, term, typing, witness });
        }
        for Meaning { program, assertion } in &self.meanings {
            let is_free = programs.iter().any(|it| it.name == *program && it.witness.is_none());
            match assertion {
                Assertion::Member { element, evidence: Some(_) } if is_free => {
                    stated(*program, element)?
                }
                Assertion::Empty { evidence: Some(_) } if is_free => {}
                _ => {
                    return Err(damaged(
                        *program,
                        "a meaning is evidence for a program with no witness",
                    ));
                }
            }
        }
        for Claim { name, term, assertion } in self.claims {
            let term = scope.resolve(&term).map_err(|error| damaged(name, error))?;
            if let Assertion::Member { element, .. } = &assertion {
                stated(name, element)?;
            }
            claims.push(Claim { name, term, assertion });
        }
        let certificate = Certificate { definitions, programs };
        Ok(Dossier { certificate, meanings: self.meanings, claims })
    }
}

/// Refuses an element that no statement can write out.
fn stated(owner: Name, element: &Element) -> Result<(), Diagnostic> {
    match element.table() {
        Some(1..) => Err(damaged(owner, "the only table that `element` may name is T0")),
        _ => Ok(()),
    }
}

fn damaged(owner: Name, cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("damaged certificate in `{owner}`: {cause}"))
}
