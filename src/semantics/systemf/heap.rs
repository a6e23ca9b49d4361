//! The values of a run, in flat arenas.

use crate::syntax::Number;
use crate::syntax::systemf::{Term, Type};

/// What an expression evaluates to.
#[derive(Clone, Copy)]
pub(super) struct Value {
    /// How many type abstractions around the core have had their bodies evaluated ahead of time.
    pub thunks: u32,
    pub core: Core,
}

/// The indices are into a [`Heap`].
#[derive(Clone, Copy)]
pub(super) enum Core {
    Small(u32),
    Large(u32),
    /// A lambda, or a type abstraction whose body is still to be evaluated.
    Closure(u32),
    Iterate(u32),
    /// What is inside a thunk whose body was given up.
    Hollow,
}

/// The newest binding of each sort.
#[derive(Clone, Copy)]
pub(super) struct Env {
    pub terms: u32,
    pub types: u32,
}

impl Env {
    pub const EMPTY: Env = Env { terms: u32::MAX, types: u32::MAX };
}

/// An abstraction or a `fix`, with its environment.
#[derive(Clone, Copy)]
pub(super) struct Closure<'t> {
    pub term: &'t Term,
    pub env: Env,
}

/// A `fix` at one depth of its recursion. All the calls at that depth share it.
#[derive(Clone, Copy)]
pub(super) struct Iterate<'t> {
    pub fix: Closure<'t>,
    /// Once it has been applied: the value of its body, and the iterate that the body calls.
    pub unrolled: Option<(Core, u32)>,
}

#[derive(Default)]
pub(super) struct Heap<'t> {
    /// Each value with the binding before it.
    pub bindings: Vec<(Value, u32)>,
    /// Each type with the bindings of its own variables, and the binding before it. Only
    /// reading a value back looks at these.
    pub types: Vec<(&'t Type, u32, u32)>,
    pub closures: Vec<Closure<'t>>,
    pub iterates: Vec<Iterate<'t>>,
    numbers: Vec<Number>,
    number_bytes: usize,
}

impl From<Core> for Value {
    fn from(core: Core) -> Value {
        Value { thunks: 0, core }
    }
}

impl Value {
    /// Whether it has a table, within its thunks.
    pub fn is_function(self) -> bool {
        matches!(self.core, Core::Closure(_) | Core::Iterate(_))
    }
}

fn allocate<T>(arena: &mut Vec<T>, item: T) -> u32 {
    arena.push(item);
    arena.len() as u32 - 1
}

impl<'t> Heap<'t> {
    pub fn bytes(&self) -> usize {
        let environments = size_of_val(&*self.bindings) + size_of_val(&*self.types);
        let functions = size_of_val(&*self.closures) + size_of_val(&*self.iterates);
        environments + functions + self.number_bytes
    }

    pub fn store(&mut self, n: Number) -> Value {
        if let Some(small) = n.small().and_then(|n| u32::try_from(n).ok()) {
            return Core::Small(small).into();
        }
        self.number_bytes += 64 + n.bits() as usize / 8;
        Core::Large(allocate(&mut self.numbers, n)).into()
    }

    pub fn number(&self, core: Core) -> Option<Number> {
        match core {
            Core::Small(n) => Some(u64::from(n).into()),
            Core::Large(index) => Some(self.numbers[index as usize].clone()),
            Core::Closure(_) | Core::Iterate(_) | Core::Hollow => None,
        }
    }

    pub fn close(&mut self, closure: Closure<'t>) -> u32 {
        allocate(&mut self.closures, closure)
    }

    pub fn iterate(&mut self, fix: Closure<'t>) -> u32 {
        allocate(&mut self.iterates, Iterate { fix, unrolled: None })
    }

    pub fn bind(&mut self, value: Value, env: Env) -> Env {
        Env { terms: allocate(&mut self.bindings, (value, env.terms)), ..env }
    }

    /// Adds to `env` a type that was written in `written_in`.
    pub fn bind_type(&mut self, ty: &'t Type, written_in: Env, env: Env) -> Env {
        Env { types: allocate(&mut self.types, (ty, written_in.types, env.types)), ..env }
    }

    /// The binding of the variable `index`.
    pub fn find(&self, env: Env, index: u32) -> u32 {
        (0..index).fold(env.terms, |binding, _| self.bindings[binding as usize].1)
    }

    pub fn value(&self, binding: u32) -> Value {
        self.bindings[binding as usize].0
    }
}
