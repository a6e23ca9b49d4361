//! Finding a run's tables, by reading its log backwards.
//!
//! As in the untyped language, each closure's table only grows, so what a use *needs* of it is a
//! table on one chain, and the join of two needs is the greater index. A thunk needs whatever any
//! of its instances does. An iterate of `fix` needs the calls at its depth of the recursion.

use super::heap::{Closure, Core, Heap, Value};
use super::machine::Event;
use crate::certificate::{self, Tables, systemf::Element};
use crate::limits::{WITNESS_SIZE, deep};
use crate::semantics::Limit;
use crate::semantics::entries::Entries;
use crate::semantics::tables::{TableBuilder, keep_needed};
use crate::syntax::systemf::Term;

/// A derivation, but for the bodies that were given up.
pub(super) struct Draft<'t> {
    pub tables: Tables<Element>,
    pub element: Element,
    pub hints: Vec<Hint<'t>>,
}

pub(super) enum Hint<'t> {
    Table(u32),
    /// A type abstraction whose body has an element,
    Full,
    /// or a body that has none, with the elements of its variables, newest first.
    Hollow(&'t Term, Vec<Element>),
}

/// The derivation that a finished run amounts to. A function gets the empty table, since nothing
/// calls it.
pub(super) fn derive<'t>(
    heap: &Heap<'t>,
    events: &[Event],
    result: Value,
) -> Result<Draft<'t>, Limit> {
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
    let element = reader.element(result, 0);
    let mut tables = reader.entries.tables.finish();
    let mut roots = Vec::new();
    for hint in &mut hints {
        match hint {
            Hint::Table(table) => roots.push(table),
            Hint::Full => {}
            Hint::Hollow(_, scope) => roots.extend(scope.iter_mut().filter_map(Element::table_mut)),
        }
    }
    if roots.len() > WITNESS_SIZE {
        return Err(Limit::Witness);
    }
    keep_needed(&mut tables, roots, Element::table_mut);
    Ok(Draft { tables, element, hints })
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

struct Reader<'a, 't> {
    heap: &'a Heap<'t>,
    events: &'a [Event],
    entries: Entries<Element>,
    /// For each binding of a function, the table that its uses need.
    needs: Vec<u32>,
    /// For each binding, the call that made it.
    calls: Vec<Visit>,
    iterates: Vec<Visit>,
}

impl<'t> Reader<'_, 't> {
    fn element(&self, Value { thunks, core }: Value, need: u32) -> Element {
        if let Core::Hollow = core {
            return Element { thunks, ..Element::hollow() };
        }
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
                Event::Thunk | Event::Hollow(_) => {}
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
                    stack.extend(argument.is_function().then_some(needed));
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

    /// A body that was given up. A call's variable has the input of its entry, and that of a `fix`
    /// the iterate before.
    fn hollow(&self, closure: u32) -> Hint<'t> {
        let Closure { term, env } = self.heap.closures[closure as usize];
        let bindings = std::iter::successors(Some(env.terms), |it| {
            Some(self.heap.bindings.get(*it as usize)?.1)
        });
        let scope = bindings.filter_map(|binding| {
            let (value, _) = *self.heap.bindings.get(binding as usize)?;
            Some(match (value.core, self.calls[binding as usize].row) {
                (Core::Iterate(inner), 0) => self.element(value, self.iterates[inner as usize].row),
                _ => self.element(value, self.needs[binding as usize]),
            })
        });
        Hint::Hollow(term.kind().children().next().expect("it has a body"), scope.collect())
    }

    /// Adds the hints for the body whose events start at `at`.
    fn collect(&self, mut at: usize, hints: &mut Vec<Hint<'t>>) {
        while let Some(event) = self.events.get(at) {
            match *event {
                Event::Return(_) | Event::Unrolled(_) => return,
                Event::Use(_) => {}
                Event::Thunk => hints.push(Hint::Full),
                Event::Hollow(closure) => hints.push(self.hollow(closure)),
                Event::Unroll(iterate) => at = self.iterates[iterate as usize].end as usize,
                Event::Call { binding, .. } => {
                    hints.push(Hint::Table(self.calls[binding as usize].row));
                    at = self.calls[binding as usize].end as usize;
                }
                Event::Lambda(closure) => {
                    hints.push(Hint::Table(self.entries.table(closure)));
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
                    hints.extend(
                        levels.iter().rev().map(|level| level.row).chain([0]).map(Hint::Table),
                    );
                    for level in levels.iter().rev() {
                        deep(|| self.collect(level.start as usize + 1, hints));
                    }
                }
            }
            at += 1;
        }
    }
}
