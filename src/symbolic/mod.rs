//! The search for proofs about all inputs, and for counterexamples. Nothing here is trusted.

mod arithmetic;
mod extract;
mod impasse;
mod induction;
mod machine;
mod refute;
mod search;
mod strategy;
mod terms;
mod theory;

pub use impasse::Impasse;
pub use refute::{Counterexample, Effort, refute};
pub use strategy::{prove, prove_quickly};
