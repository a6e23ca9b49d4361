//! The table that each node of a run needs, given the nodes that must have the same one.

use std::collections::BTreeSet;

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::trace::{Call, Id, Shape, Trace};
use crate::certificate::Element;
use crate::limits::deep;
use crate::semantics::tables::TableBuilder;

/// A part of a table.
#[derive(Clone, Copy)]
enum Part {
    /// All that this node needs.
    Table(Id),
    Entry(Call),
}

#[derive(Clone, Copy)]
enum Need {
    Pending,
    Known(u32),
}

pub(super) struct Needs<'a> {
    trace: &'a Trace<'a>,
    alike: &'a UnionFind<Id>,
    parts: FxHashMap<Id, Vec<Part>>,
    known: FxHashMap<Id, Need>,
    /// Each chain is sorted, so tables that are equal as sets have one index.
    pub tables: TableBuilder,
    /// The entries that have been copied.
    pub work: u64,
}

impl<'a> Needs<'a> {
    /// A binding needs what its uses do, an argument what its binding does, and a function the
    /// entry of its call.
    pub fn new(trace: &'a Trace, alike: &'a UnionFind<Id>) -> Self {
        let mut parts: FxHashMap<Id, Vec<Part>> = FxHashMap::default();
        let mut add = |whole, part| {
            if trace.is_function(whole) {
                parts.entry(alike.find(whole)).or_default().push(part);
            }
        };
        for (id, node) in trace.nodes.iter().enumerate() {
            match node.shape {
                Shape::Variable(binding) => add(binding, Part::Table(id)),
                Shape::Call(call) => {
                    add(call.argument, Part::Table(call.binding));
                    add(call.function, Part::Entry(call));
                }
                _ => {}
            }
        }
        let (known, tables) = Default::default();
        Needs { trace, alike, parts, known, tables, work: trace.nodes.len() as u64 }
    }

    pub fn entry(&mut self, call: Call) -> Option<(Element, Element)> {
        Some((self.element(call.binding)?, self.element(call.body)?))
    }

    /// A node's element. It has none if its table would lie inside itself.
    pub fn element(&mut self, node: Id) -> Option<Element> {
        match self.trace.number(node) {
            Some(n) => Some(Element::Number(n.clone())),
            None => deep(|| self.table(self.alike.find(node))).map(Element::Table),
        }
    }

    fn table(&mut self, class: Id) -> Option<u32> {
        match self.known.get(&class) {
            Some(Need::Known(table)) => return Some(*table),
            Some(Need::Pending) => return None,
            None => self.known.insert(class, Need::Pending),
        };
        let (mut tables, mut entries) = (BTreeSet::new(), BTreeSet::new());
        for part in self.parts.remove(&class).unwrap_or_default() {
            match part {
                Part::Table(node) if self.alike.find(node) == class => {}
                Part::Table(node) => {
                    tables.extend(self.element(node)?.table().filter(|it| *it != 0))
                }
                Part::Entry(call) => entries.extend([self.entry(call)?]),
            }
        }
        let table = match tables.first() {
            Some(only) if tables.len() == 1 && entries.is_empty() => *only,
            _ => {
                let rows = tables
                    .iter()
                    .flat_map(|it| self.tables.chain(*it))
                    .map(|it| self.tables.row(it));
                entries.extend(
                    rows.inspect(|_| self.work += 1)
                        .map(|it| (it.input.clone(), it.output.clone())),
                );
                entries.into_iter().fold(0, |rest, (a, b)| self.tables.extend(rest, a, b))
            }
        };
        self.known.insert(class, Need::Known(table));
        (self.work <= crate::limits::MONADIC_WORK).then_some(table)
    }
}
