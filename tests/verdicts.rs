//! A verdict cannot be faked, and no prover is left running.
//!
//! The scripts here play broken provers. None of them may ever get a file accepted.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};
use std::thread::sleep;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;
use sysinfo::{ProcessStatus, ProcessesToUpdate, System};
use tempfile::TempDir;

const PROVERS: [&str; 2] = ["coq", "isabelle"];

/// Answers questions about itself as either prover would. What follows it is the "checking".
const INTRODUCTION: &str = r#"#!/bin/sh
here=$(dirname "$0")
case $1 in
  --version) echo "The Coq Proof Assistant, version 8.16.1"; exit ;;
  version) echo Isabelle2025; exit ;;
  getenv) echo "ISABELLE_HOME=$here"; exit ;;
esac
for last; do :; done
"#;

/// Starts two sleepers that are hard to reach: one has left the process group, as Poly/ML does,
/// and one has lost its parent.
const HANG: &str = r#"
perl -e 'setpgrp; sleep 300' & left=$!
orphan=$(sleep 300 > /dev/null & echo $!)
echo $$ $left $orphan > "$here/new" && mv "$here/new" "$here/pids"
wait"#;

/// A folder with a true program, and with enough of an Isabelle and an AFP to be taken for them.
struct Scene(TempDir);

impl Scene {
    fn new() -> Self {
        let scene = Self(TempDir::new().unwrap());
        fs::create_dir_all(scene.path("src/Pure")).unwrap();
        for (name, text) in [("a.lam", "1 + 1"), ("ROOT", ""), ("DeclSemAsDenotFSet.thy", "")] {
            fs::write(scene.path(name), text).unwrap();
        }
        scene
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn script(&self, body: &str) -> PathBuf {
        // Written by a child, or a fork in another test could hold the file open while it is run.
        let path = self.path("prover");
        let mut write = Command::new("sh");
        write.args(["-c", r#"printf '%s\n' "$1" > "$0""#]).arg(&path);
        assert!(write.arg(format!("{INTRODUCTION}{body}")).status().unwrap().success());
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        path
    }

    fn certify(&self, program: impl Into<PathBuf>) -> Command {
        let program = program.into();
        let mut command = Command::new(env!("CARGO_BIN_EXE_certify"));
        command.current_dir(self.0.path()).env("CERTIFY_CACHE", self.path("cache"));
        command.env("COQC", &program).env("ISABELLE", &program).env("AFP", self.0.path());
        command
    }

    fn check(&self, prover: &str, program: impl Into<PathBuf>) -> Command {
        let mut command = self.certify(program);
        command.args(["a.lam", "--check", "--json", &format!("--{prover}")]);
        command
    }

    fn assert_none_running(&self) {
        let pids = fs::read_to_string(self.path("pids")).unwrap();
        let pids: Vec<sysinfo::Pid> = pids.split_whitespace().map(|p| p.parse().unwrap()).collect();
        assert_eq!(pids.len(), 3);
        let mut system = System::new().unwrap();
        eventually("the prover's processes to end", || {
            system.refresh_processes(ProcessesToUpdate::Some(&pids), true);
            system.processes().values().all(|process| process.status() == ProcessStatus::Zombie)
        });
    }
}

fn eventually(what: &str, mut condition: impl FnMut() -> bool) {
    for _ in 0..1200 {
        if condition() {
            return;
        }
        sleep(Duration::from_millis(50));
    }
    panic!("waited in vain for {what}");
}

/// Asserts that the run was undecided, and returns its report.
fn undecided(prover: &str, output: Output) -> String {
    assert_eq!(output.status.code(), Some(3), "{output:?}");
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["files"][0]["provers"][prover], "unavailable", "{report}");
    report.to_string() + &String::from_utf8_lossy(&output.stderr)
}

#[test]
fn a_missing_prover_or_another_program_decides_nothing() {
    for prover in PROVERS {
        for program in ["true", "false", "echo", "/no/such/prover"] {
            let said = undecided(prover, Scene::new().check(prover, program).output().unwrap());
            assert!(said.contains("Install"), "{said}");
        }
    }
}

#[test]
fn a_missing_afp_is_named_with_its_remedy() {
    let scene = Scene::new();
    let mut command = scene.check("isabelle", scene.script(""));
    let said = undecided("isabelle", command.env_remove("AFP").output().unwrap());
    assert!(said.contains("Decl_Sem_Fun_PL") && said.contains("--afp"), "{said}");
}

#[test]
fn a_prover_that_gives_no_evidence_decides_nothing() {
    let bodies = [
        "exit 0",
        "exit 1",
        "kill -9 $$",
        "echo 'Error: Stack overflow.'; exit 1",
        "echo 'Closed under the global context'; echo 'Finished Certs'",
        r#"touch "${last%.v}.vo"; echo 'Closed under the global context'"#,
    ];
    for prover in PROVERS {
        for body in bodies {
            let scene = Scene::new();
            undecided(prover, scene.check(prover, scene.script(body)).output().unwrap());
            assert!(!scene.path("cache/verdicts").exists(), "{body}");
        }
    }
}

#[test]
fn a_library_that_does_not_build_is_reported_as_such() {
    let first = "*** Undefined fact: gone\n*** At command by (line 7 of Certify_Terms.thy)";
    for (session, words) in [("Certify_0", "certify's library"), ("HOL", "the session HOL")] {
        let scene = Scene::new();
        let log = format!("Building {session} ...\n{session} FAILED\n{first}\n*** A second error");
        let prover = scene.script(&format!("echo '{log}'; exit 1"));
        let said = undecided("isabelle", scene.check("isabelle", prover).output().unwrap());
        for words in [words, "does not build on Isabelle2025", "Isabelle2026", "fact: gone"] {
            assert!(said.contains(words), "no {words} in {said}");
        }
        assert!(!said.contains("second error") && !said.contains("rejects"), "{said}");
    }
}

#[test]
fn a_time_out_leaves_nothing_running() {
    for prover in PROVERS {
        let scene = Scene::new();
        let mut command = scene.check(prover, scene.script(HANG));
        let output = command.args(["--timeout", "3"]).output().unwrap();
        assert!(undecided(prover, output).contains("timed out"));
        scene.assert_none_running();
    }
}

#[test]
fn a_signal_leaves_nothing_running() {
    for (prover, signal) in PROVERS.into_iter().zip([Signal::INT, Signal::TERM]) {
        let scene = Scene::new();
        let mut command = scene.check(prover, scene.script(HANG));
        let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        eventually("the prover to start", || scene.path("pids").exists());
        kill_process(Pid::from_child(&child), signal).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(130), "{output:?}");
        scene.assert_none_running();
        assert_eq!(fs::read_dir(scene.path("cache/work")).unwrap().count(), 0);
    }
}

#[test]
fn both_provers_run_side_by_side() {
    let scene = Scene::new();
    let meet = r#"
case $1 in build) me=isabelle other=coq ;; *) me=coq other=isabelle ;; esac
touch "$here/$me.started"
until [ -e "$here/$other.started" ]; do sleep 0.05; done
touch "$here/$me.met""#;
    let mut command = scene.check("coq", scene.script(meet));
    let said = undecided("coq", command.args(["--isabelle", "--timeout", "60"]).output().unwrap());
    assert!(PROVERS.iter().all(|prover| scene.path(&format!("{prover}.met")).exists()), "{said}");
}

#[test]
fn extra_arguments_reach_isabelle_build_unchanged() {
    let scene = Scene::new();
    let mut command = scene.check("isabelle", scene.script(r#"printf '[%s]' "$@" > "$here/args""#));
    undecided("isabelle", command.args(["--", "-o", "a=b c;$d"]).output().unwrap());
    let args = fs::read_to_string(scene.path("args")).unwrap();
    assert!(args.starts_with("[build]") && args.contains("[-o][a=b c;$d]"), "{args}");
}

#[test]
fn the_doctor_gives_versions_or_advice() {
    let scene = Scene::new();
    let said = |command: &mut Command| {
        String::from_utf8(command.arg("--doctor").output().unwrap().stdout).unwrap()
    };
    let found = said(&mut scene.certify(scene.script("")));
    for words in ["version 8.16.1", "Isabelle2025", "Decl_Sem_Fun_PL"] {
        assert!(found.contains(words) && !found.contains("missing"), "{found}");
    }
    let missing = said(scene.certify("/no/such/prover").env("AFP", "/no/such/afp"));
    for words in ["Install Coq", "Install Isabelle", "Download the AFP"] {
        assert!(missing.contains(words), "{missing}");
    }
}
