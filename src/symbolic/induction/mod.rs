//! Laws about recursive functions: guessing them, proving them by induction, and using them.

mod apply;
mod cite;
mod claims;
mod conjecture;
mod discover;
mod establish;
mod explore;
mod fit;
mod guard;
mod identities;
mod measure;
mod observe;
mod reading;
mod replacement;
mod table;

pub use claims::sequents;
