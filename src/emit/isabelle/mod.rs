//! One input as an Isabelle theory, with its evidence in a file beside it.

mod evidence;
mod inner;
mod lambda;
mod layout;
pub(super) mod project;
mod sharing;
mod tables;
mod typed;
mod unit;

pub use self::layout::{inert, wrap};
pub(super) use self::project::Isabelle;
pub use self::unit::locate;
use super::project::Unit;
use super::theory::Theory;

/// The files of `theory`, and where its theorems stand.
pub fn unit(theory: &Theory) -> Unit {
    lambda::write(&Isabelle, theory)
}

/// Isabelle theories for System F programs.
pub mod systemf {
    use crate::emit::project::Unit;
    use crate::emit::systemf::Theory;

    /// The files of `theory`, and where its theorems stand.
    pub fn unit(theory: &Theory) -> Unit {
        super::typed::write(&super::Isabelle, theory)
    }
}
