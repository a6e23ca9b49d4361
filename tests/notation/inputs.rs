//! Random programs whose variables hide each other, and are named like definitions and keywords.

use crate::common::generate;
use crate::generate_systemf;

/// Names for the generators' variables, four to a file.
const NAMES: [[&str; 4]; 4] = [
    ["x", "y", "f", "g"],
    ["end", "match", "o", "div"],
    ["x'", "prog", "prog_opt", "EVar"],
    ["größe", "zero?", "zero_p", "x_"],
];

/// `text` with each word of `from` replaced by that of `to`.
fn rename(text: &str, from: &[&str], to: &[&str]) -> String {
    let pieces = text.split_inclusive(|c: char| !c.is_alphanumeric());
    let piece = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        let new = from.iter().position(|name| *name == word).map_or(word, |index| to[index]);
        [new, &piece[word.len()..]].concat()
    };
    pieces.map(piece).collect()
}

/// The sources of `.lam` files. Two of the variables are also definitions, used beside them.
pub fn untyped() -> Vec<String> {
    let file = |(names, seed): (&[&str; 4], u64)| {
        let programs = (seed..seed + 15).map(|seed| format!("g ({}) x;\n", generate::term(seed)));
        let text = "x = 7\ng = \\y. \\f. \\y. x - (f - y) < x / (f * y)\n".to_owned();
        rename(&(text + &programs.collect::<String>()), &NAMES[0], names)
    };
    NAMES.iter().zip((0..).step_by(100)).map(file).collect()
}

/// The same for `.sf` files, in which a type variable may be named like a term variable.
pub fn typed() -> Vec<String> {
    let file = |(names, seed): (&[&str; 4], u64)| {
        let program = |seed| generate_systemf::program(seed, seed % 2 == 0) + ";\n";
        let text = "x = /\\a. \\y:a. y\ng = fix z:nat -> nat. \\y:nat. z y\nx [nat] 1 + 2;\n";
        let text = text.to_owned() + &(seed..seed + 8).map(program).collect::<String>();
        rename(&text, &["x", "y", "z", "g", "a"], &[&names[..], &[names[1]]].concat())
    };
    NAMES.iter().zip((0..).step_by(100)).map(file).collect()
}
