//! Proving two terms equivalent, by rewriting both to one term.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Limit;
use super::blocks::Blocks;
use super::optimize::{Inliner, Rewriter};
use super::run::{evaluate, reduction};
use crate::certificate::{Block, Script, Sides, Step};
use crate::limits::deep;
use crate::syntax::{Kind, Name, Term};

/// The inlining depths to try. Recursive functions have no normal form, so the two sides are
/// compared at every pair of these.
const DEPTHS: [u32; 14] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 32, 128, 1024];
/// The nodes that rewriting, and renaming, may each visit for one side at one depth.
const WORK: u64 = 50_000;

/// Scripts that bring both terms to one, if such are found.
pub(super) fn rewrite_together(left: &Term, right: &Term, fuel: u64) -> Option<Sides<Script>> {
    let taken = &left.bound_variables() | &right.bound_variables();
    let names = Names { taken, next: 0, by_level: Vec::new(), work: 0 };
    let mut rewriter = Rewriter::new(UnderBinders { names, fuel });
    let mut reached: [FxHashMap<Term, Form>; 2] = Default::default();
    let mut outgrown = [false; 2];
    for (depth, side) in DEPTHS.into_iter().flat_map(|depth| [(depth, 0), (depth, 1)]) {
        if outgrown[side] {
            continue;
        }
        let Ok((canonical, form)) = normalize(&mut rewriter, [left, right][side], depth) else {
            outgrown[side] = true;
            continue;
        };
        reached[side].entry(canonical.clone()).or_insert(form);
        if let [Some(a), Some(b)] = [reached[0].get(&canonical), reached[1].get(&canonical)] {
            let script = |form: &Form| {
                let renaming = if a.term == b.term { &[] } else { &form.renaming[..] };
                rewriter.blocks.script(&[&form.steps, renaming].concat()).ok()
            };
            return Some(Sides { left: script(a)?, right: script(b)? });
        }
    }
    None
}

/// A term that one side reached.
struct Form {
    term: Term,
    /// The steps to it.
    steps: Block,
    /// The steps from it to its canonical names.
    renaming: Block,
}

/// The form that `term` has at one depth, beside that form with canonical names.
fn normalize(
    rewriter: &mut Rewriter<UnderBinders>,
    term: &Term,
    depth: u32,
) -> Result<(Term, Form), Limit> {
    (rewriter.work, rewriter.inliner.names.work) = (WORK, WORK);
    let (term, steps) = rewriter.rewrite(term, depth)?;
    let names = &mut rewriter.inliner.names;
    names.work = WORK;
    let (canonical, renaming) = names.rename(&term, 0, None, &mut rewriter.blocks)?;
    Ok((canonical, Form { term, steps, renaming }))
}

/// Evaluates closed calls, and inlines every value, variables included.
struct UnderBinders {
    names: Names,
    /// The steps that all evaluations together may still take.
    fuel: u64,
}

impl Inliner for UnderBinders {
    fn inline(&mut self, call: &Term, blocks: &mut Blocks) -> Result<Option<(Term, Block)>, Limit> {
        let Kind::App(function, argument) = call.view() else {
            return Ok(None);
        };
        if call.is_closed() {
            let run = evaluate(call, self.fuel / 2);
            self.fuel -= run.steps;
            if let Ok(reduction) = reduction(call, &run) {
                return Ok(Some((reduction.term, blocks.import(&reduction.script))));
            }
        }
        let Kind::Lam(x, body) = function.view() else {
            return Ok(None);
        };
        if !argument.is_value() && !matches!(argument.view(), Kind::Var(_)) {
            return Ok(None);
        }
        let (body, renaming) = self.names.rename(body, 0, Some(argument), blocks)?;
        let in_body = blocks.at(0, &renaming);
        let mut steps = Block::from_iter(blocks.at(0, in_body.as_slice()));
        steps.push(if argument.is_closed() { Step::Beta } else { Step::BetaOpen });
        Ok(Some((body.substitute(*x, argument), steps)))
    }
}

/// A supply of names that neither side uses.
struct Names {
    taken: FxHashSet<Name>,
    next: u32,
    /// The canonical name of a binder, by how many binders enclose it.
    by_level: Vec<Name>,
    work: u64,
}

impl Names {
    fn fresh(&mut self) -> Name {
        loop {
            self.next += 1;
            let name = Name::new(&format!("x{}", self.next));
            if !self.taken.contains(&name) {
                return name;
            }
        }
    }

    /// Renames the binders that could capture a variable of `avoid`, or without it gives every
    /// binder its canonical name.
    fn rename(
        &mut self,
        term: &Term,
        mut level: usize,
        avoid: Option<&Term>,
        blocks: &mut Blocks,
    ) -> Result<(Term, Block), Limit> {
        let (mut term, mut steps) = (term.clone(), Block::new());
        if avoid.is_some_and(Term::is_closed) {
            return Ok((term, steps));
        }
        self.work = self.work.checked_sub(1).ok_or(Limit::Optimizer)?;
        if let Kind::Lam(x, body) = term.view()
            && avoid.is_none_or(|value| value.has_free(*x))
        {
            if avoid.is_none() && level == self.by_level.len() {
                let name = self.fresh();
                self.by_level.push(name);
            }
            let y = if avoid.is_some() { self.fresh() } else { self.by_level[level] };
            self.work = self.work.saturating_sub(u64::from(body.size()) / 64);
            steps.push(Step::Rename(y));
            (term, level) = (Term::lam(y, body.substitute(*x, &Term::var(y))), level + 1);
        }
        for index in 0..3 {
            let Some(child) = term.child(index) else {
                break;
            };
            let (child, inner) = deep(|| self.rename(child, level, avoid, blocks))?;
            if let Some(step) = blocks.at(index, &inner) {
                steps.push(step);
                term = term.with_child(index, &child);
            }
        }
        Ok((term, steps))
    }
}
