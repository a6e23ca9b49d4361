//! Mathematical text that knows nothing of the terminal, LaTeX or DOT.
//!
//! Users' names stay in pieces of their own, so each output can make them inert.

use std::fmt;

use crate::syntax::{Name, Number};

/// The most digits shown of a number in a listing.
const DIGITS: usize = 80;

/// One word or symbol.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Piece {
    /// A variable's name.
    Variable(String),
    /// The name of a definition, program or claim.
    Constant(String),
    /// A table's name: that of its family, and its place there.
    Table(String, usize),
    /// Decimal digits.
    Digits(String),
    /// A word of the language, such as `if`.
    Keyword(&'static str),
    /// Mathematical symbols. `templates/latex/symbols.txt` must have those that are not ASCII.
    Signs(&'static str),
    /// Our own words.
    Prose(String),
    /// A place where the line may break.
    Space,
    /// The start of a marked stretch.
    Begin(Mark),
    /// Its end.
    End(Mark),
}

/// Why a stretch of text stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Mark {
    /// It is about to be rewritten.
    Redex,
    /// A step took it away.
    Removed,
    /// A step put it there.
    Added,
}

/// A formula or a remark. It displays as plain text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<Piece>);

/// Joins anything that converts into [`Text`]. A string literal is read as symbols and spaces.
macro_rules! text {
    ($($part:expr),* $(,)?) => {{
        let mut text = $crate::emit::evidence::Text::default();
        $(text.push($part);)*
        text
    }};
}
pub(crate) use text;

impl Text {
    /// Appends `part`.
    pub fn push(&mut self, part: impl Into<Text>) {
        self.0.extend(part.into().0);
    }

    /// Words of our own.
    pub fn prose(words: impl Into<String>) -> Text {
        Piece::Prose(words.into()).into()
    }

    /// The name of a definition, program or claim.
    pub fn constant(name: Name) -> Text {
        Piece::Constant(name.to_string()).into()
    }

    /// `number`, or only its ends and its length if it has over `most` digits.
    pub fn number(number: &Number, most: usize) -> Text {
        let digits = number.to_string();
        if digits.len() <= most.max(DIGITS) {
            return Piece::Digits(digits).into();
        }
        let part = |digits: &str| Piece::Digits(digits.to_owned());
        let (first, last) = (part(&digits[..12]), part(&digits[digits.len() - 12..]));
        let count = Text::prose(counted(digits.len() as u64 - 24, "digit"));
        text![first, "⟨", count, "⟩", last]
    }

    /// The text with `mark` around it.
    pub fn marked(self, mark: Mark) -> Text {
        text![Piece::Begin(mark), self, Piece::End(mark)]
    }
}

/// `1 step`, or `14,796 steps`.
pub fn counted(count: u64, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", indicatif::HumanCount(count))
}

impl From<Piece> for Text {
    fn from(piece: Piece) -> Text {
        Text(vec![piece])
    }
}

impl From<&'static str> for Text {
    fn from(signs: &'static str) -> Text {
        let pieces = signs.split(' ').flat_map(|s| [Piece::Space, Piece::Signs(s)]);
        Text(pieces.skip(1).filter(|p| *p != Piece::Signs("")).collect())
    }
}

impl From<&Number> for Text {
    fn from(number: &Number) -> Text {
        Text::number(number, DIGITS)
    }
}

impl fmt::Display for Piece {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
        match self {
            Piece::Variable(s) | Piece::Constant(s) | Piece::Digits(s) | Piece::Prose(s) => {
                out.write_str(s)
            }
            Piece::Table(family, index) => {
                let gap = if family.ends_with(SUBSCRIPTS) { "." } else { "" };
                let digits = index.to_string().into_bytes().into_iter();
                let index: String = digits.map(|d| SUBSCRIPTS[usize::from(d - b'0')]).collect();
                write!(out, "{family}{gap}{index}")
            }
            Piece::Keyword(s) | Piece::Signs(s) => out.write_str(s),
            Piece::Space => out.write_str(" "),
            Piece::Begin(mark) => out.write_str(["[", "[-", "{+"][*mark as usize]),
            Piece::End(mark) => out.write_str(["]", "-]", "+}"][*mark as usize]),
        }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|piece| piece.fmt(out))
    }
}
