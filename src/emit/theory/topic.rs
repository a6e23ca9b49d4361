//! Where a theorem about a program stands in its theory.

use super::goal::{Goal, Relation, Rule};

/// A theory opens with the definitions, the programs and the claims. Then come these, in order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Topic {
    /// How a run ends, and in which term.
    Run,
    /// The optimizer's output.
    Optimizer,
    /// Elements of meanings and types, whose statements may name large tables.
    Tables,
}

impl Goal<'_> {
    pub fn topic(&self) -> Topic {
        match (self.fact.relation, self.rule()) {
            (
                Relation::Member | Relation::InModel { .. } | Relation::Monadic | Relation::Typed,
                _,
            ) => Topic::Tables,
            (_, Some(Rule::Rewriting | Rule::EqualMeanings | Rule::Computation)) => {
                Topic::Optimizer
            }
            _ => Topic::Run,
        }
    }
}
