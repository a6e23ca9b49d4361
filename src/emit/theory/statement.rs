//! The theorems that a program's evidence gives.

use super::{Model, Settings};
use crate::certificate::{
    Element, Lemma, Observation, Optimization, Optimizer, Outcome, Program, Reduction, Witness,
};

/// What a theorem says about `prog`, with the evidence that it must be proved from.
#[derive(Clone, Copy, Debug)]
pub enum Statement<'a> {
    /// `prog ⇓ observation`
    Result(&'a Outcome),
    /// `E prog [] = {}`
    Empty(&'a Outcome),
    /// `prog ⟶* term`
    Reduces(&'a Reduction),
    /// `E prog = E term`, which follows from the theorem before it.
    Meaning(&'a Reduction),
    /// `element ∈ E prog []`
    Witness(&'a Witness),
    /// `element ∈ E definition []`, for a definition that has a table with entries.
    Table(&'a Witness, &'a Lemma),
    /// The corollary of `Witness` in another model.
    Model(&'a Witness, Model),
    /// `E prog = E prog_opt`
    OptMeaning(&'a Optimization),
    /// `prog ≃ prog_opt`, which follows from the theorem before it.
    OptEquiv(&'a Optimization),
    /// `opt prog depth = prog_opt`
    OptExact(&'a Optimization),
    /// `[] ⊢ prog : element`, with the element read as a type.
    Typing(&'a Witness),
}

pub(super) fn statements<'a>(program: &'a Program, settings: &Settings) -> Vec<Statement<'a>> {
    let mut all = Vec::new();
    if let Some(outcome) = &program.result {
        all.push(Statement::Result(outcome));
        all.extend(
            (outcome.observation() == Observation::Bad).then_some(Statement::Empty(outcome)),
        );
    }
    if let Some(reduction) = &program.reduction {
        all.extend([Statement::Reduces(reduction), Statement::Meaning(reduction)]);
    }
    if let Some(witness) = &program.witness {
        all.push(Statement::Witness(witness));
        let called = |lemma: &&Lemma| matches!(lemma.element, Element::Table(1..));
        all.extend(witness.definitions.iter().filter(called).map(|l| Statement::Table(witness, l)));
        all.extend(settings.models.iter().map(|model| Statement::Model(witness, *model)));
    }
    if let Some(opt) = &program.opt {
        all.extend([Statement::OptMeaning(opt), Statement::OptEquiv(opt)]);
        all.extend((opt.optimizer == Optimizer::Afp).then_some(Statement::OptExact(opt)));
    }
    all.extend(program.typing.as_ref().map(Statement::Typing));
    all
}

impl Statement<'_> {
    /// What follows `prog_` in the theorem's name.
    pub(super) fn suffix(&self) -> String {
        match self {
            Statement::Result(_) => "result",
            Statement::Empty(_) => "empty",
            Statement::Reduces(_) => "reduces",
            Statement::Meaning(_) => "meaning",
            Statement::Witness(_) => "witness",
            Statement::Table(_, lemma) => return format!("table_{}", lemma.name),
            Statement::Model(_, model) => model.key(),
            Statement::OptMeaning(_) => "opt_meaning",
            Statement::OptEquiv(_) => "opt_equiv",
            Statement::OptExact(_) => "opt_exact",
            Statement::Typing(_) => "typing",
        }
        .to_owned()
    }
}
