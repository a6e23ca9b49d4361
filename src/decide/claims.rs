//! Deciding a file's claims in order, each with the earlier ones as lemmas.

use super::endings::{first_look, plainly_endless, valueless};
use crate::certificate::symbolic::{Form, Thesis};
use crate::certificate::{Assertion, Evidence};
use crate::semantics::{self, Decision};
use crate::symbolic::{self, Counterexample, Effort, Impasse};
use crate::syntax::{Definition, Formula, Literal, Name, Predicate, Proposition, Term, abridge};

/// The evidence, or else why the claim is false or open.
type Attempt = Result<Evidence, Decision>;

pub(super) struct Decider<'a> {
    definitions: &'a [Definition],
    fuel: u64,
    /// The claims so far that hold,
    settled: Vec<(Name, Thesis)>,
    /// and those together with the ones that an author may yet prove.
    possible: Vec<(Name, Thesis)>,
}

impl<'a> Decider<'a> {
    pub fn new(definitions: &'a [Definition], fuel: u64) -> Self {
        Decider { definitions, fuel, settled: Vec::new(), possible: Vec::new() }
    }

    /// Decides the next claim. One that follows from open claims has evidence, and is open.
    pub fn decide(&mut self, name: Name, formula: &Formula) -> (Option<Evidence>, Decision) {
        let thesis = Thesis::of(formula);
        let attempt = match (self.by_running(formula), &thesis) {
            (Err(Decision::Open(why)), Some(thesis)) => self.by_proof(thesis, why),
            (attempt, _) => attempt,
        };
        let (evidence, decision) = match attempt {
            Ok(evidence) => {
                let unsettled = |name: &Name| !self.settled.iter().any(|(it, _)| it == name);
                let awaited: Vec<Name> =
                    evidence.uses().iter().copied().filter(unsettled).collect();
                (Some(evidence), Decision::given(&awaited))
            }
            Err(decision) => (None, decision),
        };
        if let Some(thesis) = thesis.filter(|_| !matches!(decision, Decision::False(_))) {
            self.settled.extend((decision == Decision::Holds).then(|| (name, thesis.clone())));
            self.possible.push((name, thesis));
        }
        (evidence, decision)
    }

    /// The methods for closed claims about runs and meanings.
    fn by_running(&self, formula: &Formula) -> Attempt {
        use Predicate::*;
        if !formula.variables.is_empty() || matches!(formula.predicate, Equivalent { .. }) {
            return Err(Decision::Open(String::new()));
        }
        if let Evaluates { term, .. } | Halts { term } | Diverges { term } | Stuck { term } =
            &formula.predicate
            && let (_, Some(endless)) = first_look(term, self.fuel)
        {
            let claimed = matches!(formula.predicate, Diverges { .. });
            return claimed.then_some(endless).ok_or(Decision::False("it diverges".into()));
        }
        match (&formula.predicate, formula.proposition()) {
            (Member { term, element }, Some(member)) => match self.concrete(&member) {
                Err(Decision::Open(_)) if self.exclusion(element, term).is_some() => {
                    Err(Decision::False("no branch gives it, and some never end".into()))
                }
                attempt => attempt.map(Evidence::Concrete),
            },
            (_, Some(proposition)) => self.concrete(&proposition).map(Evidence::Concrete),
            (Halts { term }, _) => semantics::halts(term, self.fuel).map(Evidence::Halts),
            (Distinct { left, right, .. }, _) => self.distinct(left, right),
            (NotMember { term, element }, _) => self.not_member(element, term),
            _ => unreachable!("every other closed claim is a proposition"),
        }
    }

    fn concrete(&self, proposition: &Proposition) -> Result<Assertion, Decision> {
        match semantics::decide(proposition, self.definitions, self.fuel) {
            (assertion, Decision::Holds) => Ok(assertion),
            (_, decision) => Err(decision),
        }
    }

    /// Bounds that exclude `element`. They are checked here, because they may refute a claim.
    fn exclusion(&self, element: &Literal, term: &Term) -> Option<Evidence> {
        let checked =
            |bounds: &_| crate::check::exclusion(element, term, bounds, self.fuel).is_ok();
        semantics::exclude(element, term).filter(checked).map(Evidence::Exclusion)
    }

    fn not_member(&self, element: &Literal, term: &Term) -> Attempt {
        self.exclusion(element, term).ok_or_else(|| {
            match self.concrete(&Proposition::Member(element.clone(), term.clone())) {
                Ok(_) => Decision::False("a witness puts it in the term's meaning".into()),
                Err(Decision::False(found)) => Decision::Open(format!(
                    "the search finds no witness ({found}), but makes too many calls to list"
                )),
                Err(open) => open,
            }
        })
    }

    fn refute(&self, thesis: &Thesis, effort: Effort) -> Option<Counterexample> {
        symbolic::refute(thesis, effort, self.fuel, &|term| plainly_endless(term).is_some())
    }

    /// `left !~ right`, by a function that is yet to be found.
    fn distinct(&self, left: &Term, right: &Term) -> Attempt {
        let thesis = Thesis::from(Form::Equivalent(left.clone(), right.clone()));
        let test = |effort| self.refute(&thesis, effort)?.test;
        let by = match test(Effort::Quick) {
            Some(by) => by,
            None if self.equivalent(left, right, &thesis) => {
                return Err(Decision::False("the two sides are equivalent".into()));
            }
            None => test(Effort::Full).ok_or_else(|| {
                let help = "if you know a function that does, name it after `by`";
                Decision::Open(format!("no test tells the sides apart\n{help}"))
            })?,
        };
        match self.concrete(&Proposition::Distinct(left.clone(), right.clone(), by.clone())) {
            Ok(Assertion::Distinct { evidence: Some(outcomes), .. }) => {
                Ok(Evidence::Test { by, outcomes })
            }
            _ => Err(Decision::Open(format!(
                "`{}` tells the sides apart, but there is no evidence for its two runs",
                abridge(by, 200)
            ))),
        }
    }

    fn equivalent(&self, left: &Term, right: &Term, thesis: &Thesis) -> bool {
        let checked = |proof: crate::certificate::symbolic::Proof| {
            let named = |name| self.settled.iter().find(|(it, _)| it == name);
            let earlier = proof.uses.iter().filter_map(named).map(|(_, it)| it.clone());
            crate::check::symbolic::check(thesis, &earlier.collect::<Vec<_>>(), &proof).is_ok()
        };
        semantics::rewritten(left, right, self.fuel).is_some()
            || symbolic::prove(thesis, &self.settled).is_ok_and(checked)
    }

    /// The methods for all inputs. Running left the claim open, for the reason `why`.
    fn by_proof(&self, thesis: &Thesis, why: String) -> Attempt {
        // A closed claim about a run has had that run, so no other test can refute it.
        let one_run = thesis.variables.is_empty() && !matches!(thesis.form, Form::Equivalent(..));
        let unrefuted = |effort| match (!one_run).then(|| self.refute(thesis, effort)) {
            Some(Some(found)) => Err(Decision::False(found.description)),
            _ => Ok(()),
        };
        unrefuted(Effort::Quick)?;
        if let (Form::Equivalent(left, right), []) = (&thesis.form, &thesis.variables[..])
            && let Some(assertion) = semantics::rewritten(left, right, self.fuel)
        {
            return Ok(Evidence::Concrete(assertion));
        }
        let impasse = match prove(thesis, &self.settled) {
            Ok(evidence) => return Ok(evidence),
            Err(impasse) => impasse,
        };
        unrefuted(Effort::Full)?;
        if let Form::Evaluates(term, _) | Form::Halts(term) = &thesis.form
            && one_run
            && valueless(term).is_some()
        {
            return Err(Decision::False("it has no value".into()));
        }
        if self.possible.len() > self.settled.len()
            && let Ok(evidence) = prove(thesis, &self.possible)
        {
            return Ok(evidence);
        }
        // More fuel can bring a run to its value, but cannot show that it has none.
        Err(Decision::Open(match one_run && !matches!(thesis.form, Form::Diverges(_)) {
            true => format!("{why}\n{impasse}"),
            false => impasse.to_string(),
        }))
    }
}

/// A proof of `thesis`. That a term runs for ever says more than that it has no value.
fn prove(thesis: &Thesis, earlier: &[(Name, Thesis)]) -> Result<Evidence, Impasse> {
    if let Form::Diverges(term) = &thesis.form {
        let runs = Thesis { form: Form::Runs(term.clone()), ..thesis.clone() };
        if let Ok(proof) = symbolic::prove(&runs, earlier) {
            return Ok(Evidence::Endless(proof));
        }
    }
    symbolic::prove(thesis, earlier).map(Evidence::Symbolic)
}
