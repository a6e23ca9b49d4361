//! Tables and intersection types as an author writes them in a claim.

use std::fmt;
use std::str::FromStr;

use super::cursor::{Cursor, Parsed};
use super::{Diagnostic, Dialect, Number, Token};
use crate::limits::{LITERAL_DEPTH, deep};

/// An element of the semantic domain, written out: `7` or `{1 -> 2, 3 -> 4}`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// A number.
    Number(Number),
    /// A table's entries, in the author's order.
    Table(Vec<(Literal, Literal)>),
}

/// An intersection type. This one enum covers the AFP's `ty` and `funty`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    /// The singleton type of a number.
    Number(Number),
    /// `top`, the type of every function.
    Top,
    /// `A -> B`
    Arrow(Box<Type>, Box<Type>),
    /// `A & B`, where neither is a number.
    Meet(Box<Type>, Box<Type>),
}

impl Type {
    /// The type read as an element: an arrow is an entry, and `&` is union.
    pub fn literal(&self) -> Literal {
        let mut entries = Vec::new();
        let mut pending = vec![self];
        while let Some(part) = pending.pop() {
            match part {
                Type::Number(n) => return Literal::Number(n.clone()),
                Type::Top => {}
                Type::Arrow(a, b) => entries.push(deep(|| (a.literal(), b.literal()))),
                Type::Meet(a, b) => pending.extend([&**b, &**a]),
            }
        }
        Literal::Table(entries)
    }
}

pub(super) fn element(cursor: &mut Cursor) -> Parsed<Literal> {
    element_at(cursor, 0)
}

pub(super) fn intersection_type(cursor: &mut Cursor) -> Parsed<Type> {
    arrow(cursor, 0)
}

fn check_depth(cursor: &Cursor, depth: u32) -> Parsed<()> {
    let too_deep = || Diagnostic::too_deep(LITERAL_DEPTH).at(cursor.span());
    if depth > LITERAL_DEPTH { Err(too_deep()) } else { Ok(()) }
}

fn element_at(cursor: &mut Cursor, depth: u32) -> Parsed<Literal> {
    check_depth(cursor, depth)?;
    if let Token::Number(n) = cursor.peek().clone() {
        cursor.advance();
        return Ok(Literal::Number(n));
    }
    let opening = cursor.span();
    cursor.expect(&Token::OpenBrace, "a number or a table")?;
    let mut entries = Vec::new();
    while *cursor.peek() != Token::CloseBrace {
        let input = deep(|| element_at(cursor, depth + 1))?;
        cursor.expect(&Token::Arrow, "`->`")?;
        entries.push((input, deep(|| element_at(cursor, depth + 1))?));
        if !cursor.eat(&Token::Comma) {
            break;
        }
    }
    cursor.close(&Token::CloseBrace, "`,` or `}`", opening)?;
    Ok(Literal::Table(entries))
}

fn arrow(cursor: &mut Cursor, mut depth: u32) -> Parsed<Type> {
    let start = cursor.span().start;
    let mut left = type_atom(cursor, depth)?;
    while cursor.eat(&Token::Meet) {
        depth += 1;
        let right = type_atom(cursor, depth)?;
        if matches!(left, Type::Number(_)) || matches!(right, Type::Number(_)) {
            return Err(Diagnostic::error("`&` joins function types, not numbers")
                .at(cursor.since(start))
                .help("`&` binds tighter than `->`, so write `(1 -> 2) & (3 -> 4)`"));
        }
        left = Type::Meet(Box::new(left), Box::new(right));
    }
    if cursor.eat(&Token::Arrow) {
        left = Type::Arrow(Box::new(left), Box::new(deep(|| arrow(cursor, depth + 1))?));
    }
    Ok(left)
}

fn type_atom(cursor: &mut Cursor, depth: u32) -> Parsed<Type> {
    check_depth(cursor, depth)?;
    let atom = match cursor.peek() {
        Token::Number(n) => Type::Number(n.clone()),
        Token::Top => Type::Top,
        Token::Name(_) if cursor.at_word("top") => Type::Top,
        Token::OpenParen => {
            let opening = cursor.advance();
            let inner = deep(|| arrow(cursor, depth + 1))?;
            cursor.close(&Token::CloseParen, "`)`", opening)?;
            return Ok(inner);
        }
        _ => return Err(cursor.expected("a type: a number, `top` or `(`")),
    };
    cursor.advance();
    Ok(atom)
}

fn whole<T>(text: &str, parse: fn(&mut Cursor) -> Parsed<T>) -> Parsed<T> {
    let mut cursor = Cursor::new(text, Dialect::Lambda)?;
    let value = parse(&mut cursor)?;
    cursor.expect(&Token::End, "nothing more")?;
    Ok(value)
}

impl FromStr for Literal {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Parsed<Literal> {
        whole(text, element)
    }
}

impl FromStr for Type {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Parsed<Type> {
        whole(text, intersection_type)
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Literal::Number(n) => write!(out, "{n}"),
            Literal::Table(entries) => {
                out.write_str("{")?;
                for (index, (input, output)) in entries.iter().enumerate() {
                    let comma = if index == 0 { "" } else { ", " };
                    deep(|| write!(out, "{comma}{input} -> {output}"))?;
                }
                out.write_str("}")
            }
        }
    }
}

impl Type {
    fn print(&self, out: &mut fmt::Formatter, context: u8) -> fmt::Result {
        let (own, a, sign, b, right) = match self {
            Type::Number(n) => return write!(out, "{n}"),
            Type::Top => return out.write_str("top"),
            Type::Arrow(a, b) => (0, a, " -> ", b, 0),
            Type::Meet(a, b) => (1, a, " & ", b, 2),
        };
        let (open, close) = if own < context { ("(", ")") } else { ("", "") };
        out.write_str(open)?;
        deep(|| a.print(out, 1))?;
        out.write_str(sign)?;
        deep(|| b.print(out, right))?;
        out.write_str(close)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.print(out, 0)
    }
}
