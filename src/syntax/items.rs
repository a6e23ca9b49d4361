//! The parser of files: definitions, claims and programs.

use std::str::FromStr;

use rustc_hash::FxHashMap;

use super::cursor::{Cursor, Parsed};
use super::expression::Parser;
use super::grammar::Grammar;
use super::link::{Declaration, Linker, order, twice};
use super::{Definition, Diagnostic, Dialect, File, Item, Module, Term, Token, claim};

/// The combinator behind `rec`.
const FIXPOINT: &str = r"\f. (\x. f (\v. x x v)) (\x. f (\v. x x v))";

/// Parses the text of a `.lam` file whose claims a [`Module`] can hold.
pub fn parse(text: &str) -> Result<Module, Diagnostic> {
    parse_file(text)?.try_into()
}

/// Parses the text of a `.lam` file.
pub fn parse_file(text: &str) -> Result<File, Diagnostic> {
    let mut parser = Parser::new(Cursor::new(text, Dialect::Lambda)?);
    let mut file = File::default();
    let (mut declarations, mut bodies) = (Vec::new(), Vec::new());
    let (mut claimed, mut places) = (FxHashMap::default(), Vec::new());
    file.programs = parser.items(|parser| {
        let start = parser.cursor.span().start;
        if parser.cursor.at_claim() {
            parser.cursor.advance();
            let (name, place) = parser.cursor.name("the claim's name")?;
            if let Some(first) = claimed.insert(name, place.clone()) {
                return Err(twice(name, place, first));
            }
            parser.cursor.advance();
            let (body, parts) = claim::formula(parser)?;
            places.push(parts);
            file.claims.push(Item { name, span: parser.cursor.since(start), body });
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
    file.warnings = parser.warnings;
    file.warnings.extend(super::link::check_uses(text, &parser.uses, &declarations)?);
    let linker = link(&mut file, &declarations, &bodies)?;
    for (Item { span, body, .. }, places) in file.claims.iter_mut().zip(&places) {
        body.link(&linker, places).map_err(|error| error.or_at(span))?;
    }
    Ok(file)
}

/// The warning for `2 = \f x. …`, which is a legal comparison.
fn numeral_definition(cursor: &Cursor) -> Option<Diagnostic> {
    let start = (cursor.peek(), cursor.ahead(1), cursor.ahead(2));
    matches!(start, (Token::Number(_), Token::Equals, Token::Lambda)).then(|| {
        Diagnostic::warning("this is a comparison, since a number cannot be a name")
            .at(cursor.span())
    })
}

/// Links the definitions and the programs.
fn link(file: &mut File, declarations: &[Declaration], bodies: &[Term]) -> Parsed<Linker> {
    let mut linker = Linker::default();
    for index in order(declarations)? {
        let Declaration { name, span, .. } = &declarations[index];
        let term = linker.link(&bodies[index]).map_err(|error| error.at(span.clone()))?;
        let definition = Definition { name: *name, term };
        linker.define(&definition);
        file.definitions.push(definition);
    }
    for Item { span, body, .. } in &mut file.programs {
        *body = linker.link(body).map_err(|error| error.at(span.clone()))?;
    }
    Ok(linker)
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
