//! Laws about recursive functions: guessing them, proving them by induction, and using them.

mod apply;
mod claims;
mod conjecture;
mod discover;
mod establish;
mod explore;
mod fit;
mod guard;
mod identities;
mod measure;
mod table;

pub use claims::sequents;
