//! A term, opened at its next redex.

use crate::certificate::symbolic::{Node, TermId};
use crate::symbolic::terms::Terms;

/// A redex inside its frames, or a value inside none.
#[derive(Clone)]
pub struct Focus {
    pub term: TermId,
    /// The terms around it, outermost first, each with the place of its hole.
    frames: Vec<(TermId, usize)>,
}

impl Focus {
    pub fn new(terms: &mut Terms, term: TermId) -> Focus {
        let mut focus = Focus { term, frames: Vec::new() };
        focus.replace(terms, 0, term);
        focus
    }

    /// The number of frames.
    pub fn depth(&self) -> u32 {
        self.frames.len() as u32
    }

    /// The redex inside its `depth` innermost frames.
    pub fn subterm(&self, terms: &mut Terms, depth: u32) -> TermId {
        let frames = self.frames.iter().rev().take(depth as usize);
        frames.fold(self.term, |inner, frame| fill(terms, *frame, inner))
    }

    pub fn whole(&self, terms: &mut Terms) -> TermId {
        self.subterm(terms, self.depth())
    }

    /// The redex and the terms around it that no step has changed, innermost first.
    pub fn untouched(&self, terms: &Terms) -> Vec<TermId> {
        let mut found = vec![self.term];
        for (around, place) in self.frames.iter().rev() {
            if terms[*around].children().nth(*place) != found.last().copied() {
                break;
            }
            found.push(*around);
        }
        found
    }

    /// The subterms at each depth, from the redex outwards.
    pub fn subterms(&self, terms: &mut Terms) -> Vec<TermId> {
        let mut found = vec![self.term];
        for (depth, frame) in self.frames.iter().rev().enumerate() {
            found.push(fill(terms, *frame, found[depth]));
        }
        found
    }

    /// The whole term with `inner` for the subterm at `depth`.
    pub fn with(&self, terms: &mut Terms, depth: u32, inner: TermId) -> TermId {
        let frames = self.frames.iter().rev().skip(depth as usize);
        frames.fold(inner, |inner, frame| fill(terms, *frame, inner))
    }

    /// Puts `term` for the subterm at `depth`, and moves to the next redex.
    pub fn replace(&mut self, terms: &mut Terms, depth: u32, mut term: TermId) {
        self.frames.truncate(self.frames.len() - depth as usize);
        loop {
            if terms.is_value(term) {
                let Some(frame) = self.frames.pop() else { break };
                term = fill(terms, frame, term);
            }
            let strict = if matches!(terms[term], Node::If(..)) { 1 } else { 2 };
            let mut operands = terms[term].children().take(strict).enumerate();
            let Some((place, operand)) = operands.find(|(_, child)| !terms.is_value(*child)) else {
                break;
            };
            self.frames.push((term, place));
            term = operand;
        }
        self.term = term;
    }
}

fn fill(terms: &mut Terms, (around, place): (TermId, usize), inner: TermId) -> TermId {
    let mut places = 0..;
    let node = terms[around].map(|child| if places.next() == Some(place) { inner } else { child });
    terms.make(node)
}
