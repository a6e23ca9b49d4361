//! The premise and the value of a quantified claim, in a prover's own arithmetic.

use crate::limits::deep;
use crate::syntax::{Kind, Name, Number, Operator, Term};

/// The precedence of an argument.
const ATOM: u8 = u8::MAX;

/// A prover's notation for natural numbers. Each operand that it is given binds tightly enough.
pub(super) trait Arithmetic {
    fn variable(&self, x: Name) -> String;
    fn numeral(&self, n: &Number) -> String;
    /// The sign of an operator, or of the relation that a comparison decides.
    fn sign(&self, operator: Operator) -> &'static str;
    /// A comparison as a proposition.
    fn relation(&self, operator: Operator, left: &Term, right: &Term) -> String {
        format!("{} {} {}", self.operand(left), self.sign(operator), self.operand(right))
    }
    /// A comparison as the condition of an `if`.
    fn test(&self, operator: Operator, left: &Term, right: &Term) -> String {
        self.relation(operator, left, right)
    }

    /// That `term` is not 0.
    fn premise(&self, term: &Term) -> String {
        let (operator, left, right) = comparison(term);
        self.relation(operator, &left, &right)
    }

    /// A number, as the argument of a function.
    fn argument(&self, term: &Term) -> String {
        self.within(term, ATOM)
    }

    /// A number, as a side of a comparison.
    fn operand(&self, term: &Term) -> String {
        self.within(term, Operator::COMPARISON + 1)
    }

    /// A number, in brackets if it binds less tightly than `context`.
    fn within(&self, term: &Term, context: u8) -> String {
        let conditional = |test: &Term, yes: String, no: String| {
            let (operator, left, right) = comparison(test);
            format!("(if {} then {yes} else {no})", self.test(operator, &left, &right))
        };
        deep(|| match term.kind() {
            Kind::Var(x) => self.variable(*x),
            Kind::Nat(n) => self.numeral(n),
            Kind::If(test, yes, no) => conditional(test, self.operand(yes), self.operand(no)),
            Kind::Prim(operator, ..) if operator.precedence() == Operator::COMPARISON => {
                conditional(term, "1".into(), "0".into())
            }
            Kind::Prim(operator, left, right) => {
                let own = operator.precedence();
                let (left, right) = (self.within(left, own), self.within(right, own + 1));
                let text = format!("{left} {} {right}", self.sign(*operator));
                if own < context { format!("({text})") } else { text }
            }
            Kind::Lam(..) | Kind::App(..) | Kind::Def(..) => unreachable!("linking refuses it"),
        })
    }
}

/// The comparison that holds when `term` is not 0.
fn comparison(term: &Term) -> (Operator, Term, Term) {
    match term.kind() {
        Kind::Prim(operator, left, right) if operator.precedence() == Operator::COMPARISON => {
            (*operator, left.clone(), right.clone())
        }
        _ => (Operator::Ne, term.clone(), Term::nat(0)),
    }
}
