//! One call of `coqc`, and the reading of its error.

use std::path::Path;
use std::process::Command;

use super::Coq;
use crate::emit::library;
use crate::prover::Error;
use crate::prover::judge::Run;
use crate::prover::process::{self, Ended, Ending};

/// Errors that say nothing about the truth of a theorem.
const EXHAUSTION: [&str; 4] = ["Stack overflow", "Out of memory", "No space left", "Anomaly"];

/// How a line of `-time` starts. It goes on `12 - 40 [Theorem~…] 0.1 secs`, in bytes of the file.
const TIMED: &str = "Chars ";

/// For OCaml's collector, unless the user has a setting. Coq's own has a nursery of 256 MB, which
/// gains nothing here, and takes a short run longer to touch than to check.
const HEAP: &str = "s=4M,o=140";

/// Compiles the files of one folder.
pub(super) struct Compiler<'a> {
    pub coq: &'a Coq,
    pub run: &'a Run<'a>,
    /// The folder of the compiled library.
    pub library: &'a Path,
    /// The same folder while the library is built, and otherwise that of the session.
    pub folder: &'a Path,
}

pub(super) enum Failure {
    /// Coq refused the file.
    Error { line: Option<usize>, message: String },
    /// Coq gave no answer.
    Undecided(Ended),
}

impl Compiler<'_> {
    /// Compiles `path`. It is a success only if Coq says so and has produced the compiled file.
    pub fn compile(&self, path: &str) -> Result<Result<Ended, Failure>, Error> {
        self.follow(path, None)
    }

    /// The same, telling `reached` how many bytes of the file are done.
    pub fn follow(
        &self,
        path: &str,
        mut reached: Option<&mut dyn FnMut(usize)>,
    ) -> Result<Result<Ended, Failure>, Error> {
        raise_stack_limit();
        let mut command = Command::new(&self.coq.program);
        if self.coq.program.file_stem().is_some_and(|name| name == "rocq") {
            command.arg("compile");
        }
        command.args(["-q", "-noglob", "-w", "none"]);
        command.args(reached.is_some().then_some("-time"));
        if std::env::var_os("OCAMLRUNPARAM").is_none() {
            command.env("OCAMLRUNPARAM", HEAP);
        }
        command.arg("-Q").arg(self.library).arg(library::NAME);
        if self.folder != self.library {
            command.args(["-Q", ".", &self.run.project.session]);
        }
        command.arg(path).current_dir(self.folder);

        let mut ended = process::run(&mut command, self.run.options.timeout, |log| {
            if let Some(reached) = &mut reached {
                log.news().lines().rev().find_map(end_of_command).map(reached);
            }
            if self.folder == self.library { Ok(()) } else { self.run.proceed() }
        })?;
        let said = ended.output.split_inclusive('\n').filter(|line| end_of_command(line).is_none());
        ended.output = said.collect();
        if ended.succeeded() && self.folder.join(path).with_extension("vo").is_file() {
            return Ok(Ok(ended));
        }
        let refused = matches!(ended.how, Ending::Exited(status) if status.code() == Some(1));
        Ok(Err(match last_error(&ended.output, path) {
            Some(error) if refused => error,
            _ => Failure::Undecided(ended),
        }))
    }
}

fn end_of_command(line: &str) -> Option<usize> {
    line.strip_prefix(TIMED)?.split_once(" - ")?.1.split_once(" [")?.0.parse().ok()
}

/// Reads `File "./Fact.v", line 12, characters 0-4:` and the `Error:` that follows it.
/// The line counts only if it is one of `path`, and not of a file that `path` loads.
fn last_error(output: &str, path: &str) -> Option<Failure> {
    let lines: Vec<&str> = output.lines().collect();
    let start = lines.iter().rposition(|line| line.starts_with("Error:"))?;
    let text = lines[start..].join("\n");
    let cause = text["Error:".len()..].trim_start();
    if EXHAUSTION.iter().any(|words| cause.lines().take(2).any(|line| line.contains(words))) {
        return None;
    }
    let place = lines[..start].last().filter(|line| line.starts_with("File \""));
    let line = place
        .filter(|place| place.contains(&format!("{path}\"")))
        .and_then(|place| place.split(", line ").nth(1)?.split(',').next()?.parse().ok());
    let message = match place {
        Some(place) => format!("{}\n{text}", place.replacen("\"./", "\"", 1)),
        None => text,
    };
    Some(Failure::Error { line, message })
}

/// Coq recurses on the depth of a term. Children inherit this limit, and the Makefile sets the same.
#[cfg(unix)]
fn raise_stack_limit() {
    use rustix::process::{Resource, getrlimit, setrlimit};
    const WANTED: u64 = 1 << 30;
    let mut limit = getrlimit(Resource::Stack);
    if limit.current.is_some_and(|current| current < WANTED) {
        limit.current = Some(limit.maximum.map_or(WANTED, |maximum| maximum.min(WANTED)));
        let _ = setrlimit(Resource::Stack, limit);
    }
}

#[cfg(not(unix))]
fn raise_stack_limit() {}
