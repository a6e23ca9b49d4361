//! The things that are timed, and the programs that they run on.

use std::fs;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Work {
    /// The tool with these flags, into a new folder and with no verdict cached.
    Certify(Input, &'static str),
    /// The same once more, with nothing changed.
    Again(Input, &'static str),
    /// `coqc` on a file of `benches/baselines`.
    CoqScript(&'static str),
    /// `isabelle build` of a theory of `benches/baselines`.
    IsabelleScript(&'static str),
    /// `isabelle build` of one empty theory.
    EmptySession,
    /// `make -j2` on so many files that only import the library.
    Imports(usize),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Input {
    /// A program of `benches/baselines`.
    Baseline(&'static str),
    Factorial(u32),
    /// The factorial with `+` for `*`: the same calls, without the big numbers.
    Sum(u32),
    /// So many small programs, all different.
    Folder(usize),
}

const Z: &str = r"Z = \f. (\x. f (\v. x x v)) (\x. f (\v. x x v))";

pub fn baseline(file: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/baselines").join(file)
}

impl Input {
    /// Writes the programs into `folder`.
    pub fn write(self, folder: &Path) {
        let texts = match self {
            Self::Baseline(name) => {
                vec![fs::read_to_string(baseline(&format!("{name}.lam"))).unwrap()]
            }
            Self::Factorial(n) => vec![recursion("*", n as usize, 1)],
            Self::Sum(n) => vec![recursion("+", n as usize, 1)],
            Self::Folder(count) => (0..count).map(small).collect(),
        };
        fs::create_dir_all(folder).unwrap();
        for (index, text) in texts.iter().enumerate() {
            fs::write(folder.join(format!("p{index}.lam")), text).unwrap();
        }
    }
}

fn recursion(operator: &str, n: usize, base: usize) -> String {
    format!("{Z}\nH = \\r. \\n. if n = 0 then {base} else n {operator} r (n - 1)\nZ H {n}\n")
}

fn small(index: usize) -> String {
    match index % 4 {
        0 => recursion("*", 3 + index % 3, index + 1),
        1 => format!("twice f x = f (f x)\ntwice twice (\\n. n + {index}) 0\n"),
        2 => format!("pair a b s = s a b\nfirst p = p (\\a b. a)\nfirst (pair {index} 0) * 2\n"),
        _ => format!("let max a b = if a < b then b else a in max {index} 50 % 7\n"),
    }
}
