//! The constants of the module `Evidence`. Each method adds some, and returns the name to use.

use std::collections::HashMap;

use serde::Serialize;

use super::layout::{self, unbracketed};
use super::numbers::Numbers;
use super::syntax::{self, TERM, list};
use crate::certificate::{Element, Outcome, Path, Row, Script, Step, Witness};
use crate::emit::names::Namespace;
use crate::emit::theory::Theory;
use crate::syntax::{Number, Term};

/// The most items in one list literal. Coq's cost for each grows with the depth of the list.
const CHUNK: usize = 100;

/// One `Definition`.
#[derive(Serialize)]
pub(super) struct Item {
    name: String,
    ty: &'static str,
    body: String,
}

impl Item {
    pub(super) fn new(name: &str, ty: &'static str, body: &str) -> Item {
        Item {
            name: name.to_owned(),
            ty,
            body: layout::after(name.len() + ty.len() + 20, body),
        }
    }
}

/// `T` is the plan of the theory, in either language.
pub(super) struct Evidence<'a, T = Theory<'a>> {
    theory: &'a T,
    namespace: Namespace,
    items: Vec<Item>,
    numbers: Numbers,
    /// The first-order copy of each definition, once any term is needed.
    definitions: Vec<String>,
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

    /// All the constants, each after those that it uses.
    pub(super) fn finish(self) -> Vec<Item> {
        let mut items = self.numbers.items();
        items.extend(self.items);
        items
    }

    /// A constant for `body`, with a name like `wanted`.
    pub(super) fn add(&mut self, wanted: &str, ty: &'static str, body: String) -> String {
        let name = self
            .known
            .entry((wanted.to_owned(), body))
            .or_insert_with_key(|(_, body)| {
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

impl Evidence<'_> {
    /// A `term`.
    pub(super) fn term(&mut self, stem: &str, term: &Term) -> String {
        self.copy_definitions();
        self.copy(stem, term)
    }

    fn copy_definitions(&mut self) {
        for definition in &self.theory.definitions[self.definitions.len()..] {
            let name = self.copy(&definition.name, definition.term);
            self.definitions.push(name);
        }
    }

    fn copy(&mut self, stem: &str, term: &Term) -> String {
        let marked = |term: &Term| {
            let index = syntax::definition(self.theory, term)?;
            Some(format!("(Closed {index} {})", self.definitions[index]))
        };
        let body = unbracketed(&TERM.print(self.theory, term, &marked)).to_owned();
        self.add(&format!("{stem}_term"), "term", body)
    }

    /// A `script`.
    pub(super) fn script(&mut self, stem: &str, script: &Script) -> String {
        let mut blocks = Vec::new();
        for (index, block) in script.blocks.iter().enumerate() {
            let steps = block.iter().map(|step| self.step(step)).collect();
            blocks.push(self.long_list(&format!("{stem}_block_{index}"), "list step", steps));
        }
        let body = self.long_list(&format!("{stem}_blocks"), "script", blocks);
        self.add(&format!("{stem}_script"), "script", body)
    }

    fn step(&mut self, step: &Step) -> String {
        match step {
            Step::At(child, block) => format!("At {child} {block}"),
            Step::Beta => "Beta".into(),
            Step::Delta => "Delta".into(),
            Step::IfZero => "IfZero".into(),
            Step::IfNz => "IfNonzero".into(),
            Step::Fold(n) => format!("Fold {}", self.number(n)),
            Step::BetaOpen => "BetaOpen".into(),
            Step::Rename(x) => format!("Rename {}", self.theory.variable(*x)),
        }
    }

    /// An `outcome`.
    pub(super) fn outcome(&mut self, stem: &str, outcome: &Outcome) -> String {
        let body = match outcome {
            Outcome::Number { steps, .. } | Outcome::Function { steps } => {
                let observation = syntax::observation(&outcome.observation());
                format!("Returns {observation} {steps}")
            }
            Outcome::Stuck { script, path } => {
                format!("Stuck {}", self.position(stem, script, path))
            }
            Outcome::Diverges {
                script,
                path,
                cycle,
                again,
            } => format!(
                "Diverges {} {}",
                self.position(stem, script, path),
                self.position(&format!("{stem}_cycle"), cycle, again)
            ),
        };
        self.add(&format!("{stem}_outcome"), "outcome", body)
    }

    fn position(&mut self, stem: &str, script: &Script, path: &Path) -> String {
        let script = self.script(stem, script);
        format!("{script} {}", self.indices(stem, path))
    }

    fn indices(&mut self, stem: &str, indices: &[impl ToString]) -> String {
        let items = indices.iter().map(ToString::to_string).collect();
        self.long_list(&format!("{stem}_indices"), "list N", items)
    }

    /// A `witness` about `term`.
    pub(super) fn witness(&mut self, stem: &str, term: &Term, witness: &Witness) -> String {
        let subject = self.term(stem, term);
        let rows = (witness.tables.rows.iter())
            .map(|row| self.row(row))
            .collect();
        let rows = self.long_list(&format!("{stem}_rows"), "list row", rows);
        let rows = self.add(&format!("{stem}_rows"), "list row", rows);
        let mut lemmas = Vec::new();
        for lemma in &witness.definitions {
            // A lemma about no definition gets an unbound variable, for which nothing is inferred.
            let (index, body) = match self.theory.definition_index(lemma.name) {
                Some(index) => (index, self.definitions[index].clone()),
                None => (self.definitions.len(), "(Var 0)".into()),
            };
            let stem = format!("{stem}_{}", lemma.name);
            let judgment = self.judgment(&stem, &body, &lemma.element, &lemma.hints);
            lemmas.push(format!("({index}, {judgment})"));
        }
        let lemmas = self.long_list(&format!("{stem}_lemmas"), "list (N * judgment)", lemmas);
        let conclusion = self.judgment(stem, &subject, &witness.element, &witness.hints);
        let body = format!("Witness {rows} {lemmas} {conclusion}");
        self.add(&format!("{stem}_evidence"), "witness", body)
    }

    fn judgment(&mut self, stem: &str, subject: &str, element: &Element, hints: &[u32]) -> String {
        let (element, hints) = (self.element(element), self.indices(stem, hints));
        let body = format!("Judgment {subject} {element} {hints}");
        self.add(&format!("{stem}_judgment"), "judgment", body)
    }

    fn row(&mut self, row: &Row) -> String {
        let (input, output) = (self.element(&row.input), self.element(&row.output));
        format!("Row {} {input} {output}", row.parent)
    }

    fn element(&mut self, element: &Element) -> String {
        match element {
            Element::Number(n) => format!("(Lit {})", self.number(n)),
            Element::Table(index) => format!("(Tab {index})"),
        }
    }
}
