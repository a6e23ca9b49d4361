//! The table of each closure of a run, as it grows call by call.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::Limit;
use super::tables::TableBuilder;
use crate::limits::WITNESS_SIZE;

/// Closures and calls are known by their indices.
pub(super) struct Entries<E> {
    pub tables: TableBuilder<E>,
    /// For each closure, its table and the call that gave it its newest entry.
    newest: Vec<(u32, Option<u32>)>,
    /// For each call that gave a closure an entry, the call that gave it the one before.
    previous: Vec<Option<u32>>,
    /// The row of each entry of the closures that were called more than once.
    rows: FxHashMap<(u32, E, E), u32>,
}

impl<E: Clone + Eq + Hash> Entries<E> {
    pub fn new(tables: TableBuilder<E>, closures: usize, calls: usize) -> Self {
        let (newest, previous) = (vec![(0, None); closures], vec![None; calls]);
        Entries { tables, newest, previous, rows: FxHashMap::default() }
    }

    /// Gives a closure the entry for a call, unless it has it, and returns the entry's row.
    pub fn enter(&mut self, closure: u32, call: u32, input: E, output: E) -> Result<u32, Limit> {
        let ((table, newest), entry) = (self.newest[closure as usize], (closure, input, output));
        if table != 0 {
            let row = self.tables.row(table);
            self.rows.insert((closure, row.input.clone(), row.output.clone()), table);
            if let Some(row) = self.rows.get(&entry) {
                return Ok(*row);
            }
        }
        let row = self.tables.extend(table, entry.1, entry.2);
        self.previous[call as usize] = newest;
        self.newest[closure as usize] = (row, Some(call));
        if self.tables.count().max(self.rows.len()) > WITNESS_SIZE {
            Err(Limit::Witness)
        } else {
            Ok(row)
        }
    }

    pub fn table(&self, closure: u32) -> u32 {
        self.newest[closure as usize].0
    }

    /// One call for each entry of a closure's table, in the order of its chain.
    pub fn calls(&self, closure: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(self.newest[closure as usize].1, |call| self.previous[*call as usize])
    }
}
