//! The type checker. It resolves names as it goes, and writes down its derivation.

use rustc_hash::FxHashMap;

use super::derivation::{Derivations, Judgment};
use crate::certificate::systemf::{Rule, Typing};
use crate::limits::deep;
use crate::syntax::systemf::{
    Binding, Claims, Definition, Expression, Form, Kind, Module, Scope, Shape, Term, Type, Verb,
};
use crate::syntax::{Diagnostic, Item, Name, Span, abridge};

/// The most characters of a type that a message shows.
const WIDTH: usize = 300;

/// A well-typed file.
pub struct Typed {
    /// The definitions, each after those that it uses.
    pub definitions: Vec<Definition>,
    /// The programs, with their derivations.
    pub programs: Vec<Item<(Term, Typing)>>,
    /// The same for the terms of the claims, each with the type that it is claimed to have, if any.
    pub claims: Vec<(Term, Typing, Option<Type>)>,
}

/// Checks every definition, program and claim of a file.
pub fn type_check(module: &Module, claims: &Claims) -> Result<Typed, Diagnostic> {
    let mut checker = Checker::default();
    for Item { name, body, .. } in &module.types {
        checker.scope.abbreviate(*name, &body.0, &body.1)?;
    }
    let (mut definitions, mut programs) = (Vec::new(), Vec::new());
    for Item { name, body, .. } in &module.definitions {
        let (term, judgment) = checker.infer(body)?;
        checker.scope.define(*name, term.clone());
        definitions.push(Definition { name: *name, term });
        checker.definitions.insert(*name, judgment);
    }
    for Item { name, span, body } in &module.programs {
        programs.push(Item { name: *name, span: span.clone(), body: checker.closed(body, span)? });
    }
    let claim = |Item { span, body: (term, verb), .. }: &Item<_>| {
        let (term, typing) = checker.closed(term, span)?;
        let claimed = match verb {
            Verb::Typed(ty) => Some(checker.scope.resolve_type(ty)?),
            Verb::Evaluates(_) | Verb::Diverges => None,
        };
        Ok((term, typing, claimed))
    };
    let claims = claims.iter().map(claim).collect::<Result<_, Diagnostic>>()?;
    Ok(Typed { definitions, programs, claims })
}

#[derive(Default)]
struct Checker {
    scope: Scope,
    /// Each variable's type, and how many type variables were in scope at its binder.
    variables: Vec<(Type, u32)>,
    definitions: FxHashMap<Name, Judgment>,
    derivations: Derivations,
}

type Checked = Result<(Term, Judgment), Diagnostic>;

/// Where an expected type comes from, with a remark for that place.
type Reason<'a> = Option<(&'a Span, &'static str)>;

impl Checker {
    fn closed(&mut self, written: &Expression, span: &Span) -> Result<(Term, Typing), Diagnostic> {
        let (term, judgment) = self.infer(written)?;
        let typing = self.derivations.export(&judgment, &mut self.scope.work);
        Ok((term, typing.map_err(|error| error.or_at(span))?))
    }

    fn infer(&mut self, written: &Expression) -> Checked {
        deep(|| self.apply_rule(written)).map_err(|error| error.or_at(&written.span))
    }

    fn apply_rule(&mut self, written: &Expression) -> Checked {
        match &*written.form {
            Form::Name(name) => self.name(*name),
            Form::Nat(n) => self.conclude(Rule::Nat, Kind::Nat(n.clone()), Type::nat(), &[]),
            Form::Lam(x, ty, body) => {
                let ty = self.scope.resolve_type(ty)?;
                self.lambda(*x, ty, body).map(|(lambda, _)| lambda)
            }
            Form::App(function, argument) => {
                let (f, of_f) = self.infer(function)?;
                let Shape::Arrow(from, to) = of_f.ty.shape() else {
                    let error = self.mismatch("a function", &of_f.ty, function);
                    let error = error.label(argument.span.clone(), "it is applied to this");
                    return Err(match of_f.ty.shape() {
                        Shape::Forall(..) => error.help("give it a type first, as in `f [nat]`"),
                        _ => error,
                    });
                };
                let reason = (&function.span, "it is the argument of this function");
                let (a, of_a) = self.expect(argument, from, Some(reason))?;
                self.conclude(Rule::App, Kind::App(f, a), to.clone(), &[&of_f, &of_a])
            }
            Form::Abs(a, body) => {
                self.scope.enter(Binding::Type(*a));
                let (e, of_e) = self.infer(body)?;
                self.scope.leave(Binding::Type(*a));
                let ty = Shape::Forall(*a, of_e.ty.clone()).into();
                self.conclude(Rule::Abs, Kind::Abs(*a, e), ty, &[&of_e])
            }
            Form::Inst(general, argument) => {
                let (e, of_e) = self.infer(general)?;
                let Shape::Forall(_, body) = of_e.ty.shape() else {
                    let error = self.mismatch("a `forall` type", &of_e.ty, general);
                    return Err(error.label(argument.span.clone(), "it is given this type"));
                };
                let argument = self.scope.resolve_type(argument)?;
                let ty = body.instantiate(std::slice::from_ref(&argument), &mut self.scope.work)?;
                self.conclude(Rule::Inst, Kind::Inst(e, argument), ty, &[&of_e])
            }
            Form::Fix(f, stated, body) => {
                let ty = self.scope.resolve_type(stated)?;
                if !matches!(ty.shape(), Shape::Arrow(..)) {
                    let message = format!("expected a function type, found {}", self.quote(&ty));
                    return Err(Diagnostic::error(message)
                        .at(stated.span.clone())
                        .help("`fix` defines functions only; a `/\\a.` goes outside it"));
                }
                let (e, of_e) = self.under(*f, &ty, |checker| {
                    checker.expect(body, &ty, Some((&stated.span, "`fix` states this type")))
                })?;
                self.conclude(Rule::Fix, Kind::Fix(*f, ty.clone(), e), ty, &[&of_e])
            }
            Form::Prim(op, left, right) => {
                let (a, of_a) = self.expect(left, &Type::nat(), None)?;
                let (b, of_b) = self.expect(right, &Type::nat(), None)?;
                self.conclude(Rule::Prim, Kind::Prim(*op, a, b), Type::nat(), &[&of_a, &of_b])
            }
            Form::If(condition, yes, no) => {
                let (c, of_c) = self.expect(condition, &Type::nat(), None)?;
                let (a, of_a) = self.infer(yes)?;
                let reason = (&yes.span, "the branches must have the same type");
                let (b, of_b) = self.expect(no, &of_a.ty, Some(reason))?;
                self.conclude(Rule::If, Kind::If(c, a, b), of_a.ty.clone(), &[&of_c, &of_a, &of_b])
            }
            Form::Let(x, value, body) => {
                let (a, of_a) = self.infer(value)?;
                let ((f, of_f), ty) = self.lambda(*x, of_a.ty.clone(), body)?;
                self.conclude(Rule::App, Kind::App(f, a), ty, &[&of_f, &of_a])
            }
            Form::Stated(body, stated) => {
                let ty = self.scope.resolve_type(stated)?;
                let (e, of_e) = self.expect(body, &ty, Some((&stated.span, "the stated type")))?;
                Ok((e, Judgment { ty, ..of_e }))
            }
        }
    }

    fn conclude(&mut self, rule: Rule, kind: Kind, ty: Type, premises: &[&Judgment]) -> Checked {
        Ok((Term::new(kind)?, self.derivations.step(rule, ty.within_limit()?, premises)))
    }

    fn name(&mut self, name: Name) -> Checked {
        match self.scope.resolve_name(name)? {
            Kind::Var(index) => {
                let (ty, depth) = &self.variables[self.variables.len() - 1 - index as usize];
                let ty = ty.shifted(self.scope.type_depth() - depth, &mut self.scope.work)?;
                self.conclude(Rule::Var, Kind::Var(index), ty, &[])
            }
            number @ Kind::Nat(_) => self.conclude(Rule::Nat, number, Type::nat(), &[]),
            definition => Ok((Term::new(definition)?, self.definitions[&name].clone())),
        }
    }

    /// `\x:ty. body`, and the type of its body.
    fn lambda(
        &mut self,
        x: Name,
        ty: Type,
        body: &Expression,
    ) -> Result<((Term, Judgment), Type), Diagnostic> {
        let (e, of_e) = self.under(x, &ty, |checker| checker.infer(body))?;
        let arrow = Shape::Arrow(ty.clone(), of_e.ty.clone()).into();
        Ok((self.conclude(Rule::Lam, Kind::Lam(x, ty, e), arrow, &[&of_e])?, of_e.ty))
    }

    fn under(&mut self, x: Name, ty: &Type, body: impl FnOnce(&mut Self) -> Checked) -> Checked {
        self.scope.enter(Binding::Term(x));
        self.variables.push((ty.clone(), self.scope.type_depth()));
        let result = body(self)?;
        self.variables.pop();
        self.scope.leave(Binding::Term(x));
        Ok(result)
    }

    /// Checks an expression against a type.
    fn expect(&mut self, written: &Expression, wanted: &Type, reason: Reason) -> Checked {
        let (term, judgment) = self.infer(written)?;
        if judgment.ty.address() != wanted.address() {
            self.scope.work.spend(wanted.size())?;
        }
        if judgment.ty == *wanted {
            return Ok((term, judgment));
        }
        let error = self.mismatch(&self.quote(wanted), &judgment.ty, written);
        Err(match reason {
            Some((place, remark)) => error.label(place.clone(), remark),
            None => error,
        })
    }

    fn mismatch(&self, wanted: &str, found: &Type, written: &Expression) -> Diagnostic {
        let found = self.quote(found);
        Diagnostic::error(format!("expected {wanted}, found {found}"))
            .label(written.span.clone(), format!("this has the type {found}"))
    }

    fn quote(&self, ty: &Type) -> String {
        format!("`{}`", abridge(self.scope.named(ty), WIDTH))
    }
}
