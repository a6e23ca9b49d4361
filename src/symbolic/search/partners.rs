//! Comparing a part of the left side with a part of the right, and naming their common value.
//!
//! This keeps the paths through independent parts from multiplying. Samples suggest the pairs.

use rustc_hash::FxHashSet;

use super::{Failure, Found, Merging, Search, Task, Turn};
use crate::certificate::symbolic::{Derivation, Goal, Node, Side, Step, TermId};
use crate::symbolic::machine::{Focus, Generalizer};

/// The sizes of the parts that a large term is best cut into.
const CHUNK: std::ops::Range<u32> = 60..600;
/// How many partners are tried for one subterm, and in all.
const TRIES: [usize; 2] = [3, 6];

impl Search {
    /// Looks for a partner for a subterm around an open `if`.
    pub(super) fn merge(&mut self, task: &mut Task) -> Found<bool> {
        let merged = task.merging == Merging::Everything && self.bind_partner(task)?;
        task.merged |= merged;
        Ok(merged)
    }

    /// Looks for a partner for a subterm around the left's redex, and binds the two.
    pub(super) fn bind_partner(&mut self, task: &mut Task) -> Found<bool> {
        let subterms = task.side(Side::Left).subterms(&mut self.machine.terms);
        let right = task.right.whole(&mut self.machine.terms);
        let candidates = self.candidates(right);
        let mut pairs = Vec::new();
        for (depth, subterm) in subterms.iter().enumerate() {
            let mut partners = self.partners(*subterm, &candidates);
            if depth == 0 && self.share_a_head(*subterm, task.right.term) {
                partners.insert(0, task.right.term);
            }
            partners.retain(|partner| *partner != right || depth + 1 < subterms.len());
            let size = self.machine.terms.size(*subterm);
            let is_last = !partners.is_empty() && size >= CHUNK.end;
            let has_chunk = pairs
                .last()
                .is_some_and(|(_, inner, _)| self.machine.terms.size(*inner) >= CHUNK.start);
            if !(is_last && has_chunk) {
                let partners = partners.into_iter().take(TRIES[0]).rev();
                pairs.extend(partners.map(|partner| (depth as u32, *subterm, partner)));
            }
            if is_last || task.merging == Merging::Calls && !pairs.is_empty() {
                break;
            }
        }
        // The name of a sum is not known as a number, unless the frame around it needs one.
        let forgets = |(depth, subterm, _): &(u32, TermId, TermId)| {
            let around =
                subterms.get(*depth as usize + 1).map(|around| &self.machine.terms[*around]);
            matches!(self.machine.terms[*subterm], Node::Prim(..))
                && matches!(around, None | Some(Node::App(..)))
        };
        pairs.retain(|pair| task.merging == Merging::Everything || !forgets(pair));
        pairs.sort_by_key(|pair| !forgets(pair));
        let mut seen = FxHashSet::default();
        for (depth, subterm, partner) in
            pairs.into_iter().rev().filter(|pair| seen.insert(*pair)).take(TRIES[1])
        {
            let work = self.allowance(subterm, partner);
            if self.attempt(task, work, |this, task| this.bind(task, depth, partner))?.is_some() {
                task.merged |= depth > 0;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The work that comparing two terms may take when there are other ways.
    pub fn allowance(&self, a: TermId, b: TermId) -> u64 {
        let size = u64::from(self.machine.terms.size(a)) + u64::from(self.machine.terms.size(b));
        self.share(3).min(self.share(1) + 1_000 * size)
    }

    /// Whether both terms call one unknown function.
    fn share_a_head(&self, a: TermId, b: TermId) -> bool {
        let terms = &self.machine.terms;
        matches!((&terms[a], &terms[b]), (Node::App(f, _), Node::App(g, _)) if f == g && !terms.is_lambda(*f))
    }

    /// Shows that the left's subterm is below `partner`, and names its value.
    fn bind(&mut self, task: &mut Task, depth: u32, partner: TermId) -> Found<()> {
        let left = task.side(Side::Left);
        let (redex, subterm) = (left.term, left.subterm(&mut self.machine.terms, depth));
        if redex == partner && depth == 0 {
            return self.name(task).map(drop);
        }
        self.machine.force(redex);
        if let Some((fact, value)) =
            self.machine.path.fact_about(&self.machine.terms, subterm, Side::Left)
        {
            let step = Step::Recall { side: Side::Left, depth, fact, debts: Vec::new() };
            task.take(&mut self.machine.terms, step, (Side::Left, depth), value);
            return Ok(());
        }
        let mark = self.machine.path.mark();
        self.machine.path.hide(&self.machine.terms, partner);
        let derivation = self.below(task, subterm, partner)?;
        self.machine.path.reset(mark);
        self.bound(task, (depth, subterm), partner, derivation);
        let right = task.right.whole(&mut self.machine.terms);
        task.right = Focus::new(&mut self.machine.terms, right);
        Ok(())
    }

    /// Takes the step [`Step::Bind`], whose premise is proved.
    pub fn bound(
        &mut self,
        task: &mut Task,
        (depth, subterm): (u32, TermId),
        partner: TermId,
        derivation: Derivation,
    ) {
        let value = if let Node::Poly(_) = self.machine.terms[partner] {
            self.machine.record(subterm, partner, partner);
            partner
        } else {
            self.machine.name(subterm, partner)
        };
        let step = Step::Bind { depth, partner, derivation: Box::new(derivation) };
        task.take(&mut self.machine.terms, step, (Side::Left, depth), value);
    }

    /// Binds the left's call to what was beside the same function in an ancestor.
    pub(super) fn bind_as_before(&mut self, task: &mut Task) -> Turn {
        let call = task.side(Side::Left).term;
        let shape = self.machine.terms.shape(call);
        let goals: Vec<_> = self.ancestors.iter().rev().map(|ancestor| ancestor.goal).collect();
        for goal in goals {
            let Goal::Below(left, right) = goal else { continue };
            let mut holes = Generalizer::new(self.machine.path.next());
            if self.machine.terms.shape(left) != shape
                || task.side(Side::Left).depth() == 0
                || self.machine.generalize(left, call, &mut holes).is_none()
            {
                continue;
            }
            let partner = self.machine.terms.rewrite(right, &|terms, part, _| {
                let hole =
                    holes.holes.iter().find(|(old, _)| *old == part && terms.scope(part) > 0);
                hole.map(|(_, new)| *new)
            });
            if self.partners(call, &[partner]).is_empty() {
                break;
            }
            return self.bind(task, 0, partner).map(|()| None);
        }
        Err(Failure::Open)
    }

    /// The closed terms that the right is sure to evaluate, or has a fact for, and that do more
    /// than compute.
    fn candidates(&mut self, right: TermId) -> Vec<TermId> {
        let (terms, path) = (&mut self.machine.terms, &self.machine.path);
        let (mut found, mut seen, mut pending) =
            (Vec::new(), FxHashSet::default(), vec![(right, false)]);
        while let Some((term, is_called)) = pending.pop() {
            terms.work += 1;
            if !seen.insert(term) {
                continue;
            }
            let mut is_rich = terms.has_test(term) || terms.may_loop(term);
            match terms[term] {
                Node::Lam(_, body) if is_called => pending.push((body, true)),
                Node::App(function, argument) => {
                    is_rich |= terms.size(argument) > 1;
                    pending.extend([(argument, false), (function, true)]);
                }
                Node::Prim(_, a, b) => pending.extend([(b, false), (a, false)]),
                Node::If(test, ..) => pending.push((test, false)),
                _ => {}
            }
            if is_rich && terms.is_closed(term) && !terms.is_value(term) {
                found.push(term);
            }
        }
        let recent =
            (0..path.fact_count()).rev().take(200).filter_map(|fact| path.call(fact, Side::Right));
        found.extend(
            recent.map(|(term, _)| term).filter(|term| terms.size(*term) > 3 && seen.insert(*term)),
        );
        found
    }

    /// The candidates that no live sample tells from `term`, the likeliest first.
    fn partners(&mut self, term: TermId, candidates: &[TermId]) -> Vec<TermId> {
        let machine = &mut self.machine;
        let (prints, alive, size) =
            (machine.prints(term), machine.path.alive(), machine.terms.size(term));
        let mut ranked = Vec::new();
        machine.terms.work += candidates.len() as u64 / 4;
        for candidate in candidates {
            let other = machine.prints(*candidate);
            let conflicts = prints.conflicts(&other);
            let unlike = (conflicts | prints.values() ^ other.values()).count_ones();
            let tolerance = if alive.count_ones() < 4 { 8 } else { 12 };
            if conflicts & alive == 0 && unlike <= tolerance {
                let distance = machine.terms.size(*candidate).abs_diff(size);
                ranked.push(((*candidate != term, unlike, distance), *candidate));
            }
        }
        ranked.sort_by_key(|(rank, _)| *rank);
        ranked.into_iter().map(|(_, candidate)| candidate).collect()
    }
}
