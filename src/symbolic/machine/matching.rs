//! Comparing terms: equality up to arithmetic, instances of a pattern, and common patterns.

use num_traits::One;
use rustc_hash::FxHashMap;

use super::{Kind, Machine, Mark};
use crate::certificate::symbolic::{Node, Polynomial, Refutation, Step, TermId, Unknown};
use crate::limits::deep;
use crate::syntax::Operator;

/// The holes of the most specific pattern that has two terms as instances.
#[derive(Default)]
pub struct Generalizer {
    /// The unknown of the first hole. Any from here on in the older term are holes already.
    pub base: Unknown,
    /// What each hole stands for in the older term and in the newer.
    pub holes: Vec<(TermId, TermId)>,
    /// Whether one hole may stand for two functions in the newer term.
    pub lenient: bool,
    /// If set, a hole is a number when the older value was known to be one then, and the newer is.
    /// Otherwise it is a number when either is.
    pub since: Option<Mark>,
    done: FxHashMap<(TermId, TermId), TermId>,
}

impl Generalizer {
    pub fn new(base: Unknown) -> Generalizer {
        Generalizer { base, ..Generalizer::default() }
    }
}

impl Machine {
    /// The refutations that pay for a match of the two terms.
    pub fn same(&mut self, a: TermId, b: TermId) -> Option<Vec<Refutation>> {
        let (mut debts, mut pending) = (Vec::new(), vec![(a, b)]);
        while let Some((a, b)) = pending.pop() {
            self.terms.work += 1;
            if a == b {
            } else if self.is(a, Kind::Number) && self.is(b, Kind::Number) {
                let (p, q) = (self.terms.polynomial(a), self.terms.polynomial(b));
                if p != q {
                    debts.extend([(p.clone(), q.clone()), (q, p)]);
                }
            } else {
                pending.extend(self.parts(a, b)?.into_iter().rev());
            }
        }
        if debts.iter().any(|(small, large)| self.path.trials.witnesses_excess(small, large)) {
            return None;
        }
        debts.iter().map(|(small, large)| self.pay(small, large)).collect()
    }

    /// The children of two terms with one constructor, side by side.
    fn parts(&self, a: TermId, b: TermId) -> Option<Vec<(TermId, TermId)>> {
        let (a, b) = (&self.terms[a], &self.terms[b]);
        let alike = match (a, b) {
            (Node::Prim(f, ..), Node::Prim(g, ..)) => f == g,
            (Node::Lam(..), Node::Lam(..)) | (Node::App(..), Node::App(..)) => true,
            _ => matches!((a, b), (Node::If(..), Node::If(..))),
        };
        alike.then(|| a.children().zip(b.children()).collect())
    }

    /// Values for the `count` unknowns from `base` on that give each pattern the form of its term.
    /// A hole takes its first value, so the instance still has to be compared with the term.
    pub fn bind_holes(
        &mut self,
        pairs: &[(TermId, TermId)],
        (base, count): (Unknown, u32),
        steps: &mut Vec<Step>,
    ) -> Option<Vec<TermId>> {
        self.bind_some_holes(pairs, (base, count), steps)?.into_iter().collect()
    }

    /// The same, with no value for a hole that occurs only in sums and products of several.
    pub fn bind_some_holes(
        &mut self,
        pairs: &[(TermId, TermId)],
        (base, count): (Unknown, u32),
        steps: &mut Vec<Step>,
    ) -> Option<Vec<Option<TermId>>> {
        let (mut values, mut equations) = (vec![None; count as usize], Vec::new());
        let mut pending: Vec<_> = pairs.iter().rev().copied().collect();
        while let Some((pattern, term)) = pending.pop() {
            self.terms.work += 1;
            let is_value = self.terms.is_value(term) && self.terms.is_closed(term);
            match self.terms[pattern].clone() {
                Node::Unknown(hole) if hole >= base && is_value => {
                    values[(hole - base) as usize].get_or_insert(term);
                }
                Node::Poly(p) if self.is(term, Kind::Number) => match p.unknowns().next() {
                    Some(hole) if hole >= base && p == Polynomial::unknown(hole) => {
                        values[(hole - base) as usize].get_or_insert(term);
                    }
                    Some(hole) if hole >= base => equations.push((hole - base, p.clone(), term)),
                    _ => {}
                },
                _ if pattern == term && self.terms.scope(pattern) <= base => {}
                Node::Unknown(_) | Node::Poly(_) if is_value => {}
                _ => pending.extend(self.parts(pattern, term)?.into_iter().rev()),
            }
        }
        for (hole, p, term) in equations {
            if values[hole as usize].is_none() {
                values[hole as usize] = self.solve(&p, term, steps);
            }
        }
        Some(values)
    }

    /// The `x` for which `a * x + c` is this number, if there is one.
    fn solve(&mut self, p: &Polynomial, number: TermId, steps: &mut Vec<Step>) -> Option<TermId> {
        let ((factor, monomial), rest) = p.terms().split_first()?;
        let offset = rest.iter().cloned().collect::<Polynomial>();
        let mut x = self.terms.polynomial(number);
        if monomial.len() != 1 || offset.as_constant().is_none() {
            return None;
        }
        if !rest.is_empty() {
            self.pay(&offset, &x)?;
            x = self.compute(Operator::Sub, x, offset, steps)?;
        }
        if !factor.is_one() {
            x = self.compute(Operator::Div, x, Polynomial::constant(factor.clone()), steps)?;
        }
        Some(self.terms.make(Node::Poly(x)))
    }

    /// A pattern with both terms as instances. Its top is not a hole.
    pub fn generalize(&mut self, old: TermId, new: TermId, g: &mut Generalizer) -> Option<TermId> {
        if old == new && self.terms.scope(old) <= g.base {
            return Some(old);
        }
        let mut children = Vec::new();
        for (old, new) in self.parts(old, new)? {
            let child = match g.done.get(&(old, new)) {
                Some(child) => *child,
                None => deep(|| self.generalize_child(old, new, g))?,
            };
            g.done.insert((old, new), child);
            children.push(child);
        }
        let mut children = children.into_iter();
        let node = self.terms[old].map(|child| children.next().unwrap_or(child));
        Some(self.terms.make(node))
    }

    /// As [`Machine::generalize`], but a side that is a number or an unknown may be a hole.
    pub fn generalize_side(
        &mut self,
        old: TermId,
        new: TermId,
        g: &mut Generalizer,
    ) -> Option<TermId> {
        match self.terms[old] {
            Node::Unknown(_) | Node::Poly(_) => self.generalize_child(old, new, g),
            _ => self.generalize(old, new, g),
        }
    }

    fn generalize_child(
        &mut self,
        old: TermId,
        new: TermId,
        g: &mut Generalizer,
    ) -> Option<TermId> {
        let is_value = |term| self.terms.is_value(term) && self.terms.is_closed(term);
        let lambdas =
            matches!((&self.terms[old], &self.terms[new]), (Node::Lam(..), Node::Lam(..)));
        if !is_value(old)
            || !is_value(new)
            || lambdas && self.terms.shape(old) == self.terms.shape(new)
        {
            return self.generalize(old, new, g);
        }
        if self.terms.scope(old) <= g.base && old == new {
            return Some(old);
        }
        let numbers = match g.since {
            Some(mark) => {
                self.path.was_number(&self.terms, old, mark) && self.is(new, Kind::Number)
            }
            None => self.is(old, Kind::Number) || self.is(new, Kind::Number),
        };
        let known = (0..g.holes.len()).find(|place| {
            let (older, newer) = g.holes[*place];
            let lenient = g.lenient && self.is(new, Kind::Function);
            (older == old || self.is_same_number(older, old))
                && (lenient || self.same(newer, new).is_some())
        });
        let hole = g.base + known.unwrap_or(g.holes.len()) as Unknown;
        if known.is_none() {
            g.holes.push((old, new));
        }
        Some(match numbers {
            true => self.terms.unknown_number(hole),
            false => self.terms.make(Node::Unknown(hole)),
        })
    }

    /// Whether two values are one number, written in two ways.
    fn is_same_number(&self, a: TermId, b: TermId) -> bool {
        [a, b].iter().all(|v| self.is(*v, Kind::Number))
            && self.terms.polynomial(a) == self.terms.polynomial(b)
    }
}
