//! Watching a run, and the log from which its tables are found: where each closure came and went.

use super::Limit;
use super::heap::{Env, Value};
use crate::certificate::Step;

/// Is told what the machine does.
pub(super) trait Observer {
    /// Whether it wants [`Event`]s. If so the machine frees nothing, marks the return of every
    /// call, and evaluates each definition once, so that all its uses share one table.
    const TRACES: bool = false;

    /// The machine starts on a strict child.
    fn enter(&mut self, _child: u8) {}
    /// That child is now a value.
    fn leave(&mut self) {}
    fn step(&mut self, _step: Step) {}
    fn event(&mut self, _event: Event) {}
    /// The memory that it holds, or the limit of its own that it has passed.
    fn bytes(&self) -> Result<usize, Limit> {
        Ok(0)
    }
}

impl Observer for () {}

/// Something that happened to a closure.
///
/// Events work on an imagined stack that holds the closures among the intermediate results.
#[derive(Clone, Copy)]
pub(super) enum Event {
    /// Pushes a new closure.
    Lambda(u32),
    /// Pushes the closure that a binding holds.
    Use(Env),
    /// Pops a closure into a binding.
    Hold(Env),
    /// Pops the argument, if it is a closure, into the binding; pops the closure; enters its body.
    Call { closure: u32, binding: Env },
    /// The same for a call that no application made, but that tests an entry of an author's table.
    Probe { closure: u32, binding: Env },
    /// Leaves a body, with this value as the call's result.
    Return(Value),
    /// An author's table is applied by this row.
    Lookup(u32),
    /// Enters a definition.
    Define,
    /// Leaves it, and pops its value, if that is a closure, into the binding.
    Defined(Env),
}

#[derive(Default)]
pub(super) struct Trace {
    pub events: Vec<Event>,
}

impl Observer for Trace {
    const TRACES: bool = true;

    fn event(&mut self, event: Event) {
        self.events.push(event);
    }

    fn bytes(&self) -> Result<usize, Limit> {
        Ok(size_of_val(&*self.events))
    }
}
