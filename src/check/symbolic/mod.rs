//! Checking proofs about all inputs, by the rules of `docs/calculus.md`.
//!
//! There is a file for each family of rules, and a function for each rule.

mod budget;
mod claims;
mod derivation;
mod ends;
mod error;
mod evaluation;
mod facts;
mod matching;
mod naming;
mod observer;
mod refutation;
mod sequents;
mod sketch;
mod state;
mod terms;
#[cfg(test)]
mod tests;
mod zipper;

pub use error::{Error, Fault, Part};
pub use observer::{Event, Moment, Observer};

use self::state::Checker;
#[cfg(test)]
use crate::certificate::symbolic::{Fact, Node, Refutation};
use crate::certificate::symbolic::{Form, Proof, Thesis};

/// Checks that `proof` proves `thesis`. `earlier` has the claims that `proof.uses` names, in order.
pub fn check(thesis: &Thesis, earlier: &[Thesis], proof: &Proof) -> Result<(), Error> {
    Checker::default().proof(thesis, earlier, proof)
}

/// Does what [`check`] does, and tells `observer` of each rule.
pub fn replay(
    thesis: &Thesis,
    earlier: &[Thesis],
    proof: &Proof,
    observer: Observer,
) -> Result<(), Error> {
    Checker { observer: Some(observer), ..Checker::default() }.proof(thesis, earlier, proof)
}

/// Checks that `refutation` refutes `facts`, whose terms are among `nodes`.
#[cfg(test)]
pub fn refutes(nodes: &[Node], facts: &[Fact], refutation: &Refutation) -> Result<(), Fault> {
    let mut checker = Checker::default();
    checker.terms.load(nodes)?;
    for fact in facts {
        let fact = checker.terms.supplied_fact(fact, u32::MAX)?;
        checker.facts.push(fact)?;
    }
    checker.refute(refutation)
}

impl Checker<'_> {
    fn proof(&mut self, thesis: &Thesis, earlier: &[Thesis], proof: &Proof) -> Result<(), Error> {
        self.lemmas_and_goals(thesis, earlier, proof).map_err(|fault| Error {
            part: self.part,
            rule: self.rule,
            fault,
        })
    }

    fn lemmas_and_goals(
        &mut self,
        thesis: &Thesis,
        earlier: &[Thesis],
        proof: &Proof,
    ) -> Result<(), Fault> {
        Fault::count("earlier claims", proof.uses.len(), earlier.len())?;
        let goals = claims::sequents(thesis, &mut self.terms)?;
        Fault::count("goals", goals.len(), proof.goals.len())?;
        for thesis in earlier {
            if matches!(thesis.form, Form::Runs(_)) {
                return Err(Fault::Statement("that a term runs for ever cannot serve as a lemma"));
            }
            self.lemmas
                .extend(claims::sequents(thesis, &mut self.terms)?.into_iter().map(Into::into));
        }
        self.terms.load(&proof.nodes)?;
        for (index, lemma) in proof.lemmas.iter().enumerate() {
            self.begin(Part::Lemma(index));
            self.lemma(lemma)?;
        }
        for (index, (sequent, derivation)) in goals.iter().zip(&proof.goals).enumerate() {
            self.begin(Part::Goal(index));
            self.sequent(sequent, derivation)?;
        }
        Ok(())
    }

    fn begin(&mut self, part: Part) {
        (self.part, self.rule, self.rules) = (part, None, 0);
    }
}
