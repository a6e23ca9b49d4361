//! Untyped terms in notation.

use std::fmt::{self, Display, Write};

use indexmap::IndexSet;

use super::{MOST_VARIABLES, Notation, Phrase};
use crate::emit::names::Namespace;
use crate::emit::theory::Theory;
use crate::syntax::print::{APPLICATION, ATOM, LOOSEST, Print};
use crate::syntax::{Kind, Name, Operator, Term};

/// What the notation calls the variables of one theory.
pub(in crate::emit) struct Variables<'a> {
    notation: Notation,
    pub theory: &'a Theory<'a>,
    /// A name's index is its number. If there are too many, none has a name.
    pub names: IndexSet<String>,
}

impl<'a> Variables<'a> {
    /// A name means the same throughout a theory, so a variable gives way to a constant.
    pub fn new(notation: Notation, theory: &'a Theory<'a>) -> Self {
        let mut namespace = Namespace::default();
        let programs = theory.programs.iter().map(|section| &section.constant);
        namespace.reserve(theory.definitions.iter().chain(programs).map(|it| &*it.name));
        let mut sources: Vec<Name> = theory.variables.iter().copied().collect();
        if sources.len() > MOST_VARIABLES {
            sources.clear();
        }
        Variables { notation, theory, names: namespace.mend_all(&sources).into_iter().collect() }
    }

    /// A constant of the theory, as it is written between the brackets.
    pub fn constant(&self, name: &str) -> String {
        let [open, close] = self.notation.escape;
        if self.names.contains(name) { [open, name, close].concat() } else { name.to_owned() }
    }

    /// `term` in brackets, unless it needs none or is too large. `constant` is as for
    /// [`Constructors`](crate::emit::constructors::Constructors).
    pub fn term(&self, term: &Term, constant: &dyn Fn(&Term) -> Option<String>) -> Option<String> {
        if matches!(term.kind(), Kind::Nat(_) | Kind::Def(..)) || constant(term).is_some() {
            return None;
        }
        let mut printer = Printer { variables: self, constant, phrase: Phrase::new(self.notation) };
        printer.term(term, LOOSEST).ok()?;
        Some(self.notation.quote(&printer.phrase.text))
    }
}

struct Printer<'a> {
    variables: &'a Variables<'a>,
    constant: &'a dyn Fn(&Term) -> Option<String>,
    phrase: Phrase,
}

impl Print<Term> for Printer<'_> {
    fn text(&mut self, text: impl Display) -> fmt::Result {
        write!(self.phrase.text, "{text}")
    }

    fn sign(&self, operator: Operator) -> &'static str {
        self.phrase.sign(operator)
    }

    fn term(&mut self, term: &Term, context: u8) -> fmt::Result {
        self.phrase.node()?;
        if let Some(name) = (self.constant)(term) {
            return self.text(self.variables.constant(&name));
        }
        let own = match term.kind() {
            Kind::Lam(..) | Kind::If(..) => LOOSEST,
            Kind::Prim(op, ..) => op.precedence(),
            Kind::App(..) => APPLICATION,
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => ATOM,
        };
        self.bracketed(own < context, |printer| match term.kind() {
            Kind::Var(x) => printer.variable(*x),
            Kind::Nat(n) => printer.text((printer.phrase.notation.numeral)(n)),
            Kind::Def(x, _) => {
                printer.text(format_args!("${}", printer.variables.theory.bound(*x)))
            }
            Kind::Lam(x, body) => printer.lambda(*x, body),
            Kind::App(function, argument) => printer.application(function, argument),
            Kind::Prim(op, left, right) => printer.operation(*op, left, right),
            Kind::If(condition, yes, no) => printer.conditional(condition, yes, no),
        })
    }
}

impl Printer<'_> {
    fn variable(&mut self, x: Name) -> fmt::Result {
        let Variables { theory, names, .. } = self.variables;
        self.text(names.get_index(theory.variable(x)).ok_or(fmt::Error)?)
    }

    /// Lambdas in a row share their sign.
    fn lambda(&mut self, x: Name, mut body: &Term) -> fmt::Result {
        let Notation { binders: [lambda, ..], dot, .. } = self.phrase.notation;
        self.text(lambda)?;
        self.variable(x)?;
        while let Kind::Lam(y, inner) = body.kind()
            && (self.constant)(body).is_none()
        {
            self.phrase.node()?;
            self.text(" ")?;
            self.variable(*y)?;
            body = inner;
        }
        self.text(dot)?;
        self.term(body, LOOSEST)
    }
}
