//! Breaking lines, and making users' text harmless in a comment.

use std::fmt::Display;

use crate::emit::conventions::quote;
use crate::emit::layout::{lines, phrase_lines};

/// Breaks `text` at its spaces. It starts in column `start`, and later lines are indented.
pub fn wrap(text: &str, start: usize, indent: usize) -> String {
    let words = text.split_ascii_whitespace().map(|word| (word, width(word)));
    if text.contains(r"\<llangle>") || text.contains(r"\<lbrace>") {
        phrase_lines(&Vec::from_iter(words), start, indent)
    } else {
        lines(words, start, indent)
    }
}

/// The columns that `word` takes on screen, where a symbol such as `\<in>` is one character.
fn width(word: &str) -> usize {
    let symbols = word.split(r"\<").skip(1);
    let hidden: usize = symbols.filter_map(|rest| Some(rest.find('>')? + 2)).sum();
    word.chars().count().saturating_sub(hidden)
}

/// `text` on one line, unable to open or close a comment or to spell an Isabelle symbol.
pub fn inert(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if matches!(
            (out.chars().next_back(), c),
            (Some('('), '*') | (Some('*'), ')') | (Some('\\'), '<')
        ) {
            out.push(' ');
        }
        match c {
            '…' => out.push_str("..."),
            ' '..='~' => out.push(c),
            _ if c.is_alphanumeric() => out.push(c),
            _ => out.push('?'),
        }
    }
    out
}

/// The inside of a comment that shows `source`.
pub fn comment(source: impl Display) -> String {
    wrap(&inert(&quote(source)), 3, 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_leave_its_comment() {
        assert_eq!(inert("a(*)b"), "a( * )b");
        assert_eq!(inert("\\<close> › größe\nend"), "\\ <close> ? größe?end");
    }

    #[test]
    fn later_lines_are_indented() {
        let long = "x".repeat(crate::emit::layout::WIDTH);
        assert_eq!(wrap(&format!("a {long} b c"), 0, 2), format!("a\n  {long}\n  b c"));
    }
}
