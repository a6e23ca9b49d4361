//! From names to de Bruijn indices.

use rustc_hash::FxHashMap;

use super::{Expression, Form, Kind, Named, Shape, Term, Type, TypeExpression, TypeForm, Work};
use crate::limits::deep;
use crate::syntax::link::truth_value;
use crate::syntax::{Diagnostic, Name};

/// What the names mean at one place in a file.
#[derive(Default)]
pub struct Scope {
    /// What may still be spent on types.
    pub work: Work,
    terms: Binders,
    types: Binders,
    definitions: FxHashMap<Name, Term>,
    /// Each with its number of parameters, which are its free variables.
    abbreviations: FxHashMap<Name, (usize, Type)>,
}

/// A binder of either sort.
#[derive(Clone, Copy)]
pub enum Binding {
    /// Of a term variable.
    Term(Name),
    /// Of a type variable.
    Type(Name),
}

/// The enclosing binders of one sort, outermost first, and where each name is among them.
#[derive(Default)]
struct Binders {
    names: Vec<Name>,
    levels: FxHashMap<Name, Vec<usize>>,
}

impl Binders {
    fn index(&self, name: Name) -> Option<u32> {
        let level = self.levels.get(&name)?.last()?;
        Some((self.names.len() - 1 - level) as u32)
    }
}

impl Scope {
    fn binders(&mut self, binding: Binding) -> (&mut Binders, Name) {
        match binding {
            Binding::Term(name) => (&mut self.terms, name),
            Binding::Type(name) => (&mut self.types, name),
        }
    }

    /// Goes under a binder.
    pub fn enter(&mut self, binding: Binding) {
        let (binders, name) = self.binders(binding);
        binders.levels.entry(name).or_default().push(binders.names.len());
        binders.names.push(name);
    }

    /// Comes out from under the binder entered last.
    pub fn leave(&mut self, binding: Binding) {
        let (binders, name) = self.binders(binding);
        binders.levels.entry(name).or_default().pop();
        binders.names.pop();
    }

    fn under<T>(&mut self, binding: Binding, body: impl FnOnce(&mut Scope) -> T) -> T {
        self.enter(binding);
        let result = body(self);
        self.leave(binding);
        result
    }

    /// How many type variables are in scope.
    pub fn type_depth(&self) -> u32 {
        self.types.names.len() as u32
    }

    /// Displays a type of this scope with the author's names.
    pub fn named<'a>(&'a self, ty: &'a Type) -> Named<'a> {
        Named { subject: ty, terms: &[], types: &self.types.names }
    }

    /// Makes `name` stand for a closed term.
    pub fn define(&mut self, name: Name, term: Term) {
        self.definitions.insert(name, term);
    }

    /// Makes `name` abbreviate a type.
    pub fn abbreviate(
        &mut self,
        name: Name,
        parameters: &[Name],
        body: &TypeExpression,
    ) -> Result<(), Diagnostic> {
        parameters.iter().for_each(|a| self.enter(Binding::Type(*a)));
        let ty = self.resolve_type(body);
        parameters.iter().rev().for_each(|a| self.leave(Binding::Type(*a)));
        self.abbreviations.insert(name, (parameters.len(), ty?));
        Ok(())
    }

    /// What the name of a term stands for.
    pub fn resolve_name(&self, name: Name) -> Result<Kind, Diagnostic> {
        let defined = || Some(Kind::Def(name, self.definitions.get(&name)?.clone()));
        (self.terms.index(name).map(Kind::Var))
            .or_else(defined)
            .or_else(|| Some(Kind::Nat(truth_value(name)?.into())))
            .ok_or_else(|| Diagnostic::error(format!("`{name}` is not defined")))
    }

    /// The type that is written as `written`.
    pub fn resolve_type(&mut self, written: &TypeExpression) -> Result<Type, Diagnostic> {
        let ty = deep(|| {
            self.work.spend(1)?;
            let shape = match &*written.form {
                TypeForm::Nat => Shape::Nat,
                TypeForm::Name(name, arguments) => return self.type_name(*name, arguments),
                TypeForm::Arrow(a, b) => Shape::Arrow(self.resolve_type(a)?, self.resolve_type(b)?),
                TypeForm::Forall(a, body) => {
                    Shape::Forall(*a, self.under(Binding::Type(*a), |s| s.resolve_type(body))?)
                }
            };
            Type::from(shape).within_limit()
        });
        ty.map_err(|error| error.or_at(&written.span))
    }

    fn type_name(&mut self, name: Name, arguments: &[TypeExpression]) -> Result<Type, Diagnostic> {
        let takes = |wanted: usize| match arguments.len() {
            given if given == wanted => Ok(()),
            given => Err(Diagnostic::error(format!(
                "the type `{name}` takes {wanted} argument{}, but has {given}",
                if wanted == 1 { "" } else { "s" }
            ))),
        };
        if let Some(index) = self.types.index(name) {
            return takes(0).map(|()| Shape::Var(index).into());
        }
        let Some((parameters, body)) = self.abbreviations.get(&name).cloned() else {
            let help = match &*name.text() {
                "Type" | "Set" | "Prop" => format!("for `\\a:{name}.` write `/\\a.`"),
                _ => format!("numbers have the type `nat`; `/\\{name}.` binds a type variable"),
            };
            return Err(Diagnostic::error(format!("the type `{name}` is not defined")).help(help));
        };
        takes(parameters)?;
        let arguments = arguments.iter().map(|argument| self.resolve_type(argument));
        let arguments: Vec<Type> = arguments.collect::<Result<_, _>>()?;
        Ok(body.instantiate(&arguments, &mut self.work)?.abbreviated(name, arguments))
    }

    /// The term that is written as `written`, whether or not it has a type. So it may hold no
    /// `let`, which only the type checker can turn into a lambda.
    pub fn resolve(&mut self, written: &Expression) -> Result<Term, Diagnostic> {
        let body = |scope: &mut Scope, binding, body| scope.under(binding, |s| s.resolve(body));
        deep(|| {
            Term::new(match &*written.form {
                Form::Name(name) => self.resolve_name(*name)?,
                Form::Nat(n) => Kind::Nat(n.clone()),
                Form::Lam(x, ty, e) => {
                    Kind::Lam(*x, self.resolve_type(ty)?, body(self, Binding::Term(*x), e)?)
                }
                Form::Fix(x, ty, e) => {
                    Kind::Fix(*x, self.resolve_type(ty)?, body(self, Binding::Term(*x), e)?)
                }
                Form::Abs(a, e) => Kind::Abs(*a, body(self, Binding::Type(*a), e)?),
                Form::App(f, a) => Kind::App(self.resolve(f)?, self.resolve(a)?),
                Form::Inst(e, ty) => Kind::Inst(self.resolve(e)?, self.resolve_type(ty)?),
                Form::Prim(op, a, b) => Kind::Prim(*op, self.resolve(a)?, self.resolve(b)?),
                Form::If(c, a, b) => Kind::If(self.resolve(c)?, self.resolve(a)?, self.resolve(b)?),
                Form::Let(..) | Form::Stated(..) => {
                    return Err(Diagnostic::error("write `let x = a in b` as `(\\x:T. b) a` here"));
                }
            })
        })
    }
}
