//! The evaluator: call by value, left to right, with an explicit stack.
//!
//! A `fix` is a value, and evaluates its body when it is applied. That is what `E` describes: the
//! first iterate is the empty table, whatever the body does.

use super::heap::{Closure, Core, Env, Heap, Value};
use crate::limits::RUN_BYTES;
use crate::semantics::Limit;
use crate::syntax::systemf::{Kind, Term, Type};
use crate::syntax::{Name, Number, Operator};

/// Why a run stops short of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Stop {
    /// It met a bound.
    #[error(transparent)]
    Limit(#[from] Limit),
    /// It met a type error, which a well-typed term never does.
    #[error("it gets stuck")]
    Stuck,
}

/// Something that happened to a function.
///
/// Events work on an imagined stack that holds the functions among the intermediate results.
#[derive(Clone, Copy)]
pub(super) enum Event {
    /// Pushes a new closure.
    Lambda(u32),
    /// Pushes the outermost iterate of a `fix`.
    Fix(u32),
    /// Pushes the function that a binding holds.
    Use(u32),
    /// Enters the body of an iterate.
    Unroll(u32),
    /// Leaves it, and pops its value into the iterate.
    Unrolled(u32),
    /// Pops the argument, if it is a function, into the binding; pops the function; enters it.
    Call { function: Core, binding: u32 },
    /// Leaves a function's body, with this result.
    Return(Value),
    /// Enters a type abstraction's body.
    Thunk,
    /// Meets this type abstraction, and finds no value for its body.
    Hollow(u32),
}

/// What is waiting for a value.
enum Frame<'t> {
    Argument(&'t Term, Env),
    Apply(Core),
    Instantiate(&'t Type, Env),
    Right(Operator, &'t Term, Env),
    Compute(Operator, Value),
    Branch(&'t Term, &'t Term, Env),
    /// The call of `function` needs the body of `iterate`, in which the variable is `inner`.
    Unroll {
        iterate: u32,
        inner: u32,
        function: Core,
        argument: Value,
    },
    Return,
    Thunk,
}

/// A type abstraction whose body is being evaluated ahead of time, and the run as it was then.
struct Opened<'t> {
    closure: Closure<'t>,
    steps: u64,
    events: usize,
    stack: usize,
}

enum State<'t> {
    Evaluate(&'t Term, Env),
    Continue(Value),
}

pub(super) struct Machine<'t> {
    pub heap: Heap<'t>,
    /// The applications, instantiations, unrollings, operators and `if`s so far.
    pub steps: u64,
    /// The log, if a witness is wanted. A thunk holds one element for all of its instantiations,
    /// and needs one even if there are none. So a run that logs evaluates the body of each type
    /// abstraction once, as soon as it meets it.
    pub events: Option<Vec<Event>>,
    stack: Vec<Frame<'t>>,
    fuel: u64,
    opened: Vec<Opened<'t>>,
    /// The steps after which the body of a type abstraction is given up, if there is such a bound.
    pub patience: Option<u64>,
}

impl<'t> Machine<'t> {
    pub fn new(fuel: u64, log: bool) -> Machine<'t> {
        let events = log.then(Vec::new);
        let (heap, stack, opened) = Default::default();
        Machine { heap, steps: 0, events, stack, fuel, opened, patience: None }
    }

    /// Evaluates a closed term.
    pub fn run(&mut self, term: &'t Term) -> Result<Value, Stop> {
        let mut state = State::Evaluate(term, Env::EMPTY);
        loop {
            state = match state {
                _ if let Some(depth) = self.overdue() => self.give_up(depth),
                State::Evaluate(term, env) => self.evaluate(term, env),
                State::Continue(value) => match self.stack.pop() {
                    Some(frame) => self.resume(frame, value)?,
                    None => return Ok(value),
                },
            };
        }
    }

    /// The variable of the innermost type abstraction that is being evaluated ahead of time.
    pub fn innermost_thunk(&self) -> Option<Name> {
        match self.opened.last()?.closure.term.kind() {
            Kind::Abs(variable, _) => Some(*variable),
            _ => None,
        }
    }

    /// Once the outermost open body has had its steps, the innermost that has had half of them.
    fn overdue(&self) -> Option<usize> {
        let patience = self.patience?;
        if self.steps - self.opened.first()?.steps < patience {
            return None;
        }
        self.opened.iter().rposition(|it| self.steps - it.steps >= patience / 2)
    }

    /// Forgets the evaluation of an open body, whose steps come off the fuel.
    fn give_up(&mut self, depth: usize) -> State<'t> {
        let Opened { closure, steps, events, stack } =
            self.opened.drain(depth..).next().expect("it is open");
        self.fuel -= std::mem::replace(&mut self.steps, steps) - steps;
        self.stack.truncate(stack);
        for event in self.events.iter_mut().flat_map(|log| log.drain(events..)) {
            if let Event::Unrolled(iterate) = event {
                self.heap.iterates[iterate as usize].unrolled = None;
            }
        }
        let closure = self.heap.close(closure);
        self.log(Event::Hollow(closure));
        State::Continue(Value { thunks: 1, core: Core::Hollow })
    }

    fn log(&mut self, event: Event) {
        if let Some(events) = &mut self.events {
            events.push(event);
        }
    }

    fn step(&mut self) -> Result<(), Limit> {
        let log = self.events.as_deref().map_or(0, size_of_val);
        if self.steps == self.fuel {
            return Err(Limit::Fuel(self.steps));
        } else if self.heap.bytes() + size_of_val(&*self.stack) + log > RUN_BYTES {
            return Err(Limit::Memory);
        }
        self.steps += 1;
        Ok(())
    }

    fn then(&mut self, frame: Frame<'t>, term: &'t Term, env: Env) -> State<'t> {
        self.stack.push(frame);
        State::Evaluate(term, env)
    }

    fn evaluate(&mut self, term: &'t Term, env: Env) -> State<'t> {
        State::Continue(match term.kind() {
            Kind::Nat(n) => self.heap.store(n.clone()),
            Kind::Var(index) => {
                let binding = self.heap.find(env, *index);
                if self.heap.value(binding).is_function() {
                    self.log(Event::Use(binding));
                }
                self.heap.value(binding)
            }
            Kind::Abs(_, body) if let Some(log) = &self.events => {
                let (steps, events, stack) = (self.steps, log.len(), self.stack.len());
                self.opened.push(Opened { closure: Closure { term, env }, steps, events, stack });
                self.log(Event::Thunk);
                return self.then(Frame::Thunk, body, env);
            }
            Kind::Lam(..) | Kind::Abs(..) => {
                let closure = self.heap.close(Closure { term, env });
                self.log(Event::Lambda(closure));
                Core::Closure(closure).into()
            }
            Kind::Fix(..) => {
                let iterate = self.heap.iterate(Closure { term, env });
                self.log(Event::Fix(iterate));
                Core::Iterate(iterate).into()
            }
            Kind::Def(_, body) => return State::Evaluate(body, Env::EMPTY),
            Kind::App(f, a) => return self.then(Frame::Argument(a, env), f, env),
            Kind::Inst(e, ty) => return self.then(Frame::Instantiate(ty, env), e, env),
            Kind::Prim(op, a, b) => return self.then(Frame::Right(*op, b, env), a, env),
            Kind::If(c, a, b) => return self.then(Frame::Branch(a, b, env), c, env),
        })
    }

    fn resume(&mut self, frame: Frame<'t>, value: Value) -> Result<State<'t>, Stop> {
        Ok(match frame {
            Frame::Argument(a, env) => self.then(Frame::Apply(bare(value)?), a, env),
            Frame::Apply(function) => self.apply(function, function, value)?,
            Frame::Instantiate(ty, env) => self.instantiate(value, ty, env)?,
            Frame::Right(op, right, env) => self.then(Frame::Compute(op, value), right, env),
            Frame::Compute(op, left) => {
                let (m, n) = (self.number(left)?, self.number(value)?);
                self.step()?;
                State::Continue(self.heap.store(op.apply(&m, &n).map_err(Limit::from)?))
            }
            Frame::Branch(yes, no, env) => {
                let zero = self.number(value)?.is_zero();
                self.step()?;
                State::Evaluate(if zero { no } else { yes }, env)
            }
            Frame::Unroll { iterate, inner, function, argument } => {
                self.heap.iterates[iterate as usize].unrolled = Some((bare(value)?, inner));
                self.log(Event::Unrolled(iterate));
                self.apply(function, value.core, argument)?
            }
            Frame::Return => {
                self.log(Event::Return(value));
                State::Continue(value)
            }
            Frame::Thunk => {
                self.opened.pop();
                State::Continue(Value { thunks: value.thunks + 1, ..value })
            }
        })
    }

    fn number(&self, value: Value) -> Result<Number, Stop> {
        self.heap.number(bare(value)?).ok_or(Stop::Stuck)
    }

    /// Calls `function`, which has been unrolled as far as `reached`.
    fn apply(
        &mut self,
        function: Core,
        mut reached: Core,
        argument: Value,
    ) -> Result<State<'t>, Stop> {
        while let Core::Iterate(iterate) = reached {
            self.step()?;
            let outer = self.heap.iterates[iterate as usize];
            match (outer.unrolled, outer.fix.term.kind()) {
                (Some((value, _)), _) => reached = value,
                (None, Kind::Fix(_, _, body)) => {
                    let inner = self.heap.iterate(outer.fix);
                    let env = self.heap.bind(Core::Iterate(inner).into(), outer.fix.env);
                    self.log(Event::Unroll(iterate));
                    return Ok(self.then(
                        Frame::Unroll { iterate, inner, function, argument },
                        body,
                        env,
                    ));
                }
                (None, _) => unreachable!("only a `fix` makes an iterate"),
            }
        }
        let Some((Kind::Lam(_, _, body), env)) = self.closure(reached) else {
            return Err(Stop::Stuck);
        };
        self.step()?;
        let env = self.heap.bind(argument, env);
        if self.events.is_some() {
            self.log(Event::Call { function, binding: env.terms });
            self.stack.push(Frame::Return);
        }
        Ok(State::Evaluate(body, env))
    }

    fn instantiate(
        &mut self,
        value: Value,
        ty: &'t Type,
        written_in: Env,
    ) -> Result<State<'t>, Stop> {
        self.step()?;
        match (value.thunks.checked_sub(1), self.closure(value.core)) {
            (Some(0), _) if matches!(value.core, Core::Hollow) => {
                Ok(self.give_up(self.opened.len().checked_sub(1).ok_or(Stop::Stuck)?))
            }
            (Some(thunks), _) => Ok(State::Continue(Value { thunks, ..value })),
            (None, Some((Kind::Abs(_, body), env))) => {
                Ok(State::Evaluate(body, self.heap.bind_type(ty, written_in, env)))
            }
            _ => Err(Stop::Stuck),
        }
    }

    fn closure(&self, core: Core) -> Option<(&'t Kind, Env)> {
        let Core::Closure(index) = core else {
            return None;
        };
        let Closure { term, env } = self.heap.closures[index as usize];
        Some((term.kind(), env))
    }
}

/// The core of a value that is not a thunk.
fn bare(value: Value) -> Result<Core, Stop> {
    if value.thunks == 0 { Ok(value.core) } else { Err(Stop::Stuck) }
}
