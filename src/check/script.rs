//! Replaying scripts.

use rustc_hash::FxHashMap;

use super::error::{Budget, Flaw};
use super::rules::{is_strict, rewrite};
use crate::certificate::{Path, Script, Step};
use crate::limits::{CHECKER_CELLS, DEFAULT_FUEL};
use crate::syntax::Term;

/// Which steps and positions a script may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Those of the AFP's `⟶`.
    Reduction,
    /// All of them.
    Rewrite,
}

/// A block that is running on a subterm.
struct Running {
    block: usize,
    /// The number of steps begun.
    next: usize,
    /// Which child of the term below it this is.
    child: u8,
    term: Term,
    /// The term that it started on, if its result is worth remembering.
    input: Option<Term>,
}

/// A script part of the way through.
struct Replay<'a> {
    script: &'a Script,
    mode: Mode,
    /// The outermost block first.
    stack: Vec<Running>,
    /// For each block, whether to remember its results.
    reused: Vec<bool>,
    results: FxHashMap<(usize, Term), Term>,
}

impl<'a> Replay<'a> {
    fn new(
        term: &Term,
        script: &'a Script,
        mode: Mode,
        remember: bool,
    ) -> Result<Replay<'a>, Flaw> {
        let mut references = vec![0u32; script.blocks.len()];
        for (block, steps) in script.blocks.iter().enumerate() {
            for step in steps {
                match *step {
                    Step::At(_, target) if target as usize >= block => {
                        return Err(Flaw::BlockOrder { block, target });
                    }
                    Step::At(_, target) => references[target as usize] += 1,
                    _ => {}
                }
            }
        }
        let worthwhile = |(count, length)| remember && count > 1 && length > 64;
        let reused = references.into_iter().zip(script.totals(|_| 1)).map(worthwhile).collect();
        let block = script.blocks.len().saturating_sub(1);
        let root = Running { block, next: 0, child: 0, term: term.clone(), input: None };
        Ok(Replay { script, mode, stack: vec![root], reused, results: FxHashMap::default() })
    }

    /// Goes on to just after the next rewrite, and returns it with the subterm that it replaced.
    fn advance(&mut self, budget: &mut Budget) -> Result<Option<(&'a Step, Term)>, Flaw> {
        loop {
            budget.spend(1)?;
            let height = self.stack.len();
            let top = &mut self.stack[height - 1];
            let (block, index) = (top.block, top.next);
            let Some(step) = self.script.blocks.get(block).and_then(|steps| steps.get(index))
            else {
                if height == 1 {
                    return Ok(None);
                }
                self.leave();
                continue;
            };
            top.next += 1;
            let flaw =
                |term: &Term| Flaw::Step { block, index, step: step.clone(), term: term.clone() };
            let allowed = match *step {
                _ if self.mode == Mode::Rewrite => true,
                Step::At(child, _) => is_strict(&top.term, child),
                Step::Beta | Step::Delta | Step::IfZero | Step::IfNz => true,
                Step::Fold(_) | Step::BetaOpen | Step::Rename(_) => false,
            };
            if !allowed {
                return Err(flaw(&top.term));
            }
            if self.mode == Mode::Rewrite && !top.term.within_limits() {
                return Err(Flaw::TooLarge("the size of terms"));
            }
            if let Step::At(child, inner) = *step {
                let term = top.term.child(child).ok_or_else(|| flaw(&top.term))?.clone();
                self.enter(child, inner as usize, term);
            } else {
                let after = rewrite(step, &top.term, budget)?.ok_or_else(|| flaw(&top.term))?;
                return Ok(Some((step, std::mem::replace(&mut top.term, after))));
            }
        }
    }

    fn enter(&mut self, child: u8, block: usize, term: Term) {
        let input = self.reused[block].then(|| term.clone());
        let known = input.as_ref().and_then(|input| self.results.get(&(block, input.clone())));
        self.stack.push(match known {
            Some(term) => {
                Running { block, next: usize::MAX, child, term: term.clone(), input: None }
            }
            None => Running { block, next: 0, child, term, input },
        });
    }

    fn leave(&mut self) {
        let Some(Running { block, child, term, input, .. }) = self.stack.pop() else {
            return;
        };
        if let Some(outer) = self.stack.last_mut() {
            outer.term = outer.term.with_child(child, &term);
        }
        if let Some(input) = input.filter(|_| self.results.len() < CHECKER_CELLS / 100) {
            self.results.insert((block, input), term);
        }
    }

    /// The whole term, with `focus` in place of the subterm being worked on.
    fn around(&self, focus: &Term) -> Term {
        let plug = |inner: Term, pair: &[Running]| pair[0].term.with_child(pair[1].child, &inner);
        self.stack.windows(2).rev().fold(focus.clone(), plug)
    }
}

/// What `script` makes of `term`.
pub(super) fn replay(
    term: &Term,
    script: &Script,
    mode: Mode,
    budget: &mut Budget,
) -> Result<Term, Flaw> {
    let most_nodes = Term::live_nodes() + CHECKER_CELLS;
    let mut replay = Replay::new(term, script, mode, true)?;
    while replay.advance(budget)?.is_some() {
        if Term::live_nodes() > most_nodes {
            return Err(Flaw::TooLarge("the size of terms"));
        }
    }
    Ok(replay.stack.swap_remove(0).term)
}

/// Checks that `script` turns `term` into `claimed`.
pub(super) fn leads_to(
    term: &Term,
    script: &Script,
    mode: Mode,
    claimed: &Term,
    budget: &mut Budget,
) -> Result<(), Flaw> {
    match replay(term, script, mode, budget)? {
        found if found == *claimed => Ok(()),
        found => Err(Flaw::EndsElsewhere { found, claimed: claimed.clone() }),
    }
}

/// One step of a script, spelled out for a reader.
#[derive(Clone, Debug)]
pub struct Rewrite {
    /// Where the redex is.
    pub path: Path,
    /// The rule, which is never [`Step::At`].
    pub step: Step,
    /// The whole term before.
    pub before: Term,
    /// The whole term after.
    pub after: Term,
}

/// The first `most` rewrites of a script. It ends early at one that does not apply.
pub fn listing(term: &Term, script: &Script, most: usize) -> Vec<Rewrite> {
    rewrites(term, script).take(most).collect()
}

/// The same, one at a time.
pub fn rewrites<'a>(term: &Term, script: &'a Script) -> impl Iterator<Item = Rewrite> + use<'a> {
    let mut replay = Replay::new(term, script, Mode::Rewrite, false).ok();
    let mut budget = Budget::new(DEFAULT_FUEL);
    let next = move || {
        let replay = replay.as_mut()?;
        let (step, redex) = replay.advance(&mut budget).ok()??;
        Some(Rewrite {
            path: replay.stack[1..].iter().map(|running| running.child).collect(),
            step: step.clone(),
            before: replay.around(&redex),
            after: replay.around(&replay.stack.last()?.term),
        })
    };
    std::iter::from_fn(next).fuse()
}
