//! Finding a run's tables, by reading its log backwards.
//!
//! As in the untyped language, each closure's table only grows, so what a use *needs* of it is a
//! table on one chain, and the join of two needs is the greater index. A thunk needs whatever any
//! of its instances does. An iterate of `fix` needs the calls at its depth of the recursion.

use super::heap::{Core, Heap, Value};
use super::machine::Event;
use crate::certificate::{self, systemf::Element, systemf::Witness};
use crate::limits::{WITNESS_SIZE, deep};
use crate::semantics::Limit;
use crate::semantics::entries::Entries;
use crate::semantics::tables::{TableBuilder, keep_needed};

/// The derivation that a finished run amounts to. A function gets the empty table, since nothing
/// calls it.
pub(super) fn derive(heap: &Heap, events: &[Event], result: Value) -> Result<Witness, Limit> {
    let mut reader = Reader {
        heap,
        events,
        entries: Entries::new(TableBuilder::default(), heap.closures.len(), heap.bindings.len()),
        needs: vec![0; heap.bindings.len()],
        calls: vec![Visit::default(); heap.bindings.len()],
        iterates: vec![Visit::default(); heap.iterates.len()],
    };
    reader.read_backwards()?;
    let mut hints = Vec::new();
    reader.collect(0, &mut hints);
    if hints.len() > WITNESS_SIZE {
        return Err(Limit::Witness);
    }
    let element = reader.element(result, 0);
    let mut tables = reader.entries.tables.finish();
    keep_needed(&mut tables, hints.iter_mut().collect(), |element| element.core.table_mut());
    Ok(Witness { tables, element, hints })
}

/// A call, or the unrolling of an iterate.
#[derive(Clone, Copy, Default)]
struct Visit {
    /// Its first and last events.
    start: u32,
    end: u32,
    /// A call's entry in its closure's table, or the table needed of an iterate.
    row: u32,
}

struct Reader<'a> {
    heap: &'a Heap<'a>,
    events: &'a [Event],
    entries: Entries<Element>,
    /// For each binding of a function, the table that its uses need.
    needs: Vec<u32>,
    /// For each binding, the call that made it.
    calls: Vec<Visit>,
    iterates: Vec<Visit>,
}

impl Reader<'_> {
    fn element(&self, Value { thunks, core }: Value, need: u32) -> Element {
        let number = self.heap.number(core).map(certificate::Element::Number);
        Element { thunks, core: number.unwrap_or(certificate::Element::Table(need)) }
    }

    /// Runs the events in reverse, on a stack of needs in place of functions. If the run's own
    /// value is still on the imagined stack, nothing is needed of it.
    fn read_backwards(&mut self) -> Result<(), Limit> {
        let mut stack: Vec<u32> = Vec::new();
        let mut returns: Vec<(u32, Value, u32)> = Vec::new();
        for (at, event) in self.events.iter().enumerate().rev() {
            let at = at as u32;
            match *event {
                Event::Lambda(_) | Event::Fix(_) => drop(stack.pop()),
                Event::Use(binding) => {
                    let need = &mut self.needs[binding as usize];
                    *need = stack.pop().unwrap_or(0).max(*need);
                }
                Event::Unrolled(iterate) => {
                    self.iterates[iterate as usize].end = at;
                    stack.push(self.iterates[iterate as usize].row);
                }
                Event::Unroll(iterate) => self.iterates[iterate as usize].start = at,
                Event::Return(value) => {
                    returns.push((at, value, stack.last().copied().unwrap_or(0)))
                }
                Event::Call { function, binding } => {
                    let (end, result, need) = returns.pop().expect("every call has returned");
                    let (argument, needed) =
                        (self.heap.value(binding), self.needs[binding as usize]);
                    let entry = (self.element(argument, needed), self.element(result, need));
                    let row = self.enter(function, binding, entry)?;
                    self.calls[binding as usize] = Visit { start: at, end, row };
                    stack.push(row);
                    stack.extend((!argument.is_number()).then_some(needed));
                }
            }
        }
        Ok(())
    }

    /// Gives a function the entry for a call, unless it has it, and so too each iterate on the way
    /// to its closure. Returns the entry's row.
    fn enter(
        &mut self,
        mut function: Core,
        call: u32,
        (a, b): (Element, Element),
    ) -> Result<u32, Limit> {
        let mut iterates = Vec::new();
        while let Core::Iterate(iterate) = function {
            iterates.push(iterate as usize);
            function = self.heap.iterates[iterate as usize].unrolled.expect("it was applied").0;
        }
        let Core::Closure(closure) = function else {
            unreachable!("only a closure is entered");
        };
        let row = self.entries.enter(closure, call, a, b)?;
        for iterate in iterates {
            self.iterates[iterate].row = self.iterates[iterate].row.max(row);
        }
        Ok(row)
    }

    /// Adds the hints for the body whose events start at `at`.
    fn collect(&self, mut at: usize, hints: &mut Vec<u32>) {
        while let Some(event) = self.events.get(at) {
            match *event {
                Event::Return(_) | Event::Unrolled(_) => return,
                Event::Use(_) => {}
                Event::Unroll(iterate) => at = self.iterates[iterate as usize].end as usize,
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
                Event::Fix(mut iterate) => {
                    let mut levels = Vec::new();
                    while let Some((_, inner)) = self.heap.iterates[iterate as usize].unrolled {
                        levels.push(self.iterates[iterate as usize]);
                        iterate = inner;
                    }
                    hints.extend(levels.iter().rev().map(|level| level.row).chain([0]));
                    for level in levels.iter().rev() {
                        deep(|| self.collect(level.start as usize + 1, hints));
                    }
                }
            }
            at += 1;
        }
    }
}
