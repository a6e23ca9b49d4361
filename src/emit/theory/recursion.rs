//! The equation of each `rec` definition, for the authors of proofs.

use super::Theory;
use crate::syntax::{Kind, Name, Term};

/// The lemma `name`, that the definition `constant` is equivalent to `body`.
pub(crate) struct Unfolding<'a> {
    pub name: String,
    pub constant: &'a str,
    /// The function, with the definition in its recursive calls.
    pub body: Term,
}

impl Theory<'_> {
    /// The unfolding lemmas, whose names give way to all others. Without claims there are none.
    pub(crate) fn unfoldings(&self) -> Vec<Unfolding<'_>> {
        let mut namespace = self.namespace.clone();
        let wanted = self.definitions.iter().filter(|_| !self.claim_goals.is_empty());
        let unfoldings = wanted.filter_map(|constant| {
            let (own, function) = recursive(constant.term)?;
            let itself = Kind::Def(constant.source, constant.term.clone()).into();
            let name = namespace.fresh(&format!("{}_unfold", constant.name));
            let body = function.substitute(own, &itself);
            Some(Unfolding { name, constant: &constant.name, body })
        });
        unfoldings.collect()
    }
}

/// The `f` and the `\x. e` of `Z (\f. \x. e)`.
fn recursive(term: &Term) -> Option<(Name, &Term)> {
    let Kind::App(combinator, argument) = term.kind() else { return None };
    let Kind::Lam(own, function) = argument.kind() else { return None };
    (is_z(combinator) && matches!(function.kind(), Kind::Lam(..))).then_some((*own, function))
}

/// Whether a term is `\f. (\x. f (\v. x x v)) (\x. f (\v. x x v))`, for three distinct names.
fn is_z(term: &Term) -> bool {
    let Kind::Lam(f, body) = term.view() else { return false };
    let Kind::App(half, _) = body.view() else { return false };
    let Kind::Lam(x, call) = half.view() else { return false };
    let Kind::App(_, delayed) = call.view() else { return false };
    let Kind::Lam(v, _) = delayed.view() else { return false };
    let var = |name: &Name| Term::from(Kind::Var(*name));
    let delayed = Kind::Lam(*v, Term::app(Term::app(var(x), var(x)), var(v))).into();
    let half = Term::from(Kind::Lam(*x, Term::app(var(f), delayed)));
    f != x && f != v && x != v && *body == Term::app(half.clone(), half)
}
