//! From the search's derivations to a proof that has only the terms, lemmas and claims they use.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::terms::Terms;
use super::theory::Theory;
use crate::certificate::symbolic::{
    Derivation, End, Fact, Goal, Node, Proof, Sequent, Source, Step, TermId,
};
use crate::limits::deep;
use crate::syntax::Name;

/// Something in a derivation that refers to the search's store or theory.
enum Reference<'a> {
    Term(&'a mut TermId),
    Known(&'a mut u32),
}

type Visitor<'a> = &'a mut dyn FnMut(Reference);

/// A proof with these derivations. `claims` has the names of the earlier claims.
pub fn proof(terms: &Terms, theory: Theory, mut goals: Vec<Derivation>, claims: &[Name]) -> Proof {
    let (known, mut lemmas) = (theory.known, theory.lemmas);
    let mut used = BTreeSet::new();
    let note = |derivation: &mut Derivation, used: &mut BTreeSet<usize>| {
        visit(derivation, &mut |reference| {
            if let Reference::Known(index) = reference {
                used.insert(*index as usize);
            }
        });
    };
    goals.iter_mut().for_each(|goal| note(goal, &mut used));
    for (place, lemma) in lemmas.iter_mut().enumerate().rev() {
        if used.contains(&(known.len() + place)) {
            note(&mut lemma.derivation, &mut used);
        }
    }
    let uses: BTreeSet<_> = used.iter().filter_map(|index| Some(known.get(*index)?.0)).collect();
    used.extend((0..known.len()).filter(|index| uses.contains(&known[*index].0)));
    let mut places = known.len()..;
    lemmas.retain(|_| places.next().is_some_and(|place| used.contains(&place)));
    let (mut nodes, mut numbers) = (Vec::new(), FxHashMap::default());
    let mut renumber = |reference: Reference| match reference {
        Reference::Term(term) => *term = copy(terms, *term, &mut nodes, &mut numbers),
        Reference::Known(index) => *index = used.range(..*index as usize).count() as u32,
    };
    for lemma in &mut lemmas {
        visit_sequent(&mut lemma.sequent, &mut renumber);
        visit(&mut lemma.derivation, &mut renumber);
    }
    goals.iter_mut().for_each(|goal| visit(goal, &mut renumber));
    Proof { uses: uses.into_iter().map(|claim| claims[claim]).collect(), nodes, lemmas, goals }
}

/// Adds a term to a table, children first, and gives its number there.
pub fn copy(
    terms: &Terms,
    term: TermId,
    nodes: &mut Vec<Node>,
    numbers: &mut FxHashMap<TermId, TermId>,
) -> TermId {
    if let Some(number) = numbers.get(&term) {
        return *number;
    }
    let node = deep(|| terms[term].map(|child| copy(terms, child, nodes, numbers)));
    nodes.push(node);
    *numbers.entry(term).or_insert(nodes.len() as TermId - 1)
}

/// Shows a visitor the terms of a sequent.
pub fn visit_terms(sequent: &mut Sequent, visitor: &mut dyn FnMut(&mut TermId)) {
    for fact in &mut sequent.facts {
        if let Fact::Returns { left, right, value } = fact {
            [left, right, value].into_iter().for_each(&mut *visitor);
        }
    }
    match &mut sequent.goal {
        Goal::Below(left, right) => [left, right].into_iter().for_each(visitor),
        Goal::Runs(term) => visitor(term),
    }
}

fn visit_sequent(sequent: &mut Sequent, visitor: Visitor) {
    visit_terms(sequent, &mut |term| visitor(Reference::Term(term)));
}

/// Shows a visitor each reference, and joins neighbouring runs on the way.
fn visit(derivation: &mut Derivation, visitor: Visitor) {
    derivation.steps.dedup_by(|later, earlier| match (later, earlier) {
        (Step::Run { side, count }, Step::Run { side: same, count: total }) if side == same => {
            *total += *count;
            true
        }
        _ => false,
    });
    for step in &mut derivation.steps {
        match step {
            Step::Bind { partner: term, derivation, .. } | Step::Have { term, derivation, .. } => {
                visitor(Reference::Term(term));
                deep(|| visit(derivation, visitor));
            }
            Step::Loop { sequent, derivation } => {
                visit_sequent(sequent, visitor);
                deep(|| visit(derivation, visitor));
            }
            _ => {}
        }
    }
    let premises = match &mut derivation.end {
        End::Same { .. } | End::Stuck | End::Absurd { .. } => return,
        End::Split { yes, no, .. } => [yes, no],
        End::Parts { function, argument } => [function, argument],
        End::Via { middle, first, second } => {
            visitor(Reference::Term(middle));
            [first, second]
        }
        End::Use { source, values, .. } => {
            if let Source::Lemma(index) = source {
                visitor(Reference::Known(index));
            }
            return values.iter_mut().for_each(|value| visitor(Reference::Term(value)));
        }
    };
    premises.into_iter().for_each(|premise| deep(|| visit(premise, visitor)));
}
