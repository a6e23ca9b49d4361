//! From certificates to text: theories for the provers, and evidence for people.

pub mod capacity;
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
pub mod show;
pub mod systemf;
pub mod templates;
pub mod theory;
