//! Putting terms for the parts, the variables and the unknowns of others.

use rustc_hash::FxHashMap;

use super::Terms;
use crate::certificate::symbolic::{Node, Polynomial, TermId, Unknown};
use crate::limits::deep;
use crate::syntax::Name;

impl Terms {
    /// The term with `change(part, binders around it)` for each outermost part that it changes.
    pub fn rewrite(
        &mut self,
        term: TermId,
        change: &dyn Fn(&mut Terms, TermId, u32) -> Option<TermId>,
    ) -> TermId {
        self.rewrite_once(term, 0, change, &mut FxHashMap::default())
    }

    fn rewrite_once(
        &mut self,
        term: TermId,
        depth: u32,
        change: &dyn Fn(&mut Terms, TermId, u32) -> Option<TermId>,
        done: &mut FxHashMap<(TermId, u32), TermId>,
    ) -> TermId {
        if let Some(result) =
            done.get(&(term, depth)).copied().or_else(|| change(self, term, depth))
        {
            return result;
        }
        let (node, inner) = (self[term].clone(), depth + u32::from(self.is_lambda(term)));
        let node = deep(|| node.map(|child| self.rewrite_once(child, inner, change, done)));
        let result = self.make(node);
        done.insert((term, depth), result);
        result
    }

    /// `\x. term`, with `x` for the closed `part`, or with `x 0` if it is `delayed`.
    pub fn abstraction(&mut self, term: TermId, part: TermId, delayed: bool) -> TermId {
        let body = self.rewrite(term, &|terms, here, depth| {
            (here == part).then(|| {
                let (x, zero) = (terms.make(Node::Var(depth)), terms.number(0u8));
                if delayed { terms.app(x, zero) } else { x }
            })
        });
        self.make(Node::Lam(Name::new("x"), body))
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
