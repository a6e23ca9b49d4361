//! Each theorem that `docs/results.md` names exists in its prover, with no axiom or oracle.

mod common;

use std::collections::BTreeSet;
use std::fs;

use certify::emit::library;
use certify::emit::project::Prover;
use common::{Ran, Scratch, have_coq_and_make, have_isabelle, isabelle_build, make, repo};
use walkdir::WalkDir;

const PAGE: &str = include_str!("../docs/results.md");

/// A theorem, as its theory and its name there.
type Name = (&'static str, &'static str);

/// For each row of a table of results, the theorems of Isabelle and those of Coq.
fn rows() -> Vec<[Vec<Name>; 2]> {
    let tables = PAGE.split("\n\n").filter(|block| block.contains("| Isabelle | Coq |\n"));
    let rows = tables.flat_map(|table| table.lines().skip(2)).map(|row| {
        let mut cells = row.rsplit('|').skip(1).map(names);
        let coq = cells.next().unwrap();
        [cells.next().unwrap(), coq]
    });
    rows.collect()
}

fn names(cell: &'static str) -> Vec<Name> {
    let words = cell.split([',', ' ', '`']).filter(|word| !word.is_empty());
    words
        .map(|word| word.split_once('.').unwrap_or_else(|| panic!("{word} has no theory")))
        .collect()
}

/// The theorems in one column, and their theories.
fn cited(column: usize) -> (BTreeSet<Name>, BTreeSet<&'static str>) {
    let names: BTreeSet<Name> = rows().iter().flat_map(|row| row[column].clone()).collect();
    assert!(names.len() > 50, "{names:?}");
    let theories = names.iter().map(|(theory, _)| *theory).collect();
    (names, theories)
}

#[test]
fn each_result_has_a_theorem_in_both_provers() {
    for [isabelle, coq] in rows() {
        assert_eq!(isabelle.is_empty(), coq.is_empty(), "{isabelle:?} {coq:?}");
    }
}

#[test]
fn no_check_of_a_user_has_to_build_the_papers_results() {
    for (prover, folder) in [(Prover::Coq, "coq/paper"), (Prover::Isabelle, "isabelle/paper")] {
        let embedded: Vec<&str> = library::modules(prover).collect();
        for entry in fs::read_dir(repo(folder)).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_str().unwrap();
            assert!(!embedded.contains(&name), "{name}");
        }
    }
}

#[test]
fn coq_has_each_theorem() {
    if !have_coq_and_make() {
        return;
    }
    let scratch = Scratch::new();
    for file in ["Makefile", "rules.mk", "_CoqProject"] {
        scratch.write(file, fs::read(repo("coq").join(file)).unwrap());
    }
    for entry in WalkDir::new(repo("coq")).min_depth(2) {
        let path = entry.unwrap().into_path();
        if path.extension().is_some_and(|extension| extension == "v") {
            let name = path.strip_prefix(repo("coq")).unwrap().to_str().unwrap();
            scratch.write(name, fs::read(&path).unwrap());
        }
    }

    let (names, modules) = cited(1);
    let mut page = String::new();
    page.extend(modules.iter().map(|module| format!("From Certify Require {module}.\n")));
    page += "Definition cited : Type :=\n";
    page.extend(names.iter().map(|(module, name)| format!("let _ := @{module}.{name} in\n")));
    scratch.write("Page.v", page + "Prop.\nPrint Assumptions cited.\n");

    let built = Ran::from(scratch.prepare(make()).args(["-j2", "Page.vo"]).output().unwrap());
    assert_eq!(built.exits(0).stderr, "", "make is silent");
    for entry in fs::read_dir(repo("coq/paper")).unwrap() {
        let object = entry.unwrap().path().with_extension("vo");
        let name = object.file_name().unwrap().to_str().unwrap();
        assert!(scratch.path(name).exists(), "no result on the page needs {name}");
    }
}

#[test]
fn isabelle_has_each_theorem() {
    if !have_isabelle() {
        return;
    }
    let (names, theories) = cited(0);
    let mut page = String::from("theory Page imports Certify.Audit\n");
    for theory in theories {
        let session = if repo(&format!("isabelle/paper/{theory}.thy")).exists() {
            "Certify_Paper"
        } else if theory.starts_with("Certify_") {
            "Certify"
        } else {
            "Decl_Sem_Fun_PL"
        };
        page += &format!("  {session}.{theory}\n");
    }
    page += "begin\n";
    page.extend(names.iter().map(|(theory, name)| format!("thm {theory}.{name}\n")));

    let scratch = Scratch::new();
    scratch.write("Page.thy", page + "certify_audit_library\nend\n");
    let root = "session Certify_Page = Decl_Sem_Fun_PL + sessions Certify_Paper theories Page";
    let mut build = isabelle_build();
    build.arg("-d").arg(repo("isabelle")).arg("-d").arg(repo("isabelle/paper"));
    build.arg("-D").arg(scratch.write("ROOT", root).path(""));
    Ran::from(build.output().unwrap()).exits(0);
}
