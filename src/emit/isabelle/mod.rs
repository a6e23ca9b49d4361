//! One input as an Isabelle theory, with its evidence in a file beside it.

mod evidence;
mod inner;
mod lambda;
mod layout;
pub(super) mod project;
mod quantifier;
mod sharing;
mod symbolic;
mod tables;
mod typed;

pub use self::layout::{inert, wrap};
pub(super) use self::project::Isabelle;
use super::backend::Backend;
use super::project::{Located, Unit};
use super::theory::Theory;

/// The files of `theory`, and where its theorems stand.
pub fn unit(theory: &Theory) -> Unit {
    lambda::write(&Isabelle, theory).unit
}

/// Each theorem of a generated theory, from its first line to the end of its paragraph.
pub fn locate(text: &str) -> Vec<Located> {
    Isabelle.locate(text)
}

/// Isabelle theories for System F programs.
pub mod systemf {
    use crate::emit::project::Unit;
    use crate::emit::systemf::Theory;

    /// The files of `theory`, and where its theorems stand.
    pub fn unit(theory: &Theory) -> Unit {
        super::typed::write(&super::Isabelle, theory).unit
    }
}
