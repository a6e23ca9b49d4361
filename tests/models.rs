//! The older models: `--model`, and the library's answer to the paper's conjecture.

mod common;

use common::{Ran, Scratch, certify_text, have_coq, have_coq_and_make, have_isabelle, make};

const FACT: &str = include_str!("../examples/fact.lam");
const MODELS: [&str; 6] = ["--model", "plotkin", "--model", "engeler", "--model", "filter"];

/// A function as the result, a number as a claim's element, and names that the models use.
const OTHER: &str = "PNum = \\x. x\nto_filter = \\f. f 1\nE_plotkin = 3\nall_in = 4\n\
                     claim seven: 7 in E_plotkin + all_in\n\
                     claim nested: {{1 -> {}, 2 -> 3} -> {}} in to_filter\n\
                     PNum to_filter\n";

fn inputs() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("in/fact.lam", FACT).write("in/other.lam", OTHER);
    scratch
}

/// Has `prover` check both inputs under all three models, and returns the factorial's theory.
fn accepted(scratch: &Scratch, prover: &str, extension: &str) -> String {
    let flag = format!("--{prover}");
    let args = [&["in", &flag, "--check", "--json", "--only", "witness"][..], &MODELS].concat();
    let files = scratch.certify(&args).exits(0).files();
    assert!(files.len() == 2 && files.iter().all(|file| file["provers"][prover] == "accepted"));
    let theory = scratch.read(&format!("certs/{prover}/Fact.{extension}"));
    theory.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn coq_accepts_the_corollaries() {
    if !have_coq() {
        return;
    }
    let theory = accepted(&inputs(), "coq", "v");
    for statement in [
        "prog_plotkin : E_plotkin prog [] (PNum 120).",
        "prog_engeler : E_engeler prog [] (ENum 120).",
        "prog_filter : E_filter prog [] (CNum 120).",
        "small_plotkin : all_in (to_plotkin",
        "small_filter : E_filter fact [] (to_filter",
    ] {
        assert!(theory.contains(statement), "no {statement} in {theory}");
    }
}

#[test]
fn isabelle_accepts_the_corollaries() {
    if !have_isabelle() {
        return;
    }
    let theory = accepted(&inputs(), "isabelle", "thy");
    for statement in [
        r#"prog_plotkin: "PNum 120 \<in> E_plotkin prog []""#,
        r#"prog_engeler: "ENum 120 \<in> E_engeler prog []""#,
        r#"prog_filter: "CNum 120 \<in> E_filter prog []""#,
        r#"small_plotkin: "fset (to_plotkin"#,
        r#"small_filter: "to_filter"#,
    ] {
        assert!(theory.contains(statement), "no {statement} in {theory}");
    }
}

/// The statements of `docs/models.md`, spelled out so that no change to the library can weaken them.
#[test]
fn coq_settles_the_conjecture() {
    if !have_coq_and_make() {
        return;
    }
    let scratch = Scratch::new();
    scratch.write("one.lam", "1").certify(&["one.lam", "--coq"]).exits(0);
    scratch.write("certs/coq/Settled.v", include_str!("models/Settled.v"));
    let mut make = make();
    make.args(["FILES=Settled.v", "Settled.vo"]).current_dir(scratch.path("certs/coq"));
    Ran::from(make.output().unwrap()).exits(0);
}

#[test]
fn show_prints_the_elements_of_each_model() {
    let output = certify_text(FACT, &[&["--show", "tables"][..], &MODELS].concat()).exits(0).stdout;
    for line in [
        "fact₃ = {({3}, {6})}",
        "H₁ = H₀ ∪ {(fact₀, fact₁)}",
        "H₅ ⊆ ℰ_P⟦H⟧∅",
        "fact₃ = {({3}, 6)}",
        "H₁ = H₀ ∪ {(fact₀, d) | d ∈ fact₁}",
        "120 ∈ ℰ_E⟦fact 5⟧∅",
        "H₁ = H₀ ∧ (fact₀ → fact₁)",
        "H₅ ∈ ℰ_C⟦H⟧∅",
    ] {
        assert!(output.contains(line), "no {line} in {output}");
    }
    assert!(!output.contains('↦'));
}

/// Engeler's model loses an entry whose output has no element. Plotkin's keeps it.
#[test]
fn corollaries_that_say_nothing_are_named() {
    let scratch = inputs();
    let ran = scratch.certify(&[&["in", "--coq", "--isabelle"][..], &MODELS].concat()).exits(0);
    assert_eq!(ran.stderr.matches(" nothing").count(), 1, "{}", ran.stderr);
    ran.says("`prog_plotkin`, `prog_engeler`, `nested_engeler` say nothing");
    for (file, count) in [("coq/Other.v", 3), ("isabelle/Other.thy", 3), ("coq/Fact.v", 0)] {
        assert_eq!(scratch.read(&format!("certs/{file}")).matches("says nothing").count(), count);
    }
}
