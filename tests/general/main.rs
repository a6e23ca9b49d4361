//! Claims about all inputs: generated ones, and those in `claims/`. What holds is also run.
//!
//! `SEEDS=1000 cargo test --test general` tries more generated claims. Each test prints its counts.

#[path = "../common/mod.rs"]
mod common;
mod passes;
mod programs;

use std::io::Write;

use certify::check::check_dossier;
use certify::decide::study;
use certify::semantics::{Decision, Options};
use certify::syntax::{Item, Predicate, Term, parse_file, parse_open_term};
use common::runs;
use fastrand::Rng;

fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("SEEDS").map_or(usual, |count| count.parse().expect("SEEDS is a number"))
}

/// What became of a claim.
struct Verdict {
    claim: String,
    decision: Decision,
    /// Whether plain runs show it to be false.
    violated: bool,
}

/// Decides a file's claims. The checker must accept all evidence, and no run may contradict it.
fn decide(source: &str) -> Vec<Verdict> {
    let file = parse_file(source).unwrap_or_else(|error| panic!("{error}: {source}"));
    let options = Options { fuel: 1_000_000, ..Options::default() };
    let study = study(&file, &options);
    assert_eq!(check_dossier(&study.dossier, options.fuel), [], "{source}");
    let verdict = |(Item { name, body, .. }, decision): (&Item<_>, Decision)| {
        let claim = format!("{name}: {body}");
        let violation = (!matches!(decision, Decision::False(_))).then(|| runs::violation(body));
        let violation = violation.flatten();
        assert!(decision != Decision::Holds || violation.is_none(), "{claim} fails {violation:?}");
        Verdict { claim, decision, violated: violation.is_some() }
    };
    file.claims.iter().zip(study.decisions).map(verdict).collect()
}

/// Asserts that no claim has the opposite of the expected decision, and that enough have that one.
fn expect(what: &str, verdicts: &[Verdict], truth: bool, percent: usize) {
    let mut open = Vec::new();
    for Verdict { claim, decision, .. } in verdicts {
        match decision {
            Decision::Open(_) => open.push(&claim[..]),
            _ => assert_eq!(*decision == Decision::Holds, truth, "{claim}: {decision:?}"),
        }
    }
    let (total, decided) = (verdicts.len(), verdicts.len() - open.len());
    let verb = if truth { "proved" } else { "refuted" };
    let _ = writeln!(std::io::stderr(), "{what}: {verb} {decided} of {total}");
    open.iter().for_each(|claim| println!("open: {claim}"));
    assert!(total > 0 && 100 * decided >= percent * total);
}

/// A program, and what one pass, or for every other round of seeds three passes, make of it.
fn compiled(rng: &mut Rng, seed: u64) -> (Term, Term) {
    let count = passes::PASSES.len();
    loop {
        let before = parse_open_term(&programs::program(rng)).unwrap();
        let mut after = passes::apply(passes::PASSES[seed as usize % count].1, &before, rng);
        if after != before {
            for _ in 0..seed as usize / count % 2 * 2 {
                after = passes::apply(rng.choice(passes::PASSES).unwrap().1, &after, rng);
            }
            return (before, after);
        }
    }
}

fn validate(seed: u64, before: &Term, after: &Term) -> Vec<Verdict> {
    let pass = passes::PASSES[seed as usize % passes::PASSES.len()].0.replace(' ', "_");
    decide(&format!("Z = {}\nclaim {pass}_{seed}: ({before}) ~= ({after})", programs::Z))
}

#[test]
fn sound_passes_are_proved() {
    let verdicts = seeds(100).flat_map(|seed| {
        let (before, after) = compiled(&mut Rng::with_seed(seed), seed);
        validate(seed, &before, &after)
    });
    let verdicts = Vec::from_iter(verdicts);
    assert!(!verdicts.iter().any(|verdict| verdict.violated), "a pass is not sound");
    expect("Sound passes", &verdicts, true, 95);
}

#[test]
fn broken_passes_are_refuted() {
    let verdicts = seeds(100).flat_map(|seed| {
        let rng = &mut Rng::with_seed(!seed);
        let (before, after) = compiled(rng, seed);
        validate(seed, &before, &passes::miscompile(&after, rng))
    });
    // A mistake can be harmless. `decide` has run those that hold.
    let harmful = Vec::from_iter(verdicts.filter(|verdict| verdict.decision != Decision::Holds));
    for Verdict { claim, violated, .. } in &harmful {
        assert!(!violated, "plain runs refute what the refuter does not: {claim}");
    }
    expect("Broken passes that do not hold", &harmful, false, 90);
}

#[test]
fn closed_forms_are_proved_and_late_mistakes_are_found() {
    let (mut right, mut wrong) = (Vec::new(), Vec::new());
    for seed in seeds(12) {
        let rng = &mut Rng::with_seed(seed);
        let ((program, value), late) = (programs::summation(rng), rng.u32(200..3_000));
        let slip = rng.choice(["=", ">", "/"]).unwrap();
        right.extend(decide(&format!("claim c: forall n. ({program}) => {value}")));
        wrong.extend(decide(&format!(
            "claim c: forall n. ({program}) => {value} + (n {slip} {late})"
        )));
    }
    expect("Wrong closed forms", &wrong, false, 100);
    expect("Closed forms", &right, true, 80);
}

fn read(name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/general/claims");
    std::fs::read_to_string(format!("{folder}/{name}.lam")).unwrap()
}

#[test]
fn false_claims_are_refuted() {
    for name in ["false_equivalences", "miscompiled", "false_for_some_number"] {
        expect(name, &decide(&read(name)), false, 100);
    }
}

/// The function in a message is read back as a person would, and must give a theorem.
#[test]
fn a_counterexample_can_be_run() {
    let source = read("false_equivalences");
    let file = parse_file(&source).unwrap();
    let definitions = file.definitions.iter().map(|it| format!("{} = {}\n", it.name, it.term));
    let mut opposites: String = definitions.collect();
    for (Item { name, body, .. }, verdict) in file.claims.iter().zip(decide(&source)) {
        if let (Predicate::Equivalent { left, right }, Decision::False(message)) =
            (&body.predicate, verdict.decision)
            && body.variables.is_empty()
            && &*name.text() != "never_repeats"
        {
            let test = message.strip_prefix("under `").and_then(|rest| rest.split('`').next());
            let distinct = format!("({left}) !~ ({right})");
            opposites += &format!("claim {name}_by: {distinct} by {}\n", test.unwrap_or(r"\t. t"));
            opposites += &format!("claim {name}_found: {distinct}\n");
        }
    }
    expect("Their opposites", &decide(&opposites), true, 100);
}

#[test]
fn counterexamples_are_small() {
    let message = |claim: &str| match decide(&format!("claim c: {claim}")).remove(0).decision {
        Decision::False(message) => message,
        other => panic!("{claim}: {other:?}"),
    };
    assert_eq!(
        message(r"(\x. 3 * x + 1 = 3703) ~= (\x. 0 * x)"),
        r"under `\t. t 1234` the left side evaluates to 1, and the right side evaluates to 0"
    );
    let late = "(let rec f n = if n >= 4000 then 1 else if n then f (n - 1) else 0 in f n)";
    assert_eq!(message(&format!("forall n. {late} => 0")), "at n = 4000 it gives 1, not 0");
}

#[test]
fn a_loop_that_ends_very_late_is_not_said_to_diverge() {
    let source = "rec long n = if n = 100000000000 then 0 else long (n + 1)
claim closed: long 0 diverges
claim general: forall n where n < 5. long n diverges
claim halts: forall n where n < 5. long n halts
claim equivalent: long 0 ~= 0";
    let verdicts = decide(source);
    assert!(verdicts[..2].iter().all(|it| it.decision != Decision::Holds));
    assert!(verdicts[2..].iter().all(|it| !matches!(it.decision, Decision::False(_))));
}
