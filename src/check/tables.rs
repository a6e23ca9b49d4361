//! The order on elements, decided without expanding any table.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::error::{Budget, Flaw};
use crate::certificate::{Element, Tables};
use crate::limits::deep;
use crate::syntax::Literal;

/// What the order needs to know of an element.
pub(super) trait TableRef: Eq + std::hash::Hash {
    /// The table that the element is or holds.
    fn table(&self) -> Option<u32>;
}

impl TableRef for Element {
    fn table(&self) -> Option<u32> {
        Element::table(self)
    }
}

/// Tables whose references are all in order.
pub(super) struct Order<'a, E = Element> {
    pub tables: &'a Tables<E>,
    /// The rows form a tree under table 0. Numbered in preorder, each subtree is a range.
    subtrees: Vec<Range<u32>>,
}

impl<'a, E: TableRef> Order<'a, E> {
    pub fn new(tables: &'a Tables<E>) -> Result<Self, Flaw> {
        for (index, row) in tables.iter() {
            let references = [Some(row.parent), row.input.table(), row.output.table()];
            if references.into_iter().flatten().any(|table| table >= index) {
                return Err(Flaw::RowOrder(index));
            }
        }
        let mut sizes = vec![1; tables.rows.len() + 1];
        for (index, row) in tables.rows.iter().enumerate().rev() {
            sizes[row.parent as usize] += sizes[index + 1];
        }
        // Each range starts with its root alone, and grows as its children are placed.
        let mut subtrees = Vec::from_iter(std::iter::once(0..1));
        for (row, size) in tables.rows.iter().zip(&sizes[1..]) {
            let start = subtrees[row.parent as usize].end;
            subtrees[row.parent as usize].end += size;
            subtrees.push(start..start + 1);
        }
        Ok(Order { tables, subtrees })
    }

    pub fn exists(&self, table: u32) -> Result<(), Flaw> {
        if (table as usize) < self.subtrees.len() { Ok(()) } else { Err(Flaw::NoTable(table)) }
    }

    /// Whether `part` is 0 or on the chain of `table`.
    pub fn extends(&self, table: u32, part: u32) -> bool {
        let ranges = self.subtrees.get(table as usize).zip(self.subtrees.get(part as usize));
        ranges.is_some_and(|(table, part)| part.contains(&table.start))
    }

    /// Whether every entry of `small` is one of `large`.
    pub fn subset(&self, small: u32, large: u32, budget: &mut Budget) -> Result<bool, Flaw> {
        if self.extends(large, small) {
            return Ok(true);
        }
        let entries = |table| self.tables.chain(table).map(|(_, row)| (&row.input, &row.output));
        budget.spend((entries(small).count() + entries(large).count()) as u64)?;
        let available: FxHashSet<_> = entries(large).collect();
        Ok(entries(small).all(|entry| available.contains(&entry)))
    }
}

impl Order<'_> {
    /// Whether `a ⊑ b`.
    pub fn below(&self, a: &Element, b: &Element, budget: &mut Budget) -> Result<bool, Flaw> {
        match (a, b) {
            (Element::Table(a), Element::Table(b)) => self.subset(*a, *b, budget),
            _ => Ok(a == b),
        }
    }

    /// Whether an element is the one that an author wrote, up to the order of entries.
    pub fn matches(
        &self,
        literal: &Literal,
        element: &Element,
        budget: &mut Budget,
    ) -> Result<bool, Flaw> {
        budget.spend(1)?;
        let (entries, table) = match (literal, element) {
            (Literal::Table(entries), Element::Table(table)) => (entries, *table),
            (Literal::Number(m), Element::Number(n)) => return Ok(m == n),
            _ => return Ok(false),
        };
        let mut matched = vec![false; entries.len()];
        for (_, row) in self.tables.chain(table) {
            let mut written = false;
            for ((input, output), matched) in entries.iter().zip(&mut matched) {
                if deep(|| self.matches(input, &row.input, budget))?
                    && deep(|| self.matches(output, &row.output, budget))?
                {
                    (written, *matched) = (true, true);
                }
            }
            if !written {
                return Ok(false);
            }
        }
        Ok(!matched.contains(&false))
    }
}
