//! `--watch`: each saved file gets the verdict of a cold run, and nothing is left running.
#![cfg(unix)]

mod common;

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::Duration;

use common::{Scratch, have_coq, have_isabelle, rejection};
use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;
use sysinfo::{ProcessRefreshKind, ProcessStatus, ProcessesToUpdate, System};

/// Only a guard against a hang: the first report may have to wait for a library to be built.
const PATIENCE: Duration = Duration::from_secs(900);

const OPEN: &str = "rec long n = if n then long (n * n) else n\nclaim absent: {} not in 3 + long 2";

struct Watcher {
    child: Child,
    reports: Receiver<Value>,
}

impl Watcher {
    fn start(scratch: &Scratch, args: &[&str]) -> Watcher {
        let mut command = scratch.command();
        command.args(args).args(["--watch", "--json"]).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        let (lines, (send, reports)) =
            (BufReader::new(child.stdout.take().unwrap()).lines(), channel());
        thread::spawn(move || {
            lines
                .map_while(Result::ok)
                .try_for_each(|line| send.send(serde_json::from_str(&line).unwrap()))
        });
        Watcher { child, reports }
    }

    /// The files of the next report.
    fn next(&self) -> Vec<Value> {
        let report = self.reports.recv_timeout(PATIENCE).unwrap();
        assert_eq!(report["messages"].as_array().unwrap().len(), 0, "{report}");
        report["files"].as_array().unwrap().clone()
    }

    /// The living descendants, each with its name.
    fn descendants(&self) -> Vec<(sysinfo::Pid, String)> {
        let system = processes();
        let mut found = vec![(sysinfo::Pid::from_u32(self.child.id()), String::new())];
        for index in 0.. {
            let Some(&(parent, _)) = found.get(index) else { break };
            let children = system.processes().values().filter(|it| it.parent() == Some(parent));
            found.extend(children.map(|it| (it.pid(), it.name().to_string_lossy().into_owned())));
        }
        found.split_off(1)
    }

    fn kill_all(&self, name: &str) {
        let victims = Vec::from_iter(self.descendants().into_iter().filter(|it| it.1 == name));
        assert!(!victims.is_empty(), "no {name} is running");
        for (pid, _) in victims {
            let _ = kill_process(Pid::from_raw(pid.as_u32() as i32).unwrap(), Signal::KILL);
        }
    }

    /// Presses Ctrl-C, and asserts that no process and no report is left over.
    fn interrupt(mut self) {
        let running = self.descendants();
        kill_process(Pid::from_child(&self.child), Signal::INT).unwrap();
        assert_eq!(self.child.wait().unwrap().code(), Some(130));
        assert_eq!(self.reports.iter().count(), 0);
        let all_ended = (0..200).any(|_| {
            thread::sleep(Duration::from_millis(50));
            let system = processes();
            let mut left = running.iter().filter_map(|(pid, _)| system.process(*pid));
            left.all(|it| it.status() == ProcessStatus::Zombie)
        });
        assert!(all_ended, "{running:?}");
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            let _ = kill_process(Pid::from_child(&self.child), Signal::TERM);
            let _ = self.child.wait();
        }
    }
}

fn processes() -> System {
    let mut system = System::new().unwrap();
    let details = ProcessRefreshKind::nothing().without_tasks();
    system.refresh_processes_specifics(ProcessesToUpdate::All, true, details);
    system
}

/// Saves as most editors do: under another name first.
fn save(scratch: &Scratch, name: &str, text: &str) {
    let path = scratch.write(".saving", text).path(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::rename(scratch.path(".saving"), path).unwrap();
}

#[test]
fn each_way_of_changing_a_folder_gives_one_report() {
    let scratch = Scratch::new();
    scratch.write("a.lam", "1 + 1").write("absence.lam", OPEN);
    let watcher = Watcher::start(&scratch, &[".", "--coq"]);
    let values =
        || Vec::from_iter(watcher.next().iter().map(|it| it["programs"][0]["value"].clone()));
    assert_eq!(values()[0], "2");
    save(&scratch, "a.lam", "1 + 2");
    assert_eq!(values()[0], "3");
    assert!(scratch.read("certs/coq/A.v").contains("ONat 3"));
    save(&scratch, "a.lam", "1 +");
    assert_eq!(watcher.next()[0]["messages"][0]["severity"], "error");
    scratch.write("notes.txt", "not an input");
    save(&scratch, "new/deep/b.lam", "7");
    assert_eq!(values()[2], "7");
    save(&scratch, "new/deep/b.lam", "8");
    assert_eq!(values()[2], "8");
    fs::remove_file(scratch.path("a.lam")).unwrap();
    assert_eq!(values().len(), 2);
    watcher.interrupt();
}

#[test]
fn what_cannot_be_watched_is_refused() {
    let scratch = Scratch::new();
    scratch.certify(&["-", "--watch"]).exits(2).says("cannot watch standard input");
    scratch.certify(&["a.lam", "--coq", "--diff", "--watch"]).exits(2).says("--watch");
}

/// An author's file for the claim in [`OPEN`], and the ways in which it goes wrong.
struct Proofs {
    prover: &'static str,
    path: &'static str,
    text: fn(&str, &str) -> String,
    sound: &'static str,
    failing: &'static str,
    /// A declaration that assumes anything, and a proof from it.
    assuming: [&'static str; 2],
    looping: &'static str,
}

/// A certificate that says a call gives 2 within so many steps. In Isabelle, that number stands in
/// the file of evidence alone.
fn certificate(steps: u32) -> String {
    let result = format!(r#"{{"outcome": "number", "value": "2", "steps": {steps}}}"#);
    let program = format!(r#"{{"name": "prog", "term": "(\\x. x + 1) 1", "result": {result}}}"#);
    format!(r#"{{"format": 1, "programs": [{program}]}}"#)
}

/// A session in which everything is edited. It ends with a sound proof and certificate.
fn edit_everything(scratch: &Scratch, proofs: &Proofs) -> Watcher {
    let Proofs { prover, path, text, .. } = proofs;
    // The cache outlives the test, so each run has texts of its own.
    let unique = fastrand::u32(10..1_000_000);
    scratch
        .write("absence.lam", format!("{OPEN};\n{unique}"))
        .write("c.cert.json", certificate(unique));
    let flag = format!("--{prover}");
    let watcher =
        Watcher::start(scratch, &["absence.lam", "c.cert.json", &flag, "--check", "--no-precheck"]);
    let claim = || {
        let files = watcher.next();
        assert_eq!(files[0]["provers"][prover], "accepted", "{}", files[0]);
        let claim = &files[0]["claims"][0];
        format!("{} {}", claim["status"], claim["reason"])
    };
    assert!(claim().starts_with("\"open\""));

    save(scratch, "c.cert.json", &certificate(0));
    assert!(rejection(&watcher.next()[1]).contains("rejects `prog_result`"));
    save(scratch, "c.cert.json", &certificate(unique - 1));
    assert_eq!(watcher.next()[1]["provers"][prover], "accepted");

    save(scratch, path, &text("", proofs.failing));
    assert!(claim().contains("the proof was not accepted"));
    save(scratch, path, &text(proofs.assuming[0], proofs.assuming[1]));
    let assumed = claim();
    assert!(
        assumed.contains("the proof was not accepted") && assumed.contains("anything"),
        "{assumed}"
    );

    // The check of a proof that loops is given up for the next one.
    save(scratch, path, &text("", proofs.looping));
    thread::sleep(Duration::from_secs(2));
    save(scratch, path, &text("", proofs.sound));
    assert!(claim().starts_with("\"holds\""));
    watcher
}

#[test]
fn coq_checks_whatever_is_saved() {
    if !have_coq() {
        return;
    }
    let proofs = Proofs {
        prover: "coq",
        path: "certs/coq/obligations/Absence_absent.v",
        text: |before, proof| {
            format!(
                "From Certify Require Import Certify. Require Import Certs.Absence.\n{before}\n\
                 Theorem absent : ~ E (EPrim N.add (ENat 3%N) (EApp long (ENat 2%N))) [] (VFun []).\n\
                 Proof. {proof} Qed.\n"
            )
        },
        sound: "now intros (m & n & _ & _ & H).",
        failing: "reflexivity.",
        assuming: ["Axiom anything : forall P : Prop, P.", "apply anything."],
        looping: "do 100000 (do 100000 idtac).",
    };
    edit_everything(&Scratch::new(), &proofs).interrupt();
}

#[test]
fn isabelle_checks_whatever_is_saved_and_is_started_again() {
    if !have_isabelle() {
        return;
    }
    let proofs = Proofs {
        prover: "isabelle",
        path: "obligations/Absence_absent.thy",
        text: |before, proof| {
            let statement = r"VFun {||} \<notin> E (EPrim (+) (ENat 3) (EApp long (ENat 2))) []";
            format!(
                "theory Absence_absent imports \"../Absence\" begin\n{before}\n\
                 theorem absent: \"{statement}\" {proof}\nend\n"
            )
        },
        sound: "by simp",
        failing: "by (rule refl)",
        assuming: ["axiomatization where anything: \"P\"", "by (rule anything)"],
        looping: r"by (tactic \<open>let fun loop n = loop ((n + 1) mod 2) in loop 0 end\<close>)",
    };
    let scratch = Scratch::new();
    scratch.write(proofs.path, (proofs.text)("", "sorry"));
    let watcher = edit_everything(&scratch, &proofs);

    let unfinished = (proofs.text)("", proofs.sound).replace("\nend\n", "\n");
    save(&scratch, proofs.path, &unfinished);
    assert_eq!(watcher.next()[0]["claims"][0]["status"], "open");
    save(&scratch, proofs.path, &(proofs.text)("(* again *)", proofs.sound));
    assert_eq!(watcher.next()[0]["claims"][0]["status"], "holds");

    for victim in ["poly", "java"] {
        watcher.kill_all(victim);
        save(&scratch, "c.cert.json", &certificate(fastrand::u32(1..1_000_000)));
        assert_eq!(watcher.next()[1]["provers"]["isabelle"], "accepted");
        assert!(watcher.descendants().iter().any(|(_, name)| name == "poly"), "it is not warm");
    }
    watcher.interrupt();
}
