//! Finding the lambda that each table of a witness belongs to, by following its hints.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::tables::Family;
use super::terms::Folding;
use crate::certificate::{Element, Tables, Witness};
use crate::limits::{DEFAULT_FUEL, deep};
use crate::syntax::{Definition, Kind, Name, Term};

/// Where a lambda's name comes from. A table that several lambdas have goes to the first of these.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    /// The definition that it is, or the `let` that binds it.
    Own,
    /// The one definition that evaluates to it, as `fact = Z H` does to the inner lambda of `H`.
    Value,
    /// The definition or program that it is in, and its variable.
    Place,
}

struct Lambda {
    source: Source,
    name: String,
    tables: Vec<u32>,
}

struct Walk<'a> {
    tables: &'a Tables,
    hints: &'a [u32],
    /// The definition, program or claim being read.
    place: Name,
    lemmas: FxHashMap<Name, &'a Element>,
    env: FxHashMap<Name, Vec<&'a Element>>,
    lambdas: IndexMap<&'a Term, Lambda>,
    fuel: u64,
}

/// A family for each lambda of the derivation that `name`, which is `term`, has an element.
/// A damaged witness is followed as far as it makes sense.
pub(super) fn families(
    name: Name,
    term: &Term,
    witness: &Witness,
    definitions: &[Definition],
    folding: &Folding,
) -> Vec<Family> {
    let bodies: FxHashMap<Name, &Term> = definitions.iter().map(|d| (d.name, &d.term)).collect();
    let (lemmas, env, lambdas) = Default::default();
    let (tables, fuel) = (&witness.tables, 10 * DEFAULT_FUEL);
    let mut walk = Walk { tables, hints: &[], place: name, lemmas, env, lambdas, fuel };
    for lemma in &witness.definitions {
        if let Some(body) = bodies.get(&lemma.name) {
            walk.goal(lemma.name, body, &lemma.hints);
        }
        walk.lemmas.entry(lemma.name).or_insert(&lemma.element);
    }
    walk.goal(name, term, &witness.hints);

    let mut lambdas = walk.lambdas;
    let mut having: FxHashMap<u32, usize> = FxHashMap::default();
    for (index, lambda) in lambdas.values().enumerate() {
        having.extend(lambda.tables.iter().map(|table| (*table, index)));
    }
    // Church's numerals are all one lambda, which no one of them should name.
    let mut values: FxHashMap<usize, Vec<Name>> = FxHashMap::default();
    for lemma in &witness.definitions {
        let computed = bodies.get(&lemma.name).is_some_and(|body| !body.is_value());
        let index = lemma.element.table().and_then(|table| having.get(&table));
        if let Some(&index) = index.filter(|_| computed) {
            values.entry(index).or_default().push(lemma.name);
        }
    }
    for (index, names) in values {
        if let (Source::Place, [name]) = (lambdas[index].source, names.as_slice()) {
            (lambdas[index].source, lambdas[index].name) = (Source::Value, name.to_string());
        }
    }
    lambdas.sort_by(|_, a, _, b| a.source.cmp(&b.source));
    let family = |(term, Lambda { name, tables, .. }): (&Term, Lambda)| Family {
        name,
        lambda: folding.lambda(term),
        tables,
    };
    lambdas.into_iter().map(family).collect()
}

impl<'a> Walk<'a> {
    fn goal(&mut self, name: Name, term: &'a Term, hints: &'a [u32]) {
        (self.place, self.hints) = (name, hints);
        self.env.clear();
        self.infer(term, Some(name));
    }

    /// The element of `term`, which is bound to `name` if that is given.
    fn infer(&mut self, term: &'a Term, name: Option<Name>) -> Option<Element> {
        self.fuel = self.fuel.checked_sub(1)?;
        deep(|| match term.kind() {
            Kind::Nat(n) => Some(Element::Number(n.clone())),
            Kind::Var(x) => self.env.get(x)?.last().copied().cloned(),
            Kind::Def(name, _) => self.lemmas.get(name).copied().cloned(),
            Kind::Lam(x, body) => {
                let table = *self.hints.split_off_first()?;
                self.record(term, *x, name, table);
                for (_, row) in self.tables.chain(table) {
                    self.env.entry(*x).or_default().push(&row.input);
                    self.infer(body, None)?;
                    self.env.entry(*x).or_default().pop();
                }
                Some(Element::Table(table))
            }
            Kind::App(function, argument) => {
                self.infer(function, None)?;
                let bound = if let Kind::Lam(x, _) = function.kind() { Some(*x) } else { None };
                self.infer(argument, bound)?;
                Some(self.tables.row(*self.hints.split_off_first()?)?.output.clone())
            }
            Kind::Prim(op, left, right) => {
                match (self.infer(left, None)?, self.infer(right, None)?) {
                    (Element::Number(m), Element::Number(n)) => {
                        op.apply(&m, &n).ok().map(Element::Number)
                    }
                    _ => None,
                }
            }
            Kind::If(condition, yes, no) => match self.infer(condition, None)? {
                Element::Number(n) => self.infer(if n.is_zero() { no } else { yes }, None),
                Element::Table(_) => None,
            },
        })
    }

    fn record(&mut self, term: &'a Term, x: Name, name: Option<Name>, table: u32) {
        if table == 0 {
            return;
        }
        let lambda = self.lambdas.entry(term).or_insert_with(|| {
            let (source, name) = match name {
                // In `(\x. …) (\x. …)` of a fixed-point combinator, `x` is no name for the lambda.
                Some(name) if name != x => (Source::Own, name.to_string()),
                _ => (Source::Place, format!("{}.{x}", self.place)),
            };
            Lambda { source, name, tables: Vec::new() }
        });
        lambda.tables.push(table);
    }
}
