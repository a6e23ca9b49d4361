//! Derivations in the equations of `E`, over tables that are shared and never expanded.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::syntax::{Name, Number, abridge, serde_as_text};

/// Evidence that an element is in the meaning of a closed term.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Witness {
    /// Every table that the derivation mentions.
    pub tables: Tables,
    /// An element of each definition that the derivation meets, in the order to check them.
    #[serde(default)]
    pub definitions: Vec<Lemma>,
    /// The element.
    pub element: Element,
    /// The table of each lambda and the row of each application, in the order met.
    pub hints: Vec<u32>,
}

/// Evidence that an element is in the meaning of a definition.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lemma {
    /// The definition.
    pub name: Name,
    /// The element.
    pub element: Element,
    /// As in [`Witness::hints`].
    pub hints: Vec<u32>,
}

/// A number, or a table by its index.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Element {
    /// A number.
    Number(Number),
    /// A table. Index 0 is the empty one.
    Table(u32),
}

/// A table, as an earlier table and one more entry.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "(u32, E, E)", into = "(u32, E, E)")]
#[serde(bound(serialize = "E: Clone + Serialize"))]
pub struct Row<E = Element> {
    /// The earlier table.
    pub parent: u32,
    /// The entry's input.
    pub input: E,
    /// The entry's output.
    pub output: E,
}

/// The rows that define tables 1, 2 and so on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent, bound(serialize = "E: Clone + Serialize"))]
pub struct Tables<E = Element> {
    /// Table `k` is at index `k - 1`.
    pub rows: Vec<Row<E>>,
}

impl<E> Tables<E> {
    /// The row that defines `table`. The empty table has none.
    pub fn row(&self, table: u32) -> Option<&Row<E>> {
        self.rows.get(table.checked_sub(1)? as usize)
    }

    /// Every table but the empty one, with its row.
    pub fn iter(&self) -> impl Iterator<Item = (u32, &Row<E>)> {
        (1..).zip(&self.rows)
    }

    /// The entries of `table`, newest first, each with its index. It stops at a bad reference.
    pub fn chain(&self, table: u32) -> impl Iterator<Item = (u32, &Row<E>)> {
        let entry = |index| Some((index, self.row(index)?));
        std::iter::successors(entry(table), move |(index, row)| {
            entry(row.parent).filter(|_| row.parent < *index)
        })
    }
}

impl Element {
    /// The empty table.
    pub const EMPTY: Element = Element::Table(0);

    /// The index, if this is a table.
    pub fn table(&self) -> Option<u32> {
        match self {
            Element::Table(index) => Some(*index),
            Element::Number(_) => None,
        }
    }

    /// The index, for renumbering.
    pub(crate) fn table_mut(&mut self) -> Option<&mut u32> {
        match self {
            Element::Table(index) => Some(index),
            Element::Number(_) => None,
        }
    }
}

impl<E> From<(u32, E, E)> for Row<E> {
    fn from((parent, input, output): (u32, E, E)) -> Row<E> {
        Row { parent, input, output }
    }
}

impl<E> From<Row<E>> for (u32, E, E) {
    fn from(row: Row<E>) -> (u32, E, E) {
        (row.parent, row.input, row.output)
    }
}

impl fmt::Display for Element {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Element::Number(n) => write!(out, "{n}"),
            Element::Table(index) => write!(out, "T{index}"),
        }
    }
}

impl FromStr for Element {
    type Err = String;

    fn from_str(text: &str) -> Result<Element, String> {
        match text.strip_prefix('T').map(str::parse) {
            Some(Ok(index)) => Ok(Element::Table(index)),
            Some(Err(_)) => Err(format!("{:?} is not a table such as \"T3\"", abridge(text, 40))),
            None => text.parse().map(Element::Number).map_err(|error| error.to_string()),
        }
    }
}

serde_as_text!(Element);
