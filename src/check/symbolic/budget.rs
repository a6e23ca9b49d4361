//! Bounds on work and memory, and arithmetic that pays before it computes.

use num_bigint::BigUint;

use super::Fault;
use crate::certificate::symbolic::Polynomial;
use crate::limits::{CHECKER_CELLS, NUMBER_BITS, PROOF_WORK};
use crate::syntax::Operator;

/// What checking one proof has used.
#[derive(Default)]
pub(super) struct Budget {
    work: u64,
    cells: u64,
}

/// Fails if so many cells may not be held at once.
pub(super) fn room_for(cells: u64) -> Result<(), Fault> {
    if cells > CHECKER_CELLS as u64 { Err(Fault::TooLarge("memory")) } else { Ok(()) }
}

impl Budget {
    pub fn spend(&mut self, work: u64) -> Result<(), Fault> {
        self.work = self.work.saturating_add(work);
        if self.work > PROOF_WORK { Err(Fault::TooLarge("work")) } else { Ok(()) }
    }

    /// Pays for memory.
    pub fn keep(&mut self, cells: u64) -> Result<(), Fault> {
        self.cells += cells;
        room_for(self.cells)
    }

    pub fn release(&mut self, cells: u64) {
        self.cells -= cells;
    }

    pub fn sum(&mut self, parts: &[&Polynomial]) -> Result<Polynomial, Fault> {
        let weight = parts.iter().map(|p| p.weight()).sum();
        self.spend(weight)?;
        room_for(weight)?;
        within_limit(parts.iter().flat_map(|p| p.terms()).cloned().collect())
    }

    pub fn product(&mut self, p: &Polynomial, q: &Polynomial) -> Result<Polynomial, Fault> {
        let (m, n) = (p.weight(), q.weight());
        let (rows, columns) = (p.terms().len() as u64, q.terms().len() as u64);
        let weight = m.saturating_mul(columns).saturating_add(n.saturating_mul(rows));
        self.spend(weight.max(m.saturating_mul(n) / 256).max(m + n))?;
        room_for(weight)?;
        within_limit(p * q)
    }

    /// An operator's value at two constants.
    pub fn apply(&mut self, op: Operator, m: BigUint, n: BigUint) -> Result<Polynomial, Fault> {
        let (a, b) = (1 + m.bits() / 64, 1 + n.bits() / 64);
        self.spend(a + b + a * b / 256)?;
        let value = op.apply(&m.into(), &n.into()).map_err(|_| LARGE_NUMBER)?;
        Ok(Polynomial::constant(value.big().into_owned()))
    }
}

const LARGE_NUMBER: Fault = Fault::TooLarge("the size of numbers");

fn within_limit(p: Polynomial) -> Result<Polynomial, Fault> {
    if p.terms().iter().any(|(n, _)| n.bits() > NUMBER_BITS) { Err(LARGE_NUMBER) } else { Ok(p) }
}
