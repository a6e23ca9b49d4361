//! Terms as a subterm inside frames, so that a step does not cost the depth of its redex.

use super::Fault;
use super::terms::Terms;
use crate::certificate::symbolic::{Node, TermId};

/// A subterm that evaluation reaches, and its innermost frame.
#[derive(Clone, Copy, Default)]
pub(super) struct Zipper {
    pub focus: TermId,
    frame: Option<u32>,
}

/// The node `parent` with a hole for one child, inside the frame `outer`.
#[derive(Clone, Copy)]
struct Frame {
    parent: TermId,
    hole: usize,
    outer: Option<u32>,
}

/// The frames of all zippers. They never change, so a zipper is copied at no cost.
#[derive(Default)]
pub(super) struct Frames(Vec<Frame>);

impl From<TermId> for Zipper {
    fn from(focus: TermId) -> Zipper {
        Zipper { focus, frame: None }
    }
}

impl Frames {
    /// Moves to the next redex, left to right. A value has none.
    pub fn redex(&mut self, mut at: Zipper, terms: &mut Terms) -> Result<Option<Zipper>, Fault> {
        if terms.is_value(at.focus) {
            let Some(outer) = self.outward(at, terms)? else { return Ok(None) };
            at = outer;
        }
        loop {
            let node = &terms[at.focus];
            let strict = node.children().take(if matches!(node, Node::If(..)) { 1 } else { 2 });
            let Some((hole, focus)) = strict.enumerate().find(|(_, part)| !terms.is_value(*part))
            else {
                return Ok(Some(at));
            };
            terms.budget.keep(1)?;
            self.0.push(Frame { parent: at.focus, hole, outer: at.frame });
            at = Zipper { focus, frame: Some(self.0.len() as u32 - 1) };
        }
    }

    /// Takes the innermost frame into the focus, if there is one.
    pub fn outward(&self, at: Zipper, terms: &mut Terms) -> Result<Option<Zipper>, Fault> {
        let Some(frame) = at.frame else { return Ok(None) };
        let Frame { parent, hole, outer } = self.0[frame as usize];
        let mut places = 0..;
        let node =
            terms[parent].map(|old| if places.next() == Some(hole) { at.focus } else { old });
        Ok(Some(Zipper { focus: terms.make(node)?, frame: outer }))
    }

    pub fn whole(&self, mut at: Zipper, terms: &mut Terms) -> Result<TermId, Fault> {
        while let Some(outer) = self.outward(at, terms)? {
            at = outer;
        }
        Ok(at.focus)
    }
}
