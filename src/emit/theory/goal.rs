//! A theorem in no prover's syntax: what it says, and how it is proved.
//!
//! Every back end, the size checks and the listings for people work from a [`Goal`] alone. A back
//! end spells each [`Operand`] and [`Datum`]. Its templates spell each [`Relation`] and [`Rule`].

use serde::Serialize;

use super::Model;
use crate::certificate::exclusion::Exclusion;
use crate::certificate::symbolic::{self, Thesis};
use crate::certificate::{Element, Observation, Outcome, Script, Witness};
use crate::syntax::{Literal, Name, Term, Type};

/// A theorem, or an obligation if it has no proof.
#[derive(Clone, Debug)]
pub(crate) struct Goal<'a> {
    /// Its identifier. A claim gets one when its theory is planned.
    pub name: String,
    /// What the author wrote, if this is a claim.
    pub written: Option<Written>,
    pub fact: Fact<'a>,
    pub proof: Option<Proof<'a>>,
    /// The obligations that it takes for granted.
    pub assumptions: Vec<Assumption<'a>>,
    /// For a claim that a term has no value, a proof that it runs for ever. When the theory is
    /// planned, that becomes a goal of its own.
    pub endless: Option<Proof<'a>>,
}

/// An earlier claim as a hypothesis, under the identifier that its theorem will have.
#[derive(Clone, Debug)]
pub(crate) struct Assumption<'a> {
    pub name: String,
    pub fact: Fact<'a>,
}

/// A claim in the source.
#[derive(Clone, Debug)]
pub(crate) struct Written {
    pub name: Name,
    /// The start of its text, which must be made safe before it is shown.
    pub text: String,
    /// Its terms from left to right, whose variables get their numbers in that order.
    pub terms: Vec<Term>,
}

/// The statement that `term` stands in `relation` to `object`.
#[derive(Clone, Debug)]
pub(crate) struct Fact<'a> {
    pub quantifier: Quantifier<'a>,
    pub term: Operand<'a>,
    pub relation: Relation,
    pub object: Option<Operand<'a>>,
}

/// For all numbers `variables`, of which a closed statement has none, where `premise` is not 0.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Quantifier<'a> {
    pub variables: &'a [Name],
    pub premise: Option<&'a Term>,
}

/// The form of a statement. Each prover's template `statement` has its text.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "form", rename_all = "snake_case")]
pub(crate) enum Relation {
    /// `term ⇓ object`
    Runs,
    /// `E term [] = {}`
    Empty,
    /// Both of those, with the observation `bad`, and that the term goes `wrong` if so.
    NoValue { wrong: bool },
    /// `∃v. term ⟶* v ∧ isval v`
    Halts,
    /// `diverge term`
    Endless,
    /// `term ⟶* object`
    Reduces,
    /// `E term = E object`
    SameMeaning,
    /// `term ≃ object`
    Equivalent,
    /// `¬ term ≃ object`
    Distinct,
    /// `opt term depth = object`
    Optimizes { depth: u32 },
    /// `object ∈ E term []`
    Member,
    /// The same in another model.
    InModel { model: Model },
    /// The same in the monadic interpreter.
    Monadic,
    /// `object ∉ E term []`
    NotMember,
    /// `[] ⊢ term : object`
    Typed,
}

/// What a statement mentions.
#[derive(Clone, Debug)]
pub(crate) enum Operand<'a> {
    /// A constant of the theory, by its identifier and its name in the source.
    Constant(String, Name),
    /// A term that the author wrote.
    Term(&'a Term),
    /// A term that a run ends in. It may be huge, so its repeated parts have constants.
    Reached(&'a Term),
    Observation(Observation),
    /// The observation of the number that some arithmetic stands for.
    Value(&'a Term),
    Literal(&'a Literal),
    Type(&'a Type),
    /// An element of a program's witness, whose tables get constants.
    Element(&'a Term, &'a Witness, &'a Element),
}

/// A rule of the library, applied to earlier theorems and to evidence.
#[derive(Clone, Debug)]
pub(crate) struct Proof<'a> {
    pub rule: Rule,
    /// The identifiers of the theorems that it builds on.
    pub premises: Vec<String>,
    /// In the order of the rule's arguments, each with a label for its role, which may be empty.
    pub evidence: Vec<(&'static str, Datum<'a>)>,
    /// For [`Rule::Symbolic`], what it proves and then what each of its premises says.
    pub theses: Vec<Thesis>,
}

/// A way to prove a statement. Unless a prover's template `proof` says otherwise, the rule `r` is
/// Coq's lemma `by_r` and Isabelle's method `replay_r`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "by", rename_all = "snake_case")]
pub(crate) enum Rule {
    /// Runs the program for at most `steps`.
    Evaluation {
        steps: u64,
    },
    Outcome,
    Divergence,
    GoingWrong,
    Reduction,
    Rewriting,
    Joining,
    Distinguishing,
    Member,
    Typing,
    /// The conclusion of a program's witness,
    Witness,
    /// its lemma with this number, from 1,
    Table {
        lemma: usize,
    },
    /// or its conclusion read as a type.
    DerivedTyping,
    Computation,
    NoValue,
    Preservation,
    EqualMeanings,
    Translation,
    /// `halts`, from a run.
    Halting,
    /// A derivation in the calculus of proofs about all inputs.
    Symbolic,
    /// `NoValue` or one half of it, from `Endless`.
    Endless,
    /// One half of `NoValue`.
    Part,
    /// Bounds on what a term can give.
    Exclusion,
    /// Tables that are functions.
    Monadic,
}

/// A piece of evidence. A new kind does not compile until it has a size check, its scripts, and a
/// spelling in each prover: those matches have no wildcard.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Datum<'a> {
    Term(&'a Term),
    Script(&'a Script),
    Outcome(&'a Outcome),
    /// The tables of a claim about this term.
    Witness(&'a Term, &'a Witness),
    /// The tables of this program, which several theorems share.
    Derivation(&'a Term, &'a Witness),
    Symbolic(&'a symbolic::Proof),
    Exclusion(&'a Exclusion),
    Monadic(&'a Witness),
}

impl<'a> Fact<'a> {
    /// A closed statement.
    pub fn new(term: Operand<'a>, relation: Relation, object: Option<Operand<'a>>) -> Self {
        Fact { quantifier: Quantifier::default(), term, relation, object }
    }
}

impl<'a> Goal<'a> {
    pub fn new(name: String, fact: Fact<'a>, proof: Option<Proof<'a>>) -> Self {
        Goal { name, written: None, fact, proof, assumptions: Vec::new(), endless: None }
    }

    /// Its proofs, before its theory is planned.
    pub fn proofs(&self) -> impl Iterator<Item = &Proof<'a>> {
        self.proof.iter().chain(&self.endless)
    }

    pub fn rule(&self) -> Option<Rule> {
        self.proof.as_ref().map(|proof| proof.rule)
    }

    /// Its evidence, of which an obligation has none.
    pub fn evidence(&self) -> &[(&'static str, Datum<'a>)] {
        self.proof.as_ref().map_or(&[], |proof| &proof.evidence)
    }

    pub fn scripts(&self) -> Vec<&'a Script> {
        let scripts = self.evidence().iter().flat_map(|(_, datum)| match *datum {
            Datum::Script(script) => vec![script],
            Datum::Outcome(outcome) => outcome.scripts(),
            Datum::Term(_)
            | Datum::Witness(..)
            | Datum::Derivation(..)
            | Datum::Symbolic(_)
            | Datum::Exclusion(_)
            | Datum::Monadic(_) => Vec::new(),
        });
        scripts.collect()
    }
}

impl<'a> Proof<'a> {
    pub fn check(rule: Rule, evidence: impl Into<Vec<(&'static str, Datum<'a>)>>) -> Self {
        Proof { rule, premises: Vec::new(), evidence: evidence.into(), theses: Vec::new() }
    }

    pub fn follow(rule: Rule, premise: &str) -> Self {
        Proof { premises: vec![premise.to_owned()], ..Proof::check(rule, []) }
    }

    /// The earlier claims that its evidence builds on.
    pub fn uses(&self) -> &'a [Name] {
        match self.evidence[..] {
            [(_, Datum::Symbolic(proof))] => &proof.uses,
            _ => &[],
        }
    }
}
