//! The manual is true: its commands run and print what it shows, and its links lead somewhere.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::{Ran, Scratch, coq, have, have_coq, have_coq_and_make, have_isabelle, repo};

fn page(path: &str) -> String {
    fs::read_to_string(repo(path)).unwrap()
}

/// Each fenced block's info string and text.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// Whether `actual` has the lines of `expected`, where a line `...` stands for any number.
fn shows(expected: &[&str], actual: &[&str]) -> bool {
    match expected {
        [] => actual.is_empty(),
        ["...", rest @ ..] => (0..=actual.len()).any(|skip| shows(rest, &actual[skip..])),
        [line, rest @ ..] => actual.first() == Some(line) && shows(rest, &actual[1..]),
    }
}

fn shell(scratch: &Scratch, line: &str) -> Ran {
    let built = Path::new(env!("CARGO_BIN_EXE_certify")).parent().unwrap();
    let path = format!("{}:{}", built.display(), std::env::var("PATH").unwrap());
    let mut command = scratch.prepare(Command::new("sh"));
    // The manual says `coqc`, which stands for the compiler under test.
    let coqc = r#"coqc() { case $COQC in *rocq) set -- compile "$@";; esac; "$COQC" "$@"; }"#;
    command.envs(coq().map(|coq| ("COQC", coq)));
    command.env("PATH", path).args(["-c", &format!("{coqc}; exec 2>&1; {line}")]);
    command.output().unwrap().into()
}

fn can_run(line: &str) -> bool {
    let checks = |prover: &str| line.contains("--check") && line.contains(prover);
    match line.split(' ').next().unwrap() {
        "certify" => (!checks("--coq") || have_coq()) && (!checks("--isabelle") || have_isabelle()),
        "make" | "coqc" => have_coq_and_make(),
        program => have(program),
    }
}

/// Saves each block that names a file, and runs each `console` block. Returns how many commands there are.
fn follow(page: &str, scratch: &Scratch) -> usize {
    let mut commands = 0;
    for (info, text) in blocks(page) {
        if let Some((_, file)) = info.split_once(' ') {
            scratch.write(file, text);
        } else if info == "console" {
            for exchange in format!("\n{text}").split("\n$ ").skip(1) {
                commands += 1;
                let lines: Vec<&str> = exchange.lines().collect();
                if can_run(lines[0]) {
                    let code =
                        lines[0].split_once("# exits ").map_or(0, |(_, n)| n.parse().unwrap());
                    let output = shell(scratch, lines[0]).exits(code).stdout;
                    assert!(
                        shows(&lines[1..], &output.lines().collect::<Vec<_>>()),
                        "{exchange}\n{output}"
                    );
                }
            }
        }
    }
    commands
}

#[test]
fn the_readme_runs() {
    let (readme, scratch) = (page("README.md"), Scratch::new());
    let example = page("examples/gauss.lam");
    scratch.write("examples/gauss.lam", &example);
    let first = blocks(&readme).next().unwrap().1.strip_prefix("cargo run --release --").unwrap();
    shell(&scratch, &format!("certify {}", first.lines().next().unwrap())).exits(0);
    assert!(scratch.path("certs/isabelle/Gauss.thy").exists());
    assert_eq!(follow(&readme, &scratch), 1);
    assert!(blocks(&readme).any(|(info, text)| info == "text" && example.ends_with(text)));
}

#[test]
fn the_tutorial_runs() {
    assert_eq!(follow(&page("docs/tutorial.md"), &Scratch::new()), 9);
}

#[test]
fn the_page_for_compiler_writers_runs() {
    assert_eq!(follow(&page("docs/compilers.md"), &Scratch::new()), 2);
}

#[test]
fn every_flag_is_documented() {
    let (help, manual) = (Scratch::new().certify(&["--help"]).exits(0).stdout, page("docs/cli.md"));
    let flags =
        help.split(|c: char| !c.is_ascii_lowercase() && c != '-').filter(|w| w.starts_with("--"));
    for flag in flags {
        let is_whole = |rest: &str| rest.starts_with(['`', ' ', '=']);
        assert!(manual.split(&format!("`{flag}")).skip(1).any(is_whole), "{flag}");
    }
}

#[test]
fn every_link_leads_to_a_file() {
    let pages = fs::read_dir(repo("docs")).unwrap().map(|entry| entry.unwrap().path());
    for path in
        pages.filter(|path| path.extension().is_some_and(|e| e == "md")).chain([repo("README.md")])
    {
        let text = fs::read_to_string(&path).unwrap();
        let targets = text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap());
        for target in targets.filter(|target| !target.contains("://")) {
            assert!(path.parent().unwrap().join(target).exists(), "{}: {target}", path.display());
        }
    }
}
