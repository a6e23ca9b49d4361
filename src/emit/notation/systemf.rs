//! System F's terms and types in notation, which turns names back into de Bruijn indices.

use std::fmt::{self, Display, Write};

use super::{MOST_VARIABLES, Notation, Phrase};
use crate::emit::names::nearest;
use crate::emit::systemf::Theory;
use crate::syntax::print::{APPLICATION, ATOM, LOOSEST, Print};
use crate::syntax::systemf::{Kind, Shape, Term, Type};
use crate::syntax::{Name, Operator};

/// The text for a use of a definition, which has this body.
type Definition<'a> = &'a dyn Fn(Name, &Term) -> String;

impl Notation {
    /// What stands between the brackets for a closed term, unless it needs none or is too large.
    pub fn typed_term(
        self,
        theory: &Theory,
        term: &Term,
        definition: Definition,
    ) -> Option<String> {
        if matches!(term.kind(), Kind::Nat(_) | Kind::Def(..)) {
            return None;
        }
        Printer::run(self, theory, definition, |printer| printer.term(term, LOOSEST))
    }

    /// The same for a closed type.
    pub fn ty(self, theory: &Theory, ty: &Type) -> Option<String> {
        if matches!(ty.shape(), Shape::Nat) {
            return None;
        }
        Printer::run(self, theory, &|_, _| String::new(), |printer| printer.ty(ty, LOOSEST))
    }
}

#[derive(Clone, Copy)]
enum Sort {
    Term,
    Type,
}

struct Printer<'a> {
    theory: &'a Theory<'a>,
    definition: Definition<'a>,
    phrase: Phrase,
    /// The variables of each sort that are in scope, outermost first. No two have the same name.
    scope: [Vec<String>; 2],
}

impl<'a> Printer<'a> {
    fn run(
        notation: Notation,
        theory: &'a Theory<'a>,
        definition: Definition<'a>,
        print: impl FnOnce(&mut Self) -> fmt::Result,
    ) -> Option<String> {
        let (phrase, scope) = (Phrase::new(notation), Default::default());
        let mut printer = Printer { theory, definition, phrase, scope };
        print(&mut printer).ok().map(|()| printer.phrase.text)
    }

    /// Prints `sign`, a name like `source` with its type if it has one, and `body` in its scope.
    fn bind(
        &mut self,
        sign: &str,
        (sort, source, ty): (Sort, Name, Option<&Type>),
        body: impl FnOnce(&mut Self) -> fmt::Result,
    ) -> fmt::Result {
        if self.scope.iter().map(Vec::len).sum::<usize>() == MOST_VARIABLES {
            return Err(fmt::Error);
        }
        let name = nearest(&source.text(), |name| {
            let bound = self.scope.iter().flatten().any(|other| other == name);
            !bound && name != "nat" && !self.theory.defines(name)
        });
        self.text(format_args!("{sign}{name}"))?;
        if let Some(ty) = ty {
            self.text(" : ")?;
            self.bracketed(matches!(ty.shape(), Shape::Forall(..)), |it| it.ty(ty, LOOSEST))?;
        }
        self.text(self.phrase.notation.dot)?;
        self.scope[sort as usize].push(name);
        body(self)?;
        self.scope[sort as usize].pop();
        Ok(())
    }

    /// It fails on an index that nothing binds, which only damaged evidence has.
    fn variable(&mut self, sort: Sort, index: u32) -> fmt::Result {
        let name = self.scope[sort as usize].iter().rev().nth(index as usize);
        self.phrase.text.write_str(name.ok_or(fmt::Error)?)
    }

    fn ty(&mut self, ty: &Type, context: u8) -> fmt::Result {
        self.phrase.node()?;
        let Notation { binders: [.., forall], arrow, .. } = self.phrase.notation;
        let compound = matches!(ty.shape(), Shape::Arrow(..) | Shape::Forall(..));
        self.bracketed(compound && context > LOOSEST, |printer| match ty.shape() {
            Shape::Nat => printer.text("nat"),
            Shape::Var(index) => printer.variable(Sort::Type, *index),
            Shape::Arrow(from, to) => {
                printer.ty(from, ATOM)?;
                printer.text(format_args!(" {arrow} "))?;
                printer.ty(to, LOOSEST)
            }
            Shape::Forall(a, body) => {
                printer.bind(forall, (Sort::Type, *a, None), |it| it.ty(body, LOOSEST))
            }
        })
    }

    fn bare(&mut self, kind: &Kind) -> fmt::Result {
        let [lambda, abstraction, _] = self.phrase.notation.binders;
        let mut bind =
            |sign, variable, body| self.bind(sign, variable, |it| it.term(body, LOOSEST));
        match kind {
            Kind::Lam(x, ty, body) => bind(lambda, (Sort::Term, *x, Some(ty)), body),
            Kind::Fix(x, ty, body) => bind("fix ", (Sort::Term, *x, Some(ty)), body),
            Kind::Abs(a, body) => bind(abstraction, (Sort::Type, *a, None), body),
            Kind::Var(index) => self.variable(Sort::Term, *index),
            Kind::Def(name, body) => self.text((self.definition)(*name, body)),
            Kind::Nat(n) => self.text((self.phrase.notation.numeral)(n)),
            Kind::App(function, argument) => self.application(function, argument),
            Kind::Inst(general, ty) => {
                self.term(general, APPLICATION)?;
                self.text(" [")?;
                self.ty(ty, LOOSEST)?;
                self.text("]")
            }
            Kind::Prim(op, left, right) => self.operation(*op, left, right),
            Kind::If(condition, yes, no) => self.conditional(condition, yes, no),
        }
    }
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
        let own = match term.kind() {
            Kind::Lam(..) | Kind::Abs(..) | Kind::Fix(..) | Kind::If(..) => LOOSEST,
            Kind::Prim(op, ..) => op.precedence(),
            Kind::App(..) | Kind::Inst(..) => APPLICATION,
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => ATOM,
        };
        self.bracketed(own < context, |printer| printer.bare(term.kind()))
    }
}
