//! Refutations, and the facts that operators add.

use super::super::refutes;
use super::notation::*;
use crate::syntax::Operator;

fn refuted(facts: &[Fact], refutation: Refutation) -> Result<(), Fault> {
    refutes(&NODES.with_borrow(Vec::clone), facts, &refutation)
}

#[test]
fn a_sum_must_be_plainly_false() {
    assert_eq!(refuted(&[bound("n0 + 1", "n1"), bound("n1", "n0")], sum(&[0, 1])), Ok(()));
    assert_eq!(refuted(&[bound("n0 + 1", "0")], sum(&[0])), Ok(()));
    for facts in [[bound("n0", "n1"), bound("n1", "n0")], [bound("1", "n1"), bound("n0", "n0")]] {
        refused!(refuted(&facts, sum(&[0, 1])), Fault::NoContradiction(..));
    }
    refused!(refuted(&[], sum(&[])), Fault::NoContradiction(..));
}

#[test]
fn a_factor_may_be_a_polynomial_but_not_hide_a_zero() {
    let times = |factor| Refutation::Sum { parts: vec![(p(factor), 0), (p("1"), 1)] };
    let facts = [bound("n0", "n1"), bound("n1 * n2 + 1", "n0 * n2")];
    assert_eq!(refuted(&facts, times("n2")), Ok(()));
    refused!(refuted(&[bound("1", "0"), bound("0", "0")], times("n2")), Fault::NoContradiction(..));
}

#[test]
fn each_debt_has_one_refutation() {
    let facts = || [bound("n0", "3"), bound("3", "n0")];
    let proof = |debts: &[Refutation]| {
        derives(below(1, &facts(), "n0", "3"), End::Same { debts: debts.into() }.into())
    };
    let (first, second) = (sum(&[0, 2]), sum(&[1, 2]));
    assert_eq!(proof(&[first.clone(), second.clone()]), Ok(()));
    refused!(proof(&[second.clone(), first.clone()]), Fault::NoContradiction(..));
    refused!(proof(std::slice::from_ref(&first)), Fault::Unpaid(..));
    refused!(proof(&[first.clone(), second, first]), Fault::SpareRefutations(1));
}

/// Every way to refute one case with one of its bounds, alone.
fn some_bound_is_false(operator: Operator, numbers: [u64; 3]) -> bool {
    let [a, b, x] = numbers;
    let term = format!("{a} {operator} {b}");
    let facts = [returns(&term, &term, &x.to_string())];
    let mut choices = vec![Vec::new()];
    (0..3).any(|_| {
        let longer = |before: &Vec<Refutation>| {
            (1..=4).map(|fact| [before.clone(), vec![sum(&[fact])]].concat()).collect::<Vec<_>>()
        };
        choices = choices.iter().flat_map(longer).collect();
        choices.iter().any(|choice| refuted(&facts, cases(0, choice.clone())).is_ok())
    })
}

#[test]
fn the_cases_of_an_operator_allow_exactly_its_value() {
    for operator in Operator::ALL {
        for (a, b, x) in (0..27).map(|i| (i / 9, i / 3 % 3, i % 3)) {
            NODES.with_borrow_mut(Vec::clear);
            let wrong = match operator {
                Operator::Add | Operator::Mul => false,
                Operator::Mod => 0 < b && b <= x,
                _ => operator.apply(&a.into(), &b.into()) != Ok(x.into()),
            };
            assert_eq!(some_bound_is_false(operator, [a, b, x]), wrong, "{a} {operator} {b} = {x}");
        }
    }
}

#[test]
fn a_remainder_comes_with_its_quotient() {
    let proof = |right, debts: [Refutation; 2]| {
        let steps = [run(Left, 1)];
        let end = End::Same { debts: debts.into() };
        derives(below(1, &[], "n0 % 0", right), by(steps, end))
    };
    assert_eq!(proof("n0", [sum(&[2, 4]), sum(&[3, 4])]), Ok(()));
    refused!(proof("0", [sum(&[2, 4]), sum(&[3, 4])]), Fault::NoContradiction(..));
}
