//! What the template needs for claims, and the statements of those that are open.

use serde::Serialize;

use super::evidence::Evidence;
use super::inner::{self, Printer};
use super::layout::{comment, wrap};
use crate::certificate::Assertion;
use crate::emit::project::Obligation;
use crate::emit::templates::render;
use crate::emit::theory::{ClaimSection, Model, Theory};
use crate::syntax::{Literal, Proposition};

#[derive(Serialize)]
pub struct Claim {
    name: String,
    source: String,
    open: bool,
    statement: String,
    parts: Parts,
    corollaries: Vec<Corollary>,
}

/// The pieces of a statement. An `argument` is the term in brackets, if it needs them.
#[derive(Serialize)]
#[serde(tag = "form", rename_all = "snake_case")]
enum Parts {
    Evaluates { term: String, value: String },
    Diverges { term: String, argument: String },
    Stuck { term: String, argument: String },
    Member { argument: String, element: String, number: Option<String> },
    Typed { term: String, ty: String },
    Equivalent { left: String, right: String },
    Distinct { left: String, right: String, by: String },
}

#[derive(Serialize)]
struct Corollary {
    name: String,
    model: Model,
}

/// Plans every claim, and writes the evidence of those that have any.
pub fn claims(theory: &Theory, evidence: &mut Evidence) -> (Vec<Claim>, Vec<Obligation>) {
    let mut claims = Vec::new();
    let mut obligations = Vec::new();
    for section in &theory.claims {
        write_evidence(evidence, section);
        let claim = claim(Printer::new(theory), section);
        if claim.open {
            obligations.push(Obligation {
                name: claim.name.clone(),
                statement: claim.statement.clone(),
                source: claim.source.replace("\n   ", " "),
                imports: vec![theory.name.clone()],
            });
        }
        claims.push(claim);
    }
    (claims, obligations)
}

fn claim(printer: Printer, section: &ClaimSection) -> Claim {
    let proposition = section.claim.assertion.proposition();
    let parts = parts(printer, &proposition);
    let statement = render("isabelle/claim_statement", &parts);
    let corollaries = section.corollaries.iter().cloned();
    Claim {
        name: section.name.clone(),
        source: comment(format_args!("claim {}: {proposition}", section.claim.name)),
        open: section.claim.assertion.is_open(),
        statement: wrap(&statement, 3, 4),
        parts,
        corollaries: corollaries.map(|(model, name)| Corollary { name, model }).collect(),
    }
}

fn parts(printer: Printer, proposition: &Proposition) -> Parts {
    match proposition {
        Proposition::Evaluates(term, value) => {
            Parts::Evaluates { term: printer.term(term), value: value.to_string() }
        }
        Proposition::Diverges(term) => {
            Parts::Diverges { term: printer.term(term), argument: printer.argument(term) }
        }
        Proposition::Stuck(term) => {
            Parts::Stuck { term: printer.term(term), argument: printer.argument(term) }
        }
        Proposition::Member(element, term) => Parts::Member {
            argument: printer.argument(term),
            element: inner::literal(element),
            number: match element {
                Literal::Number(n) => Some(n.to_string()),
                Literal::Table(_) => None,
            },
        },
        Proposition::Typed(term, ty) => {
            Parts::Typed { term: printer.term(term), ty: inner::ty(ty) }
        }
        Proposition::Equivalent(left, right) => {
            Parts::Equivalent { left: printer.term(left), right: printer.term(right) }
        }
        Proposition::Distinct(left, right, by) => Parts::Distinct {
            left: printer.term(left),
            right: printer.term(right),
            by: wrap(&printer.term(by), 40, 4),
        },
    }
}

fn write_evidence(evidence: &mut Evidence, section: &ClaimSection) {
    if section.claim.assertion.is_open() {
        return;
    }
    let out = evidence.section(&section.name);
    match &section.claim.assertion {
        Assertion::Evaluates { evidence, .. } | Assertion::Diverges { evidence, .. } => {
            evidence.iter().for_each(|outcome| out.outcome(outcome));
        }
        Assertion::Stuck { evidence, .. } => {
            evidence.iter().for_each(|found| out.script(&found.script));
        }
        Assertion::Member { evidence, .. } | Assertion::Typed { evidence, .. } => {
            evidence.iter().for_each(|found| out.witness(found, "term"));
        }
        Assertion::Equivalent { evidence, .. } => {
            (evidence.iter()).for_each(|sides| out.sides(sides, Evidence::script));
        }
        Assertion::Distinct { evidence, .. } => {
            (evidence.iter()).for_each(|sides| out.sides(sides, Evidence::outcome));
        }
    }
}
