//! The sequents that a claim amounts to.

use rustc_hash::FxHashMap;

use super::Fault;
use super::terms::{NAMELESS, Terms};
use crate::certificate::symbolic::{Form, Goal, Node, Polynomial, Sequent, TermId, Thesis};
use crate::limits::deep;
use crate::syntax::{Kind, Name, Term};

pub(super) fn sequents(thesis: &Thesis, terms: &mut Terms) -> Result<Vec<Sequent>, Fault> {
    let mut claim = Translation::new(&thesis.variables, terms);
    let condition = thesis.condition.as_ref().map(|c| claim.arithmetic(c)).transpose()?;
    let guard = |term, otherwise, terms: &mut Terms| match condition {
        Some(condition) => terms.make(Node::If(condition, term, otherwise)),
        None => Ok(term),
    };
    let bottom = claim.terms.bottom()?;
    let below = |a, b, terms: &mut Terms| Ok(Goal::Below(guard(a, bottom, terms)?, b));
    let goals = match &thesis.form {
        Form::Equivalent(a, b) => {
            let (a, b) = (claim.term(a)?, claim.term(b)?);
            vec![below(a, b, terms)?, below(b, a, terms)?]
        }
        Form::Evaluates(e, t) => vec![below(claim.arithmetic(t)?, claim.term(e)?, terms)?],
        Form::Halts(e) => {
            let (e, zero) = (claim.term(e)?, terms.zero()?);
            let discard = terms.make(Node::Lam(*NAMELESS, zero))?;
            vec![below(zero, terms.make(Node::App(discard, e))?, terms)?]
        }
        Form::Diverges(e) => vec![below(claim.term(e)?, bottom, terms)?],
        Form::Runs(e) => vec![Goal::Runs(guard(claim.term(e)?, omega(terms)?, terms)?)],
    };
    let count = thesis.variables.len().try_into().map_err(|_| Fault::TooLarge("unknowns"))?;
    Ok(goals.into_iter().map(|goal| Sequent { count, facts: Vec::new(), goal }).collect())
}

fn omega(terms: &mut Terms) -> Result<TermId, Fault> {
    let w = terms.make(Node::Var(0))?;
    let body = terms.make(Node::App(w, w))?;
    let half = terms.make(Node::Lam(Name::new("w"), body))?;
    terms.make(Node::App(half, half))
}

/// From source terms to nameless ones.
struct Translation<'a> {
    terms: &'a mut Terms,
    /// The unknown for each of the claim's variables.
    variables: FxHashMap<Name, u32>,
    /// For each name, the levels of the enclosing lambdas that bind it, innermost last.
    binders: FxHashMap<Name, Vec<u32>>,
    level: u32,
    /// The closed terms that are done, by address, so that a definition is translated once.
    closed: FxHashMap<usize, TermId>,
}

impl<'a> Translation<'a> {
    fn new(variables: &[Name], terms: &'a mut Terms) -> Translation<'a> {
        let variables = variables.iter().copied().zip(0..).collect();
        let (binders, closed) = Default::default();
        Translation { terms, variables, binders, level: 0, closed }
    }

    /// A term that the provers state in their own arithmetic, and that thus has a value.
    fn arithmetic(&mut self, term: &Term) -> Result<TermId, Fault> {
        let mut pending = vec![term];
        while let Some(part) = pending.pop() {
            self.terms.budget.spend(1)?;
            if matches!(part.view(), Kind::Lam(..) | Kind::App(..)) {
                return Err(Fault::Statement("a condition or result is not plain arithmetic"));
            }
            pending.extend(part.view().children());
        }
        self.term(term)
    }

    fn term(&mut self, term: &Term) -> Result<TermId, Fault> {
        if let Some(done) = self.closed.get(&term.address()) {
            return Ok(*done);
        }
        let result = deep(|| self.translate(term))?;
        if term.is_closed() {
            self.closed.insert(term.address(), result);
        }
        Ok(result)
    }

    fn translate(&mut self, term: &Term) -> Result<TermId, Fault> {
        let node = match term.kind() {
            Kind::Def(_, body) => return self.term(body),
            Kind::Nat(n) => Node::Poly(Polynomial::constant(n.big().into_owned())),
            Kind::Var(x) => self.variable(*x)?,
            Kind::Lam(x, body) => {
                self.binders.entry(*x).or_default().push(self.level);
                self.level += 1;
                let body = self.term(body)?;
                self.level -= 1;
                self.binders.entry(*x).or_default().pop();
                Node::Lam(*x, body)
            }
            Kind::App(a, b) => Node::App(self.term(a)?, self.term(b)?),
            Kind::Prim(operator, a, b) => Node::Prim(*operator, self.term(a)?, self.term(b)?),
            Kind::If(c, a, b) => Node::If(self.term(c)?, self.term(a)?, self.term(b)?),
        };
        self.terms.make(node)
    }

    fn variable(&self, x: Name) -> Result<Node, Fault> {
        match (self.binders.get(&x).and_then(|levels| levels.last()), self.variables.get(&x)) {
            (Some(level), _) => Ok(Node::Var(self.level - 1 - level)),
            (None, Some(unknown)) => Ok(Node::Poly(Polynomial::unknown(*unknown))),
            (None, None) => Err(Fault::FreeVariable(x.to_string())),
        }
    }
}
