//! Evidence on the terminal: `--show`.

mod common;

use common::{Scratch, certify_text, generate};

const FACT: &str = include_str!("../examples/fact.lam");

/// The output's lines, with runs of spaces made one.
fn shown(source: &str, args: &[&str]) -> Vec<String> {
    let squeeze = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    certify_text(source, args).exits(0).stdout.lines().map(squeeze).collect()
}

#[track_caller]
fn assert_has(lines: &[String], wanted: &[&str]) {
    let mut rest = lines.iter();
    for line in wanted {
        assert!(
            rest.any(|l| l == line),
            "no {line:?}, in this order, in:\n{:.6000}",
            lines.join("\n")
        );
    }
}

#[test]
fn steps_mark_the_redex_and_name_the_rule() {
    let lines = shown(FACT, &["--show", "steps"]);
    let ends = ["t.lam, prog: 46 steps", "1 beta [Z H] 5", "46 delta [5 × 24]", "result 120"];
    assert_has(&lines, &ends);
    let lines = shown("if 1 < 2 then (if 0 then 3 else 4) else 5", &["--show", "steps"]);
    assert_has(
        &lines,
        &[
            "1 delta if [1 < 2] then if 0 then 3 else 4 else 5",
            "2 if_nz [if 1 then if 0 then 3 else 4 else 5]",
            "3 if_zero [if 0 then 3 else 4]",
        ],
    );
}

#[test]
fn closed_subterms_fold_back_to_names() {
    let numerals = "one = \\f. f 1\nmake = \\n. \\f. f n\nunit = 1\n";
    let lines = shown(&format!("{numerals}make 1"), &["--show", "steps"]);
    assert_has(&lines, &["1 beta [make 1]", "result one"]);
    // Under a lambda that binds `one`, the name would mean the variable.
    let lines = shown(&format!("{numerals}(\\g. \\one. g) (make 1)"), &["--show", "steps"]);
    assert_has(&lines, &["result λone. λf. f 1"]);
}

#[test]
fn a_run_with_no_value_shows_why() {
    let lines = shown("2 + (\\x. x 3) 1", &["--show", "steps"]);
    assert_has(&lines, &["1 beta 2 + [(λx. x 3) 1]", "stuck 2 + [1 3]"]);
    let lines = shown("w = \\x. 1 + x x\nw w", &["--show", "steps,tables"]);
    let line = |label: &str| lines.iter().find(|line| line.starts_with(label)).unwrap();
    assert!(line("cycle").contains("[w w]") && line("again").contains("1 + [w w]"), "{lines:?}");
    assert_has(&lines, &["t.lam: no tables to show"]);
}

#[test]
fn the_factorial_has_the_tables_and_names_of_the_paper() {
    let source = "Z = \\f. let M = \\x. f (\\v. x x v) in M M\n\
                  H = \\r. let F = \\n. if n = 0 then 1 else n * r (n - 1) in F\n\
                  Z H 5";
    let lines = shown(source, &["--show", "tables"]);
    for line in [
        "M₁ = {∅ ↦ F₀}",
        "M₃ = M₂ ∪ {M₂ ↦ F₂}",
        "F₃ = {3 ↦ 6}",
        "H₀ = {∅ ↦ F₀}",
        "H₂ = H₁ ∪ {F₁ ↦ F₂}",
        "Z₀ = {H₅ ↦ F₅}",
        "120 ∈ ℰ⟦Z H 5⟧∅",
    ] {
        assert_has(&lines, &[line]);
    }
    let lines = shown(FACT, &["--show", "tables"]);
    assert_has(&lines, &["for λx. f (λv. x x v)", "Z.x₃ = Z.x₂ ∪ {Z.x₂ ↦ fact₂}", "H₅ ∈ ℰ⟦H⟧∅"]);
}

#[test]
fn each_name_is_defined_once_and_every_name_is_defined() {
    let scratch = Scratch::new();
    for (index, program) in generate::programs(150).iter().enumerate() {
        scratch.write(&format!("in/p{index}.lam"), program.to_string());
    }
    scratch.write("in/same.lam", "(\\x. x + 1) ((\\x. x + 2) ((\\x. x + 3) 1))");
    let output = scratch.certify(&["in", "--show", "tables", "--show-limit", "100000"]).stdout;
    let is_table = |word: &&str| word.ends_with(|c| ('₀'..='₉').contains(&c));
    let mut total = 0;
    for passage in output.split("\n\n") {
        let equations = passage.lines().filter_map(|line| line.trim().split_once(" = "));
        let defined: Vec<&str> = equations.map(|(name, _)| name).filter(is_table).collect();
        for name in passage.split([' ', '\n', '{', '}']).filter(is_table) {
            assert_eq!(defined.iter().filter(|d| **d == name).count(), 1, "{name} in {passage}");
        }
        assert!(!passage.contains("given"), "a table has no lambda in {passage}");
        total += defined.len();
    }
    assert!(total > 100, "only {total} tables");
}

#[test]
fn types_are_the_tables_read_as_intersections() {
    let lines = shown(FACT, &["--show", "types"]);
    assert_has(&lines, &["H₀ = ⊤ → fact₀", "H₁ = H₀ ∧ (fact₀ → fact₁)", "∅ ⊢ fact 5 : 120"]);
}

#[test]
fn optimizer_steps_are_word_diffs() {
    let lines = shown("\\y. (\\x. if x then x + y * 2 else 0) (1 + 2)", &["--show", "opt"]);
    assert_has(
        &lines,
        &[
            "1 fold λy. (λx. if x then x + y × 2 else 0) [-(1 + 2)-]{+3+}",
            "3 branch λy. [-if 3 then -]3 + y × 2[- else 0-]",
            "to λy. 3 + y × 2",
        ],
    );
}

#[test]
fn long_output_is_cut_with_a_count() {
    let lines = shown(FACT, &["--show", "steps,tables", "--show-limit", "10"]);
    assert_has(&lines, &["… 36 more steps", "result 120", "… 8 more tables"]);
    let lines = shown(&FACT.replace("fact 5", "fact 100"), &["--show", "steps"]);
    assert_has(&lines, &["result 933262154439⟨134 digits⟩000000000000"]);

    let deep = format!("{}1 + 1{}", "1 + (".repeat(10_000), ")".repeat(10_000));
    let lines = shown(&deep, &["--show", "steps,tables,opt,types"]);
    assert!(lines[1].contains("[1 + 1]") && lines[1].ends_with("more nodes⟩"), "{}", lines[1]);
    assert!(lines.iter().all(|line| line.chars().count() < 2_000));
}

#[test]
fn colour_follows_the_environment() {
    let scratch = Scratch::new();
    scratch.write("t.lam", "1 + 2");
    let coloured = |variables: &[&str]| {
        let mut command = scratch.command();
        command.env_remove("NO_COLOR").envs(variables.iter().map(|name| (name, "1")));
        command.args(["t.lam", "--show", "steps"]).output().unwrap().stdout.contains(&0x1b)
    };
    assert!(coloured(&["CLICOLOR_FORCE"]));
    assert!(!coloured(&[]) && !coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn damaged_evidence_is_shown_as_far_as_it_goes() {
    let certificate = r#"{"format": 1, "language": "lambda", "programs": [{
        "name": "prog", "term": "(\\x. x) 1",
        "result": {"outcome": "diverges", "script": [], "path": [7], "cycle": [], "again": [9]},
        "reduction": {"script": [["beta", "beta", {"at": [0, 5]}]], "term": "1"},
        "witness": {"tables": [[1, "T1", "T9"], [7, "1", "T2"]], "element": "T8", "hints": [2, 99]}}]}"#;
    let scratch = Scratch::new();
    scratch.write("t.cert.json", certificate);
    let flags = ["t.cert.json", "--no-precheck", "--show", "steps,tables", "--latex", "--dot"];
    let ran = scratch.certify(&flags).exits(0);
    assert!(ran.stdout.contains("? ∈ ℰ⟦"), "{ran:?}");
}

const SUM: &str = "rec sum n = if n = 0 then 0 else n + sum (n - 1)\n";
const GAUSS: &str = "claim gauss: forall n. sum n => n * (n + 1) / 2\n";

#[track_caller]
fn assert_says(source: &str, wanted: &[&str]) {
    let text = shown(source, &["--show", "proof"]).join("\n");
    for words in wanted {
        assert!(text.contains(words), "no {words:?} in:\n{text}");
    }
    assert!(!text.contains("x x v"), "the fixed-point combinator is unfolded in:\n{text}");
}

#[test]
fn a_proof_by_induction_has_its_measure_cases_and_hypothesis() {
    let wanted = [
        "For all n: sum n ⇓ ",
        "By induction on n.",
        "Case n = 0.",
        "We have sum (n − 1) ⇓ ",
        "the induction hypothesis",
        "Theorem. ∀n. sum n ⇓ n × (n + 1) / 2.",
    ];
    assert_says(&format!("{SUM}{GAUSS}"), &wanted);
    assert_says(
        &format!("{SUM}{GAUSS}claim twice: forall n. sum (2 * n) => n * (2 * n + 1)"),
        &["the claim gauss"],
    );
}

#[test]
fn a_proof_names_its_arguments_and_remembered_calls_after_binders() {
    let wanted = [
        "Left to right.",
        "Apply both sides to any g and k.",
        "Let a be the value of g k.",
        "Both sides come to 2 × a.",
        "Right to left",
    ];
    assert_says("claim c: (\\g k. let a = g k in a + g k) ~= (\\g k. 2 * g k)", &wanted);
}

#[test]
fn a_proof_of_divergence_has_its_invariant_and_back_edge() {
    let wanted = ["Loop 1. For all i with i ", "up (i + 1) runs for ever, which is Loop 1 again"];
    assert_says("rec up i = if i = 5 then 0 else up (i + 1)\nup 6", &wanted);
    let source =
        "rec up i = if i = 5 then 0 else up (i + 1)\nclaim c: forall n where n > 5. up n diverges";
    assert_says(source, &["Case n ≤ 5. There is nothing to show.", "Case n > 5."]);
}

#[test]
fn a_proof_is_cut_at_the_limit_and_other_evidence_is_pointed_to() {
    let lines = shown(&format!("{SUM}{GAUSS}"), &["--show", "proof", "--show-limit", "2"]);
    assert!(lines[3].starts_with("… ") && lines[3].ends_with(" more rules"), "{lines:?}");
    assert_says("claim two: 1 + 1 => 2", &["t.lam, two: by running, which --show steps lists"]);
    assert_says("1 + 1", &["t.lam: no proofs to show"]);
}

#[test]
fn a_stored_proof_reads_the_same_and_a_damaged_one_is_marked() {
    let scratch = Scratch::new();
    scratch.write("t.lam", format!("{SUM}{GAUSS}"));
    let proof = |args: &[&str]| {
        let stdout = scratch.certify(&[args, &["--show", "proof"]].concat()).stdout;
        stdout.split_once(", gauss: ").unwrap().1.split_once("\n\n").unwrap().0.to_owned()
    };
    assert_eq!(proof(&["t.lam", "--cert"]), proof(&["certs/t.cert.json"]));
    let damaged = scratch.read("certs/t.cert.json").replace("(n + 1) / 2", "(n + 1) / 3");
    scratch.write("damaged.cert.json", damaged);
    let text = proof(&["damaged.cert.json", "--no-precheck"]);
    assert!(text.starts_with("a proof that the built-in checker does not accept"), "{text}");
}
