//! Untyped terms in a prover's constructors.

use std::fmt::Write;

use super::theory::Theory;
use crate::syntax::{Kind, Number, Operator, Term};

/// The spelling of one datatype of terms.
pub(super) struct Constructors {
    /// Variable, number, lambda, application, operator and `if`.
    pub nodes: [&'static str; 6],
    pub operator: fn(Operator) -> String,
    pub numeral: fn(&Number) -> String,
}

impl Constructors {
    /// Prints `term` as an argument. `constant` gives the text for each definition, and for any
    /// other subterm that is not to be spelled out. Any other name is a quantified number.
    pub(super) fn print(
        &self,
        theory: &Theory,
        term: &Term,
        constant: &dyn Fn(&Term) -> Option<String>,
    ) -> String {
        let mut out = String::new();
        // `None` closes a bracket.
        let mut pending = vec![Some(term)];
        while let Some(next) = pending.pop() {
            let Some(term) = next else {
                out.push(')');
                continue;
            };
            if !out.is_empty() {
                out.push(' ');
            }
            if let Some(text) = constant(term) {
                out += &text;
                continue;
            }
            let [var, nat, lam, app, prim, cond] = self.nodes;
            let written = match term.kind() {
                Kind::Var(x) => write!(out, "({var} {}", theory.variable(*x)),
                Kind::Nat(n) => write!(out, "({nat} {}", (self.numeral)(n)),
                Kind::Lam(x, _) => write!(out, "({lam} {}", theory.variable(*x)),
                Kind::App(..) => write!(out, "({app}"),
                Kind::Prim(op, ..) => write!(out, "({prim} {}", (self.operator)(*op)),
                Kind::If(..) => write!(out, "({cond}"),
                Kind::Def(x, _) => write!(out, "({nat} {}", theory.bound(*x)),
            };
            written.expect("a string takes any text");
            pending.push(None);
            pending.extend(term.kind().children().rev().map(Some));
        }
        out
    }
}
