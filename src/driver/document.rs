//! All that the driver knows of a language.

use std::rc::Rc;

use super::Request;
use super::inputs::Input;
use super::readable::Readable;
use super::steps::{precheck, require_content};
use super::work::Work;
use crate::check::Objection;
use crate::emit::backend::Part;
use crate::emit::project::Prover;
use crate::syntax::Diagnostic;

/// The evidence about one input.
pub(super) trait Document {
    /// Makes it from a source file, and fills in the report.
    fn produce(work: &mut Work, request: &Request) -> Result<Self, Diagnostic>
    where
        Self: Sized;
    /// Reads it from a certificate file. Outcomes in the report come from running the programs,
    /// never from what the file says of them.
    fn read(work: &mut Work, request: &Request) -> Result<Self, Diagnostic>
    where
        Self: Sized;

    fn has_definitions(&self) -> bool;
    /// A warning for each thing that was asked for by name, and that the language does not have.
    fn unavailable(&self, _request: &Request) -> Vec<Diagnostic> {
        Vec::new()
    }
    /// What the built-in checker does not accept.
    fn check(&self, fuel: u64) -> Vec<Objection>;
    /// The text of the certificate file, unless that would be too large to read back.
    fn stored(&self) -> Result<String, Diagnostic>;
    /// The theory for one prover. What is too large for it is left out, with a message.
    fn part(&self, work: &mut Work, prover: Prover, request: &Request) -> Part;
    /// The evidence that is for people.
    fn readable(&self, input: &Input, request: &Request) -> Readable;
}

/// The evidence for a source file, or that of a `stored` certificate, unless it is rejected.
pub(super) fn load<D: Document + 'static>(
    work: &mut Work,
    stored: bool,
    request: &Request,
) -> Result<Option<Rc<dyn Document>>, Diagnostic> {
    let document = if stored { D::read(work, request)? } else { D::produce(work, request)? };
    require_content(work, document.has_definitions())?;
    work.warn(document.unavailable(request));
    let sound = precheck(work, request, |fuel| document.check(fuel));
    Ok(sound.then_some(Rc::new(document)))
}
