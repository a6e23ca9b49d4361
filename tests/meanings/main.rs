//! Claims that an element is not in a meaning, and theorems about the monadic interpreter.

#[path = "../common/mod.rs"]
mod common;

use common::{Scratch, certify_text, generate, have_coq, have_isabelle, rejection};
use serde_json::{Value, json};

const ABSENT: &str = include_str!("absent.lam");
const MONADIC: &str = include_str!("monadic.lam");

const ELEMENTS: [&str; 8] = [
    "0",
    "1",
    "{}",
    "{0 -> 0}",
    "{0 -> 1, 1 -> 1}",
    "{0 -> {}}",
    "{{0 -> 0, 0 -> 1} -> 1}",
    "{{} -> {}, {0 -> 0} -> {0 -> 0}}",
];

fn statuses(file: &Value) -> Vec<&str> {
    file["claims"].as_array().unwrap().iter().map(|it| it["status"].as_str().unwrap()).collect()
}

/// The two searches share no code, so each is a check on the other.
#[test]
fn an_element_is_in_a_meaning_or_is_not() {
    let mut source = String::new();
    for (index, term) in generate::programs(60).iter().enumerate() {
        for (place, element) in ELEMENTS.iter().enumerate() {
            source += &format!("claim in_{index}_{place}: {element} in {term}\n");
            source += &format!("claim out_{index}_{place}: {element} not in {term}\n");
        }
    }
    let files = certify_text(source, &["--json", "--fuel", "5000"]).exits(1).files();
    assert_eq!(files[0]["checked"], true);
    let statuses = statuses(&files[0]);
    let count = |pair: [&str; 2]| statuses.chunks(2).filter(|it| **it == pair).count();
    let (members, others) = (count(["holds", "false"]), count(["false", "holds"]));
    assert_eq!(members + others + count(["open", "open"]), statuses.len() / 2);
    assert!(members > 20 && members + others > 470, "{members} and {others}");
}

/// Certificates for `{{0 -> 0, 0 -> 1} -> 2} not in …`, each damaged so that it shows nothing.
fn damaged_exclusions() -> Vec<String> {
    let scratch = Scratch::new();
    let claim = r"claim c: {{0 -> 0, 0 -> 1} -> 2} not in \f. if f 0 then (\x. x + 1) 4 else 3";
    scratch.write("t.lam", claim).certify(&["t.lam", "--cert"]).exits(0);
    let sound: Value = serde_json::from_str(&scratch.read("certs/t.cert.json")).unwrap();
    let damages = [
        ("/formula/element", json!("{{0 -> 0, 0 -> 1} -> 3}")),
        ("/evidence/exclusion/0/0/results", json!([{ "number": "3" }])),
        ("/evidence/exclusion/0/0/results", json!([{ "number": "5" }])),
        ("/evidence/exclusion/0/0/results", json!(["anything"])),
        ("/evidence/exclusion/0/0/argument", json!({ "table": [["0", "0"]] })),
        ("/evidence/exclusion/1/0/results", json!([])),
        ("/evidence/exclusion/1", json!([])),
    ];
    let damage = |(place, wrong): (&str, Value)| {
        let mut damaged = sound.clone();
        *damaged["claims"][0]["general"].pointer_mut(place).unwrap() = wrong;
        damaged.to_string()
    };
    damages.map(damage).into()
}

#[test]
fn the_built_in_checker_rejects_damaged_bounds() {
    for certificate in damaged_exclusions() {
        let scratch = Scratch::new();
        scratch
            .write("t.cert.json", certificate)
            .certify(&["t.cert.json"])
            .exits(1)
            .says("rejects");
    }
}

#[test]
fn a_program_may_have_no_monadic_meaning() {
    let source = r"(\g. g 0 g) (\n h. (\u. 7) (h 0))";
    let ran = certify_text(source, &["--model", "monadic", "--coq", "--json"]);
    let file = &ran.exits(3).says("gets no monadic theorem").says("inside itself").files()[0];
    assert!(file["theorems"]["coq"].as_array().unwrap().contains(&json!("prog_witness")));
}

/// Runs a prover on the two samples, generated programs and the damaged certificates.
fn judges(prover: &str) {
    let (scratch, damaged) = (Scratch::new(), damaged_exclusions());
    let generated = Vec::from_iter(generate::programs(40).iter().map(ToString::to_string));
    scratch.write("in/absent.lam", ABSENT).write("in/monadic.lam", MONADIC);
    scratch.write("in/random.lam", generated.join(";\n"));
    for (index, certificate) in damaged.iter().enumerate() {
        scratch.write(&format!("in/wrong{index}.cert.json"), certificate);
    }
    let flag = format!("--{prover}");
    let flags = ["--model", "monadic", "--only", "result", "--check", "--no-precheck", "--json"];
    let files = scratch.certify(&[&["in", &flag][..], &flags].concat()).exits(1).files();
    assert_eq!(files.len(), 3 + damaged.len());
    for file in &files[..3] {
        assert!(file["provers"][prover] == "accepted" && file["messages"] == json!([]), "{file}");
    }
    assert_eq!(statuses(&files[0]), ["holds"; 18]);
    let theorems = files[1]["theorems"][prover].as_array().unwrap().iter();
    assert_eq!(theorems.filter(|it| it.as_str().unwrap().ends_with("_monadic")).count(), 8);
    for file in &files[3..] {
        assert!(rejection(file).ends_with("rejects `c`"), "{file}");
    }
}

#[test]
fn coq_accepts_the_true_and_rejects_the_false() {
    if have_coq() {
        judges("coq");
    }
}

#[test]
fn isabelle_accepts_the_true_and_rejects_the_false() {
    if have_isabelle() {
        judges("isabelle");
    }
}
