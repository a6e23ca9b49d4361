//! Turns lambda programs into theorems that Isabelle and Coq check.
//!
//! The modules are the stages of the tool, and each uses only those before it: [`syntax`],
//! [`certificate`], [`semantics`], [`check`], [`emit`], [`output`], [`prover`], [`report`] and
//! [`driver`].
//!
//! [`driver::run`] does all that the command does. The stages can also be called one by one:
//!
//! ```
//! use certify::{check::check, semantics, syntax};
//!
//! let module = syntax::parse("rec fact n = if n = 0 then 1 else n * fact (n - 1); fact 5")?;
//! let options = semantics::Options::default();
//! let analysis = semantics::analyse(&module, &options);
//!
//! assert_eq!(analysis.findings[0].run.ending, semantics::Ending::Number(120.into()));
//! assert!(check(&analysis.certificate, options.fuel).is_empty());
//! # Ok::<(), syntax::Diagnostic>(())
//! ```

#![warn(missing_docs)]

pub mod certificate;
pub mod check;
pub mod driver;
pub mod emit;
pub mod limits;
pub mod output;
pub mod prover;
pub mod report;
pub mod semantics;
#[allow(unused, reason = "the search is on its way")]
mod symbolic;
pub mod syntax;
