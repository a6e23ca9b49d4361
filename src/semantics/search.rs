//! Deciding whether an author's element is in a term's meaning.
//!
//! This is the non-deterministic interpreter of the paper's section 7, made executable. A lambda is
//! a closure until it meets a table that it must contain, and is then run on each entry's input.
//! A table is applied by choosing an entry, with backtracking.

use super::Limit;
use super::failure::Failure;
use super::heap::{EMPTY, Value};
use super::machine::{Frame, Halt, Machine, State};
use super::tables::TableBuilder;
use super::trace::{Event, Trace};
use super::witness::derive;
use crate::certificate::{Element, Row, Witness};
use crate::limits::{LITERAL_DEPTH, RUN_BYTES, deep};
use crate::syntax::{Definition, Literal, Name, Term};

/// A witness that `literal` is in the meaning of `term`, or else what was found in its place.
pub(super) fn membership(
    literal: &Literal,
    term: &Term,
    definitions: &[Definition],
    fuel: u64,
) -> Result<Result<Witness, String>, Limit> {
    // Branches are cut at a growing length, so that an endless one does not hide the others.
    let mut length = fuel.min(1 << 10);
    loop {
        let mut tables = TableBuilder::default();
        let goal = tables.literal(literal);
        let machine = Machine::new(Trace::default(), length);
        let mut search = Search { machine, tables, fuel, spent: 0, saved: 0, depth: 0, cut: false };
        match search.reaches(State::Eval(term, EMPTY), &goal)? {
            Ok(()) => return derive(&search.machine, search.tables, goal, definitions).map(Ok),
            Err(failure) if !search.cut => return Ok(Err(failure.explain(&search.tables))),
            Err(_) if length == fuel => return Err(Limit::Fuel(fuel)),
            Err(_) => length = fuel.min(length.saturating_mul(4)),
        }
    }
}

type Attempt = Result<Result<(), Failure>, Limit>;

/// An application of a table, with the entries not yet tried and the state to come back to.
struct Choice<'t> {
    rows: Vec<u32>,
    argument: Value,
    stack: Vec<Frame<'t>>,
    events: usize,
    defined: usize,
    steps: u64,
}

struct Search<'t> {
    machine: Machine<'t, Trace>,
    tables: TableBuilder,
    /// The bound on `spent`, the steps of all branches together.
    fuel: u64,
    spent: u64,
    /// The bytes of all the stacks that were saved.
    saved: usize,
    depth: u32,
    /// Whether some branch was given up, so that failing proves nothing.
    cut: bool,
}

impl<'t> Search<'t> {
    /// Whether some branch from `state` ends in a value that covers `goal`. The first that does is
    /// kept: nothing later depends on which it was.
    fn reaches(&mut self, mut state: State<'t>, goal: &Element) -> Attempt {
        let mut failure = Failure::new(goal, []);
        let mut choices: Vec<Choice> = Vec::new();
        loop {
            match self.run(state)? {
                Halt::Value(value) => match self.covers(value, goal)? {
                    Ok(()) => return Ok(Ok(())),
                    Err(other) => failure.merge(other),
                },
                Halt::Lookup(table, argument) => choices.push(self.choice(table, argument)?),
                Halt::Limit(Limit::Fuel(_)) => self.cut = true,
                Halt::Limit(limit) => return Err(limit),
                Halt::Stuck(_) | Halt::Cycle(_) => {}
            }
            match self.next_branch(&mut choices)? {
                Some(next) => state = next,
                None => return Ok(Err(failure)),
            }
        }
    }

    fn run(&mut self, state: State<'t>) -> Result<Halt, Limit> {
        // A call that repeats proves nothing if a choice was made in between.
        self.machine.watch = Default::default();
        let before = self.machine.steps;
        let halt = self.machine.run(state);
        self.spent += self.machine.steps - before + 1;
        if self.spent > self.fuel.saturating_mul(2) {
            Err(Limit::Fuel(self.fuel))
        } else {
            Ok(halt)
        }
    }

    fn choice(&mut self, table: u32, argument: Value) -> Result<Choice<'t>, Limit> {
        let number = self.machine.heap.number(argument).map(Element::Number);
        let fits = |row: &u32| number.as_ref().is_none_or(|n| self.tables.row(*row).input == *n);
        let rows: Vec<u32> = self.tables.chain(table).filter(fits).collect();
        let machine = &mut self.machine;
        let stack = std::mem::take(&mut machine.stack);
        self.saved += size_of_val(&*stack) * rows.len().saturating_sub(1);
        if self.saved > RUN_BYTES {
            return Err(Limit::Memory);
        }
        let (events, defined) = (machine.observer.events.len(), machine.defined.len());
        Ok(Choice { rows, argument, stack, events, defined, steps: machine.steps })
    }

    /// Goes back to the latest choice that has an entry left whose input the argument covers.
    fn next_branch(&mut self, choices: &mut Vec<Choice<'t>>) -> Result<Option<State<'t>>, Limit> {
        while let Some(mut choice) = choices.pop() {
            while let Some(row) = choice.rows.pop() {
                self.machine.observer.events.truncate(choice.events);
                self.machine.defined.truncate(choice.defined);
                self.machine.steps = choice.steps;
                let Row { input, output, .. } = self.tables.row(row).clone();
                if self.covers(choice.argument, &input)?.is_ok() {
                    self.machine.observer.events.push(Event::Lookup(row));
                    if choice.rows.is_empty() {
                        self.machine.stack = choice.stack;
                    } else {
                        self.machine.stack = choice.stack.clone();
                        choices.push(choice);
                    }
                    return Ok(Some(State::Return(self.value(&output))));
                }
            }
        }
        Ok(None)
    }

    fn value(&mut self, element: &Element) -> Value {
        match element {
            Element::Number(n) => self.machine.heap.store(n),
            Element::Table(table) => Value::Table(*table),
        }
    }

    /// Whether `goal` is in the meaning of `value`.
    fn covers(&mut self, value: Value, goal: &Element) -> Attempt {
        let found = match (value, goal) {
            (Value::Closure(closure), Element::Table(table)) => return self.probe(closure, *table),
            (Value::Closure(_), _) => None,
            (Value::Table(table), _) => Some(Element::Table(table)),
            _ => self.machine.heap.number(value).map(Element::Number),
        };
        let entry = |row| (&self.tables.row(row).input, &self.tables.row(row).output);
        let holds = match (&found, goal) {
            (Some(Element::Table(large)), Element::Table(small)) => (self.tables.chain(*small))
                .all(|row| self.tables.chain(*large).any(|other| entry(row) == entry(other))),
            _ => found.as_ref() == Some(goal),
        };
        Ok(if holds { Ok(()) } else { Err(Failure::new(goal, [found])) })
    }

    /// Runs a closure on each input of a table.
    fn probe(&mut self, closure: u32, table: u32) -> Attempt {
        if self.depth > 2 * LITERAL_DEPTH {
            self.cut = true;
            return Ok(Err(Failure::new(&Element::Table(table), [])));
        }
        let held = self.machine.heap.bind(Name::new("_"), Value::Closure(closure), EMPTY);
        self.machine.observer.events.push(Event::Hold(held));
        for row in self.tables.chain(table).collect::<Vec<_>>().into_iter().rev() {
            let Row { input, output, .. } = self.tables.row(row).clone();
            let (argument, result) = (self.value(&input), self.value(&output));
            let (binding, body) = self.machine.open(closure, argument);
            self.machine
                .observer
                .events
                .extend([Event::Use(held), Event::Probe { closure, binding }]);
            self.machine.stack.clear();
            self.depth += 1;
            let attempt = deep(|| self.reaches(body, &output))?;
            self.depth -= 1;
            if let Err(failure) = attempt {
                return Ok(Err(failure.on(input)));
            }
            self.machine.observer.events.push(Event::Return(result));
        }
        Ok(Ok(()))
    }
}
