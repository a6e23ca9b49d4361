//! What the template needs for a program's theorems.

use serde::Serialize;

use super::Definition;
use super::evidence::{self, Evidence};
use super::inner::Printer;
use super::layout::{comment, wrap};
use super::sharing;
use super::tables::{Named, Row, Value};
use crate::certificate::{Observation, Reduction};
use crate::check::script::listing;
use crate::emit::names::Namespace;
use crate::emit::theory::{Model, Section, Statement, Theory};
use crate::syntax::Term;

/// A run is listed term by term if it has at most this many steps,
const LISTED_STEPS: usize = 12;
/// and its terms have at most this many nodes in all.
const LISTED_NODES: u64 = 300;

#[derive(Serialize)]
pub struct Program {
    constant: Definition,
    /// The repeated parts of the terms that the run and the optimizer end in.
    parts: Vec<Definition>,
    optimized: Option<Definition>,
    theorems: Vec<Theorem>,
    /// The theorems about definitions' tables, which go to the end with their bulky constants.
    tables: Vec<Theorem>,
}

#[derive(Serialize)]
struct Theorem {
    name: String,
    /// The theorem that it follows from, or whose evidence it shares.
    basis: String,
    /// The tables to define before it.
    rows: Vec<Row>,
    #[serde(flatten)]
    form: Form,
}

#[derive(Serialize)]
#[serde(tag = "form", rename_all = "snake_case")]
enum Form {
    Number { value: String },
    Function,
    Bad,
    Empty,
    Reduces { term: String, listing: Vec<Listed> },
    Meaning { term: String },
    Witness { element: Value },
    Table { element: Value, definition: String },
    Model { element: Value, model: Model },
    OptMeaning,
    OptEquiv,
    OptExact { depth: u32 },
    Typing { element: Value },
}

#[derive(Serialize)]
struct Listed {
    source: String,
    term: String,
}

/// Plans a program's text, and writes its sections of the evidence.
pub fn program(
    theory: &Theory,
    section: &Section,
    namespace: &mut Namespace,
    evidence: &mut Evidence,
) -> Program {
    let printer = Printer::new(theory);
    let prog = &section.constant;
    let mut parts_of = |term: Option<&Term>, role| {
        let prefix = format!("{}_{role}_part", prog.name);
        term.map_or_else(Default::default, |t| sharing::parts(t, &prefix, namespace))
    };
    let value_parts = parts_of(section.program.reduction.as_ref().map(|r| &r.term), "value");
    let opt_parts = parts_of(section.optimized.as_ref().map(|opt| opt.term), "opt");
    let mut named_tables = None;
    let (mut theorems, mut tables) = (Vec::new(), Vec::new());
    let mut basis = String::new();
    for theorem in &section.theorems {
        let name = &theorem.name;
        if write_evidence(evidence, name, theorem.statement) {
            basis.clone_from(name);
        }
        let mut rows = Vec::new();
        let mut element = |named: &mut Named, element| {
            let value;
            (value, rows) = named.element(element, namespace);
            value
        };
        let new_tables = |tables| Named::new(tables, format!("{}_T", prog.name));
        let form = match theorem.statement {
            Statement::Result(outcome) => match outcome.observation() {
                Observation::Number(n) => Form::Number { value: n.to_string() },
                Observation::Function => Form::Function,
                Observation::Bad => Form::Bad,
            },
            Statement::Empty(_) => Form::Empty,
            Statement::Reduces(reduction) => Form::Reduces {
                term: wrap(&printer.with(&value_parts).term(&reduction.term), 32, 4),
                listing: listed(printer, section, reduction),
            },
            Statement::Meaning(reduction) => Form::Meaning {
                term: wrap(&printer.with(&value_parts).argument(&reduction.term), 36, 4),
            },
            Statement::Witness(witness) => {
                let named = named_tables.get_or_insert_with(|| new_tables(&witness.tables));
                let element = element(named, &witness.element);
                Form::Witness { element }
            }
            Statement::Table(witness, lemma) => {
                let named = named_tables.get_or_insert_with(|| new_tables(&witness.tables));
                Form::Table {
                    element: element(named, &lemma.element),
                    definition: evidence::constant(theory, lemma.name).to_owned(),
                }
            }
            Statement::Model(witness, model) => {
                let named = named_tables.get_or_insert_with(|| new_tables(&witness.tables));
                let element = element(named, &witness.element);
                Form::Model { element, model }
            }
            Statement::OptMeaning(_) => Form::OptMeaning,
            Statement::OptEquiv(_) => Form::OptEquiv,
            Statement::OptExact(opt) => Form::OptExact { depth: opt.depth },
            Statement::Typing(witness) => {
                let named = &mut Named::new(&witness.tables, format!("{}_type", prog.name));
                let element = element(named, &witness.element);
                Form::Typing { element }
            }
        };
        let list = match form {
            Form::Table { .. } => &mut tables,
            _ => &mut theorems,
        };
        list.push(Theorem { name: name.clone(), basis: basis.clone(), rows, form });
    }
    Program {
        constant: Definition::new(printer, prog),
        parts: ([&value_parts, &opt_parts].into_iter())
            .flat_map(|parts| {
                let printer = printer.with(parts);
                (parts.iter()).map(move |(term, name)| Definition::bare(printer, name, term))
            })
            .collect(),
        optimized: (section.optimized.as_ref())
            .map(|opt| Definition::new(printer.with(&opt_parts), opt)),
        theorems,
        tables,
    }
}

/// Writes the section for a theorem that has evidence of its own, and says whether it has.
fn write_evidence(evidence: &mut Evidence, name: &str, statement: Statement) -> bool {
    match statement {
        Statement::Result(outcome) => evidence.section(name).outcome(outcome),
        Statement::Reduces(reduction) => evidence.section(name).script(&reduction.script),
        Statement::OptMeaning(opt) => evidence.section(name).script(&opt.script),
        Statement::Witness(witness) | Statement::Typing(witness) => {
            evidence.section(name).witness(witness, "program");
        }
        _ => return false,
    }
    true
}

/// The term after each step of a short run.
fn listed(printer: Printer, section: &Section, reduction: &Reduction) -> Vec<Listed> {
    let count = reduction.script.rewrites();
    if !(2..=LISTED_STEPS as u64).contains(&count) {
        return Vec::new();
    }
    let steps = listing(section.constant.term, &reduction.script, LISTED_STEPS);
    let nodes: u64 = steps.iter().map(|step| u64::from(step.after.size())).sum();
    if steps.len() as u64 != count || nodes > LISTED_NODES {
        return Vec::new();
    }
    let listed = steps.iter().map(|step| Listed {
        source: comment(&step.after).replace('\n', "\n    "),
        term: wrap(&printer.term(&step.after), 5, 6),
    });
    listed.collect()
}
