//! Using a law on a call.

use std::rc::Rc;

use crate::certificate::symbolic::{Derivation, End, Side, TermId};
use crate::symbolic::machine::{Focus, Peek};
use crate::symbolic::search::{Failure, Found, Search, Task, Turn};
use crate::symbolic::theory::{Conclusion, Law, Method};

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
            let law = self.laws(false).swap_remove(0);
            if law.method == Method::Variables
                && let Some(turn) = self.rewrite(task, side, &law)?
            {
                return Ok(Some(turn));
            }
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
    pub(super) fn laws(&self, keen: bool) -> Vec<Rc<Law>> {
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
        let Some(citation) =
            citation.as_ref().filter(|_| task.side(side).depth() >= law.pattern.depth)
        else {
            return Ok(None);
        };
        let call = task.side(side).subterm(&mut self.machine.terms, law.pattern.depth);
        let (instances, is_guess) = self.citable(task, law.pattern, call, citation.source);
        for values in instances {
            let result = self.machine.terms.instantiate(law.conclusion.term(), 0, &values);
            if self.comes_back(result, task.side(side).term) {
                continue;
            }
            let rewrite = |this: &mut Search, task: &mut Task| {
                let cite = |this: &mut Search, sides| this.cite(citation, &values, sides);
                this.replace(task, side, law, [call, result], &cite)
            };
            if !is_guess {
                return rewrite(self, task).map(Some);
            } else if let Some(end) = self.try_move(task, rewrite)? {
                return Ok(Some(Some(end)));
            }
        }
        Ok(None)
    }

    /// Puts the result of a law for the call that is an instance of it.
    fn replace(
        &mut self,
        task: &mut Task,
        side: Side,
        law: &Law,
        [call, result]: [TermId; 2],
        cite: &dyn Fn(&mut Search, [TermId; 2]) -> Found<Derivation>,
    ) -> Turn {
        let (depth, up) = (law.pattern.depth, |this: &mut Search| cite(this, [result, call]));
        if let Conclusion::Like(_) = law.conclusion {
            task.turns -= REWRITE;
            return Ok(Some(match side {
                Side::Left => {
                    self.replace_left(task, depth, result, &|this| cite(this, [call, result]))?
                }
                Side::Right => self.replace_right(task, depth, result, &up)?,
            }));
        }
        let number = match self.machine.peek(result, 0, &mut task.steps) {
            Peek::Value(value) => self.machine.terms.poly(self.machine.terms.polynomial(value)),
            Peek::Open(test) => return self.split(task, test, &Search::finish).map(Some),
            _ => return Err(Failure::Open),
        };
        let proof = match number == result {
            true => up(self)?,
            false => self.via(result, &|this| this.reduce(Side::Right, number, result), &up)?,
        };
        self.replace_by_number(task, (side, depth), number, proof);
        Ok(None)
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
}
