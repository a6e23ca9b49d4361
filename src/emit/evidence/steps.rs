//! Scripts as listings: reductions with the redex marked, and rewrites as word diffs.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::terms::{Folding, spine};
use super::text::{Mark, Piece, Text, text};
use super::{Line, Passage};
use crate::certificate::{Outcome, Script, Step};
use crate::check::script::{Rewrite, listing};
use crate::syntax::Term;

/// Writes the steps of scripts into a passage, up to a limit for each script.
pub(super) struct Lister<'a> {
    pub folding: &'a Folding<'a>,
    pub limit: usize,
}

impl Lister<'_> {
    /// Each term of a reduction with the step that it takes, then the last term if that is known.
    pub fn reduction(&self, out: &mut Passage, term: &Term, script: &Script, last: Option<&Term>) {
        let reached = self.reduce(out, term, &[], script, 0);
        if let Some(last) = last.or(reached.as_ref()) {
            out.lines
                .push(Line::labelled("result", self.folding.term(last)));
        }
    }

    /// The steps to a faulty redex, or to a subterm and then once around its cycle.
    pub fn failure(&self, out: &mut Passage, term: &Term, outcome: &Outcome) {
        let (label, end) = match outcome {
            Outcome::Stuck { script, path } => (
                "stuck",
                self.reduce(out, term, &[], script, 0)
                    .zip(Some(path.clone())),
            ),
            Outcome::Diverges {
                script,
                path,
                cycle,
                again,
            } => {
                let end = self.reduce(out, term, &[], script, 0).and_then(|start| {
                    out.lines.push(Line::labelled(
                        "cycle",
                        self.folding.with_redex(&start, path),
                    ));
                    self.reduce(out, &start, path, cycle, script.rewrites())
                });
                ("again", end.zip(Some([path.as_slice(), again].concat())))
            }
            Outcome::Number { .. } | Outcome::Function { .. } => return,
        };
        if let Some((term, path)) = end {
            out.lines
                .push(Line::labelled(label, self.folding.with_redex(&term, &path)));
        }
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
            outer.fold(focus.clone(), |inner, (term, child)| {
                term.with_child(*child, &inner)
            })
        };
        let rewrites = listing(around.get(place.len())?, script, self.limit);
        for (number, rewrite) in (done.saturating_add(1)..=u64::MAX).zip(&rewrites) {
            let path = [place, &rewrite.path].concat();
            let text = self.folding.with_redex(&plug(&rewrite.before), &path);
            out.lines
                .push(Line::numbered(number, rule(&rewrite.step), text));
        }
        let left_out = script.rewrites().saturating_sub(rewrites.len() as u64);
        out.leave_out(left_out, "step");
        (left_out == 0).then(|| {
            rewrites
                .last()
                .map_or(term.clone(), |last| plug(&last.after))
        })
    }

    /// The first term, each rewrite as a difference, and the last term if that is known.
    pub fn rewrites(&self, out: &mut Passage, term: &Term, script: &Script, last: Option<&Term>) {
        out.lines
            .push(Line::labelled("from", self.folding.term(term)));
        let rewrites = listing(term, script, self.limit);
        for (
            number,
            Rewrite {
                path,
                step,
                before,
                after,
            },
        ) in (1..).zip(&rewrites)
        {
            let [old, new] = self.folding.pair([before, after], path);
            out.lines.push(Line::numbered(
                number,
                optimization(step),
                word_diff(&old.0, &new.0),
            ));
        }
        let left_out = script.rewrites().saturating_sub(rewrites.len() as u64);
        out.leave_out(left_out, "step");
        let reached = rewrites.last().map_or(term, |rewrite| &rewrite.after);
        if let Some(last) = last.or((left_out == 0).then_some(reached)) {
            out.lines
                .push(Line::labelled("to", self.folding.term(last)));
        }
    }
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

/// Both texts in one, with what differs marked. Changes that only a few pieces separate are joined,
/// since a stray space or bracket in common is no help to a reader.
fn word_diff(old: &[Piece], new: &[Piece]) -> Text {
    const SHORTEST_IN_COMMON: usize = 4;
    let operations = capture_diff_slices(Algorithm::Myers, old, new);
    let mut text = Text::default();
    let mut pending = [Text::default(), Text::default()];
    let flush = |pending: &mut [Text; 2]| {
        let parts = std::mem::take(pending)
            .into_iter()
            .zip([Mark::Removed, Mark::Added]);
        let parts = parts.filter(|(part, _)| !part.0.is_empty());
        Text(parts.flat_map(|(part, mark)| part.marked(mark).0).collect())
    };
    for (index, operation) in operations.iter().enumerate() {
        let (tag, before, after) = operation.as_tag_tuple();
        let at_an_end = index == 0 || index + 1 == operations.len();
        if tag == DiffTag::Equal && (at_an_end || before.len() >= SHORTEST_IN_COMMON) {
            text.push(text![flush(&mut pending), Text(old[before].to_vec())]);
        } else {
            pending[0].0.extend_from_slice(&old[before]);
            pending[1].0.extend_from_slice(&new[after]);
        }
    }
    text![text, flush(&mut pending)]
}
