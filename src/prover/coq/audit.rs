//! The audit of compiled files: every theorem is there, and closed under the global context.
//!
//! `Print Assumptions` walks through all the library proofs below a theorem, which takes longer
//! than checking a small file. So one call covers many files, and a failure is found by halving.
//! A file that has a processor to itself is audited at its own end instead, which saves a start.

use serde_json::json;

use super::compiler::{Compiler, Failure};
use crate::emit::project::File;
use crate::emit::templates::render;
use crate::output::digest;
use crate::prover::cache::place;
use crate::prover::job::{Job, excerpt};
use crate::prover::{Error, Verdict};

/// The most jobs that one call loads.
pub(super) const BATCH: usize = 128;

const CLOSED: &str = "Closed under the global context";

/// A module, and the name of a theorem in it unless the module is only to be loaded.
type Target<'a> = (String, Option<&'a str>);

/// The verdicts of jobs whose files are compiled.
pub(super) fn audit(compiler: &Compiler, jobs: &[&Job]) -> Result<Vec<Verdict>, Error> {
    let targets: Vec<Target> = jobs.iter().flat_map(|job| targets(compiler, job)).collect();
    let verdict = ask(compiler, &targets)?;
    let blame_is_unclear = match verdict {
        Verdict::Accepted { .. } => false,
        Verdict::Rejected { .. } => true,
        Verdict::Unavailable { .. } | Verdict::TimedOut { .. } => jobs.len() > 1,
    };
    if !blame_is_unclear {
        Ok(vec![verdict; jobs.len()])
    } else if jobs.len() == 1 {
        Ok(vec![blame(compiler, &targets, verdict)?])
    } else {
        let (left, right) = jobs.split_at(jobs.len() / 2);
        Ok([audit(compiler, left)?, audit(compiler, right)?].concat())
    }
}

fn targets<'a>(compiler: &Compiler, job: &Job<'a>) -> Vec<Target<'a>> {
    let stem = job.sources().last().map_or("", |file| file.name().trim_end_matches(".v"));
    let module = format!("{}.{}", compiler.run.project.session, stem.replace('/', "."));
    match job.theorems {
        [] => vec![(module, None)],
        theorems => theorems.iter().map(|t| (module.clone(), Some(t.name.as_str()))).collect(),
    }
}

/// Narrows the rejection `verdict` of `targets` down to the first theorem at fault.
fn blame(compiler: &Compiler, mut targets: &[Target], verdict: Verdict) -> Result<Verdict, Error> {
    let Verdict::Rejected { mut message, .. } = verdict else {
        return Ok(verdict);
    };
    while targets.len() > 1 {
        let (left, right) = targets.split_at(targets.len() / 2);
        match ask(compiler, left)? {
            Verdict::Accepted { .. } => targets = right,
            Verdict::Rejected { message: nearer, .. } => (targets, message) = (left, nearer),
            _ => {
                return Ok(Verdict::Rejected { theorem: None, message });
            }
        }
    }
    let theorem = targets.first().and_then(|(_, name)| name.map(str::to_owned));
    Ok(Verdict::Rejected { theorem, message })
}

/// The commands that audit some theorems.
pub(super) struct Question {
    pub text: String,
    /// The name of an assumption that Coq has to report after its answer.
    control: String,
}

impl Question {
    /// The question about a job, to stand at the end of its last file.
    pub fn within(compiler: &Compiler, job: &Job) -> Question {
        Question::new(compiler, &[], &targets(compiler, job))
    }

    fn new(compiler: &Compiler, modules: &[&str], targets: &[Target]) -> Question {
        let theorems: Vec<String> = (targets.iter())
            .filter_map(|(module, name)| Some(format!("{module}.{}", (*name)?)))
            .collect();
        // The folder's name is random, so no recorded answer can hold this word.
        let folder = compiler.folder.to_string_lossy();
        let unique = digest([&*folder, &modules.join(" "), &theorems.join(" ")]);
        let control = format!("control_{}", &unique[..16]);
        let context = json!({ "modules": modules, "theorems": theorems, "control": control });
        Question { text: render("project/coq/evidence.v", &context), control }
    }

    /// The lines that answer it, provided that the control is answered after them.
    fn answer<'a>(&self, output: &'a str) -> Option<Vec<&'a str>> {
        let (answer, rest) = output.rsplit_once("Section Variables:")?;
        rest.contains(&self.control).then(|| answer.trim().lines().collect())
    }

    /// Whether `output` says that the theorems rest on no assumption.
    pub fn is_met(&self, output: &str) -> bool {
        let is_closed =
            |lines: Vec<&str>| lines.last() == Some(&CLOSED) && !lines.contains(&"Axioms:");
        self.answer(output).is_some_and(is_closed)
    }
}

/// One verdict for all the targets together.
fn ask(compiler: &Compiler, targets: &[Target]) -> Result<Verdict, Error> {
    let mut modules: Vec<&str> = targets.iter().map(|(module, _)| module.as_str()).collect();
    modules.dedup();
    let question = Question::new(compiler, &modules, targets);
    let file = File::new(format!("{}.v", question.control), &question.text);
    place(compiler.folder, &file)?;

    let rejected = |message: &str| Verdict::Rejected {
        theorem: None,
        message: format!("the audit failed\n{}", excerpt(message)),
    };
    Ok(match compiler.compile(file.name())? {
        Ok(ended) if question.is_met(&ended.output) => Verdict::Accepted { cached: false },
        Ok(ended) => match question.answer(&ended.output) {
            Some(answer) if !answer.is_empty() => rejected(&answer.join("\n")),
            _ => ended.undecided("Coq", false),
        },
        Err(Failure::Error { message, .. }) => {
            rejected(message.find("Error:").map_or(&message, |start| &message[start..]))
        }
        Err(Failure::Undecided(ended)) => ended.undecided("Coq", false),
    })
}
