//! How each derived constraint came about, and the refutation that this gives for a false one.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::form::{Atom, Form};
use super::tree::{Label, Tree};
use crate::certificate::symbolic::Unknown;

/// The first of the unknowns that stand for integer combinations of atoms.
const FIRST_ALIAS: Unknown = 3 << 30;

/// The number of an entry in the ledger.
pub type Reason = usize;
/// The reason why an atom is not negative, which a `Sum` need not give.
pub const NATURAL: Reason = 0;

/// That the form is not negative, and why.
#[derive(Clone)]
pub struct Row {
    pub form: Form,
    pub reason: Reason,
}

/// Why solving ends without a point.
pub enum Stop {
    /// This is the reason for a false constraint.
    Absurd(Reason),
    Exhausted,
}

enum Entry {
    Natural,
    Given(Label, Form),
    /// Multiples of earlier rows, by polynomials with natural coefficients.
    Sum(Vec<(Form, Reason)>),
    /// An earlier row divided by a number. If that rounded its constant, here is the result.
    Divided(Reason, BigInt, Option<Form>),
}

/// Multiples of given and of rounded rows.
type Parts = BTreeMap<Reason, Form>;

pub struct Ledger {
    entries: Vec<Entry>,
    aliases: Vec<Form>,
    /// The work that is left.
    pub allowance: u64,
}

impl Ledger {
    pub fn new(allowance: u64) -> Ledger {
        Ledger { entries: vec![Entry::Natural], aliases: Vec::new(), allowance }
    }

    pub fn spend(&mut self, work: u64) -> Result<(), Stop> {
        self.allowance = self.allowance.saturating_sub(work);
        if self.allowance == 0 { Err(Stop::Exhausted) } else { Ok(()) }
    }

    pub fn given(&mut self, label: Label, form: &Form) -> Row {
        Row { form: form.clone(), reason: self.record(Entry::Given(label, form.clone())) }
    }

    /// The sum of multiples of rows. No factor has a negative coefficient.
    pub fn sum<const N: usize>(&mut self, parts: [(Form, &Row); N]) -> Result<Row, Stop> {
        let (mut form, mut reasons) = (Form::default(), Vec::new());
        for (factor, row) in parts.into_iter().filter(|(factor, _)| !factor.is_zero()) {
            self.spend(factor.weight() * row.form.weight())?;
            form = &form + &(&factor * &row.form);
            reasons.push((factor, row.reason));
        }
        Ok(Row { form, reason: self.record(Entry::Sum(reasons)) })
    }

    /// Divides a row by its coefficients' common divisor, and rounds the constant down.
    pub fn tighten(&mut self, row: Row) -> Row {
        let divisor = row.form.divisor();
        if divisor.is_one() {
            return row;
        }
        let form = row.form.map(|n| n.div_floor(&divisor));
        let rounded = (!row.form.constant.is_multiple_of(&divisor)).then(|| self.expand(&form));
        Row { form, reason: self.record(Entry::Divided(row.reason, divisor, rounded)) }
    }

    /// A new atom that stands for the form, and so may be negative.
    pub fn alias(&mut self, form: &Form) -> Atom {
        self.aliases.push(self.expand(form));
        [FIRST_ALIAS + self.aliases.len() as Unknown - 1].into()
    }

    /// What the atom stands for, if it is an alias.
    pub fn meaning(&self, atom: &Atom) -> Option<&Form> {
        self.aliases.get(atom[0].checked_sub(FIRST_ALIAS)? as usize)
    }

    /// The form without aliases.
    pub fn expand(&self, form: &Form) -> Form {
        form.terms.iter().fold(form.clone(), |form, (atom, n)| match self.meaning(atom) {
            Some(meaning) => &form + &(meaning - &Form::atom(atom)).map(|m| m * n),
            None => form,
        })
    }

    /// The refutation behind a false row. Each rounding that it needs becomes a split, with a
    /// label from `free` on.
    pub fn refutation(&self, absurd: Reason, free: Label) -> Tree {
        let mut roundings = BTreeSet::new();
        let mut tree =
            self.leaf(Parts::from([(absurd, Form::number(1))]), None, free, &mut roundings);
        while let Some(reason) = roundings.pop_last() {
            let Entry::Divided(from, divisor, Some(form)) = &self.entries[reason] else { continue };
            let parts = [(*from, Form::number(1)), (reason, Form::number(divisor.clone()))];
            let no = self.leaf(parts.into(), Some(reason), free, &mut roundings);
            tree = Tree::split(form.clone(), free + reason as Label, tree, no);
        }
        tree
    }

    /// A false sum of rows, in which `denied` stands for its negation, as a rule. The roundings
    /// that it cannot do without are added to the set.
    fn leaf(
        &self,
        parts: Parts,
        denied: Option<Reason>,
        free: Label,
        roundings: &mut BTreeSet<Reason>,
    ) -> Tree {
        let mut parts = self.flatten(parts, None);
        let is_rounding = |reason: &Reason| matches!(self.entries[*reason], Entry::Divided(..));
        let mut below = denied.unwrap_or(self.entries.len());
        while let Some(reason) = parts.range(..below).map(|(r, _)| *r).rfind(is_rounding) {
            let exact = self.flatten(parts.clone(), Some(reason));
            if self.total(&exact, denied).is_absurd() {
                parts = exact;
            } else {
                roundings.insert(reason);
            }
            below = reason;
        }
        let common = parts.values().map(|factor| factor.divisor().gcd(&factor.constant));
        let common = common.fold(BigInt::zero(), |a, b| a.gcd(&b));
        let label = |reason: Reason| match self.entries[reason] {
            Entry::Given(label, _) => label,
            _ => free + reason as Label,
        };
        let parts =
            parts.iter().map(|(r, factor)| (factor.map(|n| n / &common).natural(), label(*r)));
        Tree::sum(parts.collect())
    }

    /// A multiple of the sum, in terms of given rows and of rounded ones other than `undone`.
    fn flatten(&self, mut pending: Parts, undone: Option<Reason>) -> Parts {
        let mut parts = Parts::new();
        while let Some((reason, factor)) = pending.pop_last() {
            let add = |parts: &mut Parts, reason, factor: Form| {
                let sum = parts.entry(reason).or_default();
                *sum = &*sum + &factor;
            };
            match &self.entries[reason] {
                Entry::Natural => {}
                Entry::Sum(rows) => {
                    rows.iter().for_each(|(f, r)| add(&mut pending, *r, f * &factor))
                }
                Entry::Divided(from, divisor, rounded)
                    if rounded.is_none() || undone == Some(reason) =>
                {
                    for other in pending.values_mut().chain(parts.values_mut()) {
                        *other = other.map(|n| n * divisor);
                    }
                    add(&mut pending, *from, factor);
                }
                Entry::Given(..) | Entry::Divided(..) => add(&mut parts, reason, factor),
            }
        }
        parts
    }

    fn total(&self, parts: &Parts, denied: Option<Reason>) -> Form {
        parts.iter().fold(Form::default(), |sum, (reason, factor)| match &self.entries[*reason] {
            Entry::Divided(.., Some(form)) if denied == Some(*reason) => {
                &sum + &(factor * &form.negation())
            }
            Entry::Given(_, form) | Entry::Divided(.., Some(form)) => &sum + &(factor * form),
            _ => sum,
        })
    }

    fn record(&mut self, entry: Entry) -> Reason {
        self.entries.push(entry);
        self.entries.len() - 1
    }
}
