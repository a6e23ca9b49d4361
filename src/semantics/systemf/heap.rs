//! The values of a run, in flat arenas, and the terms that they stand for.

use crate::limits::deep;
use crate::syntax::systemf::{Kind, Term, Type, Work};
use crate::syntax::{Diagnostic, Number};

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
}

/// The newest binding of each sort.
#[derive(Clone, Copy)]
pub(super) struct Env {
    pub terms: u32,
    pub types: u32,
}

impl Env {
    pub const EMPTY: Env = Env {
        terms: u32::MAX,
        types: u32::MAX,
    };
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
    /// [`Heap::read_back`] looks at these.
    types: Vec<(&'t Type, u32, u32)>,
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
    pub fn is_number(self) -> bool {
        matches!(self.core, Core::Small(_) | Core::Large(_))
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
            Core::Closure(_) | Core::Iterate(_) => None,
        }
    }

    pub fn close(&mut self, closure: Closure<'t>) -> u32 {
        allocate(&mut self.closures, closure)
    }

    pub fn iterate(&mut self, fix: Closure<'t>) -> u32 {
        allocate(
            &mut self.iterates,
            Iterate {
                fix,
                unrolled: None,
            },
        )
    }

    pub fn bind(&mut self, value: Value, env: Env) -> Env {
        Env {
            terms: allocate(&mut self.bindings, (value, env.terms)),
            ..env
        }
    }

    /// Adds to `env` a type that was written in `written_in`.
    pub fn bind_type(&mut self, ty: &'t Type, written_in: Env, env: Env) -> Env {
        Env {
            types: allocate(&mut self.types, (ty, written_in.types, env.types)),
            ..env
        }
    }

    /// The binding of the variable `index`.
    pub fn find(&self, env: Env, index: u32) -> u32 {
        (0..index).fold(env.terms, |binding, _| self.bindings[binding as usize].1)
    }

    pub fn value(&self, binding: u32) -> Value {
        self.bindings[binding as usize].0
    }

    /// The closed term, free of definitions, for a value of a run that delays type abstractions.
    pub fn read_back(&self, core: Core, work: &mut Work) -> Result<Term, Diagnostic> {
        let Closure { term, env } = match core {
            Core::Small(n) => return Term::new(Kind::Nat(u64::from(n).into())),
            Core::Large(n) => return Term::new(Kind::Nat(self.numbers[n as usize].clone())),
            Core::Closure(index) => self.closures[index as usize],
            Core::Iterate(index) => self.iterates[index as usize].fix,
        };
        self.substitute(term, env, (0, 0), work)
    }

    /// `bound` counts the term binders and the type binders between `env` and the term.
    fn substitute(
        &self,
        term: &Term,
        env: Env,
        bound @ (terms, types): (u32, u32),
        work: &mut Work,
    ) -> Result<Term, Diagnostic> {
        // A level costs more than a node, so that the work also bounds the stack.
        work.spend(8)?;
        let part = |e, bound, work: &mut Work| deep(|| self.substitute(e, env, bound, work));
        let ty = |ty, work: &mut Work| self.substitute_type(ty, env.types, types, work);
        let inside = (terms + 1, types);
        Term::new(match term.view() {
            Kind::Var(index) if *index >= terms => {
                return self.read_back(self.value(self.find(env, index - terms)).core, work);
            }
            Kind::Lam(x, t, e) => Kind::Lam(*x, ty(t, work)?, part(e, inside, work)?),
            Kind::Fix(x, t, e) => Kind::Fix(*x, ty(t, work)?, part(e, inside, work)?),
            Kind::Abs(a, e) => Kind::Abs(*a, part(e, (terms, types + 1), work)?),
            Kind::App(f, a) => Kind::App(part(f, bound, work)?, part(a, bound, work)?),
            Kind::Inst(e, t) => Kind::Inst(part(e, bound, work)?, ty(t, work)?),
            Kind::Prim(op, a, b) => Kind::Prim(*op, part(a, bound, work)?, part(b, bound, work)?),
            Kind::If(c, a, b) => Kind::If(
                part(c, bound, work)?,
                part(a, bound, work)?,
                part(b, bound, work)?,
            ),
            leaf => leaf.clone(),
        })
    }

    fn substitute_type(
        &self,
        ty: &Type,
        newest: u32,
        bound: u32,
        work: &mut Work,
    ) -> Result<Type, Diagnostic> {
        let closed = |index, _, work: &mut Work| {
            work.spend(8)?;
            let binding = (0..index).fold(newest, |binding, _| self.types[binding as usize].2);
            let (ty, written_in, _) = self.types[binding as usize];
            deep(|| self.substitute_type(ty, written_in, 0, work))
        };
        ty.replace(bound, work, &closed)?.within_limit()
    }
}
