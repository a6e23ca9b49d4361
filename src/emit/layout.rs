//! The layout that all provers' files share.

use textwrap::core::Word;
use textwrap::wrap_algorithms::wrap_first_fit;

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
