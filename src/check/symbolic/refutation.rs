//! The rules that show facts to be contradictory: `Sum`, `Split` and `Cases`.

use super::budget::{Budget, room_for};
use super::state::Checker;
use super::{Fault, sketch};
use crate::certificate::symbolic::{FactId, Node, Polynomial, Refutation};
use crate::limits::deep;
use crate::syntax::Operator;

/// That the first is at most the second.
type Bound = (Polynomial, Polynomial);

impl Checker<'_> {
    pub(super) fn refute(&mut self, refutation: &Refutation) -> Result<(), Fault> {
        self.terms.budget.spend(1)?;
        match refutation {
            Refutation::Sum { parts } => self.sum(parts),
            Refutation::Split { small, large, yes, no } => {
                self.refute_with([at_most(small, large)], yes)?;
                self.refute_with([less(large, small)], no)
            }
            Refutation::Cases { fact, cases } => self.cases(*fact, cases),
        }
    }

    /// Pays the debt `p <= q`.
    pub(super) fn at_most(
        &mut self,
        p: &Polynomial,
        q: &Polynomial,
        refutation: &Refutation,
    ) -> Result<(), Fault> {
        self.refute_with([less(q, p)], refutation)
    }

    fn refute_with(
        &mut self,
        bounds: impl IntoIterator<Item = Bound>,
        refutation: &Refutation,
    ) -> Result<(), Fault> {
        self.apart(|this| {
            bounds.into_iter().try_for_each(|(p, q)| this.add_bound(p, q))?;
            deep(|| this.refute(refutation))
        })
    }

    fn sum(&mut self, parts: &[(Polynomial, FactId)]) -> Result<(), Fault> {
        let budget = &mut self.terms.budget;
        let (mut smaller, mut larger, mut weight) = (Vec::new(), Vec::new(), 0);
        for (factor, fact) in parts {
            let (p, q) = self.facts.bound(*fact)?;
            let (p, q) = (budget.product(factor, p)?, budget.product(factor, q)?);
            weight += 1 + p.weight() + q.weight();
            room_for(weight)?;
            smaller.push(p);
            larger.push(q);
        }
        let small = budget.sum(&Vec::from_iter(&smaller))?;
        let large = budget.sum(&Vec::from_iter(&larger))?;
        if dominates(&small, &large.successor()) {
            return Ok(());
        }
        Err(Fault::NoContradiction(sketch::polynomial(&small), sketch::polynomial(&large)))
    }

    fn cases(&mut self, fact: FactId, refutations: &[Refutation]) -> Result<(), Fault> {
        let other = Fault::OtherFact(fact, "about an operator that has cases");
        let [_, term, value] = self.facts.returns(fact)?;
        let terms = &mut self.terms;
        let Node::Prim(operator, a, b) = terms[term] else { return Err(other) };
        if ![a, b, value].into_iter().all(|part| terms.is_value(part)) {
            return Err(other);
        }
        let (p, q, x) = (terms.poly(a)?, terms.poly(b)?, terms.poly(value)?);
        let cases = cases_of(operator, &p, &q, &x, &mut terms.budget)?.ok_or(other)?;
        Fault::count("cases", cases.len(), refutations.len())?;
        let weight = cases.iter().flatten().map(|(p, q)| p.weight() + q.weight()).sum();
        terms.budget.keep(weight)?;
        for (case, refutation) in cases.into_iter().zip(refutations) {
            self.refute_with(case, refutation)?;
        }
        self.terms.budget.release(weight);
        Ok(())
    }
}

/// What `x = p operator q` can mean.
fn cases_of(
    operator: Operator,
    p: &Polynomial,
    q: &Polynomial,
    x: &Polynomial,
    budget: &mut Budget,
) -> Result<Option<Vec<Vec<Bound>>>, Fault> {
    let (zero, one) = (&Polynomial::default(), &Polynomial::constant(1u8));
    let equal = |a, b| vec![at_most(a, b), at_most(b, a)];
    let yes = |bounds: Vec<Bound>| [bounds, equal(one, x)].concat();
    let no = |bounds: Vec<Bound>| [bounds, vec![at_most(x, zero)]].concat();
    Ok(Some(match operator {
        Operator::Add | Operator::Mul => return Ok(None),
        Operator::Sub => {
            let whole = budget.sum(&[x, q])?;
            vec![no(vec![at_most(p, q)]), vec![at_most(&whole, p), at_most(p, &whole)]]
        }
        Operator::Div => {
            let multiple = budget.product(q, x)?;
            let next = budget.sum(&[&multiple, q])?;
            vec![no(vec![at_most(q, zero)]), vec![at_most(&multiple, p), less(p, &next)]]
        }
        Operator::Mod => vec![vec![at_most(q, zero)], vec![less(x, q)]],
        Operator::Eq => vec![yes(equal(p, q)), no(vec![less(p, q)]), no(vec![less(q, p)])],
        Operator::Ne => vec![no(equal(p, q)), yes(vec![less(p, q)]), yes(vec![less(q, p)])],
        Operator::Le => vec![yes(vec![at_most(p, q)]), no(vec![less(q, p)])],
        Operator::Lt => vec![yes(vec![less(p, q)]), no(vec![at_most(q, p)])],
        Operator::Ge => return cases_of(Operator::Le, q, p, x, budget),
        Operator::Gt => return cases_of(Operator::Lt, q, p, x, budget),
    }))
}

fn at_most(p: &Polynomial, q: &Polynomial) -> Bound {
    (p.clone(), q.clone())
}

fn less(p: &Polynomial, q: &Polynomial) -> Bound {
    (p.successor(), q.clone())
}

/// Whether every coefficient of `q` is at most that of `p`. Both list their monomials in one order.
fn dominates(p: &Polynomial, q: &Polynomial) -> bool {
    let mut rest = p.terms().iter();
    q.terms()
        .iter()
        .all(|(n, monomial)| rest.find(|(_, other)| other == monomial).is_some_and(|(m, _)| n <= m))
}
