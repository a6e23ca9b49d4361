//! From the checker's moments to sentences. Evaluation, arithmetic and recalled values go unsaid.

use super::wording::{self, naming, saying, sentence, words};
use crate::certificate::symbolic::{
    End, Form, Goal, Node, Notation, Proof, Saying, Source, Step, Thesis, Unknown,
};
use crate::check::symbolic::{Event, Moment, Part};
use crate::emit::evidence::terms::stated;
use crate::emit::evidence::{Piece, Text, text};
use crate::syntax::{Name, Term};

pub struct Narrator<'a> {
    proof: &'a Proof,
    thesis: &'a Thesis,
    /// The theorem's statement.
    statement: Text,
    /// What each known sequent is called.
    known: Vec<Text>,
    notation: Notation,
    /// The derivations that the checker is inside.
    frames: Vec<Frame>,
    loops: usize,
    lines: Vec<(usize, Text)>,
    limit: usize,
    left_out: u64,
}

#[derive(Clone, Default)]
struct Frame {
    /// The goal as the reader last saw it.
    goal: Option<Saying>,
    /// How many lines there were once its heading was written.
    start: usize,
    /// The first unused unknown before its present rule.
    next: Unknown,
    /// The premises of that rule that are yet to come, last first.
    premises: Vec<Premise>,
    /// The number of each loop in reach, and whether this is inside its proof.
    loops: Vec<(usize, bool)>,
    /// The parameter of the function that is about to be applied.
    binder: Option<Name>,
    /// The latest arguments in a row, and how many lines there were after they were named.
    arguments: Vec<Text>,
    applied_at: Option<usize>,
}

/// Why a derivation is there.
#[derive(Clone, Copy)]
enum Premise {
    Case,
    Loop,
    Goal(&'static str),
    /// The second of `Via`, which has no loops.
    Afresh,
}

impl<'a> Narrator<'a> {
    /// `theses` are the theorem's own and then those that it uses.
    pub fn new(proof: &'a Proof, theses: &[&'a Thesis], statement: Text, limit: usize) -> Self {
        let claims = proof.uses.iter().zip(&theses[1..]).flat_map(|(name, thesis)| {
            let sequents = 1 + usize::from(matches!(thesis.form, Form::Equivalent(..)));
            vec![text![words("the claim "), Text::constant(*name)]; sequents]
        });
        let lemmas = (1..=proof.lemmas.len()).map(|number| words(&format!("Lemma {number}")));
        let (known, notation) =
            (claims.chain(lemmas).collect(), Notation::new(theses.iter().copied()));
        let (thesis, (frames, loops, lines, left_out)) = (theses[0], Default::default());
        Narrator {
            proof,
            thesis,
            statement,
            known,
            notation,
            frames,
            loops,
            lines,
            limit,
            left_out,
        }
    }

    /// The lines, and how many rules came after the last.
    pub fn finish(self) -> (Vec<(usize, Text)>, u64) {
        (self.lines, self.left_out)
    }

    pub fn follow(&mut self, moment: &Moment) {
        let is_mirror = moment.part == Part::Goal(1) && self.proof.goals[0] == self.proof.goals[1];
        if self.lines.len() >= self.limit {
            self.left_out += u64::from(matches!(moment.event, Event::Before(_) | Event::End(_)));
        } else if is_mirror {
            if let (Event::Derivation, 0) = (moment.event, moment.nesting) {
                self.lines.push((1, words("Right to left, the steps are the same.")));
            }
        } else {
            let is_start = matches!(moment.event, Event::Derivation);
            self.frames.truncate(moment.nesting as usize + usize::from(!is_start));
            self.notation.forget(self.frames.last().map_or(0, |frame| frame.next));
            match moment.event {
                Event::Derivation => self.begin(moment),
                Event::Before(step) => self.before(step, moment),
                Event::After(step) => self.after(step, moment),
                Event::End(end) => self.end(end, moment),
            }
            self.frame().next = moment.next;
        }
    }

    fn begin(&mut self, moment: &Moment) {
        let nodes = &|term| moment.node(term);
        let first = self.notation.known();
        let premise = self.frames.last_mut().and_then(|frame| frame.premises.pop());
        if let (None, Part::Goal(_)) = (premise, moment.part) {
            self.thesis.variables.iter().for_each(|x| drop(self.notation.introduce(Some(*x))));
        }
        self.notation.introduce_from(nodes, moment.goal, moment.next);
        let facts = self.notation.facts(nodes, moment.new_facts());
        let goal = self.notation.goal(nodes, moment.goal);
        let unknowns = (first..moment.next).map(|unknown| self.notation.unknown(unknown));
        let unknowns: Vec<Term> = unknowns.filter(|term| term.size() == 1).collect();
        let general = wording::sequent(&unknowns, &facts, &goal);
        let mut frame =
            Frame { premises: Vec::new(), ..self.frames.last().cloned().unwrap_or_default() };
        let heading = match (premise, moment.part) {
            (Some(Premise::Case), _) => {
                text![words("Case "), wording::list(facts.iter().map(saying))]
            }
            (Some(Premise::Goal(opening)), _) => text![words(opening), saying(&goal)],
            (Some(Premise::Afresh), _) => {
                frame.loops.clear();
                text![words("Second, "), saying(&goal)]
            }
            (Some(Premise::Loop), _) => {
                self.loops += 1;
                frame.loops.push((self.loops, true));
                let loops = self.loops;
                self.frame().loops.push((loops, false));
                text![title("Loop", Some(loops)), general]
            }
            (None, Part::Lemma(index)) => match &self.proof.lemmas[index].measure[..] {
                [] => text![title("Lemma", Some(index + 1)), general],
                measure => {
                    let induction = wording::induction(measure, &self.notation);
                    text![title("Lemma", Some(index + 1)), general, words(". "), induction]
                }
            },
            (None, part) => {
                if part == Part::Goal(0) {
                    self.lines
                        .push((0, sentence(text![title("Theorem", None), self.statement.clone()])));
                }
                match (&self.thesis.form, part) {
                    (Form::Equivalent(..), Part::Goal(0)) => words("Left to right"),
                    (Form::Equivalent(..), _) => words("Right to left"),
                    _ => Text::default(),
                }
            }
        };
        if !heading.0.is_empty() {
            self.lines.push((self.depth(moment), sentence(heading)));
        }
        if !matches!(premise, Some(Premise::Case)) {
            frame.goal = Some(goal);
        }
        frame.start = self.lines.len();
        self.frames.push(frame);
    }

    fn before(&mut self, step: &Step, moment: &Moment) {
        match step {
            Step::Bind { .. } | Step::Have { .. } => self.expect([Premise::Goal("We have ")]),
            Step::Loop { .. } => self.expect([Premise::Loop]),
            Step::Apply => {
                if Some(self.lines.len()) != self.frame().applied_at {
                    self.restate(moment, "This leaves ");
                }
                let Goal::Below(left, right) = moment.goal else { return };
                let nodes = &|term| moment.node(term);
                self.frame().binder =
                    [left, right].into_iter().find_map(|side| match nodes(side) {
                        Node::Lam(x, _) => Some(x),
                        _ => None,
                    });
            }
            _ => {}
        }
    }

    fn after(&mut self, step: &Step, moment: &Moment) {
        let nodes = &|term| moment.node(term);
        match step {
            Step::Apply => {
                let hint = self.frame().binder.take();
                let argument = self.notation.introduce(hint);
                self.applied(stated(&argument), moment);
            }
            Step::Focus { .. } => self.restate(moment, "It is enough that "),
            _ => {}
        }
        if matches!(step, Step::Name | Step::Bind { .. }) {
            self.notation.introduce_from(nodes, moment.goal, moment.next);
        }
        let is_named = moment.next > self.frame().next;
        while self.notation.known() < moment.next {
            self.notation.introduce(None);
        }
        for fact in self.notation.facts(nodes, moment.new_facts()).iter().filter(|_| is_named) {
            self.say(moment, naming(fact));
        }
    }

    /// Says that both sides are applied, in one sentence for several arguments in a row.
    fn applied(&mut self, argument: Text, moment: &Moment) {
        let count = self.lines.len();
        let mut arguments = std::mem::take(&mut self.frame().arguments);
        if self.frame().applied_at == Some(count) {
            self.lines.pop();
        } else {
            arguments.clear();
        }
        arguments.push(argument);
        self.say(
            moment,
            text![words("Apply both sides to any "), wording::list(arguments.clone())],
        );
        let count = self.lines.len();
        (self.frame().arguments, self.frame().applied_at) = (arguments, Some(count));
    }

    fn end(&mut self, end: &End, moment: &Moment) {
        let nodes = &|term| moment.node(term);
        let reason = match (end, moment.goal) {
            (End::Split { .. }, _) => return self.expect([Premise::Case; 2]),
            (End::Parts { .. }, _) => {
                return self.expect(
                    ["Compare the functions: ", "Compare the arguments: "].map(Premise::Goal),
                );
            }
            (End::Via { .. }, _) => {
                return self.expect([Premise::Goal("First, "), Premise::Afresh]);
            }
            (End::Absurd { .. }, _) => words("the assumptions contradict each other"),
            (End::Same { .. }, Goal::Below(left, right)) => {
                let [left, right] = [left, right].map(|side| self.notation.term(nodes, side));
                wording::sameness(&left, &right)
            }
            (End::Stuck | End::Same { .. }, _) => words("the left side is stuck"),
            (End::Use { source, .. }, _) => {
                let (goal, source) = (self.notation.goal(nodes, moment.goal), self.source(*source));
                match self.frame().goal.as_ref() == Some(&goal) {
                    true => text![words("this is "), source],
                    false => {
                        text![words("this leaves "), saying(&goal), words(", which is "), source]
                    }
                }
            }
        };
        let is_alone = self.lines.len() == self.frame().start;
        match self.lines.last_mut() {
            Some((_, heading)) if is_alone && moment.nesting > 0 => {
                heading.push(text![" ", sentence(reason)])
            }
            _ => self.say(moment, reason),
        }
    }

    fn source(&mut self, source: Source) -> Text {
        match source {
            Source::Induction(_) => words("the induction hypothesis"),
            Source::Lemma(index) => {
                text![
                    words("an instance of "),
                    self.known.get(index as usize).cloned().unwrap_or_default()
                ]
            }
            Source::Loop(index) => match self.frame().loops.get(index as usize) {
                Some((number, true)) => words(&format!("Loop {number} again, after progress")),
                Some((number, false)) => words(&format!("an instance of Loop {number}")),
                None => words("no loop"),
            },
        }
    }

    /// States the goal, unless the reader has it.
    fn restate(&mut self, moment: &Moment, opening: &str) {
        let goal = self.notation.goal(&|term| moment.node(term), moment.goal);
        if self.frame().goal.replace(goal.clone()).as_ref() != Some(&goal) {
            self.say(moment, text![words(opening), saying(&goal)]);
        }
    }

    fn expect<const N: usize>(&mut self, premises: [Premise; N]) {
        self.frame().premises = premises.into_iter().rev().collect();
    }

    fn say(&mut self, moment: &Moment, text: Text) {
        self.lines.push((self.depth(moment) + 1, sentence(text)));
    }

    /// The depth of the present derivation's heading.
    fn depth(&self, moment: &Moment) -> usize {
        let has_directions =
            matches!((moment.part, &self.thesis.form), (Part::Goal(_), Form::Equivalent(..)));
        moment.nesting as usize + usize::from(has_directions)
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a rule is inside a derivation")
    }
}

fn title(kind: &'static str, number: Option<usize>) -> Text {
    let number = number.map(|number| text![" ", Piece::Digits(number.to_string())]);
    text![Piece::Keyword(kind), number.unwrap_or_default(), words(". ")]
}
