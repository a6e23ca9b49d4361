//! Saying where a search stopped, in the source's own syntax.

use super::machine::Machine;
use super::terms::Terms;
use crate::certificate::symbolic::{Fact, Goal, Notation, Thesis, Unknown};

/// The most assumptions that are shown, the newest of them.
const ASSUMPTIONS: usize = 12;

/// Where a search stopped.
#[derive(Debug, thiserror::Error)]
#[error("no proof was found, and no test refutes it{0}")]
pub struct Impasse(String);

/// A goal and what was known at it.
pub struct Snapshot {
    next: Unknown,
    facts: Vec<Fact>,
    goal: Goal,
}

impl Snapshot {
    pub fn take(machine: &Machine, goal: Goal) -> Snapshot {
        let facts = (0..machine.path.fact_count()).map(|fact| machine.path.fact(fact).clone());
        Snapshot { next: machine.path.next(), facts: facts.collect(), goal }
    }
}

impl Impasse {
    pub fn new(terms: &Terms, snapshot: Option<Snapshot>, thesis: &Thesis) -> Impasse {
        let Some(Snapshot { next, facts, goal }) = snapshot else { return Impasse(String::new()) };
        let (mut notation, nodes) = (Notation::new([thesis]), &|term| terms[term].clone());
        for unknown in 0..next as usize {
            notation.introduce(thesis.variables.get(unknown).copied());
        }
        let facts = notation.facts(nodes, &facts);
        let older = facts.len().saturating_sub(ASSUMPTIONS);
        let mut lines =
            Vec::from_iter((older > 0).then(|| format!("assuming {older} earlier facts")));
        lines.extend(facts[older..].iter().map(|fact| format!("assuming {fact}")));
        lines.push(format!("it is left to show that {}", notation.goal(nodes, goal)));
        Impasse(lines.iter().flat_map(|line| ["\n", line]).collect())
    }
}
