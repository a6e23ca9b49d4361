//! What the results of operators mean, as bounds.

use super::Known;
use super::form::Form;
use crate::certificate::symbolic::{Polynomial, Unknown};
use crate::syntax::Operator;

/// The cases of the rule `Cases`, each with its bounds in order. `+` and `*` have none.
pub fn cases(fact: &Known) -> Vec<Vec<Form>> {
    let Some((operator, [p, q, x])) = parts(fact) else { return Vec::new() };
    let less = |a: &Form, b: &Form| (b - a).plus(-1);
    let yes = |bounds: Vec<Form>| [bounds, zero(x.clone().plus(-1))].concat();
    let no = |bounds: Vec<Form>| [bounds, vec![-&x]].concat();
    let (p, q) = if matches!(operator, Operator::Ge | Operator::Gt) { (&q, &p) } else { (&p, &q) };
    match operator {
        Operator::Add | Operator::Mul => Vec::new(),
        Operator::Sub => vec![no(vec![q - p]), zero(p - &(&x + q))],
        Operator::Div => {
            let rest = p - &(q * &x);
            vec![no(vec![-q]), vec![rest.clone(), less(&rest, q)]]
        }
        Operator::Mod => vec![vec![-q], vec![less(&x, q)]],
        Operator::Eq => vec![yes(zero(q - p)), no(vec![less(p, q)]), no(vec![less(q, p)])],
        Operator::Ne => vec![no(zero(q - p)), yes(vec![less(p, q)]), yes(vec![less(q, p)])],
        Operator::Le | Operator::Ge => vec![yes(vec![q - p]), no(vec![less(q, p)])],
        Operator::Lt | Operator::Gt => vec![yes(vec![less(p, q)]), no(vec![p - q])],
    }
}

/// What a result means beyond its cases. A model must respect it, and no refutation can use it.
pub fn remainder(fact: &Known, quotient: Unknown) -> Vec<Form> {
    match parts(fact) {
        Some((Operator::Add, [p, q, x])) => zero(&(&p + &q) - &x),
        Some((Operator::Mul, [p, q, x])) => zero(&(&p * &q) - &x),
        Some((Operator::Mod, [p, q, x])) => zero(&(&p - &x) - &(&q * &Form::atom(&[quotient]))),
        _ => Vec::new(),
    }
}

fn parts(fact: &Known) -> Option<(Operator, [Form; 3])> {
    let Known::Result { operator, left, right, value } = fact else { return None };
    Some((*operator, [left, right, value].map(|p| Form::bound(&Polynomial::default(), p))))
}

fn zero(form: Form) -> Vec<Form> {
    let opposite = -&form;
    vec![form, opposite]
}
