//! The syntax of claims: quantifiers, `halts`, `not in`, and the words that stay free.

use certify::syntax::{Formula, Predicate, Proposition, parse, parse_file};

const DEFINITIONS: &str = "f x = x\ng x y = x\nlimit = 9\n";

fn formula(claim: &str) -> Formula {
    let file = parse_file(&format!("{DEFINITIONS}claim c: {claim}"));
    file.unwrap_or_else(|error| panic!("{claim}: {error}")).claims.remove(0).body
}

#[test]
fn claims_print_as_they_are_written_and_survive_json() {
    for claim in [
        "f 1 halts",
        r"\x. x halts",
        "f !~ g",
        "f !~ g by f",
        "7 not in f 1",
        "{1 -> 2} not in f",
        "forall m n. g m n => if m < n then m * (n + 1) / 2 else m % 3",
        "forall n. f n halts",
        "forall n. f n diverges",
        r"forall n. g n ~= \x. n",
        "forall n k where n == 2 * k. f n => n",
        "forall forall halts. forall halts halts",
        "forall where where where > 0. f where halts",
    ] {
        let formula = formula(claim);
        assert_eq!(formula.to_string(), claim);
        let read: Formula = serde_json::from_value(serde_json::json!(formula)).unwrap();
        assert_eq!(read.to_string(), claim);
    }
    assert_eq!(formula("∀n where true. f n ⇒ n").to_string(), "forall n where 1. f n => n");
}

#[test]
fn a_claim_ends_where_the_next_item_starts() {
    for claim in ["f 1 halts", "f !~ g", "forall n. f n => n"] {
        for next in ["; 1", "\n1", "\nrec h x = x", "\nstuck = 1", "\nby = 1", "\nclaim d: 1 halts"]
        {
            assert_eq!(formula(&format!("{claim}{next}")).to_string(), claim, "{next}");
        }
    }
}

#[test]
fn no_word_is_reserved() {
    let words = "forall x = x\nhalts = 1\nwhere = 2\nnot = 3\nn = 4\n";
    for (claim, printed) in [
        ("forall n => 4", "forall n => 4"),
        (r"forall n where \x. x stuck", r"forall n where (\x. x) stuck"),
        ("forall halts => 1", "forall halts => 1"),
        ("forall halts\n=> 1", "forall halts => 1"),
        ("forall halts\n+ 1 => 2", "forall halts + 1 => 2"),
        ("forall halts\ndiverges", "forall halts diverges"),
        ("1 ~= forall halts", "1 ~= forall halts"),
        ("let x = forall not in x => 3", r"(\x. x) (forall not) => 3"),
        ("3 in forall not", "3 in forall not"),
        ("forall n : 4", "forall n : 4"),
    ] {
        let module = parse(&format!("claim c: {claim}\n{words}")).expect(claim);
        assert_eq!(module.claims[0].body.to_string(), printed);
    }
    let both = parse_file(&format!("{words}claim c: forall m. forall halts m halts")).unwrap();
    assert!(matches!(&both.claims[0].body.predicate,
        Predicate::Halts { term } if term.to_string() == "forall halts m"));
}

#[test]
fn mistakes_are_named_and_placed() {
    for (claim, place, message) in [
        ("forall n n. f n halts", "n", "`n` is quantified twice"),
        ("forall m n. f n halts", "m", "`m` is quantified, but the claim does not use it"),
        (r"forall n. \n. n halts", "n", "does not use it"),
        ("forall limit. f limit halts", "limit", "`limit` is a definition"),
        ("forall n. f n => 1 + f n", "1 + f n", "`f n` is not arithmetic"),
        ("forall n where n < limit. f n halts", "n < limit", "`limit` is not arithmetic"),
        ("forall n. f n => m", "m", "`m` is not defined"),
        ("forall n. f n stuck", "claim c: forall n. f n stuck", "goes only with"),
        ("forall n. f n !~ 1", "claim c: forall n. f n !~ 1", "goes only with"),
        ("forall n. 1 in n", "claim c: forall n. 1 in n", "goes only with"),
        ("forall n, f n halts", ",", "expected `.`"),
        ("forall. 1 halts", ".", "expected a variable"),
        ("forall n 1. 1 halts", "1", "a number cannot be a name"),
        ("forall n where n > 0 & n < 3. n halts", "&", "expected `.`"),
        ("forall n f n => 1", "forall", "`forall` is not defined"),
        ("f not in f", "not", "expected `=>`"),
    ] {
        let text = format!("{DEFINITIONS}claim c: {claim}");
        let error = parse_file(&text).expect_err(claim);
        assert!(error.message.contains(message), "{claim}: {error}");
        assert_eq!(&text[error.labels[0].0.clone()], place, "{claim}");
    }
}

#[test]
fn a_module_holds_propositions_and_refuses_the_rest() {
    let module = parse("claim c: 1 => 1").unwrap();
    assert!(matches!(module.claims[0].body, Proposition::Evaluates(..)));
    for claim in ["1 halts", "1 !~ 2", "1 not in 2", "forall n. n => n"] {
        let error = parse(&format!("claim c: {claim}")).unwrap_err();
        assert_eq!(error.message, "a `Module` cannot hold the claim `c`");
    }
}
