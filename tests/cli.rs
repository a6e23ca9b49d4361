//! The command line: flags, exit codes, the report, and folders.

mod common;

use std::collections::BTreeSet;
use std::io::Write;
use std::process::Stdio;

use common::{Ran, Scratch, awkward_files, certify_text, repo};
use serde_json::json;

fn fact() -> String {
    std::fs::read_to_string(repo("examples/fact.lam")).unwrap()
}

fn paths(ran: &Ran) -> Vec<String> {
    ran.files().iter().map(|file| file["path"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn without_flags_it_writes_nothing_and_proves_nothing() {
    let scratch = Scratch::new();
    let ran = scratch.write("t.lam", fact()).certify(&["t.lam"]).exits(0);
    assert!(ran.stdout.contains("evaluates to 120 in 46 steps"), "{ran:?}");
    assert!(!ran.stdout.contains("prove") && !ran.stdout.contains('\x1b'), "{ran:?}");
    assert!(!scratch.path("certs").exists());
    assert!(!scratch.certify(&["t.lam", "--coq"]).exits(0).stdout.contains("prove"));
}

#[test]
fn the_report_has_its_promised_fields() {
    let report = certify_text(fact(), &["--json", "--coq", "--show", "steps"]).exits(0).json();
    let (file, program) = (&report["files"][0], &report["files"][0]["programs"][0]);
    assert_eq!((&report["format"], &file["path"]), (&json!(1), &json!("t.lam")));
    let fields = ["name", "outcome", "value", "steps"].map(|key| program[key].clone());
    assert_eq!(fields, [json!("prog"), json!("number"), json!("120"), json!(46)]);
    assert_eq!(
        (&file["claims"][0]["name"], &file["claims"][0]["status"]),
        (&json!("small"), &json!("holds"))
    );
    assert_eq!(file["provers"], json!({"coq": "written"}));
    let optimized =
        certify_text(program["optimized"].as_str().unwrap(), &["--json", "--only", "result"]);
    assert_eq!(optimized.exits(0).files()[0]["programs"][0]["value"], "120");
}

#[test]
fn theorems_have_their_promised_names() {
    let source = format!("{};\n1 2", fact());
    let ran = certify_text(
        source,
        &["--json", "--coq", "--isabelle", "--optimizer", "afp", "--model", "filter"],
    );
    let expected = "prog_result prog_reduces prog_meaning prog_witness prog_table_Z prog_table_H \
        prog_table_fact prog_filter prog_opt_meaning prog_opt_equiv prog_opt_exact prog_typing prog_2_result \
        prog_2_empty prog_2_opt_meaning prog_2_opt_equiv prog_2_opt_exact small small_filter";
    let file = ran.exits(0).files().remove(0);
    for prover in ["coq", "isabelle"] {
        let names =
            file["theorems"][prover].as_array().unwrap().iter().map(|name| name.as_str().unwrap());
        assert_eq!(names.collect::<BTreeSet<_>>(), expected.split(' ').collect(), "{prover}");
    }
}

#[test]
fn only_picks_kinds() {
    let ran =
        certify_text(fact(), &["--json", "--only", "opt,result", "--only", "typing"]).exits(0);
    assert_eq!(ran.files()[0]["programs"][0]["kinds"], json!(["result", "opt", "typing"]));
}

#[test]
fn the_first_exit_code_that_applies_wins() {
    let scratch = Scratch::new();
    scratch.write("good.lam", "1").write("bad.lam", "(").write("false.lam", "claim c: 1 => 2");
    scratch.write("slow.lam", "rec f n = if n then f (n - 1) else 0; f 1000");
    let run = |files: &[&str]| scratch.certify(&[files, &["--fuel", "99", "--coq"]].concat());
    run(&["slow.lam", "bad.lam", "false.lam", "good.lam"]).exits(2);
    assert!(scratch.path("certs/coq/Good.v").exists(), "one bad file does not stop the others");
    run(&["good.lam", "false.lam", "slow.lam"]).exits(1);
    run(&["slow.lam", "good.lam"]).exits(3);
    run(&["good.lam"]).exits(0);
    run(&["missing.lam"]).exits(2).says("missing.lam: cannot read");
}

#[test]
fn bad_usage_exits_2() {
    for (flags, cause) in [
        (&["--check"][..], "not provided:\n  <--isabelle|--coq>"),
        (&["--diff"], "not provided:\n  <--isabelle|--coq|--cert"),
        (&["--only", "all"], "invalid value 'all' for '--only"),
        (&["--shard", "3/2"], "invalid value '3/2' for '--shard"),
        (&["--name", "a b"], "invalid value 'a b' for '--name"),
        (&["--timeout", "0"], "invalid value '0' for '--timeout"),
    ] {
        certify_text("1", flags).exits(2).says(cause);
    }
    Scratch::new().certify(&[]).exits(2).says("Examples:");
    Scratch::new().certify(&["."]).exits(2).says("holds no .lam");
}

#[test]
fn standard_input_takes_a_program_or_a_certificate() {
    let scratch = Scratch::new();
    let piped = |text: &str| -> Ran {
        let mut command = scratch.command();
        command.args(["-", "--json", "--cert"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
        child.wait_with_output().unwrap().into()
    };
    assert_eq!(piped("{- six -} 6 * 7").exits(0).files()[0]["programs"][0]["value"], "42");
    assert_eq!(
        piped(&scratch.read("certs/stdin.cert.json")).exits(0).files()[0]["programs"][0]["value"],
        "42"
    );
}

#[test]
fn a_folder_is_taken_in_order_without_the_tools_own_output() {
    let scratch = Scratch::new();
    for name in ["b.lam", "a/z.lam", "c.lam", ".hidden/d.lam", "notes.txt"] {
        scratch.write(name, "1");
    }
    for out in ["certs", "certs"] {
        let ran = scratch.certify(&[".", "b.lam", "--json", "--cert", "-o", out]).exits(0);
        assert_eq!(paths(&ran), ["./a/z.lam", "./b.lam", "./c.lam"]);
    }
    assert!(scratch.certify(&["."]).exits(0).stdout.ends_with("3 files\n"));
}

#[test]
fn shards_split_a_folder_and_keep_its_names_distinct() {
    let scratch = Scratch::new();
    for (path, text) in awkward_files() {
        scratch.write(&format!("in/{path}"), text);
    }
    let named = |flags: &[&str]| -> Vec<(String, String)> {
        let ran = scratch.certify(&[&["in", "--json", "--cert"], flags].concat()).exits(0);
        let theories =
            ran.files().into_iter().map(|file| file["theory"].as_str().unwrap().to_lowercase());
        paths(&ran).into_iter().zip(theories).collect()
    };
    let mut shares: Vec<_> =
        ["1/3", "2/3", "3/3"].iter().flat_map(|shard| named(&["--shard", shard])).collect();
    let mut whole = named(&[]);
    shares.sort();
    whole.sort();
    assert_eq!(shares, whole);
    assert_eq!(
        whole.iter().map(|(_, theory)| theory).collect::<BTreeSet<_>>().len(),
        awkward_files().len()
    );
    assert_eq!(
        scratch.certify(&["certs", "--json", "-o", "other"]).exits(0).files().len(),
        whole.len()
    );
}

#[test]
fn the_same_input_gives_the_same_bytes_whatever_is_read_before_it() {
    let scratch = Scratch::new();
    let crowd: String = (0..100).rev().map(|n| format!("\\x{n} v n. ")).collect();
    scratch
        .write("a.lam", crowd + "1")
        .write("t.lam", std::fs::read(repo("examples/claims.lam")).unwrap());
    for (inputs, out) in [(&["t.lam"][..], "one"), (&["a.lam", "t.lam"], "two")] {
        scratch.certify(&[inputs, &["--coq", "--isabelle", "--cert", "-o", out]].concat()).exits(0);
    }
    for file in ["coq/T.v", "isabelle/T.thy", "t.cert.json"] {
        assert_eq!(scratch.read(&format!("one/{file}")), scratch.read(&format!("two/{file}")));
    }
}

#[test]
fn github_actions_gets_annotations() {
    let scratch = Scratch::new();
    let mut command = scratch.write("a,b.lam", "1;\nclaim c: 7 % 4 => 2").command();
    let ran =
        Ran::from(command.arg("a,b.lam").env("GITHUB_ACTIONS", "true").output().unwrap()).exits(1);
    let line = "::error file=a%2Cb.lam,line=2,col=1,title=certify::claim `c` is false: it evaluates to 3\n";
    assert!(ran.stdout.ends_with(line), "{ran:?}");
    assert_eq!(Ran::from(command.arg("--json").output().unwrap()).says(line).json()["format"], 1);
}

#[test]
fn a_closed_pipe_is_a_clean_error() {
    let scratch = Scratch::new();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output =
        scratch.write("t.lam", "1").command().arg("t.lam").stdout(writer).output().unwrap();
    Ran::from(output).exits(2).says("cannot write to standard output");
}

#[test]
fn completions_name_the_flags() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(
            Scratch::new()
                .certify(&["--completions", shell])
                .exits(0)
                .stdout
                .contains("no-precheck")
        );
    }
}

#[test]
fn no_input_can_take_the_name_of_a_library_theory() {
    use certify::emit::{library, names, project::Prover};
    for module in library::modules(Prover::Isabelle) {
        assert!(
            names::is_reserved_theory(module) || names::theory_name(module) != module,
            "{module}"
        );
    }
    assert_eq!(names::theory_name("claims"), "Claims");
}

#[test]
fn taking_over_the_theory_of_another_input_is_not_silent() {
    let scratch = Scratch::new();
    scratch.write("a/x.lam", "1").write("b/x.lam", "2");
    assert_eq!(scratch.certify(&["a", "--coq"]).exits(0).stderr, "");
    scratch.certify(&["b", "--coq"]).exits(0).says("X.v was made from").says("a/x.lam");
    assert_eq!(scratch.certify(&["b", "--coq"]).exits(0).stderr, "");
}
