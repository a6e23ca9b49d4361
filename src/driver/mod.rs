//! The whole path, from input files to a report.

mod changes;
mod document;
mod inputs;
mod lambda;
mod outputs;
mod provers;
mod readable;
mod request;
mod steps;
mod systemf;
mod watch;
mod work;

use std::rc::Rc;

use indicatif::{ProgressBar, ProgressIterator, ProgressStyle};

pub use request::{Request, Shard};
pub use watch::{Watch, WatchError};

use self::document::{Document, load};
use self::inputs::{Format, Input};
use self::provers::Written;
use self::work::Work;
use crate::certificate::{self, Header, Language};
use crate::report::{Message, Report, Status};
use crate::syntax::Diagnostic;
use crate::{output, prover};

/// A signal stopped the run, and every prover with it.
#[derive(Debug, thiserror::Error)]
#[error("interrupted")]
pub struct Interrupted;

/// Does all that `request` asks. A fault in one file does not stop the others.
///
/// `notify` hears each message as soon as its stage is over, with the path of the file that it is
/// about. The report holds them all as well.
pub fn run(
    request: &Request,
    notify: &mut dyn FnMut(Option<&str>, &Message),
) -> Result<Report, Interrupted> {
    let mut run = Run::new(request, notify);
    let mut checkers = provers::checkers(request, false);
    let ended = run.write(&mut |input| open(input, request)).and_then(|(written, failure)| {
        run.check(&written, &mut checkers, &mut || false)?;
        failure.map_or(Ok(()), Err)
    });
    run.finish(ended)
}

/// An input with its evidence, unless it was bad or the built-in checker rejected that.
type Opened = (Work, Option<Rc<dyn Document>>);

struct Run<'a> {
    request: &'a Request,
    files: Vec<Opened>,
    report: Report,
    notify: &'a mut dyn FnMut(Option<&str>, &Message),
}

impl<'a> Run<'a> {
    fn new(request: &'a Request, notify: &'a mut dyn FnMut(Option<&str>, &Message)) -> Self {
        let report = Report { diff: request.diff.then(String::new), ..Report::default() };
        Run { request, files: Vec::new(), report, notify }
    }

    /// Writes everything before any prover starts, since a prover may be interrupted. Gives the
    /// projects up to the first that could not be written, and the error of that one.
    fn write(
        &mut self,
        open: &mut dyn FnMut(Input) -> Opened,
    ) -> Result<(Vec<Written>, Option<prover::Error>), prover::Error> {
        let request = self.request;
        let (inputs, problems) = inputs::find(request);
        for problem in problems {
            self.say(Status::BadInput, problem);
        }
        let bar = progress(inputs.len(), request.prover.progress);
        self.files = inputs.into_iter().progress_with(bar).map(open).collect();
        self.flush();
        self.write_evidence()?;
        let projects: Vec<_> = request.provers.iter().map(|p| self.write_project(*p)).collect();
        let mut written = Vec::new();
        for project in projects {
            match project {
                Ok(project) => written.push(project),
                Err(error) => return Ok((written, Some(error))),
            }
        }
        Ok((written, None))
    }

    fn finish(mut self, ended: Result<(), prover::Error>) -> Result<Report, Interrupted> {
        match ended {
            Ok(()) => {}
            Err(prover::Error::Interrupted) => return Err(Interrupted),
            Err(error) => self.say(Status::BadInput, Diagnostic::error(error.to_string())),
        }
        if self.report.diff.as_ref().is_some_and(|diff| !diff.is_empty()) {
            let stale = format!("{} is not up to date", self.request.out.display());
            let stale = Diagnostic::error(stale).help("run the same command without --diff");
            self.say(Status::Failure, stale);
        }
        self.files.iter_mut().for_each(|(work, _)| work.conclude());
        self.flush();
        self.report.files = self.files.into_iter().map(|(work, _)| work.report).collect();
        Ok(self.report)
    }

    /// Writes a folder, or with `--diff` records how it differs.
    fn deliver(&mut self, folder: &output::Folder) -> Result<(), output::Error> {
        self.flush();
        match &mut self.report.diff {
            Some(diff) => diff.push_str(&folder.diff()?),
            None => {
                for warning in folder.write()? {
                    self.say(Status::Success, Diagnostic::warning(warning));
                }
            }
        }
        Ok(())
    }

    fn say(&mut self, status: Status, diagnostic: Diagnostic) {
        let message = Message::general(status, &diagnostic);
        (self.notify)(None, &message);
        self.report.messages.push(message);
    }

    fn flush(&mut self) {
        for (work, _) in &mut self.files {
            for message in &work.report.messages[work.notified..] {
                (self.notify)(Some(&work.report.path), message);
            }
            work.notified = work.report.messages.len();
        }
    }
}

/// Reads an input in its language, makes its evidence and checks that.
fn open(input: Input, request: &Request) -> Opened {
    let mut work = Work::new(input);
    let loaded = work.input.read().and_then(|(source, format)| {
        work.source = source;
        let language = match format {
            Format::Lambda => Language::Lambda,
            Format::SystemF => Language::SystemF,
            Format::Certificate => Header::read(&work.source.text)?.language,
        };
        let load = match language {
            Language::Lambda => load::<certificate::Dossier>,
            Language::SystemF => load::<certificate::systemf::Dossier>,
        };
        load(&mut work, format == Format::Certificate, request)
    });
    let document = loaded.map_err(|error| work.say(Status::BadInput, error));
    (work, document.ok().flatten())
}

fn progress(files: usize, wanted: bool) -> ProgressBar {
    if !wanted || files < 2 {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("  Running [{bar:24}] {pos}/{len} {elapsed}");
    ProgressBar::new(files as u64).with_style(style.expect("the template is well formed"))
}
