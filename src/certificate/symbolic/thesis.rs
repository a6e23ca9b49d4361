//! The claims that a symbolic proof can be about.

use crate::syntax::{Formula, Name, Predicate, Term};

/// `forall variables where condition. form`. The variables are the only free ones of its terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Thesis {
    pub variables: Vec<Name>,
    pub condition: Option<Term>,
    pub form: Form,
}

/// What a [`Thesis`] says of each choice of numbers.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// `a ~= b`
    Equivalent(Term, Term),
    /// `e => t`
    Evaluates(Term, Term),
    /// `e halts`
    Halts(Term),
    /// `e diverges`: it has no value.
    Diverges(Term),
    /// The AFP's `diverge e`: it has no value, and never gets stuck.
    Runs(Term),
}

impl Thesis {
    /// What a claim says, if it has one of these forms.
    pub fn of(formula: &Formula) -> Option<Thesis> {
        let form = match formula.predicate.clone() {
            Predicate::Equivalent { left, right } => Form::Equivalent(left, right),
            Predicate::Evaluates { term, value } => Form::Evaluates(term, value),
            Predicate::Halts { term } => Form::Halts(term),
            Predicate::Diverges { term } => Form::Diverges(term),
            _ => return None,
        };
        let (variables, condition) = (formula.variables.clone(), formula.premise.clone());
        Some(Thesis { variables, condition, form })
    }

    /// The terms of its form, then its condition.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let (first, second) = match &self.form {
            Form::Equivalent(a, b) | Form::Evaluates(a, b) => (a, Some(b)),
            Form::Halts(e) | Form::Diverges(e) | Form::Runs(e) => (e, None),
        };
        [first].into_iter().chain(second).chain(&self.condition)
    }
}

impl From<Form> for Thesis {
    fn from(form: Form) -> Thesis {
        Thesis { variables: Vec::new(), condition: None, form }
    }
}
