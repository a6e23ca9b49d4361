//! Long evidence as hexadecimal digits. `coq/checkers/Packing.v` describes and reads the codes.

use std::fmt::Octal;

use indexmap::IndexSet;

use super::prediction::deflate;
use crate::certificate::{Element, Row, Script, Step};
use crate::syntax::{Name, Number};

/// The most items in a list that is written plainly.
pub(super) const MOST_PLAIN: usize = 200;
/// A numeral ends with the first code that takes it to this many digits.
const DIGITS: usize = 76;

/// A list of codes.
#[derive(Default)]
pub(super) struct Packed {
    lines: Vec<String>,
    /// The numbers that codes refer to by position.
    pub large: IndexSet<Number>,
}

impl Packed {
    /// The codes that `read_indices` reads, once inflated.
    pub(super) fn indices(indices: &[u32]) -> Packed {
        let pairs = std::iter::once(&0).chain(indices).zip(indices);
        let codes: Vec<u64> = pairs.map(|(previous, index)| near(*previous, *index)).collect();
        Packed::default().deflated(&codes)
    }

    /// The codes that `read_rows` reads, once inflated.
    pub(super) fn rows(rows: &[Row]) -> Packed {
        let (mut packed, mut codes) = (Packed::default(), Vec::new());
        for (index, row) in (1..).zip(rows) {
            codes.push(near(index, row.parent));
            for element in [&row.input, &row.output] {
                let code = match element {
                    Element::Table(table) => near(index, *table) << 1,
                    Element::Number(n) => packed.number(index, n) << 1 | 1,
                };
                codes.push(code);
            }
        }
        packed.deflated(&codes)
    }

    /// The codes that `read_script` reads, once inflated.
    pub(super) fn script(script: &Script, variable: impl Fn(Name) -> usize) -> Packed {
        let (mut packed, mut codes) = (Packed::default(), Vec::new());
        for (index, block) in (0..).zip(&script.blocks) {
            for step in block {
                let words: &[u64] = match step {
                    Step::At(child, block) => &[1, (*child).into(), near(index, *block)],
                    Step::Beta => &[2],
                    Step::Delta => &[3],
                    Step::IfZero => &[4],
                    Step::IfNz => &[5],
                    Step::Fold(n) => &[6, packed.number(index, n)],
                    Step::BetaOpen => &[7],
                    Step::Rename(x) => &[8, variable(*x) as u64],
                };
                codes.extend(words);
            }
            codes.push(0);
        }
        packed.deflated(&codes)
    }

    /// The codes that `unpack_codes` reads: the numbers themselves.
    pub(super) fn plain(numbers: &[Number]) -> Packed {
        let mut packed = Packed::default();
        numbers.iter().for_each(|n| packed.push(&*n.big()));
        packed
    }

    /// The numerals, of type `packed`.
    pub(super) fn numerals(&self) -> Vec<String> {
        let numeral = |digits| format!("0x{digits}%packed");
        self.lines.iter().map(numeral).collect()
    }

    fn deflated(mut self, codes: &[u64]) -> Packed {
        deflate(codes).into_iter().for_each(|code| self.push(code));
        self
    }

    fn number(&mut self, base: u32, n: &Number) -> u64 {
        match n.small().map(u32::try_from) {
            Some(Ok(small)) => near(base, small),
            _ => (self.large.insert_full(n.clone()).0 as u64) << 2 | 3,
        }
    }

    fn push(&mut self, code: impl Octal) {
        let octal = format!("{code:o}");
        let (more, last) = octal.split_at(octal.len() - 1);
        let marked = more.bytes().map(|digit| char::from(b"89abcdef"[usize::from(digit - b'0')]));
        let digits = marked.chain(last.chars());
        match self.lines.last_mut() {
            Some(line) if line.len() < DIGITS => line.extend(digits),
            _ => self.lines.push(digits.collect()),
        }
    }
}

/// The shortest code for `n`: itself, or its distance from `base`.
fn near(base: u32, n: u32) -> u64 {
    let relative = u64::from(base.abs_diff(n)) << 2 | if n < base { 1 } else { 2 };
    relative.min(u64::from(n) << 2)
}
