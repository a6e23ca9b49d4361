//! Sequences of steps with their positions, in blocks that are shared.

use serde::{Deserialize, Serialize};

use crate::syntax::{Name, Number};

/// A position in a term: the number of the child to enter, at each level from the root.
pub type Path = Vec<u8>;

/// Steps that run in order on one subterm.
pub type Block = Vec<Step>;

/// A list of blocks, of which the last runs on the whole term.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Script {
    /// The blocks. Each may refer to those before it.
    pub blocks: Vec<Block>,
}

/// A rewrite at the root of a subterm, or a block of them in one of its children.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    /// Runs, on this child, that block.
    At(u8, u32),
    /// Substitutes a closed value. The optimizer calls this inlining.
    Beta,
    /// Applies an operator.
    Delta,
    /// Takes the `else` branch.
    IfZero,
    /// Takes the `then` branch.
    IfNz,
    /// Applies an operator, whose value must be this.
    Fold(Number),
    /// Substitutes a value that may have free variables, if none is captured.
    BetaOpen,
    /// Gives a lambda's variable this name.
    Rename(Name),
}

impl Script {
    /// For each block, the sum of `weight` over all the steps that it runs, up to `u64::MAX`.
    /// A reference that is not to an earlier block counts as an empty block.
    pub fn totals(&self, weight: impl Fn(&Step) -> u64) -> Vec<u64> {
        let mut totals: Vec<u64> = Vec::with_capacity(self.blocks.len());
        for block in &self.blocks {
            let total = block.iter().fold(0u64, |sum, step| {
                let inner = match step {
                    Step::At(_, block) => totals.get(*block as usize).copied().unwrap_or(0),
                    _ => 0,
                };
                sum.saturating_add(inner).saturating_add(weight(step))
            });
            totals.push(total);
        }
        totals
    }

    /// How many rewrites the script makes.
    pub fn rewrites(&self) -> u64 {
        self.totals(|step| u64::from(!matches!(step, Step::At(..)))).pop().unwrap_or(0)
    }

    /// How many steps are written down.
    pub fn size(&self) -> usize {
        self.blocks.iter().map(Vec::len).sum()
    }
}
