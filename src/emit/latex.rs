//! Evidence for papers: a fragment of macros, and a document that uses them all.
//!
//! The output is ASCII and needs no package. Users' text reaches it only through [`inert`].

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

use super::evidence::proofs::Account;
use super::evidence::{Formula, Passage, Piece, Role, Text, Topic, counted, text};
use super::project::File;
use super::templates::render;

/// A word of more characters than this may break anywhere.
const LONGEST_WORD: usize = 20;
/// The length from which a line of the source ends at the next chance.
const SOURCE_WIDTH: usize = 80;

/// The most levels by which a line of a proof is indented.
const DEEPEST: usize = 16;

/// The most text in all of a fragment's listings, which TeX has to hold in its fixed memory.
const LISTING_BYTES: usize = 2 << 20;

/// The LaTeX for characters that are not ASCII.
static SYMBOLS: LazyLock<HashMap<char, &str>> = LazyLock::new(|| {
    let lines = include_str!("../../templates/latex/symbols.txt").lines();
    let words = lines.filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace);
    let symbol = |word: &'static str| {
        let mut characters = word.chars();
        Some((characters.next()?, characters.as_str().strip_prefix(':')?))
    };
    words.filter_map(symbol).collect()
});

#[derive(Serialize)]
struct Input<'a> {
    name: &'a str,
    origin: String,
    formulas: Vec<Cited<'a>>,
    passages: Vec<Listing<'a>>,
    proofs: Vec<Prose<'a>>,
}

#[derive(Serialize)]
struct Prose<'a> {
    key: &'a str,
    name: String,
    /// The depth and text of each line.
    lines: Vec<(usize, String)>,
}

#[derive(Serialize)]
struct Cited<'a> {
    key: &'a str,
    name: String,
    role: Role,
    text: String,
}

#[derive(Serialize)]
struct Listing<'a> {
    key: &'a str,
    name: String,
    topic: Topic,
    summary: String,
    /// The number, label and text of each line.
    lines: Vec<[String; 3]>,
}

/// `NAME.tex` and `NAME-document.tex`, for the theory `name` that was read from the file `origin`.
pub fn files(name: &str, origin: &str, formulas: &[Formula], passages: &[Passage]) -> Vec<File> {
    files_with_proofs(name, origin, formulas, passages, &[])
}

pub(crate) fn files_with_proofs(
    name: &str,
    origin: &str,
    formulas: &[Formula],
    passages: &[Passage],
    accounts: &[Account],
) -> Vec<File> {
    let formulas = formulas.iter().map(|formula| Cited {
        key: &formula.name,
        name: inert(&formula.name),
        role: formula.role,
        text: typeset(&formula.text),
    });
    let mut room = LISTING_BYTES;
    let passages = passages.iter().map(|passage| {
        let mut lines = Vec::new();
        for line in &passage.lines {
            if room == 0 {
                let count = counted((passage.lines.len() - lines.len()) as u64, "more line");
                lines.push([
                    String::new(),
                    String::new(),
                    typeset(&text!["… ", Text::prose(count)]),
                ]);
                break;
            }
            let number = line.number.map(|n| n.to_string()).unwrap_or_default();
            let text = typeset(&line.text);
            room = room.saturating_sub(text.len());
            lines.push([number, inert(line.label), text]);
        }
        Listing {
            key: &passage.subject,
            name: inert(&passage.subject),
            topic: passage.topic,
            summary: passage.summary.clone(),
            lines,
        }
    });
    let (formulas, passages) = (formulas.collect(), passages.collect());
    let proofs = accounts.iter().filter(|account| !account.lines.is_empty()).map(|account| {
        let mut lines = Vec::new();
        for (depth, text) in &account.lines {
            if room == 0 {
                let count = counted((account.lines.len() - lines.len()) as u64, "more line");
                lines.push((0, typeset(&text!["… ", Text::prose(count)])));
                break;
            }
            let text = typeset(text);
            room = room.saturating_sub(text.len());
            lines.push((*depth.min(&DEEPEST), text));
        }
        Prose { key: &account.subject, name: inert(&account.subject), lines }
    });
    let input = Input { name, origin: inert(origin), formulas, passages, proofs: proofs.collect() };
    vec![
        File::new(format!("{name}.tex"), render("latex/fragment.tex", &input)),
        File::new(format!("{name}-document.tex"), render("latex/document.tex", &input)),
    ]
}

/// `text` in horizontal mode, where every space is a place to break.
fn typeset(text: &Text) -> String {
    let (mut out, mut line_start) = (String::new(), 0);
    let mut since_space = 0;
    for piece in &text.0 {
        since_space = if *piece == Piece::Space { 0 } else { since_space + 1 };
        let full = out.len() - line_start > SOURCE_WIDTH;
        if *piece == Piece::Space && full || since_space % LONGEST_WORD == LONGEST_WORD - 1 {
            out += if *piece == Piece::Space { "\n    " } else { "\\allowbreak%\n    " };
            line_start = out.len();
        }
        out += &match piece {
            Piece::Variable(name) => format!("\\CertVar{{{}}}", inert(name)),
            Piece::Constant(name) => format!("\\CertName{{{}}}", inert(name)),
            Piece::Table(name, index) => format!("\\CertTable{{{}}}{{{index}}}", inert(name)),
            Piece::Digits(digits) => inert(digits),
            Piece::Keyword(word) => format!("\\CertKeyword{{{word}}}"),
            Piece::Signs(plain @ ("(" | ")" | "." | ",")) => (*plain).into(),
            Piece::Signs(signs) => format!("\\({}\\)", signs.chars().map(sign).collect::<String>()),
            Piece::Prose(words) => words.clone(),
            Piece::Space if full => String::new(),
            Piece::Space => " ".into(),
            Piece::Begin(mark) => format!("\\Cert{mark:?}{{"),
            Piece::End(_) => "}".into(),
        };
    }
    out
}

/// One of our own characters, in math mode.
fn sign(c: char) -> String {
    match (c, SYMBOLS.get(&c)) {
        (_, Some(symbol)) => format!("{{{symbol}}}"),
        ('{' | '}' | '%', _) => format!("\\{c}"),
        _ => c.to_string(),
    }
}

/// LaTeX that only prints `text`. What the standard fonts lack is shown as its code point, so two
/// names never look the same.
fn inert(text: &str) -> String {
    let long = text.chars().count() > LONGEST_WORD;
    let mut out = String::new();
    for (index, c) in text.chars().enumerate() {
        let letter = character(c);
        if index > 0 && index % SOURCE_WIDTH == 0 {
            out += "%\n    ";
        }
        if index > 0 && (long && index % 5 == 0 || letter.starts_with("\\CertCode")) {
            out += "\\allowbreak{}";
        }
        out += &letter;
    }
    out
}

fn character(c: char) -> String {
    let decomposed: Vec<char> = std::iter::once(c).nfd().collect();
    match (c, decomposed.as_slice()) {
        ('a'..='z' | 'A'..='Z' | '0'..='9' | '.' | '/', _) => c.to_string(),
        ('_', _) => "\\_".into(),
        ('\'', _) => "\\(\\mathstrut'\\)".into(),
        ('?' | '-', _) => format!("{c}{{}}"),
        (' '..='~', _) => format!("\\CertChar{{{}}}", u32::from(c)),
        (_, [base, accent]) if base.is_ascii_alphabetic() && SYMBOLS.contains_key(accent) => {
            format!("{}{{{base}}}", SYMBOLS[accent])
        }
        ('\u{c0}'..='\u{17f}', _) if c.is_alphabetic() && SYMBOLS.contains_key(&c) => {
            format!("{{{}}}", SYMBOLS[&c])
        }
        ('\u{391}'..='\u{3c9}', _) if SYMBOLS.contains_key(&c) => format!("\\({}\\)", SYMBOLS[&c]),
        _ => format!("\\CertCode{{{:04X}}}", u32::from(c)),
    }
}
