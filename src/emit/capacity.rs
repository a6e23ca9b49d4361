//! How much evidence each prover can check in minutes and a few gigabytes.
//!
//! Evidence past these sizes is refused before it is written. `docs/limits.md` lists them.

use super::project::{Prover, Trust};
pub use super::sizes::Excess;
use super::sizes::within;
use super::theory::{Datum, Goal};
use crate::certificate::{Assertion, Claim, Evidence, EvidenceKind, Program, Witness, systemf};
use crate::syntax::Name;
use crate::syntax::systemf::Term;

/// Whether a prover can take one kind of a program's evidence.
pub fn program(
    program: &Program,
    kind: EvidenceKind,
    prover: Prover,
    trust: Trust,
) -> Result<(), Excess> {
    let capacity = prover.backend().capacity(trust);
    match kind {
        EvidenceKind::Result => program.result.iter().try_for_each(|r| capacity.outcome(r)),
        EvidenceKind::Reduction => {
            program.reduction.iter().try_for_each(|r| capacity.rewriting(&r.script, &r.term))
        }
        EvidenceKind::Witness => program.witness.iter().try_for_each(|w| capacity.named_witness(w)),
        EvidenceKind::Opt => {
            program.opt.iter().try_for_each(|o| capacity.rewriting(&o.script, &o.term))
        }
        EvidenceKind::Typing => program.typing.iter().try_for_each(|w| capacity.witness(w)),
    }
}

/// Whether a prover can take a claim's evidence.
pub fn claim(assertion: &Assertion, prover: Prover, trust: Trust) -> Result<(), Excess> {
    let claim = Claim { name: Name::new("claim"), assertion: assertion.clone() };
    goal(&Goal::from(&claim), prover, trust)
}

/// The same for a claim of any kind.
pub(crate) fn goal(goal: &Goal, prover: Prover, trust: Trust) -> Result<(), Excess> {
    let capacity = prover.backend().capacity(trust);
    goal.proofs()
        .flat_map(|proof| &proof.evidence)
        .try_for_each(|(_, datum)| capacity.datum(*datum))
}

/// Whether a prover can take the proof that a program has no value.
pub(crate) fn divergence(evidence: &Evidence, prover: Prover, trust: Trust) -> Result<(), Excess> {
    let capacity = prover.backend().capacity(trust);
    evidence.proof().into_iter().try_for_each(|proof| capacity.datum(Datum::Symbolic(proof)))
}

/// Whether a prover can take a witness for the monadic interpreter.
pub(crate) fn monadic(witness: &Witness, prover: Prover, trust: Trust) -> Result<(), Excess> {
    prover.backend().capacity(trust).datum(Datum::Monadic(witness))
}

/// The most of each measure of System F's evidence.
const MOST: u64 = 100_000;

/// Whether a prover can take the evidence for a statement about a term of System F.
pub(crate) fn assertion(term: &Term, assertion: &systemf::Assertion) -> Result<(), Excess> {
    use systemf::Assertion::*;
    within(term.size().into(), "nodes in its term, with definitions expanded", MOST)?;
    let cases = |functions: &[Vec<_>]| functions.iter().map(|it| 1 + it.len()).sum::<usize>();
    let size = match assertion {
        Typed { evidence, .. } => evidence.as_ref().map(|it| it.types.len() + it.steps.len()),
        Member { evidence, .. } => evidence.as_ref().map(|it| {
            it.witness.tables.rows.len()
                + it.witness.hints.len()
                + it.functions.as_deref().map_or(0, cases)
        }),
        Empty { evidence } => evidence.as_ref().map(|it| it.hints.len() + cases(&it.functions)),
    };
    within(size.unwrap_or(0) as u64, "rows and hints", MOST)
}

/// Whether a prover can take one kind of a System F program's evidence. Both provers unfold the
/// program's definitions, and neither has a way to check it that depends on `--trust`.
pub fn systemf(program: &systemf::Program, kind: EvidenceKind) -> Result<(), Excess> {
    within(program.term.size().into(), "nodes in its program, with definitions expanded", MOST)?;
    match kind {
        EvidenceKind::Typing => (program.typing.iter())
            .try_for_each(|it| within((it.types.len() + it.steps.len()) as u64, "rows", MOST)),
        EvidenceKind::Witness => program.witness.iter().try_for_each(|it| {
            within((it.tables.rows.len() + it.hints.len()) as u64, "rows and hints", MOST)
        }),
        EvidenceKind::Result | EvidenceKind::Reduction | EvidenceKind::Opt => Ok(()),
    }
}
