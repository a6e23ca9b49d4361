//! Terms of the call-by-value lambda calculus.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::free::FreeSet;
use super::{Name, Number, Operator};
use crate::limits::{self, deep};

/// An immutable term that shares its subterms.
///
/// Equality is syntactic, bound names included, and looks through abbreviations.
#[derive(Clone)]
pub struct Term(Arc<Node>);

/// The top of a term: one of the AFP's six constructors, or an abbreviation.
#[derive(Clone, Debug)]
pub enum Kind {
    /// A variable.
    Var(Name),
    /// A number.
    Nat(Number),
    /// `\x. body`
    Lam(Name, Term),
    /// An application.
    App(Term, Term),
    /// An operator and its operands.
    Prim(Operator, Term, Term),
    /// `if c then a else b`
    If(Term, Term, Term),
    /// A definition's name, and the closed term that it stands for.
    Def(Name, Term),
}

struct Node {
    kind: Kind,
    free: FreeSet,
    hash: u64,
    size: u32,
    depth: u32,
}

static LIVE_NODES: AtomicUsize = AtomicUsize::new(0);

impl Kind {
    /// The immediate subterms, left to right. An abbreviation has none.
    pub fn children(&self) -> impl DoubleEndedIterator<Item = &Term> {
        let children = match self {
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => [None; 3],
            Kind::Lam(_, body) => [Some(body), None, None],
            Kind::App(a, b) | Kind::Prim(_, a, b) => [Some(a), Some(b), None],
            Kind::If(c, a, b) => [Some(c), Some(a), Some(b)],
        };
        children.into_iter().flatten()
    }

    /// The same constructor over new children; `change` is given each child's number.
    pub fn map(&self, mut change: impl FnMut(u8, &Term) -> Term) -> Kind {
        match self {
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => self.clone(),
            Kind::Lam(x, body) => Kind::Lam(*x, change(0, body)),
            Kind::App(f, a) => Kind::App(change(0, f), change(1, a)),
            Kind::Prim(op, a, b) => Kind::Prim(*op, change(0, a), change(1, b)),
            Kind::If(c, a, b) => Kind::If(change(0, c), change(1, a), change(2, b)),
        }
    }
}

impl From<Kind> for Term {
    fn from(kind: Kind) -> Term {
        LIVE_NODES.fetch_add(1, Ordering::Relaxed);
        let hasher = FxBuildHasher;
        let mut hash = match &kind {
            Kind::Var(x) => hasher.hash_one((0, x)),
            Kind::Nat(n) => hasher.hash_one((1, n)),
            Kind::Lam(x, _) => hasher.hash_one((2, x)),
            Kind::App(..) => hasher.hash_one(3),
            Kind::Prim(op, ..) => hasher.hash_one((4, op)),
            Kind::If(..) => hasher.hash_one(5),
            Kind::Def(_, body) => {
                let Node { hash, size, depth, .. } = *body.0;
                let free = body.0.free.clone();
                return Term(Arc::new(Node { kind, free, hash, size, depth }));
            }
        };
        let (mut free, mut size, mut depth) = (FreeSet::default(), 1u32, 1);
        for Term(child) in kind.children() {
            free = free.union(&child.free);
            hash = hasher.hash_one((hash, child.hash));
            size = size.saturating_add(child.size);
            depth = depth.max(child.depth.saturating_add(1));
        }
        match kind {
            Kind::Nat(ref n) => size = n.nodes(),
            Kind::Var(x) => free = FreeSet::single(x),
            Kind::Lam(x, _) => free = free.without(x),
            _ => {}
        }
        Term(Arc::new(Node { kind, free, hash, size, depth }))
    }
}

impl Term {
    /// The variable `x`.
    pub fn var(x: Name) -> Term {
        Kind::Var(x).into()
    }

    /// The number `n`.
    pub fn nat(n: impl Into<Number>) -> Term {
        Kind::Nat(n.into()).into()
    }

    /// `\x. body`
    pub fn lam(x: Name, body: Term) -> Term {
        Kind::Lam(x, body).into()
    }

    /// `function argument`
    pub fn app(function: Term, argument: Term) -> Term {
        Kind::App(function, argument).into()
    }

    /// How many nodes all terms hold together. Sharing makes this the only measure of their memory.
    pub fn live_nodes() -> usize {
        LIVE_NODES.load(Ordering::Relaxed)
    }

    /// The top of the term as written, which may be an abbreviation.
    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    /// The term with abbreviations at its top unfolded.
    pub fn unfolded(&self) -> &Term {
        let mut term = self;
        while let Kind::Def(_, body) = term.kind() {
            term = body;
        }
        term
    }

    /// The top constructor, which is never [`Kind::Def`].
    pub fn view(&self) -> &Kind {
        self.unfolded().kind()
    }

    /// Child number `index`, looking through abbreviations.
    pub fn child(&self, index: u8) -> Option<&Term> {
        self.view().children().nth(index.into())
    }

    /// The term with child number `index` replaced.
    pub fn with_child(&self, index: u8, child: &Term) -> Term {
        self.view().map(|i, old| if i == index { child } else { old }.clone()).into()
    }

    /// The number of nodes with abbreviations expanded, up to `u32::MAX`. A large number counts
    /// as [several](Number::nodes).
    pub fn size(&self) -> u32 {
        self.0.size
    }

    /// Whether the term is small and shallow enough to print and read back.
    pub fn within_limits(&self) -> bool {
        self.size() <= limits::TERM_SIZE && self.0.depth <= limits::DEPTH
    }

    /// Whether the term is a number or a lambda: the AFP's `isval`.
    pub fn is_value(&self) -> bool {
        matches!(self.view(), Kind::Nat(_) | Kind::Lam(..))
    }

    /// Whether the term has no free variable.
    pub fn is_closed(&self) -> bool {
        self.0.free.is_empty()
    }

    /// Whether `x` is free in the term.
    pub fn has_free(&self, x: Name) -> bool {
        self.0.free.contains(x)
    }

    /// The free variables, in no fixed order.
    pub fn free_variables(&self) -> impl Iterator<Item = Name> + '_ {
        self.0.free.iter()
    }

    /// Every name that a lambda of the term binds: the AFP's `BV`.
    pub fn bound_variables(&self) -> FxHashSet<Name> {
        let (mut bound, mut seen) = (FxHashSet::default(), FxHashSet::default());
        let mut pending = vec![self];
        while let Some(term) = pending.pop() {
            if seen.insert(term.unfolded().address()) {
                if let Kind::Lam(x, _) = term.view() {
                    bound.insert(*x);
                }
                pending.extend(term.view().children());
            }
        }
        bound
    }

    /// A hash that equal terms share. It differs from one process to the next.
    pub fn fingerprint(&self) -> u64 {
        self.0.hash
    }

    /// Identifies this very node while it is alive.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0) as usize
    }

    /// The AFP's `subst`, which captures free variables of `value`.
    pub fn substitute(&self, x: Name, value: &Term) -> Term {
        match self.kind() {
            _ if !self.has_free(x) => self.clone(),
            Kind::Var(_) => value.clone(),
            kind => deep(|| kind.map(|_, child| child.substitute(x, value)).into()),
        }
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        if self.0.hash != other.0.hash {
            return false;
        }
        // Terms are graphs whose trees can be exponentially larger, so large pairs are remembered.
        let mut seen = FxHashSet::default();
        let mut pending = vec![(self, other)];
        while let Some((a, b)) = pending.pop() {
            let pair = (a.unfolded().address(), b.unfolded().address());
            if pair.0 == pair.1 || (a.size() > 256 && !seen.insert(pair)) {
                continue;
            }
            let same_top = match (a.view(), b.view()) {
                (Kind::Var(x), Kind::Var(y)) | (Kind::Lam(x, _), Kind::Lam(y, _)) => x == y,
                (Kind::Nat(m), Kind::Nat(n)) => m == n,
                (Kind::Prim(f, ..), Kind::Prim(g, ..)) => f == g,
                (Kind::App(..), Kind::App(..)) | (Kind::If(..), Kind::If(..)) => true,
                _ => false,
            };
            if !same_top {
                return false;
            }
            pending.extend(a.view().children().zip(b.view().children()));
        }
        true
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        LIVE_NODES.fetch_sub(1, Ordering::Relaxed);
        if self.depth > 64 || matches!(self.kind, Kind::Def(..)) {
            let kind = std::mem::replace(&mut self.kind, Kind::Nat(0.into()));
            deep(|| drop(kind));
        }
    }
}
