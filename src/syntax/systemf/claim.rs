//! The parser of claims. Their one word, `diverges`, is special only at the end of a claim.

use super::parser::Parser;
use super::{Expression, TypeExpression};
use crate::syntax::cursor::Parsed;
use crate::syntax::grammar::Grammar;
use crate::syntax::{Number, Token};

/// What a claim says of its term.
pub(crate) enum Verb {
    /// `=> n`
    Evaluates(Number),
    /// `: T`
    Typed(TypeExpression),
    Diverges,
}

/// What follows `claim NAME:`.
pub(super) fn claim(parser: &mut Parser) -> Parsed<(Expression, Verb)> {
    parser.in_claim = true;
    let term = parser.expression();
    parser.in_claim = false;
    let (term, cursor) = (term?, &mut parser.cursor);
    let verb = if cursor.eat(&Token::FatArrow) {
        let Token::Number(n) = cursor.peek().clone() else {
            return Err(cursor.expected("a number"));
        };
        cursor.advance();
        Verb::Evaluates(n)
    } else if cursor.eat(&Token::Colon) {
        Verb::Typed(parser.type_expression()?)
    } else if cursor.at_word("diverges") {
        cursor.advance();
        Verb::Diverges
    } else {
        let error = cursor.expected("`=>`, `:` or `diverges`");
        return Err(error.help("the other forms of claim belong in a `.lam` file"));
    };
    Ok((term, verb))
}
