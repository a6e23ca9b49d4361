//! The parser of expressions.

use super::parser::Parser;
use super::type_expression::Parameter;
use super::{Expression, Form};
use crate::syntax::claim::is_last;
use crate::syntax::cursor::{Parsed, Reader};
use crate::syntax::grammar::{Grammar, no_body};
use crate::syntax::link::Use;
use crate::syntax::reserved::DEFINING;
use crate::syntax::{Diagnostic, Name, Operator, Span, Token};

impl<'a> Grammar<'a, Expression> for Parser<'a> {
    fn application(&mut self) -> Parsed<Expression> {
        let start = self.cursor.span().start;
        let mut head = self.atom()?;
        loop {
            let opening = self.cursor.span();
            let form = if self.cursor.eat(&Token::OpenBracket) {
                let argument = self.enclosed(Self::type_expression)?;
                self.cursor.close(&Token::CloseBracket, "`]`", opening)?;
                Form::Inst(head, argument)
            } else if self.cursor.at_expression() && !self.cursor.at_new_item() && !self.at_verb() {
                Form::App(head, self.atom()?)
            } else {
                return Ok(head);
            };
            head = self.node(form, start)?;
        }
    }

    fn operation(
        &self,
        op: Operator,
        a: Expression,
        b: Expression,
        start: usize,
    ) -> Parsed<Expression> {
        self.node(Form::Prim(op, a, b), start)
    }
}

impl Parser<'_> {
    fn node(&self, form: Form, start: usize) -> Parsed<Expression> {
        Expression::new(form, self.cursor.since(start))
    }

    fn at_verb(&mut self) -> bool {
        let cursor = &mut self.cursor;
        self.in_claim && cursor.at_top_level() && cursor.at_word("diverges") && is_last(cursor)
    }

    fn atom(&mut self) -> Parsed<Expression> {
        let fix = self.cursor.at_word("fix");
        let (token, opening) = self.cursor.opening()?;
        let start = opening.start;
        match token {
            Token::Name(_) if fix => self.fixed_point(start),
            Token::Name(name) => {
                if !self.binds(name) {
                    self.uses.push(Use::new(name, opening));
                }
                self.node(Form::Name(name), start)
            }
            Token::Number(n) => self.node(Form::Nat(n), start),
            Token::Lambda | Token::BigLambda => {
                let parameters = match (&token, self.cursor.peek()) {
                    (Token::BigLambda, _) => {
                        let names = self.type_variables()?;
                        names.into_iter().map(Parameter::Type).collect()
                    }
                    (_, Token::OpenParen) => self.parameters()?,
                    _ => self.typed_names()?,
                };
                self.end_of_binder("`.` or `=>` before the body")?;
                self.function(parameters, start, Self::expression)
            }
            Token::If => {
                let (condition, yes, no) = self.conditional(opening)?;
                self.node(Form::If(condition, yes, no), start)
            }
            Token::Let => self.bindings(opening),
            _ => self.brackets(opening),
        }
    }

    /// What follows a `(`.
    fn brackets(&mut self, opening: Span) -> Parsed<Expression> {
        let mark = self.cursor.mark() - 1;
        let inner = match self.cursor.peek() {
            Token::Forall => Err(self.cursor.no_expression()),
            _ => Ok(self.enclosed(Self::expression)?),
        };
        let closed =
            inner.and_then(|e| self.cursor.close(&Token::CloseParen, "`)`", opening).map(|()| e));
        closed.map_err(|error| {
            self.cursor.rewind(mark);
            self.bracketed_type().unwrap_or(error)
        })
    }

    /// The abstraction over `parameters` whose body `parse` reads.
    fn function(
        &mut self,
        parameters: Vec<Parameter>,
        start: usize,
        parse: impl FnOnce(&mut Self) -> Parsed<Expression>,
    ) -> Parsed<Expression> {
        let names = parameters.iter().filter_map(|parameter| match parameter {
            Parameter::Term(name, _) => Some(*name),
            Parameter::Type(_) => None,
        });
        let body = self.under(&names.collect::<Vec<_>>(), parse)?;
        parameters.into_iter().try_rfold(body, |body, parameter| match parameter {
            Parameter::Term(name, ty) => self.node(Form::Lam(name, ty, body), start),
            Parameter::Type(name) => self.node(Form::Abs(name, body), start),
        })
    }

    fn fixed_point(&mut self, start: usize) -> Parsed<Expression> {
        let (name, _) = self.binder("a name for `fix` to bind")?;
        self.cursor.expect(&Token::Colon, "`:` and the function's type")?;
        let ty = self.type_expression()?;
        self.cursor.expect(&Token::Dot, "`.` before the body")?;
        let body = self.under(&[name], Self::expression)?;
        self.node(Form::Fix(name, ty, body), start)
    }

    /// What follows `let`, or a `;` within one.
    fn bindings(&mut self, opening: Span) -> Parsed<Expression> {
        let start = opening.start;
        let (name, _, value) = self.enclosed(Self::binding)?;
        let more = self.cursor.eat(&Token::Semicolon);
        let body = self.under(&[name], |parser| {
            if more && parser.at_binding() {
                return parser.nested(|parser| parser.bindings(opening));
            }
            if more && *parser.cursor.peek() != Token::In {
                parser.cursor.misnamed(DEFINING).map_or(Ok(()), Err)?;
            }
            parser.cursor.close(&Token::In, "`in`", opening)?;
            parser.expression()
        })?;
        self.node(Form::Let(name, value, body), start)
    }

    /// Whether a definition starts here: a name, any type parameters, and then what no
    /// application could go on with.
    pub fn at_binding(&self) -> bool {
        use Token::*;
        let in_head = |(index, lexeme): &(usize, &crate::syntax::Lexeme)| match lexeme.token {
            Name(_) | OpenParen => *index == 0 || !lexeme.at_margin,
            OpenBracket | CloseBracket => true,
            _ => false,
        };
        let head = self.cursor.rest().iter().enumerate().take_while(in_head);
        let (mut length, mut bracketed, mut fix) = (0, false, false);
        for (_, lexeme) in head {
            length += 1;
            bracketed |= lexeme.token == OpenParen;
            fix |= matches!(lexeme.token, Name(name) if *name.text() == *"fix");
        }
        match (self.cursor.peek(), self.cursor.ahead(length)) {
            (Rec, _) => true,
            (Name(_), Colon) => !fix,
            (Name(_), Equals | Defines) => !bracketed,
            _ => false,
        }
    }

    /// `name parameter… [: T] = body`, in a `let` or at the top of the file.
    pub fn binding(&mut self) -> Parsed<(Name, Span, Expression)> {
        if *self.cursor.peek() == Token::Rec {
            return Err(Diagnostic::error("System F has no `rec`")
                .at(self.cursor.span())
                .help("write a recursive function as `f = fix f:nat -> nat. \\n:nat. …`"));
        }
        let (name, place) = self.binder("a name to define")?;
        let parameters = self.parameters()?;
        let value = self.function(parameters, place.start, |parser| {
            let stated = parser.cursor.eat(&Token::Colon).then(|| parser.type_expression());
            let stated = stated.transpose()?;
            parser.defining_sign()?;
            if parser.cursor.at_new_item() && parser.at_binding() {
                return Err(no_body(name, place.clone()));
            }
            let body = parser.expression()?;
            let start = body.span.start;
            match stated {
                Some(ty) => parser.node(Form::Stated(body, ty), start),
                None => Ok(body),
            }
        })?;
        Ok((name, place, value))
    }
}
