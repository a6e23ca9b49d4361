//! The shape of a proof on the page: which premises are told, and under what heading.

use crate::certificate::symbolic::{
    Derivation, End, Goal, Node, Polynomial, Saying, Step, Unknown,
};
use crate::check::symbolic::Moment;
use crate::emit::evidence::Text;
use crate::limits::deep;

/// A derivation that is being told.
#[derive(Clone, Default)]
pub struct Frame {
    /// How far its sentences are indented.
    pub depth: usize,
    /// The goal as the reader last saw it.
    pub goal: Option<Saying>,
    /// How many lines there were once its heading was written, if a sentence may follow on that line.
    pub start: Option<usize>,
    /// The first unused unknown before its present rule.
    pub next: Unknown,
    /// The premises of that rule that are yet to come, last first.
    pub premises: Vec<Premise>,
    /// The number of each loop in reach, and whether this is inside its proof.
    pub loops: Vec<(usize, bool)>,
    /// The latest arguments in a row, and how many lines there were after they were named.
    pub arguments: Vec<Text>,
    pub applied_at: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Premise {
    pub telling: Telling,
    pub keeps_loops: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Telling {
    Case,
    Loop,
    /// Its goal is stated after these words.
    Goal(&'static str),
    /// It goes on as if it were part of the derivation around it.
    Inline,
    Silent,
}

/// The premises of a step, last first.
pub fn of_step(step: &Step) -> Vec<Premise> {
    let telling = match step {
        Step::Bind { derivation, .. } | Step::Have { derivation, .. } => {
            unless_routine(derivation, "We have ")
        }
        Step::Loop { .. } => Telling::Loop,
        _ => return Vec::new(),
    };
    vec![Premise { telling, keeps_loops: true }]
}

/// The premises of an end, last first.
pub fn of_end(end: &End) -> Vec<Premise> {
    let [first, second] = match end {
        End::Split { .. } => [Telling::Case; 2],
        End::Parts { function, argument } => [
            unless_routine(function, "The sides differ in one part, where "),
            unless_routine(argument, "The sides differ in one part, where "),
        ],
        End::Via { first, second, .. } => {
            [unless_routine(first, "First, "), unless_routine(second, "Second, ")]
        }
        _ => return Vec::new(),
    };
    let [first, second] = match (end, first == Telling::Silent, second == Telling::Silent) {
        (End::Via { .. }, true, false) => [first, Telling::Inline],
        (End::Via { .. }, false, true) => [Telling::Inline, second],
        (End::Parts { .. }, false, false) => {
            ["For the functions, ", "For the arguments, "].map(Telling::Goal)
        }
        _ => [first, second],
    };
    let keeps_loops = !matches!(end, End::Via { .. });
    vec![Premise { telling: second, keeps_loops }, Premise { telling: first, keeps_loops: true }]
}

/// Whether the goal is what a claim's sequent comes to where its condition fails: `⊥` on the left,
/// or that `(\w. w w) (\w. w w)` runs.
pub fn is_excused(moment: &Moment) -> bool {
    let doubled = |term| match moment.node(term) {
        Node::App(a, b) if a == b => Some(moment.node(a)),
        _ => None,
    };
    match moment.goal {
        Goal::Below(left, _) => doubled(left) == Some(Node::Poly(Polynomial::default())),
        Goal::Runs(term) => {
            matches!(doubled(term), Some(Node::Lam(_, body)) if doubled(body) == Some(Node::Var(0)))
        }
    }
}

fn unless_routine(derivation: &Derivation, opening: &'static str) -> Telling {
    if is_routine(derivation) { Telling::Silent } else { Telling::Goal(opening) }
}

/// Whether it only evaluates, recalls and compares.
fn is_routine(Derivation { steps, end }: &Derivation) -> bool {
    use Step::{Branch, Define, Recall, Run};
    steps
        .iter()
        .all(|step| matches!(step, Run { .. } | Branch { .. } | Recall { .. } | Define { .. }))
        && match end {
            End::Same { .. } => true,
            End::Via { first: a, second: b, .. } | End::Parts { function: a, argument: b } => {
                deep(|| is_routine(a) && is_routine(b))
            }
            _ => false,
        }
}
