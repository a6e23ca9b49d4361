//! The theorems of a System F file, by name.

use serde::Serialize;

use crate::certificate::systemf::{Assertion, Claim, Program};
use crate::emit::conventions::quote;
use crate::emit::names::Namespace;
use crate::syntax::Name;
use crate::syntax::systemf::{Named, Term};

/// A program, and the names of its theorems.
#[derive(Clone, Debug, Serialize)]
pub struct Section<'a> {
    /// The program's evidence.
    #[serde(skip)]
    pub program: &'a Program,
    /// The program's constant.
    pub name: String,
    /// With a typing derivation, the theorems that follow from it.
    pub typed: Option<Typed>,
    /// With a witness, the theorem `element ∈ E prog []`.
    pub witness: Option<String>,
}

/// The theorems about a well-typed program.
#[derive(Clone, Debug, Serialize)]
pub struct Typed {
    /// `([], 0) ⊢ prog : τ`
    pub typing: String,
    /// `E prog [] ⊆ T τ []`
    pub sound: String,
    /// `Wrong ∉ E prog []`
    pub safe: String,
}

impl Section<'_> {
    /// The names of this program's theorems, in order.
    pub fn theorems(&self) -> impl Iterator<Item = &String> {
        let typed = self.typed.iter().flat_map(|t| [&t.typing, &t.sound, &t.safe]);
        typed.chain(&self.witness)
    }
}

/// A claim, or a program's meaning that needs bounds.
#[derive(Clone, Debug)]
pub(crate) struct Fact<'a> {
    /// The theorem's identifier.
    pub name: String,
    /// The program's or claim's name in the source.
    pub source: Name,
    /// For a program, its constant.
    pub constant: Option<String>,
    pub term: &'a Term,
    pub assertion: &'a Assertion,
}

impl<'a> Fact<'a> {
    pub(super) fn meaning(
        of: &Section<'a>,
        assertion: &'a Assertion,
        names: &mut Namespace,
    ) -> Self {
        let suffix = if matches!(assertion, Assertion::Empty { .. }) { "empty" } else { "witness" };
        let (name, constant) =
            (names.fresh(&format!("{}_{suffix}", of.name)), Some(of.name.clone()));
        Fact { name, source: of.program.name, constant, term: &of.program.term, assertion }
    }

    pub(super) fn claim(Claim { name: source, term, assertion }: &'a Claim, name: String) -> Self {
        Fact { name, source: *source, constant: None, term, assertion }
    }

    /// For a claim, the start of its text, which must be made safe before it is shown.
    pub fn written(&self) -> Option<String> {
        let verb = match self.assertion {
            _ if self.constant.is_some() => return None,
            Assertion::Member { element, .. } => format!("=> {element}"),
            Assertion::Typed { ty, .. } => format!(": {}", Named::from(ty)),
            Assertion::Empty { .. } => "diverges".into(),
        };
        Some(quote(format_args!("claim {}: {} {verb}", self.source, Named::from(self.term))))
    }
}
