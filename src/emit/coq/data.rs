//! A certificate as the checkers' data. Each method adds constants, and returns the name to use.

use super::evidence::Evidence;
use super::packing::{MOST_PLAIN, Packed};
use super::syntax::{self, TERM, list};
use crate::certificate::{Block, Element, Outcome, Path, Row, Script, Step, Witness};
use crate::emit::layout::unbracketed;
use crate::syntax::Term;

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
        let stem = format!("{stem}_script");
        let body = if script.size() + script.blocks.len() <= MOST_PLAIN {
            let block = |block: &Block| list(block.iter().map(|step| self.step(step)));
            list(script.blocks.iter().map(block))
        } else {
            let packed = Packed::script(script, |x| self.theory.variable(x));
            format!("read_script {} {}", self.large(&stem, &packed), self.codes(&stem, &packed))
        };
        self.add(&stem, "script", body)
    }

    fn large(&mut self, stem: &str, packed: &Packed) -> String {
        let numbers = packed.large.iter().map(|n| self.number(n)).collect();
        self.long_list(&format!("{stem}_numbers"), "list N", numbers)
    }

    pub(super) fn digits(&mut self, stem: &str, packed: &Packed) -> String {
        self.long_list(&format!("{stem}_digits"), "list packed", packed.numerals())
    }

    fn codes(&mut self, stem: &str, packed: &Packed) -> String {
        format!("(inflate {})", self.digits(stem, packed))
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
            Outcome::Diverges { script, path, cycle, again } => format!(
                "Diverges {} {}",
                self.position(stem, script, path),
                self.position(&format!("{stem}_cycle"), cycle, again)
            ),
        };
        self.add(&format!("{stem}_outcome"), "outcome", body)
    }

    fn position(&mut self, stem: &str, script: &Script, path: &Path) -> String {
        let script = self.script(stem, script);
        let path: Vec<u32> = path.iter().copied().map(u32::from).collect();
        format!("{script} {}", self.indices(stem, &path))
    }

    /// A `list N`, as an argument.
    pub(super) fn indices(&mut self, stem: &str, indices: &[u32]) -> String {
        if indices.len() <= MOST_PLAIN {
            list(indices.iter().map(u32::to_string))
        } else {
            format!("(read_indices {})", self.codes(stem, &Packed::indices(indices)))
        }
    }

    /// A `list row`.
    pub(super) fn rows(&mut self, stem: &str, rows: &[Row]) -> String {
        let stem = format!("{stem}_rows");
        let body = if rows.len() <= MOST_PLAIN {
            list(rows.iter().map(|row| self.row(row)))
        } else {
            let packed = Packed::rows(rows);
            format!("read_rows {} {}", self.large(&stem, &packed), self.codes(&stem, &packed))
        };
        self.add(&stem, "list row", body)
    }

    /// The rows and hints of a witness for the monadic interpreter.
    pub(super) fn monadic(&mut self, stem: &str, witness: &Witness) -> String {
        let stem = &format!("{stem}_monadic");
        let (rows, hints) =
            (self.rows(stem, &witness.tables.rows), self.indices(stem, &witness.hints));
        self.add(&format!("{stem}_evidence"), "list row * list N", format!("({rows}, {hints})"))
    }

    /// A `witness` about `term`.
    pub(super) fn witness(&mut self, stem: &str, term: &Term, witness: &Witness) -> String {
        self.term(stem, term);
        let rows = self.rows(stem, &witness.tables.rows);
        let (lemmas, conclusion) = self.judgments(stem, term, witness);
        let body = format!("Witness {rows} {lemmas} {conclusion}");
        self.add(&format!("{stem}_evidence"), "witness", body)
    }

    /// The rest of a `witness`: the list of its lemmas, and the constant for its conclusion.
    pub(super) fn judgments(
        &mut self,
        stem: &str,
        term: &Term,
        witness: &Witness,
    ) -> (String, String) {
        let subject = self.term(stem, term);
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
        (lemmas, self.judgment(stem, &subject, &witness.element, &witness.hints))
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
