//! The order in which methods are tried on a claim, and the work that each may do.

use super::extract;
use super::impasse::Impasse;
use super::induction::sequents;
use super::search::{Found, Search, Task};
use super::theory::Method::{self, Anchors, Claims, Forms, Goals, Totals, Variables};
use super::theory::Methods;
use crate::certificate::symbolic::{Derivation, Form, Goal, Proof, Sequent, Thesis};
use crate::syntax::Name;

/// One try at a goal.
struct Stage {
    methods: Methods,
    /// Whether the terms of earlier claims are first put for one another.
    replaces: bool,
    guesses: u32,
    /// Its work, in units of [`UNIT`].
    units: u64,
}

const fn stage(allowed: &'static [Method], eager: bool, guesses: u32, units: u64) -> Stage {
    Stage { methods: Methods { allowed, eager, hasty: false }, replaces: false, guesses, units }
}

/// A unit of work, and how much that grows with each node of the claim.
const UNIT: [u64; 2] = [180_000, 500];
/// The size beyond which it grows no more.
const LARGEST: u64 = 20_000;

const STAGES: &[Stage] = &[
    stage(&[], false, 3, 1),
    stage(&[Claims], false, 3, 2),
    Stage { replaces: true, ..stage(&[Claims], false, 3, 2) },
    stage(&[Claims, Forms, Anchors, Totals], true, 3, 5),
    stage(&[Claims, Goals], false, 3, 2),
    stage(&[Claims, Variables, Totals], true, 2, 2),
    Stage {
        methods: Methods { allowed: &[Goals], eager: false, hasty: true },
        ..stage(&[], false, 6, 2)
    },
    stage(&[Claims, Forms, Anchors, Goals, Totals], true, 3, 2),
    stage(&[Forms, Totals], false, 3, 1),
    stage(&[], false, 12, 2),
];

/// That a term halts needs no formula for its result.
const HALTING: Stage = stage(&[Claims, Totals], false, 4, 4);

/// For a program that may well end.
const QUICK: u64 = 60_000;

/// A proof of `thesis`, which may use the `earlier` claims.
pub fn prove(thesis: &Thesis, earlier: &[(Name, Thesis)]) -> Result<Proof, Impasse> {
    let mut search = Search::default();
    for (place, (_, claim)) in earlier.iter().enumerate() {
        search.afresh(0, |search| search.take_claim(place, claim));
    }
    search.take_hint(thesis);
    let halting = matches!(thesis.form, Form::Halts(_)).then_some(&HALTING);
    let is_useful = |stage: &&Stage| stage.methods.allowed != [Claims] || !earlier.is_empty();
    let mut stages: Vec<_> = halting.into_iter().chain(STAGES).filter(is_useful).collect();
    let mut goals = Vec::new();
    let sequents = sequents(&mut search.machine.terms, thesis);
    let (Goal::Below(a, b) | Goal::Runs(a @ b)) = sequents[0].goal;
    let size = search.machine.terms.subterms(&[a, b]).len() as u64;
    let unit = UNIT[0] + UNIT[1] * size.min(LARGEST);
    for sequent in sequents {
        let mut attempt = |stage: &Stage| search.stage(&sequent, stage, unit * stage.units).ok();
        let Some((place, derivation)) =
            (0..stages.len()).find_map(|place| Some((place, attempt(stages[place])?)))
        else {
            return Err(search.impasse(&sequent, thesis, unit));
        };
        goals.push(derivation);
        // What proves one direction is the likeliest to prove the other.
        stages[..=place].rotate_right(1);
    }
    let names: Vec<_> = earlier.iter().map(|(name, _)| *name).collect();
    Ok(extract::proof(&search.machine.terms, search.theory, goals, &names))
}

/// The same with no lemmas and a few milliseconds' work, for a program that is still running.
pub fn prove_quickly(thesis: &Thesis) -> Option<Proof> {
    let mut search = Search::default();
    let sequents = sequents(&mut search.machine.terms, thesis);
    let goals = sequents.iter().map(|sequent| search.stage(sequent, &STAGES[0], QUICK).ok());
    let goals = goals.collect::<Option<_>>()?;
    Some(extract::proof(&search.machine.terms, search.theory, goals, &[]))
}

impl Search {
    fn stage(&mut self, sequent: &Sequent, stage: &Stage, work: u64) -> Found<Derivation> {
        self.theory.tried.retain(|(_, method)| *method != Totals);
        self.theory.inducted.retain(|_, law| law.is_some());
        (self.methods, self.machine.limit) = (stage.methods, self.machine.terms.work + work);
        let task = Task::new(&mut self.machine.terms, sequent.goal, stage.guesses);
        if stage.methods.allows(Variables) {
            self.induct_on_variables()?;
        }
        self.afresh(sequent.count, |this| match stage.replaces {
            true => this.derive_by_replacement(&task, &[]),
            false => this.derive(task),
        })
    }

    /// Searches again with one guess, and tells where that stops.
    fn impasse(&mut self, sequent: &Sequent, thesis: &Thesis, work: u64) -> Impasse {
        self.report = Some(None);
        let _ = self.stage(sequent, &stage(&[Claims], false, 1, 1), work);
        Impasse::new(&self.machine.terms, self.report.take().flatten(), thesis)
    }
}
