//! The audits, on small theories that are each wrong in one way. The provers are the real ones.

mod cases;
#[path = "../common/mod.rs"]
mod common;

use std::fs;
use std::path::Path;
use std::process::Output;

use certify::emit::project::{File, Located, Obligation, Prover, Trust, Unit};
use certify::prover::{self, ObligationStatus, Options, Project, UnitVerdict, Verdict};
use tempfile::TempDir;

use cases::{Attempt, COQ, COQ_ATTEMPTS, Expected, ISABELLE, ISABELLE_ATTEMPTS};

fn options() -> Options {
    let cache = Some(Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    Options { cache, ..Options::default() }
}

/// A unit with the theorems `first` and `second`. The name of `dir` makes its text new to the cache.
fn unit(prover: Prover, dir: &TempDir, name: &str, body: &str) -> Unit {
    let salt = dir.path().file_name().unwrap().display();
    let file = match prover {
        Prover::Coq => File::new(
            format!("{name}.v"),
            format!("(* {salt} *)\nTheorem first : 1 = 1. Proof. reflexivity. Qed.\n{body}\n"),
        ),
        Prover::Isabelle => File::new(
            format!("{name}.thy"),
            format!(
                "theory {name} imports Certify.Audit begin (* {salt} *)\n\
                 theorem first: True by simp\n{body}\ncertify_audit (kernel) first second\nend\n"
            ),
        ),
    };
    let last = 2 + body.lines().count();
    let theorems = [("first", 2), ("second", last)]
        .map(|(name, line)| Located { name: name.into(), lines: line..=line });
    Unit {
        name: name.into(),
        files: vec![file],
        theorems: theorems.into(),
        obligations: Vec::new(),
    }
}

fn project(prover: Prover, dir: &TempDir, units: &[Unit]) -> Project {
    let units = units.iter().map(|unit| (None, unit.clone())).collect();
    let project = Project::new(prover, dir.path(), "Certs", Trust::Kernel, units).unwrap();
    project.folder().write().unwrap();
    project
}

/// The unit `Duty`, with one obligation for each attempt, whose files are filled in.
fn duty(prover: Prover, dir: &TempDir, attempts: &[(Attempt, &str)]) -> Unit {
    let (body, import, hole) = match prover {
        Prover::Coq => (
            "Definition zero := 0. Definition second := I.",
            "From Certs Require Import Duty.",
            "Admitted.",
        ),
        Prover::Isabelle => {
            ("definition zero :: nat where \"zero = 0\" theorem second: True ..", "Duty", "sorry")
        }
    };
    let mut duty = unit(prover, dir, "Duty", body);
    duty.obligations.extend((0..attempts.len()).map(|index| Obligation {
        name: format!("claim_{index}"),
        statement: "zero = 0".into(),
        source: "a claim".into(),
        imports: vec![import.into()],
    }));
    let project = project(prover, dir, &[duty.clone()]);
    for (path, ((old, new, _), proof)) in project.obligation_paths(0).zip(attempts) {
        let skeleton = fs::read_to_string(path).unwrap();
        fs::write(path, skeleton.replacen(old, new, 1).replace(hole, proof)).unwrap();
    }
    duty
}

/// Checks all the theories and attempts in one run, so that each must get its own verdict.
fn judge(prover: Prover, theories: &[(&str, Expected)], attempts: &[(Attempt, &str)]) {
    let dir = TempDir::new().unwrap();
    let mut units: Vec<Unit> = (theories.iter().enumerate())
        .map(|(index, (body, _))| unit(prover, &dir, &format!("Case{index}"), body))
        .collect();
    units.push(duty(prover, &dir, attempts));
    let verdicts = prover::check(&project(prover, &dir, &units), &options()).unwrap();

    for ((body, expected), UnitVerdict { verdict, .. }) in theories.iter().zip(&verdicts) {
        let fits = match (verdict, expected) {
            (Verdict::Accepted { cached }, None) => !cached,
            (Verdict::Rejected { theorem, message }, Some((culprit, words))) => {
                theorem.as_deref() == *culprit && words.split('|').any(|w| message.contains(w))
            }
            _ => false,
        };
        assert!(fits, "{body}\n{verdict}");
    }
    let duty = verdicts.last().unwrap();
    assert_eq!(duty.verdict, Verdict::Accepted { cached: false });
    assert_eq!(duty.obligations.len(), attempts.len());
    for (((_, _, expected), proof), found) in attempts.iter().zip(&duty.obligations) {
        let fits = match (&found.status, expected) {
            (ObligationStatus::Holds, None) => true,
            (ObligationStatus::Open { reason }, Some(words)) => reason.contains(words),
            _ => false,
        };
        assert!(fits, "{proof}\n{found:?}");
    }

    let again = prover::check(&project(prover, &dir, &units[..1]), &options()).unwrap();
    assert_eq!(again[0].verdict, Verdict::Accepted { cached: true });
}

#[test]
fn coq_gives_each_theory_and_obligation_its_own_verdict() {
    if common::have_coq() {
        judge(Prover::Coq, &COQ, &COQ_ATTEMPTS);
    }
}

#[test]
fn isabelle_gives_each_theory_and_obligation_its_own_verdict() {
    if common::have_isabelle() {
        judge(Prover::Isabelle, &ISABELLE, &ISABELLE_ATTEMPTS);
    }
}

fn make(dir: &TempDir, target: &str) -> Output {
    let folder = dir.path().join("coq");
    common::make().arg("-j2").arg(target).current_dir(folder).output().unwrap()
}

#[test]
fn make_alone_fails_on_the_same_faults() {
    if !common::have_coq_and_make() {
        return;
    }
    let dir = TempDir::new().unwrap();
    let mut units: Vec<Unit> = (COQ.iter().enumerate())
        .map(|(index, (body, _))| unit(Prover::Coq, &dir, &format!("Case{index}"), body))
        .collect();
    units.push(duty(Prover::Coq, &dir, &COQ_ATTEMPTS));
    project(Prover::Coq, &dir, &units);
    for (index, (body, expected)) in COQ.iter().enumerate() {
        let made = make(&dir, &format!("Case{index}.vo"));
        assert_eq!(made.status.success(), expected.is_none(), "{body}\n{made:?}");
    }
    for (index, ((_, _, expected), proof)) in COQ_ATTEMPTS.iter().enumerate() {
        let made = make(&dir, &format!("checks/Duty_claim_{index}_Check.vo"));
        assert_eq!(made.status.success(), expected.is_none(), "{proof}\n{made:?}");
    }
    let listed = fs::read_to_string(dir.path().join("coq/_CoqProject")).unwrap();
    assert!(listed.contains("Duty_claim_0.v") && !listed.contains("Duty_claim_1"), "{listed}");
}

#[test]
fn make_fails_on_an_assumption_anywhere_in_the_library() {
    if !common::have_coq() {
        return;
    }
    let dir = TempDir::new().unwrap();
    project(Prover::Coq, &dir, &[]);
    let library = dir.path().join("coq/Certify");
    for (path, _) in certify::emit::library::sources(Prover::Coq) {
        if path.ends_with(".v") {
            fs::remove_file(library.join(path)).unwrap();
        }
    }
    for (ending, passes) in [("Admitted.", false), ("exact I. Qed.", true)] {
        let text = format!("Module M. Local Lemma unused : True. {ending} End M.");
        fs::write(library.join("Small.v"), text).unwrap();
        let made = make(&dir, "all");
        assert_eq!(made.status.success(), passes, "{made:?}");
        assert_eq!(String::from_utf8_lossy(&made.stderr).contains("unused"), !passes);
    }
}

#[test]
fn the_cache_survives_runs_at_once_and_damage() {
    if !common::have_coq() {
        return;
    }
    let dir = TempDir::new().unwrap();
    let cache = dir.path().join("cache");
    let options = Options { cache: Some(cache.clone()), ..Options::default() };
    let check = |claim: &str| {
        let body = format!("From Certify Require Lambda. Theorem second : {claim}. easy. Qed.");
        let units = [unit(Prover::Coq, &dir, "Case", &body)];
        prover::check(&project(Prover::Coq, &dir, &units), &options).unwrap().remove(0).verdict
    };
    std::thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| assert!(check("2 = 2").is_accepted()));
        }
    });
    assert_eq!(check("2 = 2"), Verdict::Accepted { cached: true });
    assert!(matches!(check("2 = 3"), Verdict::Rejected { .. }));

    for section in ["coq", "verdicts"] {
        for entry in fs::read_dir(cache.join(section)).unwrap() {
            let path = entry.unwrap().path();
            let bytes = fs::read(&path).unwrap();
            fs::write(path, &bytes[..bytes.len() - 1]).unwrap();
        }
    }
    assert_eq!(check("2 = 2"), Verdict::Accepted { cached: false });
}
