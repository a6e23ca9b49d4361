//! The forms of statements and proofs. `statement.v` and `proof.v` have the text of each.

use serde::Serialize;

use super::layout;
use crate::emit::names::Namespace;
use crate::emit::templates::render;
use crate::emit::theory::Model;

/// A theorem, as the templates see it.
#[derive(Serialize)]
pub(super) struct Theorem {
    pub name: String,
    /// The body of a comment above it.
    pub source: Option<String>,
    statement: String,
    proof: Proof,
}

/// What a theorem says. The strings are arguments in Coq's syntax.
#[derive(Serialize)]
#[serde(tag = "form", rename_all = "snake_case")]
pub(super) enum Form {
    Runs {
        term: String,
        observation: String,
    },
    Empty {
        term: String,
    },
    NoValue {
        term: String,
        wrong: bool,
    },
    Reduces {
        left: String,
        right: String,
    },
    SameMeaning {
        left: String,
        right: String,
    },
    Equivalent {
        left: String,
        right: String,
    },
    Distinct {
        left: String,
        right: String,
    },
    Optimizes {
        left: String,
        depth: u32,
        right: String,
    },
    Member {
        term: String,
        element: String,
    },
    Typed {
        term: String,
        ty: String,
    },
    /// The type is a named table, read as a type.
    TypedAs {
        term: String,
        element: String,
    },
    /// `number` is the element's numeral, if it is a number.
    InModel {
        model: Model,
        term: String,
        element: String,
        number: Option<String>,
    },
}

/// How a theorem is proved. A `premise` is an earlier theorem.
#[derive(Serialize)]
#[serde(tag = "by", rename_all = "snake_case")]
pub(super) enum Proof {
    /// The lemma `by_RULE` of `Claims.v`, on these constants of the evidence.
    Check {
        rule: &'static str,
        evidence: Vec<String>,
    },
    Evaluation {
        steps: u64,
    },
    Derivation {
        derivation: String,
        fact: usize,
    },
    DerivedTyping {
        derivation: String,
        element: String,
    },
    Computation,
    NoValue {
        premise: String,
    },
    Preservation {
        premise: String,
    },
    EqualMeanings {
        premise: String,
    },
    Translation {
        model: Model,
        number: bool,
        premise: String,
    },
}

impl Proof {
    pub(super) fn check(rule: &'static str, evidence: impl Into<Vec<String>>) -> Proof {
        let evidence = evidence.into();
        Proof::Check { rule, evidence }
    }
}

/// The names of the variables that statements quantify over. They hide no constant.
#[derive(Serialize)]
pub(super) struct Binders {
    rho: String,
    v: String,
}

impl Binders {
    pub(super) fn new(namespace: &mut Namespace) -> Binders {
        Binders { rho: namespace.fresh("rho"), v: namespace.fresh("v") }
    }

    /// A statement, on one line.
    pub(super) fn statement(&self, form: &Form) -> String {
        #[derive(Serialize)]
        struct Context<'a> {
            #[serde(flatten)]
            binders: &'a Binders,
            #[serde(flatten)]
            form: &'a Form,
        }
        render("coq/statement.v", &Context { binders: self, form })
    }

    pub(super) fn theorem(&self, name: &str, form: &Form, proof: Proof) -> Theorem {
        Theorem {
            name: name.to_owned(),
            source: None,
            statement: layout::after(name.len() + 12, &self.statement(form)),
            proof,
        }
    }
}

/// The corollary in `model` of `premise`, which says that `element` is in the meaning of `term`.
pub(super) fn corollary(
    model: Model,
    premise: String,
    term: String,
    element: String,
    number: Option<String>,
) -> (Form, Proof) {
    let proof = Proof::Translation { model, number: number.is_some(), premise };
    (Form::InModel { model, term, element, number }, proof)
}
