//! Runs and their evidence, against values known from elsewhere.

mod common;

use std::collections::BTreeSet;

use certify::certificate::{Element, Optimizer, Program, Tables};
use certify::semantics::{Ending, Options, analyse, evaluate, optimize};
use certify::syntax::{Term, parse};
use common::{cases, certify_text, repo};

fn program(source: &str) -> Program {
    analyse(&parse(source).unwrap(), &Options::default()).certificate.programs.remove(0)
}

fn example(name: &str) -> String {
    std::fs::read_to_string(repo(name)).unwrap()
}

#[test]
fn every_case_has_its_expected_outcome() {
    for case in cases() {
        let file = certify_text(case.source, &["--json"]).exits(0).files().remove(0);
        let program = &file["programs"][0];
        assert_eq!(program["outcome"], case.outcome, "{}", case.fault);
        assert_eq!(program["value"].as_str().unwrap_or(""), case.value, "{}", case.fault);
        assert_eq!(file["checked"], true, "{}", case.fault);
    }
}

#[test]
fn every_case_keeps_its_outcome_when_optimized() {
    for case in cases() {
        let term: Term = case.source.parse().unwrap();
        let before = evaluate(&term, 1_000_000).ending;
        assert!(before.observation().is_some(), "{}", case.fault);
        for optimizer in [Optimizer::Paper, Optimizer::Afp] {
            for depth in 0..=3 {
                let after =
                    evaluate(&optimize(&term, optimizer, Some(depth)).unwrap().term, 1_000_000)
                        .ending;
                assert_eq!(after.observation(), before.observation(), "{} at {depth}", case.fault);
                assert_eq!(std::mem::discriminant(&after), std::mem::discriminant(&before));
            }
        }
    }
}

/// A table written out as a set, which is affordable for `fact 5`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Set {
    Number(u64),
    Table(BTreeSet<(Set, Set)>),
}

fn expand(tables: &Tables, element: &Element) -> Set {
    match element {
        Element::Number(n) => Set::Number(n.small().unwrap()),
        Element::Table(table) => table_of(
            tables
                .chain(*table)
                .map(|(_, row)| (expand(tables, &row.input), expand(tables, &row.output))),
        ),
    }
}

fn table_of(entries: impl IntoIterator<Item = (Set, Set)>) -> Set {
    Set::Table(entries.into_iter().collect())
}

#[test]
fn the_factorial_has_the_tables_of_the_paper() {
    fn ft(n: u64) -> Set {
        table_of([(Set::Number(n), Set::Number((1..=n).product()))])
    }
    fn ht(n: u64) -> Set {
        table_of((0..=n).map(|k| (if k == 0 { table_of([]) } else { ft(k - 1) }, ft(k))))
    }
    fn mt(n: u64) -> Set {
        table_of((0..n).map(|k| (mt(k), ft(k))))
    }
    let zt = |n| table_of([(ht(n), ft(n))]);

    let witness = program(&example("examples/fact.lam")).witness.unwrap();
    let of = |name: &str| {
        let lemma = witness.definitions.iter().find(|lemma| *lemma.name.text() == *name).unwrap();
        expand(&witness.tables, &lemma.element)
    };
    assert_eq!((of("Z"), of("H"), of("fact")), (zt(5), ht(5), ft(5)));

    // Beside those, there are only the parts of Ht(5), and the one entry of the first copy of M.
    let all =
        witness.tables.iter().map(|(index, _)| expand(&witness.tables, &Element::Table(index)));
    let paper = (0..=5).flat_map(|n| [ft(n), ht(n)]).chain((1..=5).map(mt));
    let paper = paper.chain([zt(5), table_of([(mt(5), ft(5))])]);
    assert_eq!(all.collect::<BTreeSet<_>>(), paper.collect());
}

#[test]
fn a_copied_function_gets_the_union_of_its_tables() {
    let witness = program(&example("examples/two_tables.lam")).witness.unwrap();
    let expected = table_of([(1, 7), (2, 0)].map(|(a, b)| (Set::Number(a), Set::Number(b))));
    assert_eq!(expand(&witness.tables, &witness.definitions[0].element), expected);
}

#[test]
fn evidence_for_fibonacci_grows_with_its_argument_and_not_its_calls() {
    let [small, large] =
        [15, 20].map(|n| program(&example(&format!("benches/baselines/fib{n}.lam"))));
    assert_eq!(small.reduction.unwrap().script.rewrites(), 14_796);
    assert!(large.reduction.unwrap().script.size() < 400);
    assert!(large.witness.unwrap().tables.rows.len() < 150);
}

#[test]
fn the_optimizers_differ_on_a_lambda_that_uses_its_variable() {
    let source = example("examples/optimizers.lam");
    let optimized =
        |which| certify_text(&source, &["--json", "--optimizer", which]).exits(0).files().remove(0);
    assert_eq!(optimized("paper")["programs"][0]["optimized"], "42");
    assert_eq!(optimized("afp")["programs"][0]["optimized"], r"(\f. f 41) (\y. y + 1)");
}

#[test]
fn only_an_unnamed_depth_is_lowered() {
    let source = example("examples/ackermann.lam");
    let ran = certify_text(&source, &["--json"]).exits(0).says("optimized at depth 2");
    assert_eq!(ran.files()[0]["programs"][0]["depth"], 2);
    certify_text(&source, &["--opt", "3"]).exits(3).says("no opt certificate").says("--only");
}

#[test]
fn loops_are_noticed() {
    for source in [
        r"(\x. 1 + x x) (\x. 1 + x x)",
        r"(\x. x x x) (\x. x x x)",
        r"rec f x = f (\y. y); f 0",
        "rec f n = if n then f (n - 1) else f 1000; f 5000",
        "rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2); rec f n = fib 9 + f n; f 0",
        "rec f n = f (n * 2 % 1000000000000000000000 / 1000 * 0 + 99999999999999999999); f 1",
    ] {
        let file = certify_text(source, &["--json", "--only", "result"]).exits(0).files().remove(0);
        assert_eq!(file["programs"][0]["outcome"], "diverges", "{source}");
        assert_eq!(file["checked"], true, "{source}");
    }
}

#[test]
fn a_call_that_is_repeated_after_it_returns_is_no_loop() {
    let term = r"let f = \x. x in f 1 + f 1 + f (f 1)".parse().unwrap();
    assert_eq!(evaluate(&term, 100).ending, Ending::Number(3.into()));
}

#[test]
fn running_out_of_fuel_says_nothing_of_the_outcome() {
    let source = example("examples/fib.lam");
    let steps =
        certify_text(&source, &["--json"]).files()[0]["programs"][0]["steps"].as_u64().unwrap();
    certify_text(&source, &["--fuel", &steps.to_string()]).exits(0);
    let ran = certify_text(&source, &["--json", "--fuel", &(steps - 1).to_string()])
        .exits(3)
        .says("--fuel");
    assert_eq!(ran.files()[0]["programs"][0]["outcome"], "unknown");
    assert_eq!(ran.files()[0]["programs"][0]["kinds"], serde_json::json!(["opt"]));
}
