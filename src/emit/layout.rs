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

pub(super) fn line_break(indent: usize) -> String {
    format!("\n{:indent$}", "")
}

/// An argument without its outer brackets.
pub(super) fn unbracketed(text: &str) -> &str {
    let inner = text.strip_prefix('(').and_then(|t| t.strip_suffix(')'));
    inner.unwrap_or(text)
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
