//! The outputs that no prover reads.

use super::Run;
use crate::emit::project::File;
use crate::emit::show;
use crate::output::{Error, Folder};
use crate::report::Status;

impl Run<'_> {
    pub(super) fn write_evidence(&mut self) -> Result<(), Error> {
        if self.request.cert {
            self.write_certificates()?;
        }
        self.write_readable()
    }

    fn write_certificates(&mut self) -> Result<(), Error> {
        let mut folder = Folder::new(&self.request.out);
        for (work, document) in &mut self.files {
            let Some(document) = document else { continue };
            let (input, name) =
                (work.input.path.as_deref(), format!("{}.cert.json", work.input.stem));
            // A certificate never replaces itself: with --only, that would lose evidence.
            let target = self.request.out.join(&name).canonicalize().ok();
            if target.is_none() || target != input.and_then(|path| path.canonicalize().ok()) {
                match document.stored() {
                    Ok(text) => folder.add(input, [File { path: name.into(), text }]),
                    Err(error) => {
                        work.say(Status::Undecided, error.help("ask for fewer kinds with --only"))
                    }
                }
            }
        }
        self.deliver(&folder)
    }

    fn write_readable(&mut self) -> Result<(), Error> {
        let request = self.request;
        if request.show.is_empty() && !request.show_proofs && !request.latex && !request.dot {
            return Ok(());
        }
        let [mut latex, mut dot] = ["latex", "dot"].map(|name| Folder::new(request.out.join(name)));
        for (work, document) in &mut self.files {
            let Some(document) = document else { continue };
            let readable = document.readable(&work.input, request);
            if !request.show.is_empty() {
                work.report.shown = show::render(&work.report.path, &request.show, &readable.shown);
            }
            if request.show_proofs {
                work.report.shown += &show::render_proofs(&work.report.path, &readable.proofs);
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
