//! Guessing from concrete runs what the instances of a pattern give.

use num_traits::ToPrimitive;

use super::table::{Material, Table};
use crate::certificate::symbolic::{Node, Polynomial, TermId};
use crate::symbolic::search::Search;
use crate::symbolic::terms::Terms;
use crate::symbolic::theory::{Conclusion, Measure, Method, Pattern};
use crate::syntax::{Operator, parse_open_term};

/// Ways that a function holds numbers: how it is built from them, and how to get at each.
const ENCODINGS: [(&str, &[&str]); 6] = [
    (r"\a b k. k a b", &[r"\t. t (\a b. a)", r"\t. t (\a b. b)"]),
    (r"\a b c k. k a b c", &[r"\t. t (\a b c. a)", r"\t. t (\a b c. b)", r"\t. t (\a b c. c)"]),
    (r"\a b s. if s then a else b", &[r"\t. t 1", r"\t. t 0"]),
    (r"\n f x. (\w. w w) (\w n. if n then f (w w (n - 1)) else x) n", &[r"\t. t (\n. n + 1) 0"]),
    (
        r"\n f x. (\w. w w) (\w n x. if n then w w (n - 1) (f x) else x) n x",
        &[r"\t. t (\n. n + 1) 0"],
    ),
    (r"\a x. x + a", &[r"\t. t 0"]),
];

/// Continuations that give back one of their arguments.
const SELECTORS: [&[&str]; 2] = [&[r"\r. r"], &[r"\a b. a", r"\a b. b"]];

/// The most conjectures that are tried for one pattern.
const CONJECTURES: usize = 3;

/// A way to see numbers in what a pattern gives.
struct View {
    /// What makes the result of those numbers, unless it is the one number itself.
    builder: Option<TermId>,
    probes: Vec<TermId>,
}

fn closed(terms: &mut Terms, text: &str) -> TermId {
    terms.translate(&parse_open_term(text).expect("the text is a term"), &[])
}

impl Search {
    /// Terms that a pattern seems equal to, or for [`Method::Totals`], probes that seem to give 0.
    pub(super) fn conjectures(
        &mut self,
        pattern: Pattern,
        method: Method,
        measure: &Measure,
    ) -> Vec<TermId> {
        let holes = self.holes(pattern);
        let table = Table::new(&mut self.machine.terms, pattern, &holes);
        let is_number = |hole: &TermId| matches!(self.machine.terms[*hole], Node::Poly(_));
        let (numbers, others): (Vec<_>, Vec<_>) = holes.iter().copied().partition(is_number);
        if method == Method::Totals {
            return probes(&mut self.machine.terms, &table, pattern.term, &numbers);
        }
        let mut found = Vec::new();
        for view in views(&mut self.machine.terms, pattern, &holes, &others) {
            let columns: Vec<_> = view
                .probes
                .iter()
                .map(|probe| table.column(&mut self.machine.terms, *probe))
                .collect();
            if columns.iter().any(|column| 2 * column.iter().flatten().count() <= column.len()) {
                continue;
            }
            let materials = match method {
                Method::Anchors => self.anchors(&view, &holes, measure),
                _ => {
                    let mut materials = self.arithmetic(pattern, &numbers, measure);
                    materials.extend(self.other_heads(pattern, &holes));
                    materials
                }
            };
            let terms = &mut self.machine.terms;
            let mut part = |(column, probe): (&Vec<_>, &TermId)| {
                let with_holes = |extra: &Material| Material {
                    numbers: [&numbers[..], &extra.numbers].concat(),
                    ..extra.clone()
                };
                let fitted = materials
                    .iter()
                    .find_map(|extra| table.formula(terms, column, &with_holes(extra)));
                fitted.or((method == Method::Anchors
                    && view.builder.is_some_and(|k| others.contains(&k)))
                .then_some(*probe))
            };
            let Some(parts) =
                columns.iter().zip(&view.probes).map(&mut part).collect::<Option<Vec<_>>>()
            else {
                continue;
            };
            let result = view.builder.map_or(parts[0], |builder| terms.apps(builder, &parts));
            found.extend(table.agree(terms, pattern.term, result).then_some(result));
        }
        let terms = &mut self.machine.terms;
        for hole in others.into_iter().filter(|_| method == Method::Forms) {
            let (thunk, zero) = (terms.constant(hole), terms.number(0u8));
            found.extend(table.agree(terms, pattern.term, hole).then(|| terms.app(thunk, zero)));
        }
        found.truncate(CONJECTURES);
        found
    }

    /// Sets of differences, quotients and remainders that a closed form may need.
    fn arithmetic(
        &mut self,
        pattern: Pattern,
        numbers: &[TermId],
        measure: &Measure,
    ) -> Vec<Material> {
        let machine = &mut self.machine;
        let numerals = machine.terms.numerals(&[pattern.term]);
        let numerals: Vec<_> =
            numerals.iter().filter_map(|n| n.to_u64()).filter(|n| *n > 0).take(6).collect();
        let mut divisors: Vec<_> = [2]
            .into_iter()
            .chain(numerals.iter().copied().filter(|n| (3..=16).contains(n)))
            .collect();
        divisors.push(3);
        divisors.dedup();
        divisors.truncate(3);
        let mut counters = Vec::new();
        for (p, q) in measure {
            let is_plain = q.terms().is_empty();
            counters.push(if is_plain {
                machine.terms.poly(p.clone())
            } else {
                machine.operation(Operator::Sub, p, q)
            });
        }
        let terms = &mut machine.terms;
        let mut sets = vec![Vec::new()];
        let with = |terms: &mut Terms, operator, a, n: u64| {
            let n = terms.number(n);
            terms.make(Node::Prim(operator, a, n))
        };
        for counter in counters {
            let own: Vec<_> =
                [counter].into_iter().filter(|counter| !numbers.contains(counter)).collect();
            sets.extend((!own.is_empty()).then(|| own.clone()));
            for divisor in &divisors {
                let raised = with(terms, Operator::Add, counter, divisor - 1);
                for atom in [
                    with(terms, Operator::Mod, counter, *divisor),
                    with(terms, Operator::Div, raised, *divisor),
                ] {
                    sets.push([&own[..], &[atom]].concat());
                }
            }
            for n in numerals.iter().copied().filter(|_| own.is_empty()) {
                sets.push(vec![with(terms, Operator::Sub, counter, n)]);
            }
        }
        if let [a, b] = *numbers {
            let sum = terms.make(Node::Prim(Operator::Add, a, b));
            let moduli = numerals.iter().flat_map(|n| [*n, n + 1]).filter(|n| *n > 1);
            sets.extend(moduli.map(|modulus| vec![with(terms, Operator::Mod, sum, modulus)]));
        }
        for a in numbers {
            for b in numbers.iter().filter(|b| *b != a) {
                let operators = [Operator::Sub, Operator::Div, Operator::Le, Operator::Eq];
                sets.extend(
                    operators.map(|operator| vec![terms.make(Node::Prim(operator, *a, *b))]),
                );
            }
        }
        sets.into_iter().take(40).map(|numbers| Material { numbers, calls: Vec::new() }).collect()
    }

    /// Calls of other functions, which are not themselves rewritten, on the pattern's holes.
    fn other_heads(&mut self, pattern: Pattern, holes: &[TermId]) -> Vec<Material> {
        let mut found = Vec::new();
        for head in self.theory.heads.clone() {
            let head = self.widened(head)[0];
            let (slots, terms) = (self.holes(head), &mut self.machine.terms);
            let laws =
                self.theory.laws.iter().filter(|law| matches!(law.conclusion, Conclusion::Like(_)));
            let mut rewritten =
                laws.map(|law| &law.pattern.term).chain(&self.theory.busy).chain([&pattern.term]);
            if head.count > pattern.count
                || rewritten.any(|term| terms.shape(*term) == terms.shape(head.term))
            {
                continue;
            }
            let is_number = |value: &TermId| matches!(terms[*value], Node::Poly(_));
            let mut choices = vec![Vec::new()];
            for slot in &slots {
                let fits = |chosen: &Vec<TermId>| -> Vec<Vec<TermId>> {
                    let free = holes.iter().filter(|hole| {
                        !chosen.contains(hole) && (is_number(hole) || !is_number(slot))
                    });
                    free.map(|hole| [&chosen[..], &[*hole]].concat()).collect()
                };
                choices = choices.iter().flat_map(fits).take(12).collect();
            }
            for values in choices {
                let call = terms.instantiate(head.term, 0, &values);
                found.push(vec![call]);
                if let [value] = values[..] {
                    let next = terms.poly(terms.polynomial(value).successor());
                    found.push(vec![call, terms.instantiate(head.term, 0, &[next])]);
                }
            }
        }
        found.sort_by_key(Vec::len);
        found.into_iter().map(|calls| Material { numbers: Vec::new(), calls }).collect()
    }

    /// The view's own probes, with the numbers that are no part of the measure at 0 or 1.
    fn anchors(&mut self, view: &View, holes: &[TermId], measure: &Measure) -> Vec<Material> {
        let terms = &mut self.machine.terms;
        let measured = |hole: u32| {
            measure.iter().any(|(p, q)| p.unknowns().chain(q.unknowns()).any(|u| u == hole))
        };
        let free: Vec<_> = (0..holes.len())
            .filter(|hole| matches!(terms[holes[*hole]], Node::Poly(_)) && !measured(*hole as u32))
            .collect();
        let mut groups: Vec<Vec<usize>> = free.iter().rev().map(|hole| vec![*hole]).collect();
        groups.extend(free.windows(2).rev().map(<[usize]>::to_vec));
        let mut found = Vec::new();
        for group in groups {
            let mut at = |unit: Option<usize>| -> Vec<TermId> {
                let mut values = holes.to_vec();
                for hole in &group {
                    values[*hole] = terms.poly(Polynomial::constant(u8::from(unit == Some(*hole))));
                }
                view.probes.iter().map(|probe| terms.instantiate(*probe, 0, &values)).collect()
            };
            let (zero, units) =
                (at(None), group.iter().flat_map(|hole| at(Some(*hole))).collect::<Vec<_>>());
            found.extend([zero.clone(), units.clone(), [zero, units].concat()]);
        }
        found.into_iter().map(|calls| Material { numbers: Vec::new(), calls }).collect()
    }
}

/// The result as a number, as what a continuation is given, and as each encoding.
fn views(terms: &mut Terms, pattern: Pattern, holes: &[TermId], functions: &[TermId]) -> Vec<View> {
    let mut found = vec![View { builder: None, probes: vec![pattern.term] }];
    for continuation in functions {
        for selectors in SELECTORS {
            let probe = |selector: &&str| {
                let selector = closed(terms, selector);
                let values: Vec<_> = holes
                    .iter()
                    .map(|hole| if hole == continuation { selector } else { *hole })
                    .collect();
                terms.instantiate(pattern.term, 0, &values)
            };
            found.push(View {
                builder: Some(*continuation),
                probes: selectors.iter().map(probe).collect(),
            });
        }
    }
    for (builder, probes) in ENCODINGS {
        let probe = |probe: &&str| {
            let probe = closed(terms, probe);
            terms.app(probe, pattern.term)
        };
        let probes = probes.iter().map(probe).collect();
        found.push(View { builder: Some(closed(terms, builder)), probes });
    }
    found
}

/// Terms that give 0 if a call gives a number, a number within a hole, or anything at all.
fn probes(terms: &mut Terms, table: &Table, call: TermId, numbers: &[TermId]) -> Vec<TermId> {
    let zero = terms.number(0u8);
    let mut found = vec![terms.make(Node::Prim(Operator::Mul, call, zero))];
    found.extend(numbers.iter().map(|bound| terms.make(Node::Prim(Operator::Gt, call, *bound))));
    found.retain(|probe| table.agree(terms, *probe, zero));
    let discard = terms.constant(zero);
    found.push(terms.app(discard, call));
    found
}
