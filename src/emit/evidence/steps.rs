//! Scripts as listings: reductions with the redex marked, and rewrites as word diffs.

use super::diff::word_diff;
use super::terms::{Folding, spine};
use super::{Line, Passage, Topic, counted};
use crate::certificate::{Outcome, Script, Step};
use crate::check::script::{Rewrite, rewrites};
use crate::emit::theory::{Datum, Goal, Rule, Section};
use crate::syntax::Term;

/// How many levels above a redex count as one more step.
const DEPTH_PER_STEP: usize = 2_000;

/// Writes the steps of scripts into a passage, up to a limit for each script.
pub(super) struct Lister<'a> {
    pub folding: &'a Folding<'a>,
    pub limit: usize,
}

impl Lister<'_> {
    /// A program's reduction or its optimization, as `topic` says.
    pub fn program(&self, section: &Section, topic: Topic) -> Option<Passage> {
        let (program, subject) = (section.program, &section.constant.name);
        if topic == Topic::Opt {
            let opt = program.opt.as_ref()?;
            let mut passage = passage(subject, topic, &[&opt.script]);
            self.rewrites(&mut passage, &program.term, &opt.script, Some(&opt.term));
            return Some(passage);
        }
        let Some(reduction) = &program.reduction else {
            return self.outcome(subject, &program.term, program.result.as_ref()?);
        };
        let mut passage = passage(subject, topic, &[&reduction.script]);
        self.reduction(&mut passage, &program.term, &reduction.script, Some(&reduction.term));
        Some(passage)
    }

    /// The same for a claim whose evidence is steps.
    pub fn claim(&self, goal: &Goal, topic: Topic) -> Option<Passage> {
        let mut passage = passage(&goal.name, topic, &goal.scripts());
        let data: Vec<Datum> = goal.evidence().iter().map(|(_, datum)| *datum).collect();
        match (topic, goal.proof.as_ref()?.rule, &data[..]) {
            (Topic::Steps, Rule::Divergence, [Datum::Outcome(outcome), Datum::Term(term)]) => {
                return self.outcome(&goal.name, term, outcome);
            }
            (Topic::Steps, Rule::GoingWrong, [Datum::Script(script), Datum::Term(term)]) => {
                self.reduction(&mut passage, term, script, None);
            }
            (Topic::Opt, Rule::Joining, [.., Datum::Term(left), Datum::Term(right)]) => {
                for (side, script) in [left, right].into_iter().zip(goal.scripts()) {
                    self.rewrites(&mut passage, side, script, None);
                }
            }
            _ => return None,
        }
        Some(passage)
    }

    fn outcome(&self, subject: &str, term: &Term, outcome: &Outcome) -> Option<Passage> {
        let scripts = Some(outcome.scripts()).filter(|scripts| !scripts.is_empty())?;
        let mut passage = passage(subject, Topic::Steps, &scripts);
        self.failure(&mut passage, term, outcome);
        Some(passage)
    }

    /// Each term of a reduction with the step that it takes, then the last term if that is known.
    fn reduction(&self, out: &mut Passage, term: &Term, script: &Script, last: Option<&Term>) {
        let reached = self.reduce(out, term, &[], script, 0);
        if let Some(last) = last.or(reached.as_ref()) {
            out.lines.push(Line::labelled("result", self.folding.term(last)));
        }
    }

    /// The steps to a faulty redex, or to a subterm and then once around its cycle.
    fn failure(&self, out: &mut Passage, term: &Term, outcome: &Outcome) {
        let (label, end) = match outcome {
            Outcome::Stuck { script, path } => {
                ("stuck", self.reduce(out, term, &[], script, 0).zip(Some(path.clone())))
            }
            Outcome::Diverges { script, path, cycle, again } => {
                let end = self.reduce(out, term, &[], script, 0).and_then(|start| {
                    out.lines.push(Line::labelled("cycle", self.folding.with_redex(&start, path)));
                    self.reduce(out, &start, path, cycle, script.rewrites())
                });
                ("again", end.zip(Some([path.as_slice(), again].concat())))
            }
            Outcome::Number { .. } | Outcome::Function { .. } => return,
        };
        if let Some((term, path)) = end {
            out.lines.push(Line::labelled(label, self.folding.with_redex(&term, &path)));
        }
    }

    /// The rewrites to list. Each holds a copy of the way to its redex, so deep ones count for more.
    fn first(&self, term: &Term, script: &Script) -> Vec<Rewrite> {
        let mut cost = 0;
        let affordable = |rewrite: &Rewrite| {
            cost += 1 + rewrite.path.len() / DEPTH_PER_STEP;
            cost <= self.limit
        };
        rewrites(term, script).take_while(affordable).collect()
    }

    /// Lists `script` on the subterm at `place`, after `done` earlier steps. Returns the last term,
    /// unless the listing was cut.
    fn reduce(
        &self,
        out: &mut Passage,
        term: &Term,
        place: &[u8],
        script: &Script,
        done: u64,
    ) -> Option<Term> {
        let around: Vec<&Term> = spine(term, place).collect();
        let plug = |focus: &Term| {
            let outer = around.iter().zip(place).rev();
            outer.fold(focus.clone(), |inner, (term, child)| term.with_child(*child, &inner))
        };
        let rewrites = self.first(around.get(place.len())?, script);
        for (number, rewrite) in (done.saturating_add(1)..=u64::MAX).zip(&rewrites) {
            let path = [place, &rewrite.path].concat();
            let text = self.folding.with_redex(&plug(&rewrite.before), &path);
            out.lines.push(Line::numbered(number, rule(&rewrite.step), text));
        }
        let left_out = script.rewrites().saturating_sub(rewrites.len() as u64);
        out.leave_out(left_out, "step");
        (left_out == 0).then(|| rewrites.last().map_or(term.clone(), |last| plug(&last.after)))
    }

    /// The first term, each rewrite as a difference, and the last term if that is known.
    fn rewrites(&self, out: &mut Passage, term: &Term, script: &Script, last: Option<&Term>) {
        out.lines.push(Line::labelled("from", self.folding.term(term)));
        let rewrites = self.first(term, script);
        for (number, Rewrite { path, step, before, after }) in (1..).zip(&rewrites) {
            let [old, new] = self.folding.pair(before, after, path);
            out.lines.push(Line::numbered(number, optimization(step), word_diff(&old, &new)));
        }
        let left_out = script.rewrites().saturating_sub(rewrites.len() as u64);
        out.leave_out(left_out, "step");
        let reached = rewrites.last().map_or(term, |rewrite| &rewrite.after);
        if let Some(last) = last.or((left_out == 0).then_some(reached)) {
            out.lines.push(Line::labelled("to", self.folding.term(last)));
        }
    }
}

/// An empty passage for the steps of `scripts`.
fn passage(subject: &str, topic: Topic, scripts: &[&Script]) -> Passage {
    let steps = scripts.iter().map(|script| script.rewrites()).fold(0, u64::saturating_add);
    let noun = if topic == Topic::Opt { "rewrite" } else { "step" };
    Passage::new(subject, topic, counted(steps, noun))
}

/// The AFP's name for a rule of `⟶`.
fn rule(step: &Step) -> &'static str {
    match step {
        Step::Beta => "beta",
        Step::Delta => "delta",
        Step::IfZero => "if_zero",
        Step::IfNz => "if_nz",
        other => optimization(other),
    }
}

/// The optimizer's name for a step.
fn optimization(step: &Step) -> &'static str {
    match step {
        Step::Beta | Step::BetaOpen => "inline",
        Step::Delta | Step::Fold(_) => "fold",
        Step::IfZero | Step::IfNz => "branch",
        Step::Rename(_) => "rename",
        Step::At(..) => unreachable!("a listing holds only rewrites"),
    }
}
