//! Seeded random programs.

use certify::semantics::evaluate;
use certify::syntax::{Kind, Name, Operator, Term};
use fastrand::Rng;

/// Few names, so that binders often shadow one another.
const NAMES: [&str; 4] = ["x", "y", "f", "g"];

/// Closed terms that make programs self-apply, recurse or loop.
const COMBINATORS: [&str; 6] = [
    r"\f. \x. f (f x)",
    r"\x. \y. x",
    r"\x. x x",
    r"\f. f 1 + f 2",
    r"let rec f x = if x then f (x - 1) + 2 else 0 in f",
    r"\g. let rec f x = if x < 2 then g x else f (x - 1) + f (x - 2) in f",
];

/// A closed term, which may well get stuck or diverge.
pub fn term(seed: u64) -> Term {
    let mut rng = Rng::with_seed(seed);
    let (arity, depth) = (u8::from(rng.u8(..5) == 0), rng.u8(2..6));
    Generator { rng, scope: Vec::new() }.term(arity, depth)
}

/// The first `count` terms whose outcome is known within 2,000 steps, and that take a step or are stuck.
pub fn programs(count: usize) -> Vec<Term> {
    let decided =
        |term: &Term| !term.is_value() && evaluate(term, 2_000).ending.observation().is_some();
    (0..).map(term).filter(decided).take(count).collect()
}

struct Generator {
    rng: Rng,
    /// Each variable, with how many numbers it is meant to take.
    scope: Vec<(Name, u8)>,
}

impl Generator {
    /// A term meant to take `arity` numbers. Now and then it is something else.
    fn term(&mut self, arity: u8, depth: u8) -> Term {
        let below = depth.saturating_sub(1);
        match self.rng.u8(..24) {
            0 => self.term(1 - arity.min(1), below),
            _ if depth == 0 => self.leaf(arity),
            1..=3 => {
                let which = self.rng.usize(..COMBINATORS.len());
                let combinator = COMBINATORS[which].parse().unwrap();
                let (takes, gives) = [(1, 1), (0, 1), (1, 0), (1, 0), (0, 0), (1, 1)][which];
                let argument = if which == 2 && self.rng.bool() {
                    COMBINATORS[2].parse().unwrap()
                } else {
                    self.term(takes, below)
                };
                let call = Term::app(combinator, argument);
                if gives > arity { Term::app(call, self.leaf(0)) } else { call }
            }
            4..=6 => {
                Kind::If(self.term(0, below), self.term(arity, below), self.term(arity, below))
                    .into()
            }
            7..=12 => {
                let bound = self.rng.u8(..3);
                Term::app(self.lambda(bound, arity, below), self.term(bound, below))
            }
            13..=17 => Term::app(self.term(arity + 1, below), self.term(0, below)),
            _ if arity > 0 => self.lambda(0, arity - 1, below),
            _ => {
                let op = self.rng.choice(Operator::ALL).unwrap();
                Kind::Prim(op, self.term(0, below), self.term(0, below)).into()
            }
        }
    }

    fn lambda(&mut self, bound: u8, arity: u8, depth: u8) -> Term {
        let name = Name::new(self.rng.choice(NAMES).unwrap());
        self.scope.push((name, bound));
        let body = self.term(arity, depth);
        self.scope.pop();
        Term::lam(name, body)
    }

    fn leaf(&mut self, arity: u8) -> Term {
        let visible = |name: &Name| {
            self.scope.iter().rfind(|(x, _)| x == name).is_some_and(|(_, a)| *a == arity)
        };
        let fitting: Vec<Name> = NAMES.map(Name::new).into_iter().filter(visible).collect();
        match self.rng.choice(fitting) {
            Some(name) if self.rng.u8(..4) > 0 => Term::var(name),
            _ if arity == 0 => Term::nat(self.rng.u64(..6)),
            _ => self.lambda(0, arity - 1, 0),
        }
    }
}
