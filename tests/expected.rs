//! Each example gives exactly the theories, evidence, report and listings in `examples/expected/`.
//!
//! `UPDATE_EXPECT=1 cargo test --test expected` renews those files.

mod common;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use common::{Scratch, repo};
use expect_test::expect_file;
use walkdir::WalkDir;

/// Flags beyond the defaults, so that every kind of theorem is pinned somewhere.
fn flags(example: &str) -> &'static [&'static str] {
    match example {
        "claims.lam" => &["--model", "plotkin,engeler,filter"],
        "two_tables.lam" => &["--model", "plotkin,engeler,filter,monadic"],
        "optimizers.lam" => &["--optimizer", "afp"],
        _ => &[],
    }
}

/// The paths of the files below `root`, relative to it.
fn files(root: &Path, depth: usize) -> Vec<PathBuf> {
    let entries = WalkDir::new(root).max_depth(depth).sort_by_file_name().into_iter();
    let files = entries.map(Result::unwrap).filter(|entry| entry.file_type().is_file());
    files.map(|entry| entry.path().strip_prefix(root).unwrap().to_owned()).collect()
}

/// What the command makes of one example, without the library and the build files.
fn outputs(example: &str) -> Vec<(PathBuf, String)> {
    let scratch = Scratch::new();
    scratch.write(example, fs::read(repo("examples").join(example)).unwrap());
    let run = |more: &[&str]| scratch.certify(&[&[example], flags(example), more].concat());
    let report = run(&["--isabelle", "--coq", "--json"]);
    let shown = run(&["--show", "steps,tables,opt,types", "--show-limit", "12"]);
    let theory = report.files()[0]["theory"].as_str().unwrap().to_owned();

    let mut outputs = vec![
        ("report.json".into(), report.stdout),
        ("show.txt".into(), shown.stderr + &shown.stdout),
    ];
    for folder in ["certs/isabelle", "certs/coq"].map(|folder| scratch.path(folder)) {
        for path in files(&folder, 2).into_iter().filter(|path| !path.starts_with("Certify")) {
            let name = path.file_name().unwrap().to_str().unwrap();
            if name.strip_prefix(&theory).is_some_and(|rest| rest.starts_with(['.', '_'])) {
                outputs.push((name.into(), fs::read_to_string(folder.join(&path)).unwrap()));
            }
        }
    }
    outputs
}

#[test]
fn the_examples_give_their_expected_output() {
    let mut actual = BTreeMap::new();
    for example in files(&repo("examples"), 1) {
        if example.extension().is_some_and(|ending| ending == "lam" || ending == "sf") {
            let folder = example.with_extension("");
            let outputs = outputs(example.to_str().unwrap()).into_iter();
            actual.extend(outputs.map(|(name, text)| (folder.join(name), text)));
        }
    }
    let root = repo("examples/expected");
    if std::env::var_os("UPDATE_EXPECT").is_some() {
        fs::remove_dir_all(&root).unwrap();
        for path in actual.keys() {
            fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
        }
    }
    for (path, text) in &actual {
        expect_file![root.join(path)].assert_eq(text);
    }
    assert_eq!(files(&root, 2), Vec::from_iter(actual.into_keys()), "a pinned file is left over");

    let as_input = Scratch::new().certify(&[root.to_str().unwrap()]);
    as_input.exits(2).says("holds no .lam, .sf or .cert.json file");
}
