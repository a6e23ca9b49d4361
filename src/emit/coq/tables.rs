//! The tables that statements mention: a small one is written out, and a large one is named.

use std::collections::{BTreeMap, BTreeSet};

use super::evidence::Evidence;
use super::syntax;
use crate::certificate::{Element, Row, Tables, Witness};
use crate::emit::notation::Variables;
use crate::syntax::{Literal, Term};

/// The most entries, at all depths together, of a table that is written out.
const MOST_ENTRIES: usize = 8;

/// The most rows that are spelled out, each in its own definition. Any more are packed.
const MOST_SPELLED: usize = 4_000;

/// A witness as a `derivation`, with the constants for its large tables.
pub(super) struct Derivation<'a> {
    /// Its name in the evidence.
    pub name: String,
    pub witness: &'a Witness,
    names: BTreeMap<u32, String>,
}

impl<'a> Derivation<'a> {
    /// Adds `witness` to the evidence. Statements may then mention its element and its lemmas'.
    pub(super) fn new(
        evidence: &mut Evidence,
        variables: &Variables,
        stem: &str,
        term: &Term,
        witness: &'a Witness,
    ) -> Self {
        let tables = &witness.tables;
        let stated = witness.definitions.iter().map(|it| &it.element).chain([&witness.element]);
        let large = stated.filter(|element| written_out(tables, element).is_none());
        let large: BTreeSet<u32> = large.filter_map(Element::table).collect();
        let reached = reach(tables, large.iter().copied().collect());
        if reached.len() > MOST_SPELLED {
            let unstated =
                Vec::from_iter(reached.into_keys().filter(|index| !large.contains(index)));
            return Self::packed(evidence, stem, term, witness, &large, &unstated);
        }
        let checked = evidence.witness(stem, term, witness);
        let derive = |evidence: &mut Evidence, checked: &str| {
            let names = spell_rows(evidence, variables, stem, &reached);
            let (indices, constants): (Vec<_>, _) = names.clone().into_iter().unzip();
            let named = format!("{stem}_named");
            let indices = evidence.indices(&named, &indices);
            let constants = evidence.long_list(&named, "list func", constants);
            let body = format!("derive {checked} {indices} {constants}");
            let name = evidence.add(&format!("{stem}_derivation"), "derivation", body);
            Derivation { name, witness, names }
        };
        if reached.is_empty() {
            return derive(evidence, &checked);
        }
        evidence.in_theory(|evidence, data| derive(evidence, &format!("{data}.{checked}")))
    }

    /// The rows stand in the theory, since statements depend on them. One constant computes all
    /// the tables from them, and the constant for a row only picks its table.
    fn packed(
        evidence: &mut Evidence,
        stem: &str,
        term: &Term,
        witness: &'a Witness,
        stated: &BTreeSet<u32>,
        unstated: &[u32],
    ) -> Self {
        let (lemmas, conclusion) = evidence.judgments(stem, term, witness);
        let lemmas = evidence.add(&format!("{stem}_items"), "list (N * judgment)", lemmas);
        let (derivation, from) = evidence.in_theory(|evidence, data| {
            let rows = evidence.rows(stem, &witness.tables.rows);
            let all = format!("naming [] {rows}");
            let all = evidence.add(&format!("{stem}_tables"), "interpretation", all);
            let constant = |index: &u32| {
                (
                    *index,
                    evidence.add(&format!("{stem}_T{index}"), "func", format!("{all} {index}")),
                )
            };
            let names = stated.iter().map(constant).collect();
            let body =
                format!("derive_from (Witness {rows} {data}.{lemmas} {data}.{conclusion}) {all}");
            let name = evidence.add(&format!("{stem}_derivation"), "derivation", body);
            let from = format!("fun j k => {all} (N.add j k)");
            let from = evidence.add(&format!("{stem}_from"), "N -> interpretation", from);
            (Derivation { name, witness, names }, from)
        });
        // Coq looks two constants up sooner than it reads one numeral.
        evidence.in_rows(|evidence| {
            let units = Vec::from_iter(
                (0..100).map(|k| evidence.add(&format!("n{k}"), "N", k.to_string())),
            );
            for block in unstated.chunk_by(|j, k| j / 100 == k / 100) {
                let base = block[0] / 100 * 100;
                let (name, body) = (format!("{stem}_from_{base}"), format!("{from} {base}"));
                let hundred = evidence.add(&name, "interpretation", body);
                for index in block {
                    let body = format!("{hundred} {}", units[(index - base) as usize]);
                    evidence.add(&format!("{stem}_T{index}"), "func", body);
                }
            }
        });
        derivation
    }

    /// A stated element as a `val`.
    pub(super) fn value(&self, element: &Element) -> String {
        let name = element.table().and_then(|index| self.names.get(&index));
        match (written_out(&self.witness.tables, element), name) {
            (Some(literal), _) => syntax::value(&literal),
            (None, Some(name)) => format!("(VFun Evidence.{name})"),
            (None, None) => syntax::value(&Literal::Table(Vec::new())),
        }
    }
}

/// The element as a tree, newest entry first, if it is small.
pub(super) fn written_out(tables: &Tables, element: &Element) -> Option<Literal> {
    fn expand(tables: &Tables, element: &Element, budget: &mut usize) -> Option<Literal> {
        let index = match element {
            Element::Number(n) => return Some(Literal::Number(n.clone())),
            Element::Table(index) => *index,
        };
        let entries = tables.chain(index).map(|(_, row)| {
            *budget = budget.checked_sub(1)?;
            let input = expand(tables, &row.input, budget)?;
            Some((input, expand(tables, &row.output, budget)?))
        });
        entries.collect::<Option<_>>().map(Literal::Table)
    }
    expand(tables, element, &mut { MOST_ENTRIES })
}

/// The rows that the tables `pending` are made of.
fn reach(tables: &Tables, mut pending: Vec<u32>) -> BTreeMap<u32, &Row> {
    let mut reached = BTreeMap::new();
    while let Some(index) = pending.pop() {
        if let Some(row) = tables.row(index)
            && reached.insert(index, row).is_none()
        {
            let parts = [Some(row.parent), row.input.table(), row.output.table()];
            pending.extend(parts.into_iter().flatten());
        }
    }
    reached
}

/// Defines one constant for each row. A reference that is not to an earlier row becomes the empty
/// table, and the checker refuses the rows.
fn spell_rows(
    evidence: &mut Evidence,
    variables: &Variables,
    stem: &str,
    rows: &BTreeMap<u32, &Row>,
) -> BTreeMap<u32, String> {
    let mut names: BTreeMap<u32, String> = BTreeMap::new();
    for (&index, row) in rows {
        let table = |index: &u32| names.get(index).map(|name| variables.constant(name));
        let [input, output] = [&row.input, &row.output].map(|element| match element {
            Element::Number(n) => match evidence.number(n) {
                small if small.starts_with(|c: char| c.is_ascii_digit()) => small,
                constant => format!("«VNat {constant}»"),
            },
            Element::Table(index) => format!("{{{}}}", table(index).unwrap_or_default()),
        });
        let rest = table(&row.parent).map(|parent| format!(", {parent}")).unwrap_or_default();
        let body = syntax::NOTATION.quote(&format!("{input} ↦ {output}{rest}"));
        names.insert(index, evidence.add(&format!("{stem}_T{index}"), "func", body));
    }
    names
}
