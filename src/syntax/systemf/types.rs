//! The types of System F, with de Bruijn indices.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxBuildHasher;

use crate::limits::{self, deep};
use crate::syntax::{Diagnostic, Name};

/// An immutable type that shares its parts.
///
/// It remembers the names that the author gave, for messages. Equality ignores them.
#[derive(Clone)]
pub struct Type(Arc<Node>);

/// The top of a type.
#[derive(Clone)]
pub enum Shape {
    /// `nat`
    Nat,
    /// The variable of the binder that many type binders out.
    Var(u32),
    /// `A -> B`
    Arrow(Type, Type),
    /// `forall a. A`
    Forall(Name, Type),
}

struct Node {
    shape: Shape,
    abbreviation: Option<(Name, Vec<Type>)>,
    /// Every free index, here or in the abbreviation's arguments, is below this.
    free: u32,
    size: u32,
    hash: u64,
}

/// What is left of [`limits::TYPE_WORK`]. Instantiation can double a type at each step, so
/// everything that copies or compares types draws on this.
pub struct Work(u64);

impl Default for Work {
    fn default() -> Work {
        Work(limits::TYPE_WORK)
    }
}

impl Work {
    /// Pays for visiting `nodes` nodes.
    pub fn spend(&mut self, nodes: u32) -> Result<(), Diagnostic> {
        self.0 = self.0.checked_sub(nodes.into()).ok_or_else(|| {
            let limit = limits::TYPE_WORK;
            Diagnostic::error(format!("the types up to here pass the limit of {limit} nodes"))
        })?;
        Ok(())
    }
}

impl From<Shape> for Type {
    fn from(shape: Shape) -> Type {
        Type::new(shape, None)
    }
}

impl Type {
    fn new(shape: Shape, abbreviation: Option<(Name, Vec<Type>)>) -> Type {
        let (free, below, key) = match &shape {
            Shape::Nat => (0, 0, (0, 0, 0)),
            Shape::Var(i) => (i.saturating_add(1), 0, (1, u64::from(*i), 0)),
            Shape::Arrow(Type(a), Type(b)) => {
                (a.free.max(b.free), a.size.saturating_add(b.size), (2, a.hash, b.hash))
            }
            Shape::Forall(_, Type(a)) => (a.free.saturating_sub(1), a.size, (3, a.hash, 0)),
        };
        let arguments = abbreviation.iter().flat_map(|(_, arguments)| arguments);
        Type(Arc::new(Node {
            free: arguments.map(|a| a.0.free).fold(free, u32::max),
            size: below.saturating_add(1),
            hash: FxBuildHasher.hash_one(key),
            shape,
            abbreviation,
        }))
    }

    /// `nat`
    pub fn nat() -> Type {
        Shape::Nat.into()
    }

    /// The same type, to be shown as `name` applied to `arguments`.
    pub fn abbreviated(&self, name: Name, arguments: Vec<Type>) -> Type {
        Type::new(self.shape().clone(), Some((name, arguments)))
    }

    /// The top of the type.
    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    /// The abbreviation that the author wrote this type as.
    pub fn abbreviation(&self) -> Option<&(Name, Vec<Type>)> {
        self.0.abbreviation.as_ref()
    }

    /// The number of nodes in the type written out, up to `u32::MAX`.
    pub fn size(&self) -> u32 {
        self.0.size
    }

    /// Identifies this very node while it is alive.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0) as usize
    }

    /// The type, unless it is over [`limits::TYPE_SIZE`].
    pub fn within_limit(self) -> Result<Type, Diagnostic> {
        if self.size() <= limits::TYPE_SIZE {
            return Ok(self);
        }
        let limit = limits::TYPE_SIZE;
        Err(Diagnostic::error(format!("a type here is over the limit of {limit} nodes")))
    }

    /// The type as it reads under `binders` more type binders.
    pub fn shifted(&self, binders: u32, work: &mut Work) -> Result<Type, Diagnostic> {
        if binders == 0 {
            return Ok(self.clone());
        }
        self.replace(0, work, &|index, depth, _| Ok(Shape::Var(index + depth + binders).into()))
    }

    /// Takes the type out from under one binder for each argument, outermost first, and puts the
    /// arguments for their variables.
    pub fn instantiate(&self, arguments: &[Type], work: &mut Work) -> Result<Type, Diagnostic> {
        let count = arguments.len() as u32;
        let fill = |index: u32, depth, work: &mut Work| match index.checked_sub(count) {
            Some(outer) => Ok(Shape::Var(outer + depth).into()),
            None => arguments[(count - 1 - index) as usize].shifted(depth, work),
        };
        self.replace(0, work, &fill)?.within_limit()
    }

    /// Replaces each variable that is free beyond `depth` binders. `fill` is given its index
    /// outside all the binders, and how many of them there are at its place.
    pub fn replace(&self, depth: u32, work: &mut Work, fill: &Fill) -> Result<Type, Diagnostic> {
        if self.0.free <= depth {
            return Ok(self.clone());
        }
        work.spend(1)?;
        let mut inside = |part: &Type, depth| deep(|| part.replace(depth, work, fill));
        let shape = match self.shape() {
            Shape::Var(index) if *index >= depth => return fill(index - depth, depth, work),
            Shape::Arrow(a, b) => Shape::Arrow(inside(a, depth)?, inside(b, depth)?),
            Shape::Forall(name, body) => Shape::Forall(*name, inside(body, depth + 1)?),
            leaf => leaf.clone(),
        };
        let mut abbreviation = self.0.abbreviation.clone();
        for argument in abbreviation.iter_mut().flat_map(|(_, arguments)| arguments) {
            *argument = inside(argument, depth)?;
        }
        Ok(Type::new(shape, abbreviation))
    }
}

type Fill<'a> = dyn Fn(u32, u32, &mut Work) -> Result<Type, Diagnostic> + 'a;

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || self.0.hash == other.0.hash
                && deep(|| match (self.shape(), other.shape()) {
                    (Shape::Nat, Shape::Nat) => true,
                    (Shape::Var(i), Shape::Var(j)) => i == j,
                    (Shape::Arrow(a, b), Shape::Arrow(c, d)) => a == c && b == d,
                    (Shape::Forall(_, a), Shape::Forall(_, b)) => a == b,
                    _ => false,
                })
    }
}

impl Eq for Type {}

impl Hash for Type {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        let parts = (std::mem::replace(&mut self.shape, Shape::Nat), self.abbreviation.take());
        deep(|| drop(parts));
    }
}
