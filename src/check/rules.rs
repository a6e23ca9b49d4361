//! The rewrites at the root of a term: one function for each rule.

use super::error::{Budget, Flaw};
use crate::certificate::Step;
use crate::syntax::{Kind, Name, Number, Term};

/// What `step` makes of `term`, if it applies.
pub(super) fn rewrite(step: &Step, term: &Term, budget: &mut Budget) -> Result<Option<Term>, Flaw> {
    if matches!(step, Step::BetaOpen | Step::Rename(_)) {
        budget.spend(u64::from(term.size()) / 16)?;
    }
    Ok(match step {
        Step::At(..) => None,
        Step::Beta => beta(term),
        Step::Delta => delta(term, budget)?.map(Term::nat),
        Step::Fold(claimed) => delta(term, budget)?.filter(|value| value == claimed).map(Term::nat),
        Step::IfZero => branch(term, true),
        Step::IfNz => branch(term, false),
        Step::BetaOpen => beta_open(term),
        Step::Rename(y) => rename(term, *y),
    })
}

/// Whether child number `index` is evaluated before `term` itself steps.
pub(super) fn is_strict(term: &Term, index: u8) -> bool {
    match term.view() {
        Kind::App(..) | Kind::Prim(..) => index < 2,
        Kind::If(..) => index == 0,
        _ => false,
    }
}

/// The strict children of `term`.
pub(super) fn strict_children(term: &Term) -> impl Iterator<Item = &Term> {
    (0..2).filter(|index| is_strict(term, *index)).filter_map(|index| term.child(index))
}

/// Whether a rule of `⟶` applies at the root of a closed term.
pub(super) fn is_redex(term: &Term) -> bool {
    match term.view() {
        Kind::App(function, argument) => {
            matches!(function.view(), Kind::Lam(..)) && argument.is_value()
        }
        Kind::Prim(..) | Kind::If(..) => strict_children(term).all(|child| number(child).is_some()),
        _ => false,
    }
}

fn number(term: &Term) -> Option<&Number> {
    if let Kind::Nat(n) = term.view() { Some(n) } else { None }
}

/// The variable, body and argument of an applied lambda.
fn call(term: &Term) -> Option<(Name, &Term, &Term)> {
    let Kind::App(function, argument) = term.view() else {
        return None;
    };
    let Kind::Lam(x, body) = function.view() else {
        return None;
    };
    Some((*x, body, argument))
}

fn beta(term: &Term) -> Option<Term> {
    let (x, body, argument) = call(term)?;
    (argument.is_value() && argument.is_closed()).then(|| body.substitute(x, argument))
}

fn beta_open(term: &Term) -> Option<Term> {
    let (x, body, argument) = call(term)?;
    let value = argument.is_value() || matches!(argument.view(), Kind::Var(_));
    let captures = body.bound_variables().iter().any(|y| argument.has_free(*y));
    (value && !captures).then(|| body.substitute(x, argument))
}

fn delta(term: &Term, budget: &mut Budget) -> Result<Option<Number>, Flaw> {
    let Kind::Prim(op, a, b) = term.view() else {
        return Ok(None);
    };
    number(a).zip(number(b)).map(|(m, n)| budget.apply(*op, m, n)).transpose()
}

fn branch(term: &Term, zero: bool) -> Option<Term> {
    let Kind::If(condition, yes, no) = term.view() else {
        return None;
    };
    (number(condition)?.is_zero() == zero).then(|| if zero { no } else { yes }.clone())
}

fn rename(term: &Term, y: Name) -> Option<Term> {
    let Kind::Lam(x, body) = term.view() else {
        return None;
    };
    let fresh = !body.has_free(y) && !body.bound_variables().contains(&y);
    fresh.then(|| Term::lam(y, body.substitute(*x, &Term::var(y))))
}
