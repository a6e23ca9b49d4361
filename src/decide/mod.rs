//! Deciding a file's programs and claims by every method, the cheapest first. Nothing here is
//! trusted.

mod claims;
mod endings;

use self::claims::Decider;
pub(crate) use self::endings::ending;
use crate::certificate::{
    Assertion, Divergence, Dossier, Element, Evidence, EvidenceKind, Fact, Monadic, Outcome,
    Program,
};
use crate::semantics::monadic::NoWitness;
use crate::semantics::{Decision, Finding, Options, certify_program};
use crate::syntax::{File, Item, Literal};
use crate::{check, semantics};

/// Everything found out about a file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Study {
    /// The evidence.
    pub dossier: Dossier,
    /// For each program, how it ran and what evidence is missing.
    pub findings: Vec<Finding>,
    /// For each of the file's claims, what became of it. The dossier leaves out the false ones.
    pub decisions: Vec<Decision>,
}

/// Runs a file's programs and decides its claims.
///
/// ```
/// use certify::{check::check_dossier, decide::study, semantics, syntax};
///
/// let file = syntax::parse_file("claim c: (\\x. x + 1) 2 halts")?;
/// let options = semantics::Options::default();
/// let study = study(&file, &options);
///
/// assert_eq!(study.decisions, [semantics::Decision::Holds]);
/// assert!(check_dossier(&study.dossier, options.fuel).is_empty());
/// # Ok::<(), syntax::Diagnostic>(())
/// ```
pub fn study(file: &File, options: &Options) -> Study {
    let Study { mut dossier, mut findings, mut decisions } = Study::default();
    dossier.definitions.clone_from(&file.definitions);
    for item in &file.programs {
        let (run, evidence) = ending(&item.body, options.fuel);
        let mut options = options.clone();
        if let Some(evidence) = evidence.filter(|_| options.kinds.contains(&EvidenceKind::Result)) {
            options.kinds.retain(|kind| *kind != EvidenceKind::Result);
            dossier.divergences.push(Divergence { program: item.name, evidence });
        }
        let (program, finding) = certify_program(item, run, &file.definitions, &options);
        dossier.programs.push(program);
        findings.push(finding);
    }
    let mut decider = Decider::new(&file.definitions, options.fuel);
    for Item { name, body, .. } in &file.claims {
        let (evidence, decision) = decider.decide(*name, body);
        if !matches!(decision, Decision::False(_)) {
            dossier.claims.push(Fact::new(*name, body.clone(), evidence));
        }
        decisions.push(decision);
    }
    strengthen(&mut dossier);
    Study { dossier, findings, decisions }
}

/// For each term that was seen to repeat itself, looks for a proof that it also never goes wrong.
pub(crate) fn strengthen(dossier: &mut Dossier) {
    let endless = |term, outcome: &Option<Outcome>| match outcome {
        Some(Outcome::Diverges { .. }) => endings::plainly_endless(term),
        _ => None,
    };
    let programs = dossier.programs.iter().filter_map(|program| {
        let evidence = endless(&program.term, &program.result)?;
        Some(Divergence { program: program.name, evidence })
    });
    dossier.further = programs.collect();
    for fact in &mut dossier.claims {
        if let Some(Evidence::Concrete(Assertion::Diverges { term, evidence })) = &fact.evidence {
            fact.further = endless(term, evidence);
        }
    }
}

/// A witness in the monadic interpreter for a program that has a value. It is checked here, since
/// the search may merge two calls that no one derivation serves.
pub(crate) fn monadic(program: &Program, fuel: u64) -> Result<Monadic, NoWitness> {
    let witness = semantics::monadic::witness(&program.term)?;
    check::monadic(&program.term, &witness, fuel).map_err(|_| NoWitness::Conflict)?;
    let element = match &witness.element {
        Element::Number(n) => Literal::Number(n.clone()),
        Element::Table(_) => Literal::Table(Vec::new()),
    };
    Ok(Monadic { program: program.name, element, witness })
}
