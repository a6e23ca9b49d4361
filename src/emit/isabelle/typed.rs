//! Isabelle theories for System F programs.

use std::fmt::Write;

use serde_json::{Value, json};

use super::evidence::{file, line};
use super::inner::{NOTATION, operator};
use super::layout::{comment, inert, wrap};
use crate::certificate::systemf::bounds::Case;
use crate::certificate::systemf::{Assertion, Step, TypeRow, Typing, Witness};
use crate::emit::backend::{Backend, Part};
use crate::emit::layout::{in_constructors, unbracketed};
use crate::emit::systemf::{Fact, Printer, Section, Spelling, System, Theory, with_abbreviations};
use crate::emit::templates::render;
use crate::syntax::Name;
use crate::syntax::systemf::{Term, Type};

const SPELLING: Spelling = Spelling {
    arrow: ["", r" \<rightarrow> "],
    empty_table: "{||}",
    operator,
    numeral: ToString::to_string,
};

pub(super) fn write(backend: &dyn Backend, theory: &Theory) -> Part {
    let mut evidence = String::new();
    let definitions: Vec<_> = (theory.certificate.definitions.iter())
        .map(|d| define(theory, theory.constant(d.name), d.name, &d.term))
        .collect();
    let programs: Vec<_> =
        theory.programs.iter().map(|s| program(theory, s, &mut evidence)).collect();
    let (facts, statements): (Vec<_>, Vec<_>) =
        theory.facts.iter().map(|it| fact(theory, it, &mut evidence)).unzip();

    let context = json!({
        "facts": facts,
        "origin": inert(&theory.origin),
        "trust": theory.settings.trust,
        "definitions": definitions,
        "programs": programs,
        "audited": wrap(&theory.theorem_names().join(" "), 2, 2),
    });
    let unit =
        backend.unit(&theory.name, "systemf/theory.thy", context, file(&theory.name, &evidence));
    Part::typed(backend, unit, theory, statements, std::slice::from_ref(&theory.name))
}

/// A term in the AFP's language if it can be. The extension's terms embed such constants.
fn exp(theory: &Theory, term: &Term) -> String {
    let system = System::of(term);
    let spell = |used, body: &Term, [open, close]: [&str; 2]| match System::of(body) == system {
        true => theory.constant(used).to_owned(),
        false => format!("{open}embed {}{close}", theory.constant(used)),
    };
    let (prefix, mark) = if system == System::Afp { ('E', "") } else { ('A', r"\<^sub>a") };
    match NOTATION.typed_term(theory, term, &|it, body| spell(it, body, NOTATION.escape)) {
        Some(phrase) => format!(r"\<lbrace>{phrase}\<rbrace>{mark}"),
        None => {
            let definition = &|used, body: &Term| spell(used, body, ["(", ")"]);
            Printer { spelling: SPELLING, prefix, definition }.term(term)
        }
    }
}

fn ty(theory: &Theory, ty: &Type) -> String {
    NOTATION
        .ty(theory, ty)
        .map_or_else(|| SPELLING.ty(ty), |it| format!(r"\<lbrace>: {it}\<rbrace>"))
}

/// What the template shows of a fact, and its statement on one line.
fn fact(theory: &Theory, fact: &Fact, evidence: &mut String) -> (Value, String) {
    let (form, method, object, words) = match fact.assertion {
        Assertion::Typed { ty: stated, evidence } => {
            ("typed", "typing", ty(theory, stated), evidence.as_ref().map(derivation))
        }
        Assertion::Member { element, evidence } => {
            let words = evidence.as_ref().map(|it| {
                tables(&it.witness) + &it.functions.as_deref().map(functions).unwrap_or_default()
            });
            ("member", "witness", unbracketed(&SPELLING.element(element)).to_owned(), words)
        }
        Assertion::Empty { evidence } => {
            let words =
                evidence.as_ref().map(|it| line("hints", &it.hints) + &functions(&it.functions));
            ("empty", "empty", String::new(), words)
        }
    };
    evidence.extend(words.iter().map(|words| format!("\n[{}]\n{words}", fact.name)));
    let term = fact.constant.clone().unwrap_or_else(|| exp(theory, fact.term));
    let context =
        json!({ "form": form, "system": System::of(fact.term), "term": term, "object": object });
    let statement = render("systemf/statement", &context);
    let shown = json!({
        "name": fact.name,
        "method": words.map(|_| method),
        "program": fact.constant,
        "source": fact.written().map(comment),
        "statement": wrap(&statement, 3, 4),
    });
    (shown, statement)
}

fn define(theory: &Theory, name: &str, source: Name, term: &Term) -> Value {
    let (system, body) = (System::of(term), exp(theory, term));
    let shown = (in_constructors(&body) || *source.text() != *name)
        .then(|| comment(format_args!("{source} = {term}")));
    json!({
        "name": name,
        "system": system,
        "source": with_abbreviations(source, term).map(comment).or(shown),
        "body": wrap(unbracketed(&body), name.len() + 6, 4),
    })
}

/// What the template shows of a program. Each piece of evidence goes under its theorem's name.
fn program(theory: &Theory, section: &Section, evidence: &mut String) -> Value {
    let Section { program, name, .. } = section;
    let typing = program.typing.as_ref().zip(section.typed.as_ref()).map(|(typing, names)| {
        let _ = write!(evidence, "\n[{}]\n{}", names.typing, derivation(typing));
        json!({
            "source": comment(format_args!("{} : {}", program.name, typing.ty)),
            "type": wrap(&ty(theory, &typing.ty), 2 * name.len() + 30, 4),
        })
    });
    let element = program.witness.as_ref().zip(section.witness.as_ref()).map(|(witness, label)| {
        let _ = write!(evidence, "\n[{label}]\n{}", tables(witness));
        unbracketed(&SPELLING.element(&witness.element)).to_owned()
    });
    let constant = define(theory, name, program.name, &program.term);
    json!({ "names": section, "constant": constant, "typing": typing, "element": element })
}

/// The words that `isabelle/systemf/ml/systemf_typing.ML` reads.
fn derivation(typing: &Typing) -> String {
    let types = typing.types.iter().map(|row| match row {
        TypeRow::Nat => "nat\n".to_owned(),
        TypeRow::Var(index) => format!("var {index}\n"),
        TypeRow::Arrow(a, b) => format!("arrow {a} {b}\n"),
        TypeRow::Forall(a) => format!("forall {a}\n"),
    });
    let steps = (typing.steps.iter())
        .map(|Step { rule, conclusion, premises }| line(format!("{rule} {conclusion}"), premises));
    types.chain(["steps\n".to_owned()]).chain(steps).collect()
}

/// The words that `isabelle/systemf/ml/systemf_witnesses.ML` reads.
fn tables(witness: &Witness) -> String {
    let rows =
        witness.tables.rows.iter().map(|r| format!("{} {} {}\n", r.parent, r.input, r.output));
    rows.chain([line("hints", &witness.hints)]).collect()
}

/// The words that `isabelle/systemf/ml/systemf_bounds.ML` reads.
fn functions(functions: &[Vec<Case>]) -> String {
    let function = |cases: &Vec<Case>| line("function", cases.iter().flat_map(|Case(a, b)| [a, b]));
    ["bounds\n".to_owned()].into_iter().chain(functions.iter().map(function)).collect()
}
