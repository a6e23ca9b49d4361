//! Proofs about all inputs, from the source to the report, the stored certificate and the provers.

#[path = "../common/mod.rs"]
mod common;
mod lemmas;
mod stored;

use std::fs;

use common::{Ran, Scratch, certify_text, have_coq, have_isabelle, repo};
use serde_json::{Value, json};

/// Runs the command on `samples/`, where some claims are false, and compares each with its answer.
fn samples(flags: &[&str]) -> Vec<Value> {
    let folder = repo("tests/theorems/samples");
    let answers = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let ran = Scratch::new().certify(&[&[folder.to_str().unwrap(), "--json"], flags].concat());
    let (files, mut wrong) = (ran.exits(1).files(), Vec::new());
    for file in &files {
        let name = file["path"].as_str().unwrap().rsplit(['/', '\\']).next().unwrap();
        let answer = answers.lines().find_map(|line| line.strip_prefix(name)?.split('\t').nth(1));
        for claim in file["claims"].as_array().unwrap() {
            let broken = claim["name"].as_str().unwrap().starts_with("broken");
            if claim["status"] != answer.unwrap_or(if broken { "false" } else { "holds" }) {
                wrong.push(format!("{name}: {} is {}", claim["name"], claim["status"]));
            }
        }
        assert_eq!(file["checked"], true, "{name}");
    }
    assert_eq!((files.len(), wrong), (59, Vec::new()));
    files
}

#[test]
fn each_sample_gets_its_answer() {
    samples(&[]);
}

fn samples_are_accepted(prover: &str) {
    for file in samples(&[&format!("--{prover}"), "--check"]) {
        assert_eq!(file["provers"][prover], "accepted", "{}", file["messages"]);
        let holding = file["claims"].as_array().unwrap().iter().filter(|c| c["status"] == "holds");
        for claim in holding {
            assert!(file["theorems"][prover].as_array().unwrap().contains(&claim["theorem"]));
        }
    }
}

#[test]
fn coq_accepts_the_samples() {
    if have_coq() {
        samples_are_accepted("coq");
    }
}

#[test]
fn isabelle_accepts_the_samples() {
    if have_isabelle() {
        samples_are_accepted("isabelle");
    }
}

/// Terms with no value: one that grows, one that repeats, and one that gets stuck after 10^11 turns.
const ENDLESS: &str = "\
rec up n = up (n + 1)
rec late n = if n = 100000000000 then 0 0 else late (n + 1)
omega = (\\w. w w) (\\w. w w)
claim grows: up 0 diverges
claim repeats: omega diverges
claim wrong: late 0 diverges
claim odd: forall n k where n == 2 * k + 1. (if n % 2 then up n else 0) diverges
up 0; omega; late 0
";

/// The report on `ENDLESS`, whose theorems say `diverge e` just where that is true.
fn endless(prover: &str, flags: &[&str]) -> Value {
    let flag = format!("--{prover}");
    let flags = [&[&flag, "--json", "--only", "result", "--fuel", "50000"], flags].concat();
    let file = certify_text(ENDLESS, &flags).exits(0).files().remove(0);
    let theorems = [
        "prog_diverges prog_result prog_empty",
        "prog_2_result prog_2_empty prog_2_diverges",
        "prog_3_no_value prog_3_result prog_3_empty",
        "grows_diverges grows repeats_diverges repeats wrong odd_diverges odd",
    ];
    let theorems: Vec<&str> = theorems.iter().flat_map(|line| line.split(' ')).collect();
    assert_eq!(file["theorems"][prover], json!(theorems));
    file
}

#[test]
fn divergence_is_found_early() {
    let file = endless("coq", &[]);
    assert!(file["programs"].as_array().unwrap().iter().all(|it| it["outcome"] == "diverges"));
    assert_eq!(file["programs"][0]["steps"], 20_000);
    assert_eq!(file["programs"][0]["kinds"], json!(["result"]));
}

#[test]
fn coq_accepts_each_kind_of_divergence() {
    if have_coq() {
        assert_eq!(endless("coq", &["--check"])["provers"]["coq"], "accepted");
    }
}

#[test]
fn isabelle_accepts_each_kind_of_divergence() {
    if have_isabelle() {
        assert_eq!(endless("isabelle", &["--check"])["provers"]["isabelle"], "accepted");
    }
}

#[test]
fn a_run_that_ends_late_has_no_known_outcome() {
    let source = "rec long n = if n = 100000000000 then 0 else long (n + 1)\nlong 0";
    let ran = certify_text(source, &["--json", "--fuel", "50000"]).exits(3).says("--fuel");
    assert_eq!(ran.files()[0]["programs"][0]["outcome"], "unknown");
}

/// The status of each claim in the first file.
fn statuses(ran: &Ran) -> Vec<String> {
    let claims = ran.files()[0]["claims"].as_array().unwrap().clone();
    claims.iter().map(|claim| claim["status"].as_str().unwrap().to_owned()).collect()
}
