//! Nameless terms with unknowns, each stored once, so that equal terms have equal numbers.

mod parts;
mod rewriting;

use num_bigint::BigUint;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::certificate::symbolic::{Node, Polynomial, TermId, Unknown};
use crate::limits::deep;
use crate::syntax::{Kind, Name, Term};

/// The store. Terms that differ only in bound names are one term, with the names that came first.
#[derive(Default)]
pub struct Terms {
    entries: Vec<Entry>,
    ids: FxHashMap<Node, TermId>,
    translated: FxHashMap<Term, TermId>,
    /// How much has been built or visited, which is what budgets count.
    pub work: u64,
}

struct Entry {
    node: Node,
    /// One more than the greatest free index.
    loose: u32,
    /// One more than the greatest unknown.
    scope: u32,
    size: u32,
    shape: u64,
    loops: bool,
    tests: bool,
    operations: u32,
}

impl std::ops::Index<TermId> for Terms {
    type Output = Node;

    fn index(&self, term: TermId) -> &Node {
        &self.entries[term as usize].node
    }
}

impl Terms {
    pub fn make(&mut self, node: Node) -> TermId {
        let key = match node {
            Node::Lam(_, body) => Node::Lam(*NAMELESS, body),
            _ => node.clone(),
        };
        self.work += if let Node::Poly(p) = &node { p.weight().max(1) } else { 1 };
        if let Some(id) = self.ids.get(&key) {
            return *id;
        }
        let (mut loose, mut scope, mut size) = (0, 0, 1u32);
        for child in node.children().map(|child| &self.entries[child as usize]) {
            (loose, scope) = (loose.max(child.loose), scope.max(child.scope));
            size = size.saturating_add(child.size);
        }
        match &node {
            Node::Var(index) => loose = index + 1,
            Node::Lam(..) => loose = loose.saturating_sub(1),
            Node::Unknown(unknown) => scope = unknown + 1,
            Node::Poly(p) => scope = p.unknowns().next().map_or(0, |newest| newest + 1),
            Node::App(..) | Node::Prim(..) | Node::If(..) => {}
        }
        let (shape, loops, tests) = self.outline(&node);
        let id = self.entries.len() as TermId;
        let own = u32::from(matches!(node, Node::If(..) | Node::Prim(..)));
        let operations =
            node.children().fold(own, |sum, child| sum.saturating_add(self.operations(child)));
        self.entries.push(Entry { node, loose, scope, size, shape, loops, tests, operations });
        self.ids.insert(key, id);
        id
    }

    /// A node's shape, whether it applies something to itself, and whether it has an `if`.
    fn outline(&self, node: &Node) -> (u64, bool, bool) {
        let (mut shape, mut loops, mut tests) = match *node {
            Node::Var(index) => (mix(1, index.into()), false, false),
            Node::Lam(..) => (2, false, false),
            Node::App(a, b) => (3, a == b && !matches!(self[a], Node::Poly(_)), false),
            Node::Prim(operator, ..) => (mix(4, operator as u64), false, false),
            Node::If(..) => (5, false, true),
            Node::Unknown(_) | Node::Poly(_) => (6, false, false),
        };
        for child in node.children() {
            let entry = &self.entries[child as usize];
            let is_data = self.is_value(child) && entry.loose == 0;
            shape = mix(shape, if is_data { 0 } else { entry.shape });
            (loops, tests) = (loops | entry.loops, tests | entry.tests);
        }
        (shape, loops, tests)
    }

    /// A hash of the code that a term came from: the closed values inside it do not count, except
    /// for the function of a call.
    pub fn shape(&self, term: TermId) -> u64 {
        let own = self.entries[term as usize].shape;
        match self[term] {
            Node::App(function, _) if self.is_lambda(function) => mix(own, self.shape(function)),
            _ => own,
        }
    }

    /// Whether the term has a self-application, as every fixed-point combinator does.
    pub fn may_loop(&self, term: TermId) -> bool {
        self.entries[term as usize].loops
    }

    /// The operators and `if`s in the term as a tree, which optimizers change less than its size.
    pub fn operations(&self, term: TermId) -> u32 {
        self.entries[term as usize].operations
    }

    /// The closed terms that evaluating `term` is sure to evaluate, outermost first. Those inside a
    /// term that is `opaque` are left out.
    pub fn strict_parts(
        &mut self,
        term: TermId,
        opaque: &dyn Fn(&Terms, TermId) -> bool,
    ) -> Vec<TermId> {
        let (mut found, mut seen, mut pending) =
            (Vec::new(), FxHashSet::default(), vec![(term, false)]);
        while let Some((term, is_called)) = pending.pop() {
            self.work += 1;
            if !seen.insert(term) {
                continue;
            }
            if self.is_closed(term) && !self.is_value(term) {
                found.push(term);
                if opaque(self, term) {
                    continue;
                }
            }
            match self[term] {
                Node::Lam(_, body) if is_called => pending.push((body, true)),
                Node::App(function, argument) => {
                    pending.extend([(argument, false), (function, true)])
                }
                Node::Prim(_, a, b) => pending.extend([(b, false), (a, false)]),
                Node::If(test, ..) => pending.push((test, false)),
                _ => {}
            }
        }
        found
    }

    pub fn has_test(&self, term: TermId) -> bool {
        self.entries[term as usize].tests
    }

    pub fn is_lambda(&self, term: TermId) -> bool {
        matches!(self[term], Node::Lam(..))
    }

    /// The name of a lambda's variable.
    pub fn binder(&self, lambda: TermId) -> Name {
        if let Node::Lam(name, _) = self[lambda] { name } else { *NAMELESS }
    }

    pub fn poly(&mut self, p: Polynomial) -> TermId {
        self.make(Node::Poly(p))
    }

    pub fn apps(&mut self, function: TermId, arguments: &[TermId]) -> TermId {
        arguments.iter().fold(function, |function, argument| self.app(function, *argument))
    }

    pub fn number(&mut self, n: impl Into<BigUint>) -> TermId {
        self.make(Node::Poly(Polynomial::constant(n)))
    }

    /// The number that `unknown` stands for.
    pub fn unknown_number(&mut self, unknown: Unknown) -> TermId {
        self.make(Node::Poly(Polynomial::unknown(unknown)))
    }

    pub fn app(&mut self, function: TermId, argument: TermId) -> TermId {
        self.make(Node::App(function, argument))
    }

    /// `\_. body`, for a closed body.
    pub fn constant(&mut self, body: TermId) -> TermId {
        self.make(Node::Lam(*NAMELESS, body))
    }

    /// `0 0`, which has no value.
    pub fn bottom(&mut self) -> TermId {
        let zero = self.number(0u8);
        self.app(zero, zero)
    }

    /// `if guard then term else ⊥`, if there is a guard.
    pub fn guarded(&mut self, guard: Option<TermId>, term: TermId) -> TermId {
        let bottom = self.bottom();
        guard.map_or(term, |guard| self.make(Node::If(guard, term, bottom)))
    }

    /// `(\w. w w) (\w. w w)`
    pub fn omega(&mut self) -> TermId {
        let w = self.make(Node::Var(0));
        let body = self.app(w, w);
        let half = self.make(Node::Lam(Name::new("w"), body));
        self.app(half, half)
    }

    /// A source term whose free variables are among `numbers`; the i-th becomes unknown i.
    pub fn translate(&mut self, term: &Term, numbers: &[Name]) -> TermId {
        self.translate_under(term, numbers, &mut Vec::new())
    }

    fn translate_under(&mut self, term: &Term, numbers: &[Name], bound: &mut Vec<Name>) -> TermId {
        let mut go = |this: &mut Self, child| deep(|| this.translate_under(child, numbers, bound));
        let node = match term.kind() {
            Kind::Def(_, body) => {
                if let Some(id) = self.translated.get(term) {
                    return *id;
                }
                let id = go(self, body);
                self.translated.insert(term.clone(), id);
                return id;
            }
            Kind::Nat(n) => Node::Poly(Polynomial::constant(n.big().into_owned())),
            Kind::App(a, b) => Node::App(go(self, a), go(self, b)),
            Kind::Prim(operator, a, b) => Node::Prim(*operator, go(self, a), go(self, b)),
            Kind::If(c, a, b) => Node::If(go(self, c), go(self, a), go(self, b)),
            Kind::Lam(x, body) => {
                bound.push(*x);
                let body = deep(|| self.translate_under(body, numbers, bound));
                bound.pop();
                Node::Lam(*x, body)
            }
            Kind::Var(x) => match bound.iter().rev().position(|y| y == x) {
                Some(index) => Node::Var(index as u32),
                None => {
                    let place = numbers.iter().position(|y| y == x).expect("a claim is closed");
                    Node::Poly(Polynomial::unknown(place as Unknown))
                }
            },
        };
        self.make(node)
    }

    /// The nodes of the term as a tree, up to `u32::MAX`.
    pub fn size(&self, term: TermId) -> u32 {
        self.entries[term as usize].size
    }

    /// One more than the term's greatest unknown, or 0 if it has none.
    pub fn scope(&self, term: TermId) -> u32 {
        self.entries[term as usize].scope
    }

    /// Whether the term has no free variable. It may have unknowns.
    pub fn is_closed(&self, term: TermId) -> bool {
        self.entries[term as usize].loose == 0
    }

    pub fn is_value(&self, term: TermId) -> bool {
        matches!(self[term], Node::Lam(..) | Node::Unknown(_) | Node::Poly(_))
    }

    /// A value as a number, which for a function is 0.
    pub fn polynomial(&self, value: TermId) -> Polynomial {
        match &self[value] {
            Node::Poly(p) => p.clone(),
            Node::Unknown(unknown) => Polynomial::unknown(*unknown),
            _ => Polynomial::default(),
        }
    }
}

/// A hash that is the same on every machine.
pub fn mix(a: u64, b: u64) -> u64 {
    let x = (a.rotate_left(23) ^ b).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let x = (x ^ (x >> 31)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    x ^ (x >> 29)
}

static NAMELESS: std::sync::LazyLock<Name> = std::sync::LazyLock::new(|| Name::new("_"));
