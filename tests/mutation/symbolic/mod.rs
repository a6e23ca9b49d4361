//! Mutants of proofs about all inputs. The long runs are `cargo test --test mutation -- --ignored`.

mod damage;
mod forged;
mod mutants;
mod tree;

use std::collections::BTreeSet;

use certify::certificate::Dossier;
use certify::check::check_dossier;

use self::mutants::{MUTANTS, Mutant, certificate, forgeries, originals, proof_of, sample};
use crate::common::{Ran, Scratch, have_coq, have_coq_and_make, have_isabelle, make, runs};
use crate::{FUEL, announce};

/// How many mutants share one file of Coq.
const BATCH: usize = 100;

fn verdicts<'a>(mutants: impl IntoIterator<Item = &'a Mutant>) -> Vec<bool> {
    mutants.into_iter().map(|mutant| mutant.objection.is_none()).collect()
}

#[test]
fn the_originals_are_right_and_use_the_rules_that_matter() {
    assert_eq!(check_dossier(&Dossier::from_json(mutants::STORED).unwrap(), FUEL), []);
    let proofs = Vec::from_iter(originals().map(proof_of));
    let used: BTreeSet<_> = proofs.iter().flat_map(|it| it.all()).map(|it| it.name()).collect();
    let rules = "Run Branch Recall Name Bind Have Apply Focus Loop Same Stuck Split Back Known \
                 Induction Measure Bound Runs Sum Cases";
    let missing = Vec::from_iter(rules.split(' ').filter(|rule| !used.contains(rule)));
    assert!(missing.is_empty(), "{missing:?} are not among {used:?}");
}

#[test]
fn each_forgery_is_refused_for_its_own_fault() {
    for (Mutant { way, objection, .. }, fault) in forgeries() {
        let expected = match (&objection, fault) {
            (Some(objection), Some(fault)) => objection.contains(fault),
            (objection, fault) => objection.is_none() && fault.is_none(),
        };
        assert!(expected, "{way}: {objection:?}");
    }
}

#[test]
fn the_built_in_checker_accepts_no_false_claim() {
    let mutants = || MUTANTS.iter().flatten();
    for mutant in mutants().filter(|mutant| mutant.objection.is_none()) {
        assert_eq!(mutant.formula.as_ref().and_then(runs::violation), None, "{}", mutant.claim);
    }
    for fault in ["no progress", "not in scope", "no fact", "not plainly false", "does not match"] {
        let mut objections = mutants().filter_map(|mutant| mutant.objection.as_ref());
        assert!(objections.any(|objection| objection.contains(fault)), "none has {fault:?}");
    }
    announce("The built-in checker, on symbolic proofs,", &verdicts(mutants()));
}

/// Has a prover judge each mutant as a file of its own, as it would for a user.
fn agrees(prover: &str, count: usize) {
    let (scratch, sample) = (Scratch::new(), sample(count));
    for (index, mutant) in sample.chunks(1).enumerate() {
        scratch.write(&format!("in/m{index:04}.cert.json"), certificate(mutant));
    }
    let flag = format!("--{prover}");
    let flags = ["in", &flag, "--check", "--no-precheck", "--json", "--timeout", "3600"];
    let files = scratch.certify(&flags).exits(1).files();
    assert_eq!(files.len(), sample.len());
    let mut disagreements = Vec::new();
    for (Mutant { way, claim, objection, .. }, file) in sample.iter().zip(&files) {
        if file["provers"][prover] != if objection.is_none() { "accepted" } else { "rejected" } {
            disagreements.push(format!("{way}: {objection:?}\n{claim}\n{}", file["messages"]));
        }
    }
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n\n"));
    announce(&format!("{prover}, on symbolic proofs,"), &verdicts(&sample));
}

#[test]
fn coq_agrees() {
    if have_coq() {
        agrees("coq", 50);
    }
}

#[test]
fn isabelle_agrees() {
    if have_isabelle() {
        agrees("isabelle", 40);
    }
}

#[test]
#[ignore = "a long run"]
fn isabelle_agrees_on_500() {
    if have_isabelle() {
        agrees("isabelle", 500);
    }
}

/// Coq stops at its first error, so each proof that should be refused gets `Fail Qed` for its `Qed`.
/// The file then compiles just if the kernel agrees on every mutant in it.
#[test]
#[ignore = "a long run"]
fn coq_agrees_on_2000() {
    if !have_coq_and_make() {
        return;
    }
    let (scratch, sample) = (Scratch::new(), sample(2_000));
    for (index, batch) in sample.chunks(BATCH).enumerate() {
        scratch.write(&format!("in/batch{index}.cert.json"), certificate(batch));
    }
    // No judge has seen the claims yet, so they are open.
    scratch.certify(&["in", "--coq", "--no-precheck"]).exits(3);
    let mut make = make();
    make.args(["-k", "-j2", "-C"]).arg(scratch.path("certs/coq"));
    for (index, batch) in sample.chunks(BATCH).enumerate() {
        let path = format!("certs/coq/Batch{index}.v");
        scratch.write(&path, expecting(&scratch.read(&path), batch));
        make.arg(format!("Batch{index}.vo"));
    }
    Ran::from(make.output().unwrap()).exits(0);
    announce("coq, on symbolic proofs,", &verdicts(&sample));
}

/// A theory of mutants without its audit, and without the corollaries of those that should fail.
fn expecting(theory: &str, batch: &[Mutant]) -> String {
    let mut theorems = theory.split("\nTheorem ");
    let (mut text, mut judged) = (theorems.next().unwrap().to_owned(), BTreeSet::new());
    for theorem in theorems {
        let index = theorem.strip_prefix("mutant_").map(|rest| {
            rest.split(|c: char| !c.is_ascii_digit()).next().unwrap().parse::<usize>().unwrap()
        });
        let first = index.is_none_or(|index| judged.insert(index));
        let body = theorem.split_once("Qed.").unwrap().0;
        match index.and_then(|index| batch[index].objection.as_ref()) {
            None => text += &format!("\nTheorem {body}Qed."),
            Some(_) if first => text += &format!("\nTheorem {body}Fail Qed. Abort."),
            Some(_) => {}
        }
    }
    assert_eq!(judged.len(), batch.len());
    text + "\n"
}
