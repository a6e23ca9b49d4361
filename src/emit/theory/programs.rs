//! The goals of a program's theorems.

use super::goal::{Datum, Fact, Goal, Operand, Proof, Relation, Rule};
use super::statement::Statement;
use super::{Constant, Section};
use crate::certificate::Outcome;
use crate::syntax::Name;

/// Gives the identifier of a definition.
type Definitions<'d> = &'d dyn Fn(Name) -> String;

pub(super) fn goals<'a>(section: &Section<'a>, definitions: Definitions) -> Vec<Goal<'a>> {
    // A corollary follows from the last theorem that has evidence of its own.
    let mut premise = "";
    let goals = section.theorems.iter().map(|theorem| {
        let fact = fact(section, theorem.statement, definitions);
        let proof = proof(section, theorem.statement, premise);
        if !proof.evidence.is_empty() {
            premise = &theorem.name;
        }
        Goal::new(theorem.name.clone(), fact, Some(proof))
    });
    goals.collect()
}

fn fact<'a>(section: &Section<'a>, statement: Statement<'a>, definitions: Definitions) -> Fact<'a> {
    let constant = |constant: &Constant| Operand::Constant(constant.name.clone(), constant.source);
    let optimized = section.optimized.as_ref().map(constant);
    let element = |of, element| Some(Operand::Element(section.constant.term, of, element));
    let mut term = constant(&section.constant);
    let (relation, object) = match statement {
        Statement::Result(end) => (Relation::Runs, Some(Operand::Observation(end.observation()))),
        Statement::Empty(_) => (Relation::Empty, None),
        Statement::Reduces(run) => (Relation::Reduces, Some(Operand::Reached(&run.term))),
        Statement::Meaning(run) => (Relation::SameMeaning, Some(Operand::Reached(&run.term))),
        Statement::Witness(of) => (Relation::Member, element(of, &of.element)),
        Statement::Table(of, lemma) => {
            term = Operand::Constant(definitions(lemma.name), lemma.name);
            (Relation::Member, element(of, &lemma.element))
        }
        Statement::Model(of, model) => (Relation::InModel { model }, element(of, &of.element)),
        Statement::OptMeaning(_) => (Relation::SameMeaning, optimized),
        Statement::OptEquiv(_) => (Relation::Equivalent, optimized),
        Statement::OptExact(opt) => (Relation::Optimizes { depth: opt.depth }, optimized),
        Statement::Typing(of) => (Relation::Typed, element(of, &of.element)),
    };
    Fact::new(term, relation, object)
}

fn proof<'a>(section: &Section<'a>, statement: Statement<'a>, premise: &str) -> Proof<'a> {
    let program = section.constant.term;
    let on = |rule, label, datum| Proof::check(rule, [(label, datum), ("", Datum::Term(program))]);
    let derive = |rule, witness| Proof::check(rule, [("", Datum::Derivation(program, witness))]);
    match statement {
        Statement::Result(end @ (Outcome::Number { steps, .. } | Outcome::Function { steps })) => {
            Proof::check(Rule::Evaluation { steps: *steps }, [("", Datum::Outcome(end))])
        }
        Statement::Result(end) => on(Rule::Outcome, "", Datum::Outcome(end)),
        Statement::Empty(_) => Proof::follow(Rule::NoValue, premise),
        Statement::Reduces(run) => {
            Proof::check(Rule::Reduction, [("", Datum::Script(&run.script))])
        }
        Statement::Meaning(_) => Proof::follow(Rule::Preservation, premise),
        Statement::Witness(witness) => derive(Rule::Witness, witness),
        Statement::Table(witness, lemma) => {
            let index = witness.definitions.element_offset(lemma).expect("it is the witness's");
            Proof::follow(Rule::Table { lemma: index + 1 }, premise)
        }
        Statement::Model(..) => Proof::follow(Rule::Translation, premise),
        Statement::OptMeaning(opt) => on(Rule::Rewriting, "opt", Datum::Script(&opt.script)),
        Statement::OptEquiv(_) => Proof::follow(Rule::EqualMeanings, premise),
        Statement::OptExact(_) => Proof::check(Rule::Computation, []),
        Statement::Typing(witness) => derive(Rule::DerivedTyping, witness),
    }
}
