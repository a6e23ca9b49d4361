//! What a failed search for an element found instead.

use super::tables::TableBuilder;
use crate::certificate::Element;
use crate::syntax::abridge;

/// How many different results are worth listing.
const LISTED: usize = 4;

pub(super) struct Failure {
    /// The inputs that lead to the entry at fault, innermost first.
    inputs: Vec<Element>,
    wanted: Element,
    /// The results that there were, with `None` for a closure. One past [`LISTED`] stands for more.
    found: Vec<Option<Element>>,
}

impl Failure {
    pub fn new(wanted: &Element, found: impl Into<Vec<Option<Element>>>) -> Failure {
        Failure { inputs: Vec::new(), wanted: wanted.clone(), found: found.into() }
    }

    /// The same failure, seen from the function that was applied to `input`.
    pub fn on(mut self, input: Element) -> Failure {
        self.inputs.push(input);
        self
    }

    /// Takes in the failure of another branch. The one that got furthest explains best.
    pub fn merge(&mut self, other: Failure) {
        if other.inputs.len() > self.inputs.len() {
            *self = other;
        } else if other.inputs == self.inputs && other.wanted == self.wanted {
            for result in other.found {
                if self.found.len() <= LISTED && !self.found.contains(&result) {
                    self.found.push(result);
                }
            }
        }
    }

    pub fn explain(&self, tables: &TableBuilder) -> String {
        let show = |element: &Element| abridge(tables.spell(element), 60);
        let result = |found: &Option<Element>| found.as_ref().map_or("a function".into(), show);
        let mut found: Vec<String> = self.found.iter().take(LISTED).map(result).collect();
        found.extend((self.found.len() > LISTED).then(|| "others".into()));
        let found = if found.is_empty() { "no value".into() } else { found.join(" or ") };
        let outcome = format!("it gives {found}, not {}", show(&self.wanted));
        let inputs: Vec<String> = self.inputs.iter().rev().map(show).collect();
        match inputs.is_empty() {
            true => outcome,
            false => format!("applied to {}, {outcome}", inputs.join(" and then ")),
        }
    }
}
