//! The parser of files: type abbreviations, signatures, definitions and programs.

use std::str::FromStr;

use indexmap::IndexMap;

use super::claim::{Verb, claim};
use super::parser::Parser;
use super::{Expression, Form, Module, Scope, Type, TypeExpression, TypeForm};
use crate::limits::deep;
use crate::syntax::cursor::{Parsed, Reader};
use crate::syntax::grammar::Grammar;
use crate::syntax::link::{Declaration, Use, check_uses, order, twice};
use crate::syntax::reserved::DEFINING;
use crate::syntax::{Diagnostic, Item, Name, Token};

/// A file's claims, in order.
pub(crate) type Claims = Vec<Item<(Expression, Verb)>>;

/// Parses the text of a `.sf` file that has no claims.
pub fn parse(text: &str) -> Result<Module, Diagnostic> {
    let (module, claims) = parse_file(text)?;
    claims.first().map_or(Ok(module), |claim| {
        let error = Diagnostic::error("a `Module` of System F cannot hold claims");
        Err(error.at(claim.span.clone()).help("`driver::run` takes every file"))
    })
}

/// Parses the text of a `.sf` file.
pub(crate) fn parse_file(text: &str) -> Result<(Module, Claims), Diagnostic> {
    let mut parser = Parser::new(text)?;
    let (mut module, mut claims, mut claimed) = (Module::default(), Vec::new(), IndexMap::new());
    let (mut types, mut definitions, mut signatures) = (Vec::new(), Vec::new(), Vec::new());
    module.programs = parser.items(|parser| {
        if parser.cursor.at_claim() {
            let start = parser.cursor.span().start;
            parser.cursor.advance();
            let (name, place) = parser.cursor.name("the claim's name")?;
            if let Some(first) = claimed.insert(name, place.clone()) {
                return Err(twice(name, place, first));
            }
            parser.cursor.advance();
            let body = claim(parser)?;
            claims.push(Item { name, span: parser.cursor.since(start), body });
        } else if parser.cursor.at_word("type") && matches!(parser.cursor.ahead(1), Token::Name(_))
        {
            let Item { name, span, body } = abbreviation(parser)?;
            let mut uses = Vec::new();
            type_names(&body.1, &mut body.0.clone(), &mut uses);
            types.push(Declaration { name, span: span.clone(), uses });
            module.types.push(Item { name, span, body });
        } else if let Some(signature) = signature(parser)? {
            signatures.push(signature);
        } else if parser.at_binding() {
            parser.check_not_abbreviation()?;
            let first_use = parser.uses.len();
            let (name, span, body) = parser.binding()?;
            let uses = parser.uses[first_use..].to_vec();
            definitions.push(Declaration { name, span: span.clone(), uses });
            module.definitions.push(Item { name, span, body });
        } else {
            return Ok(false);
        }
        Ok(true)
    })?;
    check_uses(text, &parser.uses, &definitions).map_err(|error| {
        let place = error.labels[0].0.clone();
        let is_type = parser.type_names.contains(&Name::new(&text[place.clone()]));
        if is_type { parser.type_as_term(place) } else { error }
    })?;
    state_types(&mut module.definitions, signatures)?;
    module.types = sorted(module.types, &types, "System F has no recursive types")?;
    let advice = "definitions are abbreviations; for recursion write `fix f:A -> B. …`";
    module.definitions = sorted(module.definitions, &definitions, advice)?;
    Ok((module, claims))
}

/// `type Name a b = T`
fn abbreviation(parser: &mut Parser) -> Parsed<Item<(Vec<Name>, TypeExpression)>> {
    parser.cursor.advance();
    let (name, span) = parser.binder("a name for the type")?;
    let parameters = match parser.cursor.peek() {
        Token::Name(_) => parser.binders("a type variable")?,
        _ => Vec::new(),
    };
    parser.type_names.insert(name);
    parser.defining_sign()?;
    let body = (parameters, parser.type_expression()?);
    Ok(Item { name, span, body })
}

/// `name : T` or `name :: T`, if that is a whole item.
fn signature(parser: &mut Parser) -> Parsed<Option<Item<TypeExpression>>> {
    if !parser.at_binding() || *parser.cursor.ahead(1) != Token::Colon {
        return Ok(None);
    }
    let mark = parser.cursor.mark();
    let (name, span) = parser.binder("a name to define")?;
    parser.cursor.advance();
    parser.cursor.eat(&Token::Colon);
    let body = parser.type_expression()?;
    if DEFINING.contains(parser.cursor.peek()) {
        parser.cursor.rewind(mark);
        return Ok(None);
    }
    Ok(Some(Item { name, span, body }))
}

/// Makes each signature the stated type of its definition.
fn state_types(
    definitions: &mut Vec<Item<Expression>>,
    signatures: Vec<Item<TypeExpression>>,
) -> Parsed<()> {
    let mut stated = IndexMap::new();
    for Item { name, span, body } in signatures {
        if let Some((first, _)) = stated.insert(name, (span.clone(), body)) {
            let error = Diagnostic::error(format!("`{name}` has two signatures"));
            return Err(error.at(span).label(first, "first here"));
        }
    }
    for Item { name, span, mut body } in std::mem::take(definitions) {
        if let Some((_, ty)) = stated.swap_remove(&name) {
            let place = body.span.clone();
            body = Expression::new(Form::Stated(body, ty), place)?;
        }
        definitions.push(Item { name, span, body });
    }
    stated.first().map_or(Ok(()), |(name, (span, _))| {
        Err(Diagnostic::error(format!("`{name}` has a signature, but no definition"))
            .at(span.clone()))
    })
}

/// Collects the names in `ty` that are not `bound`.
fn type_names(ty: &TypeExpression, bound: &mut Vec<Name>, uses: &mut Vec<Use>) {
    deep(|| match &*ty.form {
        TypeForm::Nat => {}
        TypeForm::Name(name, arguments) => {
            if !bound.iter().rev().any(|other| other == name) {
                uses.push(Use::new(*name, ty.span.clone()));
            }
            arguments.iter().for_each(|argument| type_names(argument, bound, uses));
        }
        TypeForm::Arrow(a, b) => [a, b].into_iter().for_each(|part| type_names(part, bound, uses)),
        TypeForm::Forall(name, body) => {
            bound.push(*name);
            type_names(body, bound, uses);
            bound.pop();
        }
    })
}

/// The items, each after those that it uses.
fn sorted<T>(items: Vec<T>, declarations: &[Declaration], advice: &str) -> Parsed<Vec<T>> {
    let indices = order(declarations).map_err(|error| error.replace_help(advice))?;
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    Ok(indices.into_iter().filter_map(|index| items[index].take()).collect())
}

/// Parses the whole of `text`, with no regard to layout.
fn whole<'a, T>(text: &'a str, parse: fn(&mut Parser<'a>) -> Parsed<T>) -> Parsed<T> {
    let mut parser = Parser::new(text)?;
    let parsed = parser.enclosed(parse)?;
    parser.cursor.expect(&Token::End, "the end of the text")?;
    Ok(parsed)
}

impl FromStr for Expression {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Expression, Diagnostic> {
        whole(text, Parser::expression)
    }
}

impl FromStr for Type {
    type Err = Diagnostic;

    /// Reads a closed type that names no abbreviation.
    fn from_str(text: &str) -> Result<Type, Diagnostic> {
        Scope::default().resolve_type(&whole(text, Parser::type_expression)?)
    }
}

impl<'de> serde::Deserialize<'de> for Expression {
    fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
    }
}
