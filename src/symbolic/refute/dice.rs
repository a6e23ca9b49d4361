//! The choices of one trial. They follow from its seed, so that it can be played again.

use std::collections::BTreeSet;

use fastrand::Rng;
use rustc_hash::FxHashSet;

use crate::syntax::{Kind, Number, Operator, Term};

/// How many of a claim's constants, and their neighbours, are tried as inputs.
const LANDMARKS: usize = 96;

pub struct Dice<'a> {
    /// The numbers handed out so far.
    pub drawn: Vec<Number>,
    /// The first numbers to hand out.
    given: &'a [Number],
    landmarks: &'a [Number],
    seed: u64,
    /// Numbers have their own source, so that changing one leaves the other choices as they were.
    numbers: Rng,
    choices: Rng,
    /// How many more calls the made-up functions may be given.
    pub calls: u32,
}

impl<'a> Dice<'a> {
    pub fn new(seed: u64, given: &'a [Number], landmarks: &'a [Number]) -> Dice<'a> {
        let mut choices = Rng::with_seed(seed);
        let (numbers, calls) = (choices.fork(), choices.u32(1..=3 + 2 * (seed + 1).ilog2()));
        Dice { drawn: Vec::new(), given, landmarks, seed, numbers, choices, calls }
    }

    /// The next input. Most trials have only small ones, which loops can afford and which collide.
    pub fn number(&mut self) -> Number {
        let rng = &mut self.numbers;
        let random = match self.seed / 2 % 8 {
            2 | 6 if rng.u8(..3) > 0 && !self.landmarks.is_empty() => {
                self.landmarks[rng.u32(..self.landmarks.len() as u32) as usize].clone()
            }
            5 if rng.u8(..3) > 0 => {
                let most = if rng.u8(..4) == 0 { 63 } else { 17 };
                let bits = rng.u32(3..most);
                rng.u64(1 << bits..2 << bits).into()
            }
            style => rng.u64(..[4, 10, 4, 2, 30, 6, 8, 7][style as usize]).into(),
        };
        let number = self.given.get(self.drawn.len()).cloned().unwrap_or(random);
        self.drawn.push(number.clone());
        number
    }

    /// One of the options, each as likely as its weight.
    pub fn choose<T: Copy>(&mut self, options: &[(u32, T)]) -> T {
        let mut place = self.choices.u32(..options.iter().map(|(weight, _)| weight).sum::<u32>());
        for (weight, option) in options {
            match place.checked_sub(*weight) {
                Some(rest) => place = rest,
                None => return *option,
            }
        }
        unreachable!("the place is below the sum of the weights")
    }
}

/// The terms' largest constants and their neighbours, in ascending order.
pub fn landmarks(mut pending: Vec<&Term>) -> Vec<Number> {
    let (mut found, mut seen) = (BTreeSet::new(), FxHashSet::default());
    while let Some(term) = pending.pop() {
        if let Kind::Nat(n) = term.view() {
            found.insert(n.clone());
            found.extend(
                [Operator::Add, Operator::Sub].iter().flat_map(|op| op.apply(n, &1.into())),
            );
        } else if seen.insert(term.unfolded().address()) {
            pending.extend(term.view().children());
        }
    }
    let smaller = found.len().saturating_sub(LANDMARKS);
    found.into_iter().skip(smaller).collect()
}
