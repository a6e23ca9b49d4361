//! What a `.lam` file holds.

use serde::{Deserialize, Serialize};

use super::{Diagnostic, Formula, Kind, Name, Proposition, Span, Term};

/// A parsed file. Its terms are closed, but for the variables that a claim quantifies.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct File {
    /// The definitions, each after those that it uses.
    pub definitions: Vec<Definition>,
    /// The programs, in the file's order.
    pub programs: Vec<Item<Term>>,
    /// The claims, in the file's order.
    pub claims: Vec<Item<Formula>>,
    /// What is legal but probably a mistake.
    pub warnings: Vec<Diagnostic>,
}

/// A [`File`] whose claims are all [`Proposition`]s.
#[derive(Clone, Debug, Default)]
pub struct Module {
    /// The definitions, each after those that it uses.
    pub definitions: Vec<Definition>,
    /// The programs, in the file's order.
    pub programs: Vec<Item<Term>>,
    /// The claims, in the file's order.
    pub claims: Vec<Item<Proposition>>,
    /// What is legal but probably a mistake.
    pub warnings: Vec<Diagnostic>,
}

/// An abbreviation for a closed term.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Definition {
    /// Its name, which is unique in the file.
    pub name: Name,
    /// What it stands for.
    pub term: Term,
}

impl Definition {
    /// The term that is this definition's name.
    pub fn reference(&self) -> Term {
        Kind::Def(self.name, self.term.clone()).into()
    }
}

/// A program or claim, with its place.
#[derive(Clone, Debug)]
pub struct Item<T> {
    /// The claim's name, or `prog`, `prog_2` and so on.
    pub name: Name,
    /// Where it is written.
    pub span: Span,
    /// What is written.
    pub body: T,
}

impl From<Module> for File {
    fn from(Module { definitions, programs, claims, warnings }: Module) -> File {
        let widen = |Item { name, span, body }: Item<Proposition>| Item {
            name,
            span,
            body: Formula::from(body),
        };
        File { definitions, programs, claims: claims.into_iter().map(widen).collect(), warnings }
    }
}

impl TryFrom<File> for Module {
    type Error = Diagnostic;

    fn try_from(
        File { definitions, programs, claims, warnings }: File,
    ) -> Result<Module, Diagnostic> {
        let narrow = |Item { name, span, body }: Item<Formula>| match body.proposition() {
            Some(body) => Ok(Item { name, span, body }),
            None => Err(Diagnostic::error(format!("a `Module` cannot hold the claim `{name}`"))
                .at(span)
                .help("`syntax::parse_file` reads every form of claim")),
        };
        let claims = claims.into_iter().map(narrow).collect::<Result<_, _>>()?;
        Ok(Module { definitions, programs, claims, warnings })
    }
}
