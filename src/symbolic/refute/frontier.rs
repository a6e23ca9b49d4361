//! The comparisons that have yet to be given another answer, the rarest answer first.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::trace::{Formula, Site};
use super::trial::{Outcome, Played};

/// How many turns one trial may propose, and how many are kept in all.
const PER_TRIAL: usize = 12;
const WAITING: usize = 400;
/// An attempt counts as so many sightings, so that impossible answers do not stay rare.
const ATTEMPT: u32 = 4;

/// A site, the logarithm of how often the run had been there, and an answer.
type Answer = (usize, u32, Ordering);

/// A place at which a run could have gone another way.
pub struct Turn {
    pub played: Rc<Played>,
    /// The number of the comparison in its trace.
    pub index: usize,
    pub wanted: Ordering,
    /// Whether no trial has had that answer there, and none has tried to.
    pub novel: bool,
    answer: Answer,
    /// A hash of the way there, and of the answer.
    route: u64,
}

#[derive(Default)]
pub struct Frontier {
    /// They are numbered, so that nothing depends on an address.
    sites: IndexSet<Site, FxBuildHasher>,
    sightings: FxHashMap<Answer, u32>,
    routes: FxHashSet<u64>,
    /// By sightings, and then by age.
    waiting: BTreeMap<(u32, u64), Turn>,
    added: u64,
}

impl Frontier {
    pub fn add(&mut self, played: Played) {
        let played = Rc::new(played);
        let (mut visits, mut turns) = (FxHashMap::<usize, u32>::default(), Vec::new());
        // Numbers that miss the claim's condition are worth mending each time.
        let excluded = played.outcome == Outcome::Excluded;
        let mut way = if excluded { played.trial.seed + 2 } else { played.trial.seed % 2 };
        for (index, it) in played.trace.comparisons.iter().enumerate() {
            let site = self.sites.insert_full(it.site).0;
            let visit = *visits.entry(site).and_modify(|n| *n += 1).or_insert(1);
            let round = if visit < 8 { visit } else { 5 + visit.ilog2() };
            let route = |answer| FxBuildHasher.hash_one((way, site, it.left, it.right, answer));
            let least = *played.trace.formula(it.right) == Formula::Constant(0.into());
            for wanted in [Ordering::Equal, Ordering::Greater, Ordering::Less] {
                let (answer, route) = ((site, round, wanted), route(wanted));
                let possible = wanted != it.found && !(least && wanted == Ordering::Less);
                if possible && !self.routes.contains(&route) {
                    let played = played.clone();
                    turns.push(Turn { played, index, wanted, novel: false, answer, route });
                }
            }
            *self.sightings.entry((site, round, it.found)).or_default() += 1;
            way = route(it.found);
            if it.path.is_some() {
                self.routes.insert(way);
            }
        }
        turns.sort_by_key(|turn| self.rank(turn));
        turns.into_iter().take(PER_TRIAL).for_each(|turn| self.enqueue(turn));
    }

    pub fn next(&mut self) -> Option<Turn> {
        loop {
            let ((rank, _), mut turn) = self.waiting.pop_first()?;
            if rank < self.rank(&turn) {
                self.enqueue(turn);
            } else if self.routes.insert(turn.route) {
                let sightings = self.sightings.entry(turn.answer).or_default();
                turn.novel = *sightings == 0;
                *sightings += ATTEMPT;
                return Some(turn);
            }
        }
    }

    fn rank(&self, turn: &Turn) -> u32 {
        let sightings = self.sightings.get(&turn.answer).copied().unwrap_or(0);
        let rank = (1 + sightings).ilog2();
        if turn.played.outcome == Outcome::Excluded { rank.min(2) } else { rank }
    }

    fn enqueue(&mut self, turn: Turn) {
        self.added += 1;
        self.waiting.insert((self.rank(&turn), self.added), turn);
        if self.waiting.len() > WAITING {
            self.waiting.pop_last();
        }
    }
}
