//! Proving a conjecture about a pattern by induction on a measure.

use std::rc::Rc;

use crate::certificate::symbolic::{End, Goal, Lemma, Node, Sequent, Source, TermId};
use crate::symbolic::machine::Peek;
use crate::symbolic::search::{Failure, Found, Merging, Search, Task};
use crate::symbolic::theory::{Citation, Conclusion, Hypothesis, Law, Measure, Method, Pattern};

/// The undecided calls that a lemma's proof may unfold.
const GUESSES: u32 = 3;

/// Which way a pattern and a term are to be related.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Down,
    Up,
    Both,
}

impl Search {
    /// Proves a lemma, and gives the law that it is.
    pub(super) fn establish(
        &mut self,
        (method, pattern, measure): (Method, Pattern, &Measure),
        conclusion: Conclusion,
        direction: Direction,
    ) -> Found<Option<Rc<Law>>> {
        let holes = self.holes(pattern);
        let (terms, call) = (&mut self.machine.terms, pattern.term);
        let selector = terms.unknown_number(pattern.count);
        let mut select = |yes, no| terms.make(Node::If(selector, yes, no));
        let term = conclusion.term();
        // Each direction may need the other for smaller calls, so one more unknown selects it.
        let (left, right, lead) = match (conclusion, direction) {
            (Conclusion::Zero(_), _) => (terms.number(0u8), term, call),
            (_, Direction::Down) => (call, term, call),
            (_, Direction::Up) => (term, call, call),
            (_, Direction::Both) => (select(term, call), select(call, term), select(call, call)),
        };
        let counter = measure
            .first()
            .filter(|_| method == Method::Variables)
            .map(|(p, _)| terms.poly(p.clone()));
        let lead = counter.map_or(lead, |counter| terms.make(Node::If(counter, lead, lead)));
        let [left, lead] = [left, lead].map(|term| terms.guarded(pattern.guard, term));
        let selections = [0u8, 1].map(|n| (direction == Direction::Both).then(|| terms.number(n)));
        let law = |source| {
            let citation = |selection: Option<TermId>| Citation {
                source,
                sides: [left, right],
                values: holes.iter().copied().chain(selection).collect(),
                arguments: Vec::new(),
            };
            let down = (direction != Direction::Up).then(|| citation(selections[0]));
            let up = (direction != Direction::Down).then(|| citation(selections[1]));
            Rc::new(Law { method, pattern, conclusion, down, up })
        };
        let (count, goal) =
            (pattern.count + u32::from(direction == Direction::Both), Goal::Below(left, right));
        self.theory.busy.push(call);
        let derivation = self.afresh(count, |this| {
            this.hypothesis =
                Some(Hypothesis { law: law(Source::Induction(0)), measure: measure.clone() });
            let mut task = Task::new(&mut this.machine.terms, goal, GUESSES);
            task.merging = Merging::Calls;
            this.attempt(&mut task, this.share(2), |this, task| {
                this.premise(task, |this, task| this.cases_of(task, lead))
            })
        });
        self.theory.busy.pop();
        let Some(derivation) = derivation.map_err(|_| Failure::Exhausted)? else { return Ok(None) };
        let place = self.theory.known.len() + self.theory.lemmas.len();
        let sequent = Sequent { count, facts: Vec::new(), goal };
        self.theory.lemmas.push(Lemma { sequent, measure: measure.clone(), derivation });
        Ok(Some(law(Source::Lemma(place as u32))))
    }

    /// Finishes a task in each case of the first call in `lead`.
    fn cases_of(&mut self, task: &mut Task, lead: TermId) -> Found<End> {
        match self.machine.peek(lead, 1, &mut task.steps) {
            Peek::Open(test) => self.split(task, test, &|this, task| this.cases_of(task, lead)),
            _ => self.finish(task),
        }
    }
}
