//! Which trials are played: many short ones, and then the few that need longer.

use std::collections::BTreeMap;

use super::confirm::{Case, Failure, Runner};
use super::dice::landmarks;
use super::frontier::{Frontier, Turn};
use super::opponent::Opponent;
use super::shrink::shrink;
use super::solve::Problem;
use super::trial::{Outcome, Played, Trial, play};
use super::{Counterexample, Effort, Endless};
use crate::certificate::symbolic::{Form, Thesis};
use crate::symbolic::arithmetic::Facts;
use crate::syntax::Number;

/// The steps of a short trial, besides some for each node of the claim.
const SHORT: u64 = 2_000;
/// How many turns are taken after each trial on fresh numbers.
const TURNS: usize = 3;
/// How many runs the prover is asked about at a time.
const SUSPECTS: usize = 4;

/// What is left to spend.
struct Budget {
    seeds: u64,
    short: u64,
    long: u64,
    solver: u64,
}

pub struct Search<'a> {
    thesis: &'a Thesis,
    effort: Effort,
    budget: Budget,
    /// The user's bound on a run, and that on a short trial.
    fuel: u64,
    short: u64,
    landmarks: Vec<Number>,
    frontier: Frontier,
    /// The trials that ran out of fuel, by their largest input. Those that aim at nothing in
    /// particular come last, and only its length tells them apart.
    slow: BTreeMap<(bool, u64, u64), Trial>,
    /// The cases with a run that should have ended and did not, by their largest input.
    suspects: BTreeMap<(Number, u32), Case>,
}

/// A failure ends the search.
type Searched = Result<(), Failure>;

impl<'a> Search<'a> {
    pub fn new(thesis: &'a Thesis, effort: Effort, fuel: u64) -> Search<'a> {
        let mut terms = match &thesis.form {
            Form::Equivalent(a, b) | Form::Evaluates(a, b) => vec![a, b],
            Form::Halts(term) | Form::Diverges(term) | Form::Runs(term) => vec![term],
        };
        terms.extend(&thesis.condition);
        let size: u64 = terms.iter().map(|term| u64::from(term.size())).sum();
        let budget = match effort {
            Effort::Quick => Budget { seeds: 16, short: 20_000, long: 0, solver: 0 },
            Effort::Full => {
                Budget { seeds: 2_000, short: 1_500_000, long: 3_000_000, solver: 1_500_000 }
            }
        };
        let (frontier, slow, suspects) = Default::default();
        let (short, landmarks) = (SHORT + 4 * size, landmarks(terms));
        Search { thesis, effort, budget, fuel, short, landmarks, frontier, slow, suspects }
    }

    pub fn run(mut self, endless: Endless) -> Option<Counterexample> {
        Some(self.stages(endless).err()?.report(self.thesis))
    }

    fn stages(&mut self, endless: Endless) -> Searched {
        let (thesis, fuel) = (self.thesis, self.fuel);
        let shrunk = |failure| shrink(thesis, failure, fuel);
        self.bare()?;
        self.short().map_err(shrunk)?;
        if self.effort == Effort::Full {
            self.ask(endless)?;
            self.long().map_err(shrunk)?;
            self.ask(endless)?;
        }
        Ok(())
    }

    /// Has the prover look at the runs that did not end.
    fn ask(&mut self, endless: Endless) -> Searched {
        let mut runner = Runner::new(self.thesis, self.fuel.min(self.short));
        runner.endless = endless;
        let mut suspects = std::mem::take(&mut self.suspects).into_values();
        suspects.find_map(|case| runner.failure(case)).map_or(Ok(()), Err)
    }

    /// Runs the sides of a closed equivalence as they are. A full search gives that all the fuel.
    fn bare(&mut self) -> Searched {
        if !matches!(self.thesis.form, Form::Equivalent(..)) || !self.thesis.variables.is_empty() {
            return Ok(());
        }
        let most = if self.effort == Effort::Full { self.fuel } else { self.budget.short };
        let mut runner = Runner::new(self.thesis, self.fuel.min(most));
        let case = Case { numbers: Vec::new(), test: Some(Opponent::default().test()) };
        runner.failure(case).map_or(Ok(()), Err)?;
        self.short += if runner.work < most.min(self.budget.short) { runner.work } else { 0 };
        Ok(())
    }

    fn short(&mut self) -> Searched {
        for seed in 0..self.budget.seeds {
            self.short_trial(&Trial { seed, numbers: Vec::new() }, false)?;
            for _ in 0..TURNS {
                if self.budget.short == 0 {
                    return Ok(());
                }
                let Some(turn) = self.frontier.next() else { break };
                if let Some(numbers) = self.solve(&turn) {
                    self.short_trial(&Trial { numbers, seed: turn.played.trial.seed }, turn.novel)?;
                }
            }
        }
        Ok(())
    }

    fn short_trial(&mut self, trial: &Trial, aimed: bool) -> Searched {
        let played = self.play(trial, self.short)?;
        self.budget.short = self.budget.short.saturating_sub(50 + played.work);
        if let Outcome::Slow | Outcome::Overdue = played.outcome {
            let largest = largest(&played.trial);
            let aimed = aimed || self.landmarks.binary_search(&largest).is_ok();
            let (size, side) = (largest.small().unwrap_or(u64::MAX), played.trial.seed % 2);
            let key = if aimed { (false, size, side) } else { (true, largest.bits(), side) };
            self.slow.entry(key).or_insert_with(|| played.trial.clone());
        }
        self.frontier.add(played);
        Ok(())
    }

    /// Inputs that take a turn. If none keep to the path, a new answer is worth leaving it for.
    fn solve(&mut self, turn: &Turn) -> Option<Vec<Number>> {
        let Played { trace, trial, outcome, .. } = &*turn.played;
        let mut problem = Problem::new(trace, &trial.numbers, turn.index, turn.wanted);
        let numbers = match problem.by_one_input() {
            Some((numbers, true)) => Some(numbers),
            astray => {
                let mut facts = Facts::default();
                let solved = (self.budget.solver > 0).then(|| problem.by_arithmetic(&mut facts));
                self.budget.solver = self.budget.solver.saturating_sub(facts.work);
                let worthwhile = turn.novel || *outcome == Outcome::Excluded;
                solved.flatten().or(astray.filter(|_| worthwhile).map(|(numbers, _)| numbers))
            }
        };
        self.budget.short = self.budget.short.saturating_sub(problem.work);
        numbers
    }

    /// Plays slow trials again, in turn one that was aimed and one that was not.
    fn long(&mut self) -> Searched {
        let (blind, aimed): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.slow).into_iter().partition(|((blind, ..), _)| *blind);
        let mut trials = Vec::from_iter([aimed, blind].into_iter().flat_map(|it| (0..).zip(it)));
        trials.sort_by_key(|(place, _)| *place);
        for (_, (_, trial)) in trials {
            // A loop takes some ten steps for each turn. One that is too long gets a small share.
            let turns = largest(&trial).small().filter(|n| *n < self.budget.long / 16);
            let fuel = turns.map_or(20_000, |n| 100_000 + 40 * n).min(self.budget.long / 2);
            if fuel > self.short {
                let work = self.play(&trial, fuel)?.work;
                self.budget.long = self.budget.long.saturating_sub(work);
            }
        }
        Ok(())
    }

    /// Plays a trial, and has the evaluator look at what seems wrong.
    fn play(&mut self, trial: &Trial, fuel: u64) -> Result<Played, Failure> {
        let mut played = play(self.thesis, trial, &self.landmarks, fuel);
        let Some(case) = played.case.take() else { return Ok(played) };
        let size = case.test.as_ref().map_or(0, |test| test.size());
        // A table takes steps here that it did not take in the trial.
        let overdue = played.outcome == Outcome::Overdue;
        let steps = if overdue { fuel.min(4 * self.short) } else { 64 * fuel };
        let mut runner = Runner::new(self.thesis, steps.min(self.fuel));
        runner.failure(case.clone()).map_or(Ok(()), Err)?;
        played.work += runner.work + u64::from(size);
        let key = (largest(&played.trial), size);
        if overdue && !self.suspects.values().any(|other| *other == case) {
            self.suspects.entry(key).or_insert(case);
        }
        if self.suspects.len() > SUSPECTS {
            self.suspects.pop_last();
        }
        Ok(played)
    }
}

fn largest(trial: &Trial) -> Number {
    trial.numbers.iter().max().cloned().unwrap_or(0.into())
}
