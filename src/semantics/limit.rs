//! Why a producer gave up.

use crate::limits::{DEPTH, OPTIMIZER_WORK, RUN_BYTES, SCRIPT_SIZE, TERM_SIZE, WITNESS_SIZE};
use crate::syntax::NumberTooLarge;

/// The bound that stopped a run, or the making of its evidence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message documents it")]
pub enum Limit {
    #[error("it ran out of fuel after {0} steps; raise --fuel")]
    Fuel(u64),
    #[error("it needs more than the limit of {} MiB of working memory", RUN_BYTES >> 20)]
    Memory,
    #[error(transparent)]
    Number(#[from] NumberTooLarge),
    #[error("a term grew past the limit of {TERM_SIZE} nodes or {DEPTH} levels")]
    Term,
    #[error("its steps do not fit the limit of {SCRIPT_SIZE}, even when shared")]
    Script,
    #[error("its tables do not fit the limit of {WITNESS_SIZE} rows or hints")]
    Witness,
    #[error("the optimizer passed its limit of {OPTIMIZER_WORK} nodes")]
    Optimizer,
}
