//! Compiler passes, each a local rewrite, and the mistakes that compilers make.
//!
//! The passes are sound for all arguments: none drops a call, or an operator's demand for a number.

use std::cell::Cell;

use certify::syntax::Operator::{self, *};
use certify::syntax::{Kind, Name, Term};
use fastrand::Rng;

pub type Rewrite = fn(&Term) -> Option<Term>;

pub const PASSES: [(&str, Rewrite); 10] = [
    ("inline values", inline_value),
    ("name operands", name_operands),
    ("float lets", float_let),
    ("case of case", push_into_branches),
    ("flip tests", flip_test),
    ("swap operands", swap_operands),
    ("algebra", algebra),
    ("share calls", share_call),
    ("lift lambdas", lift_lambda),
    ("unroll loops", unroll),
];

/// The term with `rewrite` applied at about three in four of the places where it can be.
pub fn apply(rewrite: Rewrite, term: &Term, rng: &mut Rng) -> Term {
    let term: Term = term.view().map(|_, child| apply(rewrite, child, rng)).into();
    rewrite(&term).filter(|_| rng.u8(..4) > 0).unwrap_or(term)
}

/// The term with one mistake in it. Now and then that makes no difference.
pub fn miscompile(term: &Term, rng: &mut Rng) -> Term {
    let children = term.view().children().count() as u8;
    let mistake = mistake(term, rng).filter(|_| rng.u32(..term.size()) < 4);
    mistake.unwrap_or_else(|| match children {
        0 => prim(Add, term, &Term::nat(1)),
        _ => {
            let index = rng.u8(..children);
            term.with_child(index, &miscompile(term.child(index).unwrap(), rng))
        }
    })
}

fn mistake(term: &Term, rng: &mut Rng) -> Option<Term> {
    Some(match term.view() {
        Kind::Var(_) if rng.bool() => prim(Add, term, &Term::nat(0)),
        Kind::Prim(Lt, a, b) => prim(Le, a, b),
        Kind::Prim(Le | Eq, a, b) => prim(Lt, a, b),
        Kind::Prim(Sub | Div | Mod, a, b) if rng.bool() => prim(Sub, b, a),
        Kind::Prim(_, a, _) => a.clone(),
        Kind::If(c, a, b) if rng.bool() => choose(c, b, a),
        Kind::If(c, a, b) => bind(a, |a| choose(c, a, b)),
        Kind::App(function, argument) => match function.view() {
            Kind::Lam(x, body) => put(body, *x, argument),
            _ => Term::app(function.clone(), prim(Mod, argument, &Term::nat(256))),
        },
        _ => return None,
    })
}

fn inline_value(term: &Term) -> Option<Term> {
    let (x, value, body) = as_let(term)?;
    is_value(value).then(|| put(body, x, value))
}

fn name_operands(term: &Term) -> Option<Term> {
    let index = strict(term).find(|index| !is_value(term.child(*index).unwrap()))?;
    Some(bind(term.child(index)?, |name| term.with_child(index, name)))
}

fn float_let(term: &Term) -> Option<Term> {
    strict(term).find_map(|index| {
        let (x, bound, body) = as_let(term.child(index)?)?;
        Some(bind(bound, |name| term.with_child(index, &put(body, x, name))))
    })
}

fn push_into_branches(term: &Term) -> Option<Term> {
    strict(term).filter(|_| term.size() < 60).find_map(|index| {
        let Kind::If(c, a, b) = term.child(index)?.view() else { return None };
        Some(choose(c, &term.with_child(index, a), &term.with_child(index, b)))
    })
}

fn flip_test(term: &Term) -> Option<Term> {
    let Kind::If(test, yes, no) = term.view() else { return None };
    let opposite = match test.view() {
        Kind::Prim(Lt, a, b) => prim(Ge, a, b),
        Kind::Prim(Le, a, b) => prim(Lt, b, a),
        Kind::Prim(Eq, a, b) => prim(Ne, a, b),
        _ => prim(Eq, test, &Term::nat(0)),
    };
    Some(choose(&opposite, no, yes))
}

fn swap_operands(term: &Term) -> Option<Term> {
    match term.view() {
        Kind::Prim(op @ (Add | Mul | Eq | Ne), a, b) => Some(prim(*op, b, a)),
        Kind::Prim(Lt, a, b) => Some(prim(Gt, b, a)),
        Kind::Prim(Le, a, b) => Some(prim(Ge, b, a)),
        _ => None,
    }
}

fn algebra(term: &Term) -> Option<Term> {
    let Kind::Prim(op, a, b) = term.view() else { return None };
    Some(match (op, a.view(), b.view()) {
        (Add, ..) if a == b => prim(Mul, &Term::nat(2), a),
        (Mul, _, Kind::Prim(Add, c, d)) => prim(Add, &prim(Mul, a, c), &prim(Mul, a, d)),
        (Add | Mul, _, Kind::Prim(inner, c, d)) if inner == op => prim(*op, &prim(*op, a, c), d),
        (Sub, Kind::Prim(Sub, c, d), _) => prim(Sub, c, &prim(Add, d, b)),
        (Mod, ..) => bind(a, |a| prim(Sub, a, &prim(Mul, &prim(Div, a, b), b))),
        (Lt, ..) => prim(Le, &prim(Add, a, &Term::nat(1)), b),
        _ => return None,
    })
}

/// Names a call that is sure to be made, and uses the name for its other occurrences too.
fn share_call(term: &Term) -> Option<Term> {
    fn replace(term: &Term, call: &Term, name: &Term) -> Term {
        match term == call {
            true => name.clone(),
            false => term.view().map(|_, child| replace(child, call, name)).into(),
        }
    }
    let call = strict(term)
        .filter_map(|index| term.child(index))
        .find(|child| matches!(child.view(), Kind::App(f, a) if is_value(f) && is_value(a)))?;
    Some(bind(call, |name| replace(term, call, name)))
}

fn lift_lambda(term: &Term) -> Option<Term> {
    let variables = term.free_variables().filter(|x| &*x.text() != "Z");
    let x = variables.min_by_key(|x| x.text()).filter(|_| matches!(term.view(), Kind::Lam(..)))?;
    Some(bind(&Term::var(x), |name| put(term, x, name)))
}

fn unroll(term: &Term) -> Option<Term> {
    let Kind::App(fix, function) = term.view() else { return None };
    let Kind::Lam(again, body) = function.view() else { return None };
    let v = fresh();
    let rest = Term::lam(v, Term::app(term.clone(), Term::var(v)));
    (*fix == Term::var(Name::new("Z"))).then(|| put(body, *again, &rest))
}

/// The children that are evaluated whenever the term is.
fn strict(term: &Term) -> std::ops::Range<u8> {
    match term.view() {
        Kind::App(..) | Kind::Prim(..) => 0..2,
        Kind::If(..) => 0..1,
        _ => 0..0,
    }
}

fn is_value(term: &Term) -> bool {
    term.is_value() || matches!(term.view(), Kind::Var(_))
}

fn as_let(term: &Term) -> Option<(Name, &Term, &Term)> {
    let Kind::App(function, bound) = term.view() else { return None };
    let Kind::Lam(x, body) = function.view() else { return None };
    Some((*x, bound, body))
}

fn prim(operator: Operator, a: &Term, b: &Term) -> Term {
    Kind::Prim(operator, a.clone(), b.clone()).into()
}

fn choose(test: &Term, yes: &Term, no: &Term) -> Term {
    Kind::If(test.clone(), yes.clone(), no.clone()).into()
}

fn bind(bound: &Term, body: impl FnOnce(&Term) -> Term) -> Term {
    let name = fresh();
    Term::app(Term::lam(name, body(&Term::var(name))), bound.clone())
}

/// Substitution that renames each binder on its way, and so captures nothing.
fn put(term: &Term, x: Name, value: &Term) -> Term {
    match term.view() {
        _ if !term.has_free(x) => term.clone(),
        Kind::Var(_) => value.clone(),
        Kind::Lam(y, body) => {
            let z = fresh();
            Term::lam(z, put(&body.substitute(*y, &Term::var(z)), x, value))
        }
        kind => kind.map(|_, child| put(child, x, value)).into(),
    }
}

fn fresh() -> Name {
    thread_local!(static NAMES: Cell<u32> = const { Cell::new(0) });
    Name::new(&format!("t{}", NAMES.replace(NAMES.get() + 1)))
}
