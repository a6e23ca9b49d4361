//! Nameless terms with unknowns, each stored once, so that equal terms have equal numbers.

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
        let id = self.entries.len() as TermId;
        self.entries.push(Entry { node, loose, scope, size });
        self.ids.insert(key, id);
        id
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

    /// The unknowns of the terms, in ascending order.
    pub fn unknowns(&mut self, terms: &[TermId]) -> Vec<Unknown> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), terms.to_vec());
        while let Some(term) = pending.pop() {
            if self.scope(term) > 0 && seen.insert(term) {
                self.work += 1;
                found.extend(self.polynomial(term).unknowns());
                pending.extend(self[term].children());
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The body of a closed lambda, with a closed value for its variable.
    pub fn substitute(&mut self, body: TermId, value: TermId) -> TermId {
        self.substitute_at(body, 0, value)
    }

    fn substitute_at(&mut self, term: TermId, depth: u32, value: TermId) -> TermId {
        let node = match self[term] {
            _ if self.entries[term as usize].loose <= depth => return term,
            Node::Var(_) => return value,
            ref node => node.clone(),
        };
        let depth = depth + u32::from(matches!(node, Node::Lam(..)));
        let node = deep(|| node.map(|child| self.substitute_at(child, depth, value)));
        self.make(node)
    }

    /// The term with `values` for the unknowns from `base` on.
    pub fn instantiate(&mut self, term: TermId, base: Unknown, values: &[TermId]) -> TermId {
        self.instantiate_once(term, base, values, &mut FxHashMap::default())
    }

    fn instantiate_once(
        &mut self,
        term: TermId,
        base: Unknown,
        values: &[TermId],
        done: &mut FxHashMap<TermId, TermId>,
    ) -> TermId {
        if self.scope(term) <= base {
            return term;
        } else if let Some(result) = done.get(&term) {
            return *result;
        }
        let node = match self[term].clone() {
            Node::Unknown(unknown) => return values[(unknown - base) as usize],
            Node::Poly(p) => Node::Poly(self.instantiate_number(&p, base, values)),
            node => deep(|| node.map(|child| self.instantiate_once(child, base, values, done))),
        };
        let result = self.make(node);
        done.insert(term, result);
        result
    }

    /// The polynomial with `values` for the unknowns from `base` on.
    pub fn instantiate_number(
        &self,
        p: &Polynomial,
        base: Unknown,
        values: &[TermId],
    ) -> Polynomial {
        let factor = |unknown: &Unknown| match unknown.checked_sub(base) {
            Some(place) => self.polynomial(values[place as usize]),
            None => Polynomial::unknown(*unknown),
        };
        let products = p.terms().iter().map(|(n, monomial)| {
            monomial.iter().fold(Polynomial::constant(n.clone()), |p, x| &p * &factor(x))
        });
        products.flat_map(|p| p.terms().to_vec()).collect()
    }
}

static NAMELESS: std::sync::LazyLock<Name> = std::sync::LazyLock::new(|| Name::new("_"));
