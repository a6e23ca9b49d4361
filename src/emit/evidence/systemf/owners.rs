//! Finding the lambda that each table of a witness belongs to, and a name for it.

use rustc_hash::FxHashMap;

use super::phrases::{Phrases, Variables};
use crate::certificate::systemf::Witness;
use crate::certificate::systemf::bounds::Case;
use crate::check::systemf::lambdas_with;
use crate::emit::evidence::{Family, Text};
use crate::limits::deep;
use crate::syntax::Name;
use crate::syntax::systemf::{Definition, Kind, Term};

/// A witness, with the program or claim that it is for.
pub(super) struct Derivation<'a> {
    /// Its name in the provers, and in the source.
    pub subject: &'a str,
    pub source: Name,
    /// The term as a statement has it.
    pub shown: Text,
    pub term: &'a Term,
    pub witness: &'a Witness,
    pub functions: Option<&'a [Vec<Case>]>,
}

/// A family for each lambda that has a table with entries, in the order of the file.
pub(super) fn families(
    of: &Derivation,
    definitions: &[Definition],
    phrases: &Phrases,
) -> Vec<Family> {
    let mut tables: FxHashMap<usize, Vec<u32>> = FxHashMap::default();
    lambdas_with(of.term, of.witness, of.functions, |lambda, table| {
        if table != 0 {
            tables.entry(lambda.address()).or_default().push(table);
        }
    });
    let (variables, families) = Default::default();
    let mut walk = Walk { tables, phrases, variables, families };
    let definitions = definitions.iter().map(|d| (d.name, &d.term));
    for (name, term) in definitions.chain([(of.source, of.term)]) {
        walk.visit(term, name, Some(name));
    }
    walk.families
}

struct Walk<'a> {
    /// The tables of each lambda, by its address.
    tables: FxHashMap<usize, Vec<u32>>,
    phrases: &'a Phrases,
    variables: Variables,
    families: Vec<Family>,
}

impl Walk<'_> {
    /// `term` is within the definition or program `place`, and may have a name of its `own`.
    fn visit(&mut self, term: &Term, place: Name, own: Option<Name>) {
        if let (Kind::Lam(x, ..), Some(tables)) = (term.kind(), self.tables.remove(&term.address()))
        {
            let name = own.map_or_else(|| format!("{place}.{x}"), |name| name.to_string());
            let lambda = self.phrases.listed(self.variables.named(term));
            self.families.push(Family { name, lambda, tables });
        }
        self.variables.enter(term);
        for (index, child) in term.kind().children().enumerate() {
            let own = match (term.kind(), index) {
                (Kind::Abs(..), _) => own,
                (Kind::Fix(f, ..), _) => own.or(Some(*f)),
                (Kind::App(function, _), 1) => match function.kind() {
                    Kind::Lam(x, ..) => Some(*x),
                    _ => None,
                },
                _ => None,
            };
            deep(|| self.visit(child, place, own));
        }
        self.variables.leave(term);
    }
}
