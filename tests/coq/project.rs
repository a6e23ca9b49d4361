//! A generated project stands alone: `make` builds it, readers use it, and `coqchk` agrees.

use std::fs;
use std::process::Command;

use certify::emit::library;
use certify::emit::project::Prover;

use crate::common::{Ran, Scratch, coq_tool, have_coq_and_make, make, repo};
use crate::copy_examples;

const LOADPATH: [&str; 6] = ["-Q", ".", "Certs", "-Q", "Certify", "Certify"];

/// Runs `command` in the generated project.
fn in_project(scratch: &Scratch, command: &mut Command) -> Ran {
    command.current_dir(scratch.path("certs/coq")).output().unwrap().into()
}

/// Compiles a file from outside the project, with the command that the tutorial gives.
fn compile(scratch: &Scratch, file: &str, text: &str) -> Ran {
    let mut coqc = scratch.write(file, text).prepare(coq_tool("compile", "coqc"));
    coqc.args("-exclude-dir Certify -Q certs/coq Certs -Q certs/coq/Certify Certify".split(' '));
    coqc.arg(file).output().unwrap().into()
}

/// A file that mentions each released constant by its full name.
fn released_names() -> String {
    let (mut text, mut module) = (String::new(), "");
    let lines = include_str!("released_names.txt").lines().filter(|line| !line.starts_with('#'));
    for word in lines.flat_map(str::split_whitespace) {
        match word.strip_suffix(':') {
            Some(next) => {
                module = next;
                text += &format!("Require Certify.{module}.\n");
            }
            None => text += &format!("Check @Certify.{module}.{word}.\n"),
        }
    }
    text
}

/// The steps share one build, which takes most of the time.
#[test]
fn the_examples_build_with_make_alone() {
    if !have_coq_and_make() {
        return;
    }
    let scratch = Scratch::new();
    let count = copy_examples(&scratch, &["lam", "sf"]);
    // A claim that its author proves is open without `--check`, so the exit code may be 3.
    let args = ["in", "--coq", "--json", "--model", "plotkin,engeler,filter"];
    let files = scratch.certify(&args).files();
    assert_eq!(files.len(), count);

    let built = in_project(&scratch, make().args(["-j2", "--no-print-directory"])).exits(0);
    assert_eq!(built.stderr, "", "make is silent");
    assert!(built.stdout.lines().all(|line| line.starts_with("COQC ")), "{}", built.stdout);
    for file in files {
        let theory = file["theory"].as_str().unwrap();
        assert!(scratch.path(&format!("certs/coq/{theory}.vo")).exists(), "{file:#}");
    }

    for (file, text) in [
        ("Reader.v", include_str!("Reader.v")),
        ("SystemFReader.v", include_str!("SystemFReader.v")),
        ("KitUses.v", include_str!("KitUses.v")),
        ("NestedTables.v", include_str!("NestedTables.v")),
    ] {
        assert_eq!(compile(&scratch, file, text).exits(0).stderr, "", "{file}");
    }
    let answers = compile(&scratch, "Names.v", &released_names()).exits(0).stdout;
    assert!(answers.contains("Lambda.exp"), "{answers:.400}");

    // `-norec` leaves out only the standard library: every file of ours is named.
    let mut coqchk = coq_tool("check", "coqchk");
    coqchk.args(LOADPATH).args(["-silent", "-bytecode-compiler", "yes"]);
    let modules = library::modules(Prover::Coq).map(|module| format!("Certify.{module}"));
    for module in modules.chain(["Certs.Fact".into(), "Certs.Identity".into()]) {
        coqchk.args(["-norec", &module]);
    }
    in_project(&scratch, &mut coqchk).exits(0);

    // `make` notices a change to the evidence alone.
    let evidence = scratch.read("certs/coq/Fact.evidence.v");
    assert!(evidence.contains("(Lit 24)"));
    scratch.write("certs/coq/Fact.evidence.v", evidence.replace("(Lit 24)", "(Lit 25)"));
    in_project(&scratch, &mut make()).exits(2).says("File \"./Fact.v\", line").says("Error:");
}

/// In the repository the sources lie in folders, which must not get into the modules' names.
#[test]
fn a_module_in_any_folder_is_built_under_its_own_name() {
    if !have_coq_and_make() {
        return;
    }
    let scratch = Scratch::new();
    for file in ["Makefile", "rules.mk", "_CoqProject", "definitions/Lambda.v"] {
        scratch.write(file, fs::read(repo("coq").join(file)).unwrap());
    }
    scratch.write("new/deep/One.v", "From Certify Require Import Lambda. Definition e := ENat 1.");
    scratch
        .write("new/Two.v", "From Certify Require One. Check Certify.One.e : Certify.Lambda.exp.");
    let build = || Ran::from(scratch.prepare(make()).output().unwrap());
    assert_eq!(build().exits(0).stderr, "");
    assert!(scratch.path("Two.vo").exists());

    scratch.write("new/Three.v", "Axiom anything : False.");
    build().exits(2).says("the audit found assumptions").says("anything");
    scratch.write("new/One.v", "");
    build().exits(2).says("have the same name");
}

/// A reader of a statement has one folder to read, and finds no proof in it.
#[test]
fn the_definitions_stand_alone() {
    let folder = repo("coq/definitions");
    let mut required = 0;
    for entry in fs::read_dir(&folder).unwrap() {
        let path = entry.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        assert!(!text.contains("\nProof"), "{} holds a proof", path.display());
        for rest in text.split("\nFrom Certify Require").skip(1) {
            let modules = rest.split('.').next().unwrap().split_whitespace();
            for module in modules.filter(|word| !["Import", "Export"].contains(word)) {
                let is_here = folder.join(format!("{module}.v")).exists();
                assert!(is_here, "{} requires {module}", path.display());
                required += 1;
            }
        }
    }
    assert!(required > 10, "{required}");
}
