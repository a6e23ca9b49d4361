//! Turns lambda programs into theorems that Isabelle and Coq check.

#![warn(missing_docs)]

pub mod certificate;
pub mod check;
pub mod emit;
pub mod limits;
pub mod output;
pub mod prover;
pub mod semantics;
pub mod syntax;
