//! The passages, formulas and named tables of one System F input.

mod derivation;
mod owners;
mod phrases;

use self::phrases::Phrases;
use super::{Cell, Formula, Line, NamedTables, Notation, Passage, Piece, Role, Text, Topic};
use super::{counted, text};
use crate::certificate::systemf::{Element, Witness};
use crate::emit::systemf::{Section, Theory};
use crate::syntax::systemf::Named;

impl Cell for Element {
    fn table(&self) -> Option<u32> {
        Element::table(self)
    }

    fn spell(&self, table: &dyn Fn(u32) -> Text) -> Text {
        let mut text = Text::default();
        (0..self.thunks).for_each(|_| text.push(text![Piece::Keyword("thunk"), "("]));
        text.push(self.core.spell(table));
        (0..self.thunks).for_each(|_| text.push(")"));
        text
    }
}

/// Reads a theory's evidence.
pub struct Reader<'a> {
    theory: &'a Theory<'a>,
    phrases: Phrases,
    limit: usize,
}

impl<'a> Reader<'a> {
    /// Each listing will have at most `limit` steps or tables.
    pub fn new(theory: &'a Theory<'a>, limit: usize) -> Self {
        Reader { theory, phrases: Phrases::new(&theory.certificate.definitions), limit }
    }

    /// What there is on `topic`. System F has tables and types.
    pub fn passages(&self, topic: Topic) -> Vec<Passage> {
        let passage = |section: &'a Section| match topic {
            Topic::Tables => Some(self.tables(section, section.program.witness.as_ref()?)),
            Topic::Types => {
                let typing = section.program.typing.as_ref()?;
                Some(derivation::passage(section, typing, &self.phrases, self.limit))
            }
            Topic::Steps | Topic::Opt => None,
        };
        self.theory.programs.iter().filter_map(passage).collect()
    }

    /// The tables of each program, with its name in the provers.
    pub fn witnesses(&self) -> Vec<(&'a str, NamedTables<'a, Element>)> {
        let named = |section: &'a Section| {
            Some((&*section.name, self.names(section, section.program.witness.as_ref()?)))
        };
        self.theory.programs.iter().filter_map(named).collect()
    }

    /// The definitions, then the statement of each theorem.
    pub fn formulas(&self) -> Vec<Formula> {
        let Theory { certificate, programs, .. } = self.theory;
        let mut all = Vec::new();
        let mut add = |name: &str, role, text| all.push(Formula { name: name.into(), role, text });
        let definitions = certificate.definitions.iter();
        let constants = (definitions.map(|d| (self.theory.constant(d.name), d.name, &d.term)))
            .chain(programs.iter().map(|s| (&*s.name, s.program.name, &s.program.term)));
        for (name, source, term) in constants {
            let body = self.phrases.stated(Named::from(term));
            add(name, Role::Definition, text![Text::constant(source), " ≡ ", body]);
        }
        for section @ Section { program, .. } in programs {
            if let Some((names, typing)) = section.typed.as_ref().zip(program.typing.as_ref()) {
                let ty = || self.phrases.stated(Named::from(&typing.ty));
                let prog = Text::constant(program.name);
                add(&names.typing, Role::Theorem, text!["∅ ⊢ ", prog, " : ", ty()]);
                add(&names.sound, Role::Theorem, text![meaning(section), " ⊆ 𝒯⟦", ty(), "⟧∅"]);
                add(
                    &names.safe,
                    Role::Theorem,
                    text![Piece::Keyword("wrong"), " ∉ ", meaning(section)],
                );
            }
            if let Some((name, witness)) = section.witness.as_ref().zip(program.witness.as_ref()) {
                add(name, Role::Theorem, membership(section, witness));
            }
        }
        all
    }

    fn names(&self, section: &Section, witness: &'a Witness) -> NamedTables<'a, Element> {
        let definitions = &self.theory.certificate.definitions;
        let families = owners::families(section.program, witness, definitions, &self.phrases);
        NamedTables::new(&witness.tables, families)
    }

    fn tables(&self, section: &Section, witness: &'a Witness) -> Passage {
        let summary = counted(witness.tables.rows.len() as u64, "table");
        let mut passage = Passage::new(&section.name, Topic::Tables, summary);
        self.names(section, witness).list(&mut passage, Notation::Tables, self.limit);
        passage.lines.push(Line::labelled("so", membership(section, witness)));
        passage
    }
}

fn meaning(section: &Section) -> Text {
    text!["ℰ⟦", Text::constant(section.program.name), "⟧∅"]
}

fn membership(section: &Section, witness: &Witness) -> Text {
    text![witness.element.spell(&|_| "∅".into()), " ∈ ", meaning(section)]
}
