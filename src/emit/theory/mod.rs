//! The plan of one input's theory: its names and theorems, the same for both provers.

mod claims;
mod general;
mod goal;
mod lemmas;
mod programs;
mod recursion;
mod sections;
mod settings;
mod statement;
mod topic;
mod vacuity;
mod variables;

use std::collections::HashMap;

use indexmap::IndexSet;

pub(crate) use self::general::claim_goals;
pub(crate) use self::goal::{Datum, Fact, Goal, Operand, Proof, Quantifier, Relation, Rule};
pub(crate) use self::lemmas::Consequence;
use self::lemmas::Lemmas;
use self::sections::section;
pub use self::sections::{ClaimSection, Constant, Section, Theorem};
pub use self::settings::{Model, Settings};
pub use self::statement::Statement;
pub(crate) use self::topic::Topic;
use self::variables::variables;
use super::names::Namespace;
use crate::certificate::{Certificate, Divergence, Monadic};
use crate::syntax::{Kind, Name, Term};

/// What to say about one input. Fields of type `String` are identifiers, except for `origin`.
#[derive(Clone, Debug)]
pub struct Theory<'a> {
    /// The theory's name.
    pub name: String,
    /// The input's file name. This is the user's text, and must be made safe before it is shown.
    pub origin: String,
    /// The run's choices.
    pub settings: &'a Settings,
    /// The evidence, which may be wrong.
    pub certificate: &'a Certificate,
    /// A constant for each of the certificate's definitions.
    pub definitions: Vec<Constant<'a>>,
    /// A section for each program.
    pub programs: Vec<Section<'a>>,
    /// A section for each claim.
    pub claims: Vec<ClaimSection<'a>>,
    /// The variables' names. A variable's number is its index.
    pub variables: IndexSet<Name>,
    /// Every identifier above. Clone it to name anything more.
    pub namespace: Namespace,
    /// The theorems of each of `programs`.
    program_goals: Vec<Vec<Goal<'a>>>,
    /// The claims of every kind, each followed by its corollaries.
    pub(crate) claim_goals: Vec<Goal<'a>>,
    /// The obligations that follow from others.
    pub(crate) consequences: Vec<Consequence>,
    constants: HashMap<Name, usize>,
    /// The identifier of each quantified variable.
    binders: HashMap<Name, String>,
}

impl<'a> Theory<'a> {
    /// Plans the theory `name` for the file `origin`.
    ///
    /// Programs and their theorems are named first, so that `prog_result` is always that theorem.
    /// Claims come next, and definitions give way to both.
    pub fn new(
        name: &str,
        origin: &str,
        certificate: &'a Certificate,
        settings: &'a Settings,
    ) -> Self {
        let claims = certificate.claims.iter().map(Goal::from).collect();
        let mut theory = Theory::with_claims(name, origin, certificate, claims, settings);
        let groups = theory.claim_goals.chunk_by(|_, next| next.written.is_none());
        let sections = groups.zip(&certificate.claims).map(|(goals, claim)| {
            let mut names = goals.iter().map(|goal| goal.name.clone());
            let name = names.next().expect("no group is empty");
            let corollaries = settings.models.iter().copied().zip(names).collect();
            ClaimSection { name, claim, corollaries }
        });
        theory.claims = sections.collect();
        theory
    }

    /// The same with `claims` in place of the certificate's, so that they can be of any kind. The
    /// field `claims`, which nothing in this crate reads, stays empty.
    pub(crate) fn with_claims(
        name: &str,
        origin: &str,
        certificate: &'a Certificate,
        claims: Vec<Goal<'a>>,
        settings: &'a Settings,
    ) -> Self {
        let mut namespace = Namespace::default();
        let programs =
            certificate.programs.iter().map(|p| section(p, settings, &mut namespace)).collect();
        let sources = claims.iter().flat_map(|goal| &goal.written).map(|written| written.name);
        let sources: Vec<Name> =
            sources.chain(certificate.definitions.iter().map(|d| d.name)).collect();
        let mut names = namespace.mend_all(&sources);
        let definitions = (certificate.definitions.iter().zip(names.split_off(claims.len())))
            .map(|(d, name)| Constant { name, source: d.name, term: &d.term });
        let definitions: Vec<Constant> = definitions.collect();
        let variables = variables(certificate, &claims);
        let named = claims.into_iter().zip(names).map(|(goal, name)| Goal { name, ..goal });
        let goals: Vec<Goal> = named
            .flat_map(|goal| claims::with_corollaries(goal, settings, &mut namespace))
            .collect();
        let mut lemmas = Lemmas::default();
        let claim_goals: Vec<Goal> =
            goals.into_iter().flat_map(|goal| lemmas.plan(goal, &mut namespace)).collect();
        let mut binders = HashMap::new();
        for x in claim_goals.iter().flat_map(|goal| goal.fact.quantifier.variables) {
            binders.entry(*x).or_insert_with(|| namespace.fresh(&x.text()));
        }
        let mut theory = Theory {
            name: name.to_owned(),
            origin: origin.to_owned(),
            settings,
            certificate,
            constants: definitions.iter().enumerate().map(|(i, d)| (d.source, i)).collect(),
            definitions,
            programs,
            program_goals: Vec::new(),
            claims: Vec::new(),
            claim_goals,
            consequences: lemmas.consequences,
            binders,
            variables,
            namespace,
        };
        let goals = |section| programs::goals(section, &|source| theory.constant(source).into());
        theory.program_goals = theory.programs.iter().map(goals).collect();
        theory
    }

    /// Adds the theorems from proofs that programs have no value. Their names give way to all
    /// others.
    pub(crate) fn with_divergences(
        mut self,
        divergences: impl IntoIterator<Item = &'a Divergence>,
    ) -> Self {
        let proofs: HashMap<_, _> =
            divergences.into_iter().map(|it| (it.program, &it.evidence)).collect();
        for (section, goals) in self.programs.iter().zip(&mut self.program_goals) {
            let Some(evidence) = proofs.get(&section.program.name) else { continue };
            let first = section.program.result.is_none();
            let new = general::divergence(&section.constant, evidence, first, &mut self.namespace);
            // A result that the certificate has comes with one corollary.
            let place = if first { 0 } else { 2 };
            goals.splice(place..place, new);
        }
        self
    }

    /// Adds the theorems about the monadic interpreter, whose names give way in the same way.
    pub(crate) fn with_monadic(mut self, found: impl IntoIterator<Item = &'a Monadic>) -> Self {
        let found: HashMap<_, _> = found.into_iter().map(|it| (it.program, it)).collect();
        for (section, goals) in self.programs.iter().zip(&mut self.program_goals) {
            let monadic = found.get(&section.program.name);
            goals.extend(
                monadic.map(|it| general::monadic(&section.constant, it, &mut self.namespace)),
            );
        }
        self
    }

    /// Whether some theorem is proved by `rule`.
    pub(crate) fn uses(&self, rule: Rule) -> bool {
        self.goals().any(|(_, goal)| goal.proofs().any(|proof| proof.rule == rule))
    }

    /// Each program with its theorems.
    pub(crate) fn sections(&self) -> impl Iterator<Item = (&Section<'a>, &[Goal<'a>])> {
        self.programs.iter().zip(self.program_goals.iter().map(Vec::as_slice))
    }

    /// Every theorem and obligation in order, with the program that it is about, if any.
    pub(crate) fn goals(&self) -> impl Iterator<Item = (Option<&Constant<'a>>, &Goal<'a>)> {
        let programs = self.sections().map(|(section, goals)| (Some(&section.constant), goals));
        let groups = programs.chain([(None, &*self.claim_goals)]);
        groups.flat_map(|(program, goals)| goals.iter().map(move |goal| (program, goal)))
    }

    /// The index in `definitions` of the definition called `source`. Every name in a term has one;
    /// a name in damaged evidence may not.
    pub fn definition_index(&self, source: Name) -> Option<usize> {
        self.constants.get(&source).copied()
    }

    /// The constant for the definition called `source`.
    pub fn definition(&self, source: Name) -> Option<&Constant<'a>> {
        self.definition_index(source).map(|index| &self.definitions[index])
    }

    /// Its identifier. Damaged evidence may name no definition, and then no proof goes through.
    pub(crate) fn constant(&self, source: Name) -> &str {
        self.definition(source).map_or("undefined", |constant| &constant.name)
    }

    /// The identifier of a variable that a claim quantifies.
    pub(crate) fn bound(&self, name: Name) -> &str {
        &self.binders[&name]
    }

    /// A term of a statement, with each quantified variable as a name that no definition has.
    pub(crate) fn instance(&self, term: &Term) -> Term {
        let name = |x| Kind::Def(x, Term::nat(0)).into();
        term.free_variables().fold(term.clone(), |term, x| term.substitute(x, &name(x)))
    }

    /// The library's constant `name`, with its `module` if this theory hides it.
    pub(crate) fn library(&self, module: &str, name: &str) -> String {
        if self.namespace.has(name) { format!("{module}.{name}") } else { name.to_owned() }
    }

    /// The number of a variable that the certificate mentions.
    pub fn variable(&self, name: Name) -> usize {
        self.variables.get_index_of(&name).expect("every variable of the certificate has a number")
    }

    /// The names of all the theorems, in order. Open claims have none.
    pub fn theorem_names(&self) -> Vec<String> {
        let goals = self.goals().map(|(_, goal)| goal);
        goals.filter(|goal| goal.proof.is_some()).map(|goal| goal.name.clone()).collect()
    }
}
