//! Terms and types in the paper's notation, from the words of their input syntax.

use std::fmt::Display;

use rustc_hash::FxHashSet;

use crate::emit::evidence::{Piece, Text, sign};
use crate::syntax::lexer::tokenize;
use crate::syntax::systemf::{Definition, Kind, Named, Term};
use crate::syntax::{Dialect, Name, Token, abridge};

/// The most characters of a term or type in a listing.
const LISTED: usize = 100;
/// The most in a definition or a statement.
const STATED: usize = 20_000;

pub(super) struct Phrases {
    definitions: FxHashSet<Name>,
}

impl Phrases {
    pub fn new(definitions: &[Definition]) -> Phrases {
        Phrases { definitions: definitions.iter().map(|d| d.name).collect() }
    }

    pub fn listed(&self, phrase: impl Display) -> Text {
        self.typeset(&abridge(phrase, LISTED))
    }

    pub fn stated(&self, phrase: impl Display) -> Text {
        self.typeset(&abridge(phrase, STATED))
    }

    fn typeset(&self, source: &str) -> Text {
        let whole = source.strip_suffix('…').unwrap_or(source);
        // A cut may leave part of a symbol.
        let whole = whole.trim_end_matches(['!', '-', '/']);
        let (mut text, mut end) = (Text::default(), 0);
        for lexeme in tokenize(whole, Dialect::SystemF).unwrap_or_default() {
            if lexeme.span.start > end && text.0.last() != Some(&Piece::Signs("∀")) {
                text.push(Piece::Space);
            }
            end = lexeme.span.end;
            text.push(self.word(lexeme.token));
        }
        if end < source.len() {
            text.push("…");
        }
        text
    }

    fn word(&self, token: Token) -> Text {
        let piece = match token {
            Token::Number(n) => return Text::number(&n, STATED),
            Token::Name(name) => match &*name.text() {
                "forall" => Piece::Signs("∀"),
                "fix" => Piece::Keyword("fix"),
                "nat" => Piece::Keyword("nat"),
                text if self.definitions.contains(&name) => Piece::Constant(text.to_owned()),
                text => Piece::Variable(text.to_owned()),
            },
            Token::If => Piece::Keyword("if"),
            Token::Then => Piece::Keyword("then"),
            Token::Else => Piece::Keyword("else"),
            Token::Operator(op) => Piece::Signs(sign(op)),
            Token::Lambda => Piece::Signs("λ"),
            Token::BigLambda => Piece::Signs("Λ"),
            Token::Arrow => Piece::Signs("→"),
            Token::Dot => Piece::Signs("."),
            Token::Colon => Piece::Signs(":"),
            Token::OpenParen => Piece::Signs("("),
            Token::CloseParen => Piece::Signs(")"),
            Token::OpenBracket => Piece::Signs("["),
            Token::CloseBracket => Piece::Signs("]"),
            _ => return Text::default(),
        };
        piece.into()
    }
}

/// The variables in scope at a subterm, outermost first.
#[derive(Default)]
pub(super) struct Variables {
    terms: Vec<Name>,
    types: Vec<Name>,
}

impl Variables {
    pub fn named<'a, T>(&'a self, subject: &'a T) -> Named<'a, T> {
        Named { subject, terms: &self.terms, types: &self.types }
    }

    /// The list that the binder of `term` adds to, and its variable.
    fn binder(&mut self, term: &Term) -> Option<(&mut Vec<Name>, Name)> {
        match term.kind() {
            Kind::Lam(x, ..) | Kind::Fix(x, ..) => Some((&mut self.terms, *x)),
            Kind::Abs(a, _) => Some((&mut self.types, *a)),
            _ => None,
        }
    }

    /// Goes inside `term`.
    pub fn enter(&mut self, term: &Term) {
        if let Some((names, name)) = self.binder(term) {
            names.push(name);
        }
    }

    /// Comes out again.
    pub fn leave(&mut self, term: &Term) {
        if let Some((names, _)) = self.binder(term) {
            names.pop();
        }
    }
}
