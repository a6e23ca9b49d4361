//! The plan of one input's theory: its names and theorems, the same for both provers.

mod statement;
mod variables;

use std::collections::HashMap;

use indexmap::IndexSet;
use serde::Serialize;

pub use self::statement::Statement;
use self::statement::statements;
use self::variables::variables;
use super::names::Namespace;
use super::project::Trust;
use crate::certificate::{Assertion, Certificate, Claim, Program};
use crate::syntax::{Name, Term};

/// One of the older models of the paper's section 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Model {
    /// Plotkin's graph model
    Plotkin,
    /// Engeler's graph model
    Engeler,
    /// The filter model of intersection types
    Filter,
}

impl Model {
    /// The suffix of its corollaries.
    pub fn key(self) -> &'static str {
        ["plotkin", "engeler", "filter"][self as usize]
    }
}

/// The choices that hold for every theory of a run.
#[derive(Clone, Debug)]
pub struct Settings {
    /// The Isabelle session, and the Coq namespace.
    pub session: String,
    /// What Isabelle may rely on.
    pub trust: Trust,
    /// The models to add corollaries for.
    pub models: Vec<Model>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { session: "Certs".into(), trust: Trust::default(), models: Vec::new() }
    }
}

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
    constants: HashMap<Name, usize>,
}

/// A named term.
#[derive(Clone, Debug)]
pub struct Constant<'a> {
    /// The name in the provers.
    pub name: String,
    /// The name in the source.
    pub source: Name,
    /// The term.
    pub term: &'a Term,
}

/// A program and its theorems.
#[derive(Clone, Debug)]
pub struct Section<'a> {
    /// The program's evidence.
    pub program: &'a Program,
    /// The program, as `prog`.
    pub constant: Constant<'a>,
    /// The optimizer's output, as `prog_opt`.
    pub optimized: Option<Constant<'a>>,
    /// The theorems, each after those that it follows from.
    pub theorems: Vec<Theorem<'a>>,
}

/// A claim, which is an obligation if it has no evidence.
#[derive(Clone, Debug)]
pub struct ClaimSection<'a> {
    /// The name of its theorem.
    pub name: String,
    /// The claim.
    pub claim: &'a Claim,
    /// For a membership claim with evidence, the name of its corollary in each model.
    pub corollaries: Vec<(Model, String)>,
}

/// A theorem about a program.
#[derive(Clone, Debug)]
pub struct Theorem<'a> {
    /// Its name.
    pub name: String,
    /// What it says, and from what.
    pub statement: Statement<'a>,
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
        let mut namespace = Namespace::default();
        let programs =
            certificate.programs.iter().map(|p| section(p, settings, &mut namespace)).collect();
        let sources = certificate.claims.iter().map(|claim| claim.name);
        let sources: Vec<Name> =
            sources.chain(certificate.definitions.iter().map(|d| d.name)).collect();
        let mut names = namespace.mend_all(&sources);
        let definitions =
            (certificate.definitions.iter().zip(names.split_off(certificate.claims.len()))).map(
                |(definition, name)| Constant {
                    name,
                    source: definition.name,
                    term: &definition.term,
                },
            );
        let definitions: Vec<Constant> = definitions.collect();
        let claims = certificate.claims.iter().zip(names).map(|(claim, name)| {
            let member = matches!(claim.assertion, Assertion::Member { evidence: Some(_), .. });
            let corollaries = (settings.models.iter().filter(|_| member))
                .map(|model| (*model, namespace.fresh(&format!("{name}_{}", model.key()))))
                .collect();
            ClaimSection { name, claim, corollaries }
        });
        Theory {
            name: name.to_owned(),
            origin: origin.to_owned(),
            settings,
            certificate,
            constants: definitions.iter().enumerate().map(|(i, d)| (d.source, i)).collect(),
            definitions,
            programs,
            claims: claims.collect(),
            variables: variables(certificate),
            namespace,
        }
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

    /// The number of a variable that the certificate mentions.
    pub fn variable(&self, name: Name) -> usize {
        self.variables.get_index_of(&name).expect("every variable of the certificate has a number")
    }

    /// The names of all the theorems, in order. Open claims have none.
    pub fn theorem_names(&self) -> Vec<String> {
        let programs = self.programs.iter().flat_map(|s| &s.theorems).map(|t| &t.name);
        let claims = (self.claims.iter().filter(|section| !section.claim.assertion.is_open()))
            .flat_map(|s| std::iter::once(&s.name).chain(s.corollaries.iter().map(|c| &c.1)));
        programs.chain(claims).cloned().collect()
    }
}

fn section<'a>(
    program: &'a Program,
    settings: &Settings,
    namespace: &mut Namespace,
) -> Section<'a> {
    let name = namespace.fresh(&program.name.text());
    let optimized = program.opt.as_ref().map(|opt| Constant {
        name: namespace.fresh(&format!("{name}_opt")),
        source: Name::new(&format!("{}_opt", program.name)),
        term: &opt.term,
    });
    let statements = statements(program, settings);
    let wanted: Vec<Name> =
        statements.iter().map(|s| Name::new(&format!("{name}_{}", s.suffix()))).collect();
    let theorems = (namespace.mend_all(&wanted).into_iter().zip(statements))
        .map(|(name, statement)| Theorem { name, statement })
        .collect();
    let constant = Constant { name, source: program.name, term: &program.term };
    Section { program, constant, optimized, theorems }
}
