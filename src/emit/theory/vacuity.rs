//! Corollaries that say nothing, because their element becomes the empty set.

use super::Model;
use super::goal::{Goal, Operand, Relation};
use crate::certificate::{Element, Tables};
use crate::limits::deep;
use crate::syntax::Literal;

impl Goal<'_> {
    /// Whether this only says that the empty set is a subset of a meaning.
    pub fn is_vacuous(&self) -> bool {
        let Relation::InModel { model } = self.fact.relation else { return false };
        match (model, &self.fact.object) {
            (Model::Filter, _) => false,
            (_, Some(Operand::Literal(literal))) => literal_vanishes(literal, model),
            (_, Some(Operand::Element(_, witness, Element::Table(index)))) => {
                vanishing(&witness.tables, model).get(*index as usize) == Some(&true)
            }
            _ => false,
        }
    }
}

/// Plotkin's model has an element for each entry, and Engeler's one for each element of its output.
fn literal_vanishes(literal: &Literal, model: Model) -> bool {
    let Literal::Table(entries) = literal else { return false };
    let lost = |output| model == Model::Engeler && deep(|| literal_vanishes(output, model));
    entries.iter().all(|(_, output)| lost(output))
}

/// The same for every table, by its index.
fn vanishing(tables: &Tables, model: Model) -> Vec<bool> {
    let mut empty = vec![true];
    for row in &tables.rows {
        let is_empty = |index: u32| empty.get(index as usize) == Some(&true);
        let lost = model == Model::Engeler && row.output.table().is_some_and(is_empty);
        empty.push(lost && is_empty(row.parent));
    }
    empty
}
