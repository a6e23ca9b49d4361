//! How much evidence each prover can check in minutes and a few gigabytes.
//!
//! Evidence past these sizes is refused before it is written. `docs/limits.md` lists them.

use super::project::{Prover, Trust};
use crate::certificate::{
    Assertion, Element, EvidenceKind, Lemma, Outcome, Program, Script, Witness, systemf,
};
use crate::syntax::{Kind, Number, Term};

/// The greatest size of each measure.
struct Capacity {
    /// Evaluation steps behind a result.
    steps: u64,
    /// Rewrites that a script runs.
    rewrites: u64,
    /// Steps that a script writes down.
    script: u64,
    /// Rows and hints of a witness.
    witness: u64,
    /// Nodes of a term that evidence ends in.
    term: u64,
    /// Bits of a number that a run ends in.
    value_bits: u64,
    /// Rows of a witness whose tables get constants.
    named_rows: u64,
    /// Bits of a number in one of those rows.
    named_bits: u64,
}

const COQ: Capacity = Capacity {
    steps: 100_000_000,
    rewrites: 100_000_000,
    script: 400_000,
    witness: 400_000,
    term: 250_000,
    value_bits: u64::MAX,
    named_rows: u64::MAX,
    named_bits: u64::MAX,
};
/// Isabelle takes quadratic time to read a numeral, and milliseconds to define any constant.
const ISABELLE_KERNEL: Capacity = Capacity {
    steps: 2_000_000,
    rewrites: 100_000_000,
    script: 400_000,
    witness: 400_000,
    term: 100_000,
    value_bits: 16_384,
    named_rows: 15_000,
    named_bits: 2_500,
};
const ISABELLE_EVAL: Capacity = Capacity { steps: 100_000_000, ..ISABELLE_KERNEL };

/// A measure of some evidence that is over a prover's capacity.
#[derive(Clone, Debug, thiserror::Error)]
#[error("it has {size} {unit}, and the limit is {limit}")]
pub struct Excess {
    size: u64,
    unit: &'static str,
    limit: u64,
}

fn within(size: u64, unit: &'static str, limit: u64) -> Result<(), Excess> {
    if size > limit { Err(Excess { size, unit, limit }) } else { Ok(()) }
}

impl Capacity {
    fn of(prover: Prover, trust: Trust) -> &'static Capacity {
        match (prover, trust) {
            (Prover::Coq, _) => &COQ,
            (Prover::Isabelle, Trust::Kernel) => &ISABELLE_KERNEL,
            (Prover::Isabelle, Trust::Eval) => &ISABELLE_EVAL,
        }
    }

    fn value(&self, value: &Number) -> Result<(), Excess> {
        within(value.bits(), "bits in its value", self.value_bits)
    }

    fn outcome(&self, outcome: &Outcome) -> Result<(), Excess> {
        if let Outcome::Number { value, .. } = outcome {
            self.value(value)?;
        }
        match outcome {
            Outcome::Number { steps, .. } | Outcome::Function { steps } => {
                within(*steps, "steps", self.steps)
            }
            _ => outcome.scripts().into_iter().try_for_each(|script| self.script(script)),
        }
    }

    fn script(&self, script: &Script) -> Result<(), Excess> {
        within(script.rewrites(), "steps", self.rewrites)?;
        within(script.size() as u64, "steps that cannot be shared", self.script)
    }

    fn rewriting(&self, script: &Script, last: &Term) -> Result<(), Excess> {
        self.script(script)?;
        if let Kind::Nat(value) = last.view() {
            self.value(value)?;
        }
        within(last.size().into(), "nodes in its last term", self.term)
    }

    /// A program's witness, whose tables are named if a definition has one with entries.
    fn named_witness(&self, witness: &Witness) -> Result<(), Excess> {
        self.witness(witness)?;
        let called = |lemma: &Lemma| matches!(lemma.element, Element::Table(1..));
        if !witness.definitions.iter().any(called) {
            return Ok(());
        }
        let rows = &witness.tables.rows;
        within(rows.len() as u64, "rows to name", self.named_rows)?;
        let mut elements = rows.iter().flat_map(|row| [&row.input, &row.output]);
        elements.try_for_each(|element| match element {
            Element::Number(n) => within(n.bits(), "bits in an entry", self.named_bits),
            Element::Table(_) => Ok(()),
        })
    }

    fn witness(&self, witness: &Witness) -> Result<(), Excess> {
        if let Element::Number(value) = &witness.element {
            self.value(value)?;
        }
        let hints =
            witness.hints.len() + witness.definitions.iter().map(|l| l.hints.len()).sum::<usize>();
        within((witness.tables.rows.len() + hints) as u64, "rows and hints", self.witness)
    }
}

/// Whether a prover can take one kind of a program's evidence.
pub fn program(
    program: &Program,
    kind: EvidenceKind,
    prover: Prover,
    trust: Trust,
) -> Result<(), Excess> {
    let capacity = Capacity::of(prover, trust);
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
    let capacity = Capacity::of(prover, trust);
    match assertion {
        Assertion::Evaluates { evidence: Some(outcome), .. } => capacity.outcome(outcome),
        Assertion::Member { evidence: Some(witness), .. }
        | Assertion::Typed { evidence: Some(witness), .. } => capacity.witness(witness),
        Assertion::Distinct { evidence: Some(sides), .. } => {
            capacity.outcome(&sides.left).and(capacity.outcome(&sides.right))
        }
        _ => assertion.scripts().into_iter().try_for_each(|script| capacity.script(script)),
    }
}

/// Whether a prover can take one kind of a System F program's evidence. Both provers unfold the
/// program's definitions, and neither has a way to check it that depends on `--trust`.
pub fn systemf(program: &systemf::Program, kind: EvidenceKind) -> Result<(), Excess> {
    const MOST: u64 = 100_000;
    within(program.term.size().into(), "nodes in its program, with definitions expanded", MOST)?;
    match (kind, &program.typing, &program.witness) {
        (EvidenceKind::Typing, Some(typing), _) => {
            within((typing.types.len() + typing.steps.len()) as u64, "rows", MOST)
        }
        (EvidenceKind::Witness, _, Some(witness)) => {
            let size = witness.tables.rows.len() + witness.hints.len();
            within(size as u64, "rows and hints", MOST)
        }
        _ => Ok(()),
    }
}
