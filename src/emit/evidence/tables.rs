//! Names for tables, and the equations that define them, as in section 3.3 of the paper.
//!
//! Nothing here depends on the language: see [`Cell`] and [`Family`].

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::text::{Piece, Text, text};
use super::{Line, Passage};
use crate::certificate::{Element, Row, Tables};
use crate::emit::theory::Model;

/// The input or output of an entry.
pub trait Cell {
    /// The table that it refers to, if any.
    fn table(&self) -> Option<u32>;

    /// How it is written, given how to write a table.
    fn spell(&self, table: &dyn Fn(u32) -> Text) -> Text;
}

impl Cell for Element {
    fn table(&self) -> Option<u32> {
        Element::table(self)
    }

    fn spell(&self, table: &dyn Fn(u32) -> Text) -> Text {
        match self {
            Element::Number(n) => n.into(),
            Element::Table(index) => table(*index),
        }
    }
}

/// The tables of one lambda.
#[derive(Clone, Debug)]
pub struct Family {
    /// What its tables are called.
    pub name: String,
    /// The lambda. It is empty for the tables that no lambda has, which an author wrote.
    pub lambda: Text,
    /// The tables.
    pub tables: Vec<u32>,
}

/// What tables are read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Themselves.
    Tables,
    /// The intersection types of the paper's section 4.
    Types,
    /// Their translation into another model.
    Model(Model),
}

/// The tables of one witness, each with a name.
pub struct NamedTables<'a, E = Element> {
    /// The rows.
    pub tables: &'a Tables<E>,
    /// The families, each with a name of its own and its tables in order.
    pub families: Vec<Family>,
    /// For each family, the number of its first table.
    starts: Vec<usize>,
    /// For each table, the first family that has it.
    homes: Vec<Option<usize>>,
}

impl<'a, E: Cell> NamedTables<'a, E> {
    /// Gives each table to the first of `wishes` that has it. A family also gets all that its tables
    /// extend, so one table can have two names: the paper's `Ht(0)` is also its `Mt(1)`.
    pub fn new(tables: &'a Tables<E>, wishes: Vec<Family>) -> Self {
        let homes = vec![None; tables.rows.len() + 1];
        let mut named = NamedTables { tables, families: Vec::new(), starts: Vec::new(), homes };
        let mut uses = FxHashMap::default();
        for wish in wishes {
            let mut own = BTreeSet::new();
            for table in wish.tables.iter().filter(|table| named.home(**table).is_none()) {
                let _ = tables.chain(*table).all(|(table, _)| own.insert(table));
            }
            named.add(Family { tables: own.into_iter().collect(), ..wish }, &mut uses);
        }
        let rest = tables.iter().map(|(table, _)| table).filter(|t| named.home(*t).is_none());
        named.add(
            Family { name: "T".into(), lambda: Text::default(), tables: rest.collect() },
            &mut uses,
        );
        named
    }

    fn add(&mut self, mut family: Family, uses: &mut FxHashMap<String, usize>) {
        if family.tables.is_empty() {
            return;
        }
        for table in &family.tables {
            self.homes[*table as usize].get_or_insert(self.families.len());
        }
        let count = uses.entry(family.name.clone()).or_default();
        *count += 1;
        if *count > 1 {
            family.name = format!("{}.{count}", family.name);
        }
        // Under self-application the empty table comes first, as the paper's `Mt(0)` does.
        let mut rows = family.tables.iter().filter_map(|table| self.tables.row(*table));
        let nested = rows.any(|row| row.parent != 0 && row.input.table() == Some(row.parent));
        self.starts.push(nested.into());
        self.families.push(family);
    }

    fn home(&self, table: u32) -> Option<usize> {
        *self.homes.get(table as usize)?
    }

    /// The family and number that name a table, for a reader of the family `within`.
    pub fn place(&self, table: u32, within: Option<usize>) -> Option<(usize, usize)> {
        [within, self.home(table)].into_iter().flatten().find_map(|family| {
            let index = self.families[family].tables.binary_search(&table).ok()?;
            Some((family, self.starts[family] + index))
        })
    }

    /// The name of a table. One that does not exist is `?`.
    pub fn name(&self, table: u32, notation: Notation) -> Text {
        self.name_within(table, None, notation)
    }

    /// Its name for a reader of the family `within`.
    pub fn name_within(&self, table: u32, within: Option<usize>, notation: Notation) -> Text {
        match (self.place(table, within), notation) {
            (Some((family, number)), _) => {
                Piece::Table(self.families[family].name.clone(), number).into()
            }
            _ if table != 0 => "?".into(),
            (_, Notation::Types | Notation::Model(Model::Filter)) => "⊤".into(),
            _ => "∅".into(),
        }
    }

    /// An input or output, with tables by name.
    pub fn cell(&self, cell: &E, notation: Notation) -> Text {
        cell.spell(&|table| self.name(table, notation))
    }

    /// `input ↦ output`, for a row of `family`.
    pub fn entry(&self, family: usize, row: &Row<E>) -> Text {
        let name = |table| self.name_within(table, Some(family), Notation::Tables);
        text![row.input.spell(&name), " ↦ ", row.output.spell(&name)]
    }

    /// `M₃ = M₂ ∪ {M₂ ↦ F₂}`, or what that is in another notation.
    fn equation(&self, family: usize, table: u32, notation: Notation) -> Option<Text> {
        let name = |table| self.name_within(table, Some(family), notation);
        let set = |cell: &E| match cell.table() {
            Some(_) => cell.spell(&name),
            None => text!["{", cell.spell(&name), "}"],
        };
        let row @ Row { parent, input, output } = self.tables.row(table)?;
        let (join, entry) = match notation {
            Notation::Tables => (" ∪ ", text!["{", self.entry(family, row), "}"]),
            Notation::Types | Notation::Model(Model::Filter) => {
                let arrow = text![input.spell(&name), " → ", output.spell(&name)];
                (" ∧ ", if *parent == 0 { arrow } else { text!["(", arrow, ")"] })
            }
            Notation::Model(Model::Plotkin) => {
                (" ∪ ", text!["{(", set(input), ", ", set(output), ")}"])
            }
            Notation::Model(Model::Engeler) => {
                let (between, end) = match output.table() {
                    Some(_) => (", d) | d ∈ ", "}"),
                    None => (", ", ")}"),
                };
                (" ∪ ", text!["{(", set(input), between, output.spell(&name), end])
            }
        };
        Some(match parent {
            0 => text![name(table), " = ", entry],
            _ => text![name(table), " = ", name(*parent), join, entry],
        })
    }

    /// Each family's index, with its tables among the first `limit` of all. Those refer to no others.
    pub fn shown(&self, limit: usize) -> impl Iterator<Item = (usize, &[u32])> {
        let families = self.families.iter().map(move |Family { tables, .. }| {
            &tables[..tables.partition_point(|table| *table as usize <= limit)]
        });
        families.enumerate().filter(|(_, tables)| !tables.is_empty())
    }

    /// How many tables come after the first `limit`.
    pub fn left_out(&self, limit: usize) -> u64 {
        self.tables.rows.len().saturating_sub(limit) as u64
    }

    /// Writes the equations of the first `limit` tables, family by family.
    pub fn list(&self, out: &mut Passage, notation: Notation, limit: usize) {
        for (family, tables) in self.shown(limit) {
            out.lines.push(match &self.families[family].lambda {
                lambda if lambda.0.is_empty() => {
                    Line::labelled("given", Text::prose("in the claim"))
                }
                lambda => Line::labelled("for", lambda.clone()),
            });
            let equations =
                tables.iter().filter_map(|table| self.equation(family, *table, notation));
            out.lines.extend(equations.map(|equation| Line::labelled("", equation)));
        }
        out.leave_out(self.left_out(limit), "table");
    }
}
