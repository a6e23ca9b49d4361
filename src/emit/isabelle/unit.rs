//! What the Isabelle files of both languages share.

use serde_json::{Value, json};

use super::layout::wrap;
use crate::emit::backend::Backend;
use crate::emit::project::{Located, Unit};
use crate::emit::templates::render;

/// The unit `name`, whose theory is `template` on `context` and whose evidence is `sections`.
pub(super) fn assemble(
    backend: &dyn Backend,
    name: &str,
    template: &str,
    mut context: Value,
    sections: String,
    theorems: Vec<String>,
) -> Unit {
    let evidence = (!sections.is_empty())
        .then(|| render("isabelle/evidence", &json!({ "name": name })) + &sections);
    context["evidence_file"] =
        json!(evidence.as_ref().map(|_| [name, backend.evidence_ending()].concat()));
    context["name"] = name.into();
    context["audited"] = wrap(&theorems.join(" "), 2, 2).into();
    let text = render(template, &context);
    let (theorems, files) = (locate(&text), backend.files(name, evidence, text));
    Unit { name: name.to_owned(), files, theorems, obligations: Vec::new() }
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
