//! The layout that all provers' files share.

use serde::Serialize;
use serde_json::{Value, json};
use textwrap::core::Word;
use textwrap::wrap_algorithms::wrap_first_fit;

use super::theory::Topic;

/// The column after which lines are broken where they can be.
pub(super) const WIDTH: usize = 96;

/// Joins words, each given with its width. They start in column `start`, and later lines are
/// indented.
pub(super) fn lines<'a>(
    words: impl Iterator<Item = (&'a str, usize)>,
    start: usize,
    indent: usize,
) -> String {
    let word = |(word, width)| Word { word, width, whitespace: " ", penalty: "" };
    let words: Vec<Word> = words.map(word).collect();
    let room = [start, indent].map(|used| WIDTH as f64 - used as f64);
    let line = |line: &[Word]| Vec::from_iter(line.iter().map(|word| word.word)).join(" ");
    Vec::from_iter(wrap_first_fit(&words, &room).into_iter().map(line)).join(&line_break(indent))
}

/// As [`lines`], for words in notation. A line that is at least half full ends where that cuts the
/// fewest brackets, and if possible after a binder or an entry.
pub(super) fn phrase_lines(words: &[(&str, usize)], start: usize, indent: usize) -> String {
    let (mut out, mut column, mut rest) = (String::new(), start, words);
    while !rest.is_empty() {
        let (mut depth, mut best) = (0, (i32::MAX, 1));
        for (index, (word, width)) in rest.iter().enumerate() {
            column += width + 1;
            if column > WIDTH + 1 {
                break;
            }
            depth += word.matches(['(', '[', '{']).count() as i32;
            depth -= word.matches([')', ']', '}']).count() as i32;
            let cost = match rest.get(index + 1) {
                None => i32::MIN,
                Some(_) if column < WIDTH / 2 => i32::MAX,
                Some((next, _)) => 2 * depth + reluctance(word, next),
            };
            if cost <= best.0 {
                best = (cost, index + 1);
            }
        }
        let (line, later) = rest.split_at(best.1);
        out += &Vec::from_iter(line.iter().map(|(word, _)| *word)).join(" ");
        if !later.is_empty() {
            out += &line_break(indent);
        }
        (column, rest) = (indent, later);
    }
    out
}

/// How bad a line break between two words of a phrase is.
fn reluctance(word: &str, next: &str) -> i32 {
    let opens = matches!(word.trim_start_matches(['(', '[', '⟪', '⦃']), "if" | "fix" | "forall");
    if opens || word.ends_with(['λ', 'Λ', ':']) || next == ":" || matches!(word, "then" | "else")
    {
        50
    } else if word.ends_with([',', '.']) || next == "else" {
        0
    } else if next == "then" {
        2
    } else {
        3
    }
}

pub(super) fn line_break(indent: usize) -> String {
    format!("\n{:indent$}", "")
}

/// An argument without its outer brackets.
pub(super) fn unbracketed(text: &str) -> &str {
    let inner = text.strip_prefix('(').and_then(|t| t.strip_suffix(')'));
    inner.unwrap_or(text)
}

/// Whether an argument is in constructors, and more than a number.
pub(super) fn in_constructors(argument: &str) -> bool {
    argument.strip_prefix('(').is_some_and(|inner| inner.contains('('))
}

/// What a template shows of a program: its `constant`, and its theorems by topic. The run and the
/// optimizer have constants of their own.
pub(super) fn program_sections<C: Serialize>(
    constant: C,
    [parts, output]: [Vec<C>; 2],
    theorems: Vec<(Topic, Value)>,
) -> Value {
    let mut by_topic: [Vec<Value>; 3] = Default::default();
    theorems.into_iter().for_each(|(topic, theorem)| by_topic[topic as usize].push(theorem));
    let [run, optimizer, tables] = by_topic;
    json!({
        "constant": constant,
        "run": { "constants": parts, "theorems": run },
        "optimizer": { "constants": output, "theorems": optimizer },
        "tables": { "constants": [], "theorems": tables },
    })
}
