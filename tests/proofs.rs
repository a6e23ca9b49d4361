//! Symbolic proofs, most of them both right and with one condition broken, before their judges.

mod common;

use certify::certificate::Dossier;
use certify::check::check_dossier;
use certify::syntax::parse_file;
use common::batch::assert_coq_verdicts;
use common::{Scratch, have_coq_and_make};
use serde::Deserialize;
use serde_json::{Value, json};

/// A line of `tests/cases/proofs.jsonl`.
#[derive(Deserialize)]
struct Case {
    about: String,
    valid: bool,
    #[serde(default)]
    lemmas: Vec<String>,
    claim: String,
    proof: Value,
}

fn cases() -> Vec<Case> {
    let lines = include_str!("cases/proofs.jsonl").lines();
    lines.map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The certificate of a case. Its lemma is open, so the theorem takes it as a hypothesis.
fn certificate(case: &Case) -> String {
    let claim = |name: &str, text: &str, evidence: Value| {
        let formula = &parse_file(&format!("claim c: {text}")).unwrap().claims[0].body;
        json!({ "general": { "name": name, "formula": formula, "evidence": evidence } })
    };
    let mut claims = Vec::from_iter(case.lemmas.iter().map(|it| claim("earlier", it, Value::Null)));
    claims.push(claim("c", &case.claim, json!({ "symbolic": case.proof })));
    json!({ "format": 2, "claims": claims }).to_string()
}

#[test]
fn the_built_in_checker_accepts_just_the_valid_proofs() {
    for case in cases() {
        let dossier = Dossier::from_json(&certificate(&case)).unwrap();
        assert_eq!(check_dossier(&dossier, 1000).is_empty(), case.valid, "{}", case.about);
    }
}

#[test]
fn coq_accepts_just_the_valid_proofs() {
    if !have_coq_and_make() {
        return;
    }
    let (scratch, mut theories) = (Scratch::new(), Vec::new());
    for (line, case) in (1..).zip(cases()) {
        scratch.write(&format!("in/line{line}.cert.json"), certificate(&case));
        theories.push((format!("Line{line}"), case.valid));
    }
    scratch.certify(&["in", "--coq", "--no-precheck"]);
    assert_coq_verdicts(&scratch, &theories);
}
