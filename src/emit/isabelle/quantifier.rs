//! The quantifier of a statement, and its arithmetic in `nat`.

use serde_json::{Value, json};

use crate::emit::arithmetic::Arithmetic;
use crate::emit::theory::{Fact, Operand, Theory};
use crate::syntax::{Kind, Name, Number, Operator, Term};

pub(super) struct Naturals<'a>(pub &'a Theory<'a>);

impl Naturals<'_> {
    /// What the templates show of a fact's quantifier. `ENat n` tells the type of `n`, and any
    /// other variable needs to be told.
    pub fn quantifier(&self, Fact { quantifier, term, object, .. }: &Fact) -> Value {
        let binder = |x: &Name| {
            let mentions = |it: &Operand| matches!(it, Operand::Term(term) if term.has_free(*x));
            match mentions(term) || object.iter().any(mentions) {
                true => self.variable(*x),
                false => format!("({} :: nat)", self.variable(*x)),
            }
        };
        let variables: Vec<_> = quantifier.variables.iter().map(binder).collect();
        json!({ "variables": variables, "premise": quantifier.premise.map(|it| self.premise(it)) })
    }
}

impl Arithmetic for Naturals<'_> {
    fn variable(&self, x: Name) -> String {
        self.0.bound(x).to_owned()
    }

    fn numeral(&self, n: &Number) -> String {
        n.to_string()
    }

    fn sign(&self, operator: Operator) -> &'static str {
        ["+", "-", "*", "div", "mod", "=", r"\<noteq>", "<", r"\<le>", ">", r"\<ge>"]
            [operator as usize]
    }

    fn relation(&self, operator: Operator, left: &Term, right: &Term) -> String {
        let (a, sign, b) = (self.operand(left), self.sign(operator), self.operand(right));
        match has_type(left) || has_type(right) {
            true => format!("{a} {sign} {b}"),
            false => format!("({a} :: nat) {sign} {b}"),
        }
    }
}

/// Whether a variable fixes the type of a number. Numerals alone may be of any type.
fn has_type(term: &Term) -> bool {
    let mut pending = vec![term];
    while let Some(term) = pending.pop() {
        match term.kind() {
            Kind::Var(_) => return true,
            Kind::Prim(operator, ..) if operator.precedence() == Operator::COMPARISON => {}
            Kind::If(_, yes, no) => pending.extend([yes, no]),
            other => pending.extend(other.children()),
        }
    }
    false
}
