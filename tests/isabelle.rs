//! Real Isabelle accepts what the tool writes, and rejects wrong evidence.
//!
//! Every `isabelle build` pays for its start-up, so each test puts many theories into one.

mod common;

#[path = "isabelle/reader.rs"]
mod reader;
#[path = "isabelle/sources.rs"]
mod sources;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{
    Ran, Scratch, awkward_files, cases, have_isabelle, isabelle_build, isabelle_update, repo,
};
use serde_json::{Value, json};
use walkdir::WalkDir;

const FACTORIAL: &str = r"
    Z = \f. (\x. f (\v. x x v)) (\x. f (\v. x x v))
    H = \r. \n. if n = 0 then 1 else n * r (n - 1)
    fact = Z H
";

/// Each operator on each side of each of its cases, and on numbers with long carries.
fn arithmetic() -> String {
    let operators = ["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">="];
    let pairs = [(0, 0), (0, 5), (5, 0), (1, 1), (6, 6), (255, 43), (27, 1023)];
    let sum = |operator| {
        let terms = pairs.map(|(a, b)| format!("({a} {operator} {b})"));
        format!("({})", terms.join(" + "))
    };
    operators.map(sum).join(" + ")
}

/// Forms that the examples do not have. The names are those of constants in `Main` and the library.
const CORNERS: &str = r"
    a = \x. x; b = a; fst = \p. p 0; subst = 3; takes = \x. \y. y x; rev = \x. x < subst
    claim refl: fst b => 0
    claim unused: 1 + (\x. 1 + x x) (\x. 1 + x x) diverges
    claim either_side: (1 2) (3 + 4) stuck
    claim reordered: {2 -> 1, 3 -> 0, 2 -> 1} in rev
    claim empty: {} in a
    claim nested: takes : 1 -> ((1 -> 2) & top) -> 2
    claim capture: \y. takes y ~= \z. \x. x z
    claim by_number: a !~ rev by \t. t 7
    claim by_kind: a !~ takes by \t. t 7
    takes (rev 1);
    fst rev
";

const PAPER: &str = r#"theory Paper imports Certs.Fact begin
corollary "E prog [] = E (ENat 120) []" using prog_result by (rule complete_wrt_op_sem)
lemma "EApp (ELam 0 (EPrim (+) (EVar 0) (ENat 1))) (ENat 2) \<longrightarrow>* ENat 3"
  by (replay_reduction \<open>block beta delta\<close>)
end
"#;

fn copy_folder(from: &Path, to: &Path) {
    for entry in WalkDir::new(from) {
        let path = entry.unwrap().into_path();
        let copy = to.join(path.strip_prefix(from).unwrap());
        if path.is_dir() {
            fs::create_dir_all(copy).unwrap();
        } else {
            fs::copy(&path, copy).unwrap();
        }
    }
}

fn build(mut command: Command, folder: &Path) -> Ran {
    command.arg("-D").arg(folder).output().unwrap().into()
}

#[test]
fn a_copy_of_the_output_builds_without_the_tool() {
    let scratch = Scratch::new();
    copy_folder(&repo("examples"), &scratch.path("kernel/examples"));
    for (index, case) in cases().iter().enumerate() {
        let folder = if case.is_deep() { "deep" } else { "kernel" };
        scratch.write(&format!("{folder}/case_{index}.lam"), case.source);
    }
    for (path, text) in awkward_files() {
        scratch.write(&format!("kernel/{path}"), text);
    }
    scratch
        .write("kernel/fact_25.lam", format!("{FACTORIAL}fact 25").replace("\n    ", "\n"))
        .write("kernel/arithmetic.lam", arithmetic())
        .write("kernel/corners.lam", CORNERS.replace("\n    ", "\n"))
        .write("deep/long_function.lam", "rec f n = if n then f (n - 1) else \\x. x\nf 20000")
        .write("eval/eval_fact.lam", format!("{FACTORIAL}fact 5").replace("\n    ", "\n"))
        .write("eval/afp.lam", r"(\k. \y. if y then k 1 + y else (\z. 2) k) (\x. 3 * 4)");

    // The example with an obligation stays open without --check.
    let runs: [(&[&str], i32); 3] = [
        (&["kernel"], 3),
        (&["deep", "--trust", "eval", "--only", "result"], 0),
        (&["eval", "--trust", "eval", "--optimizer", "afp"], 0),
    ];
    for (args, code) in runs {
        let ran = scratch.certify(&[args, &["--isabelle", "--json"]].concat());
        let files = ran.exits(code).files();
        assert!(!files.is_empty());
        for file in files {
            assert_eq!(file["provers"]["isabelle"], "written", "{file}");
        }
    }
    let fact_25 = scratch.read("certs/isabelle/Fact_25.thy");
    for kind in ["result", "reduces", "witness", "table_H", "opt_equiv", "typing"] {
        assert!(fact_25.contains(&format!("theorem prog_{kind}:")), "{kind}");
    }
    assert!(fact_25.contains("certify_audit (kernel)"));
    if !have_isabelle() {
        return;
    }

    let elsewhere = Scratch::new();
    let copy = elsewhere.path("copy");
    copy_folder(&scratch.path("certs/isabelle"), &copy);
    drop(scratch);
    let root = fs::read_to_string(copy.join("ROOT")).unwrap();
    let paper = "session Paper in paper = Certify + sessions Certs theories Paper Kit_Uses\n";
    fs::write(copy.join("ROOT"), root + paper).unwrap();
    fs::create_dir(copy.join("paper")).unwrap();
    fs::write(copy.join("paper/Paper.thy"), PAPER).unwrap();
    fs::write(copy.join("paper/Kit_Uses.thy"), include_str!("isabelle/Kit_Uses.thy")).unwrap();
    reader::add_to(&copy);
    let built = build(isabelle_build(), &copy).exits(0);
    for session in ["Certs", "Paper", "Reader"] {
        assert!(built.stdout.contains(&format!("Finished {session} ")), "{built:?}");
    }

    // A changed evidence file is read again, and cannot make a false statement true.
    reader::forge(&copy);
    let forged = build(isabelle_update(), &copy).exits(1);
    for session in ["Reader", "Forged"] {
        let (_, log) = forged.stdout.split_once(&format!("{session} FAILED")).expect(session);
        let error = log.lines().find(|it| it.starts_with("***") && !it.contains("Failed to load"));
        assert_eq!(error, Some("*** The evidence is wrong: the program gives 120"), "{forged:?}");
    }
}

#[test]
fn each_theorem_fails_with_its_own_evidence() {
    if !have_isabelle() {
        return;
    }
    let scratch = Scratch::new();
    scratch.write("t.lam", "inc = \\x. x + 1\ninc (inc 2)");
    scratch.certify(&["t.lam", "--cert"]).exits(0);
    let sound: Value = serde_json::from_str(&scratch.read("certs/t.cert.json")).unwrap();
    let damages = [
        ("prog_opt_meaning", "/opt/script/0/1", json!({"fold": "9"})),
        ("prog_reduces", "/reduction/script/0/0", json!("delta")),
        ("prog_result", "/result/steps", json!(3)),
        ("prog_typing", "/typing/tables/0/2", json!("9")),
        ("prog_witness", "/witness/tables/0/2", json!("9")),
    ];
    for (theorem, place, wrong) in &damages {
        let mut damaged = sound.clone();
        *damaged["programs"][0].pointer_mut(place).unwrap() = wrong.clone();
        scratch.write(&format!("bad/{theorem}.cert.json"), damaged.to_string());
    }

    let args = ["bad", "--isabelle", "--check", "--no-precheck", "--json"];
    let ran = scratch.certify(&args).exits(1);
    for (file, (theorem, ..)) in ran.files().iter().zip(&damages) {
        assert_eq!(file["provers"]["isabelle"], "rejected", "{file}");
        let messages = file["messages"].to_string();
        assert!(messages.contains(&format!("rejects `{theorem}`")), "{messages}");
        assert!(messages.contains("The evidence is wrong"), "{messages}");
    }
    assert_eq!(ran.files().len(), damages.len());
}

#[test]
fn a_short_run_lists_its_terms() {
    let scratch = Scratch::new();
    scratch.write("short.lam", r"(\x. x + 1) 2");
    scratch.certify(&["short.lam", "--isabelle"]).exits(0);
    let theory = scratch.read("certs/isabelle/Short.thy");
    assert!(theory.contains(r#""\<llangle>2 + 1\<rrangle>""#), "{theory}");
}
