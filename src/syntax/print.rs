//! Printing terms in the input syntax, so that parsing gives the term back.

use std::fmt::{self, Display};

use rustc_hash::FxHashMap;

use super::{Kind, Name, Operator, Term};
use crate::limits::deep;

pub(crate) const LOOSEST: u8 = 0;
pub(crate) const APPLICATION: u8 = 4;
pub(crate) const ATOM: u8 = 5;

/// A printer of terms `T`, with the forms that both languages have.
pub(crate) trait Print<T>: Sized {
    fn text(&mut self, text: impl Display) -> fmt::Result;

    /// Prints a term, in brackets if it binds less tightly than `context`.
    fn term(&mut self, term: &T, context: u8) -> fmt::Result;

    fn sign(&self, operator: Operator) -> &'static str {
        operator.symbol()
    }

    fn bracketed(
        &mut self,
        needed: bool,
        body: impl FnOnce(&mut Self) -> fmt::Result,
    ) -> fmt::Result {
        self.text(if needed { "(" } else { "" })?;
        deep(|| body(self))?;
        self.text(if needed { ")" } else { "" })
    }

    fn application(&mut self, function: &T, argument: &T) -> fmt::Result {
        self.term(function, APPLICATION)?;
        self.text(" ")?;
        self.term(argument, ATOM)
    }

    fn operation(&mut self, op: Operator, left: &T, right: &T) -> fmt::Result {
        let level = op.precedence();
        self.term(left, level + u8::from(level == Operator::COMPARISON))?;
        self.text(format_args!(" {} ", self.sign(op)))?;
        self.term(right, level + 1)
    }

    fn conditional(&mut self, condition: &T, yes: &T, no: &T) -> fmt::Result {
        for (word, part) in [("if ", condition), (" then ", yes), (" else ", no)] {
            self.text(word)?;
            self.term(part, LOOSEST)?;
        }
        Ok(())
    }
}

/// Displays a term with every abbreviation expanded.
pub struct Expanded<'a>(pub &'a Term);

struct Printer<'a, 'b> {
    out: &'a mut fmt::Formatter<'b>,
    expand: bool,
    /// How many enclosing lambdas bind each name. A definition that they hide is expanded.
    binders: FxHashMap<Name, u32>,
}

impl Print<Term> for Printer<'_, '_> {
    fn text(&mut self, text: impl Display) -> fmt::Result {
        write!(self.out, "{text}")
    }

    fn term(&mut self, mut term: &Term, context: u8) -> fmt::Result {
        while let Kind::Def(name, body) = term.kind()
            && (self.expand || self.binders.get(name).is_some_and(|count| *count > 0))
        {
            term = body;
        }
        let own = match term.kind() {
            Kind::Lam(..) | Kind::If(..) => LOOSEST,
            Kind::Prim(op, ..) => op.precedence(),
            Kind::App(..) => APPLICATION,
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => ATOM,
        };
        self.bracketed(own < context, |printer| printer.bare(term.kind()))
    }
}

impl Printer<'_, '_> {
    fn bare(&mut self, kind: &Kind) -> fmt::Result {
        match kind {
            Kind::Var(name) | Kind::Def(name, _) => write!(self.out, "{name}"),
            Kind::Nat(n) => write!(self.out, "{n}"),
            Kind::Lam(x, body) => {
                write!(self.out, "\\{x}. ")?;
                *self.binders.entry(*x).or_default() += 1;
                self.term(body, LOOSEST)?;
                *self.binders.entry(*x).or_default() -= 1;
                Ok(())
            }
            Kind::App(function, argument) => self.application(function, argument),
            Kind::Prim(op, left, right) => self.operation(*op, left, right),
            Kind::If(condition, yes, no) => self.conditional(condition, yes, no),
        }
    }
}

impl Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Printer { out, expand: false, binders: FxHashMap::default() }.term(self, LOOSEST)
    }
}

impl Display for Expanded<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Printer { out, expand: true, binders: FxHashMap::default() }.term(self.0, LOOSEST)
    }
}
