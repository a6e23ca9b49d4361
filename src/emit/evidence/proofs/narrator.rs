//! From the checker's moments to sentences. Evaluation, arithmetic and recalled values go unsaid.

use super::outline::{self, Frame, Telling};
use super::wording::{self, naming, saying, sentence, title, words};
use crate::certificate::symbolic::{
    End, Form, Goal, Node, Notation, Proof, Saying, Source, Step, Thesis,
};
use crate::check::symbolic::{Event, Moment, Part};
use crate::emit::evidence::terms::stated;
use crate::emit::evidence::{Text, text};
use crate::syntax::{Name, Term};

pub struct Narrator<'a> {
    proof: &'a Proof,
    thesis: &'a Thesis,
    /// Whether the two directions of an equivalence have one derivation.
    is_symmetric: bool,
    /// The theorem's statement.
    statement: Text,
    /// What each known sequent is called.
    known: Vec<Text>,
    notation: Notation,
    /// The derivations that the checker is inside.
    frames: Vec<Frame>,
    /// The nesting of the premise that is being passed over.
    silent: Option<u32>,
    /// The parameter of the function that is about to be applied.
    binder: Option<Name>,
    loops: usize,
    lines: Vec<(usize, Text)>,
    limit: usize,
    left_out: u64,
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
        let (thesis, (frames, silent, binder, loops, lines, left_out)) =
            (theses[0], Default::default());
        Narrator {
            is_symmetric: matches!(&proof.goals[..], [a, b] if a == b),
            proof,
            thesis,
            statement,
            known,
            notation,
            frames,
            silent,
            binder,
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
        let is_start = matches!(moment.event, Event::Derivation);
        let own = moment.nesting + u32::from(!is_start);
        self.silent = self.silent.filter(|silent| *silent < own);
        if self.lines.len() >= self.limit {
            self.left_out += u64::from(matches!(moment.event, Event::Before(_) | Event::End(_)));
        } else if moment.part == Part::Goal(1) && self.is_symmetric {
            if own == 0 {
                self.lines.push((1, words("Right to left, the steps are the same.")));
            }
        } else if self.silent.is_none() {
            self.frames.truncate(own as usize);
            self.notation.forget(self.frames.last().map_or(0, |frame| frame.next));
            match moment.event {
                Event::Derivation if own == 0 => self.begin_part(moment),
                Event::Derivation => self.begin_premise(moment),
                _ if self.thesis.condition.is_some() && outline::is_excused(moment) => {
                    self.conclude(words("there is nothing to show"));
                    self.silent = Some(moment.nesting);
                }
                Event::Before(step) => self.before(step, moment),
                Event::After(step) => self.after(step, moment),
                Event::End(end) => self.end(end, moment),
            }
            if self.silent.is_none() {
                self.frame().next = moment.next;
            }
        }
    }

    /// Names a derivation's new unknowns. Gives them, its new facts and its goal.
    fn sequent(&mut self, moment: &Moment) -> (Vec<Term>, Vec<Saying>, Saying) {
        let (nodes, first) = (&|term| moment.node(term), self.notation.known());
        self.notation.introduce_from(nodes, moment.goal, moment.next);
        let facts = self.notation.facts(nodes, moment.new_facts());
        let unknowns = (first..moment.next).map(|unknown| self.notation.unknown(unknown));
        let unknowns = unknowns.filter(|term| term.size() == 1).collect();
        (unknowns, facts, self.notation.goal(nodes, moment.goal))
    }

    fn begin_part(&mut self, moment: &Moment) {
        if let Part::Goal(_) = moment.part {
            self.thesis.variables.iter().for_each(|x| drop(self.notation.introduce(Some(*x))));
        }
        let (unknowns, facts, goal) = self.sequent(moment);
        let mut frame = Frame { depth: 1, ..Frame::default() };
        if let Part::Lemma(index) = moment.part {
            let mut text =
                text![title("Lemma", Some(index + 1)), wording::sequent(&unknowns, &facts, &goal)];
            if let measure @ [_, ..] = &self.proof.lemmas[index].measure[..] {
                text.push(text![words(". "), wording::induction(measure, &self.notation)]);
            }
            self.lines.push((0, sentence(text)));
        } else {
            let is_first = moment.part == Part::Goal(0);
            if is_first {
                self.lines
                    .push((0, sentence(text![title("Theorem", None), self.statement.clone()])));
            }
            if let Form::Equivalent(..) = self.thesis.form {
                self.lines
                    .push((1, words(if is_first { "Left to right." } else { "Right to left." })));
                (frame.depth, frame.start) = (2, Some(self.lines.len()));
            }
        }
        self.frames.push(Frame { goal: Some(goal), ..frame });
    }

    fn begin_premise(&mut self, moment: &Moment) {
        let premise = self.frame().premises.pop().filter(|it| it.telling != Telling::Silent);
        let Some(premise) = premise else { return self.silent = Some(moment.nesting) };
        let (unknowns, facts, goal) = self.sequent(moment);
        let mut frame = self.frame().clone();
        if !premise.keeps_loops {
            frame.loops.clear();
        }
        let heading = match premise.telling {
            Telling::Inline | Telling::Silent => return self.frames.push(frame),
            Telling::Case => wording::case(&facts, frame.goal.as_ref()),
            Telling::Goal(opening) => text![words(opening), saying(&goal)],
            Telling::Loop => {
                self.loops += 1;
                let number = self.loops;
                frame.loops.push((number, true));
                self.frame().loops.push((number, false));
                text![title("Loop", Some(number)), wording::sequent(&unknowns, &facts, &goal)]
            }
        };
        self.say(heading);
        if premise.telling != Telling::Case {
            frame.goal = Some(goal);
        }
        let start = (premise.telling != Telling::Loop).then_some(self.lines.len());
        self.frames.push(Frame { depth: frame.depth + 1, start, ..frame });
    }

    fn before(&mut self, step: &Step, moment: &Moment) {
        self.frame().premises = outline::of_step(step);
        if let (Step::Apply, Goal::Below(left, right)) = (step, moment.goal) {
            if Some(self.lines.len()) != self.frame().applied_at {
                self.restate(moment, "It remains to show that ");
            }
            self.binder = [left, right].into_iter().find_map(|side| match moment.node(side) {
                Node::Lam(x, _) => Some(x),
                _ => None,
            });
        }
    }

    fn after(&mut self, step: &Step, moment: &Moment) {
        let nodes = &|term| moment.node(term);
        match step {
            Step::Apply => self.applied(),
            Step::Focus { .. } => self.restate(moment, "It is enough that "),
            Step::Name | Step::Bind { .. } => {
                self.notation.introduce_from(nodes, moment.goal, moment.next)
            }
            _ => {}
        }
        let has_named = moment.next > self.frame().next;
        while self.notation.known() < moment.next {
            self.notation.introduce(None);
        }
        for fact in self.notation.facts(nodes, moment.new_facts()).iter().filter(|_| has_named) {
            self.say(naming(fact));
        }
    }

    /// Says that both sides are applied, in one sentence for several arguments in a row.
    fn applied(&mut self) {
        let mut arguments = Vec::new();
        if Some(self.lines.len()) == self.frame().applied_at {
            self.lines.pop();
            arguments = self.frame().arguments.clone();
        }
        arguments.push(stated(&self.notation.introduce(self.binder)));
        self.say(text![words("Apply both sides to any "), wording::list(arguments.clone())]);
        (self.frame().applied_at, self.frame().arguments) = (Some(self.lines.len()), arguments);
    }

    fn end(&mut self, end: &End, moment: &Moment) {
        let nodes = &|term| moment.node(term);
        self.frame().premises = outline::of_end(end);
        if self.frame().premises.iter().any(|premise| premise.telling != Telling::Silent) {
            return;
        }
        let reason = match (end, moment.goal) {
            (End::Absurd { .. }, _) => words("the assumptions contradict each other"),
            (End::Stuck, _) => words("the left side is stuck"),
            (End::Same { .. }, Goal::Below(left, right)) => {
                let [left, right] = [left, right].map(|side| self.notation.term(nodes, side));
                wording::sameness(&left, &right)
            }
            (End::Use { source, .. }, _) => {
                let (goal, source) = (self.notation.goal(nodes, moment.goal), self.source(*source));
                match self.frame().goal.as_ref() == Some(&goal) {
                    true => text![words("this is "), source],
                    false => text![
                        words("it remains to show that "),
                        saying(&goal),
                        words(", which is "),
                        source
                    ],
                }
            }
            _ => words("the sides evaluate alike"),
        };
        self.conclude(reason);
    }

    /// Says the last sentence of a derivation, on the line of its heading if it is the only one.
    fn conclude(&mut self, reason: Text) {
        let is_alone = Some(self.lines.len()) == self.frame().start;
        match self.lines.last_mut() {
            Some((_, heading)) if is_alone => heading.push(text![" ", sentence(reason)]),
            _ => self.say(reason),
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
            self.say(text![words(opening), saying(&goal)]);
        }
    }

    fn say(&mut self, text: Text) {
        let depth = self.frame().depth;
        self.lines.push((depth, sentence(text)));
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a rule is inside a derivation")
    }
}
