//! Numbering variables, since the AFP's names are numbers.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::goal::Goal;
use crate::certificate::{Certificate, Script, Step};
use crate::syntax::{Kind, Name, Term};

/// The variables of the certificate in order of first appearance, with those of its renamings.
pub(super) fn variables(certificate: &Certificate, claims: &[Goal]) -> IndexSet<Name> {
    let mut roots: Vec<Term> = certificate.definitions.iter().map(|d| d.term.clone()).collect();
    let mut scripts: Vec<&Script> = Vec::new();
    roots.extend(certificate.programs.iter().map(|program| program.term.clone()));
    for claim in claims {
        roots.extend(claim.written.iter().flat_map(|written| &written.terms).cloned());
        scripts.extend(claim.scripts());
    }
    for program in &certificate.programs {
        roots.extend(program.reduction.iter().map(|reduction| reduction.term.clone()));
        roots.extend(program.opt.iter().map(|opt| opt.term.clone()));
        scripts.extend(program.scripts());
    }
    let mut variables = IndexSet::new();
    let mut seen = FxHashSet::default();
    let mut pending: Vec<&Term> = roots.iter().rev().collect();
    while let Some(term) = pending.pop() {
        if seen.insert(term.address()) {
            if let Kind::Var(x) | Kind::Lam(x, _) = term.kind() {
                variables.insert(*x);
            }
            pending.extend(term.kind().children().rev());
        }
    }
    for step in scripts.into_iter().flat_map(|script| script.blocks.iter().flatten()) {
        if let Step::Rename(x) = step {
            variables.insert(*x);
        }
    }
    variables
}
