//! The statements of theorems and claims, in the paper's notation.

use super::tables::{NamedTables, Notation};
use super::terms::{operand, stated};
use super::text::{Piece, Text, text};
use crate::certificate::{Element, Observation, Witness};
use crate::emit::theory::{Fact, Model, Operand, Quantifier, Relation};
use crate::limits::deep;
use crate::syntax::{Literal, Number, Term, Type};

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

/// What a fact says. `witness` is the one that its proof rests on, with its named tables.
pub(super) fn fact(fact: &Fact, witness: Option<&(&Witness, NamedTables)>) -> Text {
    let spell = |it: &Operand, term: fn(&Term) -> Text| match it {
        Operand::Constant(_, source) => Text::constant(*source),
        Operand::Term(it) | Operand::Reached(it) => term(it),
        Operand::Observation(Observation::Number(n)) => number(n),
        Operand::Observation(Observation::Function) => text![Piece::Keyword("fun")],
        Operand::Observation(Observation::Bad) => text![Piece::Keyword("bad")],
        Operand::Value(value) => stated(value),
        Operand::Literal(element) => literal(element),
        Operand::Type(ty) => intersection(ty, 0),
        Operand::Element(..) => Text::default(),
    };
    let term = |how| spell(&fact.term, how);
    let object = |how| fact.object.as_ref().map(|it| spell(it, how)).unwrap_or_default();
    let member = |term, notation| match (&fact.object, witness, notation) {
        (Some(Operand::Element(.., it)), Some((_, names)), _) => has(names, it, term, notation),
        (_, Some((of, names)), Notation::Model(_)) => has(names, &of.element, term, notation),
        _ => membership(object(stated), false, term, notation),
    };
    let empty = || text!["ℰ⟦", term(stated), "⟧∅ = ∅"];
    let body = match fact.relation {
        Relation::Runs => text![term(operand), " ⇓ ", object(operand)],
        Relation::Empty => empty(),
        Relation::NoValue { wrong } => {
            let bad = text![term(operand), " ⇓ ", Piece::Keyword("bad")];
            let both = text![empty(), Text::prose(" and "), bad];
            if wrong { text![both, Text::prose(", and it goes wrong")] } else { both }
        }
        Relation::Halts => text![term(operand), Text::prose(" halts")],
        Relation::Endless => text![term(operand), Text::prose(" runs for ever")],
        Relation::NotMember => text![object(stated), " ∉ ℰ⟦", term(stated), "⟧∅"],
        Relation::Monadic => text![object(stated), " ∈ ℰ_M⟦", term(stated), "⟧∅"],
        Relation::Reduces => text![term(operand), " ⟶^* ", object(stated)],
        Relation::SameMeaning => text!["ℰ⟦", term(stated), "⟧ = ℰ⟦", object(stated), "⟧"],
        Relation::Equivalent => text![term(operand), " ≃ ", object(operand)],
        Relation::Distinct => text![term(operand), " ≄ ", object(operand)],
        Relation::Optimizes { depth } => {
            let depth = Piece::Digits(depth.to_string());
            text![Piece::Keyword("opt"), "(", term(stated), ", ", depth, ") = ", object(stated)]
        }
        Relation::Member => member(term(stated), Notation::Tables),
        Relation::InModel { model } => member(term(stated), Notation::Model(model)),
        Relation::Typed => member(term(operand), Notation::Types),
    };
    text![quantifier(fact.quantifier), body]
}

/// What stands before a quantified statement.
fn quantifier(Quantifier { variables, premise }: Quantifier) -> Text {
    let mut text = Text::default();
    for x in variables {
        text.push(text![
            if text.0.is_empty() { "∀" } else { ", " },
            Piece::Variable(x.to_string())
        ]);
    }
    if let Some(premise) = premise {
        text.push(text![Text::prose(" where "), stated(premise)]);
    }
    if variables.is_empty() { text } else { text![text, ". "] }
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
