//! The `certify` command.

mod cli;

use std::io::{self, Write};
use std::process::ExitCode;

use certify::driver::{self, Interrupted, Request, Watch, WatchError};
use certify::report::{Message, Report, Status, github_annotation, summary};
use clap::{CommandFactory, Parser};
use serde::Serialize;

use crate::cli::Cli;

/// What a shell reports for a process that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

/// Why the command ends without a status.
enum Stop {
    Interrupted,
    Error(String),
}

impl From<WatchError> for Stop {
    fn from(error: WatchError) -> Stop {
        match error {
            WatchError::Interrupted => Stop::Interrupted,
            other => Stop::Error(other.to_string()),
        }
    }
}

fn main() -> ExitCode {
    match respond(Cli::parse()) {
        Ok(status) => status.code().into(),
        Err(Stop::Interrupted) => {
            complain("interrupted");
            INTERRUPTED.into()
        }
        Err(Stop::Error(cause)) => {
            complain(&format!("error: {cause}"));
            Status::BadInput.code().into()
        }
    }
}

fn respond(cli: Cli) -> Result<Status, Stop> {
    if let Some(shell) = cli.completions {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Cli::command(), "certify", &mut script);
        return print(&String::from_utf8_lossy(&script)).map(|()| Status::Success);
    }
    let (json, doctor, watching, request) = (cli.json, cli.doctor, cli.watch, cli.request());
    if doctor {
        let found = certify::prover::doctor(&request.prover);
        print(&if json { to_json(&found, false) } else { found.to_string() })?;
        return Ok(if found.ready() { Status::Success } else { Status::Undecided });
    }
    let annotate =
        std::env::var("GITHUB_ACTIONS").is_ok_and(|value| !matches!(&*value, "" | "false"));
    let mut console = Console { json, watching, annotations: annotate.then(String::new) };
    if watching {
        return watch(&request, console);
    }
    let report = driver::run(&request, &mut |path, message| console.hear(path, message))
        .map_err(|Interrupted| Stop::Interrupted)?;
    console.show(&report).map(|()| report.status())
}

fn watch(request: &Request, mut console: Console) -> Result<Status, Stop> {
    let mut watch = Watch::new(request)?;
    loop {
        let report = watch.next_report(&mut |path, message| console.hear(path, message))?;
        console.show(&report)?;
        complain("Watching for changes. Ctrl-C stops.\n");
    }
}

/// Where messages and reports go.
struct Console {
    json: bool,
    watching: bool,
    /// Under GitHub Actions, those of the messages since the last report.
    annotations: Option<String>,
}

impl Console {
    fn hear(&mut self, path: Option<&str>, message: &Message) {
        complain(&message.rendered);
        if let Some(annotations) = &mut self.annotations {
            *annotations += &(github_annotation(path, message) + "\n");
        }
    }

    fn show(&mut self, report: &Report) -> Result<(), Stop> {
        let annotations = self.annotations.as_mut().map(std::mem::take).unwrap_or_default();
        let shown: String = report.files.iter().map(|file| &*file.shown).collect();
        if self.json {
            let _ = write!(anstream::stderr(), "{shown}{annotations}");
            return print(&to_json(report, self.watching));
        }
        let text = match &report.diff {
            Some(diff) if !diff.is_empty() => diff.clone(),
            _ => shown + &summary(report),
        };
        print(&(text + &annotations))
    }
}

fn to_json(value: &impl Serialize, one_line: bool) -> String {
    let write = if one_line { serde_json::to_string } else { serde_json::to_string_pretty };
    write(value).expect("reports have only string keys") + "\n"
}

fn print(text: &str) -> Result<(), Stop> {
    let mut out = anstream::stdout().lock();
    (out.write_all(text.as_bytes()).and_then(|()| out.flush()))
        .map_err(|error| Stop::Error(format!("cannot write to standard output: {error}")))
}

/// Writes a line to standard error. If that is closed too, nobody is left to tell.
fn complain(text: &str) {
    let _: io::Result<()> = writeln!(anstream::stderr(), "{text}");
}
