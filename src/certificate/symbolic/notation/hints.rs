//! Names for unknowns, from the parameters that they are passed for.

use rustc_hash::{FxHashMap, FxHashSet};

use super::folding::{Folder, Id};
use crate::certificate::symbolic::{Node, Unknown};
use crate::syntax::Name;

/// How many subterms are looked at.
const REACH: usize = 500;

/// A name for each unknown near the top of the terms.
pub fn hints(folder: &Folder, terms: Vec<Id>) -> FxHashMap<Unknown, Name> {
    // A parameter that is the unknown is best, then one that has it inside, then its own use.
    let mut found = FxHashMap::<Unknown, (u8, Name)>::default();
    let mut offer = |id: Id, rank: u8, name: Name| {
        let (unknowns, is_bare) = match folder.node(id) {
            Node::Unknown(unknown) => (vec![*unknown], true),
            Node::Poly(p) => (p.unknowns().collect(), p.terms().len() == 1),
            _ => return,
        };
        let rank = rank + u8::from(!is_bare);
        for unknown in unknowns.into_iter().filter(|_| &*name.text() != "_") {
            let best = found.entry(unknown).or_insert((rank, name));
            *best = if rank < best.0 { (rank, name) } else { *best };
        }
    };
    let [function, number] = ["f", "n"].map(Name::new);
    let (mut pending, mut seen) = (terms, FxHashSet::default());
    pending.reverse();
    while let Some(id) = pending.pop().filter(|_| seen.len() < REACH) {
        if !seen.insert(id) || folder.name(id).is_some() {
            continue;
        }
        let (head, arguments) = folder.call(id);
        for (argument, parameter) in arguments.iter().zip(folder.parameters(head)) {
            offer(*argument, 0, parameter);
        }
        match folder.node(id) {
            Node::App(callee, _) => offer(*callee, 2, function),
            Node::Poly(_) => offer(id, 3, number),
            _ => {}
        }
        pending.extend(Vec::from_iter(folder.node(id).children()).into_iter().rev());
    }
    found.into_iter().map(|(unknown, (_, name))| (unknown, name)).collect()
}
