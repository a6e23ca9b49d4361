//! Claims that build on earlier claims.
//!
//! An author's proof comes after the theory, so the theory cannot use it. A claim `c` that builds
//! on an obligation is therefore an obligation too, and the theory proves `c_given`, which assumes
//! what is missing.

use rustc_hash::FxHashMap;

use super::goal::{Assumption, Fact, Goal, Proof, Relation, Rule};
use crate::emit::names::Namespace;
use crate::syntax::Name;

/// How an obligation follows from others.
#[derive(Clone, Debug)]
pub(crate) struct Consequence {
    /// The obligation.
    pub name: String,
    /// The theorem that derives it,
    pub given: String,
    /// from these obligations.
    pub assumed: Vec<String>,
}

/// The claims planned so far.
#[derive(Default)]
pub(super) struct Lemmas<'a> {
    /// Each one's identifier and statement, and whether the theory proves it.
    earlier: FxHashMap<Name, (Assumption<'a>, bool)>,
    pub consequences: Vec<Consequence>,
}

impl<'a> Lemmas<'a> {
    /// The goals that stand for `goal`, in order. It has its name.
    pub fn plan(&mut self, mut goal: Goal<'a>, namespace: &mut Namespace) -> Vec<Goal<'a>> {
        let Some(source) = goal.written.as_ref().map(|written| written.name) else {
            return vec![goal];
        };
        let (mut assumptions, mut endless) = (Vec::new(), goal.endless.take());
        let mut proofs = goal.proof.iter_mut().chain(&mut endless);
        if proofs.try_for_each(|proof| self.cite(proof, &mut assumptions)).is_none() {
            (goal.proof, endless, assumptions) = (None, None, Vec::new());
        }
        let stated = Assumption { name: goal.name.clone(), fact: goal.fact.clone() };
        self.earlier.insert(source, (stated, goal.proof.is_some() && assumptions.is_empty()));

        let mut goals = Vec::new();
        if let Some(proof) = endless {
            let name = namespace.fresh(&format!("{}_diverges", goal.name));
            if let Some(proof) = goal.proof.as_mut().filter(|proof| proof.rule == Rule::Endless) {
                proof.premises.push(name.clone());
            }
            let fact = Fact { relation: Relation::Endless, ..goal.fact.clone() };
            let assumptions = assumptions.clone();
            goals.push(Goal { assumptions, ..Goal::new(name, fact, Some(proof)) });
        }
        if !assumptions.is_empty() {
            let given = namespace.fresh(&format!("{}_given", goal.name));
            let assumed = assumptions.iter().map(|it| it.name.clone()).collect();
            let (fact, proof) = (goal.fact.clone(), goal.proof.take());
            goals.push(Goal { assumptions, ..Goal::new(given.clone(), fact, proof) });
            self.consequences.push(Consequence { name: goal.name.clone(), given, assumed });
        }
        goals.push(goal);
        goals
    }

    /// Fills in a proof's premises, and notes those that are obligations. Damaged evidence may use
    /// a claim that is not an earlier one.
    fn cite(&self, proof: &mut Proof, assumptions: &mut Vec<Assumption<'a>>) -> Option<()> {
        for used in proof.uses().to_vec() {
            let (lemma, proved) = self.earlier.get(&used)?;
            proof.premises.push(lemma.name.clone());
            if !proved && assumptions.iter().all(|it| it.name != lemma.name) {
                assumptions.push(lemma.clone());
            }
        }
        Some(())
    }
}
