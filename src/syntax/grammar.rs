//! The rules that both languages have: operators, brackets, and a file as a list of items.

use super::cursor::{Parsed, Reader};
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
        let (mut programs, mut last_program) = (Vec::new(), None);
        while *self.cursor().peek() != Token::End {
            let (previous, start) = (last_program.take(), self.cursor().span().start);
            if self.cursor().eat(&Token::Semicolon) {
                continue;
            }
            if !declare(self)? {
                if let Some(first) = previous.filter(|_| self.cursor().at_expression()) {
                    return Err(self.cursor().two_programs(first));
                }
                let (body, span) = (self.expression()?, self.cursor().since(start));
                last_program = Some(span.clone());
                programs.push(Item { name: program_name(programs.len()), span, body });
            }
            self.cursor().end_of_item()?;
        }
        Ok(programs)
    }
}
