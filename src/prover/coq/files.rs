//! Compiling the files of one job.

use super::audit::Question;
use super::compiler::{Compiler, Failure};
use super::evidence;
use crate::emit::coq::EVIDENCE;
use crate::emit::project::File;
use crate::prover::cache::place;
use crate::prover::job::Job;
use crate::prover::process::Ended;
use crate::prover::{Error, Verdict};

/// Gives the job's verdict, unless its files are compiled and have yet to be audited. With
/// `audit`, a generated file is audited at its own end. An author's text never shares a file with
/// its audit, whose meaning it could change.
pub(super) fn compile(
    compiler: &Compiler,
    job: &Job,
    audit: bool,
) -> Result<Option<Verdict>, Error> {
    let mut loaded = job.files.iter().filter(|file| file.name().ends_with(EVIDENCE));
    if let Err(message) = loaded.try_for_each(|file| evidence::check(file)) {
        return Ok(Some(Verdict::Rejected { theorem: None, message }));
    }
    let mut meter = Meter { compiler, job, counted: 0 };
    let sources: Vec<&File> = job.sources().collect();
    let verdict = match sources[..] {
        [file] if audit && !job.authored => meter.with_audit(file)?,
        _ => None,
    };
    let verdict = if verdict.is_some() { verdict } else { meter.in_turn(&sources)? };
    meter.count(job.theorems.len());
    Ok(verdict)
}

/// Compiles for a job, and counts its theorems on the progress bar as Coq passes them.
struct Meter<'a> {
    compiler: &'a Compiler<'a>,
    job: &'a Job<'a>,
    counted: usize,
}

impl Meter<'_> {
    /// Gives no verdict if it is the audit that fails. A separate one then finds the theorem.
    fn with_audit(&mut self, file: &File) -> Result<Option<Verdict>, Error> {
        let (folder, question) = (self.compiler.folder, Question::within(self.compiler, self.job));
        place(folder, &File::new(file.name(), [&file.text, "\n", &question.text].concat()))?;
        let is_own = |line: usize| line <= file.text.lines().count();
        let verdict = match self.compile(file, true)? {
            Ok(ended) => {
                question.is_met(&ended.output).then_some(Verdict::Accepted { cached: false })
            }
            Err(Failure::Error { line, .. }) if !line.is_some_and(is_own) => None,
            Err(failure) => Some(self.verdict(file, failure)),
        };
        if verdict.is_none() {
            place(folder, file)?;
        }
        Ok(verdict)
    }

    fn in_turn(&mut self, sources: &[&File]) -> Result<Option<Verdict>, Error> {
        for (count, file) in (1..).zip(sources) {
            if let Err(failure) = self.compile(file, count == sources.len())? {
                return Ok(Some(self.verdict(file, failure)));
            }
        }
        Ok(None)
    }

    fn compile(
        &mut self,
        file: &File,
        has_theorems: bool,
    ) -> Result<Result<Ended, Failure>, Error> {
        let (compiler, theorems) = (self.compiler, self.job.theorems);
        if !has_theorems || !compiler.run.progress.is_shown() {
            return compiler.compile(file.name());
        }
        let breaks: Vec<usize> = file.text.match_indices('\n').map(|(place, _)| place).collect();
        let mut reached = |bytes: usize| {
            let lines = breaks.partition_point(|place| *place <= bytes);
            self.count(theorems.iter().filter(|theorem| *theorem.lines.end() <= lines).count());
        };
        compiler.follow(file.name(), Some(&mut reached))
    }

    fn count(&mut self, theorems: usize) {
        self.compiler.run.progress.advance(theorems.saturating_sub(self.counted));
        self.counted = self.counted.max(theorems);
    }

    fn verdict(&self, file: &File, failure: Failure) -> Verdict {
        match failure {
            Failure::Error { line, message } => self.job.rejected_at(file.name(), line, &message),
            Failure::Undecided(ended) => ended.undecided("Coq", false),
        }
    }
}
