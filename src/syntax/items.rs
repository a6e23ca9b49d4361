//! The parser of files: definitions, claims and programs.

use std::str::FromStr;

use rustc_hash::FxHashMap;

use super::cursor::{Cursor, Parsed};
use super::expression::Parser;
use super::grammar::Grammar;
use super::link::{Declaration, Linker, order, twice};
use super::{Definition, Diagnostic, Dialect, Item, Kind, Module, Proposition, Term, Token};
use super::{Literal, literal};

/// The combinator behind `rec`.
const FIXPOINT: &str = r"\f. (\x. f (\v. x x v)) (\x. f (\v. x x v))";

/// Parses the text of a `.lam` file.
pub fn parse(text: &str) -> Result<Module, Diagnostic> {
    let mut parser = Parser::new(Cursor::new(text, Dialect::Lambda)?);
    let mut module = Module::default();
    let (mut declarations, mut bodies) = (Vec::new(), Vec::new());
    let mut claimed = FxHashMap::default();
    module.programs = parser.items(|parser| {
        let start = parser.cursor.span().start;
        if parser.cursor.at_claim() {
            parser.cursor.advance();
            let (name, place) = parser.cursor.name("the claim's name")?;
            if let Some(first) = claimed.insert(name, place.clone()) {
                return Err(twice(name, place, first));
            }
            parser.cursor.advance();
            let body = proposition(parser)?;
            module.claims.push(Item { name, span: parser.cursor.since(start), body });
        } else if parser.cursor.at_definition() || *parser.cursor.peek() == Token::Rec {
            let first_use = parser.uses.len();
            let (name, span, body) = parser.binding(false)?;
            let uses = parser.uses[first_use..].to_vec();
            declarations.push(Declaration { name, span, uses });
            bodies.push(body);
        } else {
            if parser.cursor.at_word("claim") && *parser.cursor.ahead(2) == Token::Colon {
                parser.cursor.misnamed(&[Token::Colon]).map_or(Ok(()), Err)?;
            }
            parser.warnings.extend(numeral_definition(&parser.cursor));
            return Ok(false);
        }
        Ok(true)
    })?;
    if parser.uses.iter().any(|usage| usage.name == parser.fixpoint) {
        declarations.insert(0, Declaration { name: parser.fixpoint, span: 0..0, uses: Vec::new() });
        bodies.insert(0, parse_open_term(FIXPOINT)?);
    }
    module.warnings = parser.warnings;
    module.warnings.extend(super::link::check_uses(text, &parser.uses, &declarations)?);
    link(module, &declarations, &bodies)
}

/// The warning for `2 = \f x. …`, which is a legal comparison.
fn numeral_definition(cursor: &Cursor) -> Option<Diagnostic> {
    let start = (cursor.peek(), cursor.ahead(1), cursor.ahead(2));
    matches!(start, (Token::Number(_), Token::Equals, Token::Lambda)).then(|| {
        Diagnostic::warning("this is a comparison, since a number cannot be a name")
            .at(cursor.span())
    })
}

fn link(mut module: Module, declarations: &[Declaration], bodies: &[Term]) -> Parsed<Module> {
    let mut linker = Linker::default();
    for index in order(declarations)? {
        let Declaration { name, span, .. } = &declarations[index];
        let term = linker.link(&bodies[index]).map_err(|error| error.at(span.clone()))?;
        let definition = Definition { name: *name, term };
        linker.define(&definition);
        module.definitions.push(definition);
    }
    for Item { span, body, .. } in &mut module.programs {
        *body = linker.link(body).map_err(|error| error.at(span.clone()))?;
    }
    for Item { span, body, .. } in &mut module.claims {
        for term in body.terms_mut() {
            *term = linker.link(term).map_err(|error| error.at(span.clone()))?;
        }
    }
    Ok(module)
}

fn proposition(parser: &mut Parser) -> Parsed<Proposition> {
    if *parser.cursor.peek() == Token::OpenBrace {
        let element = literal::element(&mut parser.cursor)?;
        parser.cursor.expect(&Token::In, "`in`")?;
        return Ok(Proposition::Member(element, parser.expression()?));
    }
    let subject = up_to(parser, &["diverges", "stuck"])?;
    let cursor = &mut parser.cursor;
    if cursor.eat(&Token::FatArrow) {
        let Token::Number(value) = cursor.peek().clone() else {
            return Err(cursor.expected("a number").help("to compare two expressions, use `~=`"));
        };
        cursor.advance();
        Ok(Proposition::Evaluates(subject, value))
    } else if cursor.at_word("diverges") {
        cursor.advance();
        Ok(Proposition::Diverges(subject))
    } else if cursor.at_word("stuck") {
        cursor.advance();
        Ok(Proposition::Stuck(subject))
    } else if cursor.eat(&Token::Colon) {
        Ok(Proposition::Typed(subject, literal::intersection_type(cursor)?))
    } else if cursor.eat(&Token::Equivalent) {
        Ok(Proposition::Equivalent(subject, parser.expression()?))
    } else if cursor.eat(&Token::Distinct) {
        let other = up_to(parser, &["by"])?;
        if !parser.cursor.at_word("by") {
            return Err(parser.cursor.expected("`by` and a function that tells the two apart"));
        }
        parser.cursor.advance();
        Ok(Proposition::Distinct(subject, other, parser.expression()?))
    } else if let Kind::Nat(n) = subject.kind()
        && cursor.eat(&Token::In)
    {
        Ok(Proposition::Member(Literal::Number(n.clone()), parser.expression()?))
    } else {
        Err(cursor
            .expected("`=>`, `diverges`, `stuck`, `~=`, `!~` or `:`")
            .help("a result is claimed as `e => 120`, and a table as `{1 -> 2} in e`"))
    }
}

fn up_to(parser: &mut Parser, words: &'static [&'static str]) -> Parsed<Term> {
    parser.stop_words = words;
    let term = parser.expression();
    parser.stop_words = &[];
    term
}

/// Parses one expression, whose free variables stay free.
pub fn parse_open_term(text: &str) -> Result<Term, Diagnostic> {
    let mut parser = Parser::new(Cursor::new(text, Dialect::Lambda)?);
    let term = super::cursor::Reader::enclosed(&mut parser, Parser::expression)?;
    parser.cursor.expect(&Token::End, "the end of the expression")?;
    if term.has_free(parser.fixpoint) {
        return super::link::check_limits(term.substitute(parser.fixpoint, &FIXPOINT.parse()?));
    }
    Ok(term)
}

impl FromStr for Term {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Term, Diagnostic> {
        parse_open_term(text)
    }
}
