//! Which rule each piece of evidence about a single run is held to.

use super::afp_opt;
use super::error::{Budget, Flaw};
use super::outcome::{goes_wrong, outcome};
use super::script::{Mode, leads_to, replay};
use super::witness::witness;
use crate::certificate::{Assertion, EvidenceKind, Observation, Optimizer, Program};
use crate::syntax::{Definition, Name, Term};

/// A piece of evidence that was not accepted.
#[derive(Clone, Debug, PartialEq)]
pub struct Rejection {
    /// The program or claim.
    pub name: Name,
    /// For a program, which of its evidence.
    pub kind: Option<EvidenceKind>,
    /// What is wrong.
    pub flaw: Flaw,
}

/// What is not accepted of the programs' evidence.
pub(super) fn programs(all: &[Program], definitions: &[Definition], fuel: u64) -> Vec<Rejection> {
    let mut rejections = Vec::new();
    for program in all {
        for kind in program.kinds() {
            if let Err(flaw) = evidence(program, kind, definitions, &mut Budget::new(fuel)) {
                rejections.push(Rejection { name: program.name, kind: Some(kind), flaw });
            }
        }
    }
    rejections
}

fn evidence(
    program: &Program,
    kind: EvidenceKind,
    definitions: &[Definition],
    budget: &mut Budget,
) -> Result<(), Flaw> {
    let term = &program.term;
    match (kind, program) {
        (EvidenceKind::Result, Program { result: Some(result), .. }) => {
            outcome(term, result, budget)
        }
        (EvidenceKind::Reduction, Program { reduction: Some(steps), .. }) => {
            leads_to(term, &steps.script, Mode::Reduction, &steps.term, budget)
        }
        (EvidenceKind::Witness, Program { witness: Some(tables), .. })
        | (EvidenceKind::Typing, Program { typing: Some(tables), .. }) => {
            witness(term, tables, None, definitions, budget)
        }
        (EvidenceKind::Opt, Program { opt: Some(opt), .. }) => {
            leads_to(term, &opt.script, Mode::Rewrite, &opt.term, budget)?;
            match opt.optimizer {
                Optimizer::Afp => afp_opt::exact(term, opt.depth, &opt.term, budget),
                Optimizer::Paper => Ok(()),
            }
        }
        _ => Ok(()),
    }
}

pub(super) fn assertion(
    assertion: &Assertion,
    definitions: &[Definition],
    budget: &mut Budget,
) -> Result<(), Flaw> {
    let relevant = |holds: bool| {
        if holds { Ok(()) } else { Err(Flaw::OtherStatement) }
    };
    match assertion {
        Assertion::Evaluates { term, value, evidence: Some(result) } => {
            relevant(result.observation() == Observation::Number(value.clone()))?;
            outcome(term, result, budget)
        }
        Assertion::Diverges { term, evidence: Some(result) } => {
            relevant(result.observation() == Observation::Bad)?;
            outcome(term, result, budget)
        }
        Assertion::Stuck { term, evidence: Some(halting) } => goes_wrong(term, halting, budget),
        Assertion::Member { term, element, evidence: Some(tables) } => {
            witness(term, tables, Some(element), definitions, budget)
        }
        Assertion::Typed { term, ty, evidence: Some(tables) } => {
            witness(term, tables, Some(&ty.literal()), definitions, budget)
        }
        Assertion::Equivalent { left, right, evidence: Some(scripts) } => {
            let common = replay(left, &scripts.left, Mode::Rewrite, budget)?;
            leads_to(right, &scripts.right, Mode::Rewrite, &common, budget)
        }
        Assertion::Distinct { left, right, by, evidence: Some(results) } => {
            relevant(results.left.observation() != results.right.observation())?;
            outcome(&Term::app(by.clone(), left.clone()), &results.left, budget)?;
            outcome(&Term::app(by.clone(), right.clone()), &results.right, budget)
        }
        _ => Ok(()),
    }
}
