//! Repeated subterms. The optimizer's output can be a huge tree, and yet a small graph.

use indexmap::IndexMap;

use crate::syntax::{Kind, Term};

/// The most nodes of a term that is written as a tree whatever it repeats.
const LARGEST_TREE: u32 = 300;
/// The fewest nodes of a subterm that is worth a name.
const SMALLEST_PART: u32 = 20;

/// The subterms of `root` that should be constants, each after those that it contains.
pub(super) fn repeated(root: &Term) -> Vec<&Term> {
    if root.size() <= LARGEST_TREE {
        return Vec::new();
    }
    let mut uses: IndexMap<&Term, usize> = IndexMap::new();
    let mut pending = vec![root];
    while let Some(term) = pending.pop() {
        if term.size() >= SMALLEST_PART && !matches!(term.kind(), Kind::Def(..)) {
            let count = uses.entry(term).or_default();
            *count += 1;
            if *count == 1 {
                pending.extend(term.kind().children());
            }
        }
    }
    uses.retain(|_, count| *count > 1);
    let mut parts: Vec<&Term> = uses.into_keys().collect();
    parts.sort_by_key(|part| part.size());
    parts
}
