//! Conditions that hold at a call and at each call that it makes, under which a law may be true.

use crate::certificate::symbolic::{Node, Polynomial, TermId};
use crate::symbolic::machine::{Machine, Peek};
use crate::symbolic::search::Search;
use crate::symbolic::theory::Pattern;
use crate::syntax::Operator;

/// The most numerals of a pattern that its holes are compared with.
const NUMERALS: usize = 6;

impl Machine {
    /// Whether the facts show that arithmetic over holes is not 0 at these values.
    pub(super) fn holds(&mut self, condition: TermId, values: &[TermId]) -> bool {
        let instance = self.terms.instantiate(condition, 0, values);
        self.aside(|this| match this.peek(instance, 0, &mut Vec::new()) {
            Peek::Value(value) => {
                this.pay(&Polynomial::constant(1u8), &this.terms.polynomial(value)).is_some()
            }
            _ => false,
        })
    }
}

impl Search {
    /// The conditions on a pattern's numbers that hold at `values`.
    pub(super) fn conditions(&mut self, pattern: Pattern, values: &[TermId]) -> Vec<TermId> {
        let holes = self.holes(pattern);
        let machine = &mut self.machine;
        let numbers: Vec<_> = (holes.into_iter())
            .filter(|hole| matches!(machine.terms[*hole], Node::Poly(_)))
            .map(|hole| machine.terms.polynomial(hole))
            .collect();
        let numerals = machine.terms.numerals(&[pattern.term]);
        let numerals: Vec<_> =
            numerals.into_iter().rev().take(NUMERALS).map(Polynomial::constant).collect();
        let (one, mut found) = (Polynomial::constant(1u8), Vec::new());
        for x in &numbers {
            let others = numbers.iter().filter(|y| *y != x);
            let mut bounds = vec![(one.clone(), x.clone())];
            bounds
                .extend(others.flat_map(|y| [(x.clone(), y.clone()), (x.clone(), y.successor())]));
            bounds.extend(
                numerals.iter().flat_map(|n| [(x.clone(), n.clone()), (n.clone(), x.clone())]),
            );
            bounds.retain(|(small, _)| !small.terms().is_empty());
            found.extend(
                bounds.iter().map(|(small, large)| machine.operation(Operator::Le, small, large)),
            );
            for modulus in 2..5u8 {
                let remainder = machine.operation(Operator::Mod, x, &Polynomial::constant(modulus));
                for class in 0..modulus {
                    let class = machine.terms.number(class);
                    found.push(machine.terms.make(Node::Prim(Operator::Eq, remainder, class)));
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        found.retain(|condition| machine.holds(*condition, values));
        found
    }

    /// The pattern with as many of the conditions as its recursive calls keep.
    pub(super) fn guarded(
        &mut self,
        pattern: Pattern,
        mut conditions: Vec<TermId>,
    ) -> Option<Pattern> {
        loop {
            let zero = self.machine.terms.number(0u8);
            let both = |rest, first| self.machine.terms.make(Node::If(first, rest, zero));
            let guard = Some(conditions.iter().copied().reduce(both)?);
            let (pattern, count) = (Pattern { guard, ..pattern }, conditions.len());
            self.explore(pattern, &mut |machine, call| {
                let bind = |call| {
                    machine.bind_holes(&[(pattern.term, call)], (0, pattern.count), &mut Vec::new())
                };
                if let Some(values) = call.and_then(bind) {
                    conditions.retain(|condition| machine.holds(*condition, &values));
                }
            });
            if conditions.len() == count {
                return Some(pattern);
            }
        }
    }
}
