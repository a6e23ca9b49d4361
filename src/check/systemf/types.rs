//! The checker's own types, in which equal types have equal numbers.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::Checked;
use crate::certificate::systemf::TypeRow;
use crate::check::Flaw;
use crate::limits::{TYPE_WORK, deep};
use crate::syntax::systemf::{Shape, Type};

/// A type, as its place among [`Types`].
pub(super) type Id = u32;

#[derive(Default)]
pub(super) struct Types {
    rows: IndexSet<TypeRow>,
    /// For each type, a bound on its free indices.
    free: Vec<u32>,
    /// The annotations already read, by address.
    annotations: FxHashMap<usize, Id>,
    work: u64,
}

impl Types {
    pub fn make(&mut self, row: TypeRow) -> Id {
        let (id, new) = self.rows.insert_full(row);
        if new {
            self.free.push(match row {
                TypeRow::Nat => 0,
                TypeRow::Var(index) => index.saturating_add(1),
                TypeRow::Arrow(a, b) => self.free[a as usize].max(self.free[b as usize]),
                TypeRow::Forall(a) => self.free[a as usize].saturating_sub(1),
            });
        }
        id as Id
    }

    pub fn view(&self, ty: Id) -> TypeRow {
        self.rows[ty as usize]
    }

    /// A type that a term or a statement holds.
    pub fn read(&mut self, ty: &Type) -> Id {
        if let Some(id) = self.annotations.get(&ty.address()) {
            return *id;
        }
        let row = deep(|| match ty.shape() {
            Shape::Nat => TypeRow::Nat,
            Shape::Var(index) => TypeRow::Var(*index),
            Shape::Arrow(a, b) => TypeRow::Arrow(self.read(a), self.read(b)),
            Shape::Forall(_, body) => TypeRow::Forall(self.read(body)),
        });
        let id = self.make(row);
        self.annotations.insert(ty.address(), id);
        id
    }

    /// Whether some index of `ty` is at least `bound`, so that the type has to be copied.
    fn reaches(&mut self, ty: Id, bound: u32) -> Checked<bool> {
        let reaches = self.free[ty as usize] > bound;
        self.work += u64::from(reaches);
        if self.work > TYPE_WORK { Err(Flaw::TooLarge("the size of types")) } else { Ok(reaches) }
    }

    /// The AFP's `shift k c ty`.
    pub fn shift(&mut self, k: u32, c: u32, ty: Id) -> Checked<Id> {
        if k == 0 || !self.reaches(ty, c)? {
            return Ok(ty);
        }
        let row = match self.view(ty) {
            TypeRow::Nat => TypeRow::Nat,
            TypeRow::Var(index) => TypeRow::Var(index + k),
            TypeRow::Arrow(a, b) => {
                TypeRow::Arrow(deep(|| self.shift(k, c, a))?, deep(|| self.shift(k, c, b))?)
            }
            TypeRow::Forall(a) => TypeRow::Forall(deep(|| self.shift(k, c + 1, a))?),
        };
        Ok(self.make(row))
    }

    /// The AFP's `subst k (shift k 0 argument) ty`.
    pub fn subst(&mut self, k: u32, argument: Id, ty: Id) -> Checked<Id> {
        if !self.reaches(ty, k)? {
            return Ok(ty);
        }
        let row = match self.view(ty) {
            TypeRow::Nat => TypeRow::Nat,
            TypeRow::Var(index) if index == k => return self.shift(k, 0, argument),
            TypeRow::Var(index) => TypeRow::Var(index - 1),
            TypeRow::Arrow(a, b) => TypeRow::Arrow(
                deep(|| self.subst(k, argument, a))?,
                deep(|| self.subst(k, argument, b))?,
            ),
            TypeRow::Forall(a) => TypeRow::Forall(deep(|| self.subst(k + 1, argument, a))?),
        };
        Ok(self.make(row))
    }
}
