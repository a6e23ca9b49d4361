//! Making a counterexample small enough to read.

use super::confirm::{Case, Failure, Runner};
use crate::certificate::symbolic::Thesis;
use crate::limits::deep;
use crate::syntax::{Kind, Number, Term};

/// The steps that shrinking may take.
const WORK: u64 = 1_500_000;

struct Shrinker<'a> {
    runner: Runner<'a>,
    best: Failure,
}

pub fn shrink(thesis: &Thesis, failure: Failure, fuel: u64) -> Failure {
    let runner = Runner::new(thesis, fuel.min(2 * failure.steps + 10_000));
    let mut shrinker = Shrinker { runner, best: failure };
    loop {
        let before = shrinker.best.case.clone();
        for (index, n) in before.numbers.iter().enumerate() {
            shrinker.lower(n, |case, n| case.numbers[index] = n);
        }
        if before.test.is_some() {
            shrinker.simplify(&mut vec![0]);
        }
        if shrinker.best.case == before {
            return shrinker.best;
        }
    }
}

impl Shrinker<'_> {
    /// Keeps a change if the claim still fails, and no less plainly.
    fn attempt(&mut self, change: impl FnOnce(&mut Case)) -> bool {
        if self.runner.work > WORK {
            return false;
        }
        let mut case = self.best.case.clone();
        change(&mut case);
        self.runner.work += case.test.as_ref().map_or(0, |test| u64::from(test.size()) / 4);
        let closed = case.test.as_ref().is_none_or(Term::is_closed);
        let failure = closed.then(|| self.runner.failure(case)).flatten();
        failure.filter(|it| it.plain >= self.best.plain).map(|it| self.best = it).is_some()
    }

    /// Tries the smallest numbers, and then bisects.
    fn lower(&mut self, n: &Number, set: impl Fn(&mut Case, Number)) {
        let mut fails = |n: u64| self.attempt(|case| set(case, n.into()));
        let (mut low, mut high) = (3, n.small().unwrap_or(u64::MAX));
        if (0..high.min(low)).any(&mut fails) {
            return;
        }
        while low < high {
            let middle = low + (high - low) / 2;
            if fails(middle) { high = middle } else { low = middle + 1 }
        }
    }

    /// Simplifies the part of the test that is reached by these children.
    fn simplify(&mut self, path: &mut Vec<u8>) {
        let put = |case: &mut Case, part: Term| {
            case.test = case.test.as_ref().map(|test| replace(test, path, part));
        };
        let part = loop {
            let test = self.best.case.test.as_ref();
            let part = test.and_then(|test| path.iter().try_fold(test, |it, i| it.child(*i)));
            let Some(part) = part.filter(|_| self.runner.work <= WORK).cloned() else { return };
            self.runner.work += path.len() as u64;
            if !smaller(&part).into_iter().any(|new| self.attempt(|case| put(case, new))) {
                break part;
            }
        };
        if let Kind::Nat(n) = part.view() {
            self.lower(n, |case, n| put(case, Term::nat(n)));
        }
        for index in 0..part.view().children().count() as u8 {
            path.push(index);
            deep(|| self.simplify(path));
            path.pop();
        }
    }
}

/// Terms with fewer nodes that might do for this one.
fn smaller(term: &Term) -> Vec<Term> {
    let mut terms = vec![Term::nat(0), Term::nat(1)];
    terms.extend(term.view().children().cloned());
    match term.view() {
        Kind::App(function, _) => terms.extend(function.child(0).cloned()),
        Kind::If(test, ..) => terms.extend(test.child(0).cloned()),
        _ => {}
    }
    terms.retain(|new| new.size() < term.size());
    terms
}

fn replace(term: &Term, path: &[u8], part: Term) -> Term {
    let Some((index, rest)) = path.split_first() else { return part };
    let child = term.child(*index).expect("the path is in the term");
    term.with_child(*index, &deep(|| replace(child, rest, part)))
}
