//! The test that a file of evidence is only data. `coq/evidence.awk` does the same for `make`, and
//! says why.

use crate::emit::project::File;

/// Says where `file` holds anything but definitions of data, if it does.
pub(super) fn check(file: &File) -> Result<(), String> {
    let mut within = false;
    for (number, line) in (1..).zip(file.text.lines()) {
        let comment = line.strip_prefix("(* ").and_then(|line| line.strip_suffix(" *)"));
        if line.is_empty() || number == 1 && comment.is_some_and(|text| words_and(text, " ;,.")) {
            continue;
        }
        let rest = if within { Some(line) } else { body(line) };
        let is_data = |rest: &str| {
            let rest = rest.strip_suffix('.').unwrap_or(rest);
            rest.split("::").all(|part| words_and(part, "' ()[];,*+%"))
        };
        if line.contains("(*") || !rest.is_some_and(is_data) {
            let name = file.name();
            return Err(format!("{name}:{number}: evidence may hold only definitions of data"));
        }
        within = !line.ends_with('.');
    }
    Ok(())
}

/// What follows the `:=` of a definition's first line.
fn body(line: &str) -> Option<&str> {
    let (name, rest) = line.strip_prefix("Definition ")?.split_once(" : ")?;
    let (ty, body) = rest.split_once(" :=")?;
    (words_and(name, "'") && words_and(ty, " ()*")).then_some(body)
}

fn words_and(text: &str, others: &str) -> bool {
    text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || others.contains(c))
}
