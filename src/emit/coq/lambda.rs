//! The Coq files of an untyped input.

use std::collections::HashMap;

use serde::Serialize;
use serde_json::{Value, json};

use super::evidence::Evidence;
use super::layout::Defined;
use super::numbers::numeral;
use super::quantifier::Naturals;
use super::tables::{Derivation, written_out};
use super::{comments, layout, sharing, syntax};
use crate::certificate::Witness;
use crate::emit::arithmetic::Arithmetic;
use crate::emit::backend::{Backend, Part};
use crate::emit::layout::program_sections;
use crate::emit::notation::Variables;
use crate::emit::project::{File, Obligation};
use crate::emit::templates::render;
use crate::emit::theory::{Constant, Datum, Fact, Goal, Operand, Rule, Section, Theory, Topic};
use crate::syntax::{Literal, Term, Type};

/// The state of writing one unit.
struct Writer<'a> {
    theory: &'a Theory<'a>,
    /// The names of the variables that statements quantify over. They hide no constant.
    binders: Value,
    variables: Variables<'a>,
    evidence: Evidence<'a>,
    parts: syntax::Parts<'a>,
    /// The last witness that a statement about this program mentioned.
    derivation: Option<Derivation<'a>>,
}

/// An operand, as the templates see it. Each string is an argument in Coq's syntax.
#[derive(Default, Serialize)]
struct Spelled {
    text: String,
    /// Its numeral, if it is an element and a number.
    number: Option<String>,
    /// Its reading as a type, if that can be written out.
    ty: Option<String>,
    /// The constant of the witness that it is an element of.
    derivation: Option<String>,
}

pub(super) fn write(backend: &dyn Backend, theory: &Theory) -> Part {
    let mut namespace = theory.namespace.clone();
    let mut writer = Writer {
        theory,
        binders: json!({
            "rho": namespace.fresh("rho"),
            "v": namespace.fresh("v"),
            "premise": namespace.clone().fresh("premise"),
        }),
        variables: Variables::new(syntax::NOTATION, theory),
        evidence: Evidence::new(theory, namespace),
        parts: HashMap::new(),
        derivation: None,
    };
    let definitions: Vec<_> = theory.definitions.iter().map(|d| writer.define(d)).collect();
    let unfoldings = theory.unfoldings().into_iter().map(|it| {
        let statement = format!("ctx_equiv {} {}", it.constant, writer.exp(&it.body));
        json!({ "statement": layout::after(it.name.len() + 10, &statement), "name": it.name })
    });
    let unfoldings: Vec<_> = unfoldings.collect();
    let programs: Vec<_> = theory.sections().map(|(s, goals)| writer.program(s, goals)).collect();
    let (claims, statements) = writer.claims(backend);
    let evidence = writer.evidence.finish(&theory.name);
    let context = json!({
        "data": evidence.module,
        "stated": evidence.stated,
        "rows_file": evidence.rows.as_ref().map(File::name),
        "origin": layout::source(&theory.origin),
        "symbolic": theory.uses(Rule::Symbolic),
        "monadic": theory.uses(Rule::Monadic),
        "exclusion": theory.uses(Rule::Exclusion),
        "variables": Vec::from_iter(&writer.variables.names),
        "models": !theory.settings.models.is_empty(),
        "definitions": definitions,
        "unfoldings": unfoldings,
        "programs": programs,
        "claims": claims,
    });
    let mut unit = backend.unit(&theory.name, "coq/theory.v", context, evidence.file);
    unit.files.splice(..0, evidence.rows);
    unit.list(theory.goals().map(|(_, goal)| &*goal.name));
    Part::new(unit, theory, statements)
}

impl<'a> Writer<'a> {
    fn program(&mut self, section: &'a Section<'a>, goals: &[Goal<'a>]) -> Value {
        let Section { constant, optimized, program, .. } = section;
        let name = &constant.name;
        let defined = self.define(constant);
        let value = program.reduction.as_ref();
        let parts = value.map(|value| self.share(&format!("{name}_value"), &value.term));
        let (mut theorems, mut output) = (Vec::new(), Vec::new());
        for goal in goals {
            if let (Topic::Optimizer, Some(optimized), []) = (goal.topic(), optimized, &*output) {
                output = self.share(&optimized.name, optimized.term);
                output.push(self.define(optimized));
            }
            // The program's own copy leads its evidence.
            if goal.evidence().iter().any(|(_, datum)| matches!(datum, Datum::Term(_))) {
                self.evidence.term(name, constant.term);
            }
            let theorem = self.theorem(name, goal, comments::about(constant.term, goal));
            theorems.push((goal.topic(), theorem));
        }
        self.parts.clear();
        self.derivation = None;
        program_sections(defined, [parts.unwrap_or_default(), output], theorems)
    }

    /// A theorem for each claim that has evidence, and the statement of every claim.
    fn claims(&mut self, backend: &dyn Backend) -> (Vec<Value>, Vec<Obligation>) {
        let Theory { name, settings, .. } = self.theory;
        let imports =
            render("coq/imports.v", &json!({ "session": settings.session, "name": name }));
        let (mut theorems, mut statements) = (Vec::new(), Vec::new());
        for goal in &self.theory.claim_goals {
            if goal.proof.is_some() {
                let source = goal.written.as_ref().map(|written| layout::comment(&written.text));
                theorems.push(self.theorem(&goal.name, goal, source));
            }
            if goal.written.is_some() {
                let (statement, _) = self.statement(&goal.name, &goal.fact);
                let imports = imports.lines().map(str::to_owned).collect();
                statements.push(backend.obligation(goal, statement, imports));
            }
        }
        (theorems, statements)
    }

    /// A theorem below the comment `source`. The names of its evidence start with `stem`.
    fn theorem(&mut self, stem: &str, goal: &Goal<'a>, source: Option<String>) -> Value {
        let proof = goal.proof.as_ref().expect("a theorem has a proof");
        let (conclusion, object) = self.statement(stem, &goal.fact);
        let assumed = goal.assumptions.iter().map(|it| self.statement(stem, &it.fact).0);
        let statement = assumed.map(|it| format!("({it}) -> ")).collect::<String>() + &conclusion;
        // An evaluation needs only its number of steps, which stands in the proof.
        let data = proof.evidence.iter().filter(|_| !matches!(proof.rule, Rule::Evaluation { .. }));
        let evidence: Vec<_> = data.map(|(label, datum)| self.datum(stem, label, *datum)).collect();
        let theses = self.evidence.theses(goal);
        json!({
            "name": goal.name,
            "theses": theses,
            "source": source,
            "vacuous": goal.is_vacuous(),
            "statement": layout::after(goal.name.len() + 12, &statement),
            "fact": goal.fact.relation,
            "object": object,
            "assumptions": Vec::from_iter(goal.assumptions.iter().map(|it| &it.name)),
            "quantifier": Naturals(self.theory).quantifier(goal.fact.quantifier),
            "bound": self.binders,
            "rule": proof.rule,
            "premises": proof.premises,
            "evidence": evidence,
        })
    }

    /// A statement on one line, and its object.
    fn statement(&mut self, stem: &str, fact: &Fact<'a>) -> (String, Spelled) {
        let term = self.operand(stem, &fact.term).text;
        let object = fact.object.as_ref().map(|it| self.operand(stem, it)).unwrap_or_default();
        let library = |name| self.theory.library("Certify.SmallStep", name);
        let context = json!({
            "bound": self.binders,
            "quantifier": Naturals(self.theory).quantifier(fact.quantifier),
            "fact": fact.relation,
            "term": term,
            "object": object,
            "N": self.theory.library("BinNums", "N"),
            "monadic": self.theory.library("Certify.Monadic", "E_monadic"),
            "halts": library("halts"),
            "diverge": library("diverge"),
        });
        (render("coq/statement.v", &context), object)
    }

    fn operand(&mut self, stem: &str, operand: &Operand<'a>) -> Spelled {
        let plain = |text| Spelled { text, ..Spelled::default() };
        let element = |text, literal: Option<&Literal>| {
            let (number, ty) = match literal {
                Some(Literal::Number(n)) => (Some(numeral(n)), Some(Type::Number(n.clone()))),
                Some(Literal::Table(entries)) if entries.is_empty() => (None, Some(Type::Top)),
                _ => (None, None),
            };
            Spelled { number, ty: ty.as_ref().map(syntax::ty), ..plain(text) }
        };
        match *operand {
            Operand::Constant(ref name, _) => plain(name.clone()),
            Operand::Term(term) => plain(self.exp(&self.theory.instance(term))),
            Operand::Reached(term) => plain(self.exp(term)),
            Operand::Value(term) => {
                plain(format!("(ONat {})", Naturals(self.theory).argument(term)))
            }
            Operand::Observation(ref observation) => plain(syntax::observation(observation)),
            Operand::Literal(literal) => element(syntax::value(literal), Some(literal)),
            Operand::Type(ty) => Spelled { ty: Some(syntax::ty(ty)), ..Spelled::default() },
            Operand::Element(term, witness, stated) => {
                let derivation = self.derivation(stem, term, witness);
                let literal = written_out(&witness.tables, stated);
                let spelled = element(derivation.value(stated), literal.as_ref());
                Spelled { derivation: Some(derivation.name.clone()), ..spelled }
            }
        }
    }

    /// The constant for a piece of evidence.
    fn datum(&mut self, stem: &str, label: &str, datum: Datum<'a>) -> String {
        let stem = &if label.is_empty() { stem.to_owned() } else { format!("{stem}_{label}") };
        match datum {
            Datum::Term(term) => self.evidence.term(stem, term),
            Datum::Script(script) => self.evidence.script(stem, script),
            Datum::Outcome(outcome) => self.evidence.outcome(stem, outcome),
            Datum::Witness(term, witness) => self.evidence.witness(stem, term, witness),
            Datum::Derivation(term, witness) => self.derivation(stem, term, witness).name.clone(),
            Datum::Symbolic(proof) => self.evidence.words(stem, proof),
            Datum::Monadic(witness) => self.evidence.monadic(stem, witness),
            Datum::Exclusion(bounds) => self.evidence.exclusion(stem, bounds),
        }
    }

    /// A typing has a witness of its own. If it equals the program's, the two are checked once.
    fn derivation(&mut self, stem: &str, term: &Term, witness: &'a Witness) -> &Derivation<'a> {
        self.derivation
            .take_if(|last| !std::ptr::eq(last.witness, witness) && last.witness != witness);
        (self.derivation).get_or_insert_with(|| {
            Derivation::new(&mut self.evidence, &self.variables, stem, term, witness)
        })
    }

    fn exp(&self, term: &Term) -> String {
        syntax::exp(&self.variables, term, &self.parts)
    }

    fn define(&self, Constant { name, source, term }: &Constant) -> Defined {
        Defined::new(name, Some((*source, term)), &self.exp(term))
    }

    /// Defines the subterms that `term` repeats. From here on, expressions refer to them.
    fn share(&mut self, stem: &str, term: &'a Term) -> Vec<Defined> {
        let mut defined = Vec::new();
        for part in sharing::repeated(term) {
            if !self.parts.contains_key(part) {
                let name = self.evidence.fresh(&format!("{stem}_part_{}", defined.len() + 1));
                defined.push(Defined::new(&name, None, &self.exp(part)));
                self.parts.insert(part, name);
            }
        }
        defined
    }
}
