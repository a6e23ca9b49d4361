//! The type checker's steps, and the rows that they become in a certificate.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use crate::certificate::systemf::{Rule, Step, TypeRow, Typing};
use crate::limits::deep;
use crate::syntax::Diagnostic;
use crate::syntax::systemf::{Shape, Type, Work};

/// A type that has been derived, and the step that derived it.
#[derive(Clone)]
pub(super) struct Judgment {
    pub ty: Type,
    pub step: usize,
}

/// Every step taken in one file. A definition's steps serve for all of its uses.
#[derive(Default)]
pub(super) struct Derivations(Vec<(Rule, Type, Vec<usize>)>);

impl Derivations {
    pub fn step(&mut self, rule: Rule, ty: Type, premises: &[&Judgment]) -> Judgment {
        self.0.push((rule, ty.clone(), premises.iter().map(|premise| premise.step).collect()));
        Judgment { ty, step: self.0.len() - 1 }
    }

    /// The derivation of `root` alone, with equal rows written once.
    pub fn export(&self, root: &Judgment, work: &mut Work) -> Result<Typing, Diagnostic> {
        let mut rows = Rows::default();
        rows.step(self, root.step);
        work.spend((rows.types.len() + rows.steps.len()) as u32)?;
        Ok(Typing {
            ty: root.ty.clone(),
            types: rows.types.into_iter().collect(),
            steps: rows.steps.into_iter().collect(),
        })
    }
}

#[derive(Default)]
struct Rows {
    types: IndexSet<TypeRow>,
    steps: IndexSet<Step>,
    /// The row of each type already met, by its address.
    type_rows: FxHashMap<usize, u32>,
    /// The row of each step already met, by its number in the file.
    step_rows: FxHashMap<usize, u32>,
}

impl Rows {
    fn step(&mut self, all: &Derivations, number: usize) -> u32 {
        if let Some(row) = self.step_rows.get(&number) {
            return *row;
        }
        let (rule, ty, premises) = &all.0[number];
        let premises = deep(|| premises.iter().map(|premise| self.step(all, *premise)).collect());
        let step = Step { rule: *rule, conclusion: self.ty(ty), premises };
        let row = self.steps.insert_full(step).0 as u32;
        self.step_rows.insert(number, row);
        row
    }

    fn ty(&mut self, ty: &Type) -> u32 {
        if let Some(row) = self.type_rows.get(&ty.address()) {
            return *row;
        }
        let row = deep(|| match ty.shape() {
            Shape::Nat => TypeRow::Nat,
            Shape::Var(index) => TypeRow::Var(*index),
            Shape::Arrow(a, b) => TypeRow::Arrow(self.ty(a), self.ty(b)),
            Shape::Forall(_, body) => TypeRow::Forall(self.ty(body)),
        });
        let row = self.types.insert_full(row).0 as u32;
        self.type_rows.insert(ty.address(), row);
        row
    }
}
