//! The parser of claims.
//!
//! None of their words is reserved. `forall`, `where`, `halts` and `not` are special only where no
//! expression could go on with them.

use super::cursor::{Cursor, Parsed, Reader};
use super::expression::Parser;
use super::grammar::Grammar;
use super::quantifier::Places;
use super::reserved::{BINDING, DEFINING};
use super::{Formula, Kind, Literal, Predicate, Term, Token, literal};

/// What follows `claim NAME:`.
pub(super) fn formula(parser: &mut Parser) -> Parsed<(Formula, Places)> {
    let mut places = Places::default();
    if !at_quantifier(&parser.cursor) {
        return Ok((predicate(parser, None)?.into(), places));
    }
    parser.cursor.advance();
    let mut variables = Vec::new();
    while variables.is_empty()
        || matches!(parser.cursor.peek(), Token::Name(_)) && !parser.cursor.at_word("where")
    {
        let (name, place) = parser.name("a variable")?;
        variables.push(name);
        places.variables.push(place);
    }
    let (premise, predicate) = parser.under(&variables, |parser| {
        let premise = premise(parser, &mut places)?;
        Ok((premise, predicate(parser, Some(&mut places))?))
    })?;
    Ok((Formula { variables, premise, predicate }, places))
}

/// Whether `forall` starts a quantifier: it does if a dot or comma follows that nothing else owns.
fn at_quantifier(cursor: &Cursor) -> bool {
    let mut in_lambda = false;
    for lexeme in cursor.rest().iter().take_while(|_| cursor.at_word("forall")) {
        match lexeme.token {
            Token::Dot | Token::Comma if !in_lambda => return true,
            Token::Colon | Token::OpenBrace => break,
            Token::Name(_) => {}
            ref other => in_lambda = *other == Token::Lambda,
        }
    }
    *cursor.peek() == Token::Forall
}

/// The rest of a quantifier, up to its dot.
fn premise(parser: &mut Parser, places: &mut Places) -> Parsed<Option<Term>> {
    let mut premise = None;
    if eat_word(&mut parser.cursor, "where") {
        let start = parser.cursor.span().start;
        premise = Some(parser.enclosed(Parser::expression)?);
        places.premise = Some(parser.cursor.since(start));
    }
    let cursor = &mut parser.cursor;
    cursor.expect(&Token::Dot, "`.`").map_err(|error| match premise {
        Some(_) => error.help("there is one condition; `(a < b) * (b < c)` says that both hold"),
        None => (cursor.misnamed(BINDING))
            .unwrap_or_else(|| error.help("write `forall m n. …` or `forall n where n > 0. …`")),
    })?;
    Ok(premise)
}

/// A claim after its quantifier. There are `places` if it has one.
fn predicate(parser: &mut Parser, places: Option<&mut Places>) -> Parsed<Predicate> {
    if *parser.cursor.peek() == Token::OpenBrace {
        let element = literal::element(&mut parser.cursor)?;
        return membership(parser, element);
    }
    let term = up_to(parser, ends_subject)?;
    let cursor = &mut parser.cursor;
    if cursor.eat(&Token::FatArrow) {
        Ok(Predicate::Evaluates { term, value: value(parser, places)? })
    } else if eat_word(cursor, "halts") {
        Ok(Predicate::Halts { term })
    } else if eat_word(cursor, "diverges") {
        Ok(Predicate::Diverges { term })
    } else if eat_word(cursor, "stuck") {
        Ok(Predicate::Stuck { term })
    } else if cursor.eat(&Token::Colon) {
        Ok(Predicate::Typed { term, ty: literal::intersection_type(cursor)? })
    } else if cursor.eat(&Token::Equivalent) {
        Ok(Predicate::Equivalent { left: term, right: parser.expression()? })
    } else if cursor.eat(&Token::Distinct) {
        let right = up_to(parser, |cursor| cursor.at_word("by"))?;
        let cursor = &mut parser.cursor;
        let by = !DEFINING.contains(cursor.ahead(1)) && eat_word(cursor, "by");
        let by = by.then(|| parser.expression()).transpose()?;
        Ok(Predicate::Distinct { left: term, right, by })
    } else if let Kind::Nat(n) = term.kind()
        && (*cursor.peek() == Token::In || at_not_in(cursor))
    {
        membership(parser, Literal::Number(n.clone()))
    } else {
        Err(cursor
            .expected("`=>`, `halts`, `diverges`, `stuck`, `~=`, `!~` or `:`")
            .help("a result is claimed as `e => 120`, and a table as `{1 -> 2} in e`"))
    }
}

/// What follows `=>`.
fn value(parser: &mut Parser, places: Option<&mut Places>) -> Parsed<Term> {
    let start = parser.cursor.span().start;
    if let Some(places) = places {
        let value = parser.expression()?;
        places.value = Some(parser.cursor.since(start));
        return Ok(value);
    }
    let Token::Number(n) = parser.cursor.peek().clone() else {
        return Err(parser
            .cursor
            .expected("a number")
            .help("to compare two expressions, use `~=`"));
    };
    parser.cursor.advance();
    Ok(Term::nat(n))
}

/// `in e` or `not in e`
fn membership(parser: &mut Parser, element: Literal) -> Parsed<Predicate> {
    let negated = eat_word(&mut parser.cursor, "not");
    parser.cursor.expect(&Token::In, "`in`")?;
    let term = parser.expression()?;
    Ok(match negated {
        true => Predicate::NotMember { term, element },
        false => Predicate::Member { term, element },
    })
}

fn ends_subject(cursor: &mut Cursor) -> bool {
    at_verb(cursor) || at_not_in(cursor) || cursor.at_word("halts") && is_last(cursor)
}

/// Whether the next word ends a claim's subject wherever it stands.
fn at_verb(cursor: &Cursor) -> bool {
    cursor.at_word("diverges") || cursor.at_word("stuck")
}

fn at_not_in(cursor: &Cursor) -> bool {
    cursor.at_word("not") && *cursor.ahead(1) == Token::In
}

/// Whether the claim cannot go on after the next token.
pub(super) fn is_last(cursor: &mut Cursor) -> bool {
    let mark = cursor.mark();
    cursor.advance();
    let mut last = at_end(cursor);
    if last && at_verb(cursor) {
        cursor.advance();
        last = !at_end(cursor);
    }
    cursor.rewind(mark);
    last
}

fn at_end(cursor: &Cursor) -> bool {
    matches!(cursor.peek(), Token::End | Token::Semicolon)
        || cursor.at_new_item() && (cursor.at_expression() || *cursor.peek() == Token::Rec)
}

fn eat_word(cursor: &mut Cursor, word: &str) -> bool {
    cursor.at_word(word).then(|| cursor.advance()).is_some()
}

/// An expression that takes no argument where `stops`.
fn up_to(parser: &mut Parser, stops: fn(&mut Cursor) -> bool) -> Parsed<Term> {
    parser.stops = stops;
    let term = parser.expression();
    parser.stops = |_| false;
    term
}
