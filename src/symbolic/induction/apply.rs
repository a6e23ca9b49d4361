//! Using a law on a call.

use std::rc::Rc;

use crate::certificate::symbolic::{
    Derivation, End, Goal, Node, Polynomial, Refutation, Side, Source, Step, TermId,
};
use crate::symbolic::machine::{Focus, Peek};
use crate::symbolic::search::{Failure, Found, Search, Task, Turn};
use crate::symbolic::theory::{Citation, Conclusion, Law, Method, Pattern};

/// The turns that rewriting a call to other calls counts as.
const REWRITE: u32 = 16;

impl Search {
    /// Rewrites a side's recursive call, if it is at one that has a law. Unless `keen`, only the
    /// hypothesis and earlier claims count.
    pub fn rewrite_by_law(
        &mut self,
        task: &mut Task,
        side: Side,
        keen: bool,
    ) -> Found<Option<Option<End>>> {
        let call = task.side(side).term;
        if !self.machine.is_recursive_call(call) {
            return Ok(None);
        }
        self.meet(call);
        if self.is_root(call) {
            let unfolds = side == Side::Right && self.machine.is_decided(call);
            return if unfolds { self.enter(task, side).map(|()| Some(None)) } else { Ok(None) };
        }
        let mut seen = 0;
        loop {
            let laws = self.laws(keen);
            for law in &laws[seen..] {
                if let Some(turn) = self.rewrite(task, side, law)? {
                    return Ok(Some(turn));
                }
            }
            seen = laws.len();
            if !keen || !self.discover(task.side(side), &[Method::Forms, Method::Anchors])? {
                return Ok(None);
            }
        }
    }

    /// Whether this is the very call that the lemma being proved is about.
    pub fn is_root(&mut self, call: TermId) -> bool {
        let root = self.hypothesis.as_ref().map(|hypothesis| hypothesis.law.pattern.term);
        root.is_some_and(|root| Focus::new(&mut self.machine.terms, root).term == call)
    }

    /// The laws that may be used, the hypothesis first.
    fn laws(&self, keen: bool) -> Vec<Rc<Law>> {
        let allowed = |law: &&Rc<Law>| {
            self.methods.allows(law.method) && (keen || law.method == Method::Claims)
        };
        let hypothesis = self.hypothesis.iter().map(|hypothesis| &hypothesis.law);
        hypothesis.chain(self.theory.laws.iter().filter(allowed)).cloned().collect()
    }

    fn rewrite(&mut self, task: &mut Task, side: Side, law: &Law) -> Found<Option<Option<End>>> {
        let citation = match law.conclusion {
            Conclusion::Zero(_) => &None,
            Conclusion::Like(_) if task.left.is_none() || task.turns < REWRITE => &None,
            Conclusion::Like(_) if side == Side::Left => &law.down,
            Conclusion::Like(_) | Conclusion::Number(_) => &law.up,
        };
        let (Some(citation), Conclusion::Like(result) | Conclusion::Number(result)) =
            (citation, law.conclusion)
        else {
            return Ok(None);
        };
        let Some(values) = self.applicable(task, side, law.pattern, citation)? else {
            return Ok(None);
        };
        let (depth, terms) = (law.pattern.depth, &mut self.machine.terms);
        let (call, result) =
            (task.side(side).subterm(terms, depth), terms.instantiate(result, 0, &values));
        let cite = |this: &mut Search, sides| this.cite(citation, &values, sides);
        if let Conclusion::Like(_) = law.conclusion {
            if self.comes_back(result, task.side(side).term) {
                return Ok(None);
            }
            task.turns -= REWRITE;
            return Ok(Some(Some(match side {
                Side::Left => {
                    self.replace_left(task, depth, result, &|this| cite(this, [call, result]))?
                }
                Side::Right => {
                    self.replace_right(task, depth, result, &|this| cite(this, [result, call]))?
                }
            })));
        }
        let number = match self.machine.peek(result, 0, &mut task.steps) {
            Peek::Value(value) => self.machine.terms.polynomial(value),
            Peek::Open(test) => {
                return self.split(task, test, &Search::finish).map(|end| Some(Some(end)));
            }
            _ => return Ok(None),
        };
        let number = self.machine.terms.poly(number);
        let proof = match number == result {
            true => cite(self, [result, call])?,
            false => {
                self.via(result, &|this| this.reduce(Side::Right, number, result), &|this| {
                    cite(this, [result, call])
                })?
            }
        };
        self.replace_by_number(task, (side, depth), number, proof);
        Ok(Some(None))
    }

    /// The values that make a side's call an instance of a pattern that may be cited there.
    fn applicable(
        &mut self,
        task: &mut Task,
        side: Side,
        pattern: Pattern,
        citation: &Citation,
    ) -> Found<Option<Vec<TermId>>> {
        if task.side(side).depth() < pattern.depth {
            return Ok(None);
        }
        let call = task.side(side).subterm(&mut self.machine.terms, pattern.depth);
        self.attempt(task, self.share(2), |this, task| {
            let values = this.fit_pattern(pattern, call, &mut task.steps).ok_or(Failure::Open)?;
            this.descent(citation.source, &values).map(|_| values)
        })
    }

    /// The values that make a term an instance of a pattern, guard and all.
    pub(super) fn fit_pattern(
        &mut self,
        pattern: Pattern,
        term: TermId,
        steps: &mut Vec<Step>,
    ) -> Option<Vec<TermId>> {
        let values = self.machine.bind_holes(&[(pattern.term, term)], (0, pattern.count), steps)?;
        let instance = self.machine.terms.instantiate(pattern.term, 0, &values);
        self.machine.same(term, instance)?;
        pattern.guard.is_none_or(|guard| self.machine.holds(guard, &values)).then_some(values)
    }

    /// Whether evaluating `term` comes to this very call.
    fn comes_back(&mut self, term: TermId, call: TermId) -> bool {
        self.machine.aside(|machine| {
            let mut focus = Focus::new(&mut machine.terms, term);
            for _ in 0..300 {
                let redex = focus.term;
                if machine.terms.is_value(redex) || machine.is_stuck(redex) {
                    break;
                }
                let is_call = machine.is_recursive_call(redex);
                if is_call && machine.same(redex, call).is_some() {
                    return true;
                }
                machine.force(redex);
                if is_call || machine.advance(Side::Left, &mut focus).is_none() {
                    let value = machine.fresh_value();
                    focus.replace(&mut machine.terms, 0, value);
                }
            }
            false
        })
    }

    /// Gives the right's call a value by a law that it ends: the left side makes the call first.
    pub fn observe_by_law(&mut self, task: &mut Task) -> Turn {
        let mut seen = 0;
        loop {
            let laws = self.laws(true);
            for law in &laws[seen..] {
                if let (Conclusion::Zero(probe), Some(citation)) = (law.conclusion, &law.up)
                    && let Some(values) =
                        self.applicable(task, Side::Right, law.pattern, citation)?
                {
                    let probe = self.machine.terms.instantiate(probe, 0, &values);
                    let zero = self.machine.terms.number(0u8);
                    let proof = self.cite(citation, &values, [zero, probe])?;
                    return self.observe(task, probe, proof).map(Some);
                }
            }
            seen = laws.len();
            if !self.discover(&task.right, &[Method::Totals])? {
                return Ok(None);
            }
        }
    }

    /// Goes on with `if probe then ⊥ else left`, from a proof that the probe gives 0.
    fn observe(&mut self, task: &mut Task, probe: TermId, proof: Derivation) -> Found<End> {
        let terms = &mut self.machine.terms;
        let (left, zero, bottom) =
            (task.side(Side::Left).whole(terms), terms.number(0u8), terms.bottom());
        let middle = terms.make(Node::If(probe, bottom, left));
        let mut first = task.child(terms, Goal::Below(left, middle));
        let mut rest = task.fork();
        rest.left = Some(Focus::new(terms, middle));
        let first = self.premise(&mut first, |this, first| {
            let depth = first.right.depth() - 1;
            this.replace_by_number(first, (Side::Right, depth), zero, proof);
            first.steps.push(Step::Run { side: Side::Right, count: 1 });
            Ok(End::Same { debts: Vec::new() })
        })?;
        let second = self.mirrored(|this| {
            this.premise(&mut rest, |this, rest| {
                this.name(rest)?;
                this.finish(rest)
            })
        })?;
        Ok(End::Via { middle, first: Box::new(first), second: Box::new(second) })
    }

    /// Proves `left ≲ right`, which the sides of a citation evaluate to.
    pub(super) fn cite(
        &mut self,
        citation: &Citation,
        holes: &[TermId],
        sides: [TermId; 2],
    ) -> Found<Derivation> {
        let terms = &mut self.machine.terms;
        let mut instances = |all: &[TermId]| -> Vec<_> {
            all.iter().map(|term| terms.instantiate(*term, 0, holes)).collect()
        };
        let (values, arguments) = (instances(&citation.values), instances(&citation.arguments));
        let cited = citation.sides.map(|side| {
            let function = terms.instantiate(side, 0, &values);
            terms.apps(function, &arguments)
        });
        self.adapt(sides, cited, &|this| {
            let (source, debts) = this.descent(citation.source, &values)?;
            let used = End::Use { source, values: values.clone(), facts: Vec::new(), debts }.into();
            Ok(arguments.iter().fold(used, |function, _| {
                let argument = Box::new(End::Same { debts: Vec::new() }.into());
                End::Parts { function: Box::new(function), argument }.into()
            }))
        })
    }

    /// For the hypothesis, the component of its measure that descends, and why.
    fn descent(&mut self, source: Source, values: &[TermId]) -> Found<(Source, Vec<Refutation>)> {
        let (Source::Induction(_), Some(hypothesis)) = (source, &self.hypothesis) else {
            return Ok((source, Vec::new()));
        };
        let (machine, mut debts) = (&mut self.machine, Vec::new());
        for (place, component) in (0..).zip(&hypothesis.measure) {
            let [weak, positive, strict] = machine.descent_debts(component, values);
            let mut pay = |(small, large): &(Polynomial, Polynomial)| machine.pay(small, large);
            if let Some(last) = pay(&strict).and_then(|strict| Some([pay(&positive)?, strict])) {
                debts.extend(last);
                return Ok((Source::Induction(place), debts));
            }
            debts.push(pay(&weak).ok_or(Failure::Open)?);
        }
        Err(Failure::Open)
    }
}
