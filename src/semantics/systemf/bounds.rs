//! The search for bounds that leave a term no element.
//!
//! It evaluates the term and remembers each call. A call that is reached again while it is still
//! running has no result. Two closures are one if they agree on the variables that they use.

use std::rc::Rc;

use indexmap::{IndexMap, IndexSet};
use rpds::List;
use rustc_hash::FxHashMap;

use crate::certificate::Tables;
use crate::certificate::systemf::Element;
use crate::certificate::systemf::bounds::{Bound, Case, Core, Functions};
use crate::limits::{EXCLUSION_WORK, deep};
use crate::syntax::systemf::{Kind, Term};

/// The variables' bounds, newest first.
type Scope = List<Bound>;

struct Function<'t> {
    body: &'t Term,
    scope: Scope,
    /// For a `fix`, the bound of its body.
    unrolled: Option<Bound>,
    calls: IndexMap<Bound, Bound>,
}

/// Each method gives `None` if the work is spent, or if no single bound will do.
pub(super) struct Search<'t> {
    tables: &'t Tables<Element>,
    /// By the address of a lambda or `fix`, and the bounds of its free variables.
    functions: IndexMap<(usize, Vec<Bound>), Function<'t>>,
    free: FxHashMap<usize, Rc<IndexSet<u32>>>,
    work: u64,
    /// While the hints are being listed, those so far.
    hints: Option<Vec<u32>>,
}

impl<'t> Search<'t> {
    pub fn new(tables: &'t Tables<Element>) -> Self {
        let (functions, free) = Default::default();
        Search { tables, functions, free, work: 0, hints: None }
    }

    /// Whether `term` has no element where its variables, newest first, are within `scope`.
    pub fn is_empty(
        &mut self,
        term: &'t Term,
        scope: impl IntoIterator<Item = Bound>,
    ) -> Option<()> {
        (self.evaluate(term, &scope.into_iter().collect())? == Bound::EMPTY).then_some(())
    }

    /// Adds the hints for such a term. It fails if a result was taken for missing too soon.
    pub fn list(
        &mut self,
        term: &'t Term,
        scope: impl IntoIterator<Item = Bound>,
        hints: &mut Vec<u32>,
    ) -> Option<()> {
        self.hints = Some(Vec::new());
        self.is_empty(term, scope)?;
        hints.extend(self.hints.take()?);
        Some(())
    }

    pub fn functions(self) -> Functions {
        let cases = |it: Function| it.calls.into_iter().map(|(a, b)| Case(a, b)).collect();
        self.functions.into_values().map(cases).collect()
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work += work as u64;
        (self.work <= EXCLUSION_WORK).then_some(())
    }

    fn evaluate(&mut self, term: &'t Term, scope: &Scope) -> Option<Bound> {
        self.spend(1)?;
        let mut operands = Vec::new();
        let kind = term.kind();
        let strict = match kind {
            Kind::App(..) | Kind::Prim(..) => 2,
            Kind::Inst(..) | Kind::If(..) => 1,
            _ => 0,
        };
        for part in kind.children().take(strict) {
            match deep(|| self.evaluate(part, scope))? {
                found if found == Bound::EMPTY => return Some(found),
                found => operands.push(found),
            }
        }
        let number = |index: usize| match operands[index].bare()? {
            Core::Number(n) => Some(n),
            _ => None,
        };
        deep(|| match kind {
            Kind::Nat(n) => Some(Core::Number(n.clone()).into()),
            Kind::Var(index) => {
                self.spend(*index as usize / 16)?;
                scope.iter().nth(*index as usize).cloned()
            }
            Kind::Def(_, body) => self.evaluate(body, scope),
            Kind::Lam(_, _, body) | Kind::Fix(_, _, body) => self.close(term, body, scope),
            Kind::App(..) => self.call(&operands[0], &operands[1]),
            Kind::Abs(_, body) => {
                self.evaluate(body, scope).map(|it| Bound { thunks: it.thunks + 1, ..it })
            }
            Kind::Inst(..) => {
                Some(Bound { thunks: operands[0].thunks.checked_sub(1)?, ..operands[0].clone() })
            }
            Kind::Prim(op, ..) => {
                let result = op.apply(number(0)?, number(1)?).ok()?;
                self.spend(result.nodes() as usize)?;
                Some(Core::Number(result).into())
            }
            Kind::If(_, yes, no) => {
                self.evaluate(if number(0)?.is_zero() { no } else { yes }, scope)
            }
        })
    }

    fn close(&mut self, term: &'t Term, body: &'t Term, scope: &Scope) -> Option<Bound> {
        let free = self.free_variables(term);
        let seen = scope.iter().zip(0..).take(free.iter().max().map_or(0, |it| *it as usize + 1));
        let used = seen.filter(|(_, index)| free.contains(index)).map(|(it, _)| it.clone());
        let key = (term.address(), Vec::from_iter(used));
        self.spend(key.1.len())?;
        let is_fix = matches!(term.kind(), Kind::Fix(..));
        let entry = self.functions.entry(key);
        let (index, is_new) = (entry.index(), matches!(entry, indexmap::map::Entry::Vacant(_)));
        let unrolled = is_fix.then_some(Bound::EMPTY);
        entry.or_insert_with(|| Function {
            body,
            scope: scope.clone(),
            unrolled,
            calls: IndexMap::new(),
        });
        let itself = Bound::from(Core::Function(index as u32));
        self.hints.iter_mut().for_each(|hints| hints.push(index as u32));
        if is_fix && (is_new || self.hints.is_some()) {
            let unrolled = self.evaluate(body, &scope.push_front(itself.clone()))?;
            // A call that came too early has no result on record, which is right only then.
            if unrolled != Bound::EMPTY && is_new && !self.functions[index].calls.is_empty() {
                return None;
            }
            self.functions[index].unrolled = Some(unrolled);
        } else if !is_fix && self.hints.is_some() {
            for (argument, result) in self.functions[index].calls.clone() {
                let found = self.evaluate(body, &scope.push_front(argument))?;
                (found == result).then_some(())?;
            }
        }
        Some(itself)
    }

    fn call(&mut self, function: &Bound, argument: &Bound) -> Option<Bound> {
        let index = match *function.bare()? {
            Core::Function(index) => index as usize,
            Core::Table(table) => return self.look_up(table, argument),
            Core::Empty => return Some(Bound::EMPTY),
            Core::Number(_) => return None,
        };
        let Function { body, scope, unrolled, calls } = &mut self.functions[index];
        if let Some(known) = calls.get(argument) {
            return Some(known.clone());
        }
        calls.insert(argument.clone(), Bound::EMPTY);
        let result = match (unrolled.clone(), *body, scope.push_front(argument.clone())) {
            (Some(unrolled), ..) => deep(|| self.call(&unrolled, argument))?,
            (None, body, scope) => self.evaluate(body, &scope)?,
        };
        self.functions[index].calls.insert(argument.clone(), result.clone());
        Some(result)
    }

    /// The one output of the entries that may be for `argument`.
    fn look_up(&mut self, table: u32, argument: &Bound) -> Option<Bound> {
        let is_number = |it: &Bound| matches!(it.bare(), Some(Core::Number(_)));
        let mut outputs = IndexSet::new();
        for (_, row) in self.tables.chain(table) {
            self.spend(1)?;
            let input = Bound::from(&row.input);
            if input == *argument || !is_number(&input) || !is_number(argument) {
                outputs.insert(Bound::from(&row.output));
            }
        }
        (outputs.len() < 2).then(|| outputs.pop().unwrap_or(Bound::EMPTY))
    }

    fn free_variables(&mut self, term: &Term) -> Rc<IndexSet<u32>> {
        if self.work > EXCLUSION_WORK {
            return Rc::default();
        } else if let Some(known) = self.free.get(&term.address()) {
            return known.clone();
        }
        let binds = u32::from(matches!(term.kind(), Kind::Lam(..) | Kind::Fix(..)));
        let mut free = IndexSet::new();
        if let Kind::Var(index) = term.kind() {
            free.insert(*index);
        }
        for child in term.kind().children() {
            let inner = deep(|| self.free_variables(child));
            free.extend(inner.iter().filter_map(|index| index.checked_sub(binds)));
        }
        self.work += free.len() as u64 / 16;
        self.free.entry(term.address()).or_insert(Rc::new(free)).clone()
    }
}
