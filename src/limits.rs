//! The bounds that keep each program or claim within about a gigabyte. `docs/limits.md` explains them.

/// The largest source file, in bytes.
pub const SOURCE_BYTES: usize = 4 << 20;
/// The largest certificate file, in bytes.
pub const CERTIFICATE_BYTES: usize = 64 << 20;
/// The most JSON values in a certificate file, counted by its commas.
pub const CERTIFICATE_VALUES: usize = 10_000_000;
/// The most definitions, programs and claims in a file.
pub const ITEMS: usize = 20_000;
/// The most variables that one claim quantifies.
pub(crate) const QUANTIFIED: usize = 100;
/// The longest name, in bytes.
pub const NAME_BYTES: usize = 128;
/// The greatest depth of a term.
pub const DEPTH: u32 = 50_000;
/// The greatest depth of a table or type that an author writes.
pub const LITERAL_DEPTH: u32 = 1_000;
/// The most nodes in a term, with its abbreviations expanded.
pub const TERM_SIZE: u32 = 1_000_000;
/// The most nodes in one type of System F.
pub const TYPE_SIZE: u32 = 100_000;
/// The most nodes of types that checking one System F file may copy or compare.
pub const TYPE_WORK: u64 = 3_000_000;
/// The most bits in a number.
pub const NUMBER_BITS: u64 = 1 << 20;
/// The evaluation steps allowed when the user names no bound.
pub const DEFAULT_FUEL: u64 = 10_000_000;
/// The bytes that one run may spend on its stack, environments and large numbers.
pub const RUN_BYTES: usize = 256 << 20;
/// The most nodes, frames or bindings that the built-in checker may hold at once.
pub const CHECKER_CELLS: usize = 5_000_000;
/// The most steps that a script may write down, after sharing.
pub const SCRIPT_SIZE: usize = 1_000_000;
/// The most rows, and the most hints, in a witness.
pub const WITNESS_SIZE: usize = 1_000_000;
/// The most nodes that the optimizer may build or visit for one program.
pub const OPTIMIZER_WORK: u64 = 2_000_000;
/// The inlining depth when the user names none, if its output fits [`OPTIMIZED_SIZE`].
pub const DEFAULT_DEPTH: u32 = 3;
/// The most nodes in the optimizer's output at a depth that the user did not name.
pub const OPTIMIZED_SIZE: u32 = 50_000;
/// The greatest inlining depth.
pub const OPTIMIZER_DEPTH: u32 = 10_000;
/// The most words in a symbolic proof.
pub const PROOF_WORDS: usize = 3_000_000;
/// The most nodes and monomials that the built-in checker may build or visit for one such proof.
pub(crate) const PROOF_WORK: u64 = 100_000_000;
/// The most nodes that one attempt to exclude an element from a meaning may visit.
pub(crate) const EXCLUSION_WORK: u64 = 500_000;
/// The most subterms that a run may evaluate, and the most entries that may be copied, for a witness
/// in the monadic interpreter.
pub(crate) const MONADIC_NODES: usize = 1_000_000;
pub(crate) const MONADIC_WORK: u64 = 50_000_000;
/// How deeply the rules of a symbolic proof may nest.
pub const PROOF_DEPTH: u32 = 1_000;

/// Runs `body`, on a new stack segment if the current one is nearly full.
///
/// Every function that recurses over a term wraps its body in this.
#[inline]
pub fn deep<R>(body: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(128 << 10, 4 << 20, body)
}
