//! Refutations under construction.
//!
//! They name bounds by labels and not by positions, so that a split or case analysis whose bounds
//! go unused can be left out.

use std::collections::BTreeSet;
use std::ops::Range;

use super::form::Form;
use crate::certificate::symbolic::{FactId, Polynomial, Refutation};
use crate::limits::deep;

/// A fact's position, or a larger number for a bound that a rule adds.
pub type Label = u32;

pub struct Tree {
    rule: Rule,
    /// The labels that it uses and does not add itself.
    needs: BTreeSet<Label>,
}

enum Rule {
    Sum(Vec<(Polynomial, Label)>),
    Split(Form, Label, Box<[Tree; 2]>),
    Cases(FactId, Vec<(Range<Label>, Tree)>),
}

impl Tree {
    pub fn sum(parts: Vec<(Polynomial, Label)>) -> Tree {
        Tree { needs: parts.iter().map(|(_, label)| *label).collect(), rule: Rule::Sum(parts) }
    }

    /// `yes` has the constraint under the label, and `no` has its negation.
    pub fn split(constraint: Form, label: Label, yes: Tree, no: Tree) -> Tree {
        let needs = yes.needs.union(&no.needs).copied().filter(|other| *other != label).collect();
        Tree { needs, rule: Rule::Split(constraint, label, Box::new([yes, no])) }
    }

    /// Each case comes with the labels of its bounds.
    pub fn cases(fact: FactId, cases: Vec<(Range<Label>, Tree)>) -> Tree {
        let mut needs = BTreeSet::new();
        for (own, tree) in &cases {
            needs.extend(tree.needs.iter().filter(|label| !own.contains(label)));
        }
        Tree { needs, rule: Rule::Cases(fact, cases) }
    }

    pub fn needs(&self, labels: Range<Label>) -> bool {
        self.needs.range(labels).next().is_some()
    }

    /// The refutation, on a path with this many facts.
    pub fn numbered(&self, facts: FactId) -> Refutation {
        self.under(0..0, facts, &mut Vec::new())
    }

    fn under(&self, own: Range<Label>, facts: FactId, added: &mut Vec<Label>) -> Refutation {
        let before = added.len();
        added.extend(own);
        let refutation = deep(|| match &self.rule {
            Rule::Sum(parts) => {
                let position = |label| added.iter().rposition(|other| *other == label);
                let fact = |label| position(label).map_or(label, |at| facts + at as FactId);
                let parts = parts.iter().map(|(factor, label)| (factor.clone(), fact(*label)));
                Refutation::Sum { parts: parts.collect() }
            }
            Rule::Split(constraint, label, sides) => {
                let side = |tree: &Tree| Box::new(tree.under(*label..label + 1, facts, added));
                let [yes, no] = sides.each_ref().map(side);
                let (small, large) = ((-constraint).natural(), constraint.natural());
                Refutation::Split { small, large, yes, no }
            }
            Rule::Cases(fact, cases) => {
                let cases = cases.iter().map(|(own, tree)| tree.under(own.clone(), facts, added));
                Refutation::Cases { fact: *fact, cases: cases.collect() }
            }
        });
        added.truncate(before);
        refutation
    }
}
