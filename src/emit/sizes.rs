//! Measuring evidence against a prover's capacity.

use super::theory::Datum;
use crate::certificate::{Element, Lemma, Outcome, Script, Witness};
use crate::syntax::{Kind, Number, Term};

/// A number of up to this many bits costs no more than its row.
const SMALL_BITS: u64 = 64;

/// The greatest size of each measure.
pub(crate) struct Capacity {
    /// Evaluation steps behind a result.
    pub steps: u64,
    /// Rewrites that a script runs.
    pub rewrites: u64,
    /// Steps that a script writes down.
    pub script: u64,
    /// Rows and hints of a witness.
    pub witness: u64,
    /// Words of a symbolic proof.
    pub words: u64,
    /// Nodes of a term that evidence ends in.
    pub term: u64,
    /// Bits of a number that a run ends in.
    pub value_bits: u64,
    /// Rows of a witness whose tables get constants.
    pub named_rows: u64,
    /// Bits of all the large numbers in the rows of a witness.
    pub row_bits: u64,
}

/// A measure of some evidence that is over a prover's capacity.
#[derive(Clone, Debug, thiserror::Error)]
#[error("it has {size} {unit}, and the limit is {limit}")]
pub struct Excess {
    size: u64,
    unit: &'static str,
    limit: u64,
}

pub(super) fn within(size: u64, unit: &'static str, limit: u64) -> Result<(), Excess> {
    if size > limit { Err(Excess { size, unit, limit }) } else { Ok(()) }
}

impl Capacity {
    /// Whether the prover can take a piece of a claim's evidence.
    pub fn datum(&self, datum: Datum) -> Result<(), Excess> {
        match datum {
            // An author's terms are bounded where they are read.
            Datum::Term(_) => Ok(()),
            Datum::Script(script) => self.script(script),
            Datum::Outcome(outcome) => self.outcome(outcome),
            Datum::Witness(_, witness) => self.witness(witness),
            Datum::Derivation(_, witness) => self.named_witness(witness),
            Datum::Symbolic(proof) => within(proof.words().len() as u64, "words", self.words),
            // Both provers compare the tables pair by pair.
            Datum::Monadic(witness) => {
                within(witness.tables.rows.len() as u64, "tables", 1_000).and(self.witness(witness))
            }
            Datum::Exclusion(bounds) => within(bounds.size(), "parts in its bounds", 300_000),
        }
    }

    fn value(&self, value: &Number) -> Result<(), Excess> {
        within(value.bits(), "bits in its value", self.value_bits)
    }

    pub fn outcome(&self, outcome: &Outcome) -> Result<(), Excess> {
        let steps = |steps: &u64| within(*steps, "steps", self.steps);
        match outcome {
            Outcome::Number { value, steps: count } => self.value(value).and(steps(count)),
            Outcome::Function { steps: count } => steps(count),
            Outcome::Stuck { script, .. } => self.script(script),
            Outcome::Diverges { script, cycle, .. } => self.script(script).and(self.script(cycle)),
        }
    }

    fn script(&self, script: &Script) -> Result<(), Excess> {
        within(script.rewrites(), "steps", self.rewrites)?;
        within(script.size() as u64, "steps that cannot be shared", self.script)
    }

    pub fn rewriting(&self, script: &Script, last: &Term) -> Result<(), Excess> {
        self.script(script)?;
        if let Kind::Nat(value) = last.view() {
            self.value(value)?;
        }
        within(last.size().into(), "nodes in its last term", self.term)
    }

    /// A program's witness, whose tables are named if a definition has one with entries.
    pub fn named_witness(&self, witness: &Witness) -> Result<(), Excess> {
        self.witness(witness)?;
        let called = |lemma: &Lemma| matches!(lemma.element, Element::Table(1..));
        if !witness.definitions.iter().any(called) {
            return Ok(());
        }
        within(witness.tables.rows.len() as u64, "rows to name", self.named_rows)
    }

    pub fn witness(&self, witness: &Witness) -> Result<(), Excess> {
        if let Element::Number(value) = &witness.element {
            self.value(value)?;
        }
        let elements = witness.tables.rows.iter().flat_map(|row| [&row.input, &row.output]);
        let bits = elements.filter_map(|element| match element {
            Element::Number(n) => Some(n.bits()).filter(|bits| *bits > SMALL_BITS),
            Element::Table(_) => None,
        });
        within(bits.sum(), "bits in its rows", self.row_bits)?;
        let hints =
            witness.hints.len() + witness.definitions.iter().map(|l| l.hints.len()).sum::<usize>();
        within((witness.tables.rows.len() + hints) as u64, "rows and hints", self.witness)
    }
}
