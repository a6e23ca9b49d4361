//! The command at work on a folder over time: runs repeated, files edited, and things going wrong.

mod common;

use std::fs;
use std::process::{Command, Stdio};

use common::{Ran, Scratch, have_coq, have_isabelle};

const FALSE_CERTIFICATE: &str = r#"{"format": 1, "language": "lambda", "definitions": [],
  "programs": [{"name": "prog", "term": "1 + 1",
                "result": {"outcome": "number", "value": "3", "steps": 1}}], "claims": []}"#;

/// A claim that is always an obligation, and its proof for each prover.
const OPEN: &str = "rec long n = if n then long (n * n) else n\nclaim absent: {} not in 3 + long 2";
const COQ_PROOF: &str = "From Certify Require Import Certify. Require Import Certs.Absence.
Theorem absent : ~ E (EPrim N.add (ENat 3%N) (EApp long (ENat 2%N))) [] (VFun []).
Proof. now intros (m & n & _ & _ & H). Qed.";
const ISABELLE_PROOF: &str = r#"theory Absence_absent imports "../Absence" begin
theorem absent: "VFun {||} \<notin> E (EPrim (+) (ENat 3) (EApp long (ENat 2))) []" by simp
end"#;

/// An author's proof holds, and no edit to the output folder gets a false certificate through.
fn check_despite_edits(prover: &str, edits: &[(&str, &str)]) {
    let scratch = Scratch::new();
    scratch.write("wrong.cert.json", FALSE_CERTIFICATE);
    scratch.write("absence.lam", OPEN).write("obligations/Absence_absent.v", COQ_PROOF);
    scratch.write("obligations/Absence_absent.thy", ISABELLE_PROOF);
    let flag = format!("--{prover}");
    let args = ["absence.lam", "wrong.cert.json", &flag, "--no-precheck", "--json"];
    let claim = |ran: &Ran| {
        let files = ran.files();
        files.iter().find_map(|file| file["claims"].get(0)).unwrap()["status"].clone()
    };
    assert_eq!(claim(&scratch.certify(&args).exits(3)), "open");

    for (file, text) in edits {
        scratch.write(&format!("certs/{prover}/{file}"), text);
    }
    let ran = scratch.certify(&[&args[..], &["--check"]].concat()).exits(1);
    let ran = ran.says("rejects `prog_result`").says("was edited");
    assert_eq!(claim(&ran), "holds");
    let mut verdicts: Vec<_> =
        ran.files().iter().map(|file| file["provers"][prover].to_string()).collect();
    verdicts.sort();
    assert_eq!(verdicts, [r#""accepted""#, r#""rejected""#]);
    scratch.certify(&[&args[..], &["--diff"]].concat()).exits(3);
}

#[test]
fn coq_is_not_swayed_by_an_edited_library() {
    if have_coq() {
        let axiom = "Axiom anything : forall P : Prop, P.";
        check_despite_edits("coq", &[("Certify/Certify.v", axiom), ("Makefile", "all:")]);
    }
}

#[test]
fn isabelle_is_not_swayed_by_an_edited_library_or_root() {
    if have_isabelle() {
        let root =
            "session Certs = Certify + options [quick_and_dirty, skip_proofs] theories Wrong";
        let audit = "theory Audit imports Main begin end";
        check_despite_edits("isabelle", &[("ROOT", root), ("Certify/Audit.thy", audit)]);
    }
}

#[test]
fn a_proof_of_an_earlier_statement_leaves_the_claim_open() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    let path = "certs/coq/obligations/Absence_absent.v";
    let run = |code| scratch.certify(&["absence.lam", "--coq", "--check"]).exits(code);
    scratch.write("absence.lam", OPEN);
    run(3);
    assert!(scratch.read(path).contains("Admitted"));
    scratch.write(path, COQ_PROOF);
    run(0);
    scratch.write("absence.lam", OPEN.replace('3', "4"));
    run(3);
    assert_eq!(scratch.read(path), COQ_PROOF);
}

#[test]
fn a_bad_file_stops_no_other_and_keeps_its_outputs() {
    let scratch = Scratch::new();
    scratch.write("in/a.lam", "1").write("in/b.lam", "2");
    let run = |code| scratch.certify(&["in", "--coq", "--cert"]).exits(code);
    run(0);
    let before = scratch.read("certs/coq/A.v");
    scratch.write("in/a.lam", "(").write("in/b.lam", "424242");
    run(2);
    assert_eq!(scratch.read("certs/coq/A.v"), before);
    assert!(scratch.read("certs/coq/B.v").contains("424242"));

    fs::remove_file(scratch.path("in/a.lam")).unwrap();
    let diff = scratch.certify(&["in", "--coq", "--cert", "--diff"]).exits(1).stdout;
    assert!(diff.contains("--- certs/coq/A.v\n+++ /dev/null"), "{diff}");
    run(0);
    assert!(!scratch.path("certs/coq/A.v").exists() && !scratch.path("certs/a.cert.json").exists());
}

#[test]
fn each_shard_finds_a_complete_folder_up_to_date() {
    let scratch = Scratch::new();
    for (index, name) in ["a/x", "b/x", "X", "c", "d", "e"].iter().enumerate() {
        scratch.write(&format!("in/{name}.lam"), index.to_string());
    }
    let args = ["in", "--coq", "--isabelle", "--cert"];
    scratch.certify(&args).exits(0);
    for shard in ["1/3", "2/3", "3/3"] {
        scratch.certify(&[&args[..], &["--diff", "--shard", shard]].concat()).exits(0);
    }
}

/// A limit on the size of files makes a write fail midway, as a full disk does.
#[cfg(unix)]
#[test]
fn a_failed_write_is_a_clean_error_and_leaves_the_old_file() {
    let scratch = Scratch::new();
    scratch.write("a.lam", "1").certify(&["a.lam", "--cert"]).exits(0);
    let before = scratch.read("certs/a.cert.json");
    scratch.write("a.lam", "9".repeat(2000));
    let mut limited = scratch.prepare(Command::new("sh"));
    limited.args(["-c", r#"trap '' XFSZ; ulimit -f 1; exec "$0" a.lam --cert"#]);
    let output = limited.arg(env!("CARGO_BIN_EXE_certify")).output().unwrap();
    Ran::from(output).exits(2).says("cannot write certs/a.cert.json");
    assert_eq!(scratch.read("certs/a.cert.json"), before);
    assert_eq!(fs::read_dir(scratch.path("certs")).unwrap().count(), 2, "with the manifest");
}

#[test]
fn a_closed_pipe_is_a_clean_error() {
    let scratch = Scratch::new();
    let mut command = scratch.command();
    command.args(["-", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    // The command waits for its input, so the pipe is closed before it writes.
    drop(child.stdout.take());
    std::io::Write::write_all(&mut child.stdin.take().unwrap(), b"1").unwrap();
    Ran::from(child.wait_with_output().unwrap()).exits(2).says("cannot write to standard output");
}
