//! Comparing a part of the left side with a part of the right, and naming their common value.
//!
//! This keeps the paths through independent parts from multiplying. Samples suggest the pairs.

use super::{Failure, Found, Merging, Search, Task, Turn};
use crate::certificate::symbolic::{Derivation, Goal, Node, Side, Step, TermId};
use crate::symbolic::machine::{Focus, Generalizer, Prints};
use crate::symbolic::terms::Terms;

/// The operations in the parts that a large term is best cut into.
const CHUNK: std::ops::Range<u32> = 20..150;
/// How many of the newest facts may give a partner.
const RECENT: usize = 200;
/// How many partners are tried for one subterm, and in all.
const TRIES: [usize; 2] = [3, 6];

impl Search {
    /// Looks for a partner for a subterm around an open `if`.
    pub(super) fn merge(&mut self, task: &mut Task) -> Found<bool> {
        let merged = task.merging == Merging::Everything && self.bind_partner(task)?;
        self.merged |= merged;
        Ok(merged)
    }

    /// Looks for a partner for a subterm around the left's redex, and binds the two.
    pub(super) fn bind_partner(&mut self, task: &mut Task) -> Found<bool> {
        let (redex, twin) = (task.side(Side::Left).term, task.right.term);
        let right = task.right.whole(&mut self.machine.terms);
        let needs_number = matches!(self.machine.terms[right], Node::Prim(..) | Node::If(..));
        if matches!(self.machine.terms[redex], Node::App(..))
            && (!needs_number || task.side(Side::Left).depth() > 0)
            && self.machine.same(redex, twin).is_some()
        {
            return self.name(task).map(|_| true);
        }
        let subterms = task.side(Side::Left).subterms(&mut self.machine.terms);
        for candidates in self.candidates(right) {
            let mut pairs = self.pairs(&subterms, &candidates, task.merging);
            if self.share_a_head(subterms[0], task.right.term)
                && pairs.iter().all(|pair| *pair != (0, task.right.term))
            {
                pairs.push((0, task.right.term));
            }
            pairs.retain(|(depth, partner)| *partner != right || depth + 1 < subterms.len());
            // A name is not known as a number, unless the frame around it needs one.
            let terms = &self.machine.terms;
            let forgets = |(depth, _): &(usize, TermId)| {
                let is_sum = matches!(terms[subterms[*depth]], Node::Prim(..));
                match subterms.get(depth + 1) {
                    Some(around) => is_sum && matches!(terms[*around], Node::App(..)),
                    None => is_sum || needs_number,
                }
            };
            let (mut safe, risky): (Vec<_>, Vec<_>) =
                pairs.into_iter().partition(|pair| !forgets(pair));
            let first_risky = safe.len();
            safe.extend(risky.into_iter().filter(|_| task.merging == Merging::Everything));
            for (place, (depth, partner)) in safe.into_iter().take(TRIES[1]).enumerate() {
                let work = self.allowance(subterms[depth], partner);
                if self
                    .attempt(task, work, |this, task| this.bind(task, depth as u32, partner))?
                    .is_some()
                {
                    self.merged |= depth > 0 || place >= first_risky;
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Depths and partners for the subterms there, in the order to try them in.
    fn pairs(
        &mut self,
        subterms: &[TermId],
        candidates: &[TermId],
        merging: Merging,
    ) -> Vec<(usize, TermId)> {
        let candidates: Vec<_> =
            candidates.iter().map(|term| (*term, self.machine.prints(*term))).collect();
        let mut pairs: Vec<(usize, TermId)> = Vec::new();
        for (depth, subterm) in subterms.iter().enumerate() {
            let partners = self.partners(*subterm, &candidates);
            let terms = &self.machine.terms;
            let is_last = !partners.is_empty() && terms.operations(*subterm) >= CHUNK.end;
            if is_last
                && pairs
                    .last()
                    .is_some_and(|(inner, _)| terms.operations(subterms[*inner]) >= CHUNK.start)
            {
                break;
            }
            for partner in partners.into_iter().take(TRIES[0]).rev() {
                // A frame that no sample notices may still have its own twin around the partner.
                let distance = |depth: usize| {
                    terms.operations(subterms[depth]).abs_diff(terms.operations(partner))
                };
                if pairs
                    .iter()
                    .all(|(inner, other)| *other != partner || distance(depth) <= distance(*inner))
                {
                    pairs.push((depth, partner));
                }
            }
            if is_last || merging == Merging::Calls && !pairs.is_empty() {
                break;
            }
        }
        pairs.reverse();
        pairs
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
            let prints = self.machine.prints(partner);
            if self.partners(call, &[(partner, prints)]).is_empty() {
                break;
            }
            return self.bind(task, 0, partner).map(|()| None);
        }
        Err(Failure::Open)
    }

    /// The terms that the right is sure to evaluate and that do more than compute, and then those
    /// that already have a value.
    fn candidates(&mut self, right: TermId) -> [Vec<TermId>; 2] {
        let (terms, path) = (&mut self.machine.terms, &self.machine.path);
        let has_value = |terms: &Terms, term| path.fact_about(terms, term, Side::Right).is_some();
        let mut fresh = terms.strict_parts(right, &has_value);
        fresh.retain(|term| {
            let has_callback =
                matches!(terms[*term], Node::App(_, argument) if terms.size(argument) > 1);
            (has_callback || terms.has_test(*term) || terms.may_loop(*term))
                && !has_value(terms, *term)
        });
        let recent = (0..path.fact_count())
            .rev()
            .take(RECENT)
            .filter_map(|fact| path.call(fact, Side::Right));
        [fresh, recent.map(|(term, _)| term).filter(|term| terms.size(*term) > 3).collect()]
    }

    /// The candidates that no live sample tells from `term`, the likeliest first.
    fn partners(&mut self, term: TermId, candidates: &[(TermId, Prints)]) -> Vec<TermId> {
        let (prints, alive) = (self.machine.prints(term), self.machine.path.trials.alive());
        let (terms, mut ranked) = (&mut self.machine.terms, Vec::new());
        terms.work += candidates.len() as u64 / 8;
        for (candidate, other) in candidates {
            let conflicts = prints.conflicts(other);
            if conflicts & alive != 0 {
                continue;
            }
            let unlike = (conflicts | (prints.values() ^ other.values())).count_ones();
            if unlike <= if alive.count_ones() < 4 { 8 } else { 12 } {
                let distance = terms.operations(*candidate).abs_diff(terms.operations(term));
                ranked.push(((*candidate != term, unlike, distance), *candidate));
            }
        }
        ranked.sort_by_key(|(rank, _)| *rank);
        ranked.into_iter().map(|(_, candidate)| candidate).collect()
    }
}
