//! What can be seen in the library's text without Isabelle, and so for every version of it.

use std::fs;

use regex_lite::Regex;
use walkdir::WalkDir;

use crate::common::repo;

/// The names in one section of `removed.txt`. One that ends in a dot stands for a whole structure.
fn removed(section: &str) -> Vec<&'static str> {
    let lines = include_str!("removed.txt").lines().filter(|line| !line.starts_with('#'));
    let lines = lines.skip_while(|line| *line != section).skip(1);
    lines.take_while(|line| !line.starts_with('[')).flat_map(str::split_whitespace).collect()
}

fn matches<'a>(pattern: &str, text: &'a str) -> Vec<&'a str> {
    Regex::new(pattern).unwrap().find_iter(text).map(|found| found.as_str()).collect()
}

fn uses(names: &[&str], text: &str) -> Vec<String> {
    let is_listed = |word: &&str| {
        names.iter().any(|name| word == name || name.ends_with('.') && word.starts_with(name))
    };
    matches(r"\w+(\.\w+)*", text).into_iter().filter(is_listed).map(str::to_owned).collect()
}

/// The removed names and the rules fetched by position in one file.
fn faults(path: &str, text: &str) -> Vec<String> {
    let ml = if path.ends_with(".ML") {
        text.to_owned()
    } else {
        matches(r"(?ms)^(ML|method_setup|setup) .*?\\<close>\n\n", text).concat()
    };
    // Within an antiquotation, a name is a fact's and not ML's.
    let code = Regex::new(r"@\{[^}]*\}").unwrap().replace_all(&ml, "");
    let by_position = matches(r"@\{thms? [^}]*\(\d[^}]*\}", &ml).into_iter().map(str::to_owned);
    let mut faults = [uses(&removed("[ML]"), &code), uses(&removed("[any]"), text)].concat();
    faults.extend(by_position);
    faults
}

#[test]
fn no_source_uses_a_removed_name_or_fetches_a_rule_by_position() {
    let folders = ["isabelle", "templates"].map(|folder| WalkDir::new(repo(folder)));
    let mut read = 0;
    for entry in folders.into_iter().flatten() {
        let path = entry.unwrap().path().to_str().unwrap().to_owned();
        let in_templates = path.contains("templates/") && path.contains("isabelle/");
        if [".thy", ".ML", ".thy.tera"].iter().any(|end| path.ends_with(end))
            || in_templates && path.ends_with(".tera")
        {
            assert_eq!(faults(&path, &fs::read_to_string(&path).unwrap()), [""; 0], "in {path}");
            read += 1;
        }
    }
    assert!(read > 50, "only {read} files were read");
}

#[test]
fn the_search_finds_each_kind_of_fault() {
    let ml = "clear_simpset (Simplifier.clear_simpset c); OS.Process.sleep t;\n\
              [@{thm subsetI}, @{thm rules(2)}]";
    assert_eq!(faults("a.ML", ml), ["clear_simpset", "OS.Process.sleep", "@{thm rules(2)}"]);
    let theory = "ML \\<open>c addsimps t\\<close>\n\nlemma P by (rule subsetI wfP_def)";
    assert_eq!(faults("A.thy", theory), ["addsimps", "wfP_def"]);
}
