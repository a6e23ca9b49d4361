//! Checking how a run ends.

use super::error::{Budget, Flaw};
use super::evaluate::observe;
use super::rules::{is_redex, is_strict, strict_children};
use super::script::{Mode, replay};
use crate::certificate::{Halting, Outcome, Script};
use crate::syntax::Term;

pub(super) fn outcome(term: &Term, outcome: &Outcome, budget: &mut Budget) -> Result<(), Flaw> {
    match outcome {
        Outcome::Number { steps, .. } | Outcome::Function { steps } => {
            let right = observe(term, *steps, budget)? == Some(outcome.observation());
            if right { Ok(()) } else { Err(Flaw::WrongResult { steps: *steps }) }
        }
        Outcome::Stuck { script, path } => {
            let redex = reach(term, script, path, budget)?;
            let ready = !redex.is_value() && strict_children(&redex).all(Term::is_value);
            if ready && !is_redex(&redex) { Ok(()) } else { Err(Flaw::NotFaulty(redex)) }
        }
        Outcome::Diverges { script, path, cycle, again } => {
            let claimed = reach(term, script, path, budget)?;
            match reach(&claimed, cycle, again, budget)? {
                _ if cycle.rewrites() == 0 => Err(Flaw::EmptyCycle),
                found if found != claimed => Err(Flaw::EndsElsewhere { found, claimed }),
                _ => Ok(()),
            }
        }
    }
}

/// Checks that the term reduces to one that is no value, and has no redex in a strict position.
pub(super) fn goes_wrong(term: &Term, halting: &Halting, budget: &mut Budget) -> Result<(), Flaw> {
    let last = replay(term, &halting.script, Mode::Reduction, budget)?;
    if last.is_value() {
        return Err(Flaw::NotHalted(last));
    }
    let mut pending = vec![&last];
    while let Some(part) = pending.pop() {
        budget.spend(1)?;
        if is_redex(part) {
            return Err(Flaw::NotHalted(part.clone()));
        }
        pending.extend(strict_children(part));
    }
    Ok(())
}

/// The subterm at a strict position of what a reduction script makes of `term`.
fn reach(term: &Term, script: &Script, path: &[u8], budget: &mut Budget) -> Result<Term, Flaw> {
    let whole = replay(term, script, Mode::Reduction, budget)?;
    let part = path.iter().try_fold(&whole, |part, index| {
        part.child(*index)
            .filter(|_| is_strict(part, *index))
            .ok_or_else(|| Flaw::Path(part.clone()))
    });
    part.cloned()
}
