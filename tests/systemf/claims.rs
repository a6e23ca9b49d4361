//! Claims in `.sf` files, and terms that have no element.

use serde_json::{Value, json};

use crate::common::{Ran, Scratch};

pub const SAMPLE: &str = include_str!("claims.sf");
const PRELUDE: &str = r"loop = fix f:nat -> nat. \n:nat. f n
up = fix f:nat -> nat. \n:nat. f (n + 1)
";

fn certify(source: &str, args: &[&str]) -> (Scratch, Ran) {
    let scratch = Scratch::new();
    let ran = scratch.write("t.sf", source).certify(&[&["t.sf", "--json"], args].concat());
    (scratch, ran)
}

#[test]
fn the_sample_holds_and_is_stored_as_format_2() {
    let (scratch, ran) = certify(SAMPLE, &["--cert", "--coq", "--isabelle"]);
    let file = ran.exits(0).files().remove(0);
    assert_eq!(file["claims"].as_array().unwrap().len(), 9);
    assert_eq!([&file["programs"][0]["outcome"], &file["programs"][1]["value"]], ["diverges", "9"]);
    assert!(scratch.read("certs/t.cert.json").starts_with(r#"{"format":2,"#));
    scratch.certify(&["certs/t.cert.json", "--coq", "--isabelle", "-o", "again"]).exits(0);
    for file in ["coq/T.v", "coq/T.evidence.v", "isabelle/T.thy", "isabelle/T.evidence"] {
        let again = scratch.read(&format!("again/{file}")).replace("t.cert.json", "t.sf");
        assert_eq!(again, scratch.read(&format!("certs/{file}")), "{file}");
    }
}

#[test]
fn a_false_claim_says_what_was_found() {
    for (claim, found) in [
        ("1 + 1 => 3", "it gives 2"),
        ("loop => 3", "it gives a function"),
        ("loop 0 => 3", "it diverges"),
        ("loop : nat", "its type is `nat -> nat`"),
        (r"/\a. loop 0 diverges", "it gives a function"),
    ] {
        certify(&format!("{PRELUDE}claim c: {claim}"), &[]).1.exits(1).says(found).says("t.sf:3:1");
    }
}

#[test]
fn a_bad_claim_exits_2() {
    for (claim, cause) in [
        ("claim c: loop loop diverges", "expected `nat`"),
        ("claim c: loop 0 => x", "a number"),
        ("claim c: loop ~= up", "`=>`, `:` or `diverges`"),
        ("claim c: 1 : b", "`b` is not defined"),
        ("claim c: 1 => 1\nclaim c: 2 => 2", "twice"),
    ] {
        certify(&format!("{PRELUDE}{claim}"), &[]).1.exits(2).says(cause);
    }
}

#[test]
fn diverges_is_still_a_name() {
    let source = r"diverges = 4; claim c: (\n:nat. n) diverges => 4";
    certify(source, &[]).1.exits(0);
}

/// Evidence for `deeper` and `lazy` that is damaged, with the claim that it then fails to show.
pub fn damaged() -> Vec<(String, &'static str)> {
    let (scratch, _) = certify(SAMPLE, &["--cert"]);
    let mut sound: Value = serde_json::from_str(&scratch.read("certs/t.cert.json")).unwrap();
    (sound["programs"], sound["meanings"]) = (json!([]), json!([]));
    let damages = [
        ("deeper", "/term", json!(r"(fix f:nat -> nat. \n:nat. 1 + n) 0")),
        ("deeper", "/assertion/empty/evidence/functions/0/0/1", json!("7")),
        ("deeper", "/assertion/empty/evidence/functions/1", json!([])),
        ("deeper", "/assertion/empty/evidence/hints", json!([0])),
        ("lazy", "/term", json!(r"(\t:forall a. nat. 9) (/\a. (fix f:nat -> nat. \n:nat. n) 0)")),
        ("lazy", "/assertion/member/evidence/functions/0", json!([])),
    ];
    let damage = |(name, place, wrong): (&'static str, &str, Value)| {
        let mut claims = sound["claims"].as_array().unwrap().iter();
        let mut claim = claims.find(|claim| claim["name"] == name).unwrap().clone();
        *claim.pointer_mut(place).unwrap() = wrong;
        let mut damaged = sound.clone();
        damaged["claims"] = json!([claim]);
        (damaged.to_string(), name)
    };
    damages.map(damage).into()
}

#[test]
fn the_built_in_checker_rejects_damaged_bounds() {
    for (certificate, claim) in damaged() {
        let ran = Scratch::new().write("t.cert.json", certificate).certify(&["t.cert.json"]);
        ran.exits(1).says(&format!("rejects the evidence for claim `{claim}`"));
    }
}

/// A claim that is open, and its proofs: no number is in the meaning of any iterate's calls.
pub const OPEN: [(&str, &str); 3] = [
    ("counter.sf", r"claim up: (fix f:nat -> nat. \n:nat. f (n + 1)) 0 diverges"),
    ("obligations/Counter_up.v", include_str!("Counter_up.v")),
    ("obligations/Counter_up.thy", include_str!("Counter_up.thy")),
];

#[test]
fn an_open_claim_becomes_an_obligation() {
    let (scratch, ran) = certify(OPEN[0].1, &["--coq", "--isabelle", "--fuel", "30000"]);
    ran.exits(3).says("neither ends nor repeats a call");
    for (path, hole) in
        [("coq/obligations/T_up.v", "Admitted"), ("isabelle/obligations/T_up.thy", "sorry")]
    {
        let skeleton = scratch.read(&format!("certs/{path}"));
        assert!(skeleton.contains(hole) && !skeleton.contains("Kit"), "{skeleton}");
    }
}
