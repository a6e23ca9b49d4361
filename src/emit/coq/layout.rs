//! Line breaks, and users' text inside comments.

use std::fmt::Display;

use serde::Serialize;

use crate::emit::conventions::quote;
use crate::emit::layout::{WIDTH, in_constructors, line_break, lines, phrase_lines, unbracketed};
use crate::syntax::Name;

/// The longest term that is laid out as a tree. Beyond it, indentation would outgrow the text.
const LONGEST_TREE: usize = 3000;

/// One `Definition` of the evidence.
#[derive(Serialize)]
pub(super) struct Item {
    name: String,
    ty: &'static str,
    body: String,
}

impl Item {
    pub(super) fn new(name: &str, ty: &'static str, body: &str) -> Item {
        Item { name: name.to_owned(), ty, body: after(name.len() + ty.len() + 20, body) }
    }
}

/// A constant of type `exp`.
#[derive(Serialize)]
pub(super) struct Defined {
    pub name: String,
    pub source: Option<String>,
    pub exp: String,
}

impl Defined {
    /// `exp` is an argument. `source` is shown only if `exp` does not say as much.
    pub fn new(name: &str, source: Option<(Name, &dyn Display)>, exp: &str) -> Defined {
        let in_constructors = in_constructors(exp);
        let shown = source.filter(|(source, _)| in_constructors || *source.text() != *name);
        let exp = match (in_constructors, source) {
            (true, Some(_)) => line_break(2) + &tree(exp, 2),
            _ => after(name.len() + 21, unbracketed(exp)),
        };
        let source = shown.map(|(name, term)| self::source(format_args!("{name} = {term}")));
        Defined { name: name.to_owned(), source, exp }
    }
}

/// Breaks `text` at spaces. Each line is taken to start at column `indent`, the first included.
pub(super) fn fill(text: &str, indent: usize) -> String {
    fill_words(text.split(' '), indent)
}

fn fill_words<'a>(words: impl Iterator<Item = &'a str>, indent: usize) -> String {
    lines(words.map(|word| (word, word.chars().count())), indent, indent)
}

/// As [`fill`], for text that may hold notation.
pub(super) fn phrase(text: &str, indent: usize) -> String {
    if !text.contains(['⟪', '⦃']) {
        return fill(text, indent);
    }
    let words: Vec<_> = text.split(' ').map(|word| (word, word.chars().count())).collect();
    phrase_lines(&words, indent, indent + 2)
}

/// What follows `used` columns: a space and `text` if that fits, and otherwise lines of their own.
/// A list breaks between its items.
pub(super) fn after(used: usize, text: &str) -> String {
    if used + text.chars().count() < WIDTH {
        format!(" {text}")
    } else if text.starts_with('[') {
        line_break(2) + &fill_words(text.split_inclusive(';').map(str::trim_start), 2)
    } else {
        line_break(2) + &phrase(text, 2)
    }
}

/// Lays out a bracketed application, with one argument to a line where it is too wide.
pub(super) fn tree(text: &str, indent: usize) -> String {
    let text = unbracketed(text);
    if indent + text.len() < WIDTH || text.len() > LONGEST_TREE || indent > WIDTH / 2 {
        return fill(text, indent);
    }
    let words = top_level_words(text);
    let atoms = words.iter().take_while(|w| !w.starts_with('(')).count();
    let mut out = words[..atoms].join(" ");
    for word in &words[atoms..] {
        out += &line_break(indent + 2);
        if word.starts_with('(') {
            out += &format!("({})", tree(word, indent + 2));
        } else {
            out += word;
        }
    }
    out
}

fn top_level_words(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_gap = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    };
    text.split(is_gap).collect()
}

/// `text` on one line, without what would open or close a comment or a string.
pub(super) fn harmless(text: &str) -> String {
    text.replace(char::is_control, " ").replace('"', "'").replace("(*", "( *").replace("*)", "* )")
}

/// The body of a comment that holds `text`.
pub(super) fn comment(text: &str) -> String {
    fill(&harmless(text), 3)
}

/// The body of a comment that quotes the start of a piece of source.
pub(super) fn source(text: impl Display) -> String {
    comment(&quote(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_leave_its_comment() {
        for text in ["*) Axiom", "(*)", "((**))", "a\"b", "a\nTheorem"] {
            let safe = harmless(text);
            assert!(!["(*", "*)", "\"", "\n"].iter().any(|s| safe.contains(s)));
        }
    }

    #[test]
    fn layout_changes_only_white_space() {
        let wide =
            format!("(EApp (ELam 0 {0}) {0})", format_args!("(EApp {0} {0})", "f".repeat(40)));
        let laid_out = tree(&wide, 2);
        assert!(laid_out.contains('\n'));
        let words: Vec<_> = laid_out.split_whitespace().collect();
        assert_eq!(words.join(" "), unbracketed(&wide));
    }
}
