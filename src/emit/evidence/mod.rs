//! Evidence for people, in a form that `--show`, `--latex` and `--dot` share.
//!
//! The certificate may be damaged. Then a listing ends early, and nothing fails.

mod diff;
mod owners;
pub(crate) mod proofs;
mod reader;
mod statements;
mod steps;
pub mod systemf;
mod tables;
mod terms;
mod text;

use serde::Serialize;

pub use reader::Reader;
pub use tables::{Cell, Family, NamedTables, Notation};
pub use terms::sign;
pub(crate) use text::text;
pub use text::{Mark, Piece, Text, counted};

/// How many steps or tables a listing has when the user names no bound.
pub const DEFAULT_LIMIT: usize = 100;

/// A kind of evidence to read, as `--show` names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Topic {
    /// The reduction sequence, with each redex marked
    Steps,
    /// The witness's tables, named and shared
    Tables,
    /// The optimizer's steps, as word diffs
    Opt,
    /// The tables read as intersection types
    Types,
}

impl Topic {
    /// Every topic.
    pub const ALL: [Topic; 4] = [Topic::Steps, Topic::Tables, Topic::Opt, Topic::Types];
}

/// One kind of evidence about one program or claim.
#[derive(Clone, Debug)]
pub struct Passage {
    /// The name of the program or claim in the provers.
    pub subject: String,
    /// The kind.
    pub topic: Topic,
    /// What it holds, in our own words: `46 steps`.
    pub summary: String,
    /// The listing.
    pub lines: Vec<Line>,
}

/// A line of a listing.
#[derive(Clone, Debug)]
pub struct Line {
    /// The step's number.
    pub number: Option<u64>,
    /// The rule, or a word that says what the line is.
    pub label: &'static str,
    /// The term or equation.
    pub text: Text,
}

/// A formula that a paper can cite by name.
#[derive(Clone, Debug)]
pub struct Formula {
    /// Its name in the provers.
    pub name: String,
    /// What it is.
    pub role: Role,
    /// The formula.
    pub text: Text,
}

/// What a formula is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// A constant's definition.
    Definition,
    /// A statement that has evidence.
    Theorem,
    /// A claim that has none.
    Open,
}

impl Passage {
    /// A passage with no lines yet.
    pub fn new(subject: &str, topic: Topic, summary: String) -> Passage {
        Passage { subject: subject.to_owned(), topic, summary, lines: Vec::new() }
    }

    /// Says that `count` more of `noun` are not shown, if there are any.
    pub fn leave_out(&mut self, count: u64, noun: &str) {
        if count > 0 {
            let count = Text::prose(counted(count, &format!("more {noun}")));
            self.lines.push(Line::labelled("", text!["… ", count]));
        }
    }
}

impl Line {
    /// A line that is not a step.
    pub fn labelled(label: &'static str, text: Text) -> Line {
        Line { number: None, label, text }
    }

    /// A step.
    pub fn numbered(number: u64, label: &'static str, text: Text) -> Line {
        Line { number: Some(number), label, text }
    }
}
