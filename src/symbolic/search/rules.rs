//! Rules that are derived from those of the calculus.

use super::{Failure, Found, Search, Task};
use crate::certificate::symbolic::{Derivation, End, FactId, Goal, Side, Step, TermId};
use crate::symbolic::machine::Focus;

/// The most steps from a term to one that it is known to come to.
const REDUCTION: u32 = 3_000;

/// Proves a premise, on whichever path it is asked to.
pub type Prover<'a> = &'a dyn Fn(&mut Search) -> Found<Derivation>;

fn identical(steps: Vec<Step>) -> Derivation {
    Derivation { steps, end: End::Same { debts: Vec::new() } }
}

fn via(middle: TermId, first: Derivation, second: Derivation) -> End {
    End::Via { middle, first: Box::new(first), second: Box::new(second) }
}

impl Search {
    /// [`End::Via`]
    pub fn via(&mut self, middle: TermId, first: Prover, second: Prover) -> Found<Derivation> {
        let first = first(self)?;
        Ok(via(middle, first, self.mirrored(second)?).into())
    }

    /// Proves `left ≲ right` by evaluating one side until it matches the other.
    pub fn reduce(&mut self, side: Side, left: TermId, right: TermId) -> Found<Derivation> {
        let mut task = Task::new(&mut self.machine.terms, Goal::Below(left, right), 0);
        self.premise(&mut task, |this, task| this.reduce_task(side, task))
    }

    pub(super) fn reduce_task(&mut self, side: Side, task: &mut Task) -> Found<End> {
        for _ in 0..REDUCTION {
            if let Some(end) = self.same(task) {
                return Ok(end);
            }
            let (machine, redex) = (&mut self.machine, task.side(side).term);
            if side == Side::Left && !machine.is_stuck(redex) {
                machine.force(redex);
            }
            if machine.terms.is_value(redex) || !machine.is_safe(redex) {
                break;
            }
            let step = machine.advance(side, task.side_mut(side)).ok_or(Failure::Open)?;
            task.steps.push(step);
        }
        Err(Failure::Open)
    }

    /// Proves `left ≲ right` from `a ≲ b`, where `a` evaluates to `left` and `b` to `right`.
    pub fn adapt(
        &mut self,
        [left, right]: [TermId; 2],
        [a, b]: [TermId; 2],
        proof: Prover,
    ) -> Found<Derivation> {
        let to_right = |this: &mut Search| match b == right {
            true => proof(this),
            false => this.via(b, proof, &|this| this.reduce(Side::Left, b, right)),
        };
        match a == left {
            true => to_right(self),
            false => self.via(a, &|this| this.reduce(Side::Right, left, a), &to_right),
        }
    }

    /// Proves that `context a` is below `context b`, from `a ≲ b`.
    pub fn in_context(&mut self, proof: Derivation) -> Derivation {
        End::Parts { function: Box::new(identical(Vec::new())), argument: Box::new(proof) }.into()
    }

    /// Learns that `term` has the number of a fact, from a proof that the fact's term is below it.
    pub fn have_remembered(
        &mut self,
        task: &mut Task,
        fact: FactId,
        term: TermId,
        proof: Derivation,
    ) {
        let (middle, value) =
            self.machine.path.call(fact, Side::Right).expect("it is about a term");
        let depth = Focus::new(&mut self.machine.terms, middle).depth();
        let recall =
            identical(vec![Step::Recall { side: Side::Right, depth, fact, debts: vec![] }]);
        self.have(task, value, term, via(middle, recall, proof).into());
    }

    /// Takes the step [`Step::Have`], whose premise is proved, and gives its fact.
    pub fn have(
        &mut self,
        task: &mut Task,
        number: TermId,
        term: TermId,
        proof: Derivation,
    ) -> FactId {
        let value = self.machine.terms.polynomial(number);
        let number = self.machine.terms.poly(value.clone());
        task.steps.push(Step::Have { value, term, derivation: Box::new(proof) });
        self.machine.record(number, term, number);
        self.machine.path.fact_count() - 1
    }

    /// Puts a number for a side's subterm, from a proof that it is below that subterm.
    pub fn replace_by_number(
        &mut self,
        task: &mut Task,
        (side, depth): (Side, u32),
        number: TermId,
        proof: Derivation,
    ) {
        let subterm = task.side(side).subterm(&mut self.machine.terms, depth);
        let fact = self.have(task, number, subterm, proof);
        let recall = Step::Recall { side, depth, fact, debts: Vec::new() };
        match side {
            Side::Right => task.take(&mut self.machine.terms, recall, (side, depth), number),
            Side::Left => {
                let proof = via(subterm, identical(Vec::new()), identical(vec![recall]));
                self.bound(task, (depth, subterm), number, proof.into());
            }
        }
    }

    /// Goes on with `term` for the right's subterm, which it is below.
    pub fn replace_right(
        &mut self,
        task: &mut Task,
        depth: u32,
        term: TermId,
        proof: Prover,
    ) -> Found<End> {
        let (old, mut rest) = (task.right.subterm(&mut self.machine.terms, depth), task.fork());
        let (middle, second) =
            self.mirrored(|this| this.in_frames(&task.right, depth, [term, old], proof))?;
        rest.right = Focus::new(&mut self.machine.terms, middle);
        let first = self.premise(&mut rest, Search::finish);
        Ok(via(middle, first?, second))
    }

    /// Goes on with `term` for the left's subterm, which is below it. The loops are lost.
    pub fn replace_left(
        &mut self,
        task: &mut Task,
        depth: u32,
        term: TermId,
        proof: Prover,
    ) -> Found<End> {
        let (left, mut rest) = (task.side(Side::Left).clone(), task.fork());
        let old = left.subterm(&mut self.machine.terms, depth);
        let (middle, first) = self.in_frames(&left, depth, [old, term], proof)?;
        rest.left = Some(Focus::new(&mut self.machine.terms, middle));
        let second = self.mirrored(|this| this.premise(&mut rest, Search::finish));
        Ok(via(middle, first, second?))
    }

    /// From `a ≲ b`, of which one is the subterm of `side` at `depth`, proves the same of both in
    /// its frames. Gives the other of the two in those frames.
    fn in_frames(
        &mut self,
        side: &Focus,
        depth: u32,
        [a, b]: [TermId; 2],
        proof: Prover,
    ) -> Found<(TermId, Derivation)> {
        let terms = &mut self.machine.terms;
        let is_left = side.subterm(terms, depth) == a;
        let new = if is_left { b } else { a };
        if depth == side.depth() {
            return Ok((new, proof(self)?));
        }
        // A value cannot be bound or recalled, so it waits inside a call that ignores its argument.
        let (thunk, zero) = (terms.constant(new), terms.number(0u8));
        let inner = if terms.is_value(new) { terms.app(thunk, zero) } else { new };
        let [left, right] = if is_left { [a, inner] } else { [inner, b] };
        let [left_focus, right_focus] = [left, right].map(|term| Focus::new(terms, term));
        let middle = side.with(terms, depth, inner);
        let (mark, fact) = (self.machine.path.mark(), self.machine.path.fact_count());
        self.machine.force(left_focus.term);
        let premise = match (inner == new, is_left) {
            (true, _) => proof(self),
            (false, true) => self.via(b, proof, &|this| this.reduce(Side::Right, b, inner)),
            (false, false) => self.via(a, &|this| this.reduce(Side::Left, inner, a), proof),
        };
        self.machine.path.reset(mark);
        let steps = vec![
            Step::Bind {
                depth: left_focus.depth(),
                partner: right,
                derivation: Box::new(premise?),
            },
            Step::Recall { side: Side::Right, depth: right_focus.depth(), fact, debts: Vec::new() },
        ];
        Ok((middle, identical(steps)))
    }
}
