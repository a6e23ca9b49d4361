//! Lemmas that are written out, each beside forgeries that break just one condition.
//!
//! They are spelled as `tree.rs` reads them, and stand in the proof of [`CLAIM`].

use super::tree::Tree;

pub const CLAIM: &str = "forall n. n => n";

/// Node 0 is `1`, 4 is `omega`, 6 is the call `u 1` of unknown 0, and 7 is `\x. x`.
/// Nodes 8 and 9 are unknowns 0 and 1 as numbers.
const NODES: &str = "[Poly [1 []]  Var 0  App 1 1  Lam 2  App 3 3  Unknown 0  App 5 0  Lam 1
    Poly [1 [0]]  Poly [1 [1]]]";

/// A name, what the built-in checker says against it, and a text of the lemma with its replacement.
type Forgery = (&'static str, &'static str, &'static str, &'static str);

const LEMMAS: [(&str, &[Forgery]); 7] = [
    (
        "0 [] Below 4 0 [] [Loop 0 [] Below 4 0 [Run Left 1] Use Back 0 [] [] []] Use Back 0 [] [] []",
        &[
            ("a back edge at once", "no progress", "[Run Left 1]", "[]"),
            ("progress on the right", "no progress", "4 0 [Run Left", "0 4 [Run Right"),
            (
                "progress before the loop",
                "no progress",
                "[Loop 0 [] Below 4 0 [Run Left 1]",
                "[Run Left 1 Loop 0 [] Below 4 0 []",
            ),
        ],
    ),
    (
        "0 [] Below 4 0 [] [Loop 0 [] Below 4 0 [Run Left 1] \
         Via 0 [] Use Back 0 [] [] [] [] Same []] Use Back 0 [] [] []",
        &[(
            "a back edge after Via",
            "no loop 0",
            "Via 0 [] Use Back 0 [] [] [] [] Same []",
            "Via 4 [] Same [] [] Use Back 0 [] [] []",
        )],
    ),
    (
        "1 [] Below 7 7 [] [] Split [1 [0]] [] [Apply Run Right 1] Same [] [] Same []",
        &[("a split on the next unknown", "not in scope", "Split [1 [0]]", "Split [1 [1]]")],
    ),
    (
        "1 [] Below 0 0 [] [Loop 1 [] Below 9 9 [] Same []] Same []",
        &[("a loop that captures an unknown", "not in scope", "Loop 1", "Loop 0")],
    ),
    (
        "2 [] Below 6 6 [] [] Split [1 [1]] [] \
         [Name Recall Right 0 1 []] Same [] [Name  Recall Right 0 1 []] Same []",
        &[("a call from another path", "no fact 1", "Name  Recall", "Recall Left 0 1 [] Recall")],
    ),
    (
        "1 [] Below 0 0 [[1 [0]] []] [] Split [1 [0]] [] [] Same [] \
         [Define - [1 [0]] [1 []]] Use Induction 0 [9] [] [Sum [[1 []] 0 [1 []] 2] \
         Cases 1 [Sum [[1 []] 0 [1 []] 2 [1 []] 4] Sum [[1 []] 2 [1 []] 3]]]",
        &[
            ("an induction that stays level", "not plainly false", "0 [9]", "0 [8]"),
            ("a constant measure", "not plainly false", "[[1 [0]] []] []", "[[1 []] []] []"),
            ("a measure below zero", "not plainly false", "[[1 [0]] []] []", "[[1 [0]] [5 []]] []"),
            ("no measure", "no component 0", "[[1 [0]] []] []", "[] []"),
            ("a lemma that uses itself", "no lemma 0", "Induction", "Known"),
        ],
    ),
    (
        "1 [] Below 0 0 [] [Loop 0 [Bound [] [1 [0]]] Below 0 0 [] Same []] \
         Use Back 0 [] [] [Sum [[1 []] 0]]",
        &[("an invariant that is not met", "not plainly false", "Bound []", "Bound [1 []]")],
    ),
];

/// Each proof with its name and, if it is a forgery, what is wrong with it.
pub fn proofs() -> Vec<(&'static str, Tree, Option<&'static str>)> {
    let proof = |lemma: &str| Tree::read(&format!("{NODES} [{lemma}] [[] Same []]"));
    let mut proofs = Vec::new();
    for (lemma, forgeries) in LEMMAS {
        proofs.push(("an honest lemma", proof(lemma), None));
        for &(name, fault, old, new) in forgeries {
            assert_eq!(lemma.matches(old).count(), 1, "{name}");
            proofs.push((name, proof(&lemma.replace(old, new)), Some(fault)));
        }
    }
    proofs
}
