//! From certificates to text: theories for the provers, and evidence for people.

pub mod names;
pub mod project;
pub mod templates;
pub mod theory;
