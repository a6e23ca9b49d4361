//! Running one case of a claim with the ordinary evaluator, and saying what went wrong.

use super::{Counterexample, Endless};
use crate::certificate::symbolic::{Form, Thesis};
use crate::semantics::{Ending, evaluate};
use crate::syntax::{Kind, Number, Term, abridge};

/// A test is printed whole up to this length, since it is there to be run.
const TEST_WIDTH: usize = 20_000;

/// A number for each variable of a claim and, for an equivalence, a function to apply to its sides.
#[derive(Clone, PartialEq)]
pub struct Case {
    pub numbers: Vec<Number>,
    pub test: Option<Term>,
}

/// A case in which the claim is false.
pub struct Failure {
    pub case: Case,
    /// How its runs ended.
    what: String,
    /// Whether each of them had a value.
    pub plain: bool,
    /// The steps of the longest.
    pub steps: u64,
}

pub struct Runner<'a> {
    thesis: &'a Thesis,
    /// The most steps for one run.
    pub fuel: u64,
    pub endless: Endless<'a>,
    /// The work of all runs so far.
    pub work: u64,
    longest: u64,
}

impl<'a> Runner<'a> {
    pub fn new(thesis: &'a Thesis, fuel: u64) -> Runner<'a> {
        Runner { thesis, fuel, endless: &|_| false, work: 0, longest: 0 }
    }

    pub fn failure(&mut self, case: Case) -> Option<Failure> {
        self.longest = 0;
        if let Some(condition) = &self.thesis.condition {
            self.number(condition, &case).filter(|n| !n.is_zero())?;
        }
        let alone = |ending: Ending| (format!("it {ending}"), ending.has_value());
        let (what, plain) = match &self.thesis.form {
            Form::Equivalent(left, right) => {
                let (a, b) = (self.run(left, &case)?, self.run(right, &case)?);
                (a.observation() != b.observation()).then_some(())?;
                (
                    format!("the left side {a}, and the right side {b}"),
                    a.has_value() && b.has_value(),
                )
            }
            Form::Evaluates(term, value) => {
                match (self.number(value, &case)?, self.run(term, &case)?) {
                    (claimed, Ending::Number(found)) if found == claimed => return None,
                    (claimed, Ending::Number(found)) => (
                        format!("it gives {}, not {}", abridge(found, 60), abridge(claimed, 60)),
                        true,
                    ),
                    (_, ending) => alone(ending),
                }
            }
            Form::Halts(term) => alone(self.run(term, &case).filter(|it| !it.has_value())?),
            Form::Diverges(term) => alone(self.run(term, &case).filter(Ending::has_value)?),
            Form::Runs(term) => {
                alone(self.run(term, &case).filter(|it| !matches!(it, Ending::Diverges(_)))?)
            }
        };
        Some(Failure { case, what, plain, steps: self.longest })
    }

    fn number(&mut self, term: &Term, case: &Case) -> Option<Number> {
        match self.ending(&self.close(term, case))? {
            Ending::Number(n) => Some(n),
            _ => None,
        }
    }

    fn run(&mut self, term: &Term, case: &Case) -> Option<Ending> {
        let closed = self.close(term, case);
        self.ending(&match &case.test {
            Some(test) => Term::app(test.clone(), closed),
            None => closed,
        })
    }

    fn close(&self, term: &Term, case: &Case) -> Term {
        let bindings = self.thesis.variables.iter().zip(&case.numbers);
        bindings.fold(term.clone(), |term, (x, n)| term.substitute(*x, &Term::nat(n.clone())))
    }

    fn ending(&mut self, term: &Term) -> Option<Ending> {
        let run = evaluate(term, self.fuel);
        self.work += 20 + run.steps;
        self.longest = self.longest.max(run.steps);
        match run.ending {
            Ending::Unknown(_) => (self.endless)(term).then_some(Ending::Diverges(run.steps)),
            ending => Some(ending),
        }
    }
}

impl Failure {
    pub fn report(self, thesis: &Thesis) -> Counterexample {
        let Case { numbers, test } = self.case;
        let bindings = thesis.variables.iter().zip(numbers).map(|(x, n)| format!("{x} = {n}"));
        let bindings = Vec::from_iter(bindings).join(", ");
        let at = (!bindings.is_empty()).then(|| format!("at {bindings}"));
        let bare = |test: &Term| matches!(test.child(0).map(Term::view), Some(Kind::Var(_)));
        let under = test.as_ref().filter(|test| !bare(test));
        let under = under.map(|test| format!("under `{}`", abridge(test, TEST_WIDTH)));
        let parts = Vec::from_iter([at, under, Some(self.what)].into_iter().flatten());
        Counterexample { description: parts.join(" "), test }
    }
}
