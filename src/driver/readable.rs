//! The evidence that is for people: `--show`, `--latex` and `--dot`.

use super::document::Document;
use super::inputs::Input;
use super::{Request, Run};
use crate::certificate::Certificate;
use crate::certificate::systemf::Certificate as SystemFCertificate;
use crate::emit::evidence::{self, Cell, Formula, NamedTables, Passage, Reader, Topic};
use crate::emit::project::File;
use crate::emit::theory::{Model, Theory};
use crate::emit::{dot, latex, show, systemf};
use crate::output::{Error, Folder};

/// What the request asks for of one input.
#[derive(Default)]
struct Readable {
    shown: Vec<Passage>,
    latex: Vec<File>,
    dot: Vec<File>,
}

impl Run<'_> {
    pub(super) fn write_readable(&mut self) -> Result<(), Error> {
        let request = self.request;
        if request.show.is_empty() && !request.latex && !request.dot {
            return Ok(());
        }
        let [mut latex, mut dot] = ["latex", "dot"].map(|name| Folder::new(request.out.join(name)));
        for work in &mut self.files {
            let readable = match &work.document {
                Some(Document::Lambda(certificate)) => lambda(certificate, &work.input, request),
                Some(Document::SystemF(certificate)) => system_f(certificate, &work.input, request),
                None => continue,
            };
            if !request.show.is_empty() {
                work.report.shown = show::render(&work.report.path, &request.show, &readable.shown);
            }
            latex.add(work.input.path.as_deref(), readable.latex);
            dot.add(work.input.path.as_deref(), readable.dot);
        }
        for (wanted, folder) in [(request.latex, latex), (request.dot, dot)] {
            if wanted {
                self.deliver(&folder)?;
            }
        }
        Ok(())
    }
}

fn lambda(certificate: &Certificate, input: &Input, request: &Request) -> Readable {
    let theory = Theory::new(&input.theory, &input.origin, certificate, &request.theories);
    let reader = Reader::new(&theory, request.show_limit);
    let passages = |topic, models: &[Model]| reader.passages(topic, models);
    readable(input, request, passages, || reader.formulas(), || reader.witnesses())
}

fn system_f(certificate: &SystemFCertificate, input: &Input, request: &Request) -> Readable {
    let theory = systemf::Theory::new(&input.theory, &input.origin, certificate, &request.theories);
    let reader = evidence::systemf::Reader::new(&theory, request.show_limit);
    let passages = |topic, _: &[Model]| reader.passages(topic);
    readable(input, request, passages, || reader.formulas(), || reader.witnesses())
}

fn readable<'a, E: Cell + 'a>(
    input: &Input,
    request: &Request,
    passages: impl Fn(Topic, &[Model]) -> Vec<Passage>,
    formulas: impl FnOnce() -> Vec<Formula>,
    witnesses: impl FnOnce() -> Vec<(&'a str, NamedTables<'a, E>)>,
) -> Readable {
    let passages = |topics: &[Topic], models| -> Vec<Passage> {
        topics.iter().flat_map(|topic| passages(*topic, models)).collect()
    };
    let mut readable = Readable {
        shown: passages(&request.show, &request.theories.models),
        ..Readable::default()
    };
    if request.latex {
        let all = passages(&Topic::ALL, &[]);
        readable.latex = latex::files(&input.theory, &input.origin, &formulas(), &all);
    }
    if request.dot {
        readable.dot = dot::files(&input.theory, &witnesses(), request.show_limit);
    }
    readable
}
