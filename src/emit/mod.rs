//! From certificates to text: theories for the provers, and evidence for people.

mod backend;
pub mod capacity;
mod conventions;
pub mod coq;
pub mod dot;
pub mod evidence;
pub mod isabelle;
pub mod latex;
pub mod library;
pub mod names;
pub mod obligation;
pub mod package;
pub mod project;
mod provers;
pub mod show;
mod sizes;
pub mod systemf;
pub mod templates;
pub mod theory;
