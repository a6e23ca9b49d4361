//! No file of `src/` uses another that uses it in turn, however indirectly.
//!
//! A use is a path from `crate`, `super` or `self`, followed through any re-export. A file may use
//! what the `mod.rs` above it defines, and parsers may call each other.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use petgraph::algo::tarjan_scc;
use petgraph::graphmap::DiGraphMap;
use walkdir::WalkDir;

/// A path of names. For a file, that of its module from the root of the crate.
type Names = Vec<String>;

/// The paths in a tree such as `a::{b, c::d}`, which starts at the next token.
fn tree(tokens: &mut &[&str], mut prefix: Names, out: &mut Vec<Names>) {
    while let [name, "::", rest @ ..] = tokens {
        prefix.push((*name).to_owned());
        *tokens = rest;
    }
    let first = *tokens.split_off_first().unwrap();
    if first != "{" {
        return out.push([prefix, vec![first.to_owned()]].concat());
    }
    while tokens[0] != "}" {
        tree(tokens, prefix.clone(), out);
        while ![",", "}"].contains(&tokens[0]) {
            *tokens = &tokens[1..];
        }
        *tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
    }
    *tokens = &tokens[1..];
}

/// The paths that a file uses, and those that it re-exports.
fn paths(text: &str) -> [Vec<Names>; 2] {
    let code = text.split("#[cfg(test)]").next().unwrap().lines();
    let mut code: String = code.flat_map(|line| [line.split("//").next().unwrap(), " "]).collect();
    for mark in ["::", "{", "}", ",", ";", "(", ")", "<", ">", "[", "]", "&", "!"] {
        code = code.replace(mark, &format!(" {mark} "));
    }
    let words: Vec<&str> = code.split_whitespace().collect();
    let (mut tokens, [mut used, mut exported]) = (&words[..], [Vec::new(), Vec::new()]);
    while !tokens.is_empty() {
        match tokens {
            ["pub", "use", rest @ ..] | ["pub", "(", _, ")", "use", rest @ ..] => {
                tokens = rest;
                tree(&mut tokens, Vec::new(), &mut exported);
            }
            ["crate" | "super" | "self", "::", ..] => tree(&mut tokens, Vec::new(), &mut used),
            _ => tokens = &tokens[1..],
        }
    }
    [used, exported]
}

/// The file that defines what `path` names in the file `from`.
fn home(files: &BTreeMap<Names, [Vec<Names>; 2]>, from: &Names, path: &Names) -> Names {
    let mut module = from.clone();
    for name in path {
        match name.as_str() {
            "crate" => module.clear(),
            "super" => drop(module.pop()),
            "self" => {}
            _ if files.contains_key(&[&module[..], std::slice::from_ref(name)].concat()) => {
                module.push(name.clone());
            }
            _ => {
                let source = files[&module][1].iter().find(|path| path.last() == Some(name));
                let next = source.filter(|source| (&module, *source) != (from, path));
                return next.map_or(module.clone(), |path| home(files, &module, path));
            }
        }
    }
    module
}

/// The groups of files that use each other, given each file's path below `src/` and its text.
fn circles(sources: impl IntoIterator<Item = (String, String)>) -> Vec<Vec<String>> {
    let files: BTreeMap<Names, _> = (sources.into_iter())
        .map(|(path, text)| {
            let names = path.trim_end_matches(".rs").split(['/', '\\']);
            (
                names.filter(|name| !["mod", "lib"].contains(name)).map(Into::into).collect(),
                paths(&text),
            )
        })
        .collect();
    let labels: HashMap<&Names, String> = files.keys().map(|file| (file, file.join("/"))).collect();
    let mut graph = DiGraphMap::<&str, ()>::new();
    for (file, [used, _]) in &files {
        for other in used.iter().map(|path| home(&files, file, path)) {
            if !file.starts_with(&other) {
                graph.add_edge(&labels[file], &labels[&other], ());
            }
        }
    }
    let groups = tarjan_scc(&graph).into_iter().filter(|group| group.len() > 1);
    groups.map(|group| group.into_iter().map(str::to_owned).collect()).collect()
}

#[test]
fn a_circle_is_found_through_a_re_export() {
    let files = |b: &str| {
        let files =
            [("lib.rs", "pub use a::{A, B};"), ("a.rs", "fn f(_: super::b::C) {}"), ("b.rs", b)];
        files.map(|(path, text)| (path.to_owned(), text.to_owned()))
    };
    assert_eq!(circles(files("use crate::{B as D, b};")).len(), 1);
    assert!(circles(files("// use crate::B;")).is_empty());
}

#[test]
fn the_source_has_no_circle() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let paths = WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    let sources = paths.filter(|path| path.extension().is_some_and(|e| e == "rs")).map(|path| {
        let name = path.strip_prefix(&root).unwrap().to_str().unwrap().to_owned();
        (name, std::fs::read_to_string(&path).unwrap())
    });
    let mut found = circles(sources);
    let parses = |file: &String| {
        file.starts_with("syntax/") && (file.ends_with("expression") || file.ends_with("/items"))
    };
    found.retain(|group| !group.iter().all(parses));
    assert!(found.is_empty(), "these files use each other: {found:#?}");
}
