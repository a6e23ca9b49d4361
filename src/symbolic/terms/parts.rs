//! What a term contains.

use std::collections::BTreeSet;

use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::Terms;
use crate::certificate::symbolic::{Node, TermId, Unknown};

impl Terms {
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

    /// The distinct subterms of the terms.
    pub fn subterms(&mut self, terms: &[TermId]) -> Vec<TermId> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), terms.to_vec());
        while let Some(term) = pending.pop() {
            if seen.insert(term) {
                found.push(term);
                pending.extend(self[term].children());
            }
        }
        self.work += found.len() as u64;
        found
    }

    /// The numerals in the terms, in ascending order.
    pub fn numerals(&mut self, terms: &[TermId]) -> Vec<BigUint> {
        let numeral = |node: &Node| if let Node::Poly(p) = node { p.as_constant() } else { None };
        let subterms = self.subterms(terms);
        let found: BTreeSet<_> = subterms.iter().filter_map(|term| numeral(&self[*term])).collect();
        found.into_iter().collect()
    }

    /// Whether the term has only operators and `if` over values that are no lambdas.
    pub fn is_arithmetic(&mut self, term: TermId) -> bool {
        let subterms = self.subterms(&[term]);
        !subterms.iter().any(|part| matches!(self[*part], Node::Lam(..) | Node::App(..)))
    }
}
