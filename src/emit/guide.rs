//! What a skeleton tells its author besides the statement.

use std::collections::HashMap;

use serde::Serialize;

use super::theory::Theory;
use crate::syntax::Name;

/// The most lemmas of each kind that a skeleton lists. They are the nearest.
const LISTED: usize = 12;

/// The help for one obligation.
#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct Guide {
    /// The claim's name in the source.
    #[serde(skip)]
    pub claim: Option<Name>,
    /// Whether the claim is about System F, which has no kit.
    pub typed: bool,
    /// Where the search stopped, as lines that are safe in a comment.
    pub open_case: Vec<String>,
    /// The theory's unfolding lemmas, and its theorems for earlier claims.
    pub lemmas: Vec<String>,
    /// The earlier obligations that have proofs of their own.
    #[serde(skip)]
    pub earlier: Vec<String>,
}

/// The guide of each of a theory's obligations, by its identifier.
pub(super) fn guides(theory: &Theory) -> HashMap<String, Guide> {
    let nearest = |names: &[String]| names[names.len().saturating_sub(LISTED)..].to_vec();
    let unfoldings = Vec::from_iter(theory.unfoldings().into_iter().map(|it| it.name));
    let (mut proved, mut open, mut guides) = (Vec::new(), Vec::new(), HashMap::new());
    for goal in &theory.claim_goals {
        let Some(written) = &goal.written else { continue };
        if goal.proof.is_some() {
            proved.push(goal.name.clone());
            continue;
        }
        let guide = Guide {
            claim: Some(written.name),
            typed: false,
            open_case: Vec::new(),
            lemmas: [nearest(&unfoldings), nearest(&proved)].concat(),
            earlier: nearest(&open),
        };
        guides.insert(goal.name.clone(), guide);
        if theory.consequences.iter().all(|it| it.name != goal.name) {
            open.push(goal.name.clone());
        }
    }
    guides
}
