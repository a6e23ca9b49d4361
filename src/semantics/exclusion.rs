//! The search for bounds that keep an element out of a term's meaning.
//!
//! It follows every choice of a table's entry at once, and remembers each call. A call that is still
//! running gives what it has given so far, at first nothing, and rounds repeat until no call gives
//! more. So a branch that loops adds no result. To make the loops that never repeat do so, a
//! function that has had many arguments is from then on called on anything.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use crate::certificate::exclusion::{Bound, Case, Entries, Exclusion};
use crate::limits::{EXCLUSION_WORK, deep};
use crate::syntax::{Kind, Literal, Name, Term};

/// How many arguments of one function each attempt tells apart.
const WIDTHS: [usize; 4] = [2, 16, 256, 4096];
/// The most results of one call that are told apart.
const RESULTS: usize = 64;

type Value<'a> = Bound<&'a Entries>;
type Values<'a> = IndexSet<Value<'a>>;
/// The call whose body is being evaluated, if any.
type Scope = Option<usize>;

/// Bounds that exclude `element` from the meaning of the closed `term`.
pub(crate) fn exclude(element: &Literal, term: &Term) -> Option<Exclusion> {
    for width in WIDTHS {
        let mut search = Search { width, ..Search::default() };
        match search.settle(element, term) {
            Some(true) => return search.exclusion(term),
            Some(false) if search.widened => {}
            _ => break,
        }
    }
    None
}

/// A lambda, in one call of the lambda around it.
struct Closure<'a> {
    parameter: Name,
    body: &'a Term,
    scope: Scope,
    calls: IndexMap<Value<'a>, usize>,
}

struct Call<'a> {
    closure: usize,
    argument: Value<'a>,
    results: Values<'a>,
    /// The last round in which it was made.
    round: u32,
}

/// Each method gives `None` once the work is spent.
#[derive(Default)]
struct Search<'a> {
    width: usize,
    closures: Vec<Closure<'a>>,
    /// The closure of each scope and place in that scope's body.
    places: FxHashMap<(Scope, u64), usize>,
    calls: Vec<Call<'a>>,
    round: u32,
    grew: bool,
    widened: bool,
    work: u64,
    /// In the last pass, the closures in the order of a check.
    listed: Option<IndexSet<usize>>,
}

impl<'a> Search<'a> {
    /// Whether the element is still excluded when the results have stopped growing.
    fn settle(&mut self, element: &'a Literal, term: &'a Term) -> Option<bool> {
        loop {
            (self.round, self.grew) = (self.round + 1, false);
            for value in self.evaluate(term, None, 0)? {
                if self.may_have(&value, element)? {
                    return Some(false);
                }
            }
            if !self.grew {
                return Some(true);
            }
        }
    }

    fn spend(&mut self, work: u64) -> Option<()> {
        self.work += work;
        (self.work <= EXCLUSION_WORK).then_some(())
    }

    /// The values of the term that stands at `place`, in preorder, in the scope's body.
    fn evaluate(&mut self, term: &'a Term, scope: Scope, place: u64) -> Option<Values<'a>> {
        self.spend(1)?;
        let kind = term.view();
        let child = |search: &mut Self, index: usize| {
            let before = kind.children().take(index).map(|it| u64::from(it.size())).sum::<u64>();
            deep(|| search.evaluate(kind.children().nth(index)?, scope, place + 1 + before))
        };
        let mut values = Values::new();
        match kind {
            Kind::Var(x) => values.extend([self.look_up(*x, scope)?]),
            Kind::Nat(n) => values.extend([Bound::Number(n.clone())]),
            Kind::Lam(x, body) => values.extend([self.close(*x, body, scope, place)?]),
            Kind::If(..) => {
                let tests = child(self, 0)?;
                let zero = Bound::Number(0.into());
                let nonzero = tests.iter().any(|it| matches!(it, Bound::Number(_)) && *it != zero);
                for (index, reached) in [(1, nonzero), (2, tests.contains(&zero))] {
                    if reached || tests.contains(&Bound::Anything) {
                        values.extend(child(self, index)?);
                    }
                }
            }
            Kind::App(..) | Kind::Prim(..) | Kind::Def(..) => {
                let (firsts, seconds) = (child(self, 0)?, child(self, 1)?);
                for (a, b) in firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b))) {
                    self.spend(a.size() + b.size())?;
                    values.extend(self.combine(kind, a, b)?);
                }
            }
        }
        Some(values)
    }

    fn look_up(&mut self, x: Name, mut scope: Scope) -> Option<Value<'a>> {
        loop {
            self.spend(1)?;
            let call = &self.calls[scope?];
            let closure = &self.closures[call.closure];
            if closure.parameter == x {
                return Some(call.argument.clone());
            }
            scope = closure.scope;
        }
    }

    fn close(&mut self, x: Name, body: &'a Term, scope: Scope, place: u64) -> Option<Value<'a>> {
        let index = *self.places.entry((scope, place)).or_insert_with(|| {
            self.closures.push(Closure { parameter: x, body, scope, calls: IndexMap::new() });
            self.closures.len() - 1
        });
        if let Some(listed) = &mut self.listed {
            listed.insert(index);
            for call in self.live_calls(index) {
                self.evaluate(body, Some(call), 0)?;
            }
        }
        Some(Bound::Function(index))
    }

    /// An application or an operator, on two values.
    fn combine(&mut self, kind: &Kind, a: &Value<'a>, b: &Value<'a>) -> Option<Values<'a>> {
        use Bound::*;
        Some(match (kind, a, b) {
            (Kind::Prim(op, ..), Number(m), Number(n)) => [Number(op.apply(m, n).ok()?)].into(),
            (Kind::Prim(..), Number(_) | Anything, Number(_) | Anything) => [Anything].into(),
            (Kind::Prim(..), ..) | (_, Number(_), _) => Values::new(),
            (_, Anything, _) => [Anything].into(),
            (_, Function(closure), _) => self.call(*closure, b.clone())?,
            (_, Table(entries), _) => {
                let mut outputs = Values::new();
                for (input, output) in *entries {
                    if self.may_have(b, input)? {
                        outputs.insert(output.into());
                    }
                }
                outputs
            }
        })
    }

    fn call(&mut self, closure: usize, mut argument: Value<'a>) -> Option<Values<'a>> {
        let Closure { body, calls, .. } = &mut self.closures[closure];
        let is_full = calls.len() >= self.width || calls.contains_key(&Bound::Anything);
        if is_full && !calls.contains_key(&argument) {
            (argument, self.widened) = (Bound::Anything, true);
        }
        let index = *calls.entry(argument.clone()).or_insert_with(|| {
            self.calls.push(Call { closure, argument, results: Values::new(), round: 0 });
            self.calls.len() - 1
        });
        let body = *body;
        if std::mem::replace(&mut self.calls[index].round, self.round) != self.round {
            for value in deep(|| self.evaluate(body, Some(index), 0))? {
                let results = &mut self.calls[index].results;
                let is_kept = results.len() < RESULTS || results.contains(&value);
                self.grew |= results.insert(if is_kept { value } else { Bound::Anything });
            }
        }
        Some(self.calls[index].results.clone())
    }

    /// Whether `element` may be in the meaning of `value`.
    fn may_have(&mut self, value: &Value<'a>, element: &'a Literal) -> Option<bool> {
        match (value, element) {
            (Bound::Function(closure), Literal::Table(entries)) => {
                for (input, output) in entries {
                    let mut found = false;
                    for result in self.call(*closure, input.into())? {
                        self.spend(1)?;
                        found = found || deep(|| self.may_have(&result, output))?;
                    }
                    if !found {
                        return Some(false);
                    }
                }
                Some(true)
            }
            (Bound::Table(large), Literal::Table(small)) => {
                self.spend(value.size() + Bound::from(element).size())?;
                let large = as_set(large);
                Some(as_set(small).iter().all(|entry| large.binary_search(entry).is_ok()))
            }
            _ => Some(*value == Bound::Anything || *value == element.into()),
        }
    }

    fn live_calls(&self, closure: usize) -> Vec<usize> {
        let calls = self.closures[closure].calls.values().copied();
        calls.filter(|call| self.calls[*call].round == self.round).collect()
    }

    /// The calls of the last round, with the closures numbered as a check meets them.
    fn exclusion(mut self, term: &'a Term) -> Option<Exclusion> {
        (self.listed, self.work) = (Some(IndexSet::new()), 0);
        self.evaluate(term, None, 0)?;
        let listed = self.listed.take()?;
        let bound = |value: &Value| {
            Some(match value {
                Bound::Anything => Bound::Anything,
                Bound::Number(n) => Bound::Number(n.clone()),
                Bound::Table(entries) => Bound::Table(entries.to_vec()),
                Bound::Function(closure) => Bound::Function(listed.get_index_of(closure)?),
            })
        };
        let case = |call: usize| {
            let Call { argument, results, .. } = &self.calls[call];
            let results = results.iter().map(bound).collect::<Option<_>>()?;
            Some(Case { argument: bound(argument)?, results })
        };
        let cases = |closure: &usize| self.live_calls(*closure).into_iter().map(case).collect();
        Some(Exclusion { functions: listed.iter().map(cases).collect::<Option<_>>()? })
    }
}

/// A table's entries as sorted texts, which are equal if the entries are equal as sets.
fn as_set(entries: &Entries) -> Vec<String> {
    let text = |side: &Literal| match side {
        Literal::Number(n) => n.to_string(),
        Literal::Table(entries) => format!("{{{}}}", deep(|| as_set(entries)).join(",")),
    };
    let mut set = Vec::from_iter(entries.iter().map(|(a, b)| format!("{}>{}", text(a), text(b))));
    set.sort_unstable();
    set.dedup();
    set
}
