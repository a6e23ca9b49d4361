//! An evaluator whose numbers are traced, and whose arguments are made up as it goes.

use super::dice::Dice;
use super::opponent::{Index, Move, Opponent, Place, Shape, Slot, Supply};
use super::trace::{Site, Trace, Traced, cost};
use crate::syntax::{Kind, Name, Number, Operator, Term};

/// The most places in the made-up functions of one trial.
const PLACES: usize = 2_000;
/// How many rows that a number misses are traced.
const MISSES: usize = 4;

/// The newest binding of an environment.
pub type Env = Option<u32>;

#[derive(Clone)]
pub enum Value<'t> {
    Number(Traced),
    Closure(Name, &'t Term, Env),
    Supplied(Slot, Env),
}

/// Why a run has no value.
#[derive(Clone, Copy, PartialEq)]
pub enum Stop {
    Stuck,
    Spent,
}

enum State<'t> {
    Eval(&'t Term, Env),
    Play(Place, Env),
    Apply(Value<'t>, Value<'t>),
    Return(Value<'t>),
}

enum Frame<'t> {
    /// A term whose first child is under way.
    First(&'t Term, Env),
    Call(Value<'t>),
    Operate(Site, Operator, Value<'t>),
    Resume(Place, Env),
}

pub struct Machine<'t> {
    pub opponent: Opponent,
    pub trace: Trace,
    pub dice: Dice<'t>,
    /// Whether what is undecided is decided so that the run goes on, or so that it gets stuck.
    pub leading: bool,
    pub fuel: u64,
    /// The variables of made-up functions have no names.
    bindings: Vec<(Option<Name>, Value<'t>, Env)>,
    stack: Vec<Frame<'t>>,
}

impl<'t> Machine<'t> {
    pub fn new(dice: Dice<'t>, fuel: u64) -> Machine<'t> {
        let (opponent, trace, bindings, stack) = Default::default();
        Machine { opponent, trace, dice, leading: true, fuel, bindings, stack }
    }

    /// An environment with an input for each variable.
    pub fn inputs(&mut self, variables: &[Name]) -> Env {
        variables.iter().fold(None, |env, x| {
            let input = Value::Number(self.input());
            self.bind(Some(*x), input, env)
        })
    }

    pub fn evaluate(&mut self, term: &'t Term, env: Env) -> Result<Value<'t>, Stop> {
        self.run(State::Eval(term, env))
    }

    pub fn apply(&mut self, function: Value<'t>, argument: Slot) -> Result<Value<'t>, Stop> {
        self.run(State::Apply(function, Value::Supplied(argument, None)))
    }

    pub fn shape(&self, value: &Value) -> Shape {
        match value {
            Value::Number(_) => Shape::Number,
            Value::Closure(..) => Shape::Function,
            Value::Supplied(slot, _) => match self.opponent.supply(*slot) {
                Supply::Undecided => Shape::Undecided,
                Supply::Number(_) => Shape::Number,
                Supply::Function(_) => Shape::Function,
            },
        }
    }

    pub fn number(&mut self, value: Value) -> Result<Traced, Stop> {
        match value {
            Value::Number(n) => Ok(n),
            Value::Supplied(slot, _) if let Supply::Number(n) = self.decided(slot, true) => Ok(n),
            _ => Err(Stop::Stuck),
        }
    }

    /// Whether `if` takes a value as true.
    pub fn holds(&mut self, test: &Term, value: Value) -> Result<bool, Stop> {
        let n = self.number(value)?;
        Ok(!self.trace.equal(Site::Term(test.address()), &n, &Number::from(0).into()))
    }

    fn run(&mut self, mut state: State<'t>) -> Result<Value<'t>, Stop> {
        self.stack.clear();
        loop {
            state = match state {
                State::Eval(term, env) => self.descend(term, env)?,
                State::Play(place, env) => self.play(place, env)?,
                State::Apply(function, argument) => self.call(function, argument)?,
                State::Return(value) => match self.stack.pop() {
                    Some(frame) => self.resume(frame, value)?,
                    None => return Ok(value),
                },
            };
        }
    }

    fn descend(&mut self, term: &'t Term, env: Env) -> Result<State<'t>, Stop> {
        Ok(match term.kind() {
            Kind::Def(_, body) => State::Eval(body, None),
            Kind::Nat(n) => State::Return(Value::Number(n.clone().into())),
            Kind::Lam(x, body) => State::Return(Value::Closure(*x, body, env)),
            Kind::Var(x) => {
                let found = self.scope(env).enumerate().find(|(_, (y, _))| *y == Some(*x));
                let (distance, (_, value)) = found.expect("a claim is closed");
                let value = value.clone();
                self.spend(distance as u64 / 16)?;
                State::Return(value)
            }
            Kind::App(first, _) | Kind::Prim(_, first, _) | Kind::If(first, ..) => {
                self.spend(1)?;
                self.stack.push(Frame::First(term, env));
                State::Eval(first, env)
            }
        })
    }

    fn resume(&mut self, frame: Frame<'t>, value: Value<'t>) -> Result<State<'t>, Stop> {
        Ok(match frame {
            Frame::First(term, env) => match term.kind() {
                Kind::App(_, argument) => {
                    self.stack.push(Frame::Call(value));
                    State::Eval(argument, env)
                }
                Kind::Prim(op, _, right) => {
                    self.stack.push(Frame::Operate(Site::Term(term.address()), *op, value));
                    State::Eval(right, env)
                }
                Kind::If(_, yes, no) => {
                    State::Eval(if self.holds(term, value)? { yes } else { no }, env)
                }
                _ => unreachable!("no other term has a strict child"),
            },
            Frame::Call(function) => State::Apply(function, value),
            Frame::Operate(site, op, left) => self.operate(site, op, left, value)?,
            Frame::Resume(place, env) => State::Play(place, self.bind(None, value, env)),
        })
    }

    fn operate(&mut self, site: Site, op: Operator, a: Value, b: Value) -> Result<State<'t>, Stop> {
        let (a, b) = (self.number(a)?, self.number(b)?);
        self.spend(cost(op, &a.value, &b.value) - 1)?;
        Ok(State::Return(Value::Number(self.trace.operate(site, op, &a, &b).ok_or(Stop::Spent)?)))
    }

    fn call(&mut self, function: Value<'t>, argument: Value<'t>) -> Result<State<'t>, Stop> {
        match function {
            Value::Closure(x, body, env) => {
                Ok(State::Eval(body, self.bind(Some(x), argument, env)))
            }
            Value::Supplied(slot, env)
                if let Supply::Function(body) = self.decided(slot, false) =>
            {
                Ok(State::Play(body, self.bind(None, argument, env)))
            }
            _ => Err(Stop::Stuck),
        }
    }

    fn bind(&mut self, name: Option<Name>, value: Value<'t>, rest: Env) -> Env {
        self.bindings.push((name, value, rest));
        Some(self.bindings.len() as u32 - 1)
    }

    fn scope(&self, env: Env) -> impl Iterator<Item = (Option<Name>, &Value<'t>)> {
        let binding = |env: Env| env.map(|index| &self.bindings[index as usize]);
        std::iter::successors(binding(env), move |(.., rest)| binding(*rest))
            .map(|(name, value, _)| (*name, value))
    }

    fn spend(&mut self, work: u64) -> Result<(), Stop> {
        let enough = work <= self.fuel;
        self.fuel = self.fuel.saturating_sub(work);
        if enough { Ok(()) } else { Err(Stop::Spent) }
    }
}

/// Made-up values.
impl<'t> Machine<'t> {
    fn input(&mut self) -> Traced {
        self.trace.input(self.dice.drawn.len(), self.dice.number())
    }

    /// The value of a slot, where the run needs a number or else a function.
    fn decided(&mut self, slot: Slot, number: bool) -> Supply {
        match self.opponent.supply(slot) {
            Supply::Undecided if number == self.leading => {
                let input = self.input();
                self.opponent.make_number(slot, input);
            }
            Supply::Undecided => self.opponent.make_function(slot),
            _ => {}
        }
        self.opponent.supply(slot).clone()
    }

    fn play(&mut self, place: Place, env: Env) -> Result<State<'t>, Stop> {
        self.spend(1 + self.opponent.places[place].table.len() as u64 / 8)?;
        let chosen = match self.opponent.places[place].played {
            Some(chosen) => chosen,
            None if !self.leading => return Err(Stop::Stuck),
            None if self.opponent.places.len() > PLACES => return Err(Stop::Spent),
            None => {
                let shapes = Vec::from_iter(self.scope(env).map(|(_, value)| self.shape(value)));
                self.spend(4 + shapes.len() as u64)?;
                self.opponent.play(place, &shapes, &mut self.dice)
            }
        };
        let variable = |index| self.scope(env).nth(index).expect("it is in scope").1.clone();
        Ok(match chosen {
            Move::Give(slot) => State::Return(Value::Supplied(slot, env)),
            Move::Echo(index) => State::Return(variable(index)),
            Move::Increment(index) => {
                let (site, one) = (Site::Table { growing: true }, Number::from(1).into());
                self.operate(site, Operator::Add, variable(index), Value::Number(one))?
            }
            Move::Inspect(index) => State::Play(self.look_up(place, index, variable(index))?, env),
            Move::Call(index, slot, next) => {
                let function = variable(index);
                self.stack.push(Frame::Resume(next, env));
                State::Apply(function, Value::Supplied(slot, env))
            }
        })
    }

    fn look_up(&mut self, place: Place, index: Index, value: Value) -> Result<Place, Stop> {
        let (n, site) = (self.number(value)?, Site::Table { growing: self.leading });
        for (row, (key, next)) in self.opponent.places[place].table.iter().enumerate() {
            if (row < MISSES || key.value == n.value) && self.trace.equal(site, &n, key) {
                return Ok(*next);
            }
        }
        if self.leading { Ok(self.opponent.add_row(place, index, n)) } else { Err(Stop::Stuck) }
    }
}
