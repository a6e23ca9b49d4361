//! How the numbers of a run came from its inputs, and which comparisons of them chose its path.

use std::cmp::Ordering;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::syntax::{Number, Operator};

/// Past these a run goes on with plain numbers.
const FORMULAS: usize = 4_000;
const COMPARISONS: usize = 600;

pub type FormulaId = usize;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Formula {
    Input(usize),
    Constant(Number),
    Operation(Operator, FormulaId, FormulaId),
}

/// A number, with its formula if it depends on an input.
#[derive(Clone)]
pub struct Traced {
    pub value: Number,
    formula: Option<FormulaId>,
}

impl From<Number> for Traced {
    fn from(value: Number) -> Traced {
        Traced { value, formula: None }
    }
}

/// Where two numbers are compared.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Site {
    /// In the term at this address.
    Term(usize),
    /// In the table of a made-up function, which may or may not still grow.
    Table { growing: bool },
    /// The results of the two sides.
    Results,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Comparison {
    pub site: Site,
    pub left: FormulaId,
    pub right: FormulaId,
    pub found: Ordering,
    /// What must stay true of the two for the run to keep to its path.
    pub path: Option<Operator>,
}

#[derive(Default)]
pub struct Trace {
    /// Operands come first. Each has a bit for the inputs in it, counted modulo 64.
    formulas: IndexMap<Formula, u64, FxBuildHasher>,
    pub comparisons: IndexSet<Comparison, FxBuildHasher>,
}

impl Trace {
    pub fn formula(&self, id: FormulaId) -> &Formula {
        self.formulas.get_index(id).expect("only the trace numbers formulas").0
    }

    /// The inputs that a comparison may depend on, as bits.
    pub fn inputs(&self, comparison: &Comparison) -> u64 {
        self.formulas[comparison.left] | self.formulas[comparison.right]
    }

    pub fn size(&self) -> u64 {
        (self.formulas.len() + self.comparisons.len()) as u64
    }

    pub fn input(&mut self, index: usize, value: Number) -> Traced {
        Traced { value, formula: Some(self.add(Formula::Input(index))) }
    }

    /// An operator's result, unless it is too large.
    pub fn operate(&mut self, site: Site, op: Operator, a: &Traced, b: &Traced) -> Option<Traced> {
        let value = op.apply(&a.value, &b.value).ok()?;
        if op.precedence() == Operator::COMPARISON {
            self.compare(site, a, b, Some(if value.is_zero() { negation(op) } else { op }));
            return Some(value.into());
        }
        if matches!(op, Operator::Sub | Operator::Div | Operator::Mod) {
            self.compare(site, a, b, None);
        }
        let formula = self.operands(a, b).map(|(a, b)| self.operation(op, a, b));
        Some(Traced { value, formula })
    }

    pub fn equal(&mut self, site: Site, a: &Traced, b: &Traced) -> bool {
        let equal = a.value == b.value;
        self.compare(site, a, b, Some(if equal { Operator::Eq } else { Operator::Ne }));
        equal
    }

    fn compare(&mut self, site: Site, a: &Traced, b: &Traced, path: Option<Operator>) {
        if (self.comparisons.len() < COMPARISONS || site == Site::Results)
            && a.formula != b.formula
            && let Some((left, right)) = self.operands(a, b)
        {
            let found = a.value.cmp(&b.value);
            self.comparisons.insert(Comparison { site, left, right, found, path });
        }
    }

    fn operands(&mut self, a: &Traced, b: &Traced) -> Option<(FormulaId, FormulaId)> {
        a.formula.or(b.formula).filter(|_| self.formulas.len() < FORMULAS)?;
        let mut of =
            |n: &Traced| n.formula.unwrap_or_else(|| self.add(Formula::Constant(n.value.clone())));
        Some((of(a), of(b)))
    }

    /// Joins the constants of `n - 1 - 1`, so that a counter's formula does not grow.
    fn operation(&mut self, op: Operator, mut a: FormulaId, mut b: FormulaId) -> FormulaId {
        if let (Operator::Add | Operator::Sub, &Formula::Operation(inner, start, step)) =
            (op, self.formula(a))
            && inner == op
            && let (Formula::Constant(m), Formula::Constant(n)) =
                (self.formula(step), self.formula(b))
            && let Ok(both) = Operator::Add.apply(m, n)
        {
            (a, b) = (start, self.add(Formula::Constant(both)));
        }
        self.add(Formula::Operation(op, a, b))
    }

    fn add(&mut self, formula: Formula) -> FormulaId {
        let inputs = match formula {
            Formula::Input(index) => 1 << (index % 64),
            Formula::Constant(_) => 0,
            Formula::Operation(_, a, b) => self.formulas[a] | self.formulas[b],
        };
        self.formulas.insert_full(formula, inputs).0
    }
}

fn negation(comparison: Operator) -> Operator {
    match comparison {
        Operator::Eq => Operator::Ne,
        Operator::Ne => Operator::Eq,
        Operator::Lt => Operator::Ge,
        Operator::Le => Operator::Gt,
        Operator::Gt => Operator::Le,
        _ => Operator::Lt,
    }
}

/// The work of an operator, which is paid before it is applied.
pub fn cost(op: Operator, a: &Number, b: &Number) -> u64 {
    let (a, b) = (u64::from(a.nodes()), u64::from(b.nodes()));
    let long = if op.precedence() == Operator::Mul.precedence() { a * b / 32 } else { 0 };
    1 + (a + b) / 4 + long
}
