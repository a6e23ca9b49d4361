//! Proofs written out rule by rule. Most come twice: right, and with one condition broken.

mod arithmetic;
mod evaluation;
mod induction;
mod loops;
mod memory;
mod notation;
