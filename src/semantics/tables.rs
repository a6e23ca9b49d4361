//! Building tables in which equal rows are written once.

use std::hash::Hash;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::certificate::{Element, Row, Tables, Witness};
use crate::limits::deep;
use crate::syntax::Literal;

/// The distinct rows seen so far. A table's index is greater than that of any table within it.
pub(super) struct TableBuilder<E = Element> {
    rows: IndexSet<Row<E>, FxBuildHasher>,
}

impl<E> Default for TableBuilder<E> {
    fn default() -> Self {
        TableBuilder {
            rows: IndexSet::default(),
        }
    }
}

impl<E: Eq + Hash> TableBuilder<E> {
    /// The table that is `parent` and one more entry.
    pub fn extend(&mut self, parent: u32, input: E, output: E) -> u32 {
        self.rows
            .insert_full(Row {
                parent,
                input,
                output,
            })
            .0 as u32
            + 1
    }

    pub fn count(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, table: u32) -> &Row<E> {
        &self.rows[table as usize - 1]
    }

    /// The indices of a table's entries, newest first.
    pub fn chain(&self, table: u32) -> impl Iterator<Item = u32> {
        let nonempty = |table| Some(table).filter(|table| *table != 0);
        std::iter::successors(nonempty(table), move |table| {
            nonempty(self.row(*table).parent)
        })
    }

    pub fn finish(self) -> Tables<E> {
        Tables {
            rows: self.rows.into_iter().collect(),
        }
    }
}

impl TableBuilder {
    /// The element that an author wrote. Tables that are equal as sets get the same index.
    pub fn literal(&mut self, literal: &Literal) -> Element {
        match literal {
            Literal::Number(n) => Element::Number(n.clone()),
            Literal::Table(entries) => {
                let entry =
                    |(a, b): &(Literal, Literal)| deep(|| (self.literal(a), self.literal(b)));
                let entries: std::collections::BTreeSet<_> = entries.iter().map(entry).collect();
                Element::Table(
                    entries
                        .into_iter()
                        .fold(0, |rest, (a, b)| self.extend(rest, a, b)),
                )
            }
        }
    }

    /// Writes out an element that came from [`Self::literal`].
    pub fn spell(&self, element: &Element) -> Literal {
        match element {
            Element::Number(n) => Literal::Number(n.clone()),
            Element::Table(table) => {
                let entry = |row: &Row| deep(|| (self.spell(&row.input), self.spell(&row.output)));
                let mut entries: Vec<_> = self.chain(*table).map(|i| entry(self.row(i))).collect();
                entries.reverse();
                Literal::Table(entries)
            }
        }
    }
}

/// Removes the rows that the derivation does not mention, and renumbers the rest.
pub(super) fn compact(witness: &mut Witness) {
    fn in_element(element: &mut Element) -> Option<&mut u32> {
        if let Element::Table(table) = element {
            Some(table)
        } else {
            None
        }
    }
    fn in_row(row: &mut Row) -> impl Iterator<Item = &mut u32> {
        [
            Some(&mut row.parent),
            in_element(&mut row.input),
            in_element(&mut row.output),
        ]
        .into_iter()
        .flatten()
    }
    let Witness {
        tables,
        definitions,
        element,
        hints,
    } = witness;
    let lemmas = definitions
        .iter_mut()
        .map(|lemma| (&mut lemma.element, &mut lemma.hints));
    let mut roots: Vec<&mut u32> = (lemmas.chain([(element, hints)]))
        .flat_map(|(element, hints)| in_element(element).into_iter().chain(hints))
        .collect();
    let mut needed = vec![false; tables.rows.len() + 1];
    roots
        .iter()
        .for_each(|table| needed[**table as usize] = true);
    for (index, row) in tables.rows.iter_mut().enumerate().rev() {
        if needed[index + 1] {
            in_row(row).for_each(|table| needed[*table as usize] = true);
        }
    }
    let mut renumbered = vec![0];
    for (mut row, needed) in std::mem::take(&mut tables.rows)
        .into_iter()
        .zip(&needed[1..])
    {
        if *needed {
            in_row(&mut row).for_each(|table| *table = renumbered[*table as usize]);
            tables.rows.push(row);
        }
        renumbered.push(tables.rows.len() as u32);
    }
    roots
        .iter_mut()
        .for_each(|table| **table = renumbered[**table as usize]);
}
