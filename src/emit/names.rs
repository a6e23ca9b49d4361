//! Mending users' names into identifiers that both provers take, without merging any two.

use std::collections::HashSet;
use std::sync::LazyLock;

use crate::syntax::Name;

/// The longest stem kept, so that a file name made of two still fits.
const LONGEST: usize = 80;

static RESERVED: LazyLock<HashSet<&str>> = LazyLock::new(|| {
    let lists = [
        include_str!("../../templates/coq/reserved.txt"),
        include_str!("../../templates/isabelle/reserved.txt"),
    ];
    lists.into_iter().flat_map(words).collect()
});

/// The words of a list, whose comments are lines that start with `#`.
pub(super) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace)
}

/// Whether Coq never reads `word` as a name.
pub(super) fn is_coq_keyword(word: &str) -> bool {
    words(include_str!("../../templates/coq/keywords.txt")).any(|keyword| keyword == word)
}

/// The nearest text to `name` that is shaped like an identifier in both provers: an ASCII letter,
/// then letters, digits, `_` and `'`, with no `_` last.
pub fn legal(name: &str) -> String {
    let name = name.strip_suffix('?').map_or(name.to_owned(), |stem| format!("{stem}_p"));
    let mut text: String = deunicode::deunicode(&name)
        .chars()
        .map(|c| if c.is_ascii_alphanumeric() || c == '\'' { c } else { '_' })
        .take(LONGEST)
        .collect();
    if !text.starts_with(|c: char| c.is_ascii_alphabetic()) {
        text.insert(0, 'x');
    }
    if text.ends_with('_') {
        text.push('\'');
    }
    text
}

/// The nearest identifier to `name` that no prover reserves and that is `free`.
pub(super) fn nearest(name: &str, mut free: impl FnMut(&str) -> bool) -> String {
    let stem = legal(name);
    let numbered = (2..).map(|n| format!("{stem}'{n}"));
    let mut candidates = [stem.clone(), format!("{stem}'")].into_iter().chain(numbered);
    candidates.find(|it| !RESERVED.contains(&**it) && free(it)).expect("there is no last number")
}

/// The identifiers in use in one theory, where constants and theorems share one space, as in Coq.
#[derive(Clone, Debug, Default)]
pub struct Namespace {
    taken: HashSet<String>,
}

impl Namespace {
    /// Keeps these words from becoming identifiers.
    pub fn reserve<'a>(&mut self, words: impl IntoIterator<Item = &'a str>) {
        self.taken.extend(words.into_iter().map(str::to_owned));
    }

    /// Whether this identifier is in use.
    pub(crate) fn has(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    /// Takes an identifier for each name. A mended name never displaces one that needs no change.
    pub fn mend_all(&mut self, names: &[Name]) -> Vec<String> {
        let texts: Vec<String> = names.iter().map(Name::to_string).collect();
        let kept: Vec<bool> = texts.iter().map(|t| legal(t) == *t && self.take(t)).collect();
        let mend = |(text, kept): (String, bool)| if kept { text } else { self.fresh(&text) };
        texts.into_iter().zip(kept).map(mend).collect()
    }

    /// Takes the nearest free identifier to `name`: as it stands, primed, or else numbered.
    pub fn fresh(&mut self, name: &str) -> String {
        nearest(name, |name| self.take(name))
    }

    /// Isabelle's `definition c` also makes the facts `c_def` and `c_def_raw`.
    fn take(&mut self, name: &str) -> bool {
        let all = [name.to_owned(), format!("{name}_def"), format!("{name}_def_raw")];
        let free = !RESERVED.contains(name) && !all.iter().any(|name| self.taken.contains(name));
        if free {
            self.taken.extend(all);
        }
        free
    }
}

/// The name of the theory for a file called `stem`, before clashes with other files are settled.
///
/// Isabelle's theories share one space of names. The library keeps to those that start with
/// `Certify_`, so that a theory added to it never renames a user's.
pub fn theory_name(stem: &str) -> String {
    let ascii = deunicode::deunicode(stem);
    let words: Vec<&str> =
        ascii.split(|c: char| !c.is_ascii_alphanumeric()).filter(|w| !w.is_empty()).collect();
    let mut name = words.join("_");
    name.truncate(LONGEST);
    let like_library = name.to_ascii_lowercase().starts_with("certify_");
    if like_library || !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        name.insert_str(0, "Prog_");
    }
    name[..1].make_ascii_uppercase();
    name.trim_end_matches('_').to_owned()
}

/// Whether a prover keeps this word, in any case, from naming a theory.
pub fn is_reserved_theory(name: &str) -> bool {
    static TAKEN: LazyLock<HashSet<String>> = LazyLock::new(|| {
        let reserved = words(include_str!("../../templates/reserved-theories.txt"));
        reserved.map(str::to_ascii_lowercase).collect()
    });
    TAKEN.contains(&name.to_ascii_lowercase())
}
