//! Deciding claims.

use super::Limit;
use super::equivalence::rewrite_together;
use super::run::{Ending, Run, evaluate, halting, outcome};
use super::search::membership;
use crate::certificate::symbolic::Form;
use crate::certificate::{Assertion, Outcome, Sides};
use crate::symbolic::{Effort, refute};
use crate::syntax::{Definition, Name, Proposition, Term};

/// What became of a claim.
#[derive(Clone, Debug, PartialEq)]
pub enum Decision {
    /// There is evidence for it.
    Holds,
    /// It is false, and this was found instead.
    False(String),
    /// It could be neither shown nor refuted, for this reason.
    Open(String),
}

impl Decision {
    /// What becomes of a claim whose evidence builds on the open claims `awaited`.
    pub(crate) fn given(awaited: &[Name]) -> Decision {
        let names: Vec<String> = awaited.iter().map(|name| format!("`{name}`")).collect();
        let verb = match names.len() {
            0 => return Decision::Holds,
            1 => "is",
            _ => "are",
        };
        Decision::Open(format!("it follows from {}, which {verb} open", names.join(" and ")))
    }
}

impl From<Limit> for Decision {
    fn from(limit: Limit) -> Decision {
        Decision::Open(limit.to_string())
    }
}

/// The claim with its evidence if it holds, and without any otherwise.
pub fn decide(
    proposition: &Proposition,
    definitions: &[Definition],
    fuel: u64,
) -> (Assertion, Decision) {
    let mut assertion = Assertion::open(proposition);
    let decision =
        find_evidence(&mut assertion, definitions, fuel).err().unwrap_or(Decision::Holds);
    (assertion, decision)
}

fn find_evidence(
    assertion: &mut Assertion,
    definitions: &[Definition],
    fuel: u64,
) -> Result<(), Decision> {
    match assertion {
        Assertion::Evaluates { term, value, evidence } => {
            *evidence = Some(ends(term, fuel, |ending| *ending == Ending::Number(value.clone()))?);
        }
        Assertion::Diverges { term, evidence } => {
            *evidence = Some(ends(term, fuel, |ending| !ending.has_value())?);
        }
        Assertion::Stuck { term, evidence } => {
            ends(term, fuel, |ending| matches!(ending, Ending::Stuck(_)))?;
            let endless = "one operand gets stuck, but another diverges, so there is always a step";
            *evidence = Some(halting(term, fuel)?.ok_or(Decision::False(endless.into()))?);
        }
        Assertion::Member { term, element, evidence } => {
            *evidence =
                Some(membership(element, term, definitions, fuel)?.map_err(Decision::False)?);
        }
        Assertion::Typed { term, ty, evidence } => {
            let found = membership(&ty.literal(), term, definitions, fuel)?;
            *evidence = Some(found.map_err(Decision::False)?);
        }
        Assertion::Equivalent { left, right, evidence } => {
            let thesis = Form::Equivalent(left.clone(), right.clone()).into();
            let refuted = |effort| {
                Some(Decision::False(refute(&thesis, effort, fuel, &|_| false)?.description))
            };
            refuted(Effort::Quick).map_or(Ok(()), Err)?;
            let apart = "rewriting does not bring the sides together, and no test tells them apart";
            let failed = || refuted(Effort::Full).unwrap_or(Decision::Open(apart.into()));
            *evidence = Some(rewrite_together(left, right, fuel).ok_or_else(failed)?);
        }
        Assertion::Distinct { left, right, by, evidence } => {
            let [a, b] = [left, right].map(|side| Term::app(by.clone(), side.clone()));
            let (first, second) = (known(&a, fuel)?, known(&b, fuel)?);
            if first.ending.observation() == second.ending.observation() {
                return Err(Decision::False(format!(
                    "the function does not tell them apart: on the left it {}, and on the right it {}",
                    first.ending, second.ending
                )));
            }
            *evidence = Some(Sides { left: outcome(&a, &first)?, right: outcome(&b, &second)? });
        }
    }
    Ok(())
}

/// That two closed terms are equivalent, if rewriting shows it.
pub(crate) fn rewritten(left: &Term, right: &Term, fuel: u64) -> Option<Assertion> {
    let evidence = Some(rewrite_together(left, right, fuel)?);
    Some(Assertion::Equivalent { left: left.clone(), right: right.clone(), evidence })
}

/// The run of a term that is claimed to reach a value.
pub(crate) fn halts(term: &Term, fuel: u64) -> Result<Outcome, Decision> {
    ends(term, fuel, Ending::has_value)
}

fn known(term: &Term, fuel: u64) -> Result<Run, Limit> {
    match evaluate(term, fuel) {
        Run { ending: Ending::Unknown(limit), .. } => Err(limit),
        run => Ok(run),
    }
}

/// The outcome of `term`, if it is the one claimed.
fn ends(term: &Term, fuel: u64, as_claimed: impl Fn(&Ending) -> bool) -> Result<Outcome, Decision> {
    let run = known(term, fuel)?;
    if !as_claimed(&run.ending) {
        return Err(Decision::False(format!("it {}", run.ending)));
    }
    Ok(outcome(term, &run)?)
}
