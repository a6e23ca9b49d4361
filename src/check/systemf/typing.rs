//! Checking a typing derivation, one rule at a time.

use rustc_hash::FxHashSet;

use super::types::{Id, Types};
use super::{Checked, Fault, describe};
use crate::certificate::systemf::{Rule, Step, TypeRow, Typing};
use crate::limits::deep;
use crate::syntax::Name;
use crate::syntax::systemf::{Kind, Term};

pub(super) fn check(term: &Term, typing: &Typing) -> Checked<()> {
    let mut types = Types::default();
    let mut rows: Vec<Id> = Vec::new();
    for (index, row) in typing.types.iter().enumerate() {
        let earlier = |part: u32| rows.get(part as usize).copied().ok_or(Fault::TypeOrder(index));
        rows.push(types.make(match *row {
            TypeRow::Arrow(a, b) => TypeRow::Arrow(earlier(a)?, earlier(b)?),
            TypeRow::Forall(a) => TypeRow::Forall(earlier(a)?),
            leaf => leaf,
        }));
    }
    for (index, step) in typing.steps.iter().enumerate() {
        let ordered = step.premises.iter().all(|premise| (*premise as usize) < index);
        if !ordered || step.conclusion as usize >= rows.len() {
            return Err(Fault::StepOrder(index).into());
        }
    }
    let root = typing.steps.len().checked_sub(1).ok_or(Fault::NoSteps)?;
    let stated = types.read(&typing.ty);
    let (variables, settled) = Default::default();
    let mut checker = Checker { steps: &typing.steps, rows, types, variables, depth: 0, settled };
    match checker.concludes(term, root as u32)? == stated {
        true => Ok(()),
        false => Err(Fault::OtherType.into()),
    }
}

struct Checker<'a> {
    steps: &'a [Step],
    /// The certificate's types.
    rows: Vec<Id>,
    types: Types,
    /// The context: each variable's type and the `depth` at its binder, newest last.
    variables: Vec<(Id, u32)>,
    /// The number of type variables in scope.
    depth: u32,
    /// The steps known to fit a definition. It is closed, so they fit it in every context.
    settled: FxHashSet<(Name, u32)>,
}

impl Checker<'_> {
    /// The conclusion of `step`, if it derives that for `term`.
    fn concludes(&mut self, term: &Term, step: u32) -> Checked<Id> {
        let Step { rule, conclusion, premises } = &self.steps[step as usize];
        let conclusion = self.rows[*conclusion as usize];
        if let Kind::Def(name, body) = term.kind() {
            if self.settled.insert((*name, step)) {
                deep(|| self.concludes(body, step))?;
            }
            return Ok(conclusion);
        }
        match deep(|| self.apply(term, *rule, premises))? {
            Some(ty) if ty == conclusion => Ok(ty),
            Some(_) => Err(Fault::WrongConclusion { step, term: describe(term) }.into()),
            None => Err(Fault::WrongRule { step, rule: *rule, term: describe(term) }.into()),
        }
    }

    /// The type that the rule gives from its premises, or `None` if it does not apply.
    fn apply(&mut self, term: &Term, rule: Rule, premises: &[u32]) -> Checked<Option<Id>> {
        let nat = self.types.make(TypeRow::Nat);
        Ok(match (term.kind(), rule, premises) {
            (Kind::Nat(_), Rule::Nat, []) => Some(nat),
            (Kind::Var(index), Rule::Var, []) => {
                match self.variables.iter().rev().nth(*index as usize) {
                    Some((ty, depth)) => Some(self.types.shift(self.depth - depth, 0, *ty)?),
                    None => None,
                }
            }
            (Kind::Lam(_, ty, body), Rule::Lam, [premise]) => {
                let from = self.types.read(ty);
                let to = self.assuming(from, body, *premise)?;
                Some(self.types.make(TypeRow::Arrow(from, to)))
            }
            (Kind::App(f, a), Rule::App, [of_f, of_a]) => {
                let (function, argument) = (self.concludes(f, *of_f)?, self.concludes(a, *of_a)?);
                match self.types.view(function) {
                    TypeRow::Arrow(from, to) if from == argument => Some(to),
                    _ => None,
                }
            }
            (Kind::Abs(_, body), Rule::Abs, [premise]) => {
                self.depth += 1;
                let ty = self.concludes(body, *premise)?;
                self.depth -= 1;
                Some(self.types.make(TypeRow::Forall(ty)))
            }
            (Kind::Inst(e, argument), Rule::Inst, [premise]) => {
                let (general, argument) = (self.concludes(e, *premise)?, self.types.read(argument));
                match self.types.view(general) {
                    TypeRow::Forall(body) => Some(self.types.subst(0, argument, body)?),
                    _ => None,
                }
            }
            (Kind::Fix(_, ty, body), Rule::Fix, [premise]) => {
                let ty = self.types.read(ty);
                let function = matches!(self.types.view(ty), TypeRow::Arrow(..));
                (function && self.assuming(ty, body, *premise)? == ty).then_some(ty)
            }
            (Kind::Prim(_, a, b), Rule::Prim, [of_a, of_b]) => {
                let operands = [self.concludes(a, *of_a)?, self.concludes(b, *of_b)?];
                (operands == [nat; 2]).then_some(nat)
            }
            (Kind::If(c, a, b), Rule::If, [of_c, of_a, of_b]) => {
                let (condition, ty) = (self.concludes(c, *of_c)?, self.concludes(a, *of_a)?);
                (condition == nat && self.concludes(b, *of_b)? == ty).then_some(ty)
            }
            _ => None,
        })
    }

    /// The conclusion for a body whose variable has the type `ty`.
    fn assuming(&mut self, ty: Id, body: &Term, step: u32) -> Checked<Id> {
        self.variables.push((ty, self.depth));
        let conclusion = self.concludes(body, step);
        self.variables.pop();
        conclusion
    }
}
