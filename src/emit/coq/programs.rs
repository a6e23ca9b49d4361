//! The theorems about a program.

use super::numbers::numeral;
use super::tables::{Derivation, written_out};
use super::theorem::{Form, Proof, corollary};
use super::{Chapter, Writer, layout, syntax};
use crate::certificate::{Element, Outcome, Reduction, Script, Witness};
use crate::check::script::{Rewrite, listing};
use crate::emit::theory::{Section, Statement};
use crate::syntax::{Literal, Term, Type};

/// The most steps in a run whose terms are all listed.
const LISTED_STEPS: usize = 20;

/// What the theorems about one program share.
struct Subject<'a> {
    name: &'a str,
    term: &'a Term,
    optimized: &'a str,
    /// The last theorem that was proved from evidence, from which corollaries follow.
    premise: String,
    derivation: Option<Derivation<'a>>,
}

impl<'a> Writer<'a> {
    pub(super) fn program(&mut self, section: &'a Section<'a>) -> Chapter {
        let Section { constant, optimized, .. } = section;
        let mut subject = Subject {
            name: &constant.name,
            term: constant.term,
            optimized: optimized.as_ref().map_or("", |constant| &constant.name),
            premise: String::new(),
            derivation: None,
        };
        let mut constants = vec![self.define(constant)];
        if let Some(reduction) = &section.program.reduction {
            constants.extend(self.share(&format!("{}_value", constant.name), &reduction.term));
        }
        if let Some(optimized) = optimized {
            constants.extend(self.share(&optimized.name, optimized.term));
            constants.push(self.define(optimized));
        }
        let mut theorems = Vec::new();
        for planned in &section.theorems {
            let (form, proof) = self.about(&mut subject, planned.statement);
            let mut theorem = self.binders.theorem(&planned.name, &form, proof);
            theorem.source = source(subject.term, planned.statement);
            theorems.push(theorem);
            if !matches!(planned.statement, Statement::Table(..) | Statement::Model(..)) {
                subject.premise.clone_from(&planned.name);
            }
        }
        self.parts.clear();
        Chapter { title: format!("The program [{}]", constant.name), constants, theorems }
    }

    fn about(&mut self, subject: &mut Subject<'a>, statement: Statement<'a>) -> (Form, Proof) {
        let (term, premise) = (subject.name.to_owned(), subject.premise.clone());
        let (left, right) = (term.clone(), subject.optimized.to_owned());
        match statement {
            Statement::Result(outcome) => {
                let observation = syntax::observation(&outcome.observation());
                (Form::Runs { term, observation }, self.result(subject, outcome))
            }
            Statement::Empty(_) => (Form::Empty { term }, Proof::NoValue { premise }),
            Statement::Reduces(Reduction { script, term }) => {
                let right = self.exp(term);
                let proof = self.replay("reduction", subject, &left, script);
                (Form::Reduces { left, right }, proof)
            }
            Statement::Meaning(reduction) => {
                let right = self.exp(&reduction.term);
                (Form::SameMeaning { left, right }, Proof::Preservation { premise })
            }
            Statement::Witness(witness) => self.fact(subject, witness, term, &witness.element, 0),
            Statement::Table(witness, lemma) => {
                let definition = self.theory.definition(lemma.name);
                // The checker refuses a lemma about no definition, whatever is stated.
                let term = definition.map_or(term, |constant| constant.name.clone());
                let index = (witness.definitions.element_offset(lemma))
                    .expect("the lemma is one of the witness");
                self.fact(subject, witness, term, &lemma.element, index + 1)
            }
            Statement::Model(witness, model) => {
                let element = self.derivation(subject, witness).value(&witness.element);
                let number = match &witness.element {
                    Element::Number(n) => Some(numeral(n)),
                    Element::Table(_) => None,
                };
                corollary(model, premise, term, element, number)
            }
            Statement::OptMeaning(opt) => {
                let proof = self.replay("rewriting", subject, &right, &opt.script);
                (Form::SameMeaning { left, right }, proof)
            }
            Statement::OptEquiv(_) => {
                (Form::Equivalent { left, right }, Proof::EqualMeanings { premise })
            }
            Statement::OptExact(opt) => {
                let depth = opt.depth;
                (Form::Optimizes { left, depth, right }, Proof::Computation)
            }
            Statement::Typing(witness) => self.typing(subject, witness),
        }
    }

    fn result(&mut self, subject: &Subject, outcome: &Outcome) -> Proof {
        if let Outcome::Number { steps, .. } | Outcome::Function { steps } = *outcome {
            return Proof::Evaluation { steps };
        }
        let term = self.evidence.term(subject.name, subject.term);
        Proof::check("outcome", [self.evidence.outcome(subject.name, outcome), term])
    }

    /// The proof that `script` turns the program into the stated term.
    fn replay(
        &mut self,
        rule: &'static str,
        subject: &Subject,
        stem: &str,
        script: &Script,
    ) -> Proof {
        let first = self.evidence.term(subject.name, subject.term);
        Proof::check(rule, [self.evidence.script(stem, script), first])
    }

    fn derivation<'s>(
        &mut self,
        subject: &'s mut Subject<'a>,
        witness: &'a Witness,
    ) -> &'s Derivation<'a> {
        subject.derivation.get_or_insert_with(|| {
            let lemmas = witness.definitions.iter().map(|lemma| &lemma.element);
            let stated = lemmas.chain([&witness.element]);
            Derivation::new(&mut self.evidence, subject.name, subject.term, witness, stated)
        })
    }

    /// The derivation's fact number `fact`, which puts `element` in the meaning of `term`.
    fn fact(
        &mut self,
        subject: &mut Subject<'a>,
        witness: &'a Witness,
        term: String,
        element: &Element,
        fact: usize,
    ) -> (Form, Proof) {
        let derivation = self.derivation(subject, witness);
        let (element, derivation) = (derivation.value(element), derivation.name.clone());
        (Form::Member { term, element }, Proof::Derivation { derivation, fact })
    }

    fn typing(&mut self, subject: &mut Subject<'a>, witness: &'a Witness) -> (Form, Proof) {
        // The typing has tables of its own. Where they equal the witness's, so do the constants.
        subject.derivation = None;
        let term = subject.name.to_owned();
        let derivation = self.derivation(subject, witness);
        let (element, derivation) = (derivation.value(&witness.element), derivation.name.clone());
        let plain = match written_out(&witness.tables, &witness.element) {
            Some(Literal::Number(n)) => Some(Type::Number(n)),
            Some(Literal::Table(entries)) if entries.is_empty() => Some(Type::Top),
            _ => None,
        };
        let form = match plain {
            Some(ty) => Form::Typed { term, ty: syntax::ty(&ty) },
            None => Form::TypedAs { term, element: element.clone() },
        };
        (form, Proof::DerivedTyping { derivation, element })
    }
}

/// The comment above a theorem, where the input's notation adds to the statement.
fn source(program: &Term, statement: Statement) -> Option<String> {
    Some(match statement {
        Statement::Result(Outcome::Number { value, .. }) => {
            layout::source(format_args!("{program} => {value}"))
        }
        Statement::Result(Outcome::Stuck { .. }) => layout::source(format_args!("{program} stuck")),
        Statement::Result(Outcome::Diverges { .. }) => {
            layout::source(format_args!("{program} diverges"))
        }
        Statement::Reduces(reduction) => steps(program, reduction),
        _ => return None,
    })
}

/// Every term of a short run, or the ends of a long one.
fn steps(program: &Term, Reduction { script, term }: &Reduction) -> String {
    let count = script.rewrites();
    if !(1..=LISTED_STEPS as u64).contains(&count) {
        return layout::source(format_args!("{program} -->* {term}, in {count} steps"));
    }
    let line = |rewrite: Rewrite| layout::fill(&layout::quote(rewrite.after), 7);
    let lines = listing(program, script, LISTED_STEPS).into_iter().map(line);
    let lines: Vec<_> = std::iter::once(layout::source(program)).chain(lines).collect();
    lines.join("\n   --> ")
}
