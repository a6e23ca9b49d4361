//! Turns lambda programs into theorems that Isabelle and Coq check.
//!
//! [`driver::run`] does all that the command does. It takes a [`driver::Request`], whose fields
//! are the command's flags, and returns the [`report::Report`] that `--json` prints:
//!
//! ```
//! let mut request = certify::driver::Request::default();
//! request.paths.push("examples/fact.lam".into());
//! let report = certify::driver::run(&request, &mut |_, message| eprintln!("{}", message.text))?;
//! assert_eq!(report.files[0].programs[0].value.as_deref(), Some("120"));
//! # Ok::<(), certify::driver::Interrupted>(())
//! ```
//!
//! [`driver::Watch`] gives such a report each time that a file is saved.
//!
//! The stages can also be called one by one. These are their entry points, and whatever they do
//! not lead to is plumbing.
//!
//! | To | Call |
//! |---|---|
//! | read a source | [`syntax::parse_file`], [`syntax::systemf::parse`] |
//! | read or write evidence | [`certificate::Dossier`] |
//! | run programs and decide claims | [`decide::study`] |
//! | check evidence without a prover | [`check::check_dossier`] |
//! | write a theory | [`emit::theory::Theory`], [`emit::isabelle::unit`], [`emit::coq::unit`] |
//! | have a prover check it | [`prover::Project`], [`prover::check`] |
//!
//! Evidence about single runs also fits a [`certificate::Certificate`], whose parts are public:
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
pub mod decide;
pub mod driver;
pub mod emit;
pub mod limits;
pub mod output;
pub mod prover;
pub mod report;
pub mod semantics;
mod symbolic;
pub mod syntax;
