//! The evidence about a file whose claims may have any form.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::exclusion::Exclusion;
use super::symbolic::{Form, Proof, Thesis};
use super::{Assertion, Certificate, Claim, Outcome, Program, Sides, Witness, bounds};
use crate::syntax::{Definition, Formula, Literal, Name, Term};

/// All the evidence about one input file. Unlike a [`Certificate`], it can hold every form of
/// claim, and proofs about all inputs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Dossier {
    #[serde(default, deserialize_with = "bounds::items")]
    pub(crate) definitions: Vec<Definition>,
    #[serde(default, deserialize_with = "bounds::items")]
    pub(crate) programs: Vec<Program>,
    /// The results of the programs that neither end nor repeat themselves.
    #[serde(default, deserialize_with = "bounds::items", skip_serializing_if = "Vec::is_empty")]
    pub(crate) divergences: Vec<Divergence>,
    /// The claims that are not known to be false.
    #[serde(default, deserialize_with = "bounds::items")]
    pub(crate) claims: Vec<Fact>,
    /// For programs whose result is a cycle, that no step goes wrong either. These proofs are
    /// found anew for each run, so that a file needs no new format for them.
    #[serde(skip)]
    pub(crate) further: Vec<Divergence>,
    /// The witnesses for the monadic interpreter, which are found anew in the same way.
    #[serde(skip)]
    pub(crate) monadic: Vec<Monadic>,
}

/// That `element`, a number or the empty table, is in a program's monadic meaning.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Monadic {
    pub program: Name,
    pub element: Literal,
    pub witness: Witness,
}

/// That a program has no value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Divergence {
    pub program: Name,
    pub evidence: Evidence,
}

/// A claim with its evidence. Without evidence it is open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "Stored", into = "Stored")]
pub(crate) struct Fact {
    pub name: Name,
    pub formula: Formula,
    pub evidence: Option<Evidence>,
    /// What [`Dossier::further`] is to a program.
    pub further: Option<Evidence>,
}

/// Why a claim holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Evidence {
    /// The same claim with the evidence that a [`Certificate`] has for it.
    #[serde(skip)]
    Concrete(Assertion),
    /// For a closed `e halts`, the run.
    Halts(Outcome),
    /// For `a !~ b`, a function and the outcomes of `by a` and `by b`.
    Test { by: Term, outcomes: Sides<Outcome> },
    /// A proof of the claim's [`Thesis`].
    Symbolic(Proof),
    /// For `e diverges`, a proof that `e` runs for ever.
    Endless(Proof),
    /// For `v not in e`, bounds on what `e` can give.
    Exclusion(Exclusion),
}

/// A claim in a file.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase", deny_unknown_fields)]
enum Stored {
    Concrete(Claim),
    General { name: Name, formula: Formula, evidence: Option<Evidence> },
}

impl Evidence {
    /// The symbolic proof in this evidence, with what it has to prove if the claim is `thesis`.
    pub fn argument(&self, thesis: Thesis) -> Option<(Thesis, &Proof)> {
        match (self, &thesis.form) {
            (Evidence::Symbolic(proof), _) => Some((thesis, proof)),
            (Evidence::Endless(proof), Form::Diverges(term)) => {
                Some((Thesis { form: Form::Runs(term.clone()), ..thesis }, proof))
            }
            _ => None,
        }
    }

    /// The symbolic proof in this evidence.
    pub fn proof(&self) -> Option<&Proof> {
        match self {
            Evidence::Symbolic(proof) | Evidence::Endless(proof) => Some(proof),
            Evidence::Concrete(_)
            | Evidence::Halts(_)
            | Evidence::Test { .. }
            | Evidence::Exclusion(_) => None,
        }
    }

    /// The earlier claims that it builds on.
    pub fn uses(&self) -> &[Name] {
        self.proof().map_or(&[], |proof| &proof.uses)
    }
}

impl Fact {
    pub fn new(name: Name, formula: Formula, evidence: Option<Evidence>) -> Fact {
        Fact { name, formula, evidence, further: None }
    }

    /// The earlier claims that its evidence builds on.
    pub fn uses(&self) -> &[Name] {
        self.evidence.as_ref().map_or(&[], Evidence::uses)
    }

    /// The same as a [`Claim`], if it needs nothing more.
    fn concrete(&self) -> Option<Claim> {
        let assertion = match &self.evidence {
            None => Assertion::open(&self.formula.proposition()?),
            Some(Evidence::Concrete(assertion)) => assertion.clone(),
            Some(_) => return None,
        };
        Some(Claim { name: self.name, assertion })
    }
}

impl Dossier {
    /// The definitions and the programs, without the claims.
    pub(crate) fn outline(&self) -> Certificate {
        let (definitions, programs) = (self.definitions.clone(), self.programs.clone());
        Certificate { definitions, programs, claims: Vec::new() }
    }

    /// The same evidence as a [`Certificate`], if that can hold it.
    pub fn certificate(&self) -> Option<Certificate> {
        let claims = self.claims.iter().map(Fact::concrete).collect::<Option<_>>()?;
        self.divergences.is_empty().then(|| Certificate { claims, ..self.outline() })
    }

    /// The claims that are open, or whose evidence builds on one that is.
    pub(crate) fn unsettled(&self) -> FxHashSet<Name> {
        let mut unsettled = FxHashSet::default();
        for fact in &self.claims {
            if fact.evidence.is_none() || fact.uses().iter().any(|name| unsettled.contains(name)) {
                unsettled.insert(fact.name);
            }
        }
        unsettled
    }
}

impl From<Certificate> for Dossier {
    fn from(Certificate { definitions, programs, claims }: Certificate) -> Dossier {
        let claims = claims.into_iter().map(Fact::from).collect();
        Dossier { definitions, programs, claims, ..Dossier::default() }
    }
}

impl From<Claim> for Fact {
    fn from(Claim { name, assertion }: Claim) -> Fact {
        let formula = assertion.proposition().into();
        Fact::new(name, formula, (!assertion.is_open()).then_some(Evidence::Concrete(assertion)))
    }
}

impl From<Stored> for Fact {
    fn from(stored: Stored) -> Fact {
        match stored {
            Stored::Concrete(claim) => claim.into(),
            Stored::General { name, formula, evidence } => Fact::new(name, formula, evidence),
        }
    }
}

impl From<Fact> for Stored {
    fn from(fact: Fact) -> Stored {
        let concrete = fact.concrete();
        let Fact { name, formula, evidence, .. } = fact;
        concrete.map_or(Stored::General { name, formula, evidence }, Stored::Concrete)
    }
}
