//! The AFP's function `opt`, equation by equation.

use super::error::{Budget, Flaw};
use crate::limits::{CHECKER_CELLS, deep};
use crate::syntax::{Kind, Term};

/// Checks that `opt term depth` is `claimed`.
pub(super) fn exact(
    term: &Term,
    depth: u32,
    claimed: &Term,
    budget: &mut Budget,
) -> Result<(), Flaw> {
    match opt(term.clone(), depth, 0, budget)? {
        found if found == *claimed => Ok(()),
        found => Err(Flaw::NotAfpOutput { found, claimed: claimed.clone() }),
    }
}

/// `held` bounds the nodes that the callers keep.
fn opt(mut term: Term, mut k: u32, held: usize, budget: &mut Budget) -> Result<Term, Flaw> {
    loop {
        budget.spend(1)?;
        if !term.within_limits() || held > CHECKER_CELLS {
            return Err(Flaw::TooLarge("the size of terms"));
        }
        let mut part = |part: &Term, beside: u32| {
            deep(|| opt(part.clone(), k, held + beside as usize + 16, budget))
        };
        return Ok(match term.view() {
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => term,
            Kind::Lam(x, body) => Term::lam(*x, part(body, 0)?),
            Kind::App(function, argument) => {
                let function = part(function, 0)?;
                let argument = part(argument, function.size())?;
                match function.view() {
                    Kind::Lam(x, body) if k > 0 && is_value(&argument) => {
                        (term, k) = (body.substitute(*x, &argument), k - 1);
                        continue;
                    }
                    _ => Term::app(function, argument),
                }
            }
            Kind::Prim(op, left, right) => {
                let left = part(left, 0)?;
                let right = part(right, left.size())?;
                match (left.view(), right.view()) {
                    (Kind::Nat(m), Kind::Nat(n)) => Term::nat(budget.apply(*op, m, n)?),
                    _ => Kind::Prim(*op, left, right).into(),
                }
            }
            Kind::If(condition, yes, no) => {
                let condition = part(condition, 0)?;
                if let Kind::Nat(n) = condition.view() {
                    part(if n.is_zero() { no } else { yes }, 0)?
                } else {
                    let yes = part(yes, condition.size())?;
                    let no = part(no, condition.size().saturating_add(yes.size()))?;
                    Kind::If(condition, yes, no).into()
                }
            }
        });
    }
}

/// The AFP's `is_value`, which asks that a lambda's *body* be closed.
fn is_value(term: &Term) -> bool {
    match term.view() {
        Kind::Nat(_) => true,
        Kind::Lam(_, body) => body.is_closed(),
        _ => false,
    }
}
