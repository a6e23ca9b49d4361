//! The evidence that is for people: `--show`, `--latex` and `--dot`.

use super::document::Document;
use super::inputs::Input;
use super::{Request, Run};
use crate::certificate::Certificate;
use crate::emit::evidence::{Passage, Reader, Topic};
use crate::emit::project::File;
use crate::emit::theory::Theory;
use crate::emit::{dot, latex, show};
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
    let Input {
        theory: name,
        origin,
        ..
    } = input;
    let theory = Theory::new(name, origin, certificate, &request.theories);
    let reader = Reader::new(&theory, request.show_limit);
    let passages = |topics: &[Topic], models| -> Vec<Passage> {
        topics
            .iter()
            .flat_map(|topic| reader.passages(*topic, models))
            .collect()
    };
    let mut readable = Readable {
        shown: passages(&request.show, &request.theories.models),
        ..Readable::default()
    };
    if request.latex {
        readable.latex = latex::files(
            name,
            origin,
            &reader.formulas(),
            &passages(&Topic::ALL, &[]),
        );
    }
    if request.dot {
        readable.dot = dot::files(name, &reader.witnesses(), request.show_limit);
    }
    readable
}
