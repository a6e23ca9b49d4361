//! Printing in the input syntax, so that parsing gives the same indices back.

use std::fmt::{self, Display};

use rustc_hash::FxHashSet;

use super::{Kind, Shape, Term, Type};
use crate::syntax::Name;
use crate::syntax::print::{APPLICATION, ATOM, LOOSEST, Print};

/// Displays a type or a term with the author's names, type abbreviations included. By itself,
/// either shows those expanded.
pub struct Named<'a, T = Type> {
    /// The type or term.
    pub subject: &'a T,
    /// The term variables in scope, outermost first.
    pub terms: &'a [Name],
    /// The type variables in scope, outermost first.
    pub types: &'a [Name],
}

struct Printer<'a, 'b> {
    out: &'a mut fmt::Formatter<'b>,
    abbreviate: bool,
    terms: Vec<Name>,
    /// A type can mention a variable that a later binder hides, so these are kept distinct.
    types: Vec<Name>,
    taken: FxHashSet<Name>,
}

impl<'a, 'b> Printer<'a, 'b> {
    fn new(out: &'a mut fmt::Formatter<'b>, abbreviate: bool) -> Self {
        let (terms, types, taken) = Default::default();
        Printer { out, abbreviate, terms, types, taken }
    }

    /// Takes `name` if it is free, and otherwise a primed or numbered one.
    fn fresh(&mut self, name: Name) -> Name {
        let numbered = (self.taken.len()..).map(|n| format!("{n}"));
        let suffixes = [String::new(), "'".into()].into_iter().chain(numbered);
        let text = name.text();
        let (stem, mark) = text.split_at(text.trim_end_matches('?').len());
        let mut names = suffixes.map(|suffix| Name::new(&format!("{stem}{suffix}{mark}")));
        names.find(|name| self.taken.insert(*name)).unwrap_or(name)
    }

    fn type_binder(
        &mut self,
        sign: &str,
        name: Name,
        body: impl FnOnce(&mut Self) -> fmt::Result,
    ) -> fmt::Result {
        let name = self.fresh(name);
        write!(self.out, "{sign}{name}. ")?;
        self.types.push(name);
        body(self)?;
        self.types.pop();
        self.taken.remove(&name);
        Ok(())
    }

    fn ty(&mut self, ty: &Type, context: u8) -> fmt::Result {
        if let Some((name, arguments)) = ty.abbreviation().filter(|_| self.abbreviate) {
            return self.bracketed(context == ATOM && !arguments.is_empty(), |printer| {
                write!(printer.out, "{name}")?;
                arguments.iter().try_for_each(|argument| {
                    printer.out.write_str(" ")?;
                    printer.ty(argument, ATOM)
                })
            });
        }
        match ty.shape() {
            Shape::Nat => self.out.write_str("nat"),
            Shape::Var(index) => variable(self.out, &self.types, *index),
            Shape::Arrow(a, b) => self.bracketed(context > LOOSEST, |printer| {
                printer.ty(a, APPLICATION)?;
                printer.out.write_str(" -> ")?;
                printer.ty(b, LOOSEST)
            }),
            Shape::Forall(a, body) => self.bracketed(context > LOOSEST, |printer| {
                printer.type_binder("forall ", *a, |printer| printer.ty(body, LOOSEST))
            }),
        }
    }

    fn bare(&mut self, kind: &Kind) -> fmt::Result {
        match kind {
            Kind::Var(index) => variable(self.out, &self.terms, *index),
            Kind::Def(name, _) => write!(self.out, "{name}"),
            Kind::Nat(n) => write!(self.out, "{n}"),
            Kind::Lam(x, ty, body) | Kind::Fix(x, ty, body) => {
                let sign = if matches!(kind, Kind::Lam(..)) { "\\" } else { "fix " };
                write!(self.out, "{sign}{x}:")?;
                let named = self.abbreviate && ty.abbreviation().is_some();
                let quantified = !named && matches!(ty.shape(), Shape::Forall(..));
                self.bracketed(quantified, |printer| printer.ty(ty, LOOSEST))?;
                self.out.write_str(". ")?;
                self.terms.push(*x);
                self.term(body, LOOSEST)?;
                self.terms.pop();
                Ok(())
            }
            Kind::Abs(a, body) => self.type_binder("/\\", *a, |p| p.term(body, LOOSEST)),
            Kind::App(function, argument) => self.application(function, argument),
            Kind::Inst(general, ty) => {
                self.term(general, APPLICATION)?;
                self.out.write_str(" [")?;
                self.ty(ty, LOOSEST)?;
                self.out.write_str("]")
            }
            Kind::Prim(op, left, right) => self.operation(*op, left, right),
            Kind::If(condition, yes, no) => self.conditional(condition, yes, no),
        }
    }
}

impl Print<Term> for Printer<'_, '_> {
    fn text(&mut self, text: impl Display) -> fmt::Result {
        write!(self.out, "{text}")
    }

    fn term(&mut self, term: &Term, context: u8) -> fmt::Result {
        let own = match term.kind() {
            Kind::Lam(..) | Kind::Abs(..) | Kind::Fix(..) | Kind::If(..) => LOOSEST,
            Kind::Prim(op, ..) => op.precedence(),
            Kind::App(..) | Kind::Inst(..) => APPLICATION,
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => ATOM,
        };
        self.bracketed(own < context, |printer| printer.bare(term.kind()))
    }
}

/// A variable's name, or its index if nothing binds it.
fn variable(out: &mut fmt::Formatter, names: &[Name], index: u32) -> fmt::Result {
    match names.iter().rev().nth(index as usize) {
        Some(name) => write!(out, "{name}"),
        None => write!(out, "#{index}"),
    }
}

impl<T> Named<'_, T> {
    fn printer<'a, 'b>(&self, out: &'a mut fmt::Formatter<'b>) -> Printer<'a, 'b> {
        let mut printer = Printer::new(out, true);
        printer.terms = self.terms.to_vec();
        // The innermost variable keeps its name, since that is the one the name means here.
        printer.types = self.types.iter().rev().map(|a| printer.fresh(*a)).collect();
        printer.types.reverse();
        printer
    }
}

impl Display for Named<'_, Type> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.printer(out).ty(self.subject, LOOSEST)
    }
}

impl Display for Named<'_, Term> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.printer(out).term(self.subject, LOOSEST)
    }
}

impl<'a, T> From<&'a T> for Named<'a, T> {
    /// A closed type or term.
    fn from(subject: &'a T) -> Self {
        Named { subject, terms: &[], types: &[] }
    }
}

impl Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Printer::new(out, false).ty(self, LOOSEST)
    }
}

impl Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Printer::new(out, false).term(self, LOOSEST)
    }
}

impl serde::Serialize for Term {
    fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}
