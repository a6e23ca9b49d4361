//! Typing derivations, as rows that refer to earlier rows.

use serde::{Deserialize, Serialize};

use crate::syntax::systemf::Type;

/// Evidence that a closed term has a type.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Typing {
    /// The type.
    #[serde(rename = "type")]
    pub ty: Type,
    /// The types that the steps conclude, numbered from 0.
    pub types: Vec<TypeRow>,
    /// The steps, numbered from 0. The last is the root.
    pub steps: Vec<Step>,
}

/// A type whose parts are earlier rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum TypeRow {
    /// `nat`
    Nat,
    /// A de Bruijn index. No binder is further out than the greatest depth of a term and a type.
    Var(#[serde(deserialize_with = "index")] u32),
    /// A function type.
    Arrow(u32, u32),
    /// A universal type.
    Forall(u32),
}

/// A prover may build an index in unary, so an absurd one is refused on reading.
fn index<'de, D: serde::Deserializer<'de>>(input: D) -> Result<u32, D::Error> {
    let limit = crate::limits::DEPTH + crate::limits::TYPE_SIZE;
    match u32::deserialize(input)? {
        index if index <= limit => Ok(index),
        _ => Err(serde::de::Error::custom(format!("an index is over the limit of {limit}"))),
    }
}

/// One use of a rule. Its context and its term follow from where it stands in the derivation, so
/// one step can serve in many places.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "(Rule, u32, Vec<u32>)", into = "(Rule, u32, Vec<u32>)")]
pub struct Step {
    /// The rule.
    pub rule: Rule,
    /// The row of the type that it concludes.
    pub conclusion: u32,
    /// The steps for the subterms, left to right.
    pub premises: Vec<u32>,
}

/// The typing rules, one for each constructor of terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "each is named after its constructor")]
pub enum Rule {
    Var,
    Nat,
    Lam,
    App,
    Abs,
    Inst,
    Fix,
    Prim,
    If,
}

impl Rule {
    /// The rule's name in a certificate.
    pub fn name(self) -> &'static str {
        ["var", "nat", "lam", "app", "abs", "inst", "fix", "prim", "if"][self as usize]
    }
}

impl std::fmt::Display for Rule {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(self.name())
    }
}

impl From<(Rule, u32, Vec<u32>)> for Step {
    fn from((rule, conclusion, premises): (Rule, u32, Vec<u32>)) -> Step {
        Step { rule, conclusion, premises }
    }
}

impl From<Step> for (Rule, u32, Vec<u32>) {
    fn from(step: Step) -> (Rule, u32, Vec<u32>) {
        (step.rule, step.conclusion, step.premises)
    }
}
