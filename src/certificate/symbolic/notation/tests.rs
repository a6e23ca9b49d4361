use super::*;
use crate::certificate::symbolic::{Fact, Form};
use crate::syntax::parse;

/// Nameless terms, with the free variables `a`, `b`, … as the numbers of the unknowns 0, 1, ….
#[derive(Default)]
struct Table(Vec<Node>);

impl Table {
    fn add(&mut self, node: Node) -> TermId {
        let known = self.0.iter().position(|other| *other == node);
        known.unwrap_or_else(|| (self.0.len(), self.0.push(node)).0) as TermId
    }

    fn term(&mut self, term: &Term, scope: &[Name]) -> TermId {
        let node = match term.view() {
            Kind::Var(x) => match scope.iter().rev().position(|bound| bound == x) {
                Some(index) => Node::Var(index as u32),
                None => Node::Poly(Polynomial::unknown((x.text().as_bytes()[0] - b'a').into())),
            },
            Kind::Nat(n) => Node::Poly(Polynomial::constant(n.big().into_owned())),
            Kind::Lam(x, body) => Node::Lam(*x, self.term(body, &[scope, &[*x]].concat())),
            Kind::App(a, b) => Node::App(self.term(a, scope), self.term(b, scope)),
            Kind::Prim(op, a, b) => Node::Prim(*op, self.term(a, scope), self.term(b, scope)),
            Kind::If(c, a, b) => {
                Node::If(self.term(c, scope), self.term(a, scope), self.term(b, scope))
            }
            Kind::Def(..) => unreachable!("a view is no definition"),
        };
        self.add(node)
    }

    fn text(&mut self, text: &str) -> TermId {
        self.term(&crate::syntax::parse_open_term(text).unwrap(), &[])
    }
}

/// One call of a lambda, left to right.
fn step(term: &Term) -> Term {
    match term.view() {
        Kind::App(f, a) if !f.is_value() => Term::app(step(f), a.clone()),
        Kind::App(f, a) if let Kind::Lam(x, body) = f.view() => body.substitute(*x, a),
        _ => panic!("{term} is no call"),
    }
}

#[test]
fn a_recursive_function_keeps_its_name_as_it_unfolds() {
    let file = parse("rec go n a = if n then go (n - 1) (a + n) else a; go 3 4").unwrap();
    let mut term = file.programs[0].body.clone();
    let mut notation = Notation::new([&Form::Halts(term.clone()).into()]);
    let mut table = Table::default();
    for expected in ["go 3 4"; 5].into_iter().chain(["if 3 then go (3 - 1) (4 + 3) else 4"]) {
        let id = table.term(&term, &[]);
        assert_eq!(notation.term(&|id| table.0[id as usize].clone(), id).to_string(), expected);
        term = if expected.starts_with("go") { step(&term) } else { term };
    }
}

#[test]
fn facts_read_as_conditions_and_binders_avoid_unknowns() {
    let (mut notation, mut table) = (Notation::new([]), Table::default());
    for hint in ["n", "t", "d", "r", "n"] {
        notation.introduce(Some(Name::new(hint)));
    }
    let mut returns = |term, value| {
        let [term, value] = [term, value].map(|text| table.text(text));
        Fact::Returns { left: term, right: term, value }
    };
    let [a, b, c, d] = [0, 1, 2, 3].map(Polynomial::unknown);
    let whole = &(&c + &c) + &d;
    let facts = [
        returns("a < 7", "b"),
        Fact::Bound(b, Polynomial::default()),
        returns("a / 2", "c"),
        returns("a % 2", "d"),
        Fact::Bound(whole.clone(), a.clone()),
        Fact::Bound(a.clone(), whole),
        Fact::Bound(Polynomial::constant(1u8), d),
        returns("(\\n. n + a) c", "e"),
        Fact::Bound(c.clone(), &a * &a),
        Fact::Bound(c.successor(), &a * &a),
        Fact::Bound(c.clone(), c.successor()),
    ];
    let sayings = notation.facts(&|id| table.0[id as usize].clone(), &facts);
    let expected = ["n >= 7", "n % 2 > 0", "(\\n''. n'' + n) (n / 2) => n'", "n / 2 < n * n"];
    assert_eq!(Vec::from_iter(sayings.iter().map(Saying::to_string)), expected);
}

#[test]
fn a_term_that_is_huge_as_a_tree_is_cut_short() {
    let mut table = Table::default();
    let leaf = table.text("1");
    let id = (0..200).fold(leaf, |id, _| table.add(Node::Prim(Operator::Add, id, id)));
    let text = Notation::new([]).term(&|id| table.0[id as usize].clone(), id).to_string();
    assert!(text.contains('…') && text.len() < 1000, "{text}");
}
