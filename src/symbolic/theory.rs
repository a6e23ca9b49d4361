//! What a search knows beyond its path: earlier claims, lemmas, and the laws that they give.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::certificate::symbolic::{Goal, Lemma, Polynomial, Sequent, Source, TermId};

/// Differences that stop at 0, ordered lexicographically.
pub type Measure = Vec<(Polynomial, Polynomial)>;

#[derive(Default)]
pub struct Theory {
    /// The sequents of the earlier claims, each with its claim's place.
    pub known: Vec<(usize, Sequent)>,
    pub lemmas: Vec<Lemma>,
    pub laws: Vec<Rc<Law>>,
    pub identities: Vec<Rc<Identity>>,
    /// What the claim itself suggests of a pattern: a formula for it, or only its guard.
    pub hints: Vec<(Pattern, Option<TermId>)>,
    /// The claim itself, read as a pattern and its result in each way that it can be.
    pub equations: Vec<(Pattern, TermId)>,
    /// A call of each recursive function that was met.
    pub heads: Vec<Pattern>,
    /// For each pattern that was met, the one that its recursive calls fit too.
    pub widened: FxHashMap<TermId, Vec<Pattern>>,
    pub measures: FxHashMap<Pattern, Option<(Measure, bool)>>,
    pub tried: FxHashSet<(Pattern, Method)>,
    /// The goals that induction was tried on as they stand.
    pub inducted: FxHashMap<Goal, Option<Rc<Law>>>,
    /// The patterns that lemmas are being proved about, outermost first.
    pub busy: Vec<TermId>,
}

/// Where a law comes from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Method {
    /// An earlier claim.
    Claims,
    /// Arithmetic and other functions, fitted to samples.
    Forms,
    /// The same function, with its accumulators at 0 or 1.
    Anchors,
    /// Only that the call ends.
    Totals,
    /// The goal itself.
    Goals,
    /// The claim itself, by induction on one of its variables.
    Variables,
}

#[derive(Clone, Copy, Default)]
pub struct Methods {
    pub allowed: &'static [Method],
    /// Whether laws come before partners.
    pub eager: bool,
    /// Whether the right side stays as far ahead as the facts decide.
    pub hasty: bool,
}

/// A recursive call in its frames. Its holes are the unknowns below `count`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pattern {
    pub term: TermId,
    pub depth: u32,
    pub count: u32,
    /// Arithmetic over the holes that must not be 0.
    pub guard: Option<TermId>,
}

/// What the instances of a pattern do.
#[derive(Clone)]
pub struct Law {
    pub method: Method,
    pub pattern: Pattern,
    pub conclusion: Conclusion,
    /// Why the pattern is below the conclusion's term.
    pub down: Option<Citation>,
    /// Why the conclusion's term is below the pattern, or 0 below the probe.
    pub up: Option<Citation>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Conclusion {
    /// It has the value of this arithmetic.
    Number(TermId),
    /// It is like this term.
    Like(TermId),
    /// This probe, which starts with the pattern, gives 0.
    Zero(TermId),
}

/// An earlier claim that two pieces of arithmetic over `count` holes are equal.
pub struct Identity {
    pub count: u32,
    pub guard: Option<TermId>,
    pub sides: [TermId; 2],
    /// Why the first is below the second.
    pub citation: Citation,
}

/// An instance of a sequent `a ≲ b`, with both sides applied to arguments.
#[derive(Clone)]
pub struct Citation {
    pub source: Source,
    pub sides: [TermId; 2],
    /// The sequent's values and the arguments, over the holes of the law's pattern.
    pub values: Vec<TermId>,
    pub arguments: Vec<TermId>,
}

/// A law that may be used wherever its measure descends.
#[derive(Clone)]
pub struct Hypothesis {
    pub law: Rc<Law>,
    pub measure: Measure,
}

impl Conclusion {
    pub fn term(self) -> TermId {
        let (Conclusion::Number(term) | Conclusion::Like(term) | Conclusion::Zero(term)) = self;
        term
    }
}

impl Methods {
    pub fn allows(self, method: Method) -> bool {
        self.allowed.contains(&method)
    }
}
