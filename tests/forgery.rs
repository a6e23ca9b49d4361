//! Nothing in a file of Coq evidence can change what a statement means.

mod common;

use std::process::Command;

use certify::emit::project::{Prover, Trust};
use certify::emit::theory::{Settings, Theory};
use certify::prover::{self, Project, Verdict};
use certify::{emit, semantics, syntax};
use common::{Ran, Scratch, have, have_coq, have_coq_and_make, make, repo};

const REFUSAL: &str = "evidence may hold only definitions of data";

/// Text to add to a file of evidence. Each has a command that is no definition, or hides one.
const FORGERIES: [&str; 14] = [
    "End Evidence.\nDefinition run (e : exp) (o : obs) := True.\nModule Rest.\n",
    "Definition a : N := 1. End Evidence.\n",
    "Definition a : N := 1.\tEnd Evidence.\n",
    "Definition a : N := 1.\rEnd Evidence.\n",
    "Definition a : N :=\n  1.\n  End Evidence.\n",
    "Definition a : N := 1 (*\nDefinition *). End Evidence.\n",
    "(* a *) End Evidence. (* b *)\n",
    "Definition a : True.\nProof.\n",
    "Definition a : True := ltac:(exact I).\n",
    "Global Arguments ONat _%nat.\n",
    "Global Unset Guard Checking.\n",
    "Ltac by_computation ::= idtac.\n",
    "Load \"other.v\".\n",
    "#[global] Definition a : N := 1.\n",
];

fn example(name: &str) -> String {
    std::fs::read_to_string(repo("examples").join(name)).unwrap()
}

/// What the Makefile's guard makes of `text`.
fn guard(text: &str) -> Ran {
    let scratch = Scratch::new();
    let mut awk = scratch.write("X.evidence.v", text).prepare(Command::new("awk"));
    awk.arg("-f").arg(repo("coq/evidence.awk")).arg("X.evidence.v");
    awk.output().unwrap().into()
}

#[test]
fn the_guard_passes_data_and_nothing_else() {
    if !have("awk") {
        return;
    }
    let files = walkdir::WalkDir::new(repo("examples/expected")).into_iter().flatten();
    let files = files.filter(|file| file.path().to_string_lossy().ends_with(".evidence.v"));
    let texts: Vec<_> = files.map(|file| std::fs::read_to_string(file.path()).unwrap()).collect();
    assert!(texts.len() > 10);
    for text in &texts {
        guard(text).exits(0);
    }
    guard(&texts[0].replace('\n', "\r\n")).exits(0);
    for forgery in FORGERIES {
        guard(&(texts[0].clone() + forgery)).exits(1).says(REFUSAL);
        guard(forgery).exits(1).says(REFUSAL);
    }
}

#[test]
fn check_refuses_the_same_forgeries() {
    if !have_coq() {
        return;
    }
    let module = syntax::parse("1 + 1").unwrap();
    let certificate = semantics::analyse(&module, &Default::default()).certificate;
    let settings = Settings::default();
    let units = [""].iter().chain(&FORGERIES).enumerate().map(|(index, forgery)| {
        let theory = Theory::new(&format!("T{index}"), "t.lam", &certificate, &settings);
        let mut unit = emit::coq::unit(&theory);
        unit.files[0].text += forgery;
        (None, unit)
    });
    let out = Scratch::new().path("out");
    let project = Project::new(Prover::Coq, &out, "Certs", Trust::Kernel, units.collect()).unwrap();
    let cache = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
    let options = prover::Options { cache: Some(cache), ..Default::default() };
    let verdicts = prover::check(&project, &options).unwrap();
    assert!(verdicts[0].verdict.is_accepted(), "{:?}", verdicts[0].verdict);
    for (unit, forgery) in verdicts[1..].iter().zip(FORGERIES) {
        let refused =
            matches!(&unit.verdict, Verdict::Rejected { message, .. } if message.contains(REFUSAL));
        assert!(refused, "{forgery:?}: {:?}", unit.verdict);
    }
}

/// The steps share one build of the library.
#[test]
fn make_refuses_forged_evidence_in_both_languages() {
    if !have_coq_and_make() {
        return;
    }
    let scratch = Scratch::new();
    scratch.write("fact.lam", example("fact.lam")).write("identity.sf", example("identity.sf"));
    scratch.certify(&["fact.lam", "identity.sf", "--coq"]).exits(0);
    let build = |target: &str| -> Ran {
        make().args(["-j2", target]).current_dir(scratch.path("certs/coq")).output().unwrap().into()
    };
    // Builds `module` with `edit` made to its evidence, and `from` changed to `to` in its theory.
    let forge = |module: &str, edit: &dyn Fn(&str) -> String, from: &str, to: &str| {
        let paths = [".evidence.v", ".v"].map(|ending| format!("certs/coq/{module}{ending}"));
        let [evidence, theory] = paths.each_ref().map(|path| scratch.read(path));
        assert!(theory.contains(from));
        scratch.write(&paths[0], edit(&evidence)).write(&paths[1], theory.replacen(from, to, 1));
        let ran = build(&format!("{module}.vo"));
        scratch.write(&paths[0], evidence).write(&paths[1], theory);
        ran
    };
    let append = |more: &'static str| move |text: &str| [text, more].concat();

    let run = append(
        "End Data.\nDefinition run (e : exp) (_ : obs) := run e (ONat 120).\nSection Data.\n",
    );
    forge("Fact", &run, "(ONat 120)", "(ONat 121)").exits(2).says(REFUSAL);
    let safe = append("End Evidence.\nDefinition Wrong := VNat 8.\nSection Evidence.\n");
    forge("Identity", &safe, "", "").exits(2).says(REFUSAL);

    scratch.write("certs/coq/Fact.rows.evidence.v", "Axiom anything : False.\n");
    build("Fact.vo").exits(2).says(REFUSAL);
    std::fs::remove_file(scratch.path("certs/coq/Fact.rows.evidence.v")).unwrap();

    // Plain data has no say either: neither as a table that a statement names, nor as a constant.
    let table = append("Definition prog_T16 : func := [].\n");
    forge("Fact", &table, "", "").exits(2).says("prog_T16");
    let hiding = append(
        "Definition run : N := 0.\nDefinition ONat : N := 0.\nDefinition VFun : N := 0.\n\
         Definition VNat : N := 0.\nDefinition prog : N := 0.\n",
    );
    forge("Fact", &hiding, "(ONat 120)", "(ONat 121)").exits(2).says("Fact.v");
    let reader = "Goal run prog (ONat 120). Proof. exact prog_result. Qed.\n\
                  Goal E H [] (VFun Evidence.prog_T16). Proof. exact prog_table_H. Qed.\n\
                  Goal length Fact.Evidence.prog_T16 = 6%nat. Proof. reflexivity. Qed.\n\
                  Check Fact.Evidence.prog_script : script.\n(** * Audit";
    forge("Fact", &hiding, "(** * Audit", reader).exits(0);
}

/// Large numbers are constants too, so a table must not take them from the file.
#[test]
fn a_stated_table_needs_nothing_from_the_file() {
    let scratch = Scratch::new();
    scratch.write("t.lam", example("fact.lam").replace("fact 5", "fact 30"));
    scratch.certify(&["t.lam", "--coq"]).exits(0);
    let (theory, evidence) =
        (scratch.read("certs/coq/T.v"), scratch.read("certs/coq/T.evidence.v"));
    assert!(evidence.contains("Definition large_0 ") && !evidence.contains(": func"));
    assert!(theory.contains("Definition number_0 ") && !theory.contains("large_"));
}
