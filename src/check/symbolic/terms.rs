//! Nameless terms, each stored once, so that identical terms have one number.

use std::ops::Index;
use std::sync::LazyLock;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Fault;
use super::budget::Budget;
use crate::certificate::symbolic::{Fact, Goal, Node, Polynomial, Sequent, TermId, Unknown};
use crate::limits::deep;
use crate::syntax::Name;

/// The name of every lambda in the store, so that names do not tell terms apart.
pub(super) static NAMELESS: LazyLock<Name> = LazyLock::new(|| Name::new("_"));

#[derive(Default)]
pub(super) struct Terms {
    nodes: IndexMap<Node, Summary, FxBuildHasher>,
    /// The term that each node of the certificate's table stands for.
    table: Vec<TermId>,
    pub budget: Budget,
}

#[derive(Clone, Copy, Default)]
struct Summary {
    /// One more than the greatest free index.
    loose: u64,
    newest: Option<Unknown>,
    /// For a lambda, the name that it first had.
    binder: Option<Name>,
}

impl Index<TermId> for Terms {
    type Output = Node;

    fn index(&self, term: TermId) -> &Node {
        self.nodes.get_index(term as usize).expect("only the store numbers terms").0
    }
}

impl Terms {
    pub fn make(&mut self, mut node: Node) -> Result<TermId, Fault> {
        let mut summary = Summary::default();
        for child in node.children().map(|child| self.nodes[child as usize]) {
            summary.loose = summary.loose.max(child.loose);
            summary.newest = summary.newest.max(child.newest);
        }
        let mut weight = 1;
        match &mut node {
            Node::Var(index) => summary.loose = u64::from(*index) + 1,
            Node::Lam(name, _) => {
                summary.loose = summary.loose.saturating_sub(1);
                summary.binder = Some(std::mem::replace(name, *NAMELESS));
            }
            Node::Unknown(unknown) => summary.newest = Some(*unknown),
            Node::Poly(p) => (summary.newest, weight) = (p.unknowns().max(), 1 + p.weight()),
            Node::App(..) | Node::Prim(..) | Node::If(..) => {}
        }
        self.budget.spend(weight)?;
        let count = self.nodes.len();
        let entry = self.nodes.entry(node);
        let term = entry.index();
        if term == count {
            self.budget.keep(weight)?;
            entry.or_insert(summary);
        }
        Ok(term as TermId)
    }

    /// The node, with the name that it first had if it is a lambda.
    pub fn named(&self, term: TermId) -> Node {
        match (&self[term], self.nodes[term as usize].binder) {
            (Node::Lam(_, body), Some(name)) => Node::Lam(name, *body),
            (node, _) => node.clone(),
        }
    }

    pub fn zero(&mut self) -> Result<TermId, Fault> {
        self.make(Node::Poly(Polynomial::default()))
    }

    /// `0 0`, which has no value.
    pub fn bottom(&mut self) -> Result<TermId, Fault> {
        let zero = self.zero()?;
        self.make(Node::App(zero, zero))
    }

    pub fn is_value(&self, term: TermId) -> bool {
        matches!(self[term], Node::Lam(..) | Node::Unknown(_) | Node::Poly(_))
    }

    /// The term's greatest unknown.
    pub fn newest(&self, term: TermId) -> Option<Unknown> {
        self.nodes[term as usize].newest
    }

    /// A value as a number, which for a function is 0.
    pub fn poly(&mut self, value: TermId) -> Result<Polynomial, Fault> {
        let p = match &self[value] {
            Node::Poly(p) => p.clone(),
            Node::Unknown(unknown) => Polynomial::unknown(*unknown),
            _ => Polynomial::default(),
        };
        self.budget.spend(p.weight())?;
        Ok(p)
    }

    /// The body of a closed lambda, with a closed value for its variable.
    pub fn substitute(&mut self, body: TermId, value: TermId) -> Result<TermId, Fault> {
        self.substitute_at(body, 0, value, &mut FxHashMap::default())
    }

    /// A subterm with a variable to replace has it as its greatest, so `done` needs no depth.
    fn substitute_at(
        &mut self,
        term: TermId,
        depth: u64,
        value: TermId,
        done: &mut FxHashMap<TermId, TermId>,
    ) -> Result<TermId, Fault> {
        let depth = match self[term] {
            _ if self.nodes[term as usize].loose <= depth => return Ok(term),
            Node::Var(_) => return Ok(value),
            Node::Lam(..) => depth + 1,
            _ => depth,
        };
        if let Some(result) = done.get(&term) {
            return Ok(*result);
        }
        let result =
            self.map(term, |terms, child| terms.substitute_at(child, depth, value, done))?;
        done.insert(term, result);
        Ok(result)
    }

    /// The term with each child changed, left to right.
    pub fn map(
        &mut self,
        term: TermId,
        mut change: impl FnMut(&mut Terms, TermId) -> Result<TermId, Fault>,
    ) -> Result<TermId, Fault> {
        let node = self.named(term);
        let mut child = |child| deep(|| change(self, child));
        let node = match node {
            Node::Lam(name, body) => Node::Lam(name, child(body)?),
            Node::App(a, b) => Node::App(child(a)?, child(b)?),
            Node::Prim(operator, a, b) => Node::Prim(operator, child(a)?, child(b)?),
            Node::If(c, a, b) => Node::If(child(c)?, child(a)?, child(b)?),
            Node::Var(_) | Node::Unknown(_) | Node::Poly(_) => node,
        };
        self.make(node)
    }
}

/// What a certificate supplies has no free variable, and only unknowns below `next`.
impl Terms {
    pub fn load(&mut self, nodes: &[Node]) -> Result<(), Fault> {
        for (index, node) in nodes.iter().enumerate() {
            if let Some(child) = node.children().find(|child| *child as usize >= index) {
                return Err(Fault::NodeOrder { node: index, child });
            }
            let term = self.make(node.map(|child| self.table[child as usize]))?;
            self.table.push(term);
        }
        Ok(())
    }

    /// The term for a node of the certificate's table.
    pub fn loaded(&self, node: TermId) -> Option<TermId> {
        self.table.get(node as usize).copied()
    }

    pub fn supplied(&self, node: TermId, next: Unknown) -> Result<TermId, Fault> {
        let term = self.loaded(node).ok_or(Fault::Missing("node", node))?;
        if self.nodes[term as usize].loose > 0 {
            return Err(Fault::FreeVariable(self.sketch(term)));
        }
        in_scope(self.newest(term), next)?;
        Ok(term)
    }

    pub fn supplied_value(&self, node: TermId, next: Unknown) -> Result<TermId, Fault> {
        let term = self.supplied(node, next)?;
        if self.is_value(term) { Ok(term) } else { Err(self.is_not(term, "a value")) }
    }

    pub fn supplied_fact(&self, fact: &Fact, next: Unknown) -> Result<Fact, Fault> {
        Ok(match *fact {
            Fact::Bound(ref p, ref q) => {
                in_scope(p.unknowns().chain(q.unknowns()), next)?;
                fact.clone()
            }
            Fact::Returns { left, right, value } => Fact::Returns {
                left: self.supplied(left, next)?,
                right: self.supplied(right, next)?,
                value: self.supplied_value(value, next)?,
            },
        })
    }

    pub fn supplied_sequent(&self, sequent: &Sequent, base: Unknown) -> Result<Sequent, Fault> {
        let next = base.checked_add(sequent.count).ok_or(Fault::TooLarge("unknowns"))?;
        let facts = sequent.facts.iter().map(|fact| self.supplied_fact(fact, next));
        let goal = match sequent.goal {
            Goal::Below(a, b) => Goal::Below(self.supplied(a, next)?, self.supplied(b, next)?),
            Goal::Runs(b) => Goal::Runs(self.supplied(b, next)?),
        };
        Ok(Sequent { count: sequent.count, facts: facts.collect::<Result<_, _>>()?, goal })
    }
}

pub(super) fn in_scope(
    unknowns: impl IntoIterator<Item = Unknown>,
    next: Unknown,
) -> Result<(), Fault> {
    unknowns.into_iter().find(|unknown| *unknown >= next).map_or(Ok(()), |u| Err(Fault::Scope(u)))
}
