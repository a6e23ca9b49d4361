//! Checking that an element is not in a term's meaning. `docs/certificates.md` has the rules.

use indexmap::IndexSet;

use super::error::{Budget, Flaw};
use crate::certificate::exclusion::{Bound, Case, Entries, Exclusion};
use crate::limits::deep;
use crate::syntax::{Kind, Literal, Name, Operator, Term, abridge};

type Set<'a> = Bound<&'a Entries>;

/// A rule that the bounds break.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Breach {
    #[error("it has no cases for function {0}")]
    NoFunction(usize),
    #[error("case {case} of function {function}, `{}`, leaves out a result", abridge(.lambda, 60))]
    MissingResult { function: usize, case: usize, lambda: Term },
    #[error("its bounds do not rule the element out")]
    NotExcluded,
    #[error(transparent)]
    Limit(#[from] Flaw),
}

type Checked<T> = Result<T, Breach>;

/// Checks that `element` is not in the meaning of the closed `term`.
pub(crate) fn exclusion(
    element: &Literal,
    term: &Term,
    Exclusion { functions }: &Exclusion,
    fuel: u64,
) -> Checked<()> {
    let mut checker = Checker { functions, met: 0, scope: Vec::new(), budget: Budget::new(fuel) };
    for Case { argument, results } in functions.iter().flatten() {
        for bound in results.iter().chain([argument]) {
            if let Bound::Function(index) = bound {
                checker.cases(*index)?;
            }
        }
    }
    for set in checker.bound(term)? {
        if !checker.excludes(&set, element)? {
            return Err(Breach::NotExcluded);
        }
    }
    Ok(())
}

struct Checker<'a> {
    functions: &'a [Vec<Case>],
    /// How many lambdas have had their number.
    met: usize,
    scope: Vec<(Name, Set<'a>)>,
    budget: Budget,
}

impl<'a> Checker<'a> {
    /// Sets that together hold the term's meaning.
    fn bound(&mut self, term: &Term) -> Checked<IndexSet<Set<'a>>> {
        self.budget.spend(1 + self.scope.len() as u64 / 16)?;
        deep(|| match term.view() {
            Kind::Var(x) => {
                let binding = self.scope.iter().rfind(|(name, _)| name == x);
                Ok(binding.map(|(_, set)| set.clone()).into_iter().collect())
            }
            Kind::Nat(n) => Ok([Bound::Number(n.clone())].into()),
            Kind::Lam(x, body) => Ok([self.lambda(term, *x, body)?].into()),
            Kind::App(f, a) => self.pairs(f, a, Self::call),
            Kind::Prim(op, a, b) => self.pairs(a, b, |checker, a, b| checker.operate(*op, a, b)),
            Kind::If(test, yes, no) => self.conditional(test, yes, no),
            Kind::Def(..) => unreachable!("a view is never an abbreviation"),
        })
    }

    fn lambda(&mut self, lambda: &Term, x: Name, body: &Term) -> Checked<Set<'a>> {
        let function = self.met;
        self.met += 1;
        for (case, Case { argument, results }) in self.cases(function)?.iter().enumerate() {
            self.scope.push((x, argument.borrowed()));
            let found = self.bound(body)?;
            self.scope.pop();
            let listed: IndexSet<Set> = results.iter().map(Bound::borrowed).collect();
            if !listed.contains(&Bound::Anything) && !found.is_subset(&listed) {
                return Err(Breach::MissingResult { function, case, lambda: lambda.clone() });
            }
        }
        Ok(Bound::Function(function))
    }

    fn pairs(
        &mut self,
        first: &Term,
        second: &Term,
        combine: impl Fn(&mut Self, &Set<'a>, &Set<'a>) -> Checked<Vec<Set<'a>>>,
    ) -> Checked<IndexSet<Set<'a>>> {
        let (firsts, seconds, mut all) = (self.bound(first)?, self.bound(second)?, IndexSet::new());
        for a in &firsts {
            for b in &seconds {
                let results = combine(self, a, b)?;
                self.budget.spend(results.iter().fold(1, |sum, set| sum + set.size()))?;
                all.extend(results);
            }
        }
        Ok(all)
    }

    fn call(&mut self, function: &Set<'a>, argument: &Set<'a>) -> Checked<Vec<Set<'a>>> {
        Ok(match *function {
            Bound::Anything => vec![Bound::Anything],
            Bound::Number(_) => Vec::new(),
            Bound::Function(index) => self.results(index, argument)?,
            Bound::Table(entries) => {
                let mut outputs = Vec::new();
                for (input, output) in entries {
                    if !self.excludes(argument, input)? {
                        outputs.push(output.into());
                    }
                }
                outputs
            }
        })
    }

    fn operate(&mut self, op: Operator, a: &Set, b: &Set) -> Checked<Vec<Set<'a>>> {
        Ok(match (a, b) {
            (Bound::Number(m), Bound::Number(n)) => {
                vec![Bound::Number(self.budget.apply(op, m, n)?)]
            }
            (Bound::Anything | Bound::Number(_), Bound::Anything | Bound::Number(_)) => {
                vec![Bound::Anything]
            }
            _ => Vec::new(),
        })
    }

    fn conditional(&mut self, test: &Term, yes: &Term, no: &Term) -> Checked<IndexSet<Set<'a>>> {
        let (tests, mut all) = (self.bound(test)?, IndexSet::new());
        for (branch, on_zero) in [(yes, false), (no, true)] {
            let leads_there = |set: &Set| match set {
                Bound::Number(n) => n.is_zero() == on_zero,
                _ => *set == Bound::Anything,
            };
            if tests.iter().any(leads_there) {
                all.extend(self.bound(branch)?);
            }
        }
        Ok(all)
    }

    fn cases(&self, index: usize) -> Checked<&'a [Case]> {
        self.functions.get(index).map(Vec::as_slice).ok_or(Breach::NoFunction(index))
    }

    /// The results of a function's first case that is for `argument`, or for anything.
    fn results(&mut self, index: usize, argument: &Set) -> Checked<Vec<Set<'a>>> {
        let cases = self.cases(index)?;
        self.budget.spend(1 + cases.len() as u64 * argument.size() / 16)?;
        let fits =
            |it: &&Case| it.argument == Bound::Anything || it.argument.borrowed() == *argument;
        Ok(match cases.iter().find(fits) {
            Some(case) => case.results.iter().map(Bound::borrowed).collect(),
            None => vec![Bound::Anything],
        })
    }

    /// Whether `element` is plainly not in `set`.
    fn excludes(&mut self, set: &Set, element: &Literal) -> Checked<bool> {
        self.budget.spend(1)?;
        deep(|| match (set, element) {
            (Bound::Anything, _) => Ok(false),
            (Bound::Number(m), Literal::Number(n)) => Ok(m != n),
            (Bound::Table(large), Literal::Table(small)) => self.lacks(large, small),
            (Bound::Function(index), Literal::Table(entries)) => any(entries, |(input, output)| {
                let results = self.results(*index, &input.into())?;
                Ok(!any(&results, |result| Ok(!self.excludes(result, output)?))?)
            }),
            _ => Ok(true),
        })
    }

    /// Whether `small` has an entry that `large` has not, where tables are sets.
    fn lacks(&mut self, large: &Entries, small: &Entries) -> Checked<bool> {
        any(small, |(a, b)| Ok(!any(large, |(c, d)| Ok(self.equal(a, c)? && self.equal(b, d)?))?))
    }

    fn equal(&mut self, a: &Literal, b: &Literal) -> Checked<bool> {
        self.budget.spend(16)?;
        match (a, b) {
            (Literal::Table(s), Literal::Table(t)) => {
                deep(|| Ok(!self.lacks(s, t)? && !self.lacks(t, s)?))
            }
            _ => Ok(a == b),
        }
    }
}

fn any<'i, T>(items: &'i [T], mut test: impl FnMut(&'i T) -> Checked<bool>) -> Checked<bool> {
    items.iter().try_fold(false, |found, item| Ok(found || test(item)?))
}
