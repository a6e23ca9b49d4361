//! Remembered calls, and the scope of unknowns.

use super::notation::*;

#[test]
fn a_call_is_recalled_on_both_sides() {
    let start = [Step::Name, recall(Left, 0), run(Left, 1), recall(Right, 0), run(Right, 1)];
    let proof = |left| derives(below(1, &[], left, "2 * u0 1"), by(start.clone(), same()));
    assert_eq!(proof("u0 1 + u0 1"), Ok(()));
    refused!(proof("u0 1 + u0 2"), Fault::Unpaid(..));
}

#[test]
fn a_call_is_not_remembered_outside_its_path() {
    let named = || by([Step::Name, recall(Right, 1)], same());
    let proof = |no| derives(below(2, &[], "u0 1", "u0 1"), split("n1", "0", named(), no).into());
    assert_eq!(proof(named()), Ok(()));
    refused!(proof(by([recall(Right, 1)], same())), Fault::Missing("fact", 1));
    refused!(proof(by([recall(Right, 0)], same())), Fault::OtherFact(0, _));
}

#[test]
fn a_kind_is_not_known_outside_its_path() {
    let parts = |argument| End::Parts {
        function: Box::new(by([run(Left, 1), run(Right, 1)], same())),
        argument: Box::new(argument),
    };
    let sequent = |right| below(1, &[], "(u0 + 0) u0", right);
    assert_eq!(derives(sequent("(0 + u0) u0"), parts(same().into()).into()), Ok(()));
    let computed = by([run(Right, 1)], same());
    refused!(derives(sequent("(0 + u0) (0 + u0)"), parts(computed).into()), Fault::Shape(..));
}

#[test]
fn bind_needs_its_premise_and_keeps_the_sides_apart() {
    let (left, right) = (r"u0 ((\x. x) 1)", "u0 1");
    let proof = |partner, side| {
        let derivation = Box::new(by([run(Left, 1)], same()));
        let bind = Step::Bind { depth: 1, partner: t(partner), derivation };
        let recall = Step::Recall { side, depth: 0, fact: 0, debts: Vec::new() };
        derives(below(1, &[], &format!("{left} {right}"), right), by([bind, recall], same()))
    };
    refused!(proof("u0 2", Right), Fault::Unpaid(..));
    refused!(proof("u1", Right), Fault::Scope(1));
    refused!(proof(right, Left), Fault::Mismatch(..));
    let derivation = Box::new(by([run(Left, 1)], same()));
    let bind = Step::Bind { depth: 1, partner: t(right), derivation };
    assert_eq!(derives(below(1, &[], left, right), by([bind, recall(Right, 0)], same())), Ok(()));
}

#[test]
fn have_needs_its_premise() {
    let proof = |value| {
        let derivation = Box::new(by([run(Right, 1)], same()));
        let have = Step::Have { value: p(value), term: t("1 + 1"), derivation };
        derives(below(0, &[], value, "1 + 1"), by([have, recall(Right, 0)], same()))
    };
    assert_eq!(proof("2"), Ok(()));
    refused!(proof("3"), Fault::Unpaid(..));
}

#[test]
fn a_rule_cannot_mention_the_next_unknown() {
    let apply = || by([Step::Apply, run(Right, 1)], same());
    let proof = |end: End| derives(below(1, &[], r"\x. x", r"\x. x"), end.into());
    assert_eq!(proof(split("n0", "0", apply(), apply())), Ok(()));
    refused!(proof(split("n1", "0", apply(), apply())), Fault::Scope(1));
    refused!(proof(via(r"\x. u1", apply(), apply())), Fault::Scope(1));
    refused!(derives(below(1, &[bound("n1", "0")], "0", "0"), same().into()), Fault::Scope(1));
    let define =
        Step::Define { operator: crate::syntax::Operator::Sub, left: p("n1"), right: p("1") };
    refused!(derives(below(1, &[], "0", "0"), by([define], same())), Fault::Scope(1));
}

#[test]
fn a_supplied_term_is_closed() {
    let open = add(Node::Var(0));
    let sequent = Sequent { count: 0, facts: Vec::new(), goal: Goal::Below(open, open) };
    refused!(derives(sequent, same().into()), Fault::FreeVariable(_));
}

#[test]
fn via_reads_facts_by_their_right_side() {
    let facts = || [returns("u0 1", "u0 2", "u1")];
    let both = |middle, right| {
        let second = by([recall(Left, 0), recall(Right, 0)], same());
        derives(below(2, &facts(), middle, right), via(middle, same().into(), second).into())
    };
    assert_eq!(both("u0 2", "u0 2"), Ok(()));
    refused!(both("u0 1", "u0 2"), Fault::Unpaid(..));
    let direct = by([recall(Left, 0), recall(Right, 0)], same());
    assert_eq!(derives(below(2, &facts(), "u0 1", "u0 2"), direct), Ok(()));
}

#[test]
fn a_sequent_is_used_only_with_its_facts() {
    let proof = |facts: &[Fact], named: &[FactId]| {
        let sequent = below(2, &[returns("u0 1", "u0 1", "u1")], "u1", "u0 1");
        let general =
            Lemma { sequent, measure: vec![], derivation: by([recall(Right, 0)], same()) };
        let derivation = using(Source::Lemma(0), &["u0", "5"], named, &[]).into();
        lemmas(vec![
            general,
            Lemma { sequent: below(1, facts, "5", "u0 1"), measure: vec![], derivation },
        ])
    };
    assert_eq!(proof(&[returns("u0 1", "u0 1", "5")], &[0]), Ok(()));
    refused!(proof(&[], &[]), Fault::Count { .. });
    refused!(proof(&[returns("u0 1", "u0 2", "5")], &[0]), Fault::Unpaid(..));
    refused!(proof(&[returns("u0 1", "u0 1", "6")], &[0]), Fault::Unpaid(..));
}
