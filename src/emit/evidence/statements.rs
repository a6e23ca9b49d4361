//! The statements of theorems and claims, in the paper's notation.

use super::tables::{NamedTables, Notation};
use super::terms::{operand, stated};
use super::text::{Piece, Text, text};
use crate::certificate::{Element, Observation};
use crate::emit::theory::{Model, Section, Statement};
use crate::limits::deep;
use crate::syntax::{Literal, Number, Proposition, Term, Type};

/// The most digits shown of a number in a statement.
const DIGITS: usize = 5_000;

/// That `element` is in the meaning of `term`. It is a set of the model's elements if `is_table`.
pub(super) fn membership(element: Text, is_table: bool, term: Text, notation: Notation) -> Text {
    let within = if is_table { " ⊆ " } else { " ∈ " };
    let (relation, meaning) = match notation {
        Notation::Types => return text!["∅ ⊢ ", term, " : ", element],
        Notation::Tables => (" ∈ ", "ℰ⟦"),
        Notation::Model(Model::Plotkin) => (within, "ℰ_P⟦"),
        Notation::Model(Model::Engeler) => (within, "ℰ_E⟦"),
        Notation::Model(Model::Filter) => (" ∈ ", "ℰ_C⟦"),
    };
    text![element, relation, meaning, term, "⟧∅"]
}

/// The same, for an element of a witness.
pub(super) fn has(names: &NamedTables, element: &Element, term: Text, notation: Notation) -> Text {
    match element {
        Element::Number(n) => membership(number(n), false, term, notation),
        Element::Table(table) => membership(names.name(*table, notation), true, term, notation),
    }
}

/// What a theorem says about a program. `names` are those of its witness, if it has one.
pub(super) fn theorem(
    section: &Section,
    statement: Statement,
    names: Option<&NamedTables>,
) -> Text {
    let prog = Text::constant(section.constant.source);
    let opt = || section.optimized.as_ref().map(|c| Text::constant(c.source)).unwrap_or_default();
    let has = |element, term, notation| {
        names.map(|names| has(names, element, term, notation)).unwrap_or_default()
    };
    match statement {
        Statement::Result(outcome) => match outcome.observation() {
            Observation::Number(n) => text![prog, " ⇓ ", number(&n)],
            Observation::Function => text![prog, " ⇓ ", Piece::Keyword("fun")],
            Observation::Bad => text![prog, " ⇓ ", Piece::Keyword("bad")],
        },
        Statement::Empty(_) => text!["ℰ⟦", prog, "⟧∅ = ∅"],
        Statement::Reduces(reduction) => text![prog, " ⟶^* ", stated(&reduction.term)],
        Statement::Meaning(reduction) => text!["ℰ⟦", prog, "⟧ = ℰ⟦", stated(&reduction.term), "⟧"],
        Statement::Witness(witness) => has(&witness.element, prog, Notation::Tables),
        Statement::Table(_, lemma) => {
            has(&lemma.element, Text::constant(lemma.name), Notation::Tables)
        }
        Statement::Model(witness, model) => has(&witness.element, prog, Notation::Model(model)),
        Statement::Typing(witness) => has(&witness.element, prog, Notation::Types),
        Statement::OptMeaning(_) => text!["ℰ⟦", prog, "⟧ = ℰ⟦", opt(), "⟧"],
        Statement::OptEquiv(_) => text![prog, " ≃ ", opt()],
        Statement::OptExact(run) => {
            let depth = Piece::Digits(run.depth.to_string());
            text![Piece::Keyword("opt"), "(", prog, ", ", depth, ") = ", opt()]
        }
    }
}

/// What a claim says.
pub(super) fn claim(proposition: &Proposition) -> Text {
    let no_value = |term: &Term| text!["ℰ⟦", stated(term), "⟧∅ = ∅", Text::prose(" and ")];
    let bad = |term: &Term| text![operand(term), " ⇓ ", Piece::Keyword("bad")];
    match proposition {
        Proposition::Evaluates(term, n) => text![operand(term), " ⇓ ", number(n)],
        Proposition::Diverges(term) => text![no_value(term), bad(term)],
        Proposition::Stuck(term) => {
            text![no_value(term), bad(term), Text::prose(", and it goes wrong")]
        }
        Proposition::Member(element, term) => {
            membership(literal(element), false, stated(term), Notation::Tables)
        }
        Proposition::Typed(term, ty) => {
            membership(intersection(ty, 0), false, operand(term), Notation::Types)
        }
        Proposition::Equivalent(a, b) => text![operand(a), " ≃ ", operand(b)],
        Proposition::Distinct(a, b, _) => text![operand(a), " ≄ ", operand(b)],
    }
}

fn number(n: &Number) -> Text {
    Text::number(n, DIGITS)
}

fn literal(element: &Literal) -> Text {
    match element {
        Literal::Number(n) => number(n),
        Literal::Table(entries) if entries.is_empty() => "∅".into(),
        Literal::Table(entries) => {
            let mut text = Text::default();
            for (a, b) in entries {
                let before = if text.0.is_empty() { "{" } else { ", " };
                text.push(deep(|| text![before, literal(a), " ↦ ", literal(b)]));
            }
            text![text, "}"]
        }
    }
}

fn intersection(ty: &Type, context: u8) -> Text {
    let (own, a, sign, b, right) = match ty {
        Type::Number(n) => return number(n),
        Type::Top => return "⊤".into(),
        Type::Arrow(a, b) => (0, a, " → ", b, 0),
        Type::Meet(a, b) => (1, a, " ∧ ", b, 2),
    };
    let text = deep(|| text![intersection(a, 1), sign, intersection(b, right)]);
    if own < context { text!["(", text, ")"] } else { text }
}
