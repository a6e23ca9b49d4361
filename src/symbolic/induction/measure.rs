//! Finding a measure that descends at each recursive call of a pattern.

use crate::certificate::symbolic::{Node, Polynomial, Side, TermId};
use crate::symbolic::machine::{Focus, Kind, Machine};
use crate::symbolic::search::Search;
use crate::symbolic::theory::{Measure, Pattern};
use crate::syntax::Operator;

type Pair = (Polynomial, Polynomial);

/// What a component does at one call.
#[derive(Clone, Copy, PartialEq)]
enum Change {
    MayGrow,
    DoesNotGrow,
    Shrinks,
}

/// A recursive call.
struct Edge {
    /// Whether it is an instance of the pattern, constants and all.
    fits: bool,
    changes: Vec<Change>,
}

impl Machine {
    /// That a component does not grow at these values, that it is not 0, and that it shrinks.
    pub(super) fn descent_debts(&self, (p, q): &Pair, values: &[TermId]) -> [Pair; 3] {
        let [new_p, new_q] = [p, q].map(|p| self.terms.instantiate_number(p, 0, values));
        let (new, old) = (&new_p + q, p + &new_q);
        [(new.clone(), old.clone()), (q.successor(), p.clone()), (new.successor(), old)]
    }
}

impl Search {
    /// A lexicographic measure, and whether the pattern has calls that are instances of itself.
    pub(super) fn measure(&mut self, pattern: Pattern) -> Option<(Measure, bool)> {
        if let Some(known) = self.theory.measures.get(&pattern) {
            return known.clone();
        }
        let found = self.find_measure(pattern);
        if self.machine.terms.work < self.machine.limit {
            self.theory.measures.insert(pattern, found.clone());
        }
        found
    }

    fn find_measure(&mut self, pattern: Pattern) -> Option<(Measure, bool)> {
        let (candidates, mut edges) = (self.components(pattern), Vec::new());
        self.explore(pattern, &mut |machine, call| {
            edges.extend(call.and_then(|call| edge(machine, pattern, call, &candidates)));
        });
        if edges.is_empty() && pattern.depth > 0 {
            let term = Focus::new(&mut self.machine.terms, pattern.term).term;
            return self.measure(Pattern { term, depth: 0, ..pattern });
        }
        let recurs = edges.iter().any(|edge: &Edge| edge.fits);
        edges.retain(|edge| edge.fits || !recurs);
        let mut measure = Vec::new();
        while !edges.is_empty() {
            let count = |place: usize, change| {
                edges.iter().filter(|edge| edge.changes[place] == change).count()
            };
            let useful = |place: &usize| {
                count(*place, Change::MayGrow) == 0 && count(*place, Change::Shrinks) > 0
            };
            let best = (0..candidates.len())
                .filter(useful)
                .min_by_key(|place| count(*place, Change::DoesNotGrow))?;
            edges.retain(|edge| edge.changes[best] != Change::Shrinks);
            measure.push(candidates[best].clone());
        }
        Some((measure, recurs))
    }

    /// The holes, the differences that the pattern's tests compare, and sums of holes.
    fn components(&mut self, pattern: Pattern) -> Vec<Pair> {
        let holes: Vec<_> = (0..pattern.count).map(Polynomial::unknown).collect();
        let mut found: Vec<_> =
            holes.iter().map(|hole| (hole.clone(), Polynomial::default())).collect();
        self.explore(pattern, &mut |machine, _| {
            machine.terms.work += u64::from(machine.path.fact_count()) / 4;
            for fact in 0..machine.path.fact_count() {
                let Some((term, _)) = machine.path.call(fact, Side::Right) else { continue };
                if let Node::Prim(operator, a, b) = machine.terms[term]
                    && machine.terms.scope(term) <= pattern.count
                    && !matches!(operator, Operator::Div | Operator::Mod)
                {
                    let [p, q] = [a, b].map(|value| machine.terms.polynomial(value));
                    let pairs = [
                        (p.clone(), q.clone()),
                        (q.clone(), p.clone()),
                        (p.successor(), q.clone()),
                        (q.successor(), p),
                    ];
                    let new: Vec<_> =
                        pairs.into_iter().filter(|pair| !found.contains(pair)).collect();
                    found.extend(new);
                }
            }
        });
        for (place, a) in holes.iter().enumerate() {
            for b in &holes[..place] {
                let twice = |p: &Polynomial| p + p;
                let sums =
                    [a + b, &twice(a) + b, a + &twice(b)].map(|sum| (sum, Polynomial::default()));
                found.extend(
                    sums.into_iter()
                        .chain([(a.successor(), b.clone()), (b.successor(), a.clone())]),
                );
            }
        }
        found.push((
            holes.iter().fold(Polynomial::default(), |sum, hole| &sum + hole),
            Polynomial::default(),
        ));
        found
    }
}

/// What each candidate does at a call. If its arguments come from other calls, samples must tell.
fn edge(
    machine: &mut Machine,
    pattern: Pattern,
    call: TermId,
    candidates: &[Pair],
) -> Option<Edge> {
    machine.aside(|machine| {
        let results: Vec<_> = (0..machine.path.fact_count())
            .filter_map(|fact| machine.path.call(fact, Side::Left))
            .collect();
        let used = machine.terms.unknowns(&[call]);
        let mut is_nested = false;
        for (term, value) in results {
            if let Node::Unknown(result) = machine.terms[value]
                && machine.terms.may_loop(term)
            {
                is_nested |= used.last().is_some_and(|newest| *newest >= result);
                machine.path.learn(result, Kind::Number);
            }
        }
        let bound = machine.bind_some_holes(
            &[(pattern.term, call)],
            (0, pattern.count),
            &mut Vec::new(),
        )?;
        let values: Vec<_> = (0..)
            .zip(bound)
            .map(|(hole, value)| value.unwrap_or_else(|| machine.terms.unknown_number(hole)))
            .collect();
        let instance = machine.terms.instantiate(pattern.term, 0, &values);
        let fits = machine.same(call, instance).is_some();
        let change = |component| {
            let [weak, positive, strict] = machine.descent_debts(component, &values);
            let mut holds =
                |(small, large): Pair| match is_nested && machine.path.trials.alive() != 0 {
                    true => !machine.path.trials.witnesses_excess(&small, &large),
                    false => machine.pay(&small, &large).is_some(),
                };
            match holds(weak) {
                true if holds(strict) && holds(positive) => Change::Shrinks,
                true => Change::DoesNotGrow,
                false => Change::MayGrow,
            }
        };
        Some(Edge { fits, changes: candidates.iter().map(change).collect() })
    })
}
