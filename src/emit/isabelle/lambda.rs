//! The Isabelle files of an untyped input.

use serde::Serialize;
use serde_json::{Value, json};

use super::evidence::{self, Evidence};
use super::inner::{self, Printer, observation};
use super::layout::{comment, inert, wrap};
use super::quantifier::Naturals;
use super::sharing;
use super::tables::{self, Named};
use crate::certificate::Script;
use crate::check::script::listing;
use crate::emit::arithmetic::Arithmetic;
use crate::emit::backend::{Backend, Part};
use crate::emit::layout::{in_constructors, program_sections, unbracketed};
use crate::emit::names::Namespace;
use crate::emit::notation::Variables;
use crate::emit::templates::render;
use crate::emit::theory::{Constant, Datum, Fact, Goal, Operand, Relation, Rule, Section, Theory};
use crate::syntax::{Literal, Name, Term};

/// A run is listed term by term if it has at most this many steps,
const LISTED_STEPS: usize = 12;
/// and its terms have at most this many nodes in all.
const LISTED_NODES: u64 = 300;
/// The most new rows of a statement that each get a `definition`, which takes milliseconds.
const MOST_DEFINED_ROWS: usize = 100;
/// The most bytes of constructors that a `definition` hands to Isabelle's parser.
const MOST_PARSED: usize = 10_000;

/// The state of writing one unit.
struct Writer<'a> {
    theory: &'a Theory<'a>,
    printer: Printer<'a>,
    namespace: Namespace,
    /// The name of the value in the statement that a term halts. It hides no constant.
    value: String,
    evidence: Evidence<'a>,
    /// The tables of the last witness that a statement mentioned.
    named: Option<Named<'a>>,
    /// The last large term that a run ended in, and the abbreviation for it.
    reached: Option<(&'a Term, String)>,
}

/// An operand, as the templates see it.
#[derive(Default, Serialize)]
struct Spelled {
    text: String,
    /// For a term or a table, the same as an argument.
    argument: String,
    /// For an element, its numeral if it is a number.
    number: Option<String>,
    /// For an element of a witness, what stands in place of `text`,
    element: Option<tables::Value>,
    /// and the tables to define before it is mentioned.
    rows: Vec<tables::Row>,
    /// If those are many, the constant that defines them all at once.
    family: Option<String>,
    /// For a large term, what `text` has yet to be made an abbreviation of.
    large: Option<String>,
}

pub(super) fn write(backend: &dyn Backend, theory: &Theory) -> Part {
    let variables = Variables::new(inner::NOTATION, theory);
    let (printer, evidence) = (Printer::new(&variables), Evidence::new(theory));
    let (namespace, value) = (theory.namespace.clone(), theory.namespace.clone().fresh("v"));
    let mut writer =
        Writer { theory, printer, namespace, value, evidence, named: None, reached: None };
    let programs: Vec<_> = theory.sections().map(|(s, goals)| writer.program(s, goals)).collect();
    let (mut claims, mut statements) = (Vec::new(), Vec::new());
    for goal in &theory.claim_goals {
        let claim = writer.theorem(printer, &goal.name, goal);
        if let (Some(_), Some(statement)) = (&goal.written, claim["statement"].as_str()) {
            statements.push(backend.obligation(goal, statement.into(), vec![theory.name.clone()]));
        }
        claims.push(claim);
    }
    let unfoldings = theory.unfoldings().into_iter().map(|it| {
        let statement = format!("{} \\<simeq> {}", it.constant, printer.argument(&it.body));
        json!({ "statement": wrap(&statement, 3, 4), "name": it.name })
    });
    let unfoldings: Vec<_> = unfoldings.collect();
    let variables = Vec::from_iter(variables.names.iter().map(String::as_str)).join(" ");
    let context = json!({
        "origin": inert(&theory.origin),
        "trust": theory.settings.trust,
        "variables": wrap(&variables, 31, 2),
        "definitions": Vec::from_iter(theory.definitions.iter().map(|it| define(printer, it))),
        "programs": programs,
        "claims": claims,
        "unfoldings": unfoldings,
        "monadic": theory.uses(Rule::Monadic),
        "audited": wrap(&theory.theorem_names().join(" "), 2, 2),
    });
    let evidence = evidence::file(&theory.name, &writer.evidence.text);
    let mut unit = backend.unit(&theory.name, "isabelle/theory.thy", context, evidence);
    // The report lists the theorems about definitions' tables last.
    let mut goals: Vec<&Goal> = theory.goals().map(|(_, goal)| goal).collect();
    goals.sort_by_key(|goal| matches!(goal.rule(), Some(Rule::Table { .. })));
    unit.list(goals.iter().map(|goal| &*goal.name));
    Part::new(unit, theory, statements)
}

impl<'a> Writer<'a> {
    fn program(&mut self, section: &Section, goals: &[Goal<'a>]) -> Value {
        let (printer, prog) = (self.printer, &section.constant);
        let mut parts_of = |term: Option<&Term>, role| {
            let prefix = format!("{}_{role}_part", prog.name);
            term.map_or_else(Default::default, |t| sharing::parts(t, &prefix, &mut self.namespace))
        };
        let value_parts = parts_of(section.program.reduction.as_ref().map(|r| &r.term), "value");
        let opt_parts = parts_of(section.optimized.as_ref().map(|opt| opt.term), "opt");
        let [parts, mut output] = [&value_parts, &opt_parts].map(|parts| {
            let part = |(term, name): (_, &String)| constant(printer.with(parts), name, term, None);
            Vec::from_iter(parts.iter().map(part))
        });
        output.extend(section.optimized.iter().map(|opt| define(printer.with(&opt_parts), opt)));

        let theorem = |goal: &Goal<'a>| {
            let mut theorem = self.theorem(printer.with(&value_parts), &prog.name, goal);
            if let (Some(Rule::Reduction), [(_, Datum::Script(script)), ..]) =
                (goal.rule(), goal.evidence())
            {
                theorem["listing"] = listed(printer, prog.term, script).into();
            }
            (goal.topic(), theorem)
        };
        let theorems = goals.iter().map(theorem).collect();
        program_sections(define(printer, prog), [parts, output], theorems)
    }

    /// Writes a goal's section of the evidence, and returns what the template shows of it. The
    /// names of its tables start with `stem`.
    fn theorem(&mut self, printer: Printer, stem: &str, goal: &Goal<'a>) -> Value {
        let Goal { name, written, fact, proof, assumptions, .. } = goal;
        if let Some(proof) = proof {
            self.evidence.section(name, proof);
        }
        let (statement, object) = self.statement(printer, stem, fact);
        let assumptions: Vec<Value> = (assumptions.iter())
            .map(|it| (&it.name, wrap(&self.statement(printer, stem, &it.fact).0, 12, 6)))
            .map(|(name, statement)| json!({ "name": name, "statement": statement }))
            .collect();
        let seen = goal.evidence().iter().find_map(|(_, datum)| match datum {
            Datum::Outcome(outcome) => Some(observation(&outcome.observation())),
            _ => None,
        });
        let test = goal.evidence().iter().find_map(|piece| match piece {
            ("test", Datum::Term(test)) => Some(wrap(&printer.term(test), 40, 4)),
            _ => None,
        });
        json!({
            "name": name,
            "vacuous": goal.is_vacuous(),
            "source": written.as_ref().map(|written| wrap(&inert(&written.text), 3, 3)),
            "statement": if written.is_some() || !fact.quantifier.variables.is_empty() || !assumptions.is_empty() {
                wrap(&statement, 3, 4)
            } else { statement },
            "fact": fact.relation,
            "object": object,
            "rule": proof.as_ref().map(|proof| proof.rule),
            "premises": proof.as_ref().map(|proof| &proof.premises),
            "assumptions": assumptions,
            "quantifier": Naturals(self.theory).quantifier(fact),
            "test": test,
            "seen": seen,
            "listing": [],
        })
    }

    /// A statement on one line, and its object.
    fn statement(&mut self, printer: Printer, stem: &str, fact: &Fact<'a>) -> (String, Spelled) {
        let prefix = match fact.relation {
            Relation::Typed => format!("{stem}_type"),
            _ if matches!(fact.object, Some(Operand::Reached(_))) => format!("{stem}_value"),
            _ => format!("{stem}_T"),
        };
        let term = self.operand(printer, &prefix, &fact.term);
        let object = fact.object.as_ref().map(|it| self.operand(printer, &prefix, it));
        let mut object = object.unwrap_or_default();
        let rows = std::mem::take(&mut object.rows);
        let library = |name| self.theory.library("SmallStepLam", name);
        let context = json!({
            "quantifier": Naturals(self.theory).quantifier(fact),
            "fact": fact.relation,
            "term": term,
            "object": object,
            "v": self.value,
            "monadic": self.theory.library("Certify_Monadic", "E_monadic"),
            "isval": library("isval"),
            "diverge": library("diverge"),
        });
        let family = (rows.len() > MOST_DEFINED_ROWS && fact.relation != Relation::Typed)
            .then(|| self.namespace.fresh(&format!("{stem}_tables")));
        (render("isabelle/statement", &context), Spelled { rows, family, ..object })
    }

    fn operand(&mut self, printer: Printer, prefix: &str, operand: &Operand<'a>) -> Spelled {
        let plain = |text: String| Spelled { argument: text.clone(), text, ..Spelled::default() };
        let theory = self.theory;
        let term = |term: &Term| {
            let argument = printer.argument(&theory.instance(term));
            Spelled { text: unbracketed(&argument).to_owned(), argument, ..Spelled::default() }
        };
        match *operand {
            Operand::Constant(ref name, _) => plain(name.clone()),
            Operand::Term(written) => term(written),
            Operand::Reached(reached) => {
                if let Some((_, name)) =
                    self.reached.as_ref().filter(|it| std::ptr::eq(it.0, reached))
                {
                    return plain(name.clone());
                }
                let Spelled { text, argument, .. } = term(reached);
                if is_large(&argument) {
                    let (_, name) = self.reached.insert((reached, self.namespace.fresh(prefix)));
                    let large = Some(wrap(&printer.large(reached), 2, 2));
                    return Spelled { large, ..plain(name.clone()) };
                }
                Spelled { argument: wrap(&argument, 36, 4), ..plain(wrap(&text, 32, 4)) }
            }
            Operand::Observation(ref seen) => plain(observation(seen)),
            Operand::Value(value) => plain(format!("ONat {}", Naturals(theory).argument(value))),
            Operand::Literal(literal @ Literal::Number(n)) => {
                Spelled { number: Some(n.to_string()), ..plain(inner::literal(literal)) }
            }
            Operand::Literal(literal) => match inner::NOTATION.table(literal) {
                Some(table) => plain(table),
                None => {
                    let text = inner::literal(literal);
                    Spelled { argument: format!("({text})"), ..plain(text) }
                }
            },
            Operand::Type(ty) => plain(inner::ty(ty)),
            Operand::Element(_, witness, element) => {
                self.named.take_if(|last| !std::ptr::eq(last.tables, &witness.tables));
                let named = self.named.get_or_insert_with(|| Named::new(&witness.tables, prefix));
                let (element, rows) = named.element(element, &mut self.namespace);
                let number = element.number.clone();
                Spelled { number, element: Some(element), rows, ..Spelled::default() }
            }
        }
    }
}

fn define(printer: Printer, Constant { name, source, term }: &Constant) -> Value {
    constant(printer, name, term, Some(*source))
}

/// A constant of type `exp`. Its source is shown only if its body does not say as much.
fn constant(printer: Printer, name: &str, term: &Term, source: Option<Name>) -> Value {
    let body = printer.argument(term);
    let shown = source.filter(|source| in_constructors(&body) || *source.text() != *name);
    let is_large = is_large(&body);
    json!({
        "name": name,
        "source": shown.map(|source| comment(format_args!("{source} = {term}"))),
        "body": (!is_large).then(|| wrap(unbracketed(&body), name.len() + 6, 4)),
        "large": is_large.then(|| wrap(&printer.large(term), 2, 2)),
    })
}

fn is_large(argument: &str) -> bool {
    in_constructors(argument) && argument.len() > MOST_PARSED
}

/// The term after each step of a short run.
fn listed(printer: Printer, program: &Term, script: &Script) -> Vec<String> {
    let count = script.rewrites();
    if !(2..=LISTED_STEPS as u64).contains(&count) {
        return Vec::new();
    }
    let steps = listing(program, script, LISTED_STEPS);
    let nodes: u64 = steps.iter().map(|step| u64::from(step.after.size())).sum();
    if steps.len() as u64 != count || nodes > LISTED_NODES {
        return Vec::new();
    }
    steps.iter().map(|step| wrap(&printer.term(&step.after), 5, 6)).collect()
}
