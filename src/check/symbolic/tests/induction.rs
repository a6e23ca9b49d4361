//! Lemmas that use themselves, and the measures that let them.

use super::notation::*;
use crate::syntax::Operator;

const DOWN: &str = r"(\s n. if n then s s (n - 1) else 0) (\s n. if n then s s (n - 1) else 0)";

/// That counting down gives 0. The facts in the step are `1 <= n0`, `n1 = n0 - 1`, and then the
/// negated debt.
fn countdown(measure: &[(&str, &str)], component: u32, debts: &[Refutation]) -> Result<(), Fault> {
    let f = format!(r"(\n. if n then {DOWN} (n - 1) else 0)");
    let base = by([branch(Right, false, &[0, 1])], same());
    let step = by(
        [branch(Right, true, &[0, 1]), run(Right, 2)],
        using(Source::Induction(component), &["n1"], &[], debts),
    );
    lemmas(vec![Lemma {
        sequent: below(1, &[], "0", &format!("{f} n0")),
        measure: measure.iter().map(|(a, b)| (p(a), p(b))).collect(),
        derivation: by([run(Right, 1)], split("n0", "0", base, step)),
    }])
}

fn positive() -> Refutation {
    sum(&[0, 2])
}

fn smaller() -> Refutation {
    let twice = Refutation::Split {
        small: p("n0"),
        large: p("1"),
        yes: sum(&[0, 2, 4]).into(),
        no: sum(&[3, 5]).into(),
    };
    cases(1, [twice, sum(&[2, 3])])
}

#[test]
fn a_measure_that_descends_is_accepted() {
    assert_eq!(countdown(&[("n0", "0")], 0, &[positive(), smaller()]), Ok(()));
    assert_eq!(
        countdown(&[("7", "0"), ("n0", "0")], 1, &[sum(&[2]), positive(), smaller()]),
        Ok(())
    );
}

#[test]
fn a_measure_that_does_not_is_refused() {
    let debts = [positive(), smaller()];
    refused!(countdown(&[("7", "0")], 0, &[sum(&[2]), smaller()]), Fault::NoContradiction(..));
    refused!(countdown(&[("n0", "5")], 0, &debts), Fault::NoContradiction(..));
    refused!(countdown(&[("0", "n0")], 0, &debts), Fault::NoContradiction(..));
    refused!(countdown(&[("n0", "0")], 0, &debts[..1]), Fault::Unpaid(..));
    refused!(countdown(&[("n0", "0")], 1, &debts), Fault::Missing("component", 1));
    refused!(countdown(&[], 0, &[]), Fault::Missing("component", 0));
    refused!(countdown(&[("n1", "0")], 0, &debts), Fault::Scope(1));
}

#[test]
fn an_earlier_component_may_not_grow() {
    let debts = [smaller(), positive(), smaller()];
    refused!(countdown(&[("9", "n0"), ("n0", "0")], 1, &debts), Fault::NoContradiction(..));
}

#[test]
fn a_lemma_does_not_prove_itself() {
    let lemma = |end: End| Lemma {
        sequent: below(1, &[bound("1", "n0")], "1", "2"),
        measure: vec![(p("n0"), p("0"))],
        derivation: end.into(),
    };
    let itself = using(Source::Lemma(0), &["n0"], &[], &[sum(&[0, 1])]);
    refused!(lemmas(vec![lemma(itself)]), Fault::Missing("lemma", 0));
    let level = using(Source::Induction(0), &["n0"], &[], &[sum(&[0, 1]), sum(&[0, 1]), sum(&[1])]);
    refused!(lemmas(vec![lemma(level)]), Fault::NoContradiction(..));
    let unmet =
        using(Source::Induction(0), &["0"], &[], &[sum(&[0, 1]), sum(&[0, 1]), sum(&[0, 1])]);
    refused!(lemmas(vec![lemma(unmet)]), Fault::NoContradiction(..));
}

#[test]
fn a_goal_has_no_induction_hypothesis() {
    let lemma =
        Lemma { sequent: below(0, &[], "1", "1"), measure: vec![], derivation: same().into() };
    let thesis = Form::Evaluates(source("1"), source("1")).into();
    let goal = |source| vec![using(source, &[], &[], &[]).into()];
    assert_eq!(proves(&thesis, &[], vec![lemma.clone()], goal(Source::Lemma(0))), Ok(()));
    refused!(proves(&thesis, &[], vec![lemma], goal(Source::Induction(0))), Fault::NoInduction);
}

#[test]
fn the_hypothesis_survives_via() {
    let less = Step::Define { operator: Operator::Sub, left: p("n0"), right: p("1") };
    let hypothesis = using(Source::Induction(0), &["n1"], &[], &[positive(), smaller()]);
    let step = by([less], via("1", same().into(), hypothesis.into()));
    let derivation = split("n0", "0", same().into(), step).into();
    let measure = vec![(p("n0"), p("0"))];
    assert_eq!(
        lemmas(vec![Lemma { sequent: below(1, &[], "1", "1"), measure, derivation }]),
        Ok(())
    );
}
