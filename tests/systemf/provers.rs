//! The real provers' verdicts. Each prover is run once, on a folder of good and bad inputs.

use std::fs;

use crate::common::{Scratch, have_coq, have_isabelle, rejection, repo};
use crate::{claims, generate, mutants};

/// Definitions named after what the theories mention, in both systems.
const NAMES: &str = r#"-- " *) (* \<close> {{ \
E = /\end. \T:end. T
T [a] (v : a) = E [a] v
Ea = 1; Abs = 2; Some = 3; Fun = 4; Wrong = 5; TNat = 6; Forall = 7; embed = 8; v = 9; N = 10
AApp = T [nat] v; prog_typing = 11; program_sound = 12; Evidence = 13; é = 14; Row = 15
/\a. T [nat] AApp;
Ea + Abs + Some + Fun + Wrong + TNat + Forall + embed + v + N + AApp + prog_typing
  + program_sound + Evidence + é + Row"#;

/// Every operator, large numbers, and the forms of `fix`, thunk and table that are easy to miss.
const CORNERS: &str = r"
fact = fix f:nat -> nat. \n:nat. if n = 0 then 1 else n * f (n - 1)
fib = fix f:nat -> nat. \n:nat. if n < 2 then n else f (n - 1) + f (n - 2)
(2 - 5) + 7 / 0 + 7 % 0 + 7 / 2 + (1 != 2) + (2 <= 2) + (1 > 2) + (3 >= 2);
fact 25;
fib 15;
fix f:nat -> nat. f;
/\a b. 5;
(fix f:nat -> nat. fix g:nat -> nat. \n:nat. if n then g (n - 1) + f (n - 1) else 1) 3;
let h = \n:nat. n + 1 in h 1 + (fix f:nat -> nat. h) 2 + h 3;
/\a. \x:a. /\b. \g:forall c. c -> a -> b. g [forall d. d -> a] (/\d. \y:d. x) x";

/// Every level doubles the tables if they are written out.
const TOWER: &str = r"
self = \f:(forall a. a -> a). f [forall a. a -> a] f
(fix go:nat -> forall a. a -> a. \n:nat. if n then self (go (n - 1)) else /\a. \x:a. x) 40 [nat] 1";

/// Checks the examples, `samples` generated programs and the mutants.
fn judges(prover: &str, samples: u64) {
    let scratch = Scratch::new();
    let mut examples = 0;
    for entry in fs::read_dir(repo("examples")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".sf") {
            scratch.write(&format!("in/{name}"), fs::read(repo("examples").join(&name)).unwrap());
            examples += 1;
        }
    }
    assert!(examples >= 5);
    let generated: Vec<_> =
        (0..samples).map(|seed| generate::program(seed, seed % 3 != 0)).collect();
    for (index, programs) in generated.chunks(20).enumerate() {
        scratch.write(&format!("in/generated_{index}.sf"), programs.join(";\n"));
    }
    scratch
        .write("in/SystemF.sf", NAMES)
        .write("in/corners.sf", CORNERS)
        .write("in/tower.sf", TOWER);
    scratch.write("in/sample.sf", claims::SAMPLE);
    for (path, text) in claims::OPEN {
        scratch.write(&format!("in/{path}"), text);
    }
    let (mutants, damaged) = (mutants::all(), claims::damaged());
    for (index, (certificate, _)) in damaged.iter().enumerate() {
        scratch.write(&format!("in/bounds_{index}.cert.json"), certificate);
    }
    for mutant in &mutants {
        scratch.write(&format!("in/{}.cert.json", mutant.name), mutant.certificate.to_json());
    }

    let ran = scratch.certify(&[
        "in",
        &format!("--{prover}"),
        "--check",
        "--no-precheck",
        "--json",
        "--fuel",
        "200000",
    ]);
    let files = ran.exits(1).files();
    assert_eq!(
        files.len(),
        examples + generated.chunks(20).len() + 5 + mutants.len() + damaged.len()
    );
    for file in files {
        let is_mutant = |m: &&mutants::Mutant| file["path"] == format!("in/{}.cert.json", m.name);
        let (verdict, messages) = (&file["provers"][prover], file["messages"].to_string());
        let is_damaged = |index: &usize| file["path"] == format!("in/bounds_{index}.cert.json");
        let claim = (0..damaged.len()).find(is_damaged).map(|index| damaged[index].1);
        match mutants.iter().find(is_mutant).and_then(|mutant| mutant.breaks).or(claim) {
            Some(theorem) => {
                let is_blamed = rejection(&file).ends_with(&format!(" rejects `{theorem}`"));
                assert!(verdict == "rejected" && is_blamed, "{file}");
            }
            None => assert!(verdict == "accepted" && messages == "[]", "{file}"),
        }
    }
}

#[test]
fn coq_accepts_the_true_and_rejects_the_false() {
    if have_coq() {
        judges("coq", 100);
    }
}

#[test]
fn isabelle_accepts_the_true_and_rejects_the_false() {
    if have_isabelle() {
        judges("isabelle", 20);
    }
}
