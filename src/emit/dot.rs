//! The graph of a witness's tables, for Graphviz.

use std::collections::HashSet;

use petgraph::graphmap::DiGraphMap;
use serde::Serialize;

use super::evidence::{Cell, NamedTables, Notation, counted};
use super::project::File;
use super::templates::render;
use crate::syntax::abridge;

/// The most characters in one line of a label.
const LABEL_WIDTH: usize = 60;

/// A table's family, and its number there.
type Place = (usize, usize);

/// How one table's row refers to another table.
#[derive(Clone, Copy, Default, Serialize)]
struct Reference {
    parent: bool,
    input: bool,
    output: bool,
}

#[derive(Serialize)]
struct Picture<'a> {
    name: &'a str,
    families: Vec<Group>,
    edges: Vec<(Place, Place, Reference)>,
    left_out: Option<String>,
}

#[derive(Serialize)]
struct Group {
    name: String,
    lambda: String,
    /// The place, name and newest entry of each table.
    nodes: Vec<(Place, String, String)>,
}

/// A graph for each witness of the theory `name`, with its first `limit` tables. The first is
/// `NAME.dot`, and the others also have the name of their program or claim.
pub fn files<E: Cell>(name: &str, witnesses: &[(&str, NamedTables<E>)], limit: usize) -> Vec<File> {
    let mut taken = HashSet::new();
    let files = witnesses.iter().enumerate().map(|(index, (subject, tables))| {
        let stem = match index {
            0 => name.to_owned(),
            // Some file systems ignore case.
            _ if taken.insert(subject.to_lowercase()) => format!("{name}-{subject}"),
            _ => format!("{name}-{subject}-{index}"),
        };
        let text = render("dot/tables.dot", &picture(subject, tables, limit));
        File::new(stem.replace('\'', "-prime") + ".dot", text)
    });
    files.collect()
}

fn picture<'a, E: Cell>(name: &'a str, names: &NamedTables<E>, limit: usize) -> Picture<'a> {
    let families = names.shown(limit).map(|(family, tables)| {
        let node = |table: &u32| {
            let name = names.name_within(*table, Some(family), Notation::Tables);
            let entry = names.entry(family, names.tables.row(*table)?);
            Some((names.place(*table, Some(family))?, inert(name), inert(entry)))
        };
        let nodes = tables.iter().filter_map(node).collect();
        Group {
            name: inert(&names.families[family].name),
            lambda: inert(&names.families[family].lambda),
            nodes,
        }
    });
    let graph = references(names, limit);
    let left_out = Some(names.left_out(limit)).filter(|count| *count > 0);
    Picture {
        name,
        families: families.collect(),
        edges: graph.all_edges().map(|(from, to, how)| (from, to, *how)).collect(),
        left_out: left_out.map(|count| counted(count, "more table")),
    }
}

/// An edge from each table to every later one whose row refers to it. The empty table has none.
fn references<E: Cell>(names: &NamedTables<E>, limit: usize) -> DiGraphMap<Place, Reference> {
    let mut graph = DiGraphMap::new();
    for (family, tables) in names.shown(limit) {
        for (table, row) in tables.iter().filter_map(|t| Some((*t, names.tables.row(*t)?))) {
            let place = |table| names.place(table, Some(family));
            let sources = [Some(row.parent), row.input.table(), row.output.table()];
            for source in sources.into_iter().flatten().filter(|source| *source < table) {
                let [parent, input, output] = sources.map(|other| other == Some(source));
                if let Some((from, to)) = place(source).zip(place(table)) {
                    graph.add_edge(from, to, Reference { parent, input, output });
                }
            }
        }
    }
    graph
}

/// The inside of a quoted string that only shows `text`.
fn inert(text: impl std::fmt::Display) -> String {
    let text = abridge(text, LABEL_WIDTH).replace(char::is_control, " ");
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
