//! The passages, formulas and named tables of one untyped input.

use super::steps::Lister;
use super::terms::{Folding, stated};
use super::{Formula, Line, NamedTables, Notation, Passage, Role, Text, Topic};
use super::{counted, owners, statements, text};
use crate::certificate::{Element, Witness};
use crate::emit::theory::{Constant, Datum, Goal, Model, Relation, Theory};
use crate::syntax::{Name, Term};

/// Reads a theory's evidence.
pub struct Reader<'a> {
    theory: &'a Theory<'a>,
    folding: Folding<'a>,
    limit: usize,
}

/// A witness, with the program or claim that it is for.
struct Derivation<'a> {
    subject: &'a str,
    source: Name,
    term: &'a Term,
    witness: &'a Witness,
}

impl<'a> Reader<'a> {
    /// Each listing will have at most `limit` steps or tables.
    pub fn new(theory: &'a Theory<'a>, limit: usize) -> Self {
        Reader { theory, folding: Folding::new(&theory.certificate.definitions), limit }
    }

    /// What there is on `topic`, for the programs and then the claims. Tables are read in each of
    /// `models`, or as themselves if there is none.
    pub fn passages(&self, topic: Topic, models: &[Model]) -> Vec<Passage> {
        let Theory { programs, claim_goals, .. } = self.theory;
        let notations = match topic {
            Topic::Steps | Topic::Opt => {
                let lister = Lister { folding: &self.folding, limit: self.limit };
                let programs = programs.iter().filter_map(|s| lister.program(s, topic));
                let claims = claim_goals.iter().filter_map(|goal| lister.claim(goal, topic));
                return programs.chain(claims).collect();
            }
            Topic::Types => vec![Notation::Types],
            Topic::Tables if models.is_empty() => vec![Notation::Tables],
            Topic::Tables => models.iter().copied().map(Notation::Model).collect(),
        };
        let mut passages = Vec::new();
        for derivation in self.derivations(topic) {
            let names = self.names(&derivation);
            passages.extend(notations.iter().map(|n| self.tables(&derivation, &names, topic, *n)));
        }
        passages
    }

    /// The tables of each program and membership claim, with its name in the provers.
    pub fn witnesses(&self) -> Vec<(&'a str, NamedTables<'a>)> {
        self.derivations(Topic::Tables).iter().map(|d| (d.subject, self.names(d))).collect()
    }

    /// The definitions, then the statement of each theorem and claim.
    pub fn formulas(&self) -> Vec<Formula> {
        let Theory { definitions, programs, .. } = self.theory;
        let mut all = Vec::new();
        let mut add = |name: &str, role, text| all.push(Formula { name: name.into(), role, text });
        let constants = programs.iter().flat_map(|s| [Some(&s.constant), s.optimized.as_ref()]);
        for constant in definitions.iter().chain(constants.flatten()) {
            let text = text![Text::constant(constant.source), " ≡ ", stated(constant.term)];
            add(&constant.name, Role::Definition, text);
        }
        // The order is the theory's. A corollary comes after the theorem whose witness it shares.
        let mut witness = None;
        let mut goals: Vec<_> = self.theory.goals().collect();
        goals.sort_by_key(|(program, goal)| program.map(|_| goal.topic() as u8));
        for (program, goal) in goals {
            witness = of_goal(goal, program).map(|of| (of.witness, self.names(&of))).or(witness);
            let role = if goal.proof.is_some() { Role::Theorem } else { Role::Open };
            let mut text = Text::default();
            for assumed in &goal.assumptions {
                text.push(text!["(", statements::fact(&assumed.fact, None), ") → "]);
            }
            add(&goal.name, role, text![text, statements::fact(&goal.fact, witness.as_ref())]);
        }
        all
    }

    fn derivations(&self, topic: Topic) -> Vec<Derivation<'a>> {
        let derivations = self.theory.goals().filter_map(|(program, goal)| {
            let typed = goal.fact.relation == Relation::Typed;
            of_goal(goal, program).filter(|_| typed == (topic == Topic::Types))
        });
        derivations.collect()
    }

    fn names(&self, of: &Derivation<'a>) -> NamedTables<'a> {
        let definitions = &self.theory.certificate.definitions;
        let families = owners::families(of.source, of.term, of.witness, definitions, &self.folding);
        NamedTables::new(&of.witness.tables, families)
    }

    fn tables(
        &self,
        of: &Derivation,
        names: &NamedTables,
        topic: Topic,
        notation: Notation,
    ) -> Passage {
        let count = of.witness.tables.rows.len() as u64;
        let summary = match notation {
            Notation::Tables => counted(count, "table"),
            Notation::Types => counted(count, "type"),
            Notation::Model(Model::Plotkin) => counted(count, "set") + " in Plotkin's model",
            Notation::Model(Model::Engeler) => counted(count, "set") + " in Engeler's model",
            Notation::Model(Model::Filter) => counted(count, "type") + " in the filter model",
        };
        let mut passage = Passage::new(of.subject, topic, summary);
        names.list(&mut passage, notation, self.limit);
        let called =
            of.witness.definitions.iter().filter(|l| matches!(l.element, Element::Table(1..)));
        let facts = called.map(|lemma| (&lemma.element, Text::constant(lemma.name)));
        let last = (&of.witness.element, self.folding.term(of.term));
        let fact = |(element, term)| statements::has(names, element, term, notation);
        let mut facts: Vec<Text> = facts.chain([last]).map(fact).collect();
        facts.dedup();
        for (index, text) in facts.into_iter().enumerate() {
            passage.lines.push(Line::labelled(if index == 0 { "so" } else { "" }, text));
        }
        passage
    }
}

/// The witness of a claim, or of a theorem about `program`.
fn of_goal<'a>(goal: &'a Goal, program: Option<&'a Constant>) -> Option<Derivation<'a>> {
    let (subject, source) = match program {
        Some(program) => (&program.name, program.source),
        None => (&goal.name, goal.written.as_ref()?.name),
    };
    goal.evidence().iter().find_map(|(_, datum)| match *datum {
        Datum::Witness(term, witness) | Datum::Derivation(term, witness) => {
            Some(Derivation { subject, source, term, witness })
        }
        _ => None,
    })
}
