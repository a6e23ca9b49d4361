//! Names for tables, and the equations that define them, as in section 3.3 of the paper.
//!
//! Nothing here depends on the language: see [`Cell`] and [`Family`].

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
    /// The families. Each has a name of its own, and each table is in one of them.
    pub families: Vec<Family>,
    /// For each table, its family and its number there.
    places: Vec<Option<(usize, usize)>>,
}

impl<'a, E: Cell> NamedTables<'a, E> {
    /// Gives each table to the first of `wishes` that has it or extends it.
    pub fn new(tables: &'a Tables<E>, mut wishes: Vec<Family>) -> Self {
        let rest = tables.iter().map(|(table, _)| table).collect();
        wishes.push(Family {
            name: "T".into(),
            lambda: Text::default(),
            tables: rest,
        });
        let mut places = vec![None; tables.rows.len() + 1];
        let mut families = Vec::new();
        let mut uses: FxHashMap<String, usize> = FxHashMap::default();
        for mut family in wishes {
            for wanted in std::mem::take(&mut family.tables) {
                for (table, _) in tables.chain(wanted) {
                    if places[table as usize].is_some() {
                        break;
                    }
                    places[table as usize] = Some((families.len(), 0));
                    family.tables.push(table);
                }
            }
            if family.tables.is_empty() {
                continue;
            }
            family.tables.sort_unstable();
            // Under self-application the empty table is the family's first, as the paper's M₀ is.
            let rows = || family.tables.iter().filter_map(|table| tables.row(*table));
            let nested = rows().any(|row| row.parent != 0 && row.input.table() == Some(row.parent));
            for (number, table) in (usize::from(nested)..).zip(&family.tables) {
                places[*table as usize] = Some((families.len(), number));
            }
            let count = uses.entry(family.name.clone()).or_default();
            *count += 1;
            if *count > 1 {
                family.name = format!("{}.{count}", family.name);
            }
            families.push(family);
        }
        NamedTables {
            tables,
            families,
            places,
        }
    }

    /// The name of a table. One that does not exist is `?`.
    pub fn name(&self, table: u32, notation: Notation) -> Text {
        match (self.places.get(table as usize), notation) {
            (Some(Some((family, number))), _) => {
                Piece::Table(self.families[*family].name.clone(), *number).into()
            }
            (Some(None), Notation::Types | Notation::Model(Model::Filter)) => "⊤".into(),
            (Some(None), _) => "∅".into(),
            (None, _) => "?".into(),
        }
    }

    /// An input or output, with tables by name.
    pub fn cell(&self, cell: &E, notation: Notation) -> Text {
        cell.spell(&|table| self.name(table, notation))
    }

    /// `input ↦ output`
    pub fn entry(&self, row: &Row<E>) -> Text {
        let cell = |cell| self.cell(cell, Notation::Tables);
        text![cell(&row.input), " ↦ ", cell(&row.output)]
    }

    /// `M₃ = M₂ ∪ {M₂ ↦ F₂}`, or what that is in another notation.
    fn equation(&self, table: u32, row: &'a Row<E>, notation: Notation) -> Text {
        let cell = |cell| self.cell(cell, notation);
        let set = |part: &'a E| match part.table() {
            Some(_) => self.cell(part, notation),
            None => text!["{", self.cell(part, notation), "}"],
        };
        let Row {
            parent,
            input,
            output,
        } = row;
        let (join, entry) = match notation {
            Notation::Tables => (" ∪ ", text!["{", self.entry(row), "}"]),
            Notation::Types | Notation::Model(Model::Filter) => {
                let arrow = text![cell(input), " → ", cell(output)];
                (
                    " ∧ ",
                    if *parent == 0 {
                        arrow
                    } else {
                        text!["(", arrow, ")"]
                    },
                )
            }
            Notation::Model(Model::Plotkin) => {
                (" ∪ ", text!["{(", set(input), ", ", set(output), ")}"])
            }
            Notation::Model(Model::Engeler) => match output.table() {
                Some(_) => (
                    " ∪ ",
                    text!["{(", set(input), ", d) | d ∈ ", cell(output), "}"],
                ),
                None => (" ∪ ", text!["{(", set(input), ", ", cell(output), ")}"]),
            },
        };
        let rest = if *parent == 0 {
            Text::default()
        } else {
            text![self.name(*parent, notation), join]
        };
        text![self.name(table, notation), " = ", rest, entry]
    }

    /// Each family with its tables among the first `limit` of all, which refer to no others.
    pub fn shown(&self, limit: usize) -> impl Iterator<Item = (&Family, &[u32])> {
        let families = self.families.iter().map(move |family| {
            let count = family
                .tables
                .partition_point(|table| *table as usize <= limit);
            (family, &family.tables[..count])
        });
        families.filter(|(_, tables)| !tables.is_empty())
    }

    /// How many tables come after the first `limit`.
    pub fn left_out(&self, limit: usize) -> u64 {
        self.tables.rows.len().saturating_sub(limit) as u64
    }

    /// Writes the equations of the first `limit` tables, family by family.
    pub fn list(&self, out: &mut Passage, notation: Notation, limit: usize) {
        for (family, tables) in self.shown(limit) {
            out.lines.push(match family.lambda.0.is_empty() {
                true => Line::labelled("given", Text::prose("in the claim")),
                false => Line::labelled("for", family.lambda.clone()),
            });
            let rows = tables
                .iter()
                .filter_map(|table| Some((*table, self.tables.row(*table)?)));
            let equations = rows.map(|(table, row)| self.equation(table, row, notation));
            out.lines
                .extend(equations.map(|equation| Line::labelled("", equation)));
        }
        out.leave_out(self.left_out(limit), "table");
    }
}
