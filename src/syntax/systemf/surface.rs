//! System F as it is written, with names and places.

use crate::limits::{self, deep};
use crate::syntax::{Diagnostic, Item, Name, Number, Operator, Span};

/// A parsed `.sf` file. Its names are not yet resolved, nor its types checked.
#[derive(Default)]
pub struct Module {
    /// The type abbreviations with their parameters, each after those that it uses.
    pub types: Vec<Item<(Vec<Name>, TypeExpression)>>,
    /// The definitions, each after those that it uses.
    pub definitions: Vec<Item<Expression>>,
    /// The programs, in the file's order.
    pub programs: Vec<Item<Expression>>,
}

/// An expression and its place.
pub struct Expression {
    /// What it is.
    pub form: Box<Form>,
    /// Where it is.
    pub span: Span,
    depth: u32,
}

/// The top of an expression.
pub enum Form {
    /// A variable or a definition.
    Name(Name),
    /// A number.
    Nat(Number),
    /// `\x:T. body`
    Lam(Name, TypeExpression, Expression),
    /// An application.
    App(Expression, Expression),
    /// `/\a. body`
    Abs(Name, Expression),
    /// `e [T]`
    Inst(Expression, TypeExpression),
    /// `fix f:T. body`
    Fix(Name, TypeExpression, Expression),
    /// An operator and its operands.
    Prim(Operator, Expression, Expression),
    /// `if c then a else b`
    If(Expression, Expression, Expression),
    /// `let x = value in body`
    Let(Name, Expression, Expression),
    /// The body of a definition that states its type.
    Stated(Expression, TypeExpression),
}

/// A type and its place. The variables of `\x y:T. e` share one.
#[derive(Clone)]
pub struct TypeExpression {
    /// What it is.
    pub form: std::rc::Rc<TypeForm>,
    /// Where it is.
    pub span: Span,
}

/// The top of a written type.
pub enum TypeForm {
    /// `nat`
    Nat,
    /// A variable, or an abbreviation and its arguments.
    Name(Name, Vec<TypeExpression>),
    /// `A -> B`
    Arrow(TypeExpression, TypeExpression),
    /// `forall a. T`
    Forall(Name, TypeExpression),
}

impl Expression {
    pub(super) fn new(form: Form, span: Span) -> Result<Expression, Diagnostic> {
        let depth = 1 + match &form {
            Form::Name(_) | Form::Nat(_) => 0,
            Form::Lam(_, _, e) | Form::Fix(_, _, e) | Form::Abs(_, e) => e.depth,
            Form::Inst(e, _) | Form::Stated(e, _) => e.depth,
            Form::App(a, b) | Form::Prim(_, a, b) | Form::Let(_, a, b) => a.depth.max(b.depth),
            Form::If(c, a, b) => c.depth.max(a.depth).max(b.depth),
        };
        if depth > limits::DEPTH {
            return Err(Diagnostic::too_deep(limits::DEPTH).at(span));
        }
        Ok(Expression { form: Box::new(form), span, depth })
    }
}

impl Drop for Expression {
    fn drop(&mut self) {
        let form = std::mem::replace(&mut *self.form, Form::Nat(0.into()));
        deep(|| drop(form));
    }
}

impl Drop for TypeExpression {
    fn drop(&mut self) {
        if let Some(form) = std::rc::Rc::get_mut(&mut self.form) {
            let form = std::mem::replace(form, TypeForm::Nat);
            deep(|| drop(form));
        }
    }
}
