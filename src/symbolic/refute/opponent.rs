//! The arguments of a trial: values that are decided only as far as a run looks at them.
//!
//! A made-up function is a tree of moves. It may look its arguments up in a table, call them, and
//! give a value. Wherever no run has been, it is stuck, which is the worst for the other side.

use super::dice::Dice;
use super::trace::Traced;
use crate::limits::deep;
use crate::syntax::{Kind, Name, Operator, Term};

/// The number of a made-up value.
pub type Slot = usize;
/// The number of a place in a made-up function.
pub type Place = usize;
/// A variable of a made-up function, counted from the newest.
pub type Index = usize;

#[derive(Clone)]
pub enum Supply {
    Undecided,
    Number(Traced),
    Function(Place),
}

#[derive(Clone, Copy)]
pub enum Move {
    Give(Slot),
    Echo(Index),
    Increment(Index),
    /// Goes on at the place that this place's table has for a number.
    Inspect(Index),
    /// Goes on at a place, with the call's result as a new variable.
    Call(Index, Slot, Place),
}

/// What a value is, so far.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Undecided,
    Number,
    Function,
}

/// What has been done with each variable in scope, newest first.
type History = Vec<Treatment>;

#[derive(Clone, Copy, PartialEq)]
enum Treatment {
    Untouched,
    Inspected,
    Called,
}

#[derive(Clone, Copy)]
enum Plan {
    Give,
    Echo(Index),
    Increment(Index),
    Inspect(Index),
    Call(Index),
}

#[derive(Default)]
pub struct Position {
    pub played: Option<Move>,
    pub table: Vec<(Traced, Place)>,
    history: History,
}

#[derive(Default)]
pub struct Opponent {
    slots: Vec<(Supply, History)>,
    pub places: Vec<Position>,
    /// The arguments that the two sides were applied to.
    arguments: Vec<Slot>,
}

impl Opponent {
    pub fn argument(&mut self) -> Slot {
        let slot = self.slot(History::new());
        self.arguments.push(slot);
        slot
    }

    pub fn supply(&self, slot: Slot) -> &Supply {
        &self.slots[slot].0
    }

    pub fn make_number(&mut self, slot: Slot, number: Traced) {
        self.slots[slot].0 = Supply::Number(number);
    }

    pub fn make_function(&mut self, slot: Slot) {
        let place = self.place([&[Treatment::Untouched], &self.slots[slot].1[..]].concat());
        self.slots[slot].0 = Supply::Function(place);
    }

    /// Adds a row to the table of a place that inspects the variable `index`.
    pub fn add_row(&mut self, place: Place, index: Index, key: Traced) -> Place {
        let next = self.place(self.after(place, index, Treatment::Inspected));
        self.places[place].table.push((key, next));
        next
    }

    /// Chooses the move of a place, whose variables have these shapes on the first visit.
    pub fn play(&mut self, place: Place, shapes: &[Shape], dice: &mut Dice) -> Move {
        let history = self.places[place].history.clone();
        let mut plans = vec![(6, Plan::Give)];
        for (index, (shape, past)) in shapes.iter().zip(&history).enumerate() {
            let (inspect, call) = match (shape, past) {
                (_, Treatment::Inspected) => continue,
                (_, Treatment::Called) => (0, 5),
                (Shape::Number, _) => (40, 0),
                (Shape::Function, _) => (0, 16),
                (Shape::Undecided, _) => (16, 1),
            };
            plans.extend([
                (inspect, Plan::Inspect(index)),
                (if dice.calls > 0 { call } else { 0 }, Plan::Call(index)),
                (inspect / 12, Plan::Increment(index)),
                (2, Plan::Echo(index)),
            ]);
        }
        let chosen = match dice.choose(&plans) {
            Plan::Give => Move::Give(self.slot(history)),
            Plan::Echo(index) => Move::Echo(index),
            Plan::Increment(index) => Move::Increment(index),
            Plan::Inspect(index) => Move::Inspect(index),
            Plan::Call(index) => {
                dice.calls -= 1;
                let history = self.after(place, index, Treatment::Called);
                let next = self.place([&[Treatment::Untouched], &history[..]].concat());
                Move::Call(index, self.slot(history), next)
            }
        };
        *self.places[place].played.insert(chosen)
    }

    fn after(&self, place: Place, index: Index, treatment: Treatment) -> History {
        let mut history = self.places[place].history.clone();
        history[index] = treatment;
        history
    }

    fn slot(&mut self, history: History) -> Slot {
        self.slots.push((Supply::Undecided, history));
        self.slots.len() - 1
    }

    fn place(&mut self, history: History) -> Place {
        self.places.push(Position { history, ..Position::default() });
        self.places.len() - 1
    }
}

/// The same as terms.
impl Opponent {
    /// The function that applies a side to the arguments.
    pub fn test(&self) -> Term {
        let side = Name::new("t");
        let apply = |function, slot: &Slot| Term::app(function, self.value(*slot));
        Term::lam(side, self.arguments.iter().fold(Term::var(side), apply))
    }

    fn value(&self, slot: Slot) -> Term {
        match &self.slots[slot] {
            (Supply::Undecided, _) => Term::nat(0),
            (Supply::Number(n), _) => Term::nat(n.value.clone()),
            (Supply::Function(body), scope) => Term::lam(name(scope.len()), self.body(*body)),
        }
    }

    fn body(&self, place: Place) -> Term {
        let Position { played, table, history } = &self.places[place];
        let variable = |index| Term::var(name(history.len() - 1 - index));
        let stuck = || Term::app(Term::nat(0), Term::nat(0));
        deep(|| match *played {
            None => stuck(),
            Some(Move::Give(slot)) => self.value(slot),
            Some(Move::Echo(index)) => variable(index),
            Some(Move::Increment(index)) => {
                Kind::Prim(Operator::Add, variable(index), Term::nat(1)).into()
            }
            Some(Move::Inspect(index)) => table.iter().rfold(stuck(), |rest, (key, next)| {
                let test = Kind::Prim(Operator::Eq, variable(index), Term::nat(key.value.clone()));
                Kind::If(test.into(), self.body(*next), rest).into()
            }),
            Some(Move::Call(index, slot, next)) => {
                let call = Term::app(variable(index), self.value(slot));
                Term::app(Term::lam(name(history.len()), self.body(next)), call)
            }
        })
    }
}

/// The variable that has `level` others around it.
fn name(level: usize) -> Name {
    match ["x", "y", "z", "u", "v", "w"].get(level) {
        Some(letter) => Name::new(letter),
        None => Name::new(&format!("x{level}")),
    }
}
