//! The quantifier of a statement, and its arithmetic in `N`.

use serde_json::{Value, json};

use super::numbers::numeral;
use crate::emit::arithmetic::Arithmetic;
use crate::emit::theory::{Quantifier, Theory};
use crate::syntax::{Name, Number, Operator, Term};

pub(super) struct Naturals<'a>(pub &'a Theory<'a>);

impl Naturals<'_> {
    /// What the templates show of a quantifier.
    pub fn quantifier(&self, Quantifier { variables, premise }: Quantifier) -> Value {
        let variables: Vec<_> = variables.iter().map(|x| self.variable(*x)).collect();
        json!({ "variables": variables, "premise": premise.map(|it| self.premise(it)) })
    }
}

impl Arithmetic for Naturals<'_> {
    fn variable(&self, x: Name) -> String {
        self.0.bound(x).to_owned()
    }

    fn numeral(&self, n: &Number) -> String {
        numeral(n)
    }

    fn sign(&self, operator: Operator) -> &'static str {
        ["+", "-", "*", "/", "mod", "=", "<>", "<", "<=", ">", ">="][operator as usize]
    }

    fn test(&self, operator: Operator, left: &Term, right: &Term) -> String {
        let (a, b) = (self.operand(left), self.operand(right));
        match operator {
            Operator::Ne => format!("{} ({a} =? {b})", self.0.library("Datatypes", "negb")),
            Operator::Gt => format!("{b} <? {a}"),
            Operator::Ge => format!("{b} <=? {a}"),
            _ => format!("{a} {}? {b}", self.sign(operator)),
        }
    }
}
