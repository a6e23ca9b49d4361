//! The `certify` command.

mod cli;

use std::io::{self, Write};
use std::process::ExitCode;

use certify::driver::{self, Interrupted};
use certify::report::{Status, github_annotation, summary};
use clap::{CommandFactory, Parser};
use serde::Serialize;

use crate::cli::Cli;

/// What a shell reports for a process that Ctrl-C ended.
const INTERRUPTED: u8 = 130;

fn main() -> ExitCode {
    let (text, status) = match respond(Cli::parse()) {
        Ok(response) => response,
        Err(Interrupted) => {
            complain("interrupted");
            return ExitCode::from(INTERRUPTED);
        }
    };
    let mut out = anstream::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Ok(()) => status.code().into(),
        Err(error) => {
            complain(&format!("error: cannot write to standard output: {error}"));
            Status::BadInput.code().into()
        }
    }
}

/// Does the work, and returns the text for standard output.
fn respond(cli: Cli) -> Result<(String, Status), Interrupted> {
    if let Some(shell) = cli.completions {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Cli::command(), "certify", &mut script);
        return Ok((String::from_utf8_lossy(&script).into_owned(), Status::Success));
    }
    let (json, doctor, request) = (cli.json, cli.doctor, cli.request());
    if doctor {
        let found = certify::prover::doctor(&request.prover);
        let status = if found.ready() { Status::Success } else { Status::Undecided };
        return Ok((if json { to_json(&found) } else { found.to_string() }, status));
    }
    let annotate =
        std::env::var("GITHUB_ACTIONS").is_ok_and(|value| !matches!(&*value, "" | "false"));
    let mut annotations = String::new();
    let report = driver::run(&request, &mut |path, message| {
        complain(&message.rendered);
        if annotate {
            annotations += &(github_annotation(path, message) + "\n");
        }
    })?;
    let shown: String = report.files.iter().map(|file| &*file.shown).collect();
    if json {
        let _ = write!(anstream::stderr(), "{shown}{annotations}");
        return Ok((to_json(&report), report.status()));
    }
    let text = match &report.diff {
        Some(diff) if !diff.is_empty() => diff.clone(),
        _ => shown + &summary(&report),
    };
    Ok((text + &annotations, report.status()))
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("reports have only string keys") + "\n"
}

/// Writes a line to standard error. If that is closed too, nobody is left to tell.
fn complain(text: &str) {
    let _: io::Result<()> = writeln!(anstream::stderr(), "{text}");
}
