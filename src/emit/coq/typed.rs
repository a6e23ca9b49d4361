//! Coq files for System F programs.

use serde_json::{Value, json};

use super::layout::{self, Defined};
use super::numbers::numeral;
use super::syntax::{EXP, NOTATION, list};
use crate::certificate::Element::{Number, Table};
use crate::certificate::systemf::{Element, Step, TypeRow, Typing, Witness};
use crate::emit::backend::Backend;
use crate::emit::layout::unbracketed;
use crate::emit::project::Unit;
use crate::emit::systemf::{Printer, Section, Spelling, Theory, with_abbreviations};
use crate::syntax::Name;
use crate::syntax::systemf::Term;

type Evidence<'a> = super::evidence::Evidence<'a, Theory<'a>>;

const SPELLING: Spelling =
    Spelling { arrow: ["Arrow ", " "], empty_table: "[]", operator: EXP.operator, numeral };

pub(super) fn write(backend: &dyn Backend, theory: &Theory) -> Unit {
    let mut namespace = theory.namespace.clone();
    let variable = namespace.fresh("v");
    let mut evidence = Evidence::new(theory, namespace);
    let definitions: Vec<_> = (theory.certificate.definitions.iter())
        .map(|d| define(theory, theory.constant(d.name), d.name, &d.term))
        .collect();
    let programs: Vec<_> =
        theory.programs.iter().map(|s| program(theory, s, &mut evidence)).collect();

    let context = json!({
        "origin": layout::source(&theory.origin),
        "v": variable,
        "definitions": definitions,
        "programs": programs,
    });
    backend.unit(&theory.name, "systemf/theory.v", context, evidence.finish(&theory.name).file)
}

fn define(theory: &Theory, name: &str, source: Name, term: &Term) -> Defined {
    let definition = &|name, _: &Term| theory.constant(name).to_owned();
    let printer = Printer { spelling: SPELLING, prefix: 'E', definition };
    let phrase = NOTATION.typed_term(theory, term, definition);
    let exp = phrase.map_or_else(|| printer.term(term), |phrase| format!("⦃{phrase}⦄"));
    let mut defined = Defined::new(name, Some((source, term)), &exp);
    if let Some(abbreviated) = with_abbreviations(source, term) {
        defined.source = Some(layout::comment(&abbreviated));
    }
    defined
}

fn program(theory: &Theory, section: &Section, evidence: &mut Evidence) -> Value {
    let Section { program, name, .. } = section;
    let typing = program.typing.as_ref().map(|typing| {
        let phrase = NOTATION.ty(theory, &typing.ty);
        let ty = phrase.map_or_else(|| SPELLING.ty(&typing.ty), |phrase| format!("⦃: {phrase}⦄"));
        json!({
            "source": layout::source(format_args!("{} : {}", program.name, typing.ty)),
            "type": layout::phrase(&ty, 4),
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
    let mut element = |Element { thunks, core }: &Element| {
        let core = match core {
            Number(n) => format!("(Num {})", evidence.number(n)),
            Table(index) => format!("(Tab {index})"),
        };
        "(Thunk ".repeat(*thunks as usize) + &core + &")".repeat(*thunks as usize)
    };
    let rows = (witness.tables.rows.iter())
        .map(|row| format!("Row {} {} {}", row.parent, element(&row.input), element(&row.output)))
        .collect();
    let hints = witness.hints.iter().map(u32::to_string).collect();
    [
        constant(evidence, format!("{stem}_rows"), "list row", rows),
        constant(evidence, format!("{stem}_hints"), "list N", hints),
    ]
}
