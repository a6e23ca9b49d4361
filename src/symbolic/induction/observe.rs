//! Giving a call on the right a value that has no formula: the left side makes the call first.

use crate::certificate::symbolic::{Derivation, End, Goal, Node, Side, Step, TermId};
use crate::symbolic::machine::Focus;
use crate::symbolic::search::{Failure, Found, Search, Task};
use crate::symbolic::theory::{Conclusion, Law, Method, Pattern};
use crate::syntax::Operator;

impl Search {
    /// Finishes a task by a law that the right's call ends.
    pub fn observe_by_law(&mut self, task: &mut Task) -> Found<End> {
        let mut seen = 0;
        loop {
            let laws = self.laws(true);
            for law in &laws[seen..] {
                if let Some((probe, proof)) = self.probe(task, law)? {
                    return self.observe(task, probe, proof);
                }
            }
            seen = laws.len();
            if !self.discover(&task.right, &[Method::Totals])? {
                return Err(Failure::Open);
            }
        }
    }

    /// A term that starts with the right's call, and why it gives 0. A formula for that call in
    /// other frames gives one too: that the two differ.
    fn probe(&mut self, task: &mut Task, law: &Law) -> Found<Option<(TermId, Derivation)>> {
        let terms = &mut self.machine.terms;
        let (probe, zero) = match law.conclusion {
            Conclusion::Zero(probe) => (probe, terms.number(0u8)),
            Conclusion::Number(result) if law.pattern.depth > 0 => {
                (terms.make(Node::Prim(Operator::Ne, law.pattern.term, result)), terms.number(0u8))
            }
            _ => return Ok(None),
        };
        let head =
            Pattern { term: Focus::new(terms, law.pattern.term).term, depth: 0, ..law.pattern };
        let (call, Some(citation)) = (task.right.term, &law.up) else { return Ok(None) };
        let Some(values) = self.citable(task, head, call, citation.source).0.into_iter().next()
        else {
            return Ok(None);
        };
        let probe = self.machine.terms.instantiate(probe, 0, &values);
        let proof = match law.conclusion {
            Conclusion::Zero(_) => self.cite(citation, &values, [zero, probe])?,
            _ => self.below(task, zero, probe)?,
        };
        Ok(Some((probe, proof)))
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
}
