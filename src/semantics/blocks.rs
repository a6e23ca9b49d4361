//! Building scripts in which equal blocks are written once.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::Limit;
use super::trace::Observer;
use crate::certificate::{Block, Path, Script, Step};
use crate::limits::SCRIPT_SIZE;

/// The distinct blocks seen so far.
#[derive(Default)]
pub(super) struct Blocks {
    blocks: IndexSet<Block, FxBuildHasher>,
    size: usize,
}

impl Blocks {
    /// The step that runs `steps` in a child, unless there are none.
    pub fn at(&mut self, child: u8, steps: &[Step]) -> Option<Step> {
        if steps.is_empty() {
            return None;
        }
        let index = self.blocks.get_index_of(steps).unwrap_or_else(|| {
            self.size += steps.len();
            self.blocks.insert_full(steps.to_vec()).0
        });
        Some(Step::At(child, index as u32))
    }

    /// Takes in the blocks of a script made here, and returns its top-level steps.
    pub fn import(&mut self, script: &Script) -> Block {
        let mut imported: Vec<Block> = Vec::new();
        for block in &script.blocks {
            let steps = block.iter().filter_map(|step| match step {
                Step::At(child, inner) => self.at(*child, &imported[*inner as usize]),
                other => Some(other.clone()),
            });
            imported.push(steps.collect());
        }
        imported.pop().unwrap_or_default()
    }

    /// The script that runs `root`, with only the blocks that it needs.
    pub fn script(&self, root: &[Step]) -> Result<Script, Limit> {
        let mut needed = vec![false; self.blocks.len()];
        let mut pending = vec![root];
        while let Some(block) = pending.pop() {
            for step in block {
                if let Step::At(_, inner) = *step
                    && !std::mem::replace(&mut needed[inner as usize], true)
                {
                    pending.push(&self.blocks[inner as usize]);
                }
            }
        }
        let mut script = Script::default();
        let mut renumbered = Vec::with_capacity(needed.len());
        let inner = self.blocks.iter().map(Vec::as_slice).zip(needed);
        for (block, needed) in inner.chain([(root, !root.is_empty())]) {
            renumbered.push(script.blocks.len() as u32);
            let renumber = |step: &Step| match step {
                Step::At(child, inner) => Step::At(*child, renumbered[*inner as usize]),
                other => other.clone(),
            };
            script.blocks.extend(needed.then(|| block.iter().map(renumber).collect()));
        }
        if script.size() > SCRIPT_SIZE { Err(Limit::Script) } else { Ok(script) }
    }
}

/// Writes down the steps of a run.
#[derive(Default)]
pub(super) struct Recorder {
    blocks: Blocks,
    /// The steps of all the unfinished blocks, outermost first.
    steps: Vec<Step>,
    /// For each child being evaluated, its number and where its steps start.
    open: Vec<(u8, u32)>,
}

impl Recorder {
    /// The steps so far, and the position of the subterm that the machine is at.
    pub fn finish(mut self) -> Result<(Script, Path), Limit> {
        let path = self.open.iter().map(|(child, _)| *child).collect();
        while !self.open.is_empty() {
            self.leave();
            self.bytes()?;
        }
        Ok((self.blocks.script(&self.steps)?, path))
    }
}

impl Observer for Recorder {
    fn enter(&mut self, child: u8) {
        self.open.push((child, self.steps.len() as u32));
    }

    fn leave(&mut self) {
        if let Some((child, start)) = self.open.pop() {
            let step = self.blocks.at(child, &self.steps[start as usize..]);
            self.steps.truncate(start as usize);
            self.steps.extend(step);
        }
    }

    fn step(&mut self, step: Step) {
        self.steps.push(step);
    }

    fn bytes(&self) -> Result<usize, Limit> {
        match self.blocks.size.max(self.steps.len()) {
            size if size > SCRIPT_SIZE => Err(Limit::Script),
            _ => Ok(size_of_val(&*self.open)),
        }
    }
}
