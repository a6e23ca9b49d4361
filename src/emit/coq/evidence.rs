//! The constants of the module `Evidence`.
//!
//! Most are data for the checkers, which the theory loads from a file. Those that a statement
//! mentions stand in the theory itself, so that the file has no say in what a statement means.
//! The other rows of a packed table get their constants from a second file, since Coq defines a
//! constant sooner and in less memory when it loads it.

use std::collections::HashMap;

use serde_json::json;

use super::layout::Item;
use super::numbers::Numbers;
use super::syntax::list;
use crate::emit::names::Namespace;
use crate::emit::project::File;
use crate::emit::templates::render;
use crate::emit::theory::Theory;
use crate::syntax::Number;

/// How the name of a file of evidence ends. Such a file is never compiled by itself.
pub const EVIDENCE: &str = ".evidence.v";

/// The most items in one list literal. Coq's cost for each grows with the depth of the list.
const CHUNK: usize = 100;

/// `T` is the plan of the theory, in either language.
pub(super) struct Evidence<'a, T = Theory<'a>> {
    pub theory: &'a T,
    namespace: Namespace,
    /// Where new constants go.
    place: Place,
    /// The constants of the theory, unless those are being written.
    other: Place,
    /// The constants of the second file.
    rows: Place,
    /// The module that holds the file, if the theory has constants of its own.
    data: String,
    /// The first-order copy of each definition, once any term is needed.
    pub definitions: Vec<String>,
    /// The name given for each wanted name and body, so that nothing is written twice.
    known: HashMap<(String, String), String>,
}

/// The constants of one file.
struct Place {
    numbers: Numbers,
    items: Vec<Item>,
}

impl Place {
    fn new(numbers: &'static str) -> Place {
        Place { numbers: Numbers::new(numbers), items: Vec::new() }
    }

    /// Each constant comes after those that it uses.
    fn items(self) -> Vec<Item> {
        self.numbers.items().into_iter().chain(self.items).collect()
    }
}

/// All the evidence of a unit.
pub(super) struct Finished {
    /// The text of the file, unless it is empty.
    pub file: Option<String>,
    /// The module that the file is loaded into.
    pub module: String,
    /// The constants of the theory. If there are any, `Evidence` has them and that module.
    pub stated: Vec<Item>,
    /// The second file, unless it is empty.
    pub rows: Option<File>,
}

impl<'a, T> Evidence<'a, T> {
    pub(super) fn new(theory: &'a T, mut namespace: Namespace) -> Self {
        Evidence {
            theory,
            data: namespace.fresh("Data"),
            namespace,
            place: Place::new("large"),
            other: Place::new("number"),
            rows: Place::new("number"),
            definitions: Vec::new(),
            known: HashMap::new(),
        }
    }

    pub(super) fn finish(self, name: &str) -> Finished {
        let text = |items: Vec<Item>| {
            (!items.is_empty())
                .then(|| render("coq/evidence.v", &json!({ "name": name, "items": items })))
        };
        let (file, stated) = (text(self.place.items()), self.other.items());
        let rows =
            text(self.rows.items()).map(|it| File::new(format!("{name}.rows{EVIDENCE}"), it));
        let module = if stated.is_empty() { "Evidence".into() } else { self.data };
        Finished { file, module, stated, rows }
    }

    /// Puts the constants that `write` adds into the second file. They may use the theory's.
    pub(super) fn in_rows(&mut self, write: impl FnOnce(&mut Self)) {
        std::mem::swap(&mut self.place, &mut self.rows);
        write(self);
        std::mem::swap(&mut self.place, &mut self.rows);
    }

    /// Puts the constants that `write` adds into the theory. It is given the file's module.
    pub(super) fn in_theory<R>(&mut self, write: impl FnOnce(&mut Self, &str) -> R) -> R {
        std::mem::swap(&mut self.place, &mut self.other);
        let data = self.data.clone();
        let result = write(self, &data);
        std::mem::swap(&mut self.place, &mut self.other);
        result
    }

    /// A constant for `body`, with a name like `wanted`.
    pub(super) fn add(&mut self, wanted: &str, ty: &'static str, body: String) -> String {
        let name = self.known.entry((wanted.to_owned(), body)).or_insert_with_key(|(_, body)| {
            let name = self.namespace.fresh(wanted);
            self.place.items.push(Item::new(&name, ty, body));
            name
        });
        name.clone()
    }

    /// A name that nothing in the unit has.
    pub(super) fn fresh(&mut self, wanted: &str) -> String {
        self.namespace.fresh(wanted)
    }

    /// A number, as an argument.
    pub(super) fn number(&mut self, n: &Number) -> String {
        self.place.numbers.refer(n, &mut self.namespace)
    }

    /// A list of type `ty`, in several constants if it is long.
    pub(super) fn long_list(&mut self, stem: &str, ty: &'static str, items: Vec<String>) -> String {
        if items.len() <= CHUNK {
            return list(items);
        }
        let parts = items.chunks(CHUNK).enumerate().map(|(index, chunk)| {
            let name = format!("{stem}_{index}");
            self.add(&name, ty, list(chunk.to_vec()))
        });
        format!("(concat {})", list(parts))
    }
}
