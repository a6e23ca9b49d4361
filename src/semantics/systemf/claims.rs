//! Deciding System F's claims. Each gives its statement, with the evidence if it holds.

use super::run::{Value, ending, membership};
use crate::certificate;
use crate::certificate::systemf::{Assertion, Typing};
use crate::semantics::Decision;
use crate::syntax::systemf::{Term, Type};
use crate::syntax::{Number, abridge};

pub(super) fn evaluates(term: &Term, n: &Number, fuel: u64) -> (Assertion, Decision) {
    let (run, empty) = ending(term, fuel);
    let attempt = match run.ending {
        _ if empty.is_some() => Err(Decision::False("it diverges".into())),
        Ok(Value::Number(found)) if found == *n => {
            membership(term, fuel, true).map_err(|reason| Decision::Open(reason.to_string()))
        }
        Ok(other) => Err(Decision::False(gives(&other))),
        Err(stop) => Err(Decision::Open(stop.to_string())),
    };
    let element = certificate::Element::Number(n.clone()).into();
    decided(attempt, |evidence| Assertion::Member { element, evidence })
}

pub(super) fn typed(typing: Typing, ty: Type) -> (Assertion, Decision) {
    let attempt = match typing.ty == ty {
        true => Ok(typing),
        false => Err(Decision::False(format!("its type is `{}`", abridge(&typing.ty, 300)))),
    };
    decided(attempt, |evidence| Assertion::Typed { ty, evidence })
}

pub(super) fn diverges(term: &Term, fuel: u64) -> (Assertion, Decision) {
    let (run, empty) = ending(term, fuel);
    let attempt = empty.ok_or_else(|| match run.ending {
        Ok(value) => Decision::False(gives(&value)),
        Err(_) => {
            Decision::Open(format!("in {} steps it neither ends nor repeats a call", run.steps))
        }
    });
    decided(attempt, |evidence| Assertion::Empty { evidence })
}

fn gives(value: &Value) -> String {
    match value {
        Value::Number(n) => format!("it gives {}", abridge(n, 60)),
        Value::Function(_) => "it gives a function".into(),
    }
}

fn decided<T>(
    attempt: Result<T, Decision>,
    state: impl FnOnce(Option<T>) -> Assertion,
) -> (Assertion, Decision) {
    match attempt {
        Ok(evidence) => (state(Some(evidence)), Decision::Holds),
        Err(decision) => (state(None), decision),
    }
}
