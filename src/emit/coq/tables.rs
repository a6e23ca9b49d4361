//! The tables that statements mention: a small one is written out, and a large one is named.

use std::collections::BTreeMap;

use super::evidence::Evidence;
use super::syntax;
use crate::certificate::{Element, Tables, Witness};
use crate::emit::notation::Variables;
use crate::syntax::{Literal, Term};

/// The most entries, at all depths together, of a table that is written out.
const MOST_ENTRIES: usize = 8;

/// A witness as a `derivation`, with the constants for its large tables.
pub(super) struct Derivation<'a> {
    /// Its name in the evidence.
    pub name: String,
    pub tables: &'a Tables,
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
        let checked = evidence.witness(stem, term, witness);
        let stated = witness.definitions.iter().map(|it| &it.element).chain([&witness.element]);
        let large = stated.filter(|element| written_out(tables, element).is_none());
        let roots: Vec<u32> = large.filter_map(Element::table).collect();
        let derive = |evidence: &mut Evidence, checked: &str| {
            let names = name_tables(evidence, variables, stem, tables, &roots);
            let (indices, constants): (Vec<_>, _) = names.clone().into_iter().unzip();
            let named = format!("{stem}_named");
            let indices = evidence.indices(&named, &indices);
            let constants = evidence.long_list(&named, "list func", constants);
            let body = format!("derive {checked} {indices} {constants}");
            let name = evidence.add(&format!("{stem}_derivation"), "derivation", body);
            Derivation { name, tables, names }
        };
        if roots.is_empty() {
            return derive(evidence, &checked);
        }
        evidence.in_theory(|evidence, data| derive(evidence, &format!("{data}.{checked}")))
    }

    /// A stated element as a `val`.
    pub(super) fn value(&self, element: &Element) -> String {
        let name = element.table().and_then(|index| self.names.get(&index));
        match (written_out(self.tables, element), name) {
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

/// Defines one constant for each row that the `roots` reach. A reference that is not to an earlier
/// row becomes the empty table, and the checker refuses the rows.
fn name_tables(
    evidence: &mut Evidence,
    variables: &Variables,
    stem: &str,
    tables: &Tables,
    roots: &[u32],
) -> BTreeMap<u32, String> {
    let mut reached = BTreeMap::new();
    let mut pending = roots.to_vec();
    while let Some(index) = pending.pop() {
        if let Some(row) = tables.row(index)
            && reached.insert(index, row).is_none()
        {
            let parts = [Some(row.parent), row.input.table(), row.output.table()];
            pending.extend(parts.into_iter().flatten());
        }
    }
    let mut names: BTreeMap<u32, String> = BTreeMap::new();
    for (index, row) in reached {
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
