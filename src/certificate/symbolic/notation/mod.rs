//! Nameless terms, polynomials and facts, back in the source's syntax.
//!
//! The result is for people. It is cut short where it is large, and it shows a recursive function
//! by its name however far it was unfolded.

mod bounds;
mod folding;
mod hints;
mod saying;
#[cfg(test)]
mod tests;

pub use saying::Saying;

use std::cmp::Reverse;

use num_traits::{One, Zero};
use rustc_hash::FxHashSet;

use super::{Fact, Goal, Node, Polynomial, TermId, Thesis, Unknown};
use crate::limits::deep;
use crate::syntax::{Kind, Name, Operator, Term};
use bounds::Worth;
use folding::{Folder, Id};

/// The most nodes of a term that are shown, and the deepest.
const NODES: u32 = 120;
const DEPTH: u32 = 24;
/// An operator's result is shown as the operation if that has at most this many nodes.
const INLINE: u32 = 15;

/// Gives the top of each term. A number must mean one term for as long as a [`Notation`] is used.
pub type Nodes<'a> = &'a dyn Fn(TermId) -> Node;

/// The names of definitions and of unknowns.
pub struct Notation {
    folder: Folder,
    /// What each unknown is shown as.
    unknowns: Vec<Term>,
    /// The variables among them.
    taken: FxHashSet<Name>,
}

impl Notation {
    /// It knows the definitions that these claims use.
    pub fn new<'a>(theses: impl IntoIterator<Item = &'a Thesis>) -> Notation {
        let folder = Folder::new(theses.into_iter().flat_map(Thesis::terms));
        Notation { folder, unknowns: Vec::new(), taken: FxHashSet::default() }
    }

    /// How many unknowns have been named.
    pub fn known(&self) -> Unknown {
        self.unknowns.len() as Unknown
    }

    /// Forgets the unknowns from this one on.
    pub fn forget(&mut self, unknown: Unknown) {
        for term in self.unknowns.drain(unknown.min(self.known()) as usize..) {
            if let Kind::Var(name) = term.kind() {
                self.taken.remove(name);
            }
        }
    }

    /// Names the next unknown after `hint`, and unlike all others.
    pub fn introduce(&mut self, hint: Option<Name>) -> Term {
        let hint = hint.map(Name::text).filter(|text| &**text != "_");
        let name = self.unused(hint.as_deref().unwrap_or("v"), &[]);
        self.taken.insert(name);
        self.unknowns.push(Term::var(name));
        Term::var(name)
    }

    /// Names the unknowns before `next` after their places in a goal.
    pub fn introduce_from(&mut self, nodes: Nodes, goal: Goal, next: Unknown) {
        if self.known() < next {
            let sides = match goal {
                Goal::Below(left, right) => vec![left, right],
                Goal::Runs(term) => vec![term],
            };
            let sides = sides.into_iter().map(|side| self.folder.import(nodes, side)).collect();
            let hints = hints::hints(&self.folder, sides);
            (self.known()..next)
                .for_each(|unknown| drop(self.introduce(hints.get(&unknown).copied())));
        }
    }

    /// If the fact is about a short operation whose value is an unknown newer than its operands,
    /// shows that unknown as the operation from now on, so that the fact need not be stated.
    pub fn inline(&mut self, nodes: Nodes, fact: &Fact) -> bool {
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
            (_, Node::App(..) | Node::If(..) | Node::Prim(..))
                if is_arithmetic(nodes, left) && !is_arithmetic(nodes, right) =>
            {
                Saying::Gives(self.term(nodes, right), self.term(nodes, left))
            }
            _ => Saying::Below(self.term(nodes, left), self.term(nodes, right)),
        }
    }

    /// A closed term. `…` stands for what is left out, and `⊥` for `0 0`.
    pub fn term(&mut self, nodes: Nodes, term: TermId) -> Term {
        let id = self.folder.import(nodes, term);
        let fitting = [DEPTH, 12, 9, 7, 5, 4].into_iter().find_map(|depth| {
            let mut room = NODES;
            Some(self.show(id, depth, &mut room, &mut Vec::new())).filter(|_| room > 0)
        });
        fitting.unwrap_or_else(|| self.show(id, 3, &mut NODES.clone(), &mut Vec::new()))
    }

    /// High powers come first, then old unknowns.
    pub fn polynomial(&self, polynomial: &Polynomial) -> Term {
        let mut terms = Vec::from_iter(polynomial.terms().iter().rev());
        terms.sort_by_key(|(_, monomial)| Reverse(monomial.len()));
        let products = terms.into_iter().map(|(n, monomial)| {
            let number = (!n.is_one() || monomial.is_empty()).then(|| Term::nat(n.clone()));
            chain(
                Operator::Mul,
                number.into_iter().chain(monomial.iter().rev().map(|u| self.unknown(*u))),
            )
        });
        chain(Operator::Add, products)
    }

    /// One that was not introduced is shown by its number.
    pub fn unknown(&self, unknown: Unknown) -> Term {
        self.unknowns
            .get(unknown as usize)
            .cloned()
            .unwrap_or_else(|| word(&format!("v_{unknown}")))
    }

    fn show(&self, id: Id, depth: u32, room: &mut u32, scope: &mut Vec<Name>) -> Term {
        *room = room.saturating_sub(1);
        if let Some(reference) = self.folder.name(id) {
            return reference.clone();
        }
        let is_zero = |id| matches!(self.folder.node(id), Node::Poly(p) if p.as_constant().is_some_and(|n| n.is_zero()));
        let is_cut = depth == 0 || *room == 0;
        let mut part = |id, scope: &mut Vec<Name>| deep(|| self.show(id, depth - 1, room, scope));
        match *self.folder.node(id) {
            Node::Var(index) => {
                scope.iter().rev().nth(index as usize).map_or_else(|| word("?"), |x| Term::var(*x))
            }
            Node::Unknown(unknown) => self.unknown(unknown),
            Node::Poly(ref polynomial) => self.polynomial(polynomial),
            Node::App(a, b) if is_zero(a) && is_zero(b) => word("⊥"),
            _ if is_cut => word("…"),
            Node::Lam(..) if let Some((function, arguments)) = self.folder.partial_call(id) => {
                let function = part(function, scope);
                arguments.into_iter().fold(function, |call, id| Term::app(call, part(id, scope)))
            }
            Node::Lam(x, body) => {
                let x = if &*x.text() == "_" { x } else { self.unused(&x.text(), scope) };
                scope.push(x);
                let body = part(body, scope);
                scope.pop();
                Term::lam(x, body)
            }
            Node::App(a, b) => Term::app(part(a, scope), part(b, scope)),
            Node::Prim(operator, a, b) => {
                Kind::Prim(operator, part(a, scope), part(b, scope)).into()
            }
            Node::If(c, a, b) => Kind::If(part(c, scope), part(a, scope), part(b, scope)).into(),
        }
    }

    fn unused(&self, stem: &str, scope: &[Name]) -> Name {
        let spelling = |count: usize| match count {
            0..=2 => Name::new(&format!("{stem}{}", "'".repeat(count))),
            _ => Name::new(&format!("{stem}_{count}")),
        };
        let is_free = |x: &Name| {
            !(self.taken.contains(x) || self.folder.defined.contains(x) || scope.contains(x))
        };
        // Past the first few, counting from the number of names in use saves trying each.
        (0..9)
            .chain(self.taken.len().max(9)..)
            .map(spelling)
            .find(is_free)
            .expect("names are endless")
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

fn word(text: &str) -> Term {
    Term::var(Name::new(text))
}

/// The operands joined by the operator, or 0 if there are none.
fn chain(operator: Operator, mut operands: impl Iterator<Item = Term>) -> Term {
    let join = |a, b| Term::from(Kind::Prim(operator, a, b));
    let first = operands.by_ref().take(DEPTH as usize).reduce(join).unwrap_or_else(|| Term::nat(0));
    if operands.next().is_some() { join(first, word("…")) } else { first }
}
