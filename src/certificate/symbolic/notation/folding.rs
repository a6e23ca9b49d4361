//! Recognizing definitions in nameless terms, also after evaluation has unfolded them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Nodes;
use crate::certificate::symbolic::{Node, Polynomial, TermId};
use crate::limits::deep;
use crate::syntax::{Kind, Name, Term};

/// The number of a term in a [`Folder`].
pub type Id = u32;

/// A function body smaller than this is too common to be taken for a definition's.
const DISTINCTIVE: u32 = 7;

/// A store of terms in which all unfoldings of a recursive function are the one term `Z f`.
pub struct Folder {
    entries: Vec<Entry>,
    ids: FxHashMap<Node, Id>,
    imported: FxHashMap<TermId, Id>,
    /// What each `Z f` evaluates to.
    unfolded: FxHashMap<Id, Id>,
    names: FxHashMap<Id, Term>,
    /// A definition, a number of arguments, and the lambda that is left after them.
    partial: Vec<(Id, u32, Id)>,
    pub defined: FxHashSet<Name>,
    nameless: Name,
    fixpoint: Id,
}

struct Entry {
    node: Node,
    /// One more than the greatest free index.
    loose: u32,
    size: u32,
}

impl Folder {
    /// It knows the definitions that these terms use.
    pub fn new<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Folder {
        let (entries, ids, imported, unfolded, names, partial, defined) = Default::default();
        let (nameless, fixpoint) = (Name::new("_"), Id::MAX);
        let mut folder = Folder {
            entries,
            ids,
            imported,
            unfolded,
            names,
            partial,
            defined,
            nameless,
            fixpoint,
        };
        let [f, x, v] = ["f", "x", "v"].map(Name::new);
        let delayed = Term::lam(v, Term::app(Term::app(Term::var(x), Term::var(x)), Term::var(v)));
        let half = Term::lam(x, Term::app(Term::var(f), delayed));
        let fixpoint = Term::lam(f, Term::app(half.clone(), half));
        folder.fixpoint = folder.translate(&fixpoint, &mut Vec::new(), &mut FxHashMap::default());
        let mut done = FxHashMap::default();
        for term in terms {
            folder.translate(term, &mut Vec::new(), &mut done);
        }
        folder
    }

    pub fn node(&self, id: Id) -> &Node {
        &self.entries[id as usize].node
    }

    /// The reference to the definition that this term is.
    pub fn name(&self, id: Id) -> Option<&Term> {
        self.names.get(&id)
    }

    /// The definition and the arguments that evaluate to this lambda.
    pub fn partial_call(&self, id: Id) -> Option<(Id, Vec<Id>)> {
        self.partial.iter().find_map(|&(function, count, rest)| {
            let mut arguments = vec![None; count as usize];
            self.matches(rest, id, 0, &mut arguments).then_some(())?;
            Some((function, arguments.into_iter().rev().collect::<Option<_>>()?))
        })
    }

    /// The function of a call, or of what a call has become, and all its arguments.
    pub fn call(&self, mut id: Id) -> (Id, Vec<Id>) {
        let mut later = Vec::new();
        while let (Node::App(function, argument), false) =
            (self.node(id), self.unfolded.contains_key(&id))
        {
            later.push(*argument);
            id = *function;
        }
        let (function, earlier) = self.partial_call(id).unwrap_or((id, Vec::new()));
        (function, earlier.into_iter().chain(later.into_iter().rev()).collect())
    }

    /// The names of a function's leading lambdas.
    pub fn parameters(&self, function: Id) -> impl Iterator<Item = Name> {
        let mut id = *self.unfolded.get(&function).unwrap_or(&function);
        std::iter::from_fn(move || {
            let Node::Lam(name, body) = *self.node(id) else { return None };
            id = body;
            Some(name)
        })
    }

    pub fn import(&mut self, nodes: Nodes, term: TermId) -> Id {
        if let Some(id) = self.imported.get(&term) {
            return *id;
        }
        let id = match knotted(nodes, term).map(|function| deep(|| self.import(nodes, function))) {
            Some(function) if self.is_closed(function) => {
                self.make(Node::App(self.fixpoint, function))
            }
            _ => {
                let node = deep(|| nodes(term).map(|child| self.import(nodes, child)));
                self.make(node)
            }
        };
        self.imported.insert(term, id);
        id
    }

    fn is_closed(&self, id: Id) -> bool {
        self.entries[id as usize].loose == 0
    }

    fn key(&self, node: &Node) -> Node {
        if let Node::Lam(_, body) = node { Node::Lam(self.nameless, *body) } else { node.clone() }
    }

    fn make(&mut self, node: Node) -> Id {
        let (key, id) = (self.key(&node), self.entries.len() as Id);
        if let Some(known) = self.ids.get(&key) {
            return *known;
        }
        let children = || node.children().map(|child| &self.entries[child as usize]);
        let size = children().fold(1, |size: u32, child| size.saturating_add(child.size));
        let loose = match (&node, children().map(|child| child.loose).max().unwrap_or(0)) {
            (Node::Var(index), _) => index.saturating_add(1),
            (Node::Lam(..), loose) => loose.saturating_sub(1),
            (_, loose) => loose,
        };
        self.ids.insert(key, id);
        self.entries.push(Entry { node: node.clone(), loose, size });
        if let Node::App(z, function) = node
            && (z == self.fixpoint && loose == 0)
            && let Node::Lam(_, body) = *self.node(function)
            && (matches!(self.node(body), Node::Lam(..)) && !self.is_closed(body))
        {
            let value = self.substitute(body, 0, id, &mut FxHashMap::default());
            self.unfolded.insert(id, value);
            self.ids.insert(self.key(self.node(value)), id);
            self.ids.insert(Node::App(function, id), id);
        }
        id
    }

    /// Puts a closed value for the outermost variable, which has this index.
    fn substitute(
        &mut self,
        id: Id,
        index: u32,
        value: Id,
        done: &mut FxHashMap<(Id, u32), Id>,
    ) -> Id {
        if self.entries[id as usize].loose <= index {
            return id;
        } else if let Some(result) = done.get(&(id, index)) {
            return *result;
        }
        let node = self.node(id).clone();
        let inner = index + u32::from(matches!(node, Node::Lam(..)));
        let result = match deep(|| node.map(|child| self.substitute(child, inner, value, done))) {
            Node::Var(_) => value,
            node => self.make(node),
        };
        done.insert((id, index), result);
        result
    }

    /// Whether closed terms for the pattern's free variables make it the term.
    fn matches(&self, pattern: Id, id: Id, depth: u32, values: &mut [Option<Id>]) -> bool {
        if self.entries[pattern as usize].loose <= depth {
            return pattern == id;
        }
        let inner = match (self.node(pattern), self.node(id)) {
            (Node::Var(index), node) => {
                let is_value = !matches!(node, Node::Prim(..) | Node::If(..) | Node::App(..))
                    || self.unfolded.contains_key(&id);
                return is_value
                    && self.is_closed(id)
                    && *values[(index - depth) as usize].get_or_insert(id) == id;
            }
            (Node::Lam(..), Node::Lam(..)) => depth + 1,
            (Node::Prim(a, ..), Node::Prim(b, ..)) if a == b => depth,
            (Node::App(..), Node::App(..)) | (Node::If(..), Node::If(..)) => depth,
            _ => return false,
        };
        let mut pairs = self.node(pattern).children().zip(self.node(id).children());
        deep(|| pairs.all(|(pattern, id)| self.matches(pattern, id, inner, values)))
    }

    fn translate(
        &mut self,
        term: &Term,
        scope: &mut Vec<Name>,
        done: &mut FxHashMap<Name, Id>,
    ) -> Id {
        let mut part =
            |term: &Term, scope: &mut Vec<Name>| deep(|| self.translate(term, scope, done));
        let node = match term.kind() {
            Kind::Def(name, body) => {
                if !done.contains_key(name) {
                    let id = deep(|| self.translate(body, &mut Vec::new(), done));
                    done.insert(*name, id);
                    self.define(*name, term, id);
                }
                return done[name];
            }
            Kind::Nat(n) => Node::Poly(Polynomial::constant(n.big().into_owned())),
            Kind::Var(x) => match scope.iter().rev().position(|bound| bound == x) {
                Some(index) => Node::Var(index as u32),
                None => Node::Unknown(u32::MAX),
            },
            Kind::Lam(x, body) => {
                scope.push(*x);
                let body = part(body, scope);
                scope.pop();
                Node::Lam(*x, body)
            }
            Kind::App(a, b) => Node::App(part(a, scope), part(b, scope)),
            Kind::Prim(operator, a, b) => Node::Prim(*operator, part(a, scope), part(b, scope)),
            Kind::If(c, a, b) => Node::If(part(c, scope), part(a, scope), part(b, scope)),
        };
        self.make(node)
    }

    fn define(&mut self, name: Name, reference: &Term, id: Id) {
        self.defined.insert(name);
        if matches!(self.node(id), Node::Poly(_)) || self.names.contains_key(&id) {
            return;
        }
        self.names.insert(id, reference.clone());
        let (mut value, mut count) = (*self.unfolded.get(&id).unwrap_or(&id), 0);
        while let Node::Lam(_, rest) = *self.node(value)
            && let Entry { node: Node::Lam(..), size: DISTINCTIVE.., .. } =
                self.entries[rest as usize]
        {
            (value, count) = (rest, count + 1);
            self.partial.push((id, count, rest));
        }
    }
}

/// The `f` of `w w`, where `w` is `\x. f (\v. x x v)`. If `f` plainly gives a function, then also
/// that of `\v. w w v`.
fn knotted(nodes: Nodes, term: TermId) -> Option<TermId> {
    let delayed = |term| {
        let Node::Lam(_, body) = nodes(term) else { return None };
        let Node::App(call, argument) = nodes(body) else { return None };
        (nodes(argument) == Node::Var(0)).then_some(call)
    };
    let doubled = |term| match nodes(term) {
        Node::App(a, b) if a == b => Some(nodes(a)),
        _ => None,
    };
    let call = delayed(term);
    let Node::Lam(_, body) = doubled(call.unwrap_or(term))? else { return None };
    let Node::App(function, argument) = nodes(body) else { return None };
    let is_function =
        matches!(nodes(function), Node::Lam(_, body) if matches!(nodes(body), Node::Lam(..)));
    (doubled(delayed(argument)?)? == Node::Var(1) && (call.is_none() || is_function))
        .then_some(function)
}
