//! A short way to write proofs. In their terms `u3` is unknown 3, `n3` is the polynomial
//! "unknown 3", and `poly (2 * n3 + 1)` is one polynomial.

use std::cell::RefCell;

pub use super::super::Fault;
use super::super::check;
pub use crate::certificate::symbolic::Side::{Left, Right};
pub use crate::certificate::symbolic::*;
use crate::syntax::{Kind, Name, Operator, Term, parse_open_term};

thread_local! {
    /// The table of terms of the test that is running.
    pub static NODES: RefCell<Vec<Node>> = RefCell::default();
}

pub const OMEGA: &str = r"(\w. w w) (\w. w w)";

pub fn source(text: &str) -> Term {
    parse_open_term(text).unwrap()
}

pub fn p(text: &str) -> Polynomial {
    polynomial(&source(text))
}

fn polynomial(term: &Term) -> Polynomial {
    match term.view() {
        Kind::Nat(n) => Polynomial::constant(n.big().into_owned()),
        Kind::Var(x) => Polynomial::unknown(x.text()[1..].parse().unwrap()),
        Kind::Prim(Operator::Add, a, b) => &polynomial(a) + &polynomial(b),
        Kind::Prim(Operator::Mul, a, b) => &polynomial(a) * &polynomial(b),
        _ => panic!("{term} is no polynomial"),
    }
}

pub fn t(text: &str) -> TermId {
    nameless(&source(text), &[])
}

fn nameless(term: &Term, bound: &[Name]) -> TermId {
    let part = |child| nameless(child, bound);
    let node = match term.view() {
        Kind::Var(x) if let Some(index) = bound.iter().position(|y| y == x) => {
            Node::Var(index as u32)
        }
        Kind::Var(x) if let Some(u) = x.text().strip_prefix('u') => {
            Node::Unknown(u.parse().unwrap())
        }
        Kind::App(f, a) if *f == source("poly") => Node::Poly(polynomial(a)),
        Kind::Lam(x, body) => Node::Lam(*x, nameless(body, &[&[*x], bound].concat())),
        Kind::App(f, a) => Node::App(part(f), part(a)),
        Kind::Prim(op, a, b) => Node::Prim(*op, part(a), part(b)),
        Kind::If(c, a, b) => Node::If(part(c), part(a), part(b)),
        _ => Node::Poly(polynomial(term)),
    };
    add(node)
}

pub fn add(node: Node) -> TermId {
    NODES.with_borrow_mut(|nodes| {
        nodes.push(node);
        nodes.len() as TermId - 1
    })
}

pub fn bound(small: &str, large: &str) -> Fact {
    Fact::Bound(p(small), p(large))
}

pub fn returns(left: &str, right: &str, value: &str) -> Fact {
    Fact::Returns { left: t(left), right: t(right), value: t(value) }
}

pub fn below(count: u32, facts: &[Fact], left: &str, right: &str) -> Sequent {
    Sequent { count, facts: facts.into(), goal: Goal::Below(t(left), t(right)) }
}

pub fn by(steps: impl Into<Vec<Step>>, end: End) -> Derivation {
    Derivation { steps: steps.into(), end }
}

pub fn run(side: Side, count: u32) -> Step {
    Step::Run { side, count }
}

pub fn recall(side: Side, fact: FactId) -> Step {
    Step::Recall { side, depth: 0, fact, debts: Vec::new() }
}

pub fn branch(side: Side, taken: bool, facts: &[FactId]) -> Step {
    Step::Branch { side, taken, debt: sum(facts) }
}

pub fn looping(sequent: Sequent, derivation: Derivation) -> Step {
    Step::Loop { sequent, derivation: derivation.into() }
}

pub fn same() -> End {
    End::Same { debts: Vec::new() }
}

pub fn split(small: &str, large: &str, yes: Derivation, no: Derivation) -> End {
    End::Split { small: p(small), large: p(large), yes: yes.into(), no: no.into() }
}

pub fn via(middle: &str, first: Derivation, second: Derivation) -> End {
    End::Via { middle: t(middle), first: first.into(), second: second.into() }
}

pub fn using(source: Source, values: &[&str], facts: &[FactId], debts: &[Refutation]) -> End {
    let values = values.iter().map(|value| t(value)).collect();
    End::Use { source, values, facts: facts.into(), debts: debts.into() }
}

/// The plain sum of some bounds.
pub fn sum(facts: &[FactId]) -> Refutation {
    Refutation::Sum { parts: facts.iter().map(|fact| (p("1"), *fact)).collect() }
}

pub fn cases(fact: FactId, cases: impl Into<Vec<Refutation>>) -> Refutation {
    Refutation::Cases { fact, cases: cases.into() }
}

pub fn forall(variables: &[&str], condition: Option<&str>, form: Form) -> Thesis {
    let variables = variables.iter().map(|x| Name::new(x)).collect();
    Thesis { variables, condition: condition.map(source), form }
}

pub fn proves(
    thesis: &Thesis,
    earlier: &[Thesis],
    lemmas: Vec<Lemma>,
    goals: Vec<Derivation>,
) -> Result<(), Fault> {
    let uses = vec![Name::new("earlier"); earlier.len()];
    let proof = Proof { uses, nodes: NODES.with_borrow(Vec::clone), lemmas, goals };
    check(thesis, earlier, &proof).map_err(|error| error.fault)
}

/// Checks lemmas, in the proof of a claim that needs none.
pub fn lemmas(lemmas: Vec<Lemma>) -> Result<(), Fault> {
    let thesis = Form::Evaluates(source("0"), source("0")).into();
    proves(&thesis, &[], lemmas, vec![same().into()])
}

pub fn derives(sequent: Sequent, derivation: Derivation) -> Result<(), Fault> {
    lemmas(vec![Lemma { sequent, measure: Vec::new(), derivation }])
}

/// Asserts that a check fails with this kind of fault.
macro_rules! refused {
    ($result:expr, $fault:pat) => {
        let result = $result;
        assert!(matches!(result, Err($fault)), "{result:?}");
    };
}
pub(super) use refused;
