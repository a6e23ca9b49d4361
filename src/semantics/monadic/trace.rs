//! A run as a tree of the subterms that it evaluates.

use rpds::List;

use crate::limits::{MONADIC_NODES, deep};
use crate::syntax::{Kind, Name, Number, Term};

/// An index into [`Trace::nodes`].
pub(super) type Id = usize;
/// Each variable with the node of its binding.
type Scope = List<(Name, Id)>;

/// One evaluation of a subterm, or one binding of a variable.
pub(super) struct Node<'t> {
    pub shape: Shape<'t>,
    pub value: Value,
}

#[derive(Clone)]
pub(super) enum Value {
    Number(Number),
    /// The node of its lambda.
    Closure(Id),
}

pub(super) enum Shape<'t> {
    Number,
    Binding,
    Variable(Id),
    Lambda(&'t Term, Scope),
    Call(Call),
    Operator(Id, Id),
    /// The test, and the branch that was taken.
    Branch(Id, Id),
}

#[derive(Clone, Copy)]
pub(super) struct Call {
    pub function: Id,
    pub argument: Id,
    /// The lambda that was entered.
    pub closure: Id,
    pub binding: Id,
    pub body: Id,
}

/// Each node comes after its parts, so the last is the program.
pub(super) struct Trace<'t> {
    pub nodes: Vec<Node<'t>>,
}

impl<'t> Trace<'t> {
    /// The run of a closed term, unless it has no value or too many nodes.
    pub fn of(term: &'t Term) -> Option<Trace<'t>> {
        let mut trace = Trace { nodes: Vec::new() };
        trace.evaluate(term, &List::new()).map(|_| trace)
    }

    pub fn is_function(&self, node: Id) -> bool {
        self.number(node).is_none()
    }

    pub fn number(&self, node: Id) -> Option<&Number> {
        match &self.nodes[node].value {
            Value::Number(n) => Some(n),
            Value::Closure(_) => None,
        }
    }

    fn add(&mut self, shape: Shape<'t>, value: Value) -> Option<Id> {
        self.nodes.push(Node { shape, value });
        (self.nodes.len() <= MONADIC_NODES).then_some(self.nodes.len() - 1)
    }

    /// A node with the value of another.
    fn pass(&mut self, shape: Shape<'t>, from: Id) -> Option<Id> {
        self.add(shape, self.nodes[from].value.clone())
    }

    fn evaluate(&mut self, term: &'t Term, scope: &Scope) -> Option<Id> {
        deep(|| match term.view() {
            Kind::Nat(n) => self.add(Shape::Number, Value::Number(n.clone())),
            Kind::Var(x) => {
                let (_, binding) = scope.iter().find(|(name, _)| name == x)?;
                self.pass(Shape::Variable(*binding), *binding)
            }
            Kind::Lam(..) => self.add(
                Shape::Lambda(term.unfolded(), scope.clone()),
                Value::Closure(self.nodes.len()),
            ),
            Kind::App(f, a) => {
                let (function, argument) = (self.evaluate(f, scope)?, self.evaluate(a, scope)?);
                let Value::Closure(closure) = self.nodes[function].value else { return None };
                let binding = self.pass(Shape::Binding, argument)?;
                let Shape::Lambda(lambda, outer) = &self.nodes[closure].shape else { return None };
                let Kind::Lam(x, body) = lambda.kind() else { return None };
                let body = self.evaluate(body, &outer.push_front((*x, binding)))?;
                self.pass(Shape::Call(Call { function, argument, closure, binding, body }), body)
            }
            Kind::Prim(op, a, b) => {
                let (a, b) = (self.evaluate(a, scope)?, self.evaluate(b, scope)?);
                let result = op.apply(self.number(a)?, self.number(b)?).ok()?;
                self.add(Shape::Operator(a, b), Value::Number(result))
            }
            Kind::If(test, yes, no) => {
                let test = self.evaluate(test, scope)?;
                let branch =
                    self.evaluate(if self.number(test)?.is_zero() { no } else { yes }, scope)?;
                self.pass(Shape::Branch(test, branch), branch)
            }
            Kind::Def(..) => unreachable!("a view is never an abbreviation"),
        })
    }
}
