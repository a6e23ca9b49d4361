//! Witnesses for the monadic interpreter, whose tables must be functions.
//!
//! A closure that is called twice on one input must give one table both times. So those two calls
//! are merged, part by part, and each part then needs what either did. That can make further inputs
//! equal, so it is repeated. Some programs have no such witness at all.

mod needs;
mod trace;

use indexmap::IndexMap;
use petgraph::unionfind::UnionFind;

use self::needs::Needs;
use self::trace::{Call, Id, Shape, Trace};
use super::tables::keep_needed;
use crate::certificate::{Element, Witness};
use crate::limits::{MONADIC_NODES, MONADIC_WORK, WITNESS_SIZE, deep};
use crate::syntax::Term;

/// Why no witness was found for a program that has a value.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum NoWitness {
    #[error("its run evaluates more than {MONADIC_NODES} subterms")]
    Long,
    #[error("its tables are too large to make functions of")]
    Large,
    #[error("a closure is called twice on one input, and its one output would lie inside itself")]
    Circular,
    #[error("a closure is called twice on one input, and no table was found that serves both")]
    Conflict,
}

/// For each class of lambdas and each input, its calls with their outputs.
type Calls = IndexMap<(Id, Element), Vec<(Element, Call)>>;

/// A witness for the closed `term`, which has a value.
pub(crate) fn witness(term: &Term) -> Result<Witness, NoWitness> {
    let trace = Trace::of(term).ok_or(NoWitness::Long)?;
    let (mut merger, mut work) = (Merger::new(&trace), 0);
    loop {
        let (mut needs, mut calls) = (Needs::new(&trace, &merger.alike), Calls::new());
        for node in &trace.nodes {
            let Shape::Call(call) = node.shape else { continue };
            let Some((input, output)) = needs.entry(call) else {
                return Err(if needs.work > MONADIC_WORK {
                    NoWitness::Large
                } else {
                    NoWitness::Circular
                });
            };
            calls.entry((merger.twins.find(call.closure), input)).or_default().push((output, call));
        }
        let is_split = |same: &&Vec<(Element, Call)>| same.iter().any(|it| it.0 != same[0].0);
        let split: Vec<_> = calls.values().filter(is_split).collect();
        if split.is_empty() {
            return Writer { trace: &trace, twins: &merger.twins, calls: &calls, needs }.witness();
        }
        work += needs.work;
        if work > MONADIC_WORK {
            return Err(NoWitness::Large);
        }
        for same in split {
            same.iter().for_each(|(_, call)| merger.calls(same[0].1, *call));
        }
    }
}

struct Merger<'a> {
    trace: &'a Trace<'a>,
    /// The nodes that have one table.
    alike: UnionFind<Id>,
    /// The nodes that have one derivation.
    twins: UnionFind<Id>,
}

impl<'a> Merger<'a> {
    /// The interpreter gives a call exactly its entry's output, and an `if` what its branch gives.
    fn new(trace: &'a Trace) -> Self {
        let mut alike = UnionFind::new(trace.nodes.len());
        for (id, node) in trace.nodes.iter().enumerate() {
            if let Shape::Call(Call { body: last, .. }) | Shape::Branch(_, last) = node.shape {
                alike.union(id, last);
            }
        }
        Merger { trace, alike, twins: UnionFind::new(trace.nodes.len()) }
    }

    fn calls(&mut self, a: Call, b: Call) {
        self.alike.union(a.binding, b.binding);
        self.alike.union(a.body, b.body);
        let nodes = &self.trace.nodes;
        if let (Shape::Lambda(s, _), Shape::Lambda(t, _)) =
            (&nodes[a.closure].shape, &nodes[b.closure].shape)
            && s == t
        {
            self.nodes(a.body, b.body);
        }
    }

    /// A part that gives a number is left alone: either derivation of it will do.
    fn nodes(&mut self, a: Id, b: Id) {
        if !self.trace.is_function(a) || !self.trace.is_function(b) || !self.twins.union(a, b) {
            return;
        }
        self.alike.union(a, b);
        deep(|| match (&self.trace.nodes[a].shape, &self.trace.nodes[b].shape) {
            (&Shape::Call(a), &Shape::Call(b)) => {
                self.nodes(a.function, b.function);
                self.nodes(a.argument, b.argument);
                self.calls(a, b);
            }
            (&Shape::Branch(_, a), &Shape::Branch(_, b)) => self.nodes(a, b),
            _ => {}
        });
    }
}

struct Writer<'a> {
    trace: &'a Trace<'a>,
    twins: &'a UnionFind<Id>,
    calls: &'a Calls,
    needs: Needs<'a>,
}

impl Writer<'_> {
    fn witness(mut self) -> Result<Witness, NoWitness> {
        let (program, mut hints) = (self.trace.nodes.len() - 1, Vec::new());
        let element = self.needs.element(program).ok_or(NoWitness::Circular)?;
        self.derive(program, &mut hints)?;
        let mut tables = self.needs.tables.finish();
        keep_needed(&mut tables, hints.iter_mut().collect(), Element::table_mut);
        Ok(Witness { tables, definitions: Vec::new(), element, hints })
    }

    fn table(&mut self, node: Id) -> Result<u32, NoWitness> {
        self.needs.element(node).and_then(|it| it.table()).ok_or(NoWitness::Circular)
    }

    /// Adds the hints for a node.
    fn derive(&mut self, node: Id, hints: &mut Vec<u32>) -> Result<(), NoWitness> {
        if hints.len() > WITNESS_SIZE {
            return Err(NoWitness::Large);
        }
        deep(|| {
            match self.trace.nodes[node].shape {
                Shape::Variable(_) if self.trace.is_function(node) => hints.push(self.table(node)?),
                Shape::Number | Shape::Binding | Shape::Variable(_) => {}
                Shape::Operator(a, b) | Shape::Branch(a, b) => {
                    self.derive(a, hints)?;
                    self.derive(b, hints)?;
                }
                Shape::Lambda(..) => {
                    let table = self.table(node)?;
                    hints.push(table);
                    for row in Vec::from_iter(self.needs.tables.chain(table)) {
                        let key = (self.twins.find(node), self.needs.tables.row(row).input.clone());
                        let same = self.calls.get(&key).ok_or(NoWitness::Conflict)?;
                        self.derive(same[0].1.body, hints)?;
                    }
                }
                Shape::Call(call) => {
                    self.derive(call.function, hints)?;
                    self.derive(call.argument, hints)?;
                    let (table, input) =
                        (self.table(call.function)?, self.needs.element(call.binding));
                    let tables = &self.needs.tables;
                    let row = tables
                        .chain(table)
                        .find(|row| Some(&tables.row(*row).input) == input.as_ref());
                    hints.push(row.ok_or(NoWitness::Conflict)?);
                }
            }
            Ok(())
        })
    }
}
