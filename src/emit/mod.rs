//! From certificates to text: theories for the provers, and evidence for people.
//!
//! Plan a [`theory::Theory`], and give it to [`coq::unit`] or [`isabelle::unit`]. System F has its
//! own plan in [`systemf`]. The choices of a request are in [`project`]. The rest is plumbing.

mod arithmetic;
pub(crate) mod backend;
pub mod capacity;
mod constructors;
mod conventions;
pub mod coq;
pub mod dot;
pub mod evidence;
pub(crate) mod guide;
pub mod isabelle;
pub mod latex;
mod layout;
pub mod library;
pub mod names;
mod notation;
pub mod obligation;
pub mod package;
pub mod project;
mod provers;
pub mod show;
mod sizes;
pub mod systemf;
pub mod templates;
pub mod theory;
