//! Terms and polynomials in a few characters, for error messages.

use std::fmt::{self, Display};

use num_traits::One;

use super::Fault;
use super::terms::Terms;
use crate::certificate::symbolic::{Node, Polynomial, TermId};
use crate::syntax::abridge;

const WIDTH: usize = 80;
const DEPTH: u32 = 6;

impl Terms {
    /// The top of a term. `#i` is a variable, `?u` an unknown, and `[p]` a polynomial.
    pub(super) fn sketch(&self, term: TermId) -> String {
        abridge(Sketch { terms: self, term, depth: 0 }, WIDTH)
    }

    /// The fault that a term is not of the shape that a rule needs.
    pub(super) fn is_not(&self, term: TermId, shape: &'static str) -> Fault {
        Fault::Shape(self.sketch(term), shape)
    }
}

pub(super) fn polynomial(p: &Polynomial) -> String {
    abridge(Sum(p), WIDTH)
}

struct Sketch<'a> {
    terms: &'a Terms,
    term: TermId,
    depth: u32,
}

impl Display for Sketch<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let part = |term| Sketch { terms: self.terms, term, depth: self.depth + 1 };
        let (open, close) = if self.depth == 0 { ("", "") } else { ("(", ")") };
        match self.terms[self.term] {
            Node::Var(index) => write!(out, "#{index}"),
            Node::Unknown(unknown) => write!(out, "?{unknown}"),
            Node::Poly(ref p) => write!(out, "[{}]", Sum(p)),
            _ if self.depth == DEPTH => write!(out, "..."),
            Node::Lam(_, body) => write!(out, "{open}\\. {}{close}", part(body)),
            Node::App(a, b) => write!(out, "{open}{} {}{close}", part(a), part(b)),
            Node::Prim(op, a, b) => write!(out, "{open}{} {op} {}{close}", part(a), part(b)),
            Node::If(c, a, b) => {
                write!(out, "{open}if {} then {} else {}{close}", part(c), part(a), part(b))
            }
        }
    }
}

struct Sum<'a>(&'a Polynomial);

impl Display for Sum<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.0.terms().is_empty() {
            return write!(out, "0");
        }
        for (index, (n, monomial)) in self.0.terms().iter().enumerate().take(WIDTH) {
            let number = (!n.is_one() || monomial.is_empty()).then(|| n.to_string());
            let unknowns = monomial.iter().take(WIDTH).map(|unknown| format!("?{unknown}"));
            let factors: Vec<_> = number.into_iter().chain(unknowns).collect();
            write!(out, "{}{}", if index == 0 { "" } else { " + " }, factors.join("*"))?;
        }
        Ok(())
    }
}
