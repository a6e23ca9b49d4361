//! The plan of a System F file's theory, the same for both provers.

mod constructors;
mod facts;

use std::collections::HashMap;

use serde::Serialize;

pub(super) use constructors::{Printer, Spelling};
pub(crate) use facts::Fact;
pub use facts::{Section, Typed};

use super::conventions::quote;
use super::names::{Namespace, words};
use super::theory::Settings;
use crate::certificate::systemf::{Certificate, Claim, Meaning, Program};
use crate::syntax::Name;
use crate::syntax::systemf::{Named, Term};

/// The Isabelle theory that a term is stated against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum System {
    /// The AFP's `SystemF`.
    Afp,
    /// `Certify.Certify_SystemF_Arith`, which adds operators and `if`.
    Extension,
}

impl System {
    /// The AFP's theory, if the term is within it.
    pub fn of(term: &Term) -> System {
        if term.uses_arithmetic() { System::Extension } else { System::Afp }
    }
}

impl std::fmt::Display for System {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(match self {
            System::Afp => "the AFP's System F",
            System::Extension => "System F extended with arithmetic",
        })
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
    /// A section for each program.
    pub programs: Vec<Section<'a>>,
    /// Every identifier in use. Clone it to name anything more.
    pub namespace: Namespace,
    constants: HashMap<Name, String>,
    /// The theorems that no section can name: those about programs, and then the claims.
    pub(crate) facts: Vec<Fact<'a>>,
}

impl<'a> Theory<'a> {
    /// Plans the theory `name` for the file `origin`. Definitions give way to programs and their
    /// theorems, so that `prog_typing` is always that theorem.
    pub fn new(
        name: &str,
        origin: &str,
        certificate: &'a Certificate,
        settings: &'a Settings,
    ) -> Self {
        Theory::with_facts(name, origin, certificate, (&[], &[]), settings)
    }

    /// The same with the rest of a dossier.
    pub(crate) fn with_facts(
        name: &str,
        origin: &str,
        certificate: &'a Certificate,
        (meanings, claims): (&'a [Meaning], &'a [Claim]),
        settings: &'a Settings,
    ) -> Self {
        let mut namespace = Namespace::default();
        namespace.reserve(words(include_str!("../../../templates/systemf/reserved.txt")));
        let section = |program: &'a Program| {
            let name = namespace.fresh(&program.name.text());
            let mut theorem = |suffix| namespace.fresh(&format!("{name}_{suffix}"));
            let typed = program.typing.as_ref().map(|_| Typed {
                typing: theorem("typing"),
                sound: theorem("sound"),
                safe: theorem("safe"),
            });
            let witness = program.witness.as_ref().map(|_| theorem("witness"));
            Section { program, name, typed, witness }
        };
        let programs: Vec<_> = certificate.programs.iter().map(section).collect();
        let mut facts = Vec::new();
        for Meaning { program, assertion } in meanings {
            let section = programs.iter().find(|it| it.program.name == *program);
            facts.extend(section.map(|it| Fact::meaning(it, assertion, &mut namespace)));
        }
        let definitions = certificate.definitions.iter().map(|d| d.name);
        let sources = Vec::from_iter(claims.iter().map(|it| it.name).chain(definitions.clone()));
        let mut names = namespace.mend_all(&sources);
        let constants = definitions.zip(names.split_off(claims.len())).collect();
        facts.extend(claims.iter().zip(names).map(|(claim, name)| Fact::claim(claim, name)));
        let (name, origin) = (name.to_owned(), origin.to_owned());
        Theory { name, origin, settings, certificate, programs, namespace, constants, facts }
    }

    /// The constant for one of the certificate's definitions.
    pub fn constant(&self, source: Name) -> &str {
        &self.constants[&source]
    }

    /// Whether one of those constants has this identifier.
    pub(super) fn defines(&self, identifier: &str) -> bool {
        self.namespace.has(identifier) && self.constants.values().any(|it| it == identifier)
    }

    /// The names of all the theorems, in order.
    pub fn theorem_names(&self) -> Vec<String> {
        let proved = self.facts.iter().filter(|it| !it.assertion.is_open()).map(|it| &it.name);
        self.programs.iter().flat_map(Section::theorems).chain(proved).cloned().collect()
    }
}

/// The start of a definition as its author wrote it, if that uses a type abbreviation.
pub(super) fn with_abbreviations(name: Name, term: &Term) -> Option<String> {
    let written = quote(format_args!("{name} = {}", Named::from(term)));
    (written != quote(format_args!("{name} = {term}"))).then_some(written)
}
