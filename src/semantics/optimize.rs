//! The optimizer of the paper's section 6, writing down each step that it takes.

use rustc_hash::FxHashMap;

use super::Limit;
use super::blocks::Blocks;
use crate::certificate::{Block, Optimization, Optimizer, Step};
use crate::limits::{DEFAULT_DEPTH, OPTIMIZED_SIZE, OPTIMIZER_WORK, deep};
use crate::syntax::{Kind, Term};

/// Folds constants, picks branches, and inlines calls to the given depth.
///
/// Without a depth it takes the greatest, up to the default, whose output is of a size to check.
/// Each argument makes the optimizer unroll a recursive function again, so at the default depth
/// even Ackermann's function has millions of nodes.
pub fn optimize(
    term: &Term,
    optimizer: Optimizer,
    depth: Option<u32>,
) -> Result<Optimization, Limit> {
    let fits = |opt: &Optimization| opt.term.size() <= OPTIMIZED_SIZE.max(term.size());
    let mut depths = (1..=DEFAULT_DEPTH).rev().filter(|_| depth.is_none());
    match depths.find_map(|depth| optimize_to(term, optimizer, depth).ok().filter(fits)) {
        Some(optimization) => Ok(optimization),
        None => optimize_to(term, optimizer, depth.unwrap_or(0)),
    }
}

fn optimize_to(term: &Term, optimizer: Optimizer, depth: u32) -> Result<Optimization, Limit> {
    let mut rewriter = Rewriter::new(optimizer);
    let (term, steps) = rewriter.rewrite(term, depth)?;
    Ok(Optimization { optimizer, depth, script: rewriter.blocks.script(&steps)?, term })
}

/// Decides which calls to inline.
pub(super) trait Inliner {
    /// The steps that inline `call`, an application whose parts are optimized, and their result.
    fn inline(&mut self, call: &Term, blocks: &mut Blocks) -> Result<Option<(Term, Block)>, Limit>;
}

impl Inliner for Optimizer {
    fn inline(&mut self, call: &Term, _: &mut Blocks) -> Result<Option<(Term, Block)>, Limit> {
        let Kind::App(function, argument) = call.view() else {
            return Ok(None);
        };
        let Kind::Lam(x, body) = function.view() else {
            return Ok(None);
        };
        let allowed = match (argument.view(), *self) {
            (Kind::Nat(_), _) => true,
            (Kind::Lam(..), Optimizer::Paper) => argument.is_closed(),
            (Kind::Lam(_, inner), Optimizer::Afp) => inner.is_closed(),
            _ => false,
        };
        Ok(allowed.then(|| (body.substitute(*x, argument), vec![Step::Beta])))
    }
}

pub(super) struct Rewriter<I> {
    pub blocks: Blocks,
    pub inliner: I,
    /// The nodes that it may still visit.
    pub work: u64,
    /// Earlier results, by the input's address. The input is kept so that the address stays its own.
    known: FxHashMap<(usize, u32), (Term, Term, Block)>,
}

impl<I: Inliner> Rewriter<I> {
    pub fn new(inliner: I) -> Self {
        Rewriter {
            blocks: Blocks::default(),
            inliner,
            work: OPTIMIZER_WORK,
            known: Default::default(),
        }
    }

    /// The optimized term and the steps to it. What does not change keeps its abbreviations.
    pub fn rewrite(&mut self, term: &Term, depth: u32) -> Result<(Term, Block), Limit> {
        let key = (term.unfolded().address(), depth);
        if let Some((_, output, steps)) = self.known.get(&key) {
            return Ok((if steps.is_empty() { term } else { output }.clone(), steps.clone()));
        }
        let mut steps = Block::new();
        let output = deep(|| self.simplify(term.clone(), depth, &mut steps))?;
        if term.size() > 16 {
            self.known.insert(key, (term.clone(), output.clone(), steps.clone()));
        }
        Ok((output, steps))
    }

    fn simplify(
        &mut self,
        mut term: Term,
        mut depth: u32,
        steps: &mut Block,
    ) -> Result<Term, Limit> {
        loop {
            self.work = self.work.checked_sub(1).ok_or(Limit::Optimizer)?;
            term = self.child(term, 0, depth, steps)?;
            if let Kind::If(condition, yes, no) = term.view()
                && let Kind::Nat(n) = condition.view()
            {
                let (step, branch) =
                    if n.is_zero() { (Step::IfZero, no) } else { (Step::IfNz, yes) };
                steps.push(step);
                term = branch.clone();
                continue;
            }
            term = self.child(term, 1, depth, steps)?;
            term = self.child(term, 2, depth, steps)?;
            if let Kind::Prim(op, a, b) = term.view()
                && let (Kind::Nat(m), Kind::Nat(n)) = (a.view(), b.view())
            {
                let value = op.apply(m, n)?;
                self.work = self.work.saturating_sub(value.bits() / 512);
                steps.push(Step::Fold(value.clone()));
                return Ok(Term::nat(value));
            }
            let inlined =
                if depth > 0 { self.inliner.inline(&term, &mut self.blocks)? } else { None };
            let Some((body, inlining)) = inlined else {
                return Ok(term);
            };
            steps.extend(inlining);
            (term, depth) = (bounded(body)?, depth - 1);
        }
    }

    /// Optimizes one child, if the term has it.
    fn child(
        &mut self,
        term: Term,
        index: u8,
        depth: u32,
        steps: &mut Block,
    ) -> Result<Term, Limit> {
        let Some(child) = term.child(index) else {
            return Ok(term);
        };
        let (child, inner) = self.rewrite(child, depth)?;
        let Some(step) = self.blocks.at(index, &inner) else {
            return Ok(term);
        };
        steps.push(step);
        bounded(term.with_child(index, &child))
    }
}

fn bounded(term: Term) -> Result<Term, Limit> {
    Some(term).filter(Term::within_limits).ok_or(Limit::Term)
}
