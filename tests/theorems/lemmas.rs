//! Claims that build on earlier ones, whether the tool or an author proved those.

use std::fs;

use serde_json::{Value, json};

use crate::common::{Scratch, certify_text, have_coq, have_isabelle, repo};
use crate::statuses;

fn example(path: &str) -> String {
    fs::read_to_string(repo("examples").join(path)).unwrap()
}

#[test]
fn a_lemma_stands_in_for_a_run_that_is_too_long() {
    let source = example("gauss.lam") + "claim far: sum 100000000000 => 5000000000050000000000\n";
    let ran = certify_text(source, &["--json", "--fuel", "1000"]).exits(0);
    assert_eq!(statuses(&ran), ["holds", "holds"]);
}

#[test]
fn a_false_claim_is_no_lemma() {
    let source = example("gauss.lam").replace("/ 2", "/ 3")
        + "claim again: forall k. sum k => k * (k + 1) / 3";
    assert_eq!(statuses(&certify_text(source, &["--json"]).exits(1)), ["false", "false"]);
}

#[test]
fn the_search_uses_an_open_claim() {
    let twice = "claim twice: forall a b where b > 0. nudge (nudge a b) b => a";
    let ran = certify_text(example("irrational.lam") + twice, &["--json"]).exits(3);
    let ran = ran.says("it follows from `no_root`, which is open");
    assert_eq!(statuses(&ran), ["holds", "open", "open"]);
}

/// A certificate whose last two claims follow from the open claim `copy`. That is easy for an
/// author to prove, and the search never has to give up on it.
fn chain() -> String {
    let source = example("gauss.lam")
        + "rec up n = up (n + 1)
claim double: forall k. sum (2 * k) => k * (2 * k + 1)
claim spins: forall n where n > 0. (if sum n then up n else 0) diverges";
    let scratch = Scratch::new();
    scratch.write("t.lam", source).certify(&["t.lam", "--cert", "--only", "result"]).exits(0);
    let text = scratch.read("certs/t.cert.json").replace(r#"["gauss""#, r#"["copy""#);
    let mut certificate: Value = text.parse().unwrap();
    let claims = certificate["claims"].as_array_mut().unwrap();
    let formula = &claims[0]["general"]["formula"];
    let copy = json!({ "general": { "name": "copy", "formula": formula, "evidence": null } });
    claims.insert(1, copy);
    certificate.to_string()
}

const WAITING: [&str; 4] = ["holds", "open", "open", "open"];

#[test]
fn what_follows_from_an_open_claim_is_open() {
    let scratch = Scratch::new();
    let ran = scratch.write("t.cert.json", chain()).certify(&["t.cert.json", "--json", "--coq"]);
    let ran = ran.exits(3).says("it follows from `copy`, which is open");
    assert_eq!(statuses(&ran), WAITING);
    let theorems = json!(["prog_result", "gauss", "double_given", "spins_diverges", "spins_given"]);
    assert_eq!(ran.files()[0]["theorems"]["coq"], theorems);
}

/// Nothing holds until the author's proof is there and right, and then everything does.
fn an_authors_proof_is_a_lemma(prover: &str, file: &str, hole: &str, proof: &str) {
    let (scratch, flag) = (Scratch::new(), format!("--{prover}"));
    scratch.write("t.cert.json", chain()).certify(&["t.cert.json", &flag]).exits(3);
    let run = |code| scratch.certify(&["t.cert.json", &flag, "--check", "--json"]).exits(code);
    let path = format!("certs/{prover}/obligations/{file}");
    let filled = scratch.read(&path).replace(hole, proof);

    scratch.write(&path, filled.replace("gauss", "prog_result"));
    let ran = run(3);
    assert_eq!(ran.files()[0]["provers"][prover], "accepted", "{ran:?}");
    assert_eq!(statuses(&ran), WAITING);

    scratch.write(&path, filled);
    assert_eq!(statuses(&run(0)), ["holds"; 4]);
}

#[test]
fn in_coq_an_authors_proof_is_a_lemma() {
    if have_coq() {
        an_authors_proof_is_a_lemma("coq", "T_copy.v", "Admitted", "exact gauss. Qed");
    }
}

#[test]
fn in_isabelle_an_authors_proof_is_a_lemma() {
    if have_isabelle() {
        an_authors_proof_is_a_lemma("isabelle", "T_copy.thy", "sorry", "by (rule gauss)");
    }
}

/// The provers build the shipped proofs with the other examples.
#[test]
fn an_authors_proof_of_what_is_now_automatic_stays_in_the_build() {
    let scratch = Scratch::new();
    let paths =
        ["coq/obligations/Commute_plus_zero.v", "isabelle/obligations/Commute_plus_zero.thy"];
    let proofs = paths.map(|path| example(path.split_once('/').unwrap().1));
    let run = |flags: &[&str]| {
        scratch.certify(&[&["commute.lam", "--coq", "--isabelle"], flags].concat()).exits(0);
        ["coq/_CoqProject", "isabelle/ROOT"].map(|index| {
            scratch.read(&format!("certs/{index}")).contains("Commute_plus_zero_Check")
        })
    };
    scratch.write("commute.lam", example("commute.lam"));
    assert_eq!(run(&[]), [false; 2]);
    for (path, proof) in paths.iter().zip(&proofs) {
        scratch.write(&format!("certs/{path}"), proof);
    }
    assert_eq!(run(&[]), [true; 2]);
    assert_eq!(run(&["--diff"]), [true; 2]);
    assert_eq!(paths.map(|path| scratch.read(&format!("certs/{path}"))), proofs);

    scratch.write(&format!("certs/{}", paths[0]), "Admitted.");
    scratch.write(&format!("certs/{}", paths[1]), "sorry");
    assert_eq!(run(&[]), [false; 2]);
}
