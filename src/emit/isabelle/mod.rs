//! One input as an Isabelle theory, with its evidence in a file beside it.

mod claims;
mod evidence;
mod inner;
mod layout;
mod programs;
mod sharing;
pub mod systemf;
mod tables;

use serde::Serialize;

pub use layout::{inert, wrap};

use self::evidence::Evidence;
use self::inner::Printer;
use super::project::{File, Located, Trust, Unit};
use super::templates::render;
use super::theory::{Constant, Theory};
use crate::syntax::Term;

/// What `templates/isabelle/theory.thy.tera` shows.
#[derive(Serialize)]
struct Document<'a> {
    name: &'a str,
    origin: String,
    trust: Trust,
    evidence_file: Option<&'a str>,
    variables: String,
    definitions: Vec<Definition>,
    programs: Vec<programs::Program>,
    claims: Vec<claims::Claim>,
    audited: String,
}

/// A constant of type `exp`, with its source.
#[derive(Serialize)]
struct Definition {
    name: String,
    source: Option<String>,
    body: String,
}

impl Definition {
    fn new(printer: Printer, constant: &Constant) -> Definition {
        let source = format_args!("{} = {}", constant.source, constant.term);
        Definition {
            source: Some(layout::comment(source)),
            ..Definition::bare(printer, &constant.name, constant.term)
        }
    }

    fn bare(printer: Printer, name: &str, term: &Term) -> Definition {
        Definition {
            name: name.to_owned(),
            source: None,
            body: wrap(&printer.term(term), name.len() + 6, 4),
        }
    }
}

/// The files of `theory`, and where its theorems stand.
pub fn unit(theory: &Theory) -> Unit {
    let printer = Printer::new(theory);
    let mut evidence = Evidence::new(theory);
    let mut namespace = theory.namespace.clone();
    let programs = (theory.programs.iter())
        .map(|section| programs::program(theory, section, &mut namespace, &mut evidence))
        .collect();
    let (claims, obligations) = claims::claims(theory, &mut evidence);

    let evidence = (evidence.finish()).map(|text| (format!("{}.evidence", theory.name), text));
    let names = theory.theorem_names();
    let numbered = theory.variables.iter().enumerate();
    let variables: Vec<String> = numbered.map(|(n, name)| format!("{name}={n}")).collect();
    let document = Document {
        name: &theory.name,
        origin: inert(&theory.origin),
        trust: theory.settings.trust,
        evidence_file: evidence.as_ref().map(|(path, _)| path.as_str()),
        variables: wrap(&inert(&variables.join(" ")), 3, 3),
        definitions: (theory.definitions.iter())
            .map(|constant| Definition::new(printer, constant))
            .collect(),
        programs,
        claims,
        audited: wrap(&names.join(" "), 2, 2),
    };
    let text = render("isabelle/theory.thy", &document);

    let theorems = locate(&text);
    let mut files: Vec<File> = Vec::new();
    files.extend(evidence.map(|(path, text)| File::new(path, text)));
    files.push(File::new(format!("{}.thy", theory.name), text));
    Unit { name: theory.name.clone(), files, theorems, obligations }
}

/// Each theorem of a generated theory, from its first line to the end of its paragraph.
///
/// Only commands start in the first column, so no source text is taken for one.
pub fn locate(text: &str) -> Vec<Located> {
    let lines: Vec<&str> = text.lines().collect();
    let theorem = |(index, line): (usize, &&str)| {
        let (name, _) = line.strip_prefix("theorem ")?.split_once(':')?;
        let length = lines[index..].iter().take_while(|l| !l.is_empty()).count();
        Some(Located { name: name.to_owned(), lines: index + 1..=index + length })
    };
    lines.iter().enumerate().filter_map(theorem).collect()
}
