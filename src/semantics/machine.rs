//! The evaluator: an environment machine with its own stack, left to right.
//!
//! Each kind of evidence comes from an [`Observer`] of this one machine.

use indexmap::IndexMap;

use super::Limit;
use super::cycle::{Call, Watch};
use super::heap::{EMPTY, Env, Heap, Mark, Value};
use super::trace::{Event, Observer};
use crate::certificate::Step;
use crate::limits::RUN_BYTES;
use crate::syntax::{Kind, Name, Operator, Term};

/// What the machine does next.
#[derive(Clone, Copy)]
pub(super) enum State<'t> {
    Eval(&'t Term, Env),
    Return(Value),
    Apply(Value, Value),
}

/// What waits for a value.
#[derive(Clone, Copy)]
pub(super) enum Frame<'t> {
    Argument(&'t Term, Env),
    Call(Value),
    /// Holds the whole operation. The marks let a finished operand's garbage go.
    Right(&'t Term, Env, Mark),
    Operate(Operator, Value, Mark),
    Branch(&'t Term, Env, Mark),
    Return,
    Define(Name),
}

/// Why the machine stopped.
#[derive(Clone, Copy, Debug)]
pub(super) enum Halt {
    Value(Value),
    Stuck(Fault),
    /// It is about to make the very call that it began after this many steps, which is not over.
    Cycle(u64),
    /// An author's table is applied to this value, and the caller must choose an entry.
    Lookup(u32, Value),
    Limit(Limit),
}

/// The three ways to get stuck.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message documents it")]
pub enum Fault {
    #[error("a number is applied as a function")]
    NumberApplied,
    #[error("a function is an operand of `{0}`")]
    Operand(Operator),
    #[error("a function is the condition of an `if`")]
    Condition,
}

pub(super) struct Machine<'t, O> {
    pub heap: Heap<'t>,
    pub stack: Vec<Frame<'t>>,
    /// The definitions evaluated so far, each with a binding of its value.
    pub defined: IndexMap<Name, Env>,
    pub watch: Watch,
    pub observer: O,
    pub steps: u64,
    /// The count of steps at which to stop.
    pub fuel: u64,
    /// After a halt at a call, the state that makes it.
    pub paused: Option<State<'t>>,
}

impl<'t, O: Observer> Machine<'t, O> {
    pub fn new(observer: O, fuel: u64) -> Self {
        let (heap, stack, defined, watch) = Default::default();
        Machine { heap, stack, defined, watch, observer, steps: 0, fuel, paused: None }
    }

    /// Runs a closed term.
    pub fn start(&mut self, term: &'t Term) -> Halt {
        self.run(State::Eval(term, EMPTY))
    }

    pub fn run(&mut self, mut state: State<'t>) -> Halt {
        loop {
            let next = match state {
                State::Eval(term, env) => Ok(self.eval(term, env)),
                State::Return(value) => self.resume(value),
                State::Apply(function, argument) => self.apply(function, argument),
            };
            match next {
                Ok(next) => state = next,
                Err(halt) => return halt,
            }
        }
    }

    #[inline(always)]
    fn eval(&mut self, term: &'t Term, env: Env) -> State<'t> {
        match term.kind() {
            Kind::Nat(n) => State::Return(self.heap.store(n)),
            Kind::Var(x) => self.fetch(self.heap.find(*x, env)),
            Kind::Lam(..) => self.lambda(term, env),
            Kind::App(f, a) => self.descend(Frame::Argument(a, env), 0, f, env),
            Kind::Prim(_, a, _) => {
                self.descend(Frame::Right(term, env, self.heap.mark()), 0, a, env)
            }
            Kind::If(c, ..) => self.descend(Frame::Branch(term, env, self.heap.mark()), 0, c, env),
            Kind::Def(name, body) if O::TRACES => match self.defined.get(name) {
                Some(binding) => self.fetch(*binding),
                None => {
                    self.observer.event(Event::Define);
                    self.stack.push(Frame::Define(*name));
                    State::Eval(body, EMPTY)
                }
            },
            // The closure keeps the name, so that a result reads back as `id` and not as its body.
            Kind::Def(..) if matches!(term.view(), Kind::Lam(..)) => self.lambda(term, EMPTY),
            Kind::Def(_, body) => State::Eval(body, EMPTY),
        }
    }

    fn fetch(&mut self, binding: Env) -> State<'t> {
        let value = self.heap.value(binding);
        if let Value::Closure(_) = value {
            self.observer.event(Event::Use(binding));
        }
        State::Return(value)
    }

    fn lambda(&mut self, term: &'t Term, env: Env) -> State<'t> {
        let closure = self.heap.close(term, env);
        self.observer.event(Event::Lambda(closure));
        State::Return(Value::Closure(closure))
    }

    fn descend(&mut self, frame: Frame<'t>, child: u8, term: &'t Term, env: Env) -> State<'t> {
        self.stack.push(frame);
        self.observer.enter(child);
        State::Eval(term, env)
    }

    #[inline(always)]
    fn resume(&mut self, value: Value) -> Result<State<'t>, Halt> {
        let frame = self.stack.pop().ok_or(Halt::Value(value))?;
        self.watch.stack_fell_to(self.stack.len());
        self.observer.leave();
        if let Frame::Right(.., mark) | Frame::Operate(.., mark) | Frame::Branch(.., mark) = frame
            && !O::TRACES
            && !matches!(value, Value::Closure(_))
        {
            self.heap.release(mark);
        }
        let part = |term: &'t Term, index| term.child(index).expect("a frame holds its own kind");
        Ok(match frame {
            Frame::Argument(argument, env) => self.descend(Frame::Call(value), 1, argument, env),
            Frame::Call(function) => State::Apply(function, value),
            Frame::Right(term, env, _) => {
                let Kind::Prim(op, _, right) = term.kind() else {
                    unreachable!("pushed for `Prim`")
                };
                self.descend(Frame::Operate(*op, value, self.heap.mark()), 1, right, env)
            }
            Frame::Operate(op, left, _) => State::Return(self.operate(op, left, value)?),
            Frame::Branch(term, env, _) => {
                let zero = self.heap.number(value).ok_or(Halt::Stuck(Fault::Condition))?.is_zero();
                self.count(if zero { Step::IfZero } else { Step::IfNz })?;
                State::Eval(part(term, 1 + u8::from(zero)), env)
            }
            Frame::Return => {
                self.observer.event(Event::Return(value));
                State::Return(value)
            }
            Frame::Define(name) => {
                let binding = self.heap.bind(name, value, EMPTY);
                self.defined.insert(name, binding);
                self.observer.event(Event::Defined(binding));
                self.fetch(binding)
            }
        })
    }

    fn operate(&mut self, op: Operator, left: Value, right: Value) -> Result<Value, Halt> {
        let operands = self.heap.number(left).zip(self.heap.number(right));
        let (a, b) = operands.ok_or(Halt::Stuck(Fault::Operand(op)))?;
        self.count(Step::Delta)?;
        let value = op.apply(&a, &b).map_err(|error| Halt::Limit(error.into()))?;
        self.heap.charge(value.bits().max(a.bits()).max(b.bits()));
        Ok(self.heap.store(&value))
    }

    #[inline(always)]
    fn apply(&mut self, function: Value, argument: Value) -> Result<State<'t>, Halt> {
        let closure = match function {
            Value::Closure(closure) if argument != Value::Wrong => closure,
            Value::Table(table) => return Err(Halt::Lookup(table, argument)),
            _ => return Err(Halt::Stuck(Fault::NumberApplied)),
        };
        let call = Call { closure, argument, steps: self.steps, height: self.stack.len() };
        let counted = match self.watch.call(&mut self.heap, call) {
            Ok(None) => self.count(Step::Beta),
            Ok(Some(began)) => Err(Halt::Cycle(began)),
            Err(limit) => Err(Halt::Limit(limit)),
        };
        if let Err(halt) = counted {
            self.paused = Some(State::Apply(function, argument));
            return Err(halt);
        }
        let (binding, body) = self.open(closure, argument);
        if O::TRACES {
            self.observer.event(Event::Call { closure, binding });
            self.stack.push(Frame::Return);
        }
        Ok(body)
    }

    /// Binds a closure's variable. Returns the binding, and the state that runs the body.
    #[inline(always)]
    pub fn open(&mut self, closure: u32, argument: Value) -> (Env, State<'t>) {
        let (lambda, env) = self.heap.closure(closure);
        let Kind::Lam(x, body) = lambda.view() else { unreachable!("closures hold lambdas") };
        let binding = self.heap.bind(*x, argument, env);
        (binding, State::Eval(body, binding))
    }

    /// Takes one step, if the fuel and the memory allow it.
    #[inline(always)]
    fn count(&mut self, step: Step) -> Result<(), Halt> {
        if self.steps >= self.fuel {
            return Err(Halt::Limit(Limit::Fuel(self.fuel)));
        }
        let observed = self.observer.bytes().map_err(Halt::Limit)?;
        if self.heap.bytes() + size_of_val(&*self.stack) + observed > RUN_BYTES {
            return Err(Halt::Limit(Limit::Memory));
        }
        self.steps += 1;
        self.observer.step(step);
        Ok(())
    }
}
