//! From a value back to the closed term that it stands for.

use std::cell::Cell;

use super::heap::{Closure, Core, Env, Heap};
use crate::limits::{DEPTH, deep};
use crate::syntax::Diagnostic;
use crate::syntax::systemf::{Kind, Term, Type, Work};

/// The term, free of definitions, for a value of a run that delays type abstractions. There is
/// none if it would be over the limits on terms and types.
pub(super) fn read_back(heap: &Heap, core: Core) -> Option<Term> {
    let reader = Reader { heap, depth: Cell::new(0) };
    reader.value(core, &mut Work::default()).ok()
}

struct Reader<'a> {
    heap: &'a Heap<'a>,
    depth: Cell<u32>,
}

type Read<T> = Result<T, Diagnostic>;

impl Reader<'_> {
    /// Goes one level down. Closures can be nested far deeper than a term may be.
    fn nested<T>(&self, work: &mut Work, read: impl FnOnce(&mut Work) -> Read<T>) -> Read<T> {
        work.spend(2)?;
        if self.depth.get() >= DEPTH {
            return Err(Diagnostic::error("the value is nested too deeply"));
        }
        self.depth.update(|depth| depth + 1);
        let result = deep(|| read(work));
        self.depth.update(|depth| depth - 1);
        result
    }

    fn value(&self, core: Core, work: &mut Work) -> Read<Term> {
        let Closure { term, env } = match core {
            Core::Closure(index) => self.heap.closures[index as usize],
            Core::Iterate(index) => self.heap.iterates[index as usize].fix,
            _ => {
                return Term::new(Kind::Nat(self.heap.number(core).expect("it is no function")));
            }
        };
        self.term(term, env, (0, 0), work)
    }

    /// `bound` counts the term binders and the type binders between `env` and the term.
    fn term(&self, term: &Term, env: Env, bound: (u32, u32), work: &mut Work) -> Read<Term> {
        let (terms, types) = bound;
        let part = |e, bound, work: &mut Work| self.nested(work, |w| self.term(e, env, bound, w));
        let ty = |ty, work: &mut Work| self.ty(ty, env.types, types, work);
        let inside = (terms + 1, types);
        Term::new(match term.view() {
            Kind::Var(index) if *index >= terms => {
                return self.value(self.heap.value(self.heap.find(env, index - terms)).core, work);
            }
            Kind::Lam(x, t, e) => Kind::Lam(*x, ty(t, work)?, part(e, inside, work)?),
            Kind::Fix(x, t, e) => Kind::Fix(*x, ty(t, work)?, part(e, inside, work)?),
            Kind::Abs(a, e) => Kind::Abs(*a, part(e, (terms, types + 1), work)?),
            Kind::App(f, a) => Kind::App(part(f, bound, work)?, part(a, bound, work)?),
            Kind::Inst(e, t) => Kind::Inst(part(e, bound, work)?, ty(t, work)?),
            Kind::Prim(op, a, b) => Kind::Prim(*op, part(a, bound, work)?, part(b, bound, work)?),
            Kind::If(c, a, b) => {
                Kind::If(part(c, bound, work)?, part(a, bound, work)?, part(b, bound, work)?)
            }
            leaf => leaf.clone(),
        })
    }

    /// Closes a type that stands under `bound` binders, inside the bindings up to `newest`.
    fn ty(&self, ty: &Type, newest: u32, bound: u32, work: &mut Work) -> Read<Type> {
        let types = &self.heap.types;
        let closed = |index, _, work: &mut Work| {
            let binding = (0..index).fold(newest, |binding, _| types[binding as usize].2);
            let (ty, written_in, _) = types[binding as usize];
            self.nested(work, |work| self.ty(ty, written_in, 0, work))
        };
        ty.replace(bound, work, &closed)?.within_limit()
    }
}
