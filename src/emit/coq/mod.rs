//! Coq files for untyped programs: `X.v` has the statements, and loads `X.evidence.v`.
//!
//! The evidence is loaded and not imported, because a second call of `coqc` would cost a small
//! program more than checking it does.

mod claims;
mod data;
mod evidence;
mod layout;
mod numbers;
mod packing;
mod programs;
mod sharing;
mod syntax;
pub mod systemf;
mod tables;
mod theorem;

use std::collections::HashMap;

use serde::Serialize;
use serde_json::json;

use self::evidence::Evidence;
use self::theorem::{Binders, Theorem};
use super::project::{File, Located, Unit};
use super::templates::render;
use super::theory::{Constant, Theory};
use crate::syntax::Term;

/// How the name of a file of evidence ends. Such a file is never compiled by itself.
pub const EVIDENCE: &str = ".evidence.v";

/// The most variables whose names are listed.
const LISTED_VARIABLES: usize = 200;

/// What goes under one heading.
#[derive(Serialize)]
struct Chapter {
    title: String,
    constants: Vec<Defined>,
    theorems: Vec<Theorem>,
}

/// A constant of type `exp`.
#[derive(Serialize)]
struct Defined {
    name: String,
    source: Option<String>,
    exp: String,
}

/// The state of writing one unit.
struct Writer<'a> {
    theory: &'a Theory<'a>,
    binders: Binders,
    evidence: Evidence<'a>,
    parts: syntax::Parts<'a>,
}

impl<'a> Writer<'a> {
    fn exp(&self, term: &Term) -> String {
        syntax::exp(self.theory, term, &self.parts)
    }

    fn define(&self, constant: &Constant) -> Defined {
        Defined {
            name: constant.name.clone(),
            source: Some(layout::source(format_args!("{} = {}", constant.source, constant.term))),
            exp: layout::tree(&self.exp(constant.term), 2),
        }
    }

    /// Defines the subterms that `term` repeats. From here on, expressions refer to them.
    fn share(&mut self, stem: &str, term: &'a Term) -> Vec<Defined> {
        let mut defined = Vec::new();
        for part in sharing::repeated(term) {
            if !self.parts.contains_key(part) {
                let name = self.evidence.fresh(&format!("{stem}_part_{}", defined.len() + 1));
                let exp = layout::fill(layout::unbracketed(&self.exp(part)), 2);
                self.parts.insert(part, name.clone());
                defined.push(Defined { name, source: None, exp });
            }
        }
        defined
    }
}

/// The Coq files for `theory`.
pub fn unit(theory: &Theory) -> Unit {
    let mut namespace = theory.namespace.clone();
    let mut writer = Writer {
        theory,
        binders: Binders::new(&mut namespace),
        evidence: Evidence::new(theory, namespace),
        parts: HashMap::new(),
    };

    let mut chapters = vec![Chapter {
        title: "Definitions".into(),
        constants: theory.definitions.iter().map(|d| writer.define(d)).collect(),
        theorems: Vec::new(),
    }];
    chapters.extend(theory.programs.iter().map(|section| writer.program(section)));
    let (claims, obligations) = writer.claims();
    chapters.push(claims);
    chapters.retain(|c| !c.constants.is_empty() || !c.theorems.is_empty());

    let name = theory.name.clone();
    let items = writer.evidence.finish();
    let evidence = (!items.is_empty()).then(|| {
        let text = render("coq/evidence.v", &json!({ "name": name, "items": items }));
        File::new(format!("{name}{EVIDENCE}"), text)
    });
    let context = json!({
        "origin": layout::source(&theory.origin),
        "variables": variables(theory),
        "models": !theory.settings.models.is_empty(),
        "evidence": evidence.as_ref().map(File::name),
        "chapters": chapters,
    });
    let text = render("coq/theory.v", &context);
    Unit {
        theorems: locate(&text, theory.theorem_names()),
        files: (evidence.into_iter()).chain([File::new(format!("{name}.v"), text)]).collect(),
        name,
        obligations,
    }
}

/// The key to the variables' numbers.
fn variables(theory: &Theory) -> Option<String> {
    let pairs: Vec<String> = (theory.variables.iter().enumerate())
        .map(|(number, name)| format!("{name}={number}"))
        .collect();
    let key = || format!("Variables are numbers: {}.", pairs.join(", "));
    (1..=LISTED_VARIABLES)
        .contains(&pairs.len())
        .then(|| layout::fill(&layout::harmless(&key()), 4))
}

/// Finds each theorem, from its first line to its `Qed`. No line of a comment starts in column 1.
fn locate(text: &str, names: Vec<String>) -> Vec<Located> {
    let mut places = HashMap::new();
    let mut open = None;
    for (number, line) in (1..).zip(text.lines()) {
        if let Some(rest) = line.strip_prefix("Theorem ") {
            open = rest.split(' ').next().map(|name| (name, number));
        } else if let Some((name, first)) = open.take_if(|_| line.ends_with("Qed.")) {
            places.insert(name, first..=number);
        }
    }
    let place = |name: String| Located { lines: places[name.as_str()].clone(), name };
    names.into_iter().map(place).collect()
}
