//! The rules that both languages have: operators, brackets, and a file as a list of items.

use super::cursor::{Cursor, Parsed, Reader};
use super::reserved::{BINDING, DEFINING};
use super::{Diagnostic, Item, Name, Operator, Span, Token};

/// The name of a file's program number `index`, from 0.
pub fn program_name(index: usize) -> Name {
    Name::new(&if index == 0 { "prog".into() } else { format!("prog_{}", index + 1) })
}

pub(super) fn no_body(name: Name, place: Span) -> Diagnostic {
    Diagnostic::error(format!("the definition of `{name}` has no body"))
        .at(place)
        .help("if the next line is its body, indent that line")
}

/// The parser of a language whose expressions are `E`.
pub(super) trait Grammar<'a, E>: Reader<'a> {
    /// An operand.
    fn application(&mut self) -> Parsed<E>;

    /// The node for an operator, whose text runs from `start` to here.
    fn operation(&self, op: Operator, left: E, right: E, start: usize) -> Parsed<E>;

    fn expression(&mut self) -> Parsed<E> {
        self.nested(|parser| parser.operators(Operator::COMPARISON))
    }

    fn operators(&mut self, loosest: u8) -> Parsed<E> {
        let start = self.cursor().span().start;
        let mut left = self.application()?;
        let mut previous = None;
        while let Some(op) = self.cursor().infix(loosest, &mut previous)? {
            let right = self.operators(op.precedence() + 1)?;
            left = self.operation(op, left, right, start)?;
        }
        Ok(left)
    }

    /// An expression, and the token that closes what was opened at `opening`.
    fn until(&mut self, closing: &Token, wanted: &str, opening: Span) -> Parsed<E> {
        let inner = self.enclosed(Self::expression)?;
        self.cursor().close(closing, wanted, opening)?;
        Ok(inner)
    }

    /// Takes a name to bind or define.
    fn name(&mut self, wanted: &str) -> Parsed<(Name, Span)> {
        self.cursor().name(wanted).map_err(|_| self.cursor().no_name(wanted))
    }

    /// Takes the sign between a definition's head and its body.
    fn defining_sign(&mut self) -> Parsed<()> {
        let cursor = self.cursor();
        cursor.defining_sign().map_err(|error| cursor.misnamed(DEFINING).unwrap_or(error))
    }

    /// Takes the sign between a binder and its body, which a second binder does not need.
    fn end_of_binder(&mut self, wanted: &str) -> Parsed<()> {
        let cursor = self.cursor();
        if matches!(cursor.peek(), Token::Lambda | Token::BigLambda)
            || [Token::Dot, Token::Arrow, Token::FatArrow].iter().any(|sign| cursor.eat(sign))
        {
            return Ok(());
        }
        let error = cursor.expected(wanted);
        let error = error.help("spaces go between the names, and a dot before the body");
        Err(cursor.misnamed(BINDING).unwrap_or(error))
    }

    /// The three parts of the `if` at `opening`.
    fn conditional(&mut self, opening: Span) -> Parsed<(E, E, E)> {
        let condition = self.until(&Token::Then, "`then`", opening.clone())?;
        Ok((condition, self.until(&Token::Else, "`else`", opening)?, self.expression()?))
    }

    /// Reads a file and returns its programs. `declare` reads any other item, and says if it did.
    fn items(
        &mut self,
        mut declare: impl FnMut(&mut Self) -> Parsed<bool>,
    ) -> Parsed<Vec<Item<E>>> {
        self.cursor().check_reserved_words()?;
        let (mut programs, mut last_program) = (Vec::new(), None);
        while *self.cursor().peek() != Token::End {
            let (previous, start) = (last_program.take(), self.cursor().span().start);
            if self.cursor().eat(&Token::Semicolon) {
                continue;
            }
            if !declare(self)? {
                let mark = self.cursor().mark();
                let body = self.program(previous);
                let body = body.map_err(|error| as_definition(self.cursor(), mark, error))?;
                let span = self.cursor().since(start);
                last_program = Some(span.clone());
                programs.push(Item { name: program_name(programs.len()), span, body });
            } else {
                self.cursor().end_of_item()?;
            }
        }
        Ok(programs)
    }

    /// An item that is an expression. `previous` is the program directly before it.
    fn program(&mut self, previous: Option<Span>) -> Parsed<E> {
        if let Some(first) = previous.filter(|_| self.cursor().at_expression()) {
            return Err(self.cursor().two_programs(first));
        }
        let body = self.expression()?;
        self.cursor().end_of_item()?;
        Ok(body)
    }
}

/// Adds a hint to the error in the program at `mark`, if that starts like `if c a b = …`.
fn as_definition(cursor: &mut Cursor, mark: usize, error: Diagnostic) -> Diagnostic {
    let reached = cursor.mark();
    cursor.rewind(mark);
    let mut read = cursor.rest()[..reached - mark].iter();
    let is_term = read.any(|lexeme| matches!(lexeme.token, Token::Then | Token::Let));
    match cursor.misnamed(DEFINING).filter(|_| !is_term) {
        Some(cause) => error.help(format!("if this is meant as a definition: {cause}")),
        None => error,
    }
}
