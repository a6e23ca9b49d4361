//! Checking upper bounds on a term's meaning, by which it may have no element at all.

use super::{Breach, Fault, Judged, describe};
use crate::certificate::Tables;
use crate::certificate::systemf::Element;
use crate::certificate::systemf::bounds::{Bound, Case, Core};
use crate::check::error::Budget;
use crate::limits::deep;
use crate::syntax::systemf::{Kind, Term};
use crate::syntax::{Number, abridge};

pub(super) struct Checker<'a, 'h> {
    pub functions: &'a [Vec<Case>],
    /// A witness's tables, which are in order.
    pub tables: &'a Tables<Element>,
    pub hints: &'a mut std::slice::Iter<'h, u32>,
    /// The variables' bounds, newest last.
    pub scope: Vec<Bound>,
    pub budget: &'a mut Budget,
}

impl<'a> Checker<'a, '_> {
    /// Checks that `term` has no element.
    pub fn empty(&mut self, term: &Term) -> Judged<()> {
        let found = self.bound(term)?;
        within(term, &found, &Bound::EMPTY)
    }

    fn bound(&mut self, term: &Term) -> Judged<Bound> {
        self.budget.spend(1)?;
        deep(|| match term.view() {
            Kind::Nat(n) => Ok(Core::Number(n.clone()).into()),
            Kind::Var(index) => Ok(self.scope[self.scope.len() - 1 - *index as usize].clone()),
            Kind::Lam(_, _, body) => {
                let (itself, cases) = self.function(term)?;
                for Case(argument, result) in cases {
                    within(body, &self.under(argument, body)?, result)?;
                }
                Ok(itself)
            }
            Kind::Fix(_, _, body) => {
                let (itself, cases) = self.function(term)?;
                let unrolled = self.under(&itself, body)?;
                if unrolled != Bound::EMPTY {
                    callable(body, &unrolled)?;
                    for Case(argument, result) in cases {
                        within(term, &self.call(body, &unrolled, argument)?, result)?;
                    }
                }
                Ok(itself)
            }
            Kind::App(f, a) => self.strictly(f, |checker, function| {
                checker.strictly(a, |checker, argument| checker.call(f, &function, &argument))
            }),
            Kind::Abs(_, body) => self.bound(body).map(|it| Bound { thunks: it.thunks + 1, ..it }),
            Kind::Inst(general, _) => self.strictly(general, |_, found| match found.thunks {
                0 => Err(unfit(general, &found, "a thunk")),
                thunks => Ok(Bound { thunks: thunks - 1, ..found }),
            }),
            Kind::Prim(op, a, b) => self.strictly(a, |checker, left| {
                checker.strictly(b, |checker, right| {
                    let (m, n) = (number(a, &left)?, number(b, &right)?);
                    Ok(Core::Number(checker.budget.apply(*op, m, n)?).into())
                })
            }),
            Kind::If(test, yes, no) => self.strictly(test, |checker, found| {
                checker.bound(if number(test, &found)?.is_zero() { no } else { yes })
            }),
            Kind::Def(..) => unreachable!("a view is never an abbreviation"),
        })
    }

    /// Goes on with a part's bound. If the part has no element, neither has the whole.
    fn strictly(
        &mut self,
        part: &Term,
        rest: impl FnOnce(&mut Self, Bound) -> Judged<Bound>,
    ) -> Judged<Bound> {
        let found = self.bound(part)?;
        if found == Bound::EMPTY { Ok(found) } else { rest(self, found) }
    }

    fn under(&mut self, variable: &Bound, body: &Term) -> Judged<Bound> {
        self.scope.push(variable.clone());
        let found = self.bound(body)?;
        self.scope.pop();
        Ok(found)
    }

    /// The function that the next hint names, and its cases.
    fn function(&mut self, term: &Term) -> Judged<(Bound, &'a [Case])> {
        let missing = || Breach::Flaw(Fault::MissingHint(describe(term)).into());
        let index = *self.hints.next().ok_or_else(missing)?;
        let itself = Core::Function(index).into();
        match self.functions.get(index as usize) {
            Some(cases) => Ok((itself, cases)),
            None => Err(unfit(term, &itself, "a function that is listed")),
        }
    }

    fn call(&mut self, term: &Term, function: &Bound, argument: &Bound) -> Judged<Bound> {
        let no_case =
            || unfit(term, function, &format!("one result for {}", abridge(argument, 60)));
        match *callable(term, function)? {
            Core::Function(index) => {
                let cases = self.functions.get(index as usize).ok_or_else(no_case)?;
                self.budget.spend(cases.len() as u64 / 16)?;
                let case = cases.iter().find(|case| case.0 == *argument).ok_or_else(no_case)?;
                Ok(case.1.clone())
            }
            Core::Table(table) if table as usize <= self.tables.rows.len() => {
                let mut result = Bound::EMPTY;
                for (_, row) in self.tables.chain(table) {
                    self.budget.spend(1)?;
                    let (input, output) = (Bound::from(&row.input), Bound::from(&row.output));
                    match (input.bare(), argument.bare()) {
                        (Some(Core::Number(m)), Some(Core::Number(n))) if m != n => {}
                        _ if result == Bound::EMPTY || result == output => result = output,
                        _ => return Err(no_case()),
                    }
                }
                Ok(result)
            }
            _ => Err(no_case()),
        }
    }
}

fn within(term: &Term, found: &Bound, listed: &Bound) -> Judged<()> {
    let fits = *found == Bound::EMPTY || found == listed;
    if fits { Ok(()) } else { Err(unfit(term, found, &abridge(listed, 60))) }
}

fn callable<'b>(term: &Term, found: &'b Bound) -> Judged<&'b Core> {
    let core = found.bare().filter(|core| matches!(core, Core::Function(_) | Core::Table(_)));
    core.ok_or_else(|| unfit(term, found, "a function"))
}

fn number<'b>(term: &Term, found: &'b Bound) -> Judged<&'b Number> {
    match found.bare() {
        Some(Core::Number(n)) => Ok(n),
        _ => Err(unfit(term, found, "a number")),
    }
}

fn unfit(term: &Term, found: &Bound, needed: &str) -> Breach {
    Breach::Bound { term: describe(term), found: abridge(found, 60), needed: needed.into() }
}
