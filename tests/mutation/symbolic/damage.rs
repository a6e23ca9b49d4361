//! The ways to damage a proof, or the claim above it, in one place.

use super::tree::{Form, Tree};

/// A way of damaging, the path to a subtree, and what is put there.
pub type Edit = (String, Vec<usize>, Tree);

pub fn of_proof(proof: &Tree) -> Vec<Edit> {
    let mut edits = Vec::new();
    visit(proof, "", &mut Vec::new(), &mut edits);
    edits
}

/// `place` names the field that the tree is in. Polynomials count as part of their owner's field,
/// and so do the facts of a sequent, which are its invariant.
fn visit(tree: &Tree, place: &str, path: &mut Vec<usize>, edits: &mut Vec<Edit>) {
    let mut add = |how: &str, new: Tree| {
        if new != *tree {
            edits.push((format!("{place} {how}"), path.clone(), new));
        }
    };
    match tree {
        Tree::Number(n) => [n + 1, n.saturating_sub(1), n + 2]
            .into_iter()
            .for_each(|n| add("changed", Tree::Number(n))),
        Tree::List(items) => {
            for index in 0..items.len() {
                let changed = |change: &dyn Fn(&mut Vec<Tree>)| {
                    let mut items = items.clone();
                    change(&mut items);
                    Tree::List(items)
                };
                add("less one", changed(&|items| drop(items.remove(index))));
                add("with one twice", changed(&|items| items.insert(index, items[index].clone())));
                add("reordered", changed(&|items| items.swap(index, index.saturating_sub(1))));
            }
        }
        Tree::Form(form, fields) => {
            let sorts = |form: Form| Vec::from_iter(form.fields().map(|(_, sort)| sort));
            for other in (0..form.0.len()).map(|tag| Form(form.0, tag)) {
                if sorts(other) == sorts(*form) {
                    add("of another form", Tree::Form(other, fields.clone()));
                }
            }
            for (index, pair) in sorts(*form).windows(2).enumerate() {
                if pair[0] == pair[1] {
                    let mut fields = fields.clone();
                    fields.swap(index, index + 1);
                    add(&format!("{} swapped", form.name()), Tree::Form(*form, fields));
                }
            }
            if form.name() == "Derivation" {
                shortcuts(tree).into_iter().for_each(|(how, new)| add(how, new));
            }
        }
    }
    for (index, child) in tree.children().iter().enumerate() {
        let place = match tree {
            Tree::Form(form, _) if !["Monomial", "Bound", "Returns"].contains(&form.name()) => {
                format!("{}.{}", form.name(), form.fields().nth(index).unwrap().0)
            }
            _ => place.to_owned(),
        };
        path.push(index);
        visit(child, &place, path, edits);
        path.pop();
    }
}

/// A derivation that jumps to a `Use` within it, or that first recalls what only a premise knows.
fn shortcuts(derivation: &Tree) -> Vec<(&'static str, Tree)> {
    let steps = derivation.children()[0].children();
    let shortcut = |inner: &Tree| match inner.name() {
        "Use" => {
            let bare = derivation.replaced(&[0], &Tree::List(Vec::new()));
            Some(("with no progress", bare.replaced(&[1], inner)))
        }
        "Recall" => {
            let steps = Tree::List([std::slice::from_ref(inner), steps].concat());
            Some(("recalling off its path", derivation.replaced(&[0], &steps)))
        }
        _ => None,
    };
    derivation.all().into_iter().filter_map(shortcut).collect()
}

/// Claims that differ from this one in a number, an operator or the condition.
pub fn of_claim(claim: &str) -> Vec<String> {
    let mut claims = Vec::new();
    for (index, character) in claim.char_indices() {
        let (before, after) = (&claim[..index], &claim[index + character.len_utf8()..]);
        let other = match character {
            '0'..='8' => char::from(character as u8 + 1),
            '+' => '*',
            '*' | '-' | '/' | '%' => '+',
            '<' => '>',
            _ => continue,
        };
        claims.push(format!("{before}{other}{after}"));
    }
    if let Some((before, rest)) = claim.split_once(" where ") {
        claims.push(format!("{before}.{}", rest.split_once('.').unwrap().1));
    }
    claims.extend(claim.strip_suffix("diverges").map(|rest| format!("{rest}halts")));
    claims.extend(claim.strip_suffix("halts").map(|rest| format!("{rest}diverges")));
    claims
}
