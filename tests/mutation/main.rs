//! The mutation suite: no judge accepts a false certificate, and all three agree on every mutant.

#[path = "../common/mod.rs"]
mod common;
mod damage;
mod symbolic;

use std::io::Write;

use certify::certificate::{Assertion, Certificate, Element, Observation, Witness};
use certify::check::check;
use certify::semantics::{Decision, decide, evaluate};
use certify::syntax::Term;
use common::{Scratch, have_coq, have_isabelle};
use serde_json::Value;

const FUEL: u64 = 10_000;

fn read(mutant: &Value) -> Certificate {
    Certificate::from_json(&mutant.to_string()).unwrap_or_else(|error| panic!("{error}: {mutant}"))
}

fn passes(mutant: &Value) -> bool {
    check(&read(mutant), FUEL).is_empty()
}

/// Whether all that a certificate states agrees with running its terms, its evidence aside.
fn is_true(certificate: &Certificate) -> bool {
    let seen = |term: &Term| {
        let applied = (0..3).map(|n| Term::app(term.clone(), Term::nat(n)));
        [term.clone()]
            .into_iter()
            .chain(applied)
            .map(|t| evaluate(&t, FUEL).ending.observation())
            .collect::<Vec<_>>()
    };
    let stated = |witness: &Witness| match &witness.element {
        Element::Number(n) => Observation::Number(n.clone()),
        Element::Table(_) => Observation::Function,
    };
    let programs = certificate.programs.iter().all(|program| {
        let actual = seen(&program.term);
        let results = program.result.iter().map(|result| result.observation());
        let mut results = results.chain(program.witness.iter().chain(&program.typing).map(stated));
        let last =
            program.reduction.iter().map(|r| &r.term).chain(program.opt.iter().map(|o| &o.term));
        results.all(|result| Some(result) == actual[0])
            && last.map(seen).all(|other| other == actual)
    });
    let holds = |assertion: &Assertion| {
        decide(&assertion.proposition(), &certificate.definitions, FUEL).1 == Decision::Holds
    };
    programs && certificate.claims.iter().all(|claim| holds(&claim.assertion))
}

/// Prints past the test harness's capture, so that every run shows the counts.
fn announce(judge: &str, verdicts: &[bool]) {
    let accepted = verdicts.iter().filter(|accepted| **accepted).count();
    let (total, rejected) = (verdicts.len(), verdicts.len() - accepted);
    let _ = writeln!(
        std::io::stderr(),
        "{judge} judged {total} mutants: {rejected} rejected, {accepted} still true"
    );
}

#[test]
fn the_built_in_checker_accepts_no_false_mutant() {
    assert!(damage::originals().iter().all(|(_, original)| passes(original)));
    let mut verdicts = Vec::new();
    for (way, mutants) in damage::mutants() {
        assert!(!mutants.iter().all(passes), "{way} does no damage");
        for mutant in mutants {
            let accepted = passes(&mutant);
            assert!(!accepted || is_true(&read(&mutant)), "{way}: {mutant}");
            verdicts.push(accepted);
        }
    }
    announce("The built-in checker", &verdicts);
}

/// At least `count` mutants. Each way of damaging gives a rejected one and, if it has any, a true
/// one, before any gives more.
fn sample(count: usize) -> Vec<(String, Value)> {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut piles = Vec::new();
    for (way, mut mutants) in damage::mutants() {
        rng.shuffle(&mut mutants);
        let (true_ones, false_ones): (Vec<_>, Vec<_>) = mutants.into_iter().partition(passes);
        piles.extend([(way.clone(), false_ones), (way, true_ones)]);
    }
    let mut sample = Vec::new();
    while sample.len() < count {
        let before = sample.len();
        sample.extend(piles.iter_mut().filter_map(|(way, pile)| Some((way.clone(), pile.pop()?))));
        assert!(sample.len() > before, "there are only {before} mutants");
    }
    sample
}

fn agrees_with_the_built_in_checker(prover: &str, count: usize) {
    let (scratch, sample) = (Scratch::new(), sample(count));
    for (index, (_, mutant)) in sample.iter().enumerate() {
        scratch.write(&format!("in/m{index:04}.cert.json"), mutant.to_string());
    }
    let flags =
        ["in", &format!("--{prover}"), "--check", "--no-precheck", "--json", "--fuel", "10000"];
    let files = scratch.certify(&flags).exits(1).files();
    assert_eq!(files.len(), sample.len());
    let mut disagreements = Vec::new();
    for ((way, mutant), file) in sample.iter().zip(&files) {
        let expected = if passes(mutant) { "accepted" } else { "rejected" };
        if file["provers"][prover] != expected {
            disagreements.push(format!("{way}: not {expected}\n{mutant}\n{}", file["messages"]));
        }
    }
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n\n"));
    announce(
        prover,
        &files.iter().map(|file| file["provers"][prover] == "accepted").collect::<Vec<_>>(),
    );
}

#[test]
fn coq_agrees_on_every_mutant() {
    if have_coq() {
        agrees_with_the_built_in_checker("coq", 500);
    }
}

#[test]
fn isabelle_agrees_on_every_mutant() {
    if have_isabelle() {
        agrees_with_the_built_in_checker("isabelle", 100);
    }
}
