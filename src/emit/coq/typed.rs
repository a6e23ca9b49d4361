//! Coq files for System F programs.

use serde_json::{Value, json};

use super::layout::{self, Defined};
use super::numbers::numeral;
use super::syntax::{EXP, NOTATION, list};
use crate::certificate::Element::{Number, Table};
use crate::certificate::systemf::bounds::{Bound, Case, Core};
use crate::certificate::systemf::{Assertion, Element, Step, TypeRow, Typing, Witness};
use crate::emit::backend::{Backend, Part};
use crate::emit::layout::unbracketed;
use crate::emit::systemf::{Fact, Printer, Section, Spelling, Theory, with_abbreviations};
use crate::emit::templates::render;
use crate::syntax::Name;
use crate::syntax::systemf::{Term, Type};

type Evidence<'a> = super::evidence::Evidence<'a, Theory<'a>>;

const SPELLING: Spelling =
    Spelling { arrow: ["Arrow ", " "], empty_table: "[]", operator: EXP.operator, numeral };

pub(super) fn write(backend: &dyn Backend, theory: &Theory) -> Part {
    let mut namespace = theory.namespace.clone();
    let variable = namespace.fresh("v");
    let mut evidence = Evidence::new(theory, namespace);
    let definitions: Vec<_> = (theory.certificate.definitions.iter())
        .map(|d| define(theory, theory.constant(d.name), d.name, &d.term))
        .collect();
    let programs: Vec<_> =
        theory.programs.iter().map(|s| program(theory, s, &mut evidence)).collect();
    let (facts, statements): (Vec<_>, Vec<_>) =
        theory.facts.iter().map(|it| fact(theory, it, &variable, &mut evidence)).unzip();

    let context = json!({
        "origin": layout::source(&theory.origin),
        "v": variable,
        "definitions": definitions,
        "programs": programs,
        "bounded": facts.iter().any(|it| it["bounded"] == true),
        "facts": facts,
    });
    let file = evidence.finish(&theory.name).file;
    let unit = backend.unit(&theory.name, "systemf/theory.v", context, file);
    let imports = json!({ "session": theory.settings.session, "name": theory.name });
    let imports = Vec::from_iter(render("systemf/imports.v", &imports).lines().map(str::to_owned));
    Part::typed(backend, unit, theory, statements, &imports)
}

fn exp(theory: &Theory, term: &Term) -> String {
    let definition = &|name, _: &Term| theory.constant(name).to_owned();
    let printer = Printer { spelling: SPELLING, prefix: 'E', definition };
    let phrase = NOTATION.typed_term(theory, term, definition);
    phrase.map_or_else(|| printer.term(term), |phrase| format!("⦃{phrase}⦄"))
}

fn ty(theory: &Theory, ty: &Type) -> String {
    NOTATION.ty(theory, ty).map_or_else(|| SPELLING.ty(ty), |phrase| format!("⦃: {phrase}⦄"))
}

fn define(theory: &Theory, name: &str, source: Name, term: &Term) -> Defined {
    let mut defined = Defined::new(name, Some((source, term)), &exp(theory, term));
    if let Some(abbreviated) = with_abbreviations(source, term) {
        defined.source = Some(layout::comment(&abbreviated));
    }
    defined
}

/// What the template shows of a fact, and its statement on one line.
fn fact(theory: &Theory, fact: &Fact, v: &str, evidence: &mut Evidence) -> (Value, String) {
    let stem = &fact.name;
    let (form, object, arguments) = match fact.assertion {
        Assertion::Typed { ty: stated, evidence: found } => (
            "typed",
            ty(theory, stated),
            found.as_ref().map(|it| derivation(stem, it, evidence).into()),
        ),
        Assertion::Member { element, evidence: found } => {
            let arguments = found.as_ref().map(|it| {
                let bounds = it.functions.as_ref().map(|it| functions(stem, it, evidence));
                Vec::from_iter(bounds.into_iter().chain(tables(stem, &it.witness, evidence)))
            });
            ("member", SPELLING.element(element), arguments)
        }
        Assertion::Empty { evidence: found } => {
            let arguments = found.as_ref().map(|it| {
                vec![functions(stem, &it.functions, evidence), hints(stem, &it.hints, evidence)]
            });
            ("empty", String::new(), arguments)
        }
    };
    let term = fact.constant.clone().unwrap_or_else(|| exp(theory, fact.term));
    let context = json!({ "form": form, "term": term, "object": object, "v": v });
    let statement = render("systemf/statement.v", &context);
    let shown = json!({
        "name": stem,
        "form": form,
        "program": fact.constant,
        "source": fact.written().map(|text| layout::comment(&text)),
        "statement": layout::after(stem.len() + 12, &statement),
        "bounded": arguments.as_ref().is_some_and(|it| form == "empty" || it.len() == 3),
        "evidence": arguments,
    });
    (shown, statement)
}

fn program(theory: &Theory, section: &Section, evidence: &mut Evidence) -> Value {
    let Section { program, name, .. } = section;
    let typing = program.typing.as_ref().map(|typing| {
        json!({
            "source": layout::source(format_args!("{} : {}", program.name, typing.ty)),
            "type": layout::phrase(&ty(theory, &typing.ty), 4),
            "evidence": derivation(name, typing, evidence),
        })
    });
    let witness = program.witness.as_ref().map(|witness| {
        json!({
            "element": SPELLING.element(&witness.element),
            "evidence": tables(name, witness, evidence),
        })
    });
    let constant = define(theory, name, program.name, &program.term);
    json!({ "names": section, "constant": constant, "typing": typing, "witness": witness })
}

/// A constant for a list.
fn constant(evidence: &mut Evidence, name: String, ty: &'static str, items: Vec<String>) -> String {
    let body = evidence.long_list(&name, ty, items);
    evidence.add(&name, ty, unbracketed(&body).to_owned())
}

fn derivation(stem: &str, typing: &Typing, evidence: &mut Evidence) -> [String; 2] {
    let types = typing.types.iter().map(|row| match row {
        TypeRow::Nat => "RowNat".to_owned(),
        TypeRow::Var(index) => format!("RowVar {index}"),
        TypeRow::Arrow(a, b) => format!("RowArrow {a} {b}"),
        TypeRow::Forall(a) => format!("RowForall {a}"),
    });
    let steps = typing.steps.iter().map(|Step { rule, conclusion, premises }| {
        format!("Step By{rule:?} {conclusion} {}", list(premises.iter().map(u32::to_string)))
    });
    [
        constant(evidence, format!("{stem}_types"), "list type_row", types.collect()),
        constant(evidence, format!("{stem}_steps"), "list step_row", steps.collect()),
    ]
}

fn tables(stem: &str, witness: &Witness, evidence: &mut Evidence) -> [String; 2] {
    let mut element = |element: &Element| {
        let core = match &element.core {
            _ if element.is_hollow() => "Hollow".into(),
            Number(n) => format!("(Num {})", evidence.number(n)),
            Table(index) => format!("(Tab {index})"),
        };
        nested("Thunk", element.thunks - u32::from(element.is_hollow()), &core)
    };
    let rows = (witness.tables.rows.iter())
        .map(|row| format!("Row {} {} {}", row.parent, element(&row.input), element(&row.output)))
        .collect();
    [
        constant(evidence, format!("{stem}_rows"), "list row", rows),
        hints(stem, &witness.hints, evidence),
    ]
}

fn hints(stem: &str, hints: &[u32], evidence: &mut Evidence) -> String {
    constant(
        evidence,
        format!("{stem}_hints"),
        "list N",
        hints.iter().map(u32::to_string).collect(),
    )
}

fn functions(stem: &str, functions: &[Vec<Case>], evidence: &mut Evidence) -> String {
    let functions = functions.iter().enumerate().map(|(index, cases)| {
        let mut bound = |Bound { thunks, core }: &Bound| {
            let core = match core {
                Core::Empty => "Nothing".into(),
                Core::Number(n) => format!("(Exactly {})", evidence.number(n)),
                Core::Table(index) => format!("(Below {index})"),
                Core::Function(index) => format!("(Keeping {index})"),
            };
            nested("Delayed", *thunks, &core)
        };
        let cases =
            cases.iter().map(|Case(a, b)| format!("({}, {})", bound(a), bound(b))).collect();
        evidence.long_list(&format!("{stem}_function_{index}"), "cases", cases)
    });
    let functions = functions.collect();
    constant(evidence, format!("{stem}_functions"), "list cases", functions)
}

fn nested(constructor: &str, times: u32, core: &str) -> String {
    format!("({constructor} ").repeat(times as usize) + core + &")".repeat(times as usize)
}
