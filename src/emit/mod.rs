//! From certificates to text: theories for the provers, and evidence for people.

pub mod coq;
pub mod library;
pub mod names;
pub mod obligation;
pub mod package;
pub mod project;
pub mod templates;
pub mod theory;
