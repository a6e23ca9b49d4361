//! Walking through one unfolding of a pattern, to see which calls it makes.

use crate::certificate::symbolic::{Node, Polynomial, Side, TermId};
use crate::limits::deep;
use crate::symbolic::machine::{Focus, Generalizer, Kind, Machine, Test};
use crate::symbolic::search::Search;
use crate::symbolic::theory::Pattern;

/// The most steps of one walk, over all its paths.
const STEPS: u32 = 2_500;
/// How many arguments a function that is returned gets.
const ARGUMENTS: u32 = 3;
/// How often a pattern is widened.
const WIDENINGS: u32 = 8;

/// Is shown each recursive call in as many frames as the pattern has, and `None` as a path ends.
pub type Visitor<'a> = &'a mut dyn FnMut(&mut Machine, Option<TermId>);

struct Walk<'a> {
    visit: Visitor<'a>,
    shape: u64,
    depth: u32,
    steps: u32,
}

impl Walk<'_> {
    /// `entered` has the shapes of the calls that this path is inside.
    fn path(&mut self, machine: &mut Machine, mut focus: Focus, mut entered: Vec<u64>) {
        let mut arguments = 0..ARGUMENTS;
        while let Some(steps) = self.steps.checked_sub(1) {
            let (redex, shape) = (focus.term, machine.terms.shape(focus.term));
            self.steps = steps;
            if machine.terms.is_lambda(redex) && arguments.next().is_some() {
                let argument = machine.fresh_value();
                let call = machine.terms.app(redex, argument);
                focus = Focus::new(&mut machine.terms, call);
                continue;
            } else if machine.terms.is_value(redex) || machine.is_stuck(redex) {
                break;
            }
            let is_call = machine.is_recursive_call(redex);
            let is_again = is_call && entered.contains(&shape);
            if is_again && shape == self.shape && focus.depth() >= self.depth {
                let call = focus.subterm(&mut machine.terms, self.depth);
                (self.visit)(machine, Some(call));
            }
            entered.extend(is_call.then_some(shape));
            machine.force(redex);
            if !is_again && machine.advance(Side::Left, &mut focus).is_some() {
                continue;
            }
            if let Node::If(test, ..) = machine.terms[redex]
                && let Test::Open(test) = machine.test(test)
            {
                let zero = Polynomial::default();
                machine.aside(|machine| {
                    machine.path.assume(test.clone(), zero.clone());
                    deep(|| self.path(machine, focus.clone(), entered.clone()));
                });
                machine.path.assume(zero.successor(), test);
            } else {
                let value = machine.name(redex, redex);
                focus.replace(&mut machine.terms, 0, value);
            }
        }
        (self.visit)(machine, None);
    }
}

impl Search {
    /// Walks through a pattern, under its guard, on a path of its own.
    pub(super) fn explore(&mut self, pattern: Pattern, visit: Visitor) {
        self.afresh(pattern.count, |this| {
            let terms = &mut this.machine.terms;
            let call = Focus::new(terms, pattern.term).term;
            let mut walk =
                Walk { visit, shape: terms.shape(call), depth: pattern.depth, steps: STEPS };
            let guarded = terms.guarded(pattern.guard, pattern.term);
            let focus = Focus::new(terms, guarded);
            walk.path(&mut this.machine, focus, Vec::new());
        });
    }

    /// The pattern that has a hole for each value of a call that has unknowns.
    pub(super) fn abstracted(&mut self, call: TermId) -> Option<Pattern> {
        let mut holes = Generalizer::new(0);
        let term = self.machine.generalize(call, call, &mut holes)?;
        Some(Pattern { term, depth: 0, count: holes.holes.len() as u32, guard: None })
    }

    /// The patterns that a pattern's recursive calls fit too. In the first, a hole is a number if
    /// it is used as one. In the second, it is a number unless it is called.
    pub(super) fn widened(&mut self, narrow: Pattern) -> Vec<Pattern> {
        if let Some(known) = self.theory.widened.get(&narrow.term) {
            return known.clone();
        }
        let (mut pattern, mut kinds) = (narrow, Vec::new());
        for _ in 0..WIDENINGS {
            let mut wider = None;
            kinds = vec![[false; 2]; pattern.count as usize];
            self.explore(pattern, &mut |machine, call| {
                for (hole, kinds) in (0..).zip(&mut kinds) {
                    let hole = machine.terms.make(Node::Unknown(hole));
                    kinds[0] |= machine.is(hole, Kind::Number);
                    kinds[1] |= machine.is(hole, Kind::Function);
                }
                let mut holes = Generalizer::new(0);
                let general = call
                    .filter(|_| wider.is_none())
                    .and_then(|call| machine.generalize(pattern.term, call, &mut holes));
                if let Some(term) = general.filter(|term| *term != pattern.term) {
                    wider = Some(Pattern { term, count: holes.holes.len() as u32, ..pattern });
                }
            });
            let Some(wider) = wider else { break };
            pattern = wider;
        }
        let terms = &mut self.machine.terms;
        kinds.resize(pattern.count as usize, [false; 2]);
        let mut found: Vec<_> = [false, true]
            .map(|lavish| {
                let hole = |(hole, [number, function]): (u32, &[bool; 2])| match *number
                    || lavish && !function
                {
                    true => terms.unknown_number(hole),
                    false => terms.make(Node::Unknown(hole)),
                };
                let holes: Vec<_> = (0..).zip(&kinds).map(hole).collect();
                Pattern { term: terms.instantiate(pattern.term, 0, &holes), ..pattern }
            })
            .into();
        found.dedup();
        self.theory.widened.insert(narrow.term, found.clone());
        found
    }

    /// Each hole of a pattern, as a number if the pattern has it as one.
    pub(super) fn holes(&mut self, pattern: Pattern) -> Vec<TermId> {
        let terms = &mut self.machine.terms;
        let parts = terms.subterms(&[pattern.term]);
        let hole = |hole| {
            let value = terms.make(Node::Unknown(hole));
            if parts.contains(&value) { value } else { terms.unknown_number(hole) }
        };
        (0..pattern.count).map(hole).collect()
    }
}
