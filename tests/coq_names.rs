//! An author's names upset nothing in a Coq theory.

mod common;

use common::{Scratch, have_coq};
use serde_json::Value;

#[test]
fn an_obligation_holds_in_a_file_named_like_a_keyword() {
    if !have_coq() {
        return;
    }
    // With its evidence taken out, the claim is an obligation whatever the tool can prove.
    let scratch = Scratch::new();
    scratch.write("t.lam", "claim c: 1 ~= 1").certify(&["t.lam", "--cert", "--out", "."]).exits(0);
    let mut certificate: Value = serde_json::from_str(&scratch.read("t.cert.json")).unwrap();
    certificate["claims"][0]["evidence"] = Value::Null;

    let theories = ["Axiom", "Fixpoint", "Type"];
    for theory in theories {
        scratch.write(&format!("in/{}.cert.json", theory.to_lowercase()), certificate.to_string());
    }
    scratch.certify(&["in", "--coq"]).exits(3);
    for theory in theories {
        let path = format!("certs/coq/obligations/{theory}_c.v");
        let proof = "now apply denot_sound_wrt_ctx_equiv.\nQed.";
        scratch.write(&path, scratch.read(&path).replace("Admitted.", proof));
    }
    let files = scratch.certify(&["in", "--coq", "--check", "--json"]).exits(0).files();
    assert_eq!(files.len(), theories.len());
    for (file, theory) in files.iter().zip(theories) {
        assert!(file["theory"] == theory && file["claims"][0]["status"] == "holds", "{file:#}");
    }
}

/// Tables come after the author's definitions. These are many, and hold large numbers.
#[test]
fn definitions_hide_nothing_that_tables_need() {
    if !have_coq() {
        return;
    }
    let names =
        "Data N list func derive derivation concat packed read_indices inflate number_0 prog_T3";
    let definitions: String = names.split(' ').map(|name| format!("{name} = 0\n")).collect();
    let scratch = Scratch::new();
    let source = definitions + "rec double n = if n then 2 * double (n - 1) else 1\ndouble 110";
    scratch.write("datatypes.lam", source);
    scratch.certify(&["datatypes.lam", "--coq", "--check", "--only", "witness"]).exits(0);
    let theory = scratch.read("certs/coq/Datatypes.v");
    let tables = theory.split_once("Module Evidence.").unwrap().1;
    assert!(["concat", "read_indices", ": N :="].iter().all(|word| tables.contains(word)));
}
