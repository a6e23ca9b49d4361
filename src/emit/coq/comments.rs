//! The comments of an untyped theory.

use super::layout;
use crate::certificate::{Outcome, Script};
use crate::check::script::{Rewrite, listing};
use crate::emit::conventions::quote;
use crate::emit::theory::{Datum, Goal, Operand};
use crate::syntax::Term;

/// The most steps in a run whose terms are all listed.
const LISTED_STEPS: usize = 20;

/// The comment above a theorem about `program`, where the input's notation adds to the statement.
pub(super) fn about(program: &Term, goal: &Goal) -> Option<String> {
    let ending = match (goal.evidence().first()?.1, &goal.fact.object) {
        (Datum::Outcome(Outcome::Number { value, .. }), _) => format!("=> {value}"),
        (Datum::Outcome(Outcome::Stuck { .. }), _) => "stuck".into(),
        (Datum::Outcome(Outcome::Diverges { .. }), _) => "diverges".into(),
        (Datum::Script(script), Some(Operand::Reached(last))) => {
            return Some(steps(program, script, last));
        }
        _ => return None,
    };
    Some(layout::source(format_args!("{program} {ending}")))
}

/// Every term of a short run, or the ends of a long one.
fn steps(program: &Term, script: &Script, term: &Term) -> String {
    let count = script.rewrites();
    if !(1..=LISTED_STEPS as u64).contains(&count) {
        return layout::source(format_args!("{program} -->* {term}, in {count} steps"));
    }
    let line = |rewrite: Rewrite| layout::fill(&layout::harmless(&quote(rewrite.after)), 7);
    let lines = listing(program, script, LISTED_STEPS).into_iter().map(line);
    let lines: Vec<_> = std::iter::once(layout::source(program)).chain(lines).collect();
    lines.join("\n   --> ")
}
