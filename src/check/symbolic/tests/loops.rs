//! Back edges, and the progress that they need.

use super::notation::*;

fn back(index: u32, values: &[&str]) -> End {
    using(Source::Loop(index), values, &[], &[])
}

/// Proves `left` below `right` as a loop.
fn round(left: &str, right: &str, inside: Derivation) -> Result<(), Fault> {
    let sequent = || below(0, &[], left, right);
    derives(sequent(), by([looping(sequent(), inside)], back(0, &[])))
}

#[test]
fn a_call_on_the_left_is_progress() {
    assert_eq!(round(OMEGA, "1", by([run(Left, 1)], back(0, &[]))), Ok(()));
    refused!(round(OMEGA, "1", back(0, &[]).into()), Fault::NoProgress(0));
    refused!(round(OMEGA, "1", by([run(Left, 0)], back(0, &[]))), Fault::NoProgress(0));
}

#[test]
fn a_call_on_the_right_is_not() {
    refused!(round("1", OMEGA, by([run(Right, 1)], back(0, &[]))), Fault::NoProgress(0));
}

#[test]
fn progress_before_a_loop_does_not_count() {
    let inner = looping(below(0, &[], "1", "2"), back(0, &[]).into());
    let derivation = by([run(Left, 1), inner], back(0, &[]));
    refused!(derives(below(0, &[], r"(\x. x) 1", "2"), derivation), Fault::NoProgress(0));
}

#[test]
fn progress_on_another_path_does_not_count() {
    let called = || by([run(Left, 1)], back(0, &[]));
    assert_eq!(round(OMEGA, "1", split("0", "0", called(), called()).into()), Ok(()));
    let inside = split("0", "0", called(), back(0, &[]).into());
    refused!(round(OMEGA, "1", inside.into()), Fault::NoProgress(0));
}

#[test]
fn apply_is_progress() {
    let eater = |x: &str| format!(r"\{x}. (\s y. s s) (\s y. s s)");
    let other = r"\x. (\s y. (\z. z) (s s)) (\s y. (\z. z) (s s))";
    let plain = eater("x");
    let inside = by([Step::Apply, run(Left, 1), run(Right, 2)], back(0, &[]));
    assert_eq!(round(&plain, &plain, inside.clone()), Ok(()));
    refused!(round(&plain, other, inside), Fault::Mismatch(..));
}

#[test]
fn the_second_premise_of_via_has_no_loops() {
    let through = |middle, first, second| by([run(Left, 1)], via(middle, first, second));
    assert_eq!(round(OMEGA, "1", through("1", back(0, &[]).into(), same().into())), Ok(()));
    let inside = through(OMEGA, same().into(), back(0, &[]).into());
    refused!(round(OMEGA, "1", inside), Fault::Missing("loop", 0));
}

#[test]
fn steps_of_a_middle_term_are_no_progress() {
    let second = by([run(Left, 1)], back(0, &[]));
    let inside = via(r"(\x. x) 1", by([run(Right, 1)], same()), second);
    refused!(round("1", "2", inside.into()), Fault::Missing("loop", 0));
}

#[test]
fn a_loop_generalizes_only_its_own_unknowns() {
    let up = |n: &str| format!(r"(\s n. s s (n + 1)) (\s n. s s (n + 1)) ({n})");
    let proof = |count, general: &str, next: &[&str], first: &[&str]| {
        let inside = by([run(Left, 3)], back(0, next));
        let step = looping(below(count, &[], &up(general), "0 0"), inside);
        derives(below(1, &[], &up("n0"), "0 0"), by([step], back(0, first)))
    };
    let (f, n) = (r"\n. (\s n. s s (n + 1)) (\s n. s s (n + 1)) (n + 1)", "poly (n1 + 1)");
    let call = |n| format!("({f}) ({n})");
    let inside = by([run(Left, 3)], back(0, &[n]));
    let step = looping(below(1, &[], &call("n1"), "0 0"), inside);
    assert_eq!(derives(below(1, &[], &call("n0"), "0 0"), by([step], back(0, &["n0"]))), Ok(()));
    refused!(proof(0, "n0", &["poly (n0 + 1)"], &[]), Fault::Count { .. });
    refused!(proof(0, "n1", &[], &[]), Fault::Scope(1));
    refused!(proof(1, "n1", &["n2"], &["n0"]), Fault::Scope(2));
    refused!(proof(1, "n1", &["n1 + 1"], &["n0"]), Fault::Shape(_, "a value"));
}

#[test]
fn a_loop_keeps_its_facts_to_itself_and_owes_them() {
    let absurd = || {
        looping(
            below(0, &[bound("1", "0")], "1", "2"),
            End::Absurd { refutation: sum(&[0]) }.into(),
        )
    };
    let proof = |end| derives(below(0, &[], "1", "2"), by([absurd()], end));
    refused!(proof(back(0, &[])), Fault::Unpaid(..));
    refused!(proof(using(Source::Loop(0), &[], &[], &[sum(&[0])])), Fault::NoContradiction(..));
    refused!(proof(End::Absurd { refutation: sum(&[0]) }), Fault::Missing("fact", 0));
}

#[test]
fn running_for_ever_is_not_having_no_value() {
    let runs = |term| Sequent { count: 0, facts: Vec::new(), goal: Goal::Runs(t(term)) };
    let inside = || by([run(Right, 1)], back(0, &[]));
    let proof = |goal, sequent, inside| derives(goal, by([looping(sequent, inside)], back(0, &[])));
    assert_eq!(proof(runs(OMEGA), runs(OMEGA), inside()), Ok(()));
    refused!(proof(runs("1 2"), runs("1 2"), inside()), Fault::Shape(..));
    let stuck = below(0, &[], "1 2", "1 2");
    refused!(proof(runs("1 2"), stuck, End::Stuck.into()), Fault::OtherForm);
}
