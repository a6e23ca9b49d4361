//! The search for proofs about all inputs, and for counterexamples. Nothing here is trusted.

mod arithmetic;
mod terms;
