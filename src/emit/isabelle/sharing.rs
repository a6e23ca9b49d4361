//! Names for the repeated subterms of a large result, which can be exponentially long as a tree.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use crate::emit::names::Namespace;
use crate::limits::deep;
use crate::syntax::{Kind, Term};

/// A term with fewer nodes is written out in full.
const LARGE: u32 = 300;
/// A subterm with fewer nodes is not worth a name.
const SMALL: u32 = 16;

/// Subterms with the names of their constants, each after those that it contains.
pub type Parts = IndexMap<Term, String>;

/// Names the parts of `term` that occur more than once, as `prefix` and a number.
pub fn parts(term: &Term, prefix: &str, namespace: &mut Namespace) -> Parts {
    let mut uses = FxHashMap::default();
    let mut order = Vec::new();
    if term.size() >= LARGE {
        visit(term, &mut uses, &mut order);
    }
    let repeated = order.into_iter().filter(|part| uses[part] > 1);
    (repeated.zip(1..))
        .map(|(part, n)| (part.clone(), namespace.fresh(&format!("{prefix}{n}"))))
        .collect()
}

fn visit<'a>(term: &'a Term, uses: &mut FxHashMap<&'a Term, u32>, order: &mut Vec<&'a Term>) {
    if term.size() < SMALL || matches!(term.kind(), Kind::Def(..)) {
        return;
    }
    let count = uses.entry(term).or_insert(0);
    *count += 1;
    if *count == 1 {
        for child in term.kind().children() {
            deep(|| visit(child, uses, order));
        }
        order.push(term);
    }
}
