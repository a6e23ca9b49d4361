//! `.sf` files on the command line, with no prover run.

use std::process::Command;

use serde_json::json;

use crate::common::{Ran, Scratch, have, repo};

const FACTORIAL: &str = include_str!("../../examples/fix_factorial.sf");
const IDENTITY: &str = include_str!("../../examples/identity.sf");
/// It never repeats a call.
const LOOP: &str = r"(fix f:nat -> nat. \n:nat. f (n + 1)) 0";

fn certify(source: &str, args: &[&str]) -> (Scratch, Ran) {
    let scratch = Scratch::new();
    let ran = scratch.write("t.sf", source).certify(&[&["t.sf"], args].concat());
    (scratch, ran)
}

#[test]
fn an_ill_typed_program_exits_2_with_its_place() {
    let source = "id = /\\a. \\x:a. x\n\nid [nat] id\n";
    let (scratch, ran) = certify(source, &["--coq", "--json"]);
    let ran = ran.exits(2).says("t.sf:3:10");
    let message = &ran.files()[0]["messages"][0];
    assert_eq!(message["text"], "expected `nat`, found `forall a. a -> a`");
    assert_eq!((&message["line"], &message["column"]), (&json!(3), &json!(10)));
    assert!(!scratch.path("certs/coq/T.v").exists());
}

#[test]
fn the_report_gives_the_type_and_the_system() {
    let (_, ran) = certify(&format!("{IDENTITY};\nid [nat] 1 + 2"), &["--json"]);
    let programs = ran.exits(0).files()[0]["programs"].as_array().unwrap().clone();
    let fields = ["outcome", "value", "type", "system"];
    let found: Vec<_> =
        programs.iter().map(|p| fields.map(|field| p[field].as_str().unwrap())).collect();
    assert_eq!(
        found,
        [
            ["number", "7", "nat", "afp"],
            ["function", r"/\a. \x:a. x", "forall a. a -> a", "afp"],
            ["number", "3", "nat", "extension"],
        ]
    );
}

#[test]
fn a_program_without_a_witness_exits_3_and_keeps_its_typing() {
    let unused = format!(r"(\u:forall a. nat. 7) (/\a. {LOOP})");
    for (source, cause) in [(LOOP, "ran out of fuel"), (&*unused, "no element was found")] {
        let (_, ran) = certify(source, &["--coq", "--fuel", "1000", "--json"]);
        let file = &ran.exits(3).says(cause).files()[0];
        assert_eq!(file["theorems"]["coq"], json!(["prog_typing", "prog_sound", "prog_safe"]));
    }
    certify(&unused, &["--only", "typing"]).1.exits(0);
}

#[test]
fn only_picks_kinds_and_names_those_that_do_not_exist() {
    let (_, ran) = certify(FACTORIAL, &["--only", "witness,opt", "--isabelle", "--json"]);
    let file = &ran.exits(0).says("System F has no opt certificate").files()[0];
    assert_eq!(file["theorems"]["isabelle"], json!(["prog_witness"]));
}

#[test]
fn a_certificate_gives_the_theories_of_its_source() {
    let source = include_str!("../../examples/lists.sf");
    let (scratch, ran) = certify(source, &["--cert", "--coq", "--isabelle"]);
    ran.exits(0);
    scratch.certify(&["certs/t.cert.json", "--coq", "--isabelle", "-o", "again"]).exits(0);
    // Only the source has the abbreviations of types, which comments quote.
    let comment = regex_lite::Regex::new(r"(?ms)^\(\* \w+ = .*?\*\)\n").unwrap();
    let read = |path: String| comment.replace_all(&scratch.read(&path), "").into_owned();
    for file in ["coq/T.v", "coq/T.evidence.v", "isabelle/T.thy", "isabelle/T.evidence"] {
        let again = read(format!("again/{file}")).replace("t.cert.json", "t.sf");
        assert_eq!(again, read(format!("certs/{file}")), "{file}");
    }
    scratch.certify(&["t.sf", "--cert", "--coq", "--isabelle", "--diff"]).exits(0);
    scratch.write("t.sf", source.replace("countdown 4", "countdown 5"));
    scratch.certify(&["t.sf", "--coq", "--diff"]).exits(1);
}

#[test]
fn a_malformed_certificate_exits_2() {
    let (scratch, _) = certify(IDENTITY, &["--cert"]);
    let good = scratch.read("certs/t.cert.json");
    for (old, new, cause) in [
        (r#""element":"<T0>""#, r#""element":"<T1>""#, "T0"),
        (r#""element":"<T0>""#, r#""element":"<T0""#, "element"),
        (r#"{"var":0}"#, r#"{"var":4000000000}"#, "limit"),
        (r#"["inst","#, r#"["cast","#, "steps"),
        (r#""type":"nat""#, r#""type":"a""#, "`a` is not defined"),
        ("self id [nat] 7", "let x = 7 in x", "`let"),
        ("self id [nat] 7", "other", "`other` is not defined"),
    ] {
        assert!(good.contains(old), "{old}");
        scratch.write("bad.cert.json", good.replace(old, new));
        scratch.certify(&["bad.cert.json"]).exits(2).says("damaged certificate").says(cause);
    }
}

#[test]
fn evidence_too_large_for_a_prover_is_named() {
    let source = r"(fix f:nat -> nat. \n:nat. if n then f (n - 1) else 0) 30000";
    certify(source, &["--coq"]).1.exits(3).says("too large for Coq").says("--only typing");
}

#[test]
fn show_lists_tables_and_judgments() {
    let shown = certify(IDENTITY, &["--show", "tables", "--show", "types"]).1.exits(0).stdout;
    for line in [
        "id₂ = id₁ ∪ {thunk(id₁) ↦ thunk(id₁)}",
        "thunk(∅) ∈ ℰ⟦prog_2⟧∅",
        "self id [nat] : nat → nat",
    ] {
        assert!(shown.contains(line), "no {line:?} in:\n{shown}");
    }
}

#[test]
fn latex_and_dot_build() {
    let scratch = Scratch::new();
    let example = repo("examples/lists.sf");
    scratch.certify(&[example.to_str().unwrap(), "--latex", "--dot"]).exits(0);
    let build = |program: &str, folder: &str, args: &[&str]| {
        if have(program) {
            let output =
                Command::new(program).args(args).current_dir(scratch.path(folder)).output();
            Ran::from(output.unwrap()).exits(0);
        }
    };
    build("pdflatex", "certs/latex", &["-halt-on-error", "Lists-document.tex"]);
    build("dot", "certs/dot", &["-Tsvg", "Lists.dot"]);
}
