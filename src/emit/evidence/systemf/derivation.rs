//! A typing derivation as a list of judgments, premises first.

use rustc_hash::FxHashSet;

use super::phrases::{Phrases, Variables};
use crate::certificate::systemf::{Step, TypeRow, Typing};
use crate::emit::evidence::{Line, Passage, Text, Topic, counted, text};
use crate::limits::deep;
use crate::syntax::Name;
use crate::syntax::systemf::{Kind, Named, Shape, Term, Type};

/// The first `limit` judgments. A definition takes one line, the first time that it is used.
pub(super) fn passage(
    subject: &str,
    shown: Text,
    term: &Term,
    typing: &Typing,
    phrases: &Phrases,
    limit: usize,
) -> Passage {
    let (variables, definitions, lines) = Default::default();
    let (steps, types) = (&typing.steps[..], types(&typing.types));
    let mut lister =
        Lister { steps, types, phrases, limit, variables, definitions, lines, count: 0 };
    lister.list(term, steps.len().wrapping_sub(1));

    let mut passage = Passage::new(subject, Topic::Types, counted(lister.count, "judgment"));
    passage.lines = lister.lines;
    passage.leave_out(lister.count - passage.lines.len() as u64, "judgment");
    let ty = phrases.stated(Named::from(&typing.ty));
    passage.lines.push(Line::labelled("so", text!["∅ ⊢ ", shown, " : ", ty]));
    passage
}

/// The types of the rows, up to the first bad reference. Rows have no names for their variables.
fn types(rows: &[TypeRow]) -> Vec<Type> {
    let mut types: Vec<Type> = Vec::new();
    let variable = Name::new("t");
    for row in rows {
        let earlier = |index: u32| types.get(index as usize).cloned();
        let shape = match *row {
            TypeRow::Nat => Some(Shape::Nat),
            TypeRow::Var(index) => Some(Shape::Var(index)),
            TypeRow::Arrow(a, b) => earlier(a).zip(earlier(b)).map(|(a, b)| Shape::Arrow(a, b)),
            TypeRow::Forall(a) => earlier(a).map(|body| Shape::Forall(variable, body)),
        };
        let Some(shape) = shape else { break };
        types.push(shape.into());
    }
    types
}

struct Lister<'a> {
    steps: &'a [Step],
    types: Vec<Type>,
    phrases: &'a Phrases,
    limit: usize,
    variables: Variables,
    definitions: FxHashSet<Name>,
    lines: Vec<Line>,
    count: u64,
}

impl Lister<'_> {
    fn list(&mut self, term: &Term, step: usize) {
        let Some(step) = self.steps.get(step) else {
            return;
        };
        let label = match term.kind() {
            Kind::Def(name, _) if !self.definitions.insert(*name) => return,
            Kind::Def(..) => "def",
            _ => step.rule.name(),
        };
        self.variables.enter(term);
        for (child, premise) in term.kind().children().zip(&step.premises) {
            deep(|| self.list(child, *premise as usize));
        }
        self.variables.leave(term);
        self.count += 1;
        let shown =
            self.types.get(step.conclusion as usize).filter(|_| self.lines.len() < self.limit);
        if let Some(ty) = shown {
            let subject = self.phrases.listed(self.variables.named(term));
            let ty = self.phrases.listed(self.variables.named(ty));
            self.lines.push(Line::numbered(self.count, label, text![subject, " : ", ty]));
        }
    }
}
