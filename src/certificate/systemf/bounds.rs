//! Why a term has no element: upper bounds on what each call can give.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::witness::{Element, within_thunks};
use crate::certificate;
use crate::syntax::{Number, serde_as_text};

/// The cases of each function, by its number.
pub(crate) type Functions = Vec<Vec<Case>>;

/// On an input within the first bound, a function's output is within the second.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Case(pub Bound, pub Bound);

/// Evidence that a closed term has no element.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Emptiness {
    pub functions: Functions,
    /// The number of each lambda and `fix`, in the order in which a check meets them.
    pub hints: Vec<u32>,
}

/// A set of elements: `5`, `T3`, `F2`, `none`, `<F2>`. Each thunk also admits `Abs None`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Bound {
    pub thunks: u32,
    pub core: Core,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Core {
    /// No element.
    Empty,
    Number(Number),
    /// The parts of a witness's table.
    Table(u32),
    /// The tables that keep to each case of this function.
    Function(u32),
}

impl Bound {
    pub const EMPTY: Bound = Bound { thunks: 0, core: Core::Empty };

    /// The core, unless there is a thunk around it.
    pub fn bare(&self) -> Option<&Core> {
        (self.thunks == 0).then_some(&self.core)
    }
}

impl From<Core> for Bound {
    fn from(core: Core) -> Bound {
        Bound { thunks: 0, core }
    }
}

impl From<&Element> for Bound {
    fn from(element: &Element) -> Bound {
        let core = match &element.core {
            _ if element.is_hollow() => Core::Empty,
            certificate::Element::Number(n) => Core::Number(n.clone()),
            certificate::Element::Table(index) => Core::Table(*index),
        };
        Bound { thunks: element.thunks, core }
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let core = match &self.core {
            Core::Empty => "none".to_owned(),
            Core::Number(n) => n.to_string(),
            Core::Table(index) => format!("T{index}"),
            Core::Function(index) => format!("F{index}"),
        };
        let [open, close] = ["<", ">"].map(|bracket| bracket.repeat(self.thunks as usize));
        write!(out, "{open}{core}{close}")
    }
}

impl FromStr for Bound {
    type Err = String;

    fn from_str(text: &str) -> Result<Bound, String> {
        let (thunks, text) = within_thunks(text)?;
        let core = match (text, text.strip_prefix('F')) {
            ("none", _) => Core::Empty,
            (_, Some(index)) => {
                Core::Function(index.parse().map_err(|_| format!("`{text}` names no function"))?)
            }
            _ => Bound::from(&text.parse::<Element>()?).core,
        };
        Ok(Bound { thunks, core })
    }
}

serde_as_text!(Bound);
