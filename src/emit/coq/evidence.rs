//! The constants of the module `Evidence`.

use std::collections::HashMap;

use serde_json::json;

use super::layout::Item;
use super::numbers::Numbers;
use super::syntax::list;
use crate::emit::names::Namespace;
use crate::emit::templates::render;
use crate::emit::theory::Theory;
use crate::syntax::Number;

/// The most items in one list literal. Coq's cost for each grows with the depth of the list.
const CHUNK: usize = 100;

/// `T` is the plan of the theory, in either language.
pub(super) struct Evidence<'a, T = Theory<'a>> {
    pub theory: &'a T,
    namespace: Namespace,
    items: Vec<Item>,
    numbers: Numbers,
    /// The first-order copy of each definition, once any term is needed.
    pub definitions: Vec<String>,
    /// The name given for each wanted name and body, so that nothing is written twice.
    known: HashMap<(String, String), String>,
}

impl<'a, T> Evidence<'a, T> {
    pub(super) fn new(theory: &'a T, namespace: Namespace) -> Self {
        Evidence {
            theory,
            namespace,
            items: Vec::new(),
            numbers: Numbers::default(),
            definitions: Vec::new(),
            known: HashMap::new(),
        }
    }

    /// The file of the unit `name`, unless it is empty. Each constant comes after those that it uses.
    pub(super) fn finish(self, name: &str) -> Option<String> {
        let items: Vec<Item> = self.numbers.items().into_iter().chain(self.items).collect();
        (!items.is_empty())
            .then(|| render("coq/evidence.v", &json!({ "name": name, "items": items })))
    }

    /// A constant for `body`, with a name like `wanted`.
    pub(super) fn add(&mut self, wanted: &str, ty: &'static str, body: String) -> String {
        let name = self.known.entry((wanted.to_owned(), body)).or_insert_with_key(|(_, body)| {
            let name = self.namespace.fresh(wanted);
            self.items.push(Item::new(&name, ty, body));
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
        self.numbers.refer(n, &mut self.namespace)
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
