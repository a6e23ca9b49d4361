//! The heads that go before a symbolic proof's words, which `isabelle/symbolic/ml/theses.ML` reads.
//!
//! The proof method takes a claim's programs from its statement. But `n ≠ 0` may be the condition
//! `n` or `n != 0`, so a head gives the claim's arithmetic once more, as terms.

use super::layout::wrap;
use crate::certificate::symbolic::{Form, Thesis};
use crate::syntax::{Kind, Name, Term};

/// The head of the claim to prove, and then of each claim that it uses.
pub(super) fn heads(theses: &[Thesis]) -> String {
    let mut text = String::new();
    for (index, thesis) in theses.iter().enumerate() {
        if index > 0 {
            text += "using\n";
        }
        if let Some(condition) = &thesis.condition {
            text += &line("where", condition, &thesis.variables);
        }
        if let Form::Evaluates(_, result) = &thesis.form {
            text += &line("result", result, &thesis.variables);
        }
    }
    text
}

/// A keyword, and the words of the nodes of some arithmetic, each followed by its children.
fn line(keyword: &str, term: &Term, variables: &[Name]) -> String {
    let (mut words, mut pending) = (vec![keyword.to_owned()], vec![term]);
    while let Some(term) = pending.pop() {
        words.push(match term.view() {
            Kind::Prim(operator, ..) => format!("3 {}", *operator as u8),
            Kind::If(..) => "4".into(),
            Kind::Nat(n) => format!("6 1 {n} 0"),
            Kind::Var(x) => {
                let unknown = variables.iter().rposition(|y| y == x);
                format!("6 1 1 1 {}", unknown.expect("linking binds each variable"))
            }
            Kind::Lam(..) | Kind::App(..) | Kind::Def(..) => unreachable!("linking refuses it"),
        });
        let children = Vec::from_iter(term.view().children());
        pending.extend(children.into_iter().rev());
    }
    wrap(&words.join(" "), 0, 2) + "\n"
}
