//! Terms, elements and types in Coq's syntax: in notation where that helps, and otherwise in
//! constructors. Each is bracketed, so that it can be an argument.

use std::collections::HashMap;

use super::numbers::numeral;
use crate::certificate::Observation;
use crate::emit::constructors::Constructors;
use crate::emit::layout::unbracketed;
use crate::emit::notation::{Notation, Variables};
use crate::emit::theory::Theory;
use crate::limits::deep;
use crate::syntax::{Kind, Literal, Term, Type};

/// That of `LambdaNotation.v` and `SystemFNotation.v`.
pub(super) const NOTATION: Notation = Notation {
    most_nodes: 2000,
    brackets: ["⟪", "⟫"],
    escape: ["«", "»"],
    binders: ["λ ", "Λ ", "forall "],
    dot: ", ",
    arrow: "->",
    maps_to: "↦",
    operators: ["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">="],
    numeral,
};

/// `exp`, which statements use. Operators are in the order of their enum.
#[rustfmt::skip]
pub(super) const EXP: Constructors = Constructors {
    nodes: ["EVar", "ENat", "ELam", "EApp", "EPrim", "EIf"],
    numeral,
    operator: |op| [
        "N.add", "N.sub", "N.mul", "N.div", "N.modulo",
        "op_eq", "op_ne", "op_lt", "op_le", "op_gt", "op_ge",
    ][op as usize].into(),
};

/// `term`, which checkers use.
#[rustfmt::skip]
pub(super) const TERM: Constructors = Constructors {
    nodes: ["Var", "Num", "Lam", "App", "Prim", "Cond"],
    numeral,
    operator: |op| [
        "Plus", "Minus", "Times", "Quotient", "Remainder",
        "Equal", "Unequal", "Less", "AtMost", "Greater", "AtLeast",
    ][op as usize].into(),
};

/// The index of the definition that `term` names, if it is a name.
pub(super) fn definition(theory: &Theory, term: &Term) -> Option<usize> {
    match term.kind() {
        Kind::Def(name, _) => theory.definition_index(*name),
        _ => None,
    }
}

/// The constants for repeated subterms.
pub(super) type Parts<'a> = HashMap<&'a Term, String>;

/// A term as an `exp`.
pub(super) fn exp(variables: &Variables, term: &Term, parts: &Parts) -> String {
    let theory = variables.theory;
    let constant = |term: &Term| match definition(theory, term) {
        Some(index) => Some(theory.definitions[index].name.clone()),
        None => parts.get(term).cloned(),
    };
    variables.term(term, &constant).unwrap_or_else(|| EXP.print(theory, term, &constant))
}

/// An `obs`.
pub(super) fn observation(observation: &Observation) -> String {
    match observation {
        Observation::Number(n) => format!("(ONat {})", numeral(n)),
        Observation::Function => "OFun".into(),
        Observation::Bad => "OBad".into(),
    }
}

/// A `val`.
pub(super) fn value(literal: &Literal) -> String {
    NOTATION.table(literal).unwrap_or_else(|| plain_value(literal))
}

/// The same in constructors.
pub(super) fn plain_value(literal: &Literal) -> String {
    match literal {
        Literal::Number(n) => format!("(VNat {})", numeral(n)),
        Literal::Table(entries) => {
            let side = |side| unbracketed(&deep(|| plain_value(side))).to_owned();
            let entries = entries.iter().map(|(a, b)| format!("({}, {})", side(a), side(b)));
            format!("(VFun {})", list(entries))
        }
    }
}

/// A `ty`.
pub(super) fn ty(ty: &Type) -> String {
    match ty {
        Type::Number(n) => format!("(TNat {})", numeral(n)),
        Type::Top => "(TFun TTop)".into(),
        _ => NOTATION.quote(&side(ty)),
    }
}

/// One side of an arrow.
fn side(ty: &Type) -> String {
    match ty {
        Type::Number(n) => numeral(n),
        _ => format!("[{}]", unbracketed(&funty(ty))),
    }
}

fn funty(function: &Type) -> String {
    deep(|| match function {
        Type::Top => "⊤".into(),
        Type::Arrow(a, b) => format!("({} -> {})", side(a), side(b)),
        Type::Meet(a, b) if matches!(**a, Type::Meet(..)) => {
            format!("({} & {})", unbracketed(&funty(a)), funty(b))
        }
        Type::Meet(a, b) => format!("({} & {})", funty(a), funty(b)),
        // The parser keeps numbers out of intersections. If one gets in, Coq's typing refuses it.
        Type::Number(n) => numeral(n),
    })
}

/// A list literal.
pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join("; "))
}
