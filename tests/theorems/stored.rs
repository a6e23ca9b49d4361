//! Format 2 of the certificate file.

use std::fs;

use certify::certificate::{Certificate, Dossier};
use serde_json::{Value, json};

use crate::common::{Ran, Scratch, repo};
use crate::statuses;

/// The first release of format 2 wrote this from `general.lam` beside it. Never regenerate it.
fn stored() -> String {
    fs::read_to_string(repo("tests/stored/2/general.cert.json")).unwrap()
}

fn read(certificate: &Value) -> Ran {
    let flags = ["t.cert.json", "--json", "--coq", "--isabelle", "--latex"];
    Scratch::new().write("t.cert.json", certificate.to_string()).certify(&flags)
}

#[test]
fn the_stored_file_opens_whole() {
    let ran = read(&stored().parse().unwrap()).exits(0);
    assert_eq!(statuses(&ran), ["holds"; 7]);
    assert_eq!(Dossier::from_json(&stored()).unwrap().to_json(), stored());
    assert!(Certificate::from_json(&stored()).unwrap_err().message.contains("cannot hold"));
}

#[test]
fn a_certificate_gives_the_same_theories_as_its_source() {
    let scratch = Scratch::new();
    let source = repo("tests/stored/2/general.lam");
    let run = |input, out| {
        scratch.certify(&[input, "--cert", "--coq", "--isabelle", "-o", out]).exits(0);
        ["general.cert.json", "coq/General.v", "isabelle/General.thy", "isabelle/General.evidence"]
            .map(|file| scratch.read(&format!("{out}/{file}")))
            .map(|text| text.replacen("general.cert.json", "general.lam", 1))
    };
    assert_eq!(run(source.to_str().unwrap(), "a"), run("a/general.cert.json", "b"));
}

/// Some of these have a theorem `diverge e`, whose proof is not stored.
#[test]
fn what_needs_nothing_new_is_written_as_before() {
    let scratch = Scratch::new();
    for name in ["claims", "fact", "no_value"] {
        let path = |ending| repo(&format!("tests/stored/1/{name}.{ending}"));
        scratch.certify(&[path("lam").to_str().unwrap(), "--cert"]).exits(0);
        let before = fs::read_to_string(path("cert.json")).unwrap();
        assert_eq!(scratch.read(&format!("certs/{name}.cert.json")), before);
    }
}

#[test]
fn damage_is_refused() {
    let (gauss, far) = ("/claims/0/general", "/claims/1/general");
    for (owner, place, value, code, words) in [
        (gauss, "/formula/value", json!("n * n"), 1, "rejects the evidence for claim `gauss`"),
        (gauss, "/formula/value", json!("n * n"), 1, "`gauss`, whose evidence was not accepted"),
        (gauss, "/formula/value", json!("sum n"), 2, "is not arithmetic"),
        (gauss, "/formula/forall", json!([]), 2, "damaged certificate in `gauss`"),
        (gauss, "/evidence", json!(null), 3, "it follows from `gauss`"),
        (gauss, "/evidence/symbolic/words", json!("1 2"), 2, "ends too soon"),
        (
            gauss,
            "/evidence",
            json!({"halts": {"outcome": "function", "steps": 0}}),
            1,
            "other than",
        ),
        (far, "/evidence/symbolic/uses", json!(["far"]), 1, "not an earlier claim"),
        ("/divergences/0", "/program", json!("other"), 1, "other than"),
        ("/programs/0", "/term", json!("sum 1"), 1, "rejects the result certificate of `prog`"),
    ] {
        let mut certificate: Value = stored().parse().unwrap();
        *certificate.pointer_mut(&format!("{owner}{place}")).expect(place) = value;
        let ran = read(&certificate).exits(code).says(words);
        assert!(
            owner != gauss || !statuses(&ran).iter().take(2).any(|it| it == "holds"),
            "{place}"
        );
    }
}
