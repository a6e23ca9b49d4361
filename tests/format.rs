//! The `.cert.json` format: old files stay readable, and damaged ones get a clear error.

mod common;

use certify::certificate::Certificate;
use certify::check::check;
use common::{Ran, Scratch, repo};

fn read(text: &str, args: &[&str]) -> Ran {
    Scratch::new().write("t.cert.json", text).certify(&[&["t.cert.json"], args].concat())
}

fn documented() -> String {
    let page = std::fs::read_to_string(repo("docs/certificates.md")).unwrap();
    page.split("```json").nth(1).unwrap().split("```").next().unwrap().to_owned()
}

#[test]
fn the_documented_example_is_accepted() {
    let file = read(&documented(), &["--json"]).exits(0).files().remove(0);
    assert_eq!((&file["programs"][0]["value"], &file["checked"]), (&"3".into(), &true.into()));
}

/// These were written by the first release of format 1. Never regenerate them.
#[test]
fn stored_files_of_format_1_open_whole() {
    let files = Scratch::new()
        .certify(&[repo("tests/stored/1").to_str().unwrap(), "--json"])
        .exits(0)
        .files();
    assert!(files.len() >= 10 && files.iter().all(|file| file["checked"] == true));
    let stored = std::fs::read_to_string(repo("tests/stored/1/claims.cert.json")).unwrap();
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&Certificate::from_json(&stored).unwrap().to_json()), json(&stored));
}

#[test]
fn a_certificate_gives_the_same_theorems_as_its_source() {
    let scratch = Scratch::new();
    let source = repo("examples/fact.lam");
    let theorems = |input: &str, out| {
        let ran = scratch.certify(&[input, "--cert", "--coq", "--isabelle", "--json", "-o", out]);
        ran.exits(0).files().remove(0)["theorems"].clone()
    };
    let from_source = theorems(source.to_str().unwrap(), "a");
    assert_eq!(from_source["coq"][0], "prog_result");
    assert_eq!(from_source, theorems("a/fact.cert.json", "b"));
    assert_eq!(scratch.read("a/fact.cert.json"), scratch.read("b/fact.cert.json"));
    scratch.certify(&["a/fact.cert.json", "--cert", "--only", "result", "-o", "a"]).exits(0);
    assert_eq!(scratch.read("a/fact.cert.json"), scratch.read("b/fact.cert.json"));
}

#[test]
fn a_newer_format_is_refused() {
    read(r#"{"format": 3, "language": "other", "programs": 7}"#, &[])
        .exits(2)
        .says("format 3")
        .says("upgrade");
}

#[test]
fn damage_is_named_with_its_place() {
    let good = documented();
    for (from, to, words) in [
        (r#""format": 1,"#, "", "missing field `format`"),
        (r#""hints": [1]}]"#, r#""hints": [-1]}]"#, "programs[0].witness.definitions[0].hints[0]"),
        (r#""T1""#, r#""Tx""#, "not a table"),
        (r#""delta""#, r#""eta""#, "programs[0].reduction.script[0][1]"),
        (r#""witness""#, r#""witnes""#, "unknown field `witnes`"),
        (r#""claims""#, r#""claim""#, "unknown field `claim`"),
        ("inc 2", "inc (2", "programs[0].term"),
        ("inc 2", "dec 2", "`dec` is not defined"),
        (r#""name": "prog""#, r#""name": "p\" *) x""#, "is not a name"),
        (
            r#""claims": []"#,
            r#""claims": [{"name": "c", "kind": "stuck", "term": "1", "x": 1}]"#,
            "unknown field `x`",
        ),
    ] {
        assert!(good.contains(from), "{from}");
        read(&good.replacen(from, to, 1), &[]).exits(2).says("damaged certificate").says(words);
    }
}

#[test]
fn no_truncated_file_is_read() {
    let good = documented();
    let good = good.trim();
    assert_eq!(check(&Certificate::from_json(good).unwrap(), 100), []);
    assert!((0..good.len()).all(|length| Certificate::from_json(&good[..length]).is_err()));
}

#[test]
fn the_report_never_repeats_what_nothing_checked() {
    let claim = r#"{"name": "c", "kind": "evaluates", "term": "1", "value": "2",
                    "evidence": {"outcome": "number", "value": "2", "steps": 0}}"#;
    let text = documented()
        .replace(r#""value": "3""#, r#""value": "4""#)
        .replace("[]}", &format!("[{claim}]}}"));
    for (flags, code) in [(&["--json"][..], 1), (&["--json", "--no-precheck", "--coq"], 3)] {
        let file = read(&text, flags).exits(code).files().remove(0);
        assert_eq!(file["programs"][0]["value"], "3");
        assert_eq!(
            (&file["claims"][0]["status"], &file["checked"]),
            (&"open".into(), &false.into())
        );
    }
}
