//! One run near each of the provers' capacities in `docs/limits.md`, where `rows` has none.

use certify::emit::project::Prover::{self, Coq, Isabelle};

use crate::programs::Input::{
    self, Absent, Factorial, Fibonacci, Function, Hash, Lets, Passed, Sum, Unshared, Wide,
};

pub struct Row {
    pub name: &'static str,
    pub prover: Prover,
    pub input: Input,
    pub flags: &'static str,
}

/// The prover's flags, with fuel enough for any row.
macro_rules! row {
    (Coq $name:literal, $input:expr, $flags:literal) => {
        row!(Coq, "coq", $name, $input, $flags)
    };
    (Isabelle $name:literal, $input:expr, $flags:literal) => {
        row!(Isabelle, "isabelle", $name, $input, $flags)
    };
    ($prover:ident, $key:literal, $name:literal, $input:expr, $flags:literal) => {
        Row {
            name: concat!("limits-", $key, "-", $name),
            prover: $prover,
            input: $input,
            flags: concat!("--", $key, " --check --fuel 100000000 ", $flags),
        }
    };
}

pub const ROWS: &[Row] = &[
    row!(Coq "steps", Fibonacci(33), "--only result"),
    row!(Coq "rewrites", Fibonacci(33), "--only reduction"),
    row!(Coq "term", Function(60_000), "--only reduction"),
    row!(Coq "lets", Lets(24_000), ""),
    row!(Coq "words", Wide(3), ""),
    row!(Coq "bounds", Passed(600, 200), ""),
    row!(Coq "cases", Absent(4_000), ""),
    row!(Coq "monadic", Sum(195), "--only witness --model monadic"),
    row!(Isabelle "steps", Hash(180_000), "--only result"),
    row!(Isabelle "eval", Unshared(33), "--only result --trust eval"),
    row!(Isabelle "rewrites", Fibonacci(33), "--only reduction"),
    row!(Isabelle "script", Hash(79_000), "--only reduction"),
    row!(Isabelle "row-bits", Factorial(1_000), ""),
    row!(Isabelle "value-bits", Factorial(1_750), "--only result"),
    row!(Isabelle "term", Function(37_000), "--only reduction"),
    row!(Isabelle "words", Wide(3), ""),
    row!(Isabelle "bounds", Passed(600, 200), ""),
    row!(Isabelle "cases", Absent(4_000), ""),
    row!(Isabelle "monadic", Sum(195), "--only witness --model monadic"),
];
