//! Derivations in the equations of System F's `E`.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::certificate::{self, Tables};
use crate::limits;
use crate::syntax::serde_as_text;

/// Evidence that an element is in the meaning of a closed term.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Witness {
    /// Every table that the derivation mentions.
    pub tables: Tables<Element>,
    /// The element. Its core is a number or the empty table.
    pub element: Element,
    /// The table of each lambda, the row of each application and the iterates of each `fix`.
    pub hints: Vec<u32>,
}

/// A number or a table, inside any number of thunks: `5`, `T3`, `<T3>`, `<<T3>>`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Element {
    /// How many times `Abs (Some …)` is wrapped around the core.
    pub thunks: u32,
    /// The number or table.
    pub core: certificate::Element,
}

impl Element {
    /// The index of the table at the core, if there is one.
    pub fn table(&self) -> Option<u32> {
        self.core.table()
    }
}

impl From<certificate::Element> for Element {
    fn from(core: certificate::Element) -> Element {
        Element { thunks: 0, core }
    }
}

impl fmt::Display for Element {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [open, close] = ["<", ">"].map(|bracket| bracket.repeat(self.thunks as usize));
        write!(out, "{open}{}{close}", self.core)
    }
}

impl FromStr for Element {
    type Err = String;

    fn from_str(mut text: &str) -> Result<Element, String> {
        let mut thunks = 0;
        while let Some(inner) = text.strip_prefix('<').and_then(|t| t.strip_suffix('>')) {
            (text, thunks) = (inner, thunks + 1);
        }
        if thunks > limits::TYPE_SIZE {
            return Err(format!("thunks are nested past the limit of {}", limits::TYPE_SIZE));
        }
        Ok(Element { thunks, core: text.parse()? })
    }
}

serde_as_text!(Element);
