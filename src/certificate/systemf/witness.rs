//! Derivations in the equations of System F's `E`.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::certificate::{self, Tables};
use crate::limits::TYPE_SIZE;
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

/// The core of `<none>`, whose innermost thunk is `Abs None`. No witness has so many tables.
const HOLLOW: certificate::Element = certificate::Element::Table(u32::MAX);

impl Element {
    /// The index of the table at the core, if there is one.
    pub fn table(&self) -> Option<u32> {
        self.core.table().filter(|_| !self.is_hollow())
    }

    /// `Abs None`, the element of a type abstraction whose body has none.
    pub(crate) fn hollow() -> Element {
        Element { thunks: 1, core: HOLLOW }
    }

    /// Whether that is its innermost thunk.
    pub(crate) fn is_hollow(&self) -> bool {
        self.thunks > 0 && self.core == HOLLOW
    }

    pub(crate) fn table_mut(&mut self) -> Option<&mut u32> {
        self.table()?;
        self.core.table_mut()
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
        match self.is_hollow() {
            true => write!(out, "{open}none{close}"),
            false => write!(out, "{open}{}{close}", self.core),
        }
    }
}

impl FromStr for Element {
    type Err = String;

    fn from_str(text: &str) -> Result<Element, String> {
        let (thunks, text) = within_thunks(text)?;
        Ok(Element {
            thunks,
            core: if thunks > 0 && text == "none" { HOLLOW } else { text.parse()? },
        })
    }
}

serde_as_text!(Element);

/// How many pairs of angle brackets are around a text, and what is inside them.
pub(super) fn within_thunks(mut text: &str) -> Result<(u32, &str), String> {
    let mut thunks = 0;
    while let Some(inner) = text.strip_prefix('<').and_then(|t| t.strip_suffix('>')) {
        (text, thunks) = (inner, thunks + 1);
    }
    match thunks > TYPE_SIZE {
        true => Err(format!("thunks are nested past the limit of {TYPE_SIZE}")),
        false => Ok((thunks, text)),
    }
}
