//! Each form of claim: true, false and open. The provers see the true ones through `examples/`.

mod common;

use common::certify_text;

const PRELUDE: &str = "\
omega = (\\w. w w) (\\w. w w)
rec fact n = if n = 0 then 1 else n * fact (n - 1)
rec up n = if n = 100000000000 then 0 else up (n + 1); rec grow n = grow (n + 1)
";

#[track_caller]
fn ends(claim: &str, status: &str, code: i32, message: &str) {
    let ran = certify_text(format!("{PRELUDE}claim c: {claim}"), &["--json", "--fuel", "20000"]);
    let ran = ran.exits(code);
    // Standard error quotes the claim, so the words are looked for in the message itself.
    let first = ran.files()[0]["messages"][0].clone();
    let help = first["help"].as_array().into_iter().flatten();
    let mut said = help.chain([&first["text"]]).filter_map(|text| text.as_str());
    match message {
        "" => assert!(first.is_null(), "{claim}: {first}"),
        _ => assert!(said.any(|text| text.contains(message)), "{claim}: {first}"),
    }
    assert_eq!(ran.files()[0]["claims"][0]["status"], status, "{claim}");
    assert_eq!(ran.files()[0]["checked"], true, "{claim}");
    if code != 0 {
        ran.says("t.lam:4:1").says("claim c:");
    }
}

#[track_caller]
fn holds(claim: &str) {
    ends(claim, "holds", 0, "");
}

#[track_caller]
fn is_false(claim: &str, found: &str) {
    ends(claim, "false", 1, found);
}

#[track_caller]
fn is_open(claim: &str, why: &str) {
    ends(claim, "open", 3, why);
}

#[test]
fn results() {
    holds("fact 5 => 120");
    is_false("fact 5 => 121", "evaluates to 120");
    is_false("omega => 0", "diverges");
    is_false("grow 0 => 0", "diverges");
    is_open("up 0 => 1", "fuel");
}

#[test]
fn halting() {
    holds("fact 5 halts");
    holds("up halts");
    is_false("omega halts", "diverges");
    is_false("3 4 halts", "gets stuck");
}

#[test]
fn a_false_claim_about_all_numbers_gets_a_counterexample() {
    is_false("forall n. fact n => n", "at n = 0 it gives 1, not 0");
    is_false("forall n where n > 0. fact n => n", "at n = 3 it gives 6, not 3");
    is_false("forall m n. if m < n then omega else 0 halts", "at m = 0, n = 1 it diverges");
    is_false("forall n. if n = 2 then 7 else omega diverges", "at n = 2 it evaluates to 7");
    is_false(r"forall n. \x. x + n ~= \x. x + 0", "at n = 1");
}

#[test]
fn no_value() {
    holds("1 + omega diverges");
    ends("3 4 diverges", "holds", 0, "because it gets stuck");
    is_false("fact 3 diverges", "evaluates to 6");
    holds("grow 0 diverges");
    is_open("up 0 diverges", "is open");
    holds("3 4 + fact 3 stuck");
    is_false("omega stuck", "diverges");
    is_false("3 4 + omega stuck", "always a step");
    is_false("1 stuck", "evaluates to 1");
}

#[test]
fn membership() {
    holds("120 in fact 5");
    holds("{} in fact");
    holds("{3 -> 6, 0 -> 1, 3 -> 6} in fact");
    holds(r"{{1 -> 2, 1 -> 3} -> 5} in \f. f 1 + f 1");
    holds(r"{{1 -> 2, 3 -> 4} -> {3 -> 4}} in \f. f");
    holds(r"{{{1 -> 2, 3 -> 4} -> 0} -> {{3 -> 4, 1 -> 2} -> 0}} in \f. f");
    holds(r"{{{3 -> 6} -> 9} -> 9} in \g. g fact");
    is_false(r"{1 -> 3} in \x. x + 1", "applied to 1, it gives 2, not 3");
    is_false(r"{{1 -> 2, 1 -> 3} -> 7} in \f. f 1 + f 1", "gives 4 or 5 or 6, not 7");
    is_false(r"{{1 -> 2, 1 -> 3} -> 5} in \f. let a = f 1 in a + a", "gives 4 or 6");
    is_false(r"{1 -> {2 -> 4}} in \a b. a + b", "applied to 1 and then 2, it gives 3");
    is_false(r"{{1 -> 2} -> {1 -> 2, 3 -> 4}} in \f. f", "it gives {1 -> 2}");
    is_false(r"{0 -> 0} in \x. omega", "no value");
    is_false("{} in 3", "it gives 3");
    is_false("3 in fact", "a function");
    is_open("{0 -> 0} in up", "fuel");
}

#[test]
fn absence() {
    is_false("{3 -> 6} not in fact", "a witness");
    holds("{3 -> 7} not in fact");
    holds("{0 -> 1} not in up");
    is_open("{0 -> 0} not in up", "fuel");
    is_false("{0 -> 0} in grow", "no branch gives it");
}

#[test]
fn an_endless_branch_does_not_hide_the_others() {
    holds(r"{{0 -> 0, 0 -> 1} -> 5} in \f. if f 0 then 5 else up 0");
    holds(r"{{0 -> 0, 0 -> 1} -> 5} in \f. if f 0 then up 0 else 5");
    holds(r"{{0 -> 0, 0 -> 1} -> 3} in \f. let rec g x = if f 0 then 0 else 1 + g x in g 0");
}

#[test]
fn types() {
    holds(r"\x. x + 1 : (1 -> 2) & (3 -> 4)");
    holds(r"\f x. f (f x) : (0 -> 1) & (1 -> 2) -> 0 -> 2");
    holds("fact : ⊤");
    holds("fact 3 : 6");
    is_false(r"\x. x + 1 : (1 -> 2) & (3 -> 5)", "gives 4, not 5");
    is_false("3 : top", "it gives 3");
}

#[test]
fn equivalence() {
    holds(r"\x. x ≃ \y. y");
    holds(r"\x. fact 5 ~= \y. 100 + 20");
    holds(r"\y. (\x. \y. x) y ~= \a b. a");
    holds(r"\x. omega ~= \y. omega");
    holds(r"(\f g x. f (g x)) (\x. x) ~= \g x. (\y. y) (g x)");
    holds(r"fact ~= (\f. f) fact");
    is_false(r"(\u. 7) omega ~= 7", "diverges");
    is_false(r"(\x. 0 * x) ~= (\x. 0)", "gets stuck");
    is_false(r"(\f. \x. f x) ~= (\f. f)", r"under `\t. t 0`");
    is_false(r"\y. (\x. \y. x) y ~= \a b. b", "under");
    holds(r"\x. x + 0 ~= \x. 0 + x");
}

#[test]
fn distinctness() {
    holds(r"\x. 0 * x !~ \x. 0");
    holds("omega !~ 1");
    is_false(r"\x. x !~ \y. y", "equivalent");
    holds(r"\x. 1 !~ \x. 2 by \t. t 0");
    holds(r"\x. omega !~ \x. 2 by \t. t 0");
    is_false(r"\x. x !~ \x. 0 by \t. t 0", "does not tell them apart");
    is_false(r"\x. omega !~ \x. 3 4 by \t. t 0", "does not tell them apart");
    is_open(r"up !~ \x. 0 by \t. t 0", "fuel");
}
