//! Concrete runs of terms over a pattern's holes, and formulas that agree with them.

use std::cell::RefCell;

use num_traits::ToPrimitive;
use rustc_hash::{FxHashMap, FxHashSet};

use super::fit::{Fit, fit, times};
use crate::certificate::symbolic::{Node, Polynomial, TermId};
use crate::symbolic::machine::{Sampler, Value};
use crate::symbolic::terms::{Terms, mix};
use crate::symbolic::theory::Pattern;
use crate::syntax::Operator;

const ROWS: usize = 110;
const FUEL: u64 = 6_000;
/// The most products of the holes alone, and of anything more.
const COLUMNS: [usize; 2] = [72, 36];
/// How many runs may come to nothing before the rest are not tried.
const FAILURES: u32 = 30;

/// Values for the holes, at which the pattern has a value.
pub struct Table {
    rows: Vec<Vec<Value>>,
    columns: RefCell<FxHashMap<TermId, Vec<Option<u64>>>>,
}

/// What a formula may be made of: any products of `numbers`, each times one of `calls` at most.
#[derive(Clone, Default)]
pub struct Material {
    pub numbers: Vec<TermId>,
    pub calls: Vec<TermId>,
}

fn run<T>(terms: &mut Terms, row: &[Value], body: impl FnOnce(&mut Sampler) -> T) -> T {
    let mut sampler = Sampler {
        terms,
        unknown: &|hole| row[hole as usize].clone(),
        known: &|_| None,
        fuel: FUEL,
    };
    let result = body(&mut sampler);
    terms.work += 1 + (FUEL - sampler.fuel) / 6;
    result
}

impl Table {
    pub fn new(terms: &mut Terms, pattern: Pattern, holes: &[TermId]) -> Table {
        let landmarks: Vec<_> = terms
            .numerals(&[pattern.term])
            .iter()
            .filter_map(|n| n.to_u64())
            .filter(|n| (6..1 << 40).contains(n))
            .collect();
        let is_number: Vec<_> =
            holes.iter().map(|hole| matches!(terms[*hole], Node::Poly(_))).collect();
        let range = if is_number.iter().filter(|is| **is).count() > 1 { 10 } else { 26 };
        let (mut rows, mut seen, mut failures) = (Vec::new(), FxHashSet::default(), 0);
        for attempt in 0..8 * ROWS as u64 {
            let value = |(place, is_number): (u64, &bool)| {
                let seed = mix(mix(attempt, place), 11);
                match landmarks.get((seed >> 32) as usize % (3 * landmarks.len() + 1)) {
                    _ if !is_number => Value::Any(seed),
                    Some(landmark) => Value::Number(landmark + seed % 12 - 6),
                    None => Value::Number(seed % range.min(3 + attempt / 2)),
                }
            };
            let row: Vec<_> = (0..).zip(&is_number).map(value).collect();
            let key: Vec<_> = row
                .iter()
                .zip(&is_number)
                .map(|(value, is)| if *is { value.print() } else { attempt % 4 })
                .collect();
            let allowed = |guard| {
                run(terms, &row, |sampler| sampler.run(guard)).number().is_some_and(|n| n != 0)
            };
            if !seen.insert(key) || !pattern.guard.is_none_or(allowed) {
            } else if run(terms, &row, |sampler| sampler.run(pattern.term)).exists() {
                rows.push(row);
            } else {
                failures += 1;
            }
            if rows.len() == ROWS || failures > FAILURES + rows.len() as u32 {
                break;
            }
        }
        Table { rows, columns: RefCell::default() }
    }

    /// The numbers that a term gives.
    pub fn column(&self, terms: &mut Terms, term: TermId) -> Vec<Option<u64>> {
        let number = |row: &Vec<_>| run(terms, row, |sampler| sampler.run(term)).number();
        self.columns
            .borrow_mut()
            .entry(term)
            .or_insert_with(|| self.rows.iter().map(number).collect())
            .clone()
    }

    /// Whether nothing tells two terms apart.
    pub fn agree(&self, terms: &mut Terms, a: TermId, b: TermId) -> bool {
        self.rows.iter().all(|row| {
            let [a, b] = [a, b].map(|term| {
                run(terms, row, |sampler| {
                    let value = sampler.run(term);
                    sampler.probe(value, 0)
                })
            });
            a == b || a.max(b) == Value::Unsure.print()
        })
    }

    /// A formula that gives these numbers.
    pub fn formula(
        &self,
        terms: &mut Terms,
        target: &[Option<u64>],
        material: &Material,
    ) -> Option<TermId> {
        let atoms = [&material.numbers[..], &material.calls].concat();
        let columns: Vec<_> = atoms.iter().map(|atom| self.column(terms, *atom)).collect();
        let is_whole = |row: &usize| {
            target[*row].is_some() && columns.iter().all(|column| column[*row].is_some())
        };
        let mut rows: Vec<_> = (0..self.rows.len()).rev().filter(is_whole).collect();
        let (mut seen, mut depends_on_more) = (FxHashMap::default(), false);
        rows.retain(|row| {
            let atoms: Vec<_> = columns.iter().map(|column| column[*row]).collect();
            let earlier = seen.insert(atoms, target[*row]);
            depends_on_more |= earlier.is_some_and(|earlier| earlier != target[*row]);
            earlier.is_none()
        });
        if depends_on_more {
            return None;
        }
        let is_plain = atoms.iter().all(|atom| terms.is_value(*atom));
        let products = products(material, COLUMNS[usize::from(!is_plain)]);
        rows.truncate(products.len() + 24);
        let product = |factors: &Vec<usize>| {
            rows.iter()
                .map(|row| factors.iter().filter_map(|atom| columns[*atom][*row]).fold(1, times))
                .collect()
        };
        let (features, wanted): (Vec<_>, Vec<_>) = (
            products.iter().map(product).collect(),
            rows.iter().filter_map(|row| target[*row]).collect(),
        );
        let Fit { numerators, denominator } = fit(&wanted, &features, &mut terms.work)?;
        let [plus, minus] = [1, -1].map(|sign| {
            let parts = numerators.iter().zip(&products).filter(|(n, _)| n.signum() == sign);
            let parts: Vec<_> = parts
                .map(|(n, factors)| {
                    let coefficient = terms.number(n.unsigned_abs());
                    factors.iter().fold(coefficient, |product, atom| {
                        combine(terms, Operator::Mul, product, atoms[*atom])
                    })
                })
                .collect();
            parts.into_iter().reduce(|a, b| combine(terms, Operator::Add, a, b))
        });
        let plus = plus.unwrap_or_else(|| terms.number(0u8));
        let difference =
            minus.map_or(plus, |minus| terms.make(Node::Prim(Operator::Sub, plus, minus)));
        let divisor = terms.number(denominator);
        let formula = if denominator == 1 {
            difference
        } else {
            terms.make(Node::Prim(Operator::Div, difference, divisor))
        };
        let agrees = |(a, b): (&Option<u64>, &Option<u64>)| a.zip(*b).is_none_or(|(a, b)| a == b);
        self.column(terms, formula).iter().zip(target).all(agrees).then_some(formula)
    }
}

/// A sum or product, as one polynomial if both parts are.
fn combine(terms: &mut Terms, operator: Operator, a: TermId, b: TermId) -> TermId {
    match (&terms[a], &terms[b]) {
        (Node::Poly(p), Node::Poly(q)) => {
            terms.poly(if operator == Operator::Add { p + q } else { p * q })
        }
        (Node::Poly(p), _) if operator == Operator::Mul && *p == Polynomial::constant(1u8) => b,
        _ => terms.make(Node::Prim(operator, a, b)),
    }
}

/// The products to try, as places among the numbers and then the calls, lowest degree first.
fn products(material: &Material, most: usize) -> Vec<Vec<usize>> {
    let (numbers, calls) = (material.numbers.len(), material.calls.len());
    let (mut found, mut monomials) = (Vec::new(), vec![Vec::new()]);
    for _ in 0..if calls == 0 { 6 } else { 3 } {
        found.extend(monomials.iter().cloned());
        for call in numbers..numbers + calls {
            found.extend(monomials.iter().map(|monomial| [&monomial[..], &[call]].concat()));
        }
        if found.len() >= most {
            break;
        }
        let longer = |monomial: &Vec<usize>| -> Vec<Vec<usize>> {
            (monomial.last().copied().unwrap_or(0)..numbers)
                .map(|number| [&monomial[..], &[number]].concat())
                .collect()
        };
        monomials = monomials.iter().flat_map(longer).collect();
    }
    found.truncate(most);
    found
}
