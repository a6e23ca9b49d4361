//! Proofs about all inputs, as plain data. `docs/calculus.md` gives their rules.
//!
//! Unknowns, terms, facts, loops and lemmas are all referred to by number.

mod notation;
mod polynomial;
mod thesis;
mod words;

pub use notation::{Notation, Saying};
pub use polynomial::{Monomial, Polynomial};
pub use thesis::{Form, Thesis};

use crate::syntax::{Name, Operator};

/// The number of an unknown value.
pub type Unknown = u32;
/// The number of a node in [`Proof::nodes`].
pub type TermId = u32;
/// The number of a fact, counted along the path that leads to a rule.
pub type FactId = u32;

/// Why a [`Thesis`] holds.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Proof {
    /// The earlier claims whose sequents are known.
    pub uses: Vec<Name>,
    /// The terms that the rules mention, children first.
    pub nodes: Vec<Node>,
    /// General facts, each known to those after it.
    pub lemmas: Vec<Lemma>,
    /// One derivation for each sequent of the thesis.
    pub goals: Vec<Derivation>,
}

/// The top of a nameless term.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// A de Bruijn index.
    Var(u32),
    /// A lambda. The name is only for printing.
    Lam(Name, TermId),
    App(TermId, TermId),
    Prim(Operator, TermId, TermId),
    If(TermId, TermId, TermId),
    /// Any value.
    Unknown(Unknown),
    /// The number that a polynomial stands for.
    Poly(Polynomial),
}

/// A sequent, proved by induction on a measure if it has one.
#[derive(Clone, Debug, PartialEq)]
pub struct Lemma {
    pub sequent: Sequent,
    /// Differences `p - q` that stop at 0, ordered lexicographically.
    pub measure: Vec<(Polynomial, Polynomial)>,
    pub derivation: Derivation,
}

/// For all values of the next `count` unknowns, the facts give the goal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sequent {
    pub count: u32,
    pub facts: Vec<Fact>,
    pub goal: Goal,
}

/// What is known on a path.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Fact {
    /// The first number is at most the second.
    Bound(Polynomial, Polynomial),
    /// `left` on the left side, and `right` on the right side, have the value `value`.
    Returns { left: TermId, right: TermId, value: TermId },
}

/// What is to be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Goal {
    /// If the first term has a value, the second has one that does at least as much.
    Below(TermId, TermId),
    /// The term can step for ever.
    Runs(TermId),
}

/// One of the two terms of a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Left,
    Right,
}

/// Steps that change the goal, then a rule that closes or divides it.
#[derive(Clone, Debug, PartialEq)]
pub struct Derivation {
    pub steps: Vec<Step>,
    pub end: End,
}

/// A rule after which there is one goal.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// Contracts `count` redexes that need no argument.
    Run { side: Side, count: u32 },
    /// Takes the branch of an `if` that the facts demand.
    Branch { side: Side, taken: bool, debt: Refutation },
    /// Replaces a subterm by the value that a fact gives it.
    Recall { side: Side, depth: u32, fact: FactId, debts: Vec<Refutation> },
    /// Names the value of the left's next redex.
    Name,
    /// Names the value of a subterm on the left, once it is shown to be below `partner`.
    Bind { depth: u32, partner: TermId, derivation: Box<Derivation> },
    /// Learns that a term evaluates to a number on the right.
    Have { value: Polynomial, term: TermId, derivation: Box<Derivation> },
    /// Names the result of an operator.
    Define { operator: Operator, left: Polynomial, right: Polynomial },
    /// Applies two functions to a new unknown.
    Apply,
    /// Goes on with a subterm that has no value.
    Focus { depth: u32 },
    /// Proves a sequent, which may use itself after progress.
    Loop { sequent: Sequent, derivation: Box<Derivation> },
}

/// The last rule of a derivation.
#[derive(Clone, Debug, PartialEq)]
pub enum End {
    /// The sides are equal but for arithmetic.
    Same { debts: Vec<Refutation> },
    /// The left side has no step and no value.
    Stuck,
    /// The facts contradict each other.
    Absurd { refutation: Refutation },
    /// Cases on whether `small` is at most `large`.
    Split { small: Polynomial, large: Polynomial, yes: Box<Derivation>, no: Box<Derivation> },
    /// Compares two applications part by part.
    Parts { function: Box<Derivation>, argument: Box<Derivation> },
    /// The left is below `middle`, which is below the right.
    Via { middle: TermId, first: Box<Derivation>, second: Box<Derivation> },
    /// The goal is an instance of a sequent.
    Use { source: Source, values: Vec<TermId>, facts: Vec<FactId>, debts: Vec<Refutation> },
}

/// Where a sequent comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// A [`Step::Loop`] on this path.
    Loop(u32),
    /// An earlier claim's sequent or an earlier lemma.
    Lemma(u32),
    /// The lemma being proved, where this component of its measure descends.
    Induction(u32),
}

/// Why no numbers satisfy the facts.
#[derive(Clone, Debug, PartialEq)]
pub enum Refutation {
    /// Multiples of bounds add up to a false one.
    Sum { parts: Vec<(Polynomial, FactId)> },
    /// Cases on whether `small` is at most `large`.
    Split { small: Polynomial, large: Polynomial, yes: Box<Refutation>, no: Box<Refutation> },
    /// The cases of the operator whose result a fact names.
    Cases { fact: FactId, cases: Vec<Refutation> },
}

impl Node {
    /// The immediate subterms, left to right.
    pub fn children(&self) -> impl Iterator<Item = TermId> + use<> {
        let children = match *self {
            Node::Var(_) | Node::Unknown(_) | Node::Poly(_) => [None; 3],
            Node::Lam(_, body) => [Some(body), None, None],
            Node::App(a, b) | Node::Prim(_, a, b) => [Some(a), Some(b), None],
            Node::If(c, a, b) => [Some(c), Some(a), Some(b)],
        };
        children.into_iter().flatten()
    }

    /// The same constructor over new children.
    pub fn map(&self, mut change: impl FnMut(TermId) -> TermId) -> Node {
        match *self {
            Node::Var(_) | Node::Unknown(_) | Node::Poly(_) => self.clone(),
            Node::Lam(name, body) => Node::Lam(name, change(body)),
            Node::App(a, b) => Node::App(change(a), change(b)),
            Node::Prim(operator, a, b) => Node::Prim(operator, change(a), change(b)),
            Node::If(c, a, b) => Node::If(change(c), change(a), change(b)),
        }
    }
}

impl From<End> for Derivation {
    fn from(end: End) -> Derivation {
        Derivation { steps: Vec::new(), end }
    }
}
