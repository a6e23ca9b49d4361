//! The input language: what each spelling means, and what each mistake is told.

mod common;

use certify::syntax::{Expanded, parse};
use common::certify_text;

/// The file's programs, with definitions expanded.
fn programs(source: &str) -> Vec<String> {
    let module = parse(source).unwrap_or_else(|error| panic!("{source:?}: {error}"));
    module.programs.iter().map(|program| Expanded(&program.body).to_string()).collect()
}

#[track_caller]
fn reads(source: &str, expected: &str) {
    assert_eq!(programs(source).join("; "), expected, "{source:?}");
}

/// Asserts that the command exits 2, at `place`, and that its message holds each of `words`.
#[track_caller]
fn refused(source: &str, place: &str, words: &[&str]) {
    let ran = certify_text(source, &[]).exits(2).says(&format!("t.lam:{place}\n"));
    assert!(!words.iter().any(|word| source.contains(word)), "the error quotes {source:?} anyway");
    words.iter().fold(ran, |ran, word| ran.says(word));
}

#[test]
fn lambdas() {
    for source in
        [r"\x y. x", "λx y. x", "𝜆x y → x", "lambda x y => x", "fun x -> fun y ↦ x", r"\x ⇒ \y.x"]
    {
        reads(source, r"\x. \y. x");
    }
    reads(r"\f. f \x. x + 1", r"\f. f (\x. x + 1)");
    reads(r"\f. 1 + if f then 2 else 3 * 4", r"\f. 1 + (if f then 2 else 3 * 4)");
    reads(r"\x\y λz fun w. x", r"\x. \y. \z. \w. x");
    reads("λxy.xy", r"\xy. xy");
}

#[test]
fn operators() {
    reads("((1 + (2 * 3)) - 4) < ((8 / 2) % 3)", "1 + 2 * 3 - 4 < 8 / 2 % 3");
    reads("1 - (2 - 3)", "1 - (2 - 3)");
    reads("(1 = 2) == (3 ≠ 4)", "(1 == 2) == (3 != 4)");
    reads("(1 ≤ 2) × (3 ≥ 4) − 5", "(1 <= 2) * (3 >= 4) - 5");
    reads(r"\n. n-1", r"\n. n - 1");
    reads("007", "7");
}

#[test]
fn definitions() {
    reads("a = b 1\nb x := c\nc ≡ 2\na", r"(\x. 2) 1");
    reads("x = 1\n\\x. x", r"\x. x");
    reads("true + false", "1 + 0");
    reads("true = 5\n\\false. true + false", r"\false. 5 + false");
    reads("zero? x₁ é' = x₁\nzero?", r"\x₁. \é'. x₁");
    reads("claim = 1\nstuck = 2\nby = 3\nclaim + stuck + by", "1 + 2 + 3");
    let z = r"(\f. (\x. f (\v. x x v)) (\x. f (\v. x x v)))";
    reads("Z = 1\nrec f n = f Z\nf", &format!(r"{z} (\f. \n. f 1)"));
    reads("let rec f = \\n. f n in f", &format!(r"(\f. f) ({z} (\f. \n. f n))"));
}

#[test]
fn lets() {
    reads("let a = 1; b = a in b", r"(\a. (\b. b) a) 1");
    reads("let f x = x; in f", r"(\f. f) (\x. x)");
    reads("let a = 1\nin\na", r"(\a. a) 1");
}

#[test]
fn a_let_that_looks_recursive_is_warned_of() {
    for source in ["f x = 1\nlet f x = f x in f 2", r"let f = \x. 1 in let f = \x. f x in f 2"] {
        let ran =
            certify_text(source, &["--json"]).exits(0).says("the older one").says("let rec f");
        assert_eq!(ran.files()[0]["programs"][0]["value"], "1");
    }
    assert!(parse("let x = 1 in let x = x + 1 in x").unwrap().warnings.is_empty());
}

#[test]
fn comments() {
    reads(
        "1 -- a\n + 2 # b\n + (* (* c *) -} *) 3 + {- {- d -} -} 4 /* /* e */ */",
        "1 + 2 + 3 + 4",
    );
    reads("1-- a", "1");
    reads("x = 1\n(* why *) y = 2\nx + y", "1 + 2");
    reads("f x = x\ny = f (* a\nb *) 1\ny", r"(\x. x) 1");
}

#[test]
fn layout() {
    reads("1;\n2; 3", "1; 2; 3");
    reads("1\nx = 2\nx", "1; 2");
    reads("if 1\nthen 2\nelse\n3\n+ 4", "if 1 then 2 else 3 + 4");
    reads("f x = x\n(f\n1)", r"(\x. x) 1");
    reads("f x = x\nf\n  1", r"(\x. x) 1");
    reads("f = 1\nf\ng x = 2", "1");
    reads("f x = x\nf 1 = 1", r"(\x. x) 1 == 1");
    let names: Vec<_> =
        parse("1; 2; 3").unwrap().programs.iter().map(|p| p.name.to_string()).collect();
    assert_eq!(names, ["prog", "prog_2", "prog_3"]);
}

#[test]
fn claims_print_as_they_are_written() {
    for claim in [
        r"\x. x => 3",
        r"(\x. x) 1 diverges",
        "1 2 stuck",
        r"{1 -> 2, {0 -> 1} -> {}} in \x. x",
        "7 in 7",
        r"\x. x ~= \y. y",
        r"1 !~ \x. x by \t. t 0",
        r"\x. x : (1 -> 2) & (3 -> 4) & top -> (1 -> 2) -> 3",
    ] {
        assert_eq!(parse(&format!("claim c: {claim}")).unwrap().claims[0].body.to_string(), claim);
    }
}

#[test]
fn mistakes_in_names() {
    refused("1 +\n  y", "2:3", &["`y` is not defined"]);
    refused("λxy. x", "1:6", &["`xy` binds one name"]);
    refused("let f n = f n in f", "1:11", &["let rec f"]);
    refused("f n = f n", "1:7", &["rec f"]);
    refused("a = b\nb = c\nc = a", "1:5", &["cycle", "`a`, `b`, `c`"]);
    refused("a = 1\na = 2", "2:1", &["defined twice"]);
    refused("claim c: 1 => 1\nclaim c: 2 => 2", "2:7", &["defined twice"]);
    refused("is-zero = 1", "1:1", &["hyphen"]);
    refused("2x", "1:1", &["cannot start with a digit"]);
    refused("rec x = x + 1", "1:5", &["no parameter"]);
}

#[test]
fn a_reserved_word_is_no_name() {
    for word in ["let", "rec", "in", "if", "then", "else", "fun", "lambda"] {
        for (before, after) in [
            ("let a = 1; ", " = 2 in a"),
            ("let ", " = 2 in 1"),
            ("let f ", " x = 2 in 1"),
            ("", " := 2"),
            ("f ", " = 2"),
            ("rec ", " x = 2"),
            ("\\", ". 1"),
            ("\\x ", " y. 1"),
            ("claim ", ": 1 => 1"),
        ] {
            let source = format!("{before}{word}{after}");
            if before == "\\x " && ["fun", "lambda"].contains(&word) {
                // Two binders, as in `\x\y. 1`.
                assert!(parse(&source).is_ok(), "{source}");
                continue;
            }
            let error = parse(&source).expect_err(&source);
            assert_eq!(error.message, format!("`{word}` is reserved, and cannot be a name"));
            assert_eq!(error.labels[0].0, before.len()..before.len() + word.len(), "{source}");
        }
    }
    refused("let a = 1; if c t e = c t e in a", "1:12", &["`if` is reserved"]);
    refused("if c t e = c t e", "1:17", &["meant as a definition", "`if` is reserved"]);
    assert!(parse(r"if 1 = 0 then 1").unwrap_err().help.is_empty());
}

#[test]
fn a_number_is_no_name() {
    for (source, place) in [
        (r"let a = 1; 2 = \f x. f (f x) in a", "1:12"),
        ("let 2 = 1 in 1", "1:5"),
        ("let f 0 = 1 in f", "1:7"),
        (r"\0. 1", "1:2"),
        (r"\x 0. 1", "1:4"),
        ("2 := 1", "1:3"),
        ("claim 1: 1 => 1", "1:7"),
    ] {
        refused(source, place, &["a number cannot be a name"]);
    }
    certify_text(r"2 = \f x. f (f x)", &[]).exits(0).says("comparison, since a number cannot");
}

#[test]
fn text_with_two_readings() {
    refused("1--2", "1:2", &["comment", "negative"]);
    refused("5 --2", "1:3", &["comment", "negative"]);
    refused("4 // 2", "1:3", &["comment or a division"]);
    refused("f x = x\nf\n1", "3:1", &["`;`", "indent"]);
    refused("f =\ng = 1", "1:1", &["has no body"]);
    refused("1 < 2 < 3", "1:7", &["do not chain"]);
}

#[test]
fn malformed_text() {
    refused("1 + -2", "1:5", &["no negative numbers", "natural"]);
    refused("1.5", "1:1", &["natural number"]);
    refused("(1 + 2", "1:7", &["expected `)`"]);
    refused("1 + 2)", "1:6", &["closes nothing"]);
    refused("let x = 1", "1:10", &["expected `in`"]);
    refused("if 1 then 2", "1:12", &["expected `else`"]);
    refused("1 (* (* *)", "1:3", &["never closed"]);
    refused(r"\x:nat. x", "1:3", &[".sf"]);
    refused("claim c: 1 = 1", "1:15", &["`=>`"]);
    refused(r"claim c: \x. x : 1 -> 2 & 3 -> 4", "1:23", &["joins function types"]);
    refused("x’ = 1", "1:2", &["apostrophe"]);
    certify_text("-- nothing\n", &[]).exits(2).says("no program");
}
