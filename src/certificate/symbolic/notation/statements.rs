//! Facts and goals, read back as conditions and claims.

use num_traits::{One, Zero};

use super::bounds::{self, Worth};
use super::{NODES, Nodes, Notation, Saying};
use crate::certificate::symbolic::{Fact, Goal, Node, Polynomial, TermId};
use crate::limits::deep;
use crate::syntax::{Kind, Operator};

/// An operator's result is shown as the operation if that has at most this many nodes.
const INLINE: u32 = 15;

impl Notation {
    /// If the fact is about a short operation whose value is an unknown newer than its operands,
    /// shows that unknown as the operation from now on, so that the fact need not be stated.
    fn inline(&mut self, nodes: Nodes, fact: &Fact) -> bool {
        let Fact::Returns { left, right, value } = *fact else { return false };
        let (Node::Prim(_, a, b), Node::Poly(value)) = (nodes(left), nodes(value)) else {
            return false;
        };
        let (Node::Poly(a), Node::Poly(b), Some(unknown)) =
            (nodes(a), nodes(b), value.unknowns().next())
        else {
            return false;
        };
        let is_new = a.unknowns().chain(b.unknowns()).all(|operand| operand < unknown);
        let is_plain = left == right && value == Polynomial::unknown(unknown);
        let operation = self.term(nodes, left);
        match self.unknowns.get_mut(unknown as usize) {
            Some(shown) if is_new && is_plain && operation.size() <= INLINE => {
                let Kind::Var(name) = *shown.kind() else { return false };
                self.taken.remove(&name);
                *shown = operation;
                true
            }
            _ => false,
        }
    }

    /// What the facts say, without those that only explain an operation or plainly follow.
    pub fn facts(&mut self, nodes: Nodes, facts: &[Fact]) -> Vec<Saying> {
        let (mut sayings, mut rest) = (Vec::new(), facts);
        while let [fact, later @ ..] = rest {
            let equation = as_equation(later);
            rest = later;
            match *fact {
                Fact::Returns { left, right, value } => {
                    let is_remainder = matches!(nodes(left), Node::Prim(Operator::Mod, ..));
                    if let (true, Node::Poly(x), Some((whole, _))) =
                        (is_remainder, nodes(value), equation)
                        && x.unknowns().any(|x| whole.unknowns().any(|other| other == x))
                    {
                        rest = &later[2..];
                    }
                    if !self.inline(nodes, fact) {
                        let [left, right, value] =
                            [left, right, value].map(|t| self.term(nodes, t));
                        sayings.push(match left == right || left == value {
                            true => Saying::Gives(right, value),
                            false if right == value => Saying::Gives(left, value),
                            false => Saying::Give(left, right, value),
                        });
                    }
                }
                Fact::Bound(ref p, ref q) => {
                    match bounds::worth(facts, facts.len() - later.len() - 1) {
                        Worth::Nothing => {}
                        Worth::Itself => sayings.push(self.bound(p, q)),
                        Worth::Equation => {
                            sayings.push(Saying::equation(self.polynomial(p), self.polynomial(q)))
                        }
                    }
                }
            }
        }
        sayings
    }

    /// `small <= large`
    pub fn bound(&self, small: &Polynomial, large: &Polynomial) -> Saying {
        let strict = matches!(small.terms().last(), Some((n, monomial)) if n.is_one() && monomial.is_empty());
        let terms = &small.terms()[..small.terms().len() - usize::from(strict)];
        Saying::bound(
            self.polynomial(&terms.iter().cloned().collect()),
            self.polynomial(large),
            strict,
        )
    }

    /// The goal, in the form of a claim if it has one.
    pub fn goal(&mut self, nodes: Nodes, goal: Goal) -> Saying {
        let (left, right) = match goal {
            Goal::Runs(term) => return Saying::Runs(self.term(nodes, term)),
            Goal::Below(left, right) => (left, right),
        };
        let is_zero = |term| nodes(term) == Node::Poly(Polynomial::default());
        match (nodes(left), nodes(right)) {
            // This is how one sequent states both directions.
            (Node::If(c, b, a), other)
                if other == Node::If(c, a, b)
                    && a != b
                    && let Node::Poly(p) = nodes(c) =>
            {
                match p.as_constant() {
                    Some(n) if n.is_zero() => deep(|| self.goal(nodes, Goal::Below(a, b))),
                    Some(_) => deep(|| self.goal(nodes, Goal::Below(b, a))),
                    None => Saying::Mutual(
                        self.term(nodes, a),
                        self.term(nodes, b),
                        self.polynomial(&p),
                    ),
                }
            }
            (_, Node::App(f, a)) if is_zero(f) && is_zero(a) => {
                Saying::Diverges(self.term(nodes, left))
            }
            (_, Node::App(f, a))
                if is_zero(left) && matches!(nodes(f), Node::Lam(_, body) if is_zero(body)) =>
            {
                Saying::Halts(self.term(nodes, a))
            }
            (_, Node::Prim(Operator::Mul, a, b)) if is_zero(left) && is_zero(b) => {
                Saying::Numeric(self.term(nodes, a))
            }
            (_, Node::App(..) | Node::If(..) | Node::Prim(..))
                if is_arithmetic(nodes, left) && !is_arithmetic(nodes, right) =>
            {
                Saying::Gives(self.term(nodes, right), self.term(nodes, left))
            }
            _ => Saying::Below(self.term(nodes, left), self.term(nodes, right)),
        }
    }
}

/// Whether a term is a few operators on polynomials, so that it stands for a number.
fn is_arithmetic(nodes: Nodes, term: TermId) -> bool {
    let mut pending = vec![term];
    for _ in 0..NODES {
        match pending.pop().map(nodes) {
            Some(node @ (Node::Poly(_) | Node::Prim(..))) => pending.extend(node.children()),
            other => return other.is_none(),
        }
    }
    false
}

/// The sides of the equation that the facts begin with.
fn as_equation(facts: &[Fact]) -> Option<(&Polynomial, &Polynomial)> {
    let [Fact::Bound(p, q), Fact::Bound(r, s), ..] = facts else { return None };
    (p == s && q == r).then_some((p, q))
}
