//! Constants for the tables that statements mention: one for each row, so that none is expanded.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::certificate::{Element, Tables};
use crate::emit::names::Namespace;

/// A row, whose references are the names of constants. The empty table has no name.
#[derive(Serialize)]
pub struct Row {
    name: String,
    parent: Option<String>,
    input: Value,
    output: Value,
}

/// An element. With neither field, it is the empty table.
#[derive(Clone, Default, Serialize)]
pub struct Value {
    pub number: Option<String>,
    table: Option<String>,
}

/// The rows of one witness that have a constant so far.
pub struct Named<'a> {
    pub tables: &'a Tables,
    prefix: String,
    names: BTreeMap<u32, String>,
}

impl<'a> Named<'a> {
    /// Table `k` will be called `prefix` and then `k`.
    pub fn new(tables: &'a Tables, prefix: &str) -> Self {
        Named { tables, prefix: prefix.to_owned(), names: BTreeMap::new() }
    }

    /// An element, and the rows that must be defined before a statement can mention it.
    ///
    /// A reference that is out of range or not to an earlier row names a constant that does not
    /// exist, or not yet, so Isabelle refuses it.
    pub fn element(&mut self, element: &Element, namespace: &mut Namespace) -> (Value, Vec<Row>) {
        let mut new = Vec::new();
        let mut pending: Vec<u32> = element.table().into_iter().collect();
        while let Some(index) = pending.pop() {
            if index == 0 || self.names.contains_key(&index) {
                continue;
            }
            let name = namespace.fresh(&format!("{}{index}", self.prefix));
            self.names.insert(index, name);
            if let Some(row) = self.tables.row(index) {
                new.push((index, row));
                pending.push(row.parent);
                pending.extend(row.input.table().into_iter().chain(row.output.table()));
            }
        }
        new.sort_by_key(|(index, _)| *index);
        let rows = new.into_iter().map(|(index, row)| Row {
            name: self.names[&index].clone(),
            parent: self.names.get(&row.parent).cloned(),
            input: self.value(&row.input),
            output: self.value(&row.output),
        });
        (self.value(element), rows.collect())
    }

    fn value(&self, element: &Element) -> Value {
        let mut value = Value::default();
        match element {
            Element::Number(n) => value.number = Some(n.to_string()),
            Element::Table(index) => value.table = self.names.get(index).cloned(),
        }
        value
    }
}
