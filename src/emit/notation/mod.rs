//! Terms and tables in the libraries' notation, which reads like the source.
//!
//! It stands for the very term that the constructors spell. The time to read it grows faster than
//! its size, so each printer gives up on a phrase that is too large.

mod lambda;
mod systemf;

use std::fmt::Write;

pub(super) use self::lambda::Variables;
use crate::limits::deep;
use crate::syntax::{Literal, Number, Operator};

/// The most variables that an untyped theory, or a scope of System F, has names for.
const MOST_VARIABLES: usize = 200;

/// Where the provers' notations differ.
#[derive(Clone, Copy)]
pub(super) struct Notation {
    /// The most nodes of a phrase. `docs/performance.md` has the cost of reading one.
    pub most_nodes: usize,
    /// What stands around an untyped term or a table,
    pub brackets: [&'static str; 2],
    /// and around a term of the prover within it.
    pub escape: [&'static str; 2],
    /// What starts a lambda, a type abstraction and a universal type, in that order,
    pub binders: [&'static str; 3],
    /// and what ends their variables.
    pub dot: &'static str,
    pub arrow: &'static str,
    pub maps_to: &'static str,
    /// In the order of their enum.
    pub operators: [&'static str; 11],
    pub numeral: fn(&Number) -> String,
}

/// A phrase as far as it is written.
struct Phrase {
    notation: Notation,
    text: String,
    nodes: usize,
}

impl Phrase {
    fn new(notation: Notation) -> Phrase {
        Phrase { notation, text: String::new(), nodes: 0 }
    }

    /// Counts a node, and fails if it is one too many.
    fn node(&mut self) -> std::fmt::Result {
        self.nodes += 1;
        if self.nodes > self.notation.most_nodes { Err(std::fmt::Error) } else { Ok(()) }
    }

    fn sign(&self, operator: Operator) -> &'static str {
        self.notation.operators[operator as usize]
    }

    fn element(&mut self, element: &Literal) -> std::fmt::Result {
        self.node()?;
        let entries = match element {
            Literal::Number(n) => return self.text.write_str(&(self.notation.numeral)(n)),
            Literal::Table(entries) => entries,
        };
        self.text.push('{');
        for (index, (input, output)) in entries.iter().enumerate() {
            self.text += if index == 0 { "" } else { ", " };
            deep(|| self.element(input))?;
            write!(self.text, " {} ", self.notation.maps_to)?;
            deep(|| self.element(output))?;
        }
        self.text.write_char('}')
    }
}

impl Notation {
    /// `phrase` in brackets.
    pub fn quote(&self, phrase: &str) -> String {
        let [open, close] = self.brackets;
        [open, phrase, close].concat()
    }

    /// An element, if it is a table.
    pub fn table(self, element: &Literal) -> Option<String> {
        let Literal::Table(_) = element else { return None };
        let mut phrase = Phrase::new(self);
        phrase.element(element).ok()?;
        Some(self.quote(&phrase.text))
    }
}
