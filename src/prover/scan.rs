//! Rough readings of prover text. They decide what to run and in which order, never a verdict.

use crate::emit::project::Prover;

/// The word with which a proof is still left open, if there is one.
pub(super) fn hole(prover: Prover, text: &str) -> Option<&'static str> {
    let hole = prover.backend().hole();
    words(&without_asides(prover, text)).any(|word| word == hole).then_some(hole)
}

/// The last parts of the names that a Coq file requires from the library `library`.
pub(super) fn requirements(text: &str, library: &str) -> Vec<String> {
    let code = without_asides(Prover::Coq, text).replace(char::is_whitespace, " ") + " ";
    code.split(". ")
        .filter(|sentence| words(sentence).any(|word| word == library))
        .filter_map(|sentence| Some(sentence.split_once("Require ")?.1))
        .flat_map(str::split_whitespace)
        .filter_map(|name| name.rsplit('.').next().map(str::to_owned))
        .collect()
}

/// Each word in the lists of imports of an author's file. Any may be the name of a module.
pub(super) fn imported(prover: Prover, text: &str) -> Vec<String> {
    let (backend, mut found, mut listing) = (prover.backend(), Vec::new(), false);
    let (start, end) = backend.import_list();
    for piece in without(&backend.asides()[..1], text).split_whitespace() {
        if listing && piece != end {
            found.extend(words(piece).filter(|word| !word.is_empty()).map(str::to_owned));
        }
        let stops = piece == end || end == "." && piece.ends_with(end);
        listing = piece == start || listing && !stops;
    }
    found
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '\''))
}

/// The text without its comments, strings and, in Isabelle, cartouches.
fn without_asides(prover: Prover, text: &str) -> String {
    without(prover.backend().asides(), text)
}

fn without(brackets: &[(&str, &str)], text: &str) -> String {
    let mut code = String::new();
    let mut rest = text;
    while let Some(next) = rest.chars().next() {
        match brackets.iter().find(|(open, _)| rest.starts_with(open)) {
            Some((open, close)) => {
                rest = after_closing(&rest[open.len()..], open, close);
                code.push(' ');
            }
            None => {
                rest = &rest[next.len_utf8()..];
                code.push(next);
            }
        }
    }
    code
}

/// What follows the `close` that matches an `open` just read.
fn after_closing<'a>(mut text: &'a str, open: &str, close: &str) -> &'a str {
    let mut depth = 1;
    while depth > 0
        && let Some(next) = text.chars().next()
    {
        text = if let Some(rest) = text.strip_prefix(close) {
            depth -= 1;
            rest
        } else if let Some(rest) = text.strip_prefix(open) {
            depth += 1;
            rest
        } else {
            &text[next.len_utf8()..]
        };
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hole_counts_only_outside_comments_and_prose() {
        assert_eq!(hole(Prover::Coq, "Proof.\nAdmitted."), Some("Admitted"));
        assert_eq!(hole(Prover::Coq, "(* was (* once *) Admitted *) Qed."), None);
        assert_eq!(hole(Prover::Isabelle, "lemma \"(*) 1 1 = 1\" sorry"), Some("sorry"));
        assert_eq!(hole(Prover::Isabelle, "text \\<open>sorry\\<close> by not_sorry"), None);
    }

    #[test]
    fn imports_come_from_their_lists_only() {
        let text = "(* Require A. *) Require Import Certs.obligations.B\n C. Lemma D : True.";
        assert_eq!(imported(Prover::Coq, text), ["Import", "Certs", "obligations", "B", "C"]);
        let text = "(* imports A *) theory T imports \"../B\" C begin lemma D";
        assert_eq!(imported(Prover::Isabelle, text), ["B", "C"]);
    }

    #[test]
    fn requirements_come_from_the_library_only() {
        let text = "(* From Certify Require Import A. *) From Coq Require Import List.\n\
                    From Certify Require\n  B C.\nRequire Certify.Sub.D.";
        assert_eq!(requirements(text, "Certify"), ["B", "C", "D"]);
    }
}
