//! The evidence about one input, in whichever language.

use super::inputs::Format;
use super::work::Work;
use super::{Request, lambda, systemf};
use crate::certificate::{self, Certificate, Header, Language, check_storable};
use crate::emit::project::{Prover, Unit};
use crate::syntax::Diagnostic;

pub(super) enum Document {
    Lambda(Certificate),
    SystemF(certificate::systemf::Certificate),
}

impl Document {
    /// Makes or reads the evidence, fills in the report, and runs the built-in checker.
    /// There is no document if that rejects anything.
    pub fn load(
        work: &mut Work,
        format: Format,
        request: &Request,
    ) -> Result<Option<Document>, Diagnostic> {
        let language = match format {
            Format::Lambda => Language::Lambda,
            Format::SystemF => Language::SystemF,
            Format::Certificate => Header::read(&work.source.text)?.language,
        };
        let stored = format == Format::Certificate;
        Ok(match language {
            Language::Lambda => lambda::load(work, stored, request)?.map(Document::Lambda),
            Language::SystemF => systemf::load(work, stored, request)?.map(Document::SystemF),
        })
    }

    /// The text of the certificate file, unless that would be too large to read back.
    pub fn to_json(&self) -> Result<String, Diagnostic> {
        match self {
            Document::Lambda(evidence) => check_storable(evidence).map(|()| evidence.to_json()),
            Document::SystemF(evidence) => check_storable(evidence).map(|()| evidence.to_json()),
        }
    }

    /// The theory for one prover. What is too large for it is left out, with a message.
    pub fn unit(&self, work: &mut Work, prover: Prover, request: &Request) -> Unit {
        match self {
            Document::Lambda(certificate) => lambda::unit(certificate, work, prover, request),
            Document::SystemF(certificate) => systemf::unit(certificate, work, prover, request),
        }
    }
}
