//! The programs that are run.

use std::fs;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Input {
    /// A program of `benches/baselines`.
    Baseline(&'static str),
    /// `hash1000.lam`, with so many turns of 11 steps.
    Hash(u32),
    /// `sort64.lam`, on a list of this length. 212 gives ten times its steps.
    Sort(u32),
    /// So many `let`s, each of which adds 1 to the one before.
    Lets(u32),
    Fibonacci(u32),
    /// The same, after so many calls that differ that `--trust eval` turns to the code generator.
    Unshared(u32),
    Factorial(u32),
    /// The factorial with `+` for `*`: the same calls, without the big numbers.
    Sum(u32),
    /// `examples/fact.lam`, with this number added to its program.
    Edited(usize),
    /// So many small programs, all different.
    Folder(usize),
    /// A function whose body adds up so many calls, of 4 nodes each.
    Function(u32),
    /// One claim, which adds up so many calls of each side of `wide_200.lam`.
    Wide(usize),
    /// A claim that a wrong entry for this number is not in the sum.
    Absent(u32),
    /// A claim of `not in`, where a table of so many entries passes through so many `let`s.
    Passed(usize, usize),
}

const Z: &str = r"Z = \f. (\x. f (\v. x x v)) (\x. f (\v. x x v))";

const UNSHARED: &str = "rec count n = if n then count (n - 1) else 0
rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)
count 100000 + fib";

pub fn baseline(file: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/baselines").join(file)
}

fn read(path: &str) -> String {
    fs::read_to_string(baseline(&format!("{path}.lam"))).unwrap()
}

impl Input {
    /// Writes the programs into `folder`.
    pub fn write(self, folder: &Path) {
        let texts = match self {
            Self::Baseline(name) => vec![read(name)],
            Self::Hash(n) => vec![read("hash1000").replace("go 1000 ", &format!("go {n} "))],
            Self::Sort(n) => vec![read("sort64").replace("make 64 ", &format!("make {n} "))],
            Self::Lets(n) => vec![lets(n)],
            Self::Fibonacci(n) => vec![read("fib15").replace(") 15", &format!(") {n}"))],
            Self::Unshared(n) => vec![format!("{UNSHARED} {n}\n")],
            Self::Factorial(n) => vec![recursion("*", n as usize, 1)],
            Self::Sum(n) => vec![recursion("+", n as usize, 1)],
            Self::Edited(n) => vec![format!("{} + {n}\n", read("../../examples/fact").trim_end())],
            Self::Folder(count) => (0..count).map(small).collect(),
            Self::Function(n) => vec![format!("\\f. {}", calls(0, n))],
            Self::Wide(count) => vec![wide(count)],
            Self::Passed(entries, lets) => vec![passed(entries, lets)],
            Self::Absent(n) => {
                vec![format!(
                    "rec sum n = if n then n + sum (n - 1) else 0\nclaim c: {{{n} -> 0}} not in sum"
                )]
            }
        };
        fs::create_dir_all(folder).unwrap();
        for (index, text) in texts.iter().enumerate() {
            fs::write(folder.join(format!("p{index}.lam")), text).unwrap();
        }
    }
}

fn lets(count: u32) -> String {
    let chain = (1..count).map(|n| format!("let x{n} = x{} + 1 in\n", n - 1));
    format!("let x0 = 1 in\n{}x{}\n", String::from_iter(chain), count - 1)
}

fn passed(entries: usize, lets: usize) -> String {
    let table = Vec::from_iter((0..entries).map(|n| format!("{n} -> {n}"))).join(", ");
    format!("claim c: {{{{{table}}} -> 1}} not in \\f. {}f 0\n", "let f = f in ".repeat(lets))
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

/// A balanced sum of `f n` for each `n` of the range, so that nothing is folded or shared.
fn calls(from: u32, to: u32) -> String {
    let middle = from.midpoint(to);
    if middle == from {
        format!("f {from}")
    } else {
        format!("({} + {})", calls(from, middle), calls(middle, to))
    }
}

fn wide(count: usize) -> String {
    let sample = read("../../tests/theorems/samples/compiled/wide_200").replace("\n ", " ");
    let (definitions, claim) = sample.split_once("claim same:").unwrap();
    let (left, right) = claim.trim().split_once("~=").unwrap();
    let [left, right] = [left, right].map(|side| {
        let calls = (0..count).map(|k| format!("({side}) f (x + {k}) (y + {})", 2 * k));
        format!("\\f x y. {}", Vec::from_iter(calls).join(" + "))
    });
    format!("{definitions}claim same: {left} ~= {right}\n")
}
