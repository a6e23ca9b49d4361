//! What an author gets: skeletons, unfolding lemmas, and files of shared lemmas.

mod common;

use common::{Scratch, have_coq, repo};

/// Two claims that have no evidence, after one that has.
fn open_claims(scratch: &Scratch, path: &str) {
    let source = "rec down n = if n then down (n - 1) else 0\nclaim known: down 1 => 0\n";
    scratch.write("source.lam", source).certify(&["source.lam", "--cert", "-o", "made"]).exits(0);
    let mut certificate: serde_json::Value =
        serde_json::from_str(&scratch.read("made/source.cert.json")).unwrap();
    certificate["format"] = 2.into();
    let known = certificate["claims"][0].take();
    let open = |name: &str| {
        let formula =
            &certify::syntax::parse_file("claim c: forall n. n => n").unwrap().claims[0].body;
        serde_json::json!({ "general": { "name": name, "formula": formula, "evidence": null } })
    };
    certificate["claims"] =
        serde_json::json!([{ "concrete": known }, open("first"), open("second")]);
    scratch.write(path, certificate.to_string());
}

fn proof(name: &str, imports: &str, tactic: &str) -> String {
    format!(
        "From Certify Require Import Kit Certify.\nRequire Import {imports}.\n\
         Theorem {name} : forall n, run (ENat n) (ONat n).\nProof. {tactic}. Qed.\n"
    )
}

#[test]
fn a_skeleton_says_why_it_is_open_and_what_is_at_hand() {
    let scratch = Scratch::new();
    open_claims(&scratch, "t.cert.json");
    scratch.certify(&["t.cert.json", "--coq", "--isabelle"]).exits(3);
    for path in ["coq/obligations/T_second.v", "isabelle/obligations/T_second.thy"] {
        let text = scratch.read(&format!("certs/{path}"));
        for part in ["has no evidence for it", "down_unfold, known", "T_first"] {
            assert!(text.contains(part), "no {part} in {text}");
        }
        assert!(!text.contains("prove it in"), "{text}");
    }
}

#[test]
fn imported_files_join_the_project_once_they_have_no_hole() {
    let scratch = Scratch::new();
    open_claims(&scratch, "in/t.cert.json");
    scratch
        .write("in/obligations/T_first.v", proof("first", "Certs.obligations.Outer", "evaluate"));
    scratch.write("in/obligations/Outer.v", "From Certs Require Export Inner.");
    scratch.write("in/obligations/Unused.v", "");
    let listed = |inner: &str| {
        scratch.write("in/obligations/Inner.v", inner).certify(&["in", "--coq"]).exits(3);
        assert_eq!(scratch.read("certs/coq/obligations/Inner.v"), inner);
        let project = scratch.read("certs/coq/_CoqProject");
        ["T_first", "Outer", "Inner", "Unused"]
            .map(|it| project.contains(&format!("obligations/{it}.v")))
    };
    assert_eq!(listed("Lemma l : False. Admitted."), [false; 4]);
    assert_eq!(listed(""), [true, true, true, false]);
    assert_eq!(listed("Require Certs.obligations.Outer."), [true, true, true, false]);
}

#[test]
fn two_files_of_lemmas_cannot_have_one_name() {
    let scratch = Scratch::new();
    for (folder, theory) in [("a", "A"), ("b", "B")] {
        open_claims(&scratch, &format!("{folder}/{folder}.cert.json"));
        let text = proof("first", "Certs.obligations.Lemmas", "evaluate");
        scratch.write(&format!("{folder}/obligations/{theory}_first.v"), text);
        scratch.write(&format!("{folder}/obligations/Lemmas.v"), format!("(* {folder} *)"));
    }
    scratch.certify(&["a", "b", "--coq"]).exits(2).says("has the same name; rename one of them");
}

#[test]
fn coq_checks_and_audits_what_a_proof_imports() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    open_claims(&scratch, "t.cert.json");
    scratch
        .write("obligations/T_first.v", proof("first", "Certs.obligations.Lemmas", "exact same"));
    scratch.write(
        "obligations/T_second.v",
        proof("second", "Certs.obligations.T_first", "exact first"),
    );
    let check = |lemmas: &str| {
        scratch.write("obligations/Lemmas.v", lemmas).certify(&["t.cert.json", "--coq", "--check"])
    };
    check(&proof("same", "Certs.T", "evaluate")).exits(0);
    let axiom =
        "From Certify Require Import Certify. Axiom same : forall n, run (ENat n) (ONat n).";
    check(axiom).exits(3).says("claim `first` is open").says("claim `second` is open");
}

#[test]
fn the_shipped_proofs_take_at_most_fifteen_lines() {
    for name in ["By_hand_shared_call", "By_hand_accumulator", "Factorials"] {
        for (ending, start) in [("v", "Local Open Scope N_scope."), ("thy", "\nbegin\n")] {
            let path = repo("examples/obligations").join(format!("{name}.{ending}"));
            let text = std::fs::read_to_string(path).unwrap();
            let (_, body) = text.split_once(start).unwrap();
            assert!(body.trim().trim_end_matches("\nend").trim().lines().count() <= 15, "{body}");
            assert!(!text.contains("ymbolic"), "{name} uses the automatic prover");
        }
    }
}
