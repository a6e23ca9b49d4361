//! What the Coq files of both languages share.

use std::collections::HashMap;
use std::fmt::Display;

use serde::Serialize;
use serde_json::{Value, json};

use super::layout::{self, Item};
use crate::emit::backend::Backend;
use crate::emit::project::{Located, Unit};
use crate::emit::templates::render;

/// A constant of type `exp`.
#[derive(Serialize)]
pub(super) struct Defined {
    pub name: String,
    pub source: Option<String>,
    pub exp: String,
}

impl Defined {
    pub fn new(name: &str, source: impl Display, exp: &str) -> Defined {
        let source = Some(layout::source(source));
        Defined { name: name.to_owned(), source, exp: layout::tree(exp, 2) }
    }
}

/// The unit `name`, whose theory is `template` on `context` and whose evidence is `items`.
pub(super) fn assemble(
    backend: &dyn Backend,
    name: &str,
    template: &str,
    mut context: Value,
    items: Vec<Item>,
    theorems: Vec<String>,
) -> Unit {
    let evidence = (!items.is_empty())
        .then(|| render("coq/evidence.v", &json!({ "name": name, "items": items })));
    context["evidence"] =
        json!(evidence.as_ref().map(|_| [name, backend.evidence_ending()].concat()));
    let text = render(template, &context);
    let (theorems, files) = (locate(&text, theorems), backend.files(name, evidence, text));
    Unit { name: name.to_owned(), files, theorems, obligations: Vec::new() }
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
