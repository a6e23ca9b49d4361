//! Printing terms in the input syntax, so that parsing gives the term back.

use std::fmt::{self, Display, Write};

use rustc_hash::FxHashMap;

use super::{Kind, Name, Operator, Term};
use crate::limits::deep;

const LOOSEST: u8 = 0;
const APPLICATION: u8 = 4;
const ATOM: u8 = 5;

/// Displays a term with every abbreviation expanded.
pub struct Expanded<'a>(pub &'a Term);

struct Printer<'a, 'b> {
    out: &'a mut fmt::Formatter<'b>,
    expand: bool,
    /// How many enclosing lambdas bind each name. A definition that they hide is expanded.
    binders: FxHashMap<Name, u32>,
}

impl Printer<'_, '_> {
    fn term(&mut self, mut term: &Term, context: u8) -> fmt::Result {
        while let Kind::Def(name, body) = term.kind()
            && (self.expand || self.binders.get(name).is_some_and(|count| *count > 0))
        {
            term = body;
        }
        let own = match term.kind() {
            Kind::Lam(..) | Kind::If(..) => LOOSEST,
            Kind::Prim(op, ..) => op.precedence(),
            Kind::App(..) => APPLICATION,
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => ATOM,
        };
        let (open, close) = if own < context { ("(", ")") } else { ("", "") };
        self.out.write_str(open)?;
        deep(|| self.bare(term.kind()))?;
        self.out.write_str(close)
    }

    fn bare(&mut self, kind: &Kind) -> fmt::Result {
        match kind {
            Kind::Var(name) | Kind::Def(name, _) => write!(self.out, "{name}"),
            Kind::Nat(n) => write!(self.out, "{n}"),
            Kind::Lam(x, body) => {
                write!(self.out, "\\{x}. ")?;
                *self.binders.entry(*x).or_default() += 1;
                self.term(body, LOOSEST)?;
                *self.binders.entry(*x).or_default() -= 1;
                Ok(())
            }
            Kind::App(function, argument) => {
                self.term(function, APPLICATION)?;
                self.out.write_str(" ")?;
                self.term(argument, ATOM)
            }
            Kind::Prim(op, left, right) => {
                let level = op.precedence();
                self.term(left, level + u8::from(level == Operator::COMPARISON))?;
                write!(self.out, " {op} ")?;
                self.term(right, level + 1)
            }
            Kind::If(condition, yes, no) => {
                for (word, part) in [("if ", condition), (" then ", yes), (" else ", no)] {
                    self.out.write_str(word)?;
                    self.term(part, LOOSEST)?;
                }
                Ok(())
            }
        }
    }
}

impl Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Printer { out, expand: false, binders: FxHashMap::default() }.term(self, LOOSEST)
    }
}

impl Display for Expanded<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Printer { out, expand: true, binders: FxHashMap::default() }.term(self.0, LOOSEST)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&abridge(self, 2000))
    }
}

/// The first `width` characters of `value`, then `…` if there are more. The rest is never printed,
/// so this is safe on a term of any size.
pub fn abridge(value: impl Display, width: usize) -> String {
    struct Bounded(String, usize);

    impl Write for Bounded {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            for c in text.chars() {
                self.1 = self.1.checked_sub(1).ok_or(fmt::Error)?;
                self.0.push(c);
            }
            Ok(())
        }
    }

    let mut out = Bounded(String::new(), width);
    if write!(out, "{value}").is_err() {
        out.0.push('…');
    }
    out.0
}

/// `text` with `?` for each control character, so that a file name cannot steer a terminal or
/// start a line of its own.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "?")
}
