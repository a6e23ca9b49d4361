//! How a closed term ends, where running it is not enough to tell.

use crate::certificate::Evidence;
use crate::certificate::symbolic::{Form, Thesis};
use crate::semantics::{Ending, Limit, Run, evaluate};
use crate::syntax::Term;
use crate::{check, symbolic};

/// The steps after which a run is first suspected of being endless.
const SUSPICIOUS: u64 = 20_000;

/// The run of a closed term. Where only a proof shows that it has no value, its ending is
/// [`Ending::Diverges`] and that proof comes with it.
pub(crate) fn ending(term: &Term, fuel: u64) -> (Run, Option<Evidence>) {
    let (mut run, mut evidence) = first_look(term, fuel);
    if evidence.is_none() && run.steps < fuel && out_of_fuel(&run) {
        run = evaluate(term, fuel);
    }
    if evidence.is_none() && matches!(run.ending, Ending::Unknown(_)) {
        evidence = valueless(term);
    }
    if evidence.is_some() {
        run.ending = Ending::Diverges(run.steps);
    }
    (run, evidence)
}

/// A short run and, if that does not end, a short search for a proof that no run does.
pub(super) fn first_look(term: &Term, fuel: u64) -> (Run, Option<Evidence>) {
    let run = evaluate(term, fuel.min(SUSPICIOUS));
    let evidence = out_of_fuel(&run).then(|| plainly_endless(term)).flatten();
    (run, evidence)
}

/// A proof that a closed term runs for ever, if a short search finds one.
pub(super) fn plainly_endless(term: &Term) -> Option<Evidence> {
    let thesis = Thesis::from(Form::Runs(term.clone()));
    let proof = symbolic::prove_quickly(&thesis)?;
    check::symbolic::check(&thesis, &[], &proof).is_ok().then_some(Evidence::Endless(proof))
}

/// A proof that a closed term has no value. It is checked here, because it may refute a claim,
/// and a false claim has no evidence that a checker would see.
pub(super) fn valueless(term: &Term) -> Option<Evidence> {
    let prove = |form| {
        let thesis = Thesis::from(form);
        let proof = symbolic::prove(&thesis, &[]).ok()?;
        check::symbolic::check(&thesis, &[], &proof).is_ok().then_some(proof)
    };
    (prove(Form::Runs(term.clone())).map(Evidence::Endless))
        .or_else(|| prove(Form::Diverges(term.clone())).map(Evidence::Symbolic))
}

fn out_of_fuel(run: &Run) -> bool {
    matches!(run.ending, Ending::Unknown(Limit::Fuel(_)))
}
