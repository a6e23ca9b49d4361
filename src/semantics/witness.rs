//! Finding a run's tables, by reading its trace backwards.
//!
//! A closure's table only grows as the trace is read, so every part of it that some use *needs* is
//! a table on one chain, and the join of two needs is the greater index.

use super::Limit;
use super::entries::Entries;
use super::heap::{Env, Heap, Value};
use super::machine::{Halt, Machine};
use super::tables::{TableBuilder, compact};
use super::trace::{Event, Trace};
use crate::certificate::{Element, Lemma, Witness};
use crate::limits::{WITNESS_SIZE, deep};
use crate::syntax::{Definition, Term};

/// The witness for a term that reaches a value within `fuel` steps. A function gets the empty
/// table, since nothing calls it.
pub(super) fn witness(
    term: &Term,
    definitions: &[Definition],
    fuel: u64,
) -> Result<Witness, Limit> {
    let mut machine = Machine::new(Trace::default(), fuel);
    let element = match machine.start(term) {
        Halt::Value(value) => machine.heap.number(value).map_or(Element::EMPTY, Element::Number),
        Halt::Limit(limit) => return Err(limit),
        _ => unreachable!("an earlier run reached a value"),
    };
    derive(&machine, TableBuilder::default(), element, definitions)
}

/// The derivation of `element` that a finished machine's trace amounts to.
pub(super) fn derive(
    machine: &Machine<Trace>,
    tables: TableBuilder,
    element: Element,
    definitions: &[Definition],
) -> Result<Witness, Limit> {
    let size = machine.heap.mark();
    let mut reader = Reader {
        heap: &machine.heap,
        events: &machine.observer.events,
        entries: Entries::new(tables, size.closures as usize, size.bindings as usize),
        needs: vec![0; size.bindings as usize],
        calls: vec![Visit::default(); size.bindings as usize],
    };
    reader.read_backwards()?;
    let mut lemmas = Vec::new();
    for Definition { name, .. } in definitions {
        if let Some(&binding) = machine.defined.get(name) {
            let hints = reader.hints(reader.calls[binding as usize].start as usize + 1)?;
            lemmas.push(Lemma { name: *name, element: reader.needed_of(binding), hints });
        }
    }
    let hints = reader.hints(0)?;
    let mut witness =
        Witness { tables: reader.entries.tables.finish(), definitions: lemmas, element, hints };
    compact(&mut witness);
    Ok(witness)
}

/// A call, or the evaluation of a definition.
#[derive(Clone, Copy, Default)]
struct Visit {
    /// Its first and last events.
    start: u32,
    end: u32,
    /// Its entry in the closure's table.
    row: u32,
}

struct Reader<'a> {
    heap: &'a Heap<'a>,
    events: &'a [Event],
    entries: Entries<Element>,
    /// For each binding of a closure, the table that its uses need.
    needs: Vec<u32>,
    /// For each binding, the visit that made it.
    calls: Vec<Visit>,
}

impl Reader<'_> {
    fn element(&self, value: Value, need: u32) -> Element {
        match (value, self.heap.number(value)) {
            (_, Some(n)) => Element::Number(n),
            (Value::Table(table), _) => Element::Table(table),
            _ => Element::Table(need),
        }
    }

    fn needed_of(&self, binding: Env) -> Element {
        self.element(self.heap.value(binding), self.needs[binding as usize])
    }

    /// Runs the events in reverse, on a stack of needs in place of closures. If the run's own value
    /// is still on the imagined stack, nothing is needed of it.
    fn read_backwards(&mut self) -> Result<(), Limit> {
        let mut stack: Vec<u32> = Vec::new();
        let mut returns: Vec<(u32, Value, u32)> = Vec::new();
        let mut definitions: Vec<Env> = Vec::new();
        for (at, event) in self.events.iter().enumerate().rev() {
            let at = at as u32;
            match *event {
                Event::Lambda(_) => drop(stack.pop()),
                Event::Use(binding) => {
                    let need = &mut self.needs[binding as usize];
                    *need = stack.pop().unwrap_or(0).max(*need);
                }
                Event::Return(value) => {
                    returns.push((at, value, stack.last().copied().unwrap_or(0)))
                }
                Event::Call { closure, binding } | Event::Probe { closure, binding } => {
                    let (end, result, need) = returns.pop().expect("every call has returned");
                    let (input, output) = (self.needed_of(binding), self.element(result, need));
                    let row = self.entries.enter(closure, binding, input, output)?;
                    self.calls[binding as usize] = Visit { start: at, end, row };
                    stack.push(row);
                    self.push_need(&mut stack, binding);
                }
                Event::Hold(binding) => self.push_need(&mut stack, binding),
                Event::Defined(binding) => {
                    self.calls[binding as usize].end = at;
                    definitions.push(binding);
                    self.push_need(&mut stack, binding);
                }
                Event::Define => {
                    let binding = definitions.pop().expect("every definition has a value");
                    self.calls[binding as usize].start = at;
                }
                Event::Lookup(_) => {}
            }
        }
        Ok(())
    }

    fn push_need(&self, stack: &mut Vec<u32>, binding: Env) {
        if let Value::Closure(_) = self.heap.value(binding) {
            stack.push(self.needs[binding as usize]);
        }
    }

    /// The hints for the body whose events start at `start`.
    fn hints(&self, start: usize) -> Result<Vec<u32>, Limit> {
        let mut hints = Vec::new();
        self.collect(start, &mut hints);
        if hints.len() > WITNESS_SIZE { Err(Limit::Witness) } else { Ok(hints) }
    }

    fn collect(&self, mut at: usize, hints: &mut Vec<u32>) {
        let mut inner_definitions = 0;
        while let Some(event) = self.events.get(at) {
            match *event {
                Event::Define => inner_definitions += 1,
                Event::Defined(_) if inner_definitions > 0 => inner_definitions -= 1,
                _ if inner_definitions > 0 => {}
                Event::Return(_) | Event::Defined(_) => return,
                Event::Use(_) | Event::Hold(_) => {}
                Event::Lookup(row) => hints.push(row),
                Event::Probe { binding, .. } => at = self.calls[binding as usize].end as usize,
                Event::Call { binding, .. } => {
                    hints.push(self.calls[binding as usize].row);
                    at = self.calls[binding as usize].end as usize;
                }
                Event::Lambda(closure) => {
                    hints.push(self.entries.table(closure));
                    for call in self.entries.calls(closure) {
                        deep(|| self.collect(self.calls[call as usize].start as usize + 1, hints));
                    }
                }
            }
            at += 1;
        }
    }
}
