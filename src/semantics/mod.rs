//! The producers: running programs, deciding claims, and writing down evidence. None is trusted.

mod blocks;
mod claims;
mod cycle;
mod entries;
mod equivalence;
mod exclusion;
mod failure;
mod heap;
mod limit;
mod machine;
pub(crate) mod monadic;
mod optimize;
mod run;
mod search;
pub mod systemf;
mod tables;
mod trace;
mod witness;

pub use claims::{Decision, decide};
pub(crate) use claims::{halts, rewritten};
pub(crate) use exclusion::exclude;
pub use limit::Limit;
pub use machine::Fault;
pub use optimize::optimize;
pub use run::{Ending, Run, evaluate};

use crate::certificate::{Certificate, Claim, EvidenceKind, Optimizer, Program};
use crate::limits::DEFAULT_FUEL;
use crate::syntax::{Definition, Item, Module, Term};

/// What evidence to make, and how hard to try.
#[derive(Clone, Debug)]
pub struct Options {
    /// The kinds of evidence wanted for programs.
    pub kinds: Vec<EvidenceKind>,
    /// The most steps for one evaluation.
    pub fuel: u64,
    /// Which optimizer to run.
    pub optimizer: Optimizer,
    /// Its inlining depth. Without one, the greatest up to 3 whose output a prover can take.
    pub depth: Option<u32>,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            kinds: EvidenceKind::ALL.into(),
            fuel: DEFAULT_FUEL,
            optimizer: Optimizer::Paper,
            depth: None,
        }
    }
}

/// Everything found out about a file.
#[derive(Clone, Debug, Default)]
pub struct Analysis {
    /// The evidence.
    pub certificate: Certificate,
    /// For each program, how it ran and what evidence is missing.
    pub findings: Vec<Finding>,
    /// For each of the file's claims, what became of it. The certificate leaves out the false ones.
    pub decisions: Vec<Decision>,
}

/// What was found out about a program.
#[derive(Clone, Debug)]
pub struct Finding {
    /// Its run.
    pub run: Run,
    /// The evidence that was wanted, and exists, but is too large.
    pub omitted: Vec<(EvidenceKind, Limit)>,
}

/// Runs a file's programs and decides its claims, by running and rewriting alone.
/// [`study`](crate::decide::study) has every method.
pub fn analyse(module: &Module, options: &Options) -> Analysis {
    let mut analysis = Analysis::default();
    analysis.certificate.definitions.clone_from(&module.definitions);
    for item in &module.programs {
        let run = evaluate(&item.body, options.fuel);
        let (program, finding) = certify_program(item, run, &module.definitions, options);
        analysis.certificate.programs.push(program);
        analysis.findings.push(finding);
    }
    for Item { name, body, .. } in &module.claims {
        let (assertion, decision) = decide(body, &module.definitions, options.fuel);
        if !matches!(decision, Decision::False(_)) {
            analysis.certificate.claims.push(Claim { name: *name, assertion });
        }
        analysis.decisions.push(decision);
    }
    analysis
}

/// The evidence that follows from a program's `run`, and from optimizing it.
pub(crate) fn certify_program(
    item: &Item<Term>,
    run: Run,
    definitions: &[Definition],
    options: &Options,
) -> (Program, Finding) {
    let term = &item.body;
    let mut program = Program::new(item.name, term.clone());
    let mut omitted = Vec::new();
    let tables = std::cell::LazyCell::new(|| witness::witness(term, definitions, run.steps));
    for kind in EvidenceKind::ALL.into_iter().filter(|kind| options.kinds.contains(kind)) {
        let made = match kind {
            EvidenceKind::Opt => optimize(term, options.optimizer, options.depth)
                .map(|evidence| program.opt = Some(evidence)),
            EvidenceKind::Result if run.ending.observation().is_some() => {
                run::outcome(term, &run).map(|evidence| program.result = Some(evidence))
            }
            EvidenceKind::Reduction if run.ending.has_value() => {
                run::reduction(term, &run).map(|evidence| program.reduction = Some(evidence))
            }
            EvidenceKind::Witness if run.ending.has_value() => {
                tables.clone().map(|evidence| program.witness = Some(evidence))
            }
            EvidenceKind::Typing if run.ending.has_value() => {
                tables.clone().map(|evidence| program.typing = Some(evidence))
            }
            _ => Ok(()),
        };
        omitted.extend(made.err().map(|limit| (kind, limit)));
    }
    (program, Finding { run, omitted })
}
