//! Seeded properties of random programs.

mod common;

use certify::certificate::{Certificate, Observation, Optimizer};
use certify::check::{check, script::listing};
use certify::semantics::{Decision, Ending, Options, analyse, decide, evaluate, optimize};
use certify::syntax::{Kind, Literal, Proposition, Term, parse};
use common::generate::{programs, term};
use fastrand::Rng;

const COUNT: usize = 1_500;
const FUEL: u64 = 5_000;

/// One step, left to right, written straight from the AFP's rules.
fn step(term: &Term) -> Option<Term> {
    let strict = match term.view() {
        Kind::App(..) | Kind::Prim(..) => 2,
        Kind::If(..) => 1,
        _ => return None,
    };
    if let Some(index) = (0..strict).find(|i| !term.child(*i).unwrap().is_value()) {
        return Some(term.with_child(index, &step(term.child(index)?)?));
    }
    match (term.view(), term.child(0)?.view(), term.child(1)?.view()) {
        (Kind::App(_, argument), Kind::Lam(x, body), _) => Some(body.substitute(*x, argument)),
        (Kind::Prim(op, ..), Kind::Nat(m), Kind::Nat(n)) => {
            Some(Term::nat(op.apply(m, n).unwrap()))
        }
        (Kind::If(_, yes, no), Kind::Nat(n), _) => Some(if n.is_zero() { no } else { yes }.clone()),
        _ => None,
    }
}

fn small_steps(term: &Term) -> impl Iterator<Item = Term> {
    std::iter::successors(Some(term.clone()), step)
}

#[test]
fn the_generator_reaches_every_outcome() {
    let endings: Vec<Ending> =
        programs(200).iter().map(|term| evaluate(term, FUEL).ending).collect();
    let count = |which: fn(&Ending) -> bool| endings.iter().filter(|ending| which(ending)).count();
    assert!(count(|e| matches!(e, Ending::Number(_))) > 50);
    assert!(count(|e| matches!(e, Ending::Function(_))) > 10);
    assert!(count(|e| matches!(e, Ending::Stuck(_))) > 10);
    assert!(count(|e| matches!(e, Ending::Diverges(_))) > 2);
}

#[test]
fn small_steps_agree_with_the_evaluator() {
    for term in programs(COUNT) {
        let run = evaluate(&term, FUEL);
        let (steps, last) = small_steps(&term).take(2_500).enumerate().last().unwrap();
        match run.ending {
            Ending::Number(n) => {
                assert_eq!((last, steps as u64), (Term::nat(n), run.steps), "{term}")
            }
            Ending::Function(f) => assert_eq!((Some(last), steps as u64), (f, run.steps), "{term}"),
            Ending::Stuck(_) => assert!(!last.is_value() && steps as u64 == run.steps, "{term}"),
            _ => assert_eq!(steps, 2_499, "{term}"),
        }
    }
}

#[test]
fn the_reduction_certificate_lists_the_small_steps() {
    let mut compared = 0;
    for term in programs(300) {
        let analysis = analyse(&parse(&term.to_string()).unwrap(), &Options::default());
        if let Some(reduction) = &analysis.certificate.programs[0].reduction {
            let listed = listing(&term, &reduction.script, usize::MAX).into_iter().map(|r| r.after);
            assert!(listed.eq(small_steps(&term).skip(1)), "{term}");
            compared += 1;
        }
    }
    assert!(compared > 100, "{compared}");
}

#[test]
fn both_optimizers_agree_with_the_evaluator() {
    for (index, term) in programs(COUNT).iter().enumerate() {
        for optimizer in [Optimizer::Paper, Optimizer::Afp] {
            let output = optimize(term, optimizer, Some(index as u32 % 3)).unwrap().term;
            let [before, after] =
                [term, &output].map(|term| evaluate(term, FUEL).ending.observation());
            assert_eq!(before, after, "{term}");
        }
    }
}

#[test]
fn printing_then_parsing_gives_the_term_back() {
    for term in (0..3_000).map(term) {
        assert_eq!(parse(&term.to_string()).unwrap().programs[0].body, term);
    }
}

#[test]
fn every_certificate_passes_the_checker_and_survives_json() {
    for (index, term) in programs(COUNT).iter().enumerate() {
        // The parts become definitions, named like the variables that may come to enclose them.
        let source = match term.kind() {
            Kind::App(f, x) => format!("f = {f}\nx = {x}\nf x"),
            _ => format!("y = {term}\ny; (\\g. \\y. g) y"),
        };
        let optimizer = [Optimizer::Paper, Optimizer::Afp][index % 2];
        let options = Options { optimizer, depth: Some(2), ..Options::default() };
        let certificate = analyse(&parse(&source).unwrap(), &options).certificate;
        assert!(certificate.programs[0].kinds().len() >= 2, "{source}");
        assert_eq!(check(&certificate, FUEL), [], "{source}");
        assert_eq!(
            Certificate::from_json(&certificate.to_json()).unwrap(),
            certificate,
            "{source}"
        );
    }
}

/// Decides a claim, and has the checker confirm any evidence.
fn decided(proposition: &Proposition) -> Decision {
    let options = Options { fuel: FUEL, ..Options::default() };
    let analysis = analyse(&parse(&format!("claim c: {proposition}")).unwrap(), &options);
    assert_eq!(check(&analysis.certificate, FUEL), [], "{proposition}");
    analysis.decisions[0].clone()
}

#[test]
fn an_entry_is_in_a_meaning_exactly_if_the_call_gives_its_output() {
    let mut rng = Rng::with_seed(1);
    let mut seen = [0, 0];
    for function in
        (0..4_000).map(term).filter(|f| matches!(evaluate(f, FUEL).ending, Ending::Function(_)))
    {
        let (input, output) = (rng.u64(..3), rng.u64(..3));
        let call = evaluate(&Term::app(function.clone(), Term::nat(input)), FUEL / 2);
        let Some(observation) = call.ending.observation() else {
            continue;
        };
        let table: Literal = format!("{{{input} -> {output}}}").parse().unwrap();
        let holds = observation == Observation::Number(output.into());
        match decided(&Proposition::Member(table, function.clone())) {
            Decision::Holds => assert!(holds, "{function}"),
            Decision::False(_) => assert!(!holds, "{function}"),
            Decision::Open(why) => panic!("{function}: {why}"),
        }
        seen[usize::from(holds)] += 1;
    }
    assert!(seen.iter().all(|count| *count > 50), "{seen:?}");
}

#[test]
fn evidence_for_higher_order_tables_passes_the_checker() {
    let tables = [
        "{{1 -> 2, 1 -> 3, 2 -> 0} -> 2}",
        "{{} -> {0 -> 0}}",
        "{{0 -> 0, 1 -> 1} -> {1 -> 1}}",
        "{{{0 -> 1} -> 1} -> 1}",
    ];
    let mut holding = 0;
    for body in (0..500).map(term) {
        for (table, context) in
            tables.iter().zip([r"\h. # (h 1)", r"\h. #", r"\h. \n. h (# n)", r"\h. h #"])
        {
            let term = context.replace('#', &format!("({body})")).parse().unwrap();
            holding += usize::from(
                decided(&Proposition::Member(table.parse().unwrap(), term)) == Decision::Holds,
            );
        }
    }
    assert!(holding > 20, "{holding}");
}

#[test]
fn a_term_is_never_refuted_against_its_optimized_form() {
    let mut proved = 0;
    for term in programs(60) {
        let term: Term = format!(r"\n. {term}").parse().unwrap();
        let output = optimize(&term, Optimizer::Paper, Some(1)).unwrap().term;
        let decision = decided(&Proposition::Equivalent(term.clone(), output));
        assert!(!matches!(decision, Decision::False(_)), "{term}");
        proved += usize::from(decision == Decision::Holds);
    }
    assert!(proved > 50, "{proved}");
}

#[test]
fn stuck_programs_go_wrong_or_are_refuted_with_checked_evidence() {
    let stuck = programs(COUNT)
        .into_iter()
        .filter(|t| matches!(evaluate(t, FUEL).ending, Ending::Stuck(_)));
    let holding =
        stuck.filter(|term| decided(&Proposition::Stuck(term.clone())) == Decision::Holds).count();
    assert!(holding > 100, "{holding}");
    let endless = Proposition::Stuck(r"3 4 + (\w. w w) (\w. w w)".parse().unwrap());
    assert!(matches!(decide(&endless, &[], FUEL).1, Decision::False(_)));
}
