//! Checking claims of every form, each against the claims before it.

use rustc_hash::FxHashMap;

use super::concrete::{Rejection, assertion, programs};
use super::error::{Budget, Flaw};
use super::exclusion::{Breach, exclusion};
use super::outcome::outcome;
use super::symbolic::{self, Fault};
use crate::certificate::symbolic::{Form, Thesis};
use crate::certificate::{
    Assertion, Divergence, Dossier, Evidence, EvidenceKind, Fact, Observation,
};
use crate::syntax::{Definition, Name, Predicate};

/// Evidence in a [`Dossier`] that was not accepted.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Objection {
    /// The program or claim.
    pub name: Name,
    /// For a program, which of its evidence.
    pub kind: Option<EvidenceKind>,
    /// What is wrong.
    pub reason: String,
    /// Whether the evidence is only too large to judge here.
    pub too_large: bool,
}

/// An [`Objection`] without its subject.
struct Cause {
    reason: String,
    too_large: bool,
}

/// The claims so far that can be lemmas, each with whether an objection to it is `too_large`.
type Lemmas = FxHashMap<Name, (Thesis, Option<bool>)>;

/// Checks all of a dossier's evidence, and returns what it does not accept. Evidence that builds
/// on an open claim is checked as if that claim held.
pub fn check_dossier(dossier: &Dossier, fuel: u64) -> Vec<Objection> {
    let Dossier { definitions, divergences, further, claims, .. } = dossier;
    let rejections = programs(&dossier.programs, definitions, fuel);
    let mut objections: Vec<Objection> = rejections.into_iter().map(Objection::from).collect();
    let terms: FxHashMap<_, _> = dossier.programs.iter().map(|p| (p.name, &p.term)).collect();
    let mut lemmas = Lemmas::default();
    for Divergence { program, evidence } in divergences.iter().chain(further) {
        let thesis = terms.get(program).map(|&term| Form::Diverges(term.clone()).into());
        let cause = argued(thesis, evidence, &lemmas).err();
        objections.extend(cause.map(|cause| cause.about(*program, Some(EvidenceKind::Result))));
    }
    for fact in claims {
        let judge = |evidence| claim(fact, evidence, definitions, &lemmas, fuel);
        let cause = fact.evidence.iter().chain(&fact.further).try_for_each(judge).err();
        let doubt = cause.as_ref().map(|cause| cause.too_large);
        lemmas.extend(Thesis::of(&fact.formula).map(|thesis| (fact.name, (thesis, doubt))));
        objections.extend(cause.map(|cause| cause.about(fact.name, None)));
    }
    objections
}

fn claim(
    Fact { formula, .. }: &Fact,
    evidence: &Evidence,
    definitions: &[Definition],
    lemmas: &Lemmas,
    fuel: u64,
) -> Result<(), Cause> {
    let budget = &mut Budget::new(fuel);
    Ok(match (evidence, &formula.predicate) {
        (Evidence::Symbolic(_) | Evidence::Endless(_), _) => {
            return argued(Thesis::of(formula), evidence, lemmas);
        }
        _ if !formula.variables.is_empty() => Err(Flaw::OtherStatement),
        (Evidence::Concrete(same), _) if formula.proposition() == Some(same.proposition()) => {
            assertion(same, definitions, budget)
        }
        (Evidence::Halts(run), Predicate::Halts { term })
            if run.observation() != Observation::Bad =>
        {
            outcome(term, run, budget)
        }
        (Evidence::Test { by, outcomes }, Predicate::Distinct { left, right, by: None }) => {
            let [left, right, by] = [left, right, by].map(Clone::clone);
            let evidence = Some(outcomes.clone());
            assertion(&Assertion::Distinct { left, right, by, evidence }, definitions, budget)
        }
        (Evidence::Exclusion(bounds), Predicate::NotMember { term, element }) => {
            return Ok(exclusion(element, term, bounds, fuel)?);
        }
        _ => Err(Flaw::OtherStatement),
    }?)
}

/// Checks the symbolic proof in `evidence`.
fn argued(thesis: Option<Thesis>, evidence: &Evidence, lemmas: &Lemmas) -> Result<(), Cause> {
    let argument = thesis.and_then(|thesis| evidence.argument(thesis));
    let (thesis, proof) = argument.ok_or(Flaw::OtherStatement)?;
    let lemma = |name: &Name| {
        let (fault, too_large) = match lemmas.get(name) {
            Some((thesis, None)) => return Ok(thesis.clone()),
            Some((_, Some(too_large))) => ("whose evidence was not accepted", *too_large),
            None => ("which is not an earlier claim that can be a lemma", false),
        };
        Err(Cause { reason: format!("it uses `{name}`, {fault}"), too_large })
    };
    let earlier = proof.uses.iter().map(lemma).collect::<Result<Vec<_>, _>>()?;
    symbolic::check(&thesis, &earlier, proof).map_err(|error| Cause {
        reason: error.to_string(),
        too_large: matches!(error.fault, Fault::TooLarge(_)),
    })
}

impl Cause {
    fn about(self, name: Name, kind: Option<EvidenceKind>) -> Objection {
        Objection { name, kind, reason: self.reason, too_large: self.too_large }
    }
}

impl From<Flaw> for Cause {
    fn from(flaw: Flaw) -> Cause {
        Cause { reason: flaw.to_string(), too_large: matches!(flaw, Flaw::TooLarge(_)) }
    }
}

impl From<Breach> for Cause {
    fn from(breach: Breach) -> Cause {
        match breach {
            Breach::Limit(flaw) => flaw.into(),
            _ => Cause { reason: breach.to_string(), too_large: false },
        }
    }
}

impl From<Rejection> for Objection {
    fn from(Rejection { name, kind, flaw }: Rejection) -> Objection {
        Cause::from(flaw).about(name, kind)
    }
}
