//! Nameless terms, polynomials and facts, back in the source's syntax.
//!
//! The result is for people. It is cut short where it is large, and it shows a recursive function
//! by its name however far it was unfolded.

mod bounds;
mod folding;
mod hints;
mod saying;
mod statements;
#[cfg(test)]
mod tests;

pub use saying::Saying;

use std::cmp::Reverse;

use num_traits::{One, Zero};
use rustc_hash::FxHashSet;

use super::{Goal, Node, Polynomial, TermId, Thesis, Unknown};
use crate::limits::deep;
use crate::syntax::{Kind, Name, Operator, Term};
use folding::{Folder, Id};

/// The most nodes of a term that are shown, and the deepest.
const NODES: u32 = 120;
const DEPTH: u32 = 24;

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

fn word(text: &str) -> Term {
    Term::var(Name::new(text))
}

/// The operands joined by the operator, or 0 if there are none.
fn chain(operator: Operator, mut operands: impl Iterator<Item = Term>) -> Term {
    let join = |a, b| Term::from(Kind::Prim(operator, a, b));
    let first = operands.by_ref().take(DEPTH as usize).reduce(join).unwrap_or_else(|| Term::nat(0));
    if operands.next().is_some() { join(first, word("…")) } else { first }
}
