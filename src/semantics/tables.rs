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
        TableBuilder { rows: IndexSet::default() }
    }
}

impl<E: Eq + Hash> TableBuilder<E> {
    /// The table that is `parent` and one more entry.
    pub fn extend(&mut self, parent: u32, input: E, output: E) -> u32 {
        self.rows.insert_full(Row { parent, input, output }).0 as u32 + 1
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
        std::iter::successors(nonempty(table), move |table| nonempty(self.row(*table).parent))
    }

    pub fn finish(self) -> Tables<E> {
        Tables { rows: self.rows.into_iter().collect() }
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
                Element::Table(entries.into_iter().fold(0, |rest, (a, b)| self.extend(rest, a, b)))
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
    let lemmas =
        (witness.definitions.iter_mut()).map(|lemma| (&mut lemma.element, &mut lemma.hints));
    let roots = (lemmas.chain([(&mut witness.element, &mut witness.hints)]))
        .flat_map(|(element, hints)| element.table_mut().into_iter().chain(hints))
        .collect();
    keep_needed(&mut witness.tables, roots, Element::table_mut);
}

/// Keeps the rows that `roots` lead to, and renumbers them. `table` finds an element's reference.
pub(super) fn keep_needed<E>(
    tables: &mut Tables<E>,
    roots: Vec<&mut u32>,
    table: fn(&mut E) -> Option<&mut u32>,
) {
    let visit = |row: &mut Row<E>, action: &mut dyn FnMut(&mut u32)| {
        let references = [Some(&mut row.parent), table(&mut row.input), table(&mut row.output)];
        references.into_iter().flatten().for_each(action);
    };
    let mut needed = vec![false; tables.rows.len() + 1];
    roots.iter().for_each(|table| needed[**table as usize] = true);
    for (index, row) in tables.rows.iter_mut().enumerate().rev() {
        if needed[index + 1] {
            visit(row, &mut |table| needed[*table as usize] = true);
        }
    }
    let mut renumbered = vec![0];
    for (mut row, needed) in std::mem::take(&mut tables.rows).into_iter().zip(&needed[1..]) {
        if *needed {
            visit(&mut row, &mut |table| *table = renumbered[*table as usize]);
            tables.rows.push(row);
        }
        renumbered.push(tables.rows.len() as u32);
    }
    roots.into_iter().for_each(|table| *table = renumbered[*table as usize]);
}
