//! Coq files for untyped programs: `X.v` has the statements, and loads `X.evidence.v`.
//!
//! The evidence is loaded and not imported, because a second call of `coqc` would cost a small
//! program more than checking it does.

mod comments;
mod data;
mod evidence;
mod exclusion;
mod lambda;
mod layout;
mod numbers;
mod packing;
mod prediction;
mod project;
mod quantifier;
mod sharing;
mod symbolic;
mod syntax;
mod tables;
mod typed;

pub use self::evidence::EVIDENCE;
pub(super) use self::project::Coq;
use super::project::Unit;
use super::theory::Theory;

/// The Coq files for `theory`.
pub fn unit(theory: &Theory) -> Unit {
    lambda::write(&Coq, theory).unit
}

/// Coq files for System F programs.
pub mod systemf {
    use crate::emit::project::Unit;
    use crate::emit::systemf::Theory;

    /// The Coq files for `theory`.
    pub fn unit(theory: &Theory) -> Unit {
        super::typed::write(&super::Coq, theory).unit
    }
}
