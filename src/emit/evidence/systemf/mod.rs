//! The passages, formulas and named tables of one System F input.

mod derivation;
mod owners;
mod phrases;

use self::owners::Derivation;
use self::phrases::Phrases;
use super::{Cell, Formula, Line, NamedTables, Notation, Passage, Piece, Role, Text, Topic};
use super::{counted, text};
use crate::certificate::systemf::{Assertion, Element};
use crate::emit::systemf::{Fact, Section, Theory};
use crate::syntax::systemf::Named;

impl Cell for Element {
    fn table(&self) -> Option<u32> {
        Element::table(self)
    }

    fn spell(&self, table: &dyn Fn(u32) -> Text) -> Text {
        let mut text = Text::default();
        (0..self.thunks).for_each(|_| text.push(text![Piece::Keyword("thunk"), "("]));
        text.push(if self.is_hollow() {
            text![Piece::Keyword("none")]
        } else {
            self.core.spell(table)
        });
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
        let programs = self.theory.programs.iter().filter_map(|it| {
            Some((
                &*it.name,
                Text::constant(it.program.name),
                &it.program.term,
                it.program.typing.as_ref()?,
            ))
        });
        let claims = self.theory.facts.iter().filter_map(|it| match it.assertion {
            Assertion::Typed { evidence, .. } => {
                Some((&*it.name, self.subject(it), it.term, evidence.as_ref()?))
            }
            _ => None,
        });
        let typing = |(subject, shown, term, typing)| {
            derivation::passage(subject, shown, term, typing, &self.phrases, self.limit)
        };
        match topic {
            Topic::Tables => self.derivations().map(|it| self.tables(&it)).collect(),
            Topic::Types => programs.chain(claims).map(typing).collect(),
            Topic::Steps | Topic::Opt => Vec::new(),
        }
    }

    /// The tables of each program and claim, with its name in the provers.
    pub fn witnesses(&self) -> Vec<(&'a str, NamedTables<'a, Element>)> {
        self.derivations().map(|it| (it.subject, self.names(&it))).collect()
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
            let meaning = || meaning_of(Text::constant(program.name));
            if let Some((names, typing)) = section.typed.as_ref().zip(program.typing.as_ref()) {
                let ty = || self.phrases.stated(Named::from(&typing.ty));
                let prog = Text::constant(program.name);
                add(&names.typing, Role::Theorem, text!["∅ ⊢ ", prog, " : ", ty()]);
                add(&names.sound, Role::Theorem, text![meaning(), " ⊆ 𝒯⟦", ty(), "⟧∅"]);
                add(&names.safe, Role::Theorem, text![Piece::Keyword("wrong"), " ∉ ", meaning()]);
            }
            if let Some((name, witness)) = section.witness.as_ref().zip(program.witness.as_ref()) {
                add(name, Role::Theorem, membership(&witness.element, meaning()));
            }
        }
        for fact in &self.theory.facts {
            let (term, ty) = (self.subject(fact), |ty| self.phrases.stated(Named::from(ty)));
            let text = match fact.assertion {
                Assertion::Member { element, .. } => membership(element, meaning_of(term)),
                Assertion::Typed { ty: stated, .. } => text!["∅ ⊢ ", term, " : ", ty(stated)],
                Assertion::Empty { .. } => text![meaning_of(term), " = ∅"],
            };
            add(
                &fact.name,
                if fact.assertion.is_open() { Role::Open } else { Role::Theorem },
                text,
            );
        }
        all
    }

    fn subject(&self, fact: &Fact) -> Text {
        match fact.constant {
            Some(_) => Text::constant(fact.source),
            None => self.phrases.stated(Named::from(fact.term)),
        }
    }

    fn derivations(&self) -> impl Iterator<Item = Derivation<'a>> {
        let programs =
            self.theory.programs.iter().filter_map(|Section { name, program, .. }| {
                let (source, term, witness) =
                    (program.name, &program.term, program.witness.as_ref()?);
                Some(Derivation {
                    subject: name,
                    source,
                    shown: Text::constant(source),
                    term,
                    witness,
                    functions: None,
                })
            });
        programs.chain(self.theory.facts.iter().filter_map(|fact| {
            let Assertion::Member { evidence: Some(found), .. } = fact.assertion else {
                return None;
            };
            Some(Derivation {
                subject: fact.constant.as_ref().unwrap_or(&fact.name),
                source: fact.source,
                shown: self.subject(fact),
                term: fact.term,
                witness: &found.witness,
                functions: found.functions.as_deref(),
            })
        }))
    }

    fn names(&self, of: &Derivation<'a>) -> NamedTables<'a, Element> {
        let definitions = &self.theory.certificate.definitions;
        NamedTables::new(&of.witness.tables, owners::families(of, definitions, &self.phrases))
    }

    fn tables(&self, of: &Derivation<'a>) -> Passage {
        let summary = counted(of.witness.tables.rows.len() as u64, "table");
        let mut passage = Passage::new(of.subject, Topic::Tables, summary);
        self.names(of).list(&mut passage, Notation::Tables, self.limit);
        let conclusion = membership(&of.witness.element, meaning_of(of.shown.clone()));
        passage.lines.push(Line::labelled("so", conclusion));
        passage
    }
}

fn meaning_of(term: Text) -> Text {
    text!["ℰ⟦", term, "⟧∅"]
}

fn membership(element: &Element, meaning: Text) -> Text {
    text![element.spell(&|_| "∅".into()), " ∈ ", meaning]
}
