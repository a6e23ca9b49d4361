//! Running, forcing, applying, and the sequents of claims.

use super::notation::*;

#[test]
fn only_the_left_side_forces_an_unknown() {
    let steps = || by([run(Left, 1), run(Right, 1)], same());
    assert_eq!(derives(below(1, &[], "u0 + u0", "2 * u0"), steps()), Ok(()));
    assert_eq!(derives(below(1, &[], "0 * u0", "0"), by([run(Left, 1)], same())), Ok(()));
    refused!(derives(below(1, &[], "0", "0 * u0"), by([run(Right, 1)], same())), Fault::Shape(..));
    refused!(derives(below(1, &[], "u0", "n0"), same().into()), Fault::Mismatch(..));
}

#[test]
fn eta_needs_a_known_function() {
    let eta = || vec![Step::Apply, Step::Name, recall(Right, 1)];
    let called = [vec![Step::Name, run(Left, 1)], eta()].concat();
    assert_eq!(derives(below(1, &[], r"(\a x. u0 x) (u0 0)", "u0"), by(called, same())), Ok(()));
    refused!(derives(below(1, &[], r"\x. u0 x", "u0"), by(eta(), same())), Fault::Shape(..));
}

#[test]
fn apply_names_the_call_of_an_unknown() {
    let start = [Step::Name, run(Left, 1), Step::Apply, run(Right, 1), recall(Right, 1)];
    let sequent = |right| below(1, &[], r"(\a. u0) (u0 0)", right);
    assert_eq!(derives(sequent(r"\x. u0 x"), by(start.clone(), same())), Ok(()));
    refused!(derives(sequent(r"\x. u0 0"), by(start, same())), Fault::Mismatch(..));
}

#[test]
fn only_a_stuck_left_side_closes_a_goal() {
    let stuck = |left| derives(below(1, &[], left, "1"), End::Stuck.into());
    for left in ["1 2", "n0 2", r"(\x. x) + 1", r"if (\x. x) then 1 else 2", "7 + 1 2"] {
        assert_eq!(stuck(left), Ok(()));
    }
    for left in ["u0 2", "u0 + 1", r"(\x. x) 1 + 1 2"] {
        refused!(stuck(left), Fault::Shape(..));
    }
    refused!(stuck("1"), Fault::NoRedex(Left));
    let runs = Sequent { count: 0, facts: Vec::new(), goal: Goal::Runs(t("1 2")) };
    refused!(derives(runs, End::Stuck.into()), Fault::NoLeft);
}

#[test]
fn a_branch_must_be_the_one_that_is_taken() {
    let sequent = || below(1, &[bound("3", "n0")], "if n0 then 5 else 6", "5");
    assert_eq!(derives(sequent(), by([branch(Left, true, &[0, 1])], same())), Ok(()));
    refused!(
        derives(sequent(), by([branch(Left, false, &[0, 1])], same())),
        Fault::NoContradiction(..)
    );
    refused!(derives(sequent(), by([run(Left, 1)], same())), Fault::Shape(..));
}

#[test]
fn parts_compares_both_parts() {
    let parts = |argument| End::Parts { function: Box::new(same().into()), argument };
    let sum = || Box::new(by([run(Left, 1)], same()));
    assert_eq!(derives(below(1, &[], "u0 (1 + 1)", "u0 2"), parts(sum()).into()), Ok(()));
    refused!(
        derives(below(2, &[], "u0 (1 + 1)", "u1 2"), parts(sum()).into()),
        Fault::Mismatch(..)
    );
    refused!(derives(below(1, &[], "u0 (1 + 1)", "u0 3"), parts(sum()).into()), Fault::Unpaid(..));
}

#[test]
fn focus_forgets_the_right_side() {
    let focus = |depth, end| by([Step::Focus { depth }], end);
    assert_eq!(derives(below(0, &[], "1 + 2 3", "4"), focus(0, End::Stuck)), Ok(()));
    refused!(derives(below(0, &[], "1 + (2 + 2)", "2 + 2"), focus(0, same())), Fault::Mismatch(..));
    refused!(derives(below(0, &[], "1 + 2 3", "4"), focus(2, End::Stuck)), Fault::Depth(2));
}

#[test]
fn an_equivalence_needs_both_directions() {
    let thesis = |b| Form::Equivalent(source("1 2"), source(b)).into();
    let stuck = |count| vec![End::Stuck.into(); count];
    assert_eq!(proves(&thesis("3 4"), &[], Vec::new(), stuck(2)), Ok(()));
    refused!(proves(&thesis("3"), &[], Vec::new(), stuck(1)), Fault::Count { .. });
    refused!(proves(&thesis("3"), &[], Vec::new(), stuck(2)), Fault::NoRedex(Left));
}

#[test]
fn a_condition_guards_the_left_side() {
    let thesis = |condition| forall(&["n"], condition, Form::Halts(source("if n then 1 else 2 3")));
    let yes = || {
        let steps = [branch(Left, true, &[0, 1]), branch(Right, true, &[0, 1]), run(Right, 1)];
        by(steps, same())
    };
    let goal =
        || vec![split("n0", "0", by([branch(Left, false, &[0, 1])], End::Stuck), yes()).into()];
    assert_eq!(proves(&thesis(Some("n")), &[], Vec::new(), goal()), Ok(()));
    refused!(proves(&thesis(None), &[], Vec::new(), goal()), Fault::NoRedex(Left));
    refused!(proves(&thesis(Some("n n")), &[], Vec::new(), goal()), Fault::Statement(_));
}

#[test]
fn an_earlier_claim_gives_its_sequents() {
    let earlier = forall(&["n"], None, Form::Evaluates(source(r"(\x. x) n"), source("n")));
    let thesis = Form::Evaluates(source(r"(\y. y) 7"), source("7")).into();
    let goal = |index| vec![using(Source::Lemma(index), &["7"], &[], &[]).into()];
    let known = [earlier];
    assert_eq!(proves(&thesis, &known, Vec::new(), goal(0)), Ok(()));
    refused!(proves(&thesis, &known, Vec::new(), goal(1)), Fault::Missing("lemma", 1));
    refused!(proves(&thesis, &[], Vec::new(), goal(0)), Fault::Missing("lemma", 0));
}

#[test]
fn a_table_of_terms_has_no_cycle() {
    add(Node::App(0, 0));
    refused!(lemmas(Vec::new()), Fault::NodeOrder { node: 0, child: 0 });
}
