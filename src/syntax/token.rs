//! Tokens and their spellings.

use super::{Name, Number, Operator, Span};

/// Which of the two languages a text is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// The untyped calculus of `.lam` files.
    Lambda,
    /// The System F of `.sf` files.
    SystemF,
}

/// A word or symbol. Words that are special in one place only, such as `claim`, are names.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the tables below give each one's spellings")]
pub enum Token {
    Name(Name),
    Number(Number),
    Operator(Operator),
    /// A single `=`, which defines or compares.
    Equals,
    Defines,
    Lambda,
    BigLambda,
    Forall,
    Dot,
    Arrow,
    FatArrow,
    Let,
    Rec,
    In,
    If,
    Then,
    Else,
    OpenParen,
    CloseParen,
    OpenBrace,
    CloseBrace,
    OpenBracket,
    CloseBracket,
    Comma,
    Colon,
    Semicolon,
    Equivalent,
    Distinct,
    Meet,
    Top,
    /// The end of the text.
    End,
}

/// A token and where it stands.
#[derive(Clone, Debug)]
pub struct Lexeme {
    /// What it is.
    pub token: Token,
    /// Where it is.
    pub span: Span,
    /// Whether it is the first token of a line that starts in column 1.
    pub at_margin: bool,
}

/// The reserved words.
pub(super) fn keyword(word: &str) -> Option<Token> {
    Some(match word {
        "lambda" | "fun" => Token::Lambda,
        "let" => Token::Let,
        "rec" => Token::Rec,
        "in" => Token::In,
        "if" => Token::If,
        "then" => Token::Then,
        "else" => Token::Else,
        _ => return None,
    })
}

/// Symbols of System F alone. They are tried first.
pub(super) const SYSTEM_F_SYMBOLS: &[(&str, Token)] =
    &[("/\\", Token::BigLambda), ("Λ", Token::BigLambda)];

/// Symbols of both languages, each before its own prefixes.
pub(super) const SYMBOLS: &[(&str, Token)] = &[
    ("(", Token::OpenParen),
    (")", Token::CloseParen),
    ("\\", Token::Lambda),
    ("λ", Token::Lambda),
    ("𝜆", Token::Lambda),
    (".", Token::Dot),
    ("->", Token::Arrow),
    ("→", Token::Arrow),
    ("↦", Token::Arrow),
    ("=>", Token::FatArrow),
    ("⇒", Token::FatArrow),
    (":=", Token::Defines),
    ("≡", Token::Defines),
    ("==", Token::Operator(Operator::Eq)),
    ("=", Token::Equals),
    ("!=", Token::Operator(Operator::Ne)),
    ("≠", Token::Operator(Operator::Ne)),
    ("<=", Token::Operator(Operator::Le)),
    ("≤", Token::Operator(Operator::Le)),
    ("<", Token::Operator(Operator::Lt)),
    (">=", Token::Operator(Operator::Ge)),
    ("≥", Token::Operator(Operator::Ge)),
    (">", Token::Operator(Operator::Gt)),
    ("+", Token::Operator(Operator::Add)),
    ("-", Token::Operator(Operator::Sub)),
    ("−", Token::Operator(Operator::Sub)),
    ("*", Token::Operator(Operator::Mul)),
    ("×", Token::Operator(Operator::Mul)),
    ("/", Token::Operator(Operator::Div)),
    ("%", Token::Operator(Operator::Mod)),
    ("{", Token::OpenBrace),
    ("}", Token::CloseBrace),
    ("[", Token::OpenBracket),
    ("]", Token::CloseBracket),
    (",", Token::Comma),
    (":", Token::Colon),
    (";", Token::Semicolon),
    ("~=", Token::Equivalent),
    ("≃", Token::Equivalent),
    ("!~", Token::Distinct),
    ("≄", Token::Distinct),
    ("∀", Token::Forall),
    ("∈", Token::In),
    ("&", Token::Meet),
    ("∧", Token::Meet),
    ("⊓", Token::Meet),
    ("⊤", Token::Top),
];
