//! Real Coq judges what the tool writes for untyped programs.

mod common;
#[path = "coq/project.rs"]
mod project;

use common::{Scratch, awkward_files, cases, generate, have_coq, rejection, repo};
use serde_json::{Value, json};

/// Checks `args` with Coq, and asserts that it accepted `count` files.
#[track_caller]
fn accepted(scratch: &Scratch, args: &[&str], count: usize) -> Vec<Value> {
    let args = [args, &["--coq", "--check", "--json"]].concat();
    let files = scratch.certify(&args).exits(0).files();
    assert_eq!(files.len(), count);
    for file in &files {
        assert_eq!(file["provers"]["coq"], "accepted", "{file:#}");
    }
    files
}

/// Copies the examples with these extensions into `in/`, with their authors' proofs, and counts them.
fn copy_examples(scratch: &Scratch, extensions: &[&str]) -> usize {
    let copy = |from: &str, to: &str, extensions: &[&str]| {
        let paths = std::fs::read_dir(repo(from)).unwrap().map(|entry| entry.unwrap().path());
        let mut count = 0;
        for path in paths {
            let name = path.file_name().unwrap().to_str().unwrap();
            if name.rsplit_once('.').is_some_and(|(_, end)| extensions.contains(&end)) {
                scratch.write(&format!("{to}/{name}"), std::fs::read(&path).unwrap());
                count += 1;
            }
        }
        count
    };
    copy("examples/obligations", "in/obligations", &["v"]);
    let count = copy("examples", "in", extensions);
    assert!(count >= 10, "{count}");
    count
}

#[test]
fn the_examples_are_accepted_with_the_afp_optimizer() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    let count = copy_examples(&scratch, &["lam"]);
    accepted(&scratch, &["in", "--optimizer", "afp", "--only", "opt"], count);
    let text = scratch.read("certs/coq/Fact.v");
    assert!(text.contains("Theorem prog_opt_exact : opt prog 3 = prog_opt."));
}

#[test]
fn every_expected_case_is_accepted() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    let (deep, others): (Vec<_>, Vec<_>) = cases().into_iter().partition(|case| case.is_deep());
    for (folder, cases, flags) in [("deep", deep, &["--only", "result"][..]), ("in", others, &[])] {
        for (index, case) in cases.iter().enumerate() {
            scratch.write(&format!("{folder}/{folder}{index:02}.lam"), case.source);
        }
        accepted(&scratch, &[&[folder], flags].concat(), cases.len());
        for (index, case) in cases.iter().enumerate() {
            let observation = match case.outcome {
                "number" => format!("(ONat {})", case.value),
                "function" => "OFun".into(),
                _ => "OBad".into(),
            };
            let name = certify::emit::names::theory_name(&format!("{folder}{index:02}"));
            let text = scratch.read(&format!("certs/coq/{name}.v"));
            assert!(text.contains(&format!("prog_result : run prog {observation}.")), "{text}");
            assert_eq!(text.contains("prog_empty"), observation == "OBad");
        }
    }
}

#[test]
fn two_hundred_random_programs_are_accepted() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    for (index, programs) in generate::programs(200).chunks(25).enumerate() {
        let text: String = programs.iter().map(|term| format!("{term};\n")).collect();
        scratch.write(&format!("in/random{index}.lam"), text);
    }
    let files = accepted(&scratch, &["in"], 8);
    let programs = files.iter().flat_map(|file| file["programs"].as_array().unwrap());
    let outcomes: Vec<&Value> = programs.map(|program| &program["outcome"]).collect();
    assert_eq!(outcomes.len(), 200);
    for outcome in ["number", "function", "stuck", "diverges"] {
        assert!(outcomes.contains(&&json!(outcome)), "no program is {outcome}");
    }
}

#[test]
fn awkward_names_are_accepted() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    let mut files = awkward_files();
    files.push(("N.lam", "add = \\x. x + 1\nadd 2".into()));

    // Each word of a generated file, as the name of a definition in that same file.
    let source = std::fs::read_to_string(repo("examples/claims.lam")).unwrap()
        + "\ntwice twice twice inc (1 * 2 / 3 % 4 - (5 < 6) + (7 <= 8) + (1 > 2) + (1 >= 2) + (1 != 2));\
           \nomega;\nif 1 == 2 then inc else id\n";
    let flags = ["--optimizer", "afp", "--model", "plotkin,engeler,filter"];
    scratch.write("words.lam", &source);
    scratch.certify(&[&["words.lam", "--coq"], &flags[..]].concat()).exits(0);
    let text = scratch.read("certs/coq/Words.v") + &scratch.read("certs/coq/Words.evidence.v");
    let words = |text: &str| -> std::collections::BTreeSet<String> {
        let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        let is_name = |word: &&str| word.starts_with(|c: char| c.is_ascii_alphabetic());
        words.filter(is_name).map(str::to_owned).collect()
    };
    let own = words(&format!("{source} fun lambda let rec"));
    let definitions =
        (words(&text).difference(&own).map(|word| format!("{word} = 0\n"))).collect::<String>();
    files.push(("shadows.lam", definitions + &source));

    for (path, text) in &files {
        scratch.write(&format!("in/{path}"), text);
    }
    accepted(&scratch, &[&["in"], &flags[..]].concat(), files.len());
}

/// Tables that would not fit in memory as trees, numbers that are slow to read in decimal, and a
/// run that a quadratic replay would not finish.
#[test]
fn large_evidence_is_accepted() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    let fact = std::fs::read_to_string(repo("examples/fact.lam")).unwrap();
    scratch.write("in/fact.lam", fact.replace("fact 5", "fact 300"));
    scratch.write("in/fib.lam", std::fs::read(repo("benches/baselines/fib20.lam")).unwrap());
    scratch.write(
        "in/tower.lam",
        "twice f x = f (f x)\ninc n = n + 1\n\
         rec tower n f = if n then tower (n - 1) (\\x. f x) else f\n\
         tower 200 (twice inc) 0;\n\
         rec grow n = if n then 3 * grow (n - 1) + 1 else 1\ngrow 100",
    );
    accepted(&scratch, &["in"], 3);
}

/// Long evidence is packed. Every kind of step and code must come out as it went in.
#[test]
fn packed_scripts_are_accepted() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    let sum = |then: &str| {
        let term = |n| format!("(if {n} % 2 then {then} else 4294967296 * {n}) + ");
        format!("(\\y. {}y)", (0..60).map(term).collect::<String>())
    };
    let (left, right) = (sum(r"(\a. \b. a + b) y"), sum(r"(\c. y + c)"));
    scratch.write("t.lam", format!("claim same: {left} ~= {right}"));
    accepted(&scratch, &["t.lam", "--cert"], 1);
    assert!(scratch.read("certs/coq/T.evidence.v").contains("read_script"));
    let certificate = scratch.read("certs/t.cert.json");
    for step in ["beta_open", "rename", "fold", "if_zero", "if_nz"] {
        assert!(certificate.contains(step), "no {step}");
    }
}

/// Each kind of damage is refused, at the theorem that rests on it and at no earlier one.
#[test]
fn coq_itself_rejects_wrong_evidence() {
    if !have_coq() {
        return;
    }
    let scratch = Scratch::new();
    let source = "inc = \\x. x + 1\nif inc 2 then (\\y. y * (2 + 3)) 4 else 0";
    scratch.write("t.lam", source).certify(&["t.lam", "--cert"]).exits(0);
    let good: Value = serde_json::from_str(&scratch.read("certs/t.cert.json")).unwrap();

    let replace = |pointer: &str, from: &str, to: &str| {
        let mut certificate = good.clone();
        let part = certificate["programs"][0].pointer_mut(pointer).unwrap();
        let text = part.to_string();
        assert!(text.contains(from), "no {from} in {text}");
        *part = serde_json::from_str(&text.replacen(from, to, 1)).unwrap();
        certificate
    };
    let damaged = [
        ("prog_result", replace("/result/value", "20", "21")),
        ("prog_reduces", replace("/reduction/script", "if_nz", "if_zero")),
        ("prog_witness", replace("/witness/tables", "\"3\"", "\"4\"")),
        ("prog_witness", replace("/witness/tables", "[0,", "[9,")),
        ("prog_opt_meaning", replace("/opt/script", "\"5\"", "\"6\"")),
        ("prog_typing", replace("/typing/tables", "\"3\"", "\"4\"")),
    ];
    for (index, (_, certificate)) in damaged.iter().enumerate() {
        scratch.write(&format!("in/wrong{index}.cert.json"), certificate.to_string());
    }
    let ran = scratch.certify(&["in", "--no-precheck", "--coq", "--check", "--json"]);
    let files = ran.exits(1).files();
    assert_eq!(files.len(), damaged.len());
    for (file, (theorem, _)) in files.iter().zip(&damaged) {
        assert_eq!(file["provers"]["coq"], "rejected", "{file:#}");
        assert_eq!(rejection(file), format!("Coq rejects `{theorem}`"));
    }
}
