//! The parser of types, and of the parameters that carry them.

use super::hints::type_variable;
use super::parser::Parser;
use super::{TypeExpression, TypeForm};
use crate::syntax::cursor::{Parsed, Reader};
use crate::syntax::grammar::Grammar;
use crate::syntax::reserved::BINDING;
use crate::syntax::{Name, Operator, Span, Token};

/// The words that System F reserves beyond those of the untyped language.
const RESERVED: [&str; 3] = ["fix", "forall", "nat"];

/// What a lambda, a type abstraction or a definition binds.
pub(super) enum Parameter {
    Term(Name, TypeExpression),
    Type(Name),
}

impl Parser<'_> {
    /// A name to bind or define.
    pub fn binder(&mut self, wanted: &str) -> Parsed<(Name, Span)> {
        match RESERVED.iter().find(|word| self.cursor.at_word(word)) {
            Some(word) => Err(self.cursor.expected(wanted).help(format!("`{word}` is reserved"))),
            None => self.name(wanted),
        }
    }

    /// One or more names to bind.
    pub fn binders(&mut self, wanted: &str) -> Parsed<Vec<Name>> {
        let mut names = vec![self.binder(wanted)?.0];
        while matches!(self.cursor.peek(), Token::Name(_)) {
            names.push(self.binder(wanted)?.0);
        }
        Ok(names)
    }

    /// One or more type variables to bind.
    pub fn type_variables(&mut self) -> Parsed<Vec<Name>> {
        let names = self.binders("a type variable")?;
        self.type_names.extend(&names);
        Ok(names)
    }

    /// `x y : T`
    pub fn typed_names(&mut self) -> Parsed<Vec<Parameter>> {
        let start = self.cursor.span().start;
        let names = self.binders("a name to bind")?;
        if !self.cursor.eat(&Token::Colon) {
            let untyped = || self.untyped(names[0], self.cursor.since(start));
            return Err(self.cursor.misnamed(BINDING).unwrap_or_else(untyped));
        }
        if self.cursor.operator() == Some(Operator::Mul) {
            return Err(type_variable(names[0], self.cursor.since(start)));
        }
        let ty = self.type_expression()?;
        Ok(names.into_iter().map(|name| Parameter::Term(name, ty.clone())).collect())
    }

    /// Any number of `(x y : T)` and `[a b]`.
    pub fn parameters(&mut self) -> Parsed<Vec<Parameter>> {
        let mut parameters = Vec::new();
        loop {
            let opening = self.cursor.span();
            if self.cursor.eat(&Token::OpenParen) {
                parameters.extend(self.enclosed(Self::typed_names)?);
                self.cursor.close(&Token::CloseParen, "`)`", opening)?;
            } else if self.cursor.eat(&Token::OpenBracket) {
                parameters.extend(self.type_variables()?.into_iter().map(Parameter::Type));
                self.cursor.close(&Token::CloseBracket, "`]`", opening)?;
            } else if let Token::Name(name) = *self.cursor.peek() {
                return Err(self.untyped(name, opening));
            } else {
                return Ok(parameters);
            }
        }
    }

    pub fn type_expression(&mut self) -> Parsed<TypeExpression> {
        self.nested(|parser| {
            let start = parser.cursor.span().start;
            if parser.cursor.at_word("forall") || *parser.cursor.peek() == Token::Forall {
                parser.cursor.advance();
                let names = parser.binders("a type variable")?;
                parser.cursor.expect(&Token::Dot, "`.`")?;
                let body = parser.type_expression()?;
                let bind = |body, name| parser.written(TypeForm::Forall(name, body), start);
                return Ok(names.into_iter().rev().fold(body, bind));
            }
            let left = parser.type_atom(true)?;
            if !parser.cursor.eat(&Token::Arrow) {
                return Ok(left);
            }
            let right = parser.type_expression()?;
            Ok(parser.written(TypeForm::Arrow(left, right), start))
        })
    }

    /// `nat`, a type in brackets, or a name, which takes arguments if it is `applied`.
    fn type_atom(&mut self, applied: bool) -> Parsed<TypeExpression> {
        let opening = self.cursor.span();
        if self.cursor.eat(&Token::OpenParen) {
            let inner = self.enclosed(Self::type_expression)?;
            self.cursor.close(&Token::CloseParen, "`)`", opening)?;
            return Ok(inner);
        }
        if self.cursor.at_word("nat") {
            self.cursor.advance();
            return Ok(self.written(TypeForm::Nat, opening.start));
        }
        if !matches!(self.cursor.peek(), Token::Name(_)) {
            return Err(self.cursor.expected("a type"));
        }
        let (name, _) = self.binder("a type")?;
        let mut arguments = Vec::new();
        while applied
            && matches!(self.cursor.peek(), Token::Name(_) | Token::OpenParen)
            && !self.cursor.at_new_item()
        {
            arguments.push(self.type_atom(false)?);
        }
        Ok(self.written(TypeForm::Name(name, arguments), opening.start))
    }

    fn written(&self, form: TypeForm, start: usize) -> TypeExpression {
        TypeExpression { form: form.into(), span: self.cursor.since(start) }
    }
}
