//! Evidence for papers: `--latex` through pdflatex, and `--dot` through Graphviz.

mod common;

use std::process::Command;

use common::{Ran, Scratch, awkward_files, have, repo};

const FACT: &str = include_str!("../examples/fact.lam");

/// Names that the standard fonts lack, and terms, names and numbers wider than a page.
fn demanding() -> String {
    let long = "wide_W".repeat(certify::limits::NAME_BYTES / 6);
    let nested = format!("{}x{}", "1 + (".repeat(400), ")".repeat(400));
    format!(
        "α = \\größe. größe % 7\n加一 = \\数. 数 + 1\nŁódź? = \\𝒙'. 𝒙'\n{long} = \\x. {nested}\n\
         claim Ω_1: {{1 -> 2}} in 加一\nclaim ty: α : (8 -> 1) & top\nclaim same: α ~= \\y. y % 7\n\
         claim other: α !~ 加一 by \\t. t 1\nclaim bad: 1 2 stuck\n\
         claim loops: (\\x. x x) (\\x. x x) diverges\nrec sq n = if n then sq (n * n) else n\n\
         claim hard: {{}} not in 3 + sq 2\n\
         {long} (Łódź? (加一 (α 9))) * {}\n",
        "1234567890".repeat(40)
    )
}

/// A folder `in` of the factorial and of awkward inputs, with its outputs under `certs`.
fn written(flag: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("in/fact.lam", FACT).write("in/demanding.lam", demanding());
    scratch.write("in/\\input{x}&^~#_\n.lam", "(\\x. x) 1");
    for (path, text) in awkward_files() {
        scratch.write(&format!("in/{path}"), text);
    }
    // The claim `hard` is open.
    scratch.certify(&["in", flag, "--model", "engeler"]).exits(3);
    scratch
}

fn outputs(scratch: &Scratch, folder: &str, suffix: &str) -> Vec<String> {
    let entries = std::fs::read_dir(scratch.path(folder)).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter(|name| name.ends_with(suffix)).collect()
}

fn run(scratch: &Scratch, folder: &str, program: &str, args: &[&str]) -> Ran {
    Command::new(program).args(args).current_dir(scratch.path(folder)).output().unwrap().into()
}

fn pdflatex(scratch: &Scratch, file: &str) -> Ran {
    run(scratch, "certs/latex", "pdflatex", &["-interaction=nonstopmode", "-no-shell-escape", file])
}

#[test]
fn every_document_builds_within_its_margins() {
    let scratch = written("--latex");
    let documents = outputs(&scratch, "certs/latex", "-document.tex");
    assert_eq!(documents.len(), awkward_files().len() + 3);
    for file in outputs(&scratch, "certs/latex", ".tex") {
        let text = scratch.read(&format!("certs/latex/{file}"));
        assert!(text.is_ascii() && !text.contains("\\input{x}"), "{file}");
    }
    if !have("pdflatex") {
        return;
    }
    for document in documents {
        pdflatex(&scratch, &document).exits(0);
        let log = scratch.read(&format!("certs/latex/{}", document.replace(".tex", ".log")));
        for fault in ["Overfull", "Missing character"] {
            assert!(!log.contains(fault), "{fault} in {document}:\n{log}");
        }
    }
}

#[test]
fn a_paper_can_input_several_fragments_with_no_package() {
    if !have("pdflatex") {
        return;
    }
    let scratch = written("--latex");
    let paper = |body: &str| {
        let preamble = "\\documentclass{article}\\input{Fact}\\begin{document}\\input{Demanding}";
        scratch.write("certs/latex/paper.tex", format!("{preamble}\n{body}\n\\end{{document}}\n"));
        pdflatex(&scratch, "paper.tex")
    };
    paper("So \\CertTheorem{Fact}{prog_result}.\\CertSteps{Fact}{prog}\\CertProgram{Demanding}")
        .exits(0);
    // An open claim cannot be cited as a theorem.
    let refused = paper("\\CertTheorem{Demanding}{hard}").exits(1);
    assert!(refused.stdout.contains("There is no Demanding/theorem/hard"), "{refused:?}");
}

#[test]
fn graphviz_draws_every_graph() {
    let scratch = written("--dot");
    let graphs = outputs(&scratch, "certs/dot", ".dot");
    assert!(graphs.contains(&"Fact-small.dot".into()), "{graphs:?}");
    if !have("dot") {
        return;
    }
    let mut args = vec!["-Tsvg"];
    args.extend(graphs.iter().map(String::as_str));
    let drawn = run(&scratch, "certs/dot", "dot", &args).exits(0);
    assert_eq!((drawn.stdout.matches("</svg>").count(), &*drawn.stderr), (graphs.len(), ""));
    assert!(drawn.stdout.contains("加一₀"));
}

#[test]
fn the_picture_in_the_docs_is_current() {
    let scratch = Scratch::new();
    scratch.write("fact.lam", FACT).certify(&["fact.lam", "--dot"]).exits(0);
    let source = scratch.read("certs/dot/Fact.dot");
    let committed = |path| std::fs::read_to_string(repo(path)).unwrap();
    assert_eq!(source, committed("docs/factorial.dot"), "see the end of docs/evidence.md");

    let picture = committed("docs/factorial.svg");
    let labels: Vec<&str> =
        source.split(" [label=\"").skip(1).filter_map(|s| s.split('"').next()).collect();
    let labels: Vec<&str> = labels.into_iter().filter(|label| !label.is_empty()).collect();
    assert_eq!(picture.matches("class=\"node\"").count(), labels.len());
    assert_eq!(picture.matches("class=\"edge\"").count(), source.matches(" -> ").count());
    for line in labels.iter().flat_map(|label| label.split("\\n")) {
        assert!(picture.contains(&format!(">{line}<")), "the picture lacks {line}");
    }
}

#[test]
fn a_proof_is_typeset_and_can_be_cited() {
    let scratch = Scratch::new();
    let source = "rec größe 数 = if 数 = 0 then 0 else 数 + größe (数 - 1)\n\
                  claim gauss: forall n where n > 0. größe n => n * (n + 1) / 2\n\
                  claim eta: (\\f g. f (\\x. g x + 0 * 1)) ~= (\\f g. f (\\x. 1 * g x))";
    scratch.write("sum.lam", source).certify(&["sum.lam", "--latex"]).exits(0);
    let fragment = scratch.read("certs/latex/Sum.tex");
    assert!(
        fragment.is_ascii() && fragment.contains("\\CertDefine{Sum/proof/gauss}"),
        "{fragment}"
    );
    if !have("pdflatex") {
        return;
    }
    let paper =
        "\\documentclass{article}\\input{Sum}\\begin{document}\\CertProof{Sum}{eta}\\end{document}";
    scratch.write("certs/latex/paper.tex", paper);
    for name in ["Sum-document", "paper"] {
        pdflatex(&scratch, &format!("{name}.tex")).exits(0);
        let log = scratch.read(&format!("certs/latex/{name}.log"));
        assert!(!log.contains("Overfull") && !log.contains("Missing character"), "{log}");
    }
}
