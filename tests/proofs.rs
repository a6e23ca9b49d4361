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

/// Every form of statement and of arithmetic, with names that the proofs mention too.
const STATEMENTS: &str = r"
rec up n = up (n + 1)
rec double n = if n then 2 + double (n - 1) else 0
Symbolic = \says. says
claim thesis: forall n. double n => 2 * n
claim later: forall m n. double m + double n ~= double (m + n)
claim ends: forall b. Symbolic b halts
claim hidden: forall x. (\x. x + 1) (x + 1) => x + 2
claim large: forall n. n + 340282366920938463463374607431768211456 => 340282366920938463463374607431768211456 + n
claim tests: forall a b. (a < b) + (a > b) + (a != b) => (a <= b) + (a >= b) + 1 - 3 * (a == b)
claim branches: forall a b. a - b + (b - a) => if a > b then a - b else if b - a then b - a else 0
claim division: forall a where a % 2. a / 2 * 2 + 1 => a
claim eq: forall a b where a == b. a - b => 0
claim ne: forall a b where a != b. a == b => 0
claim lt: forall a b where a < b. a - b => 0
claim le: forall a b where a <= b. a - b => 0
claim gt: forall a b where a > b. b - a => 0
claim ge: forall a b where a >= b. b - a => 0
claim endless: forall n where n > 3. (if n > 2 then up n else 1 1) diverges
claim wrong: forall n. (n + 1) 2 diverges
up 0
";

#[test]
fn coq_accepts_the_proofs_found_for_every_form_of_statement() {
    if !have_coq_and_make() {
        return;
    }
    let scratch = Scratch::new();
    scratch.write("t.lam", STATEMENTS).certify(&["t.lam", "--coq"]).exits(0);
    let theory = scratch.read("certs/coq/T.v");
    for theorem in ["endless_diverges", "prog_diverges"] {
        assert!(theory.contains(&format!("Theorem {theorem} :")), "{theory}");
    }
    assert!(!theory.contains("wrong_diverges"), "{theory}");

    // The evidence proves its own claim and no other.
    assert!(theory.contains("(ONat (x + 2))"), "{theory}");
    scratch.write(
        "certs/coq/U.v",
        theory.replace("(ONat (x + 2))", "(ONat (x + 3))").replace("T.evidence", "U.evidence"),
    );
    scratch.write("certs/coq/U.evidence.v", scratch.read("certs/coq/T.evidence.v"));
    assert_coq_verdicts(&scratch, &[("T".into(), true), ("U".into(), false)]);
}
