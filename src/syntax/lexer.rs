//! From text to tokens.

use std::str::FromStr;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, satisfy};
use nom::combinator::{opt, recognize, value};
use nom::{IResult, Offset, Parser};
use unicode_normalization::UnicodeNormalization;

use super::token::{SYMBOLS, SYSTEM_F_SYMBOLS, keyword};
use super::{Diagnostic, Dialect, Lexeme, Name, Token, abridge};
use crate::limits::{NAME_BYTES, SOURCE_BYTES};

type Lexed<'a, T> = IResult<&'a str, T, ()>;

const BLOCK_COMMENTS: [(&str, &str); 3] = [("(*", "*)"), ("{-", "-}"), ("/*", "*/")];

/// The tokens of `text`. The last is [`Token::End`].
pub fn tokenize(text: &str, dialect: Dialect) -> Result<Vec<Lexeme>, Diagnostic> {
    let mut lexemes: Vec<Lexeme> = Vec::new();
    let mut rest = text;
    let mut at_margin = true;
    while !rest.is_empty() {
        let start = text.offset(rest);
        if let Ok((after, blanks)) = whitespace(rest) {
            if start == 0 || blanks.contains('\n') {
                at_margin = blanks.ends_with('\n');
            }
            rest = after;
        } else if let Some(error) = two_readings(text, start, lexemes.last()) {
            return Err(error);
        } else if let Ok((after, _)) = line_comment(rest) {
            rest = after;
        } else if let Some((open, close)) = BLOCK_COMMENTS.iter().find(|c| rest.starts_with(c.0)) {
            (rest, ()) = block_comment(rest, open, close).map_err(|_| {
                Diagnostic::error("this comment is never closed")
                    .label(start..start + 2, format!("needs a matching `{close}`; comments nest"))
            })?;
        } else {
            let (after, token) = token(rest, start, dialect)?;
            lexemes.push(Lexeme { token, span: start..text.offset(after), at_margin });
            (rest, at_margin) = (after, false);
            if lexemes.len() > SOURCE_BYTES {
                let message = format!("the text is over the limit of {SOURCE_BYTES} tokens");
                return Err(Diagnostic::error(message));
            }
        }
    }
    let end = lexemes.last().map_or(0, |last| last.span.end);
    lexemes.push(Lexeme { token: Token::End, span: end..end, at_margin: false });
    Ok(lexemes)
}

impl FromStr for Name {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Name, Diagnostic> {
        let text: String = text.nfc().collect();
        let lexemes = tokenize(&text, Dialect::Lambda).unwrap_or_default();
        match lexemes.first().map(|lexeme| &lexeme.token) {
            Some(Token::Name(name)) if *name.text() == text => Ok(*name),
            _ => Err(Diagnostic::error(format!("{:?} is not a name", abridge(&text, 40)))),
        }
    }
}

fn whitespace(input: &str) -> Lexed<'_, &str> {
    take_while1(char::is_whitespace).parse(input)
}

fn line_comment(input: &str) -> Lexed<'_, &str> {
    recognize((alt((tag("--"), tag("#"))), take_till(|c| c == '\n'))).parse(input)
}

/// A comment in which only its own brackets nest.
fn block_comment<'a>(mut input: &'a str, open: &str, close: &str) -> Lexed<'a, ()> {
    let mut depth = 0;
    loop {
        let (rest, change) =
            alt((value(1, tag(open)), value(-1, tag(close)), value(0, anychar))).parse(input)?;
        (input, depth) = (rest, depth + change);
        if depth == 0 {
            return Ok((input, ()));
        }
    }
}

fn starts_name(c: char) -> bool {
    (c.is_alphabetic() || c == '_') && !matches!(c, 'λ' | '𝜆')
}

fn continues_name(c: char) -> bool {
    let accent = unicode_normalization::char::is_combining_mark(c);
    starts_name(c) || c.is_numeric() || c == '\'' || accent
}

fn word(input: &str) -> Lexed<'_, &str> {
    recognize((satisfy(starts_name), take_while(continues_name), opt(char('?')))).parse(input)
}

fn digits(input: &str) -> Lexed<'_, &str> {
    digit1(input)
}

/// A number run together with more: `2x`, `1_000` or `1.5`.
fn malformed_number(input: &str) -> Lexed<'_, &str> {
    let tail = alt((take_while1(continues_name), recognize((char('.'), digit1))));
    recognize((digit1, tail)).parse(input)
}

fn token(input: &str, start: usize, dialect: Dialect) -> Result<(&str, Token), Diagnostic> {
    let own = if dialect == Dialect::SystemF { SYSTEM_F_SYMBOLS } else { &[] };
    let symbol = |(text, token): &(&str, Token)| Some((input.strip_prefix(text)?, token.clone()));
    if let Some(found) = own.iter().find_map(symbol) {
        Ok(found)
    } else if let Ok((rest, word)) = word(input) {
        if word.len() > NAME_BYTES {
            let message = format!("this name is over the limit of {NAME_BYTES} bytes");
            return Err(Diagnostic::error(message).at(start..start + word.len()));
        }
        Ok((rest, keyword(word).unwrap_or_else(|| Token::Name(Name::new(word)))))
    } else if let Ok((_, text)) = malformed_number(input) {
        Err(Diagnostic::error("this is neither a natural number nor a name")
            .at(start..start + text.len())
            .help("a number is decimal digits only, and a name cannot start with a digit"))
    } else if let Ok((rest, digits)) = digits(input) {
        let number = digits.parse().map_err(|e: Diagnostic| e.at(start..start + digits.len()))?;
        Ok((rest, Token::Number(number)))
    } else {
        SYMBOLS.iter().find_map(symbol).ok_or_else(|| stray(input, start))
    }
}

/// Refuses what is a comment in some languages and arithmetic in others.
fn two_readings(text: &str, start: usize, previous: Option<&Lexeme>) -> Option<Diagnostic> {
    let rest = &text[start..];
    if rest.starts_with("//") {
        let error = Diagnostic::error("`//` could be a comment or a division").at(start..start + 2);
        return Some(error.help("write `--` for a comment, or `/` to divide"));
    }
    let next = rest.strip_prefix("--")?.chars().next()?;
    let operand = previous.filter(|last| {
        matches!(last.token, Token::Name(_) | Token::Number(_) | Token::CloseParen)
    })?;
    let gap = &text[operand.span.end..start];
    let ambiguous = match gap {
        "" => continues_name(next) || next == '(',
        _ => next.is_ascii_digit() && gap.chars().all(|c| c == ' '),
    };
    ambiguous.then(|| {
        Diagnostic::error("this `--` could start a comment or subtract a negative number")
            .at(start..start + 2)
            .help("put spaces around `--` for a comment; there are no negative numbers")
    })
}

fn stray(input: &str, start: usize) -> Diagnostic {
    let c = input.chars().next().unwrap_or_default();
    let span = start..start + c.len_utf8();
    if c == char::REPLACEMENT_CHARACTER {
        return Diagnostic::error("these bytes are not valid UTF-8")
            .label(span, "probably a legacy code page, which can be read in several ways")
            .help("save the file as UTF-8; other encodings are harmless only in comments");
    }
    let message = format!("unexpected character {c:?} (U+{:04X})", u32::from(c));
    let error = Diagnostic::error(message).at(span);
    match c {
        '‘' | '’' | '′' => error.help("a prime in a name is the plain apostrophe `'`"),
        '‐'..='—' => error.help("this is a dash; write `-` to subtract, or `--` for a comment"),
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => {
            error.help("this character is invisible; delete it, or put a space in its place")
        }
        '∉' => error.help("write `not in`"),
        '\0' => error.help("this does not look like a text file"),
        _ => error,
    }
}
