//! Terms as a reader wants them: folded back to definitions' names, marked, and of bounded length.

use rustc_hash::FxHashMap;

use super::text::{Mark, Piece, Text, counted, text};
use crate::limits::deep;
use crate::syntax::{Definition, Kind, Name, Operator, Term};

/// The most nodes shown of a term in a listing.
const LISTED: usize = 200;
/// The most nodes shown of a term in a definition or statement, and digits of a number there.
const STATED: usize = 5_000;

const LOOSEST: u8 = 0;
const APPLICATION: u8 = 4;
const ATOM: u8 = 5;

/// The definitions that closed subterms fold back to.
#[derive(Default)]
pub struct Folding<'a> {
    names: FxHashMap<&'a Term, Name>,
}

impl<'a> Folding<'a> {
    /// Of equal definitions the first gives the name. A number is never folded.
    pub fn new(definitions: &'a [Definition]) -> Self {
        let named = (definitions.iter().rev()).filter(|d| !matches!(d.term.view(), Kind::Nat(_)));
        let names = named.map(|d| (&d.term, d.name)).collect();
        Folding { names }
    }

    /// `term`, with nothing marked.
    pub fn term(&self, term: &Term) -> Text {
        Printer::new(self, LISTED).whole(term, None)
    }

    /// The start of a lambda, even if it is a definition.
    pub(super) fn lambda(&self, term: &Term) -> Text {
        let mut printer = Printer::new(self, LISTED / 8);
        printer.bare(term.view(), None);
        printer.finish()
    }

    /// `term`, with the subterm at `path` marked as a redex.
    pub fn with_redex(&self, term: &Term, path: &[u8]) -> Text {
        self.window(term, path, self.window_start(term, path), Mark::Redex)
    }

    /// The terms before and after a step at `path`, with the subterm there marked in each.
    pub fn pair(&self, before: &Term, after: &Term, path: &[u8]) -> [Text; 2] {
        let start = self.window_start(before, path).max(self.window_start(after, path));
        [(before, Mark::Removed), (after, Mark::Added)]
            .map(|(term, mark)| self.window(term, path, start, mark))
    }

    /// The depth along `path` of the largest subterm that can be shown whole, or else of its end.
    fn window_start(&self, term: &Term, path: &[u8]) -> usize {
        let mut start = path.len();
        let fits = |(depth, subterm): &(usize, &Term)| {
            let mut printer = Printer::new(self, LISTED);
            printer.term(subterm, LOOSEST, Some(&path[*depth..]));
            printer.left_out == 0
        };
        let around: Vec<(usize, &Term)> = spine(term, path).enumerate().collect();
        for (depth, _) in around.into_iter().rev().take_while(fits) {
            start = depth;
        }
        start
    }

    fn window(&self, term: &Term, path: &[u8], start: usize, mark: Mark) -> Text {
        let mut printer = Printer::new(self, LISTED);
        printer.mark = mark;
        let mut shown = term;
        for inner in spine(term, &path[..start]).skip(1) {
            if let Kind::Lam(x, _) = shown.view() {
                printer.binders.push(*x);
            }
            shown = inner;
        }
        if start == 0 {
            return printer.whole(term, Some(path));
        }
        printer.left_out = term.size().saturating_sub(shown.size()).into();
        printer.text.push("… ");
        printer.term(shown, ATOM, Some(&path[start..]));
        printer.text.push(" …");
        printer.finish()
    }
}

/// `term` as it is written, for a definition or a statement.
pub fn stated(term: &Term) -> Text {
    Printer::new(&Folding::default(), STATED).whole(term, None)
}

/// The same, in brackets if it reaches to the right or holds a comparison.
pub fn operand(term: &Term) -> Text {
    let folding = Folding::default();
    let mut printer = Printer::new(&folding, STATED);
    printer.term(term, Operator::COMPARISON + 1, None);
    printer.finish()
}

/// `term` and each subterm that `path` enters, as far as they exist.
pub(super) fn spine<'t>(term: &'t Term, path: &[u8]) -> impl Iterator<Item = &'t Term> {
    let mut path = path.iter();
    std::iter::successors(Some(term), move |term| term.child(*path.next()?))
}

struct Printer<'a> {
    folding: &'a Folding<'a>,
    /// How many more nodes may be shown.
    room: usize,
    digits: usize,
    /// The mark for the subterm at the end of the path.
    mark: Mark,
    /// The enclosing lambdas' variables. A definition that they hide is not folded.
    binders: Vec<Name>,
    left_out: u64,
    text: Text,
}

impl<'a> Printer<'a> {
    fn new(folding: &'a Folding, room: usize) -> Self {
        let (binders, left_out, text) = Default::default();
        let digits = if room == STATED { STATED } else { 0 };
        Printer { folding, room, digits, mark: Mark::Redex, binders, left_out, text }
    }

    fn whole(mut self, term: &Term, path: Option<&[u8]>) -> Text {
        self.term(term, LOOSEST, path);
        self.finish()
    }

    fn finish(self) -> Text {
        match self.left_out {
            0 => self.text,
            count => {
                let count = Text::prose(counted(count, "more node"));
                text![self.text, " ⟨", count, "⟩"]
            }
        }
    }

    fn name(&self, term: &Term) -> Option<Name> {
        let name = match term.kind() {
            Kind::Def(name, _) => Some(name),
            _ if term.is_closed() => self.folding.names.get(term),
            _ => None,
        };
        name.copied().filter(|name| !self.binders.contains(name))
    }

    /// `path` leads to the subterm of interest, if that is within `term`.
    fn term(&mut self, term: &Term, context: u8, path: Option<&[u8]>) {
        let Some(room) = self.room.checked_sub(1) else {
            self.left_out += u64::from(term.size());
            return self.text.push("…");
        };
        self.room = room;
        let mark = path.filter(|path| path.is_empty()).map(|_| self.mark);
        // A redex is shown as one, and so are the terms around it.
        let name = self.name(term).filter(|_| path.is_none() || mark == Some(Mark::Added));
        let own = match term.view() {
            _ if name.is_some() => ATOM,
            Kind::Lam(..) | Kind::If(..) => LOOSEST,
            Kind::Prim(op, ..) => op.precedence(),
            Kind::App(..) => APPLICATION,
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => ATOM,
        };
        let brackets = own < context && mark != Some(Mark::Redex);
        let (open, close) = if brackets { ("(", ")") } else { ("", "") };
        self.text.0.extend(mark.map(Piece::Begin));
        self.text.push(open);
        match name {
            Some(name) => self.text.push(Text::constant(name)),
            None => deep(|| self.bare(term.view(), path.and_then(<[u8]>::split_first))),
        }
        self.text.push(close);
        self.text.0.extend(mark.map(Piece::End));
    }

    fn bare(&mut self, kind: &Kind, path: Option<(&u8, &[u8])>) {
        let into = |child: u8| path.filter(|(next, _)| **next == child).map(|(_, rest)| rest);
        match kind {
            Kind::Var(x) if let Some(sign) = ["…", "⊥"].iter().find(|s| **s == &*x.text()) => {
                self.text.push(*sign)
            }
            Kind::Var(x) | Kind::Def(x, _) => self.text.push(Piece::Variable(x.to_string())),
            Kind::Nat(n) => self.text.push(Text::number(n, self.digits)),
            Kind::Lam(x, body) => {
                self.text.push(text!["λ", Piece::Variable(x.to_string()), ". "]);
                self.binders.push(*x);
                self.term(body, LOOSEST, into(0));
                self.binders.pop();
            }
            Kind::App(function, argument) => {
                self.term(function, APPLICATION, into(0));
                self.text.push(" ");
                self.term(argument, ATOM, into(1));
            }
            Kind::Prim(op, left, right) => {
                let level = op.precedence();
                self.term(left, level + u8::from(level == Operator::COMPARISON), into(0));
                self.text.push(text![" ", sign(*op), " "]);
                self.term(right, level + 1, into(1));
            }
            Kind::If(..) => {
                let parts = kind.children().zip([("", "if"), (" ", "then"), (" ", "else")]);
                for (child, (part, (gap, word))) in (0..).zip(parts) {
                    self.text.push(text![gap, Piece::Keyword(word), " "]);
                    self.term(part, LOOSEST, into(child));
                }
            }
        }
    }
}

/// An operator as the paper writes it, which the parser also reads.
pub fn sign(operator: Operator) -> &'static str {
    match operator {
        Operator::Sub => "−",
        Operator::Mul => "×",
        Operator::Eq => "=",
        Operator::Ne => "≠",
        Operator::Le => "≤",
        Operator::Ge => "≥",
        _ => operator.symbol(),
    }
}
