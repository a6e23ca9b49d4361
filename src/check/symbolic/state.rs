//! The state that rules act on, and how a premise starts from it and leaves it as it was.

use std::rc::Rc;

use super::facts::{Facts, Kind, Kinds};
use super::terms::Terms;
use super::zipper::{Frames, Zipper};
use super::{Fault, Observer, Part};
use crate::certificate::symbolic::{Fact, Goal, Node, Polynomial, Sequent, Side, TermId, Unknown};

#[derive(Default)]
pub(super) struct Checker<'a> {
    pub terms: Terms,
    pub frames: Frames,
    /// The known sequents.
    pub lemmas: Vec<Rc<Sequent>>,
    /// The lemma being proved.
    pub induction: Option<Rc<Induction>>,
    pub facts: Facts,
    pub kinds: Kinds,
    pub loops: Vec<Loop>,
    pub path: Path,
    pub part: Part,
    /// The rule being checked, and how many of this part's have been reached.
    pub rule: Option<(u64, &'static str)>,
    pub rules: u64,
    pub observer: Option<Observer<'a>>,
}

/// The small parts of the state.
#[derive(Clone, Copy, Default)]
pub(super) struct Path {
    /// The first unused unknown.
    pub next: Unknown,
    /// The goal. It is `Runs` if there is no left side.
    pub left: Option<Zipper>,
    pub right: Zipper,
    /// How often progress was made.
    pub progress: u64,
    /// The place of loop 0. Those before it are hidden by a `Via`.
    pub first_loop: usize,
    /// How many premises this one is inside.
    pub nesting: u32,
    /// How many facts the observer knows of.
    pub told: usize,
}

pub(super) struct Induction {
    pub sequent: Rc<Sequent>,
    pub measure: Vec<(Polynomial, Polynomial)>,
}

#[derive(Clone)]
pub(super) struct Loop {
    pub sequent: Rc<Sequent>,
    pub base: Unknown,
    /// It is usable once [`Path::progress`] is at least this.
    pub usable_at: u64,
}

impl Checker<'_> {
    /// Runs `check`, and then forgets all that it added or changed.
    pub(super) fn apart(
        &mut self,
        check: impl FnOnce(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let (path, rule, mirrored) = (self.path, self.rule, self.facts.mirrored);
        let (facts, kinds, loops) = (self.facts.all().len(), self.kinds.len(), self.loops.len());
        check(self)?;
        (self.path, self.rule, self.facts.mirrored) = (path, rule, mirrored);
        self.facts.truncate(facts);
        self.kinds.truncate(kinds);
        self.loops.truncate(loops);
        Ok(())
    }

    pub(super) fn fresh(&mut self) -> Result<Unknown, Fault> {
        let unknown = self.path.next;
        self.path.next = unknown.checked_add(1).ok_or(Fault::TooLarge("unknowns"))?;
        Ok(unknown)
    }

    pub(super) fn fresh_value(&mut self) -> Result<TermId, Fault> {
        let unknown = self.fresh()?;
        self.terms.make(Node::Unknown(unknown))
    }

    pub(super) fn add_bound(&mut self, p: Polynomial, q: Polynomial) -> Result<(), Fault> {
        self.terms.budget.spend(1 + p.weight() + q.weight())?;
        self.facts.push(Fact::Bound(p, q))
    }

    pub(super) fn add_returns(&mut self, [left, right, value]: [TermId; 3]) -> Result<(), Fault> {
        self.facts.push(Fact::Returns { left, right, value })
    }

    /// Whether a term is a value that is known to be of this kind.
    pub(super) fn is(&self, term: TermId, kind: Kind) -> bool {
        match self.terms[term] {
            Node::Poly(_) => kind == Kind::Number,
            Node::Lam(..) => kind == Kind::Function,
            Node::Unknown(unknown) => self.kinds.contains(&(unknown, kind)),
            _ => false,
        }
    }

    pub(super) fn goal(&mut self) -> Result<Goal, Fault> {
        let right = self.whole(Side::Right)?;
        Ok(match self.path.left {
            Some(_) => Goal::Below(self.whole(Side::Left)?, right),
            None => Goal::Runs(right),
        })
    }

    pub(super) fn set_goal(&mut self, goal: Goal) {
        (self.path.left, self.path.right) = match goal {
            Goal::Below(left, right) => (Some(left.into()), right.into()),
            Goal::Runs(right) => (None, right.into()),
        };
    }

    fn side(&mut self, side: Side) -> Result<&mut Zipper, Fault> {
        match side {
            Side::Left => self.path.left.as_mut().ok_or(Fault::NoLeft),
            Side::Right => Ok(&mut self.path.right),
        }
    }

    pub(super) fn whole(&mut self, side: Side) -> Result<TermId, Fault> {
        let at = *self.side(side)?;
        self.frames.whole(at, &mut self.terms)
    }

    /// Finds a side's subterm at a depth, which is then the one that [`Self::replace`] replaces.
    pub(super) fn subterm(&mut self, side: Side, depth: u32) -> Result<TermId, Fault> {
        let at = *self.side(side)?;
        let mut at = self.frames.redex(at, &mut self.terms)?.ok_or(Fault::NoRedex(side))?;
        for _ in 0..depth {
            at = self.frames.outward(at, &mut self.terms)?.ok_or(Fault::Depth(depth))?;
        }
        *self.side(side)? = at;
        Ok(at.focus)
    }

    pub(super) fn replace(&mut self, side: Side, term: TermId) -> Result<(), Fault> {
        self.side(side)?.focus = term;
        Ok(())
    }

    /// A side's next redex, after forcing: a goal matters only where its left side is not stuck.
    pub(super) fn force(&mut self, side: Side) -> Result<TermId, Fault> {
        let redex = self.subterm(side, 0)?;
        if side == Side::Left {
            for (value, kind) in demands(&self.terms[redex]) {
                if let Node::Unknown(unknown) = self.terms[value] {
                    self.kinds.insert((unknown, kind));
                }
            }
        }
        Ok(redex)
    }
}

/// The kinds that the values in a redex must have for it to step.
pub(super) fn demands(redex: &Node) -> impl Iterator<Item = (TermId, Kind)> + use<> {
    let (count, kind) = match redex {
        Node::App(..) => (1, Kind::Function),
        Node::If(..) => (1, Kind::Number),
        _ => (2, Kind::Number),
    };
    redex.children().take(count).map(move |value| (value, kind))
}
