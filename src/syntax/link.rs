//! Resolving the names of definitions: unbound names, cycles, order and expansion.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::DfsPostOrder;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Definition, Diagnostic, Kind, Name, Span, Term, abridge};
use crate::limits::{self, deep};

/// An occurrence of a name that no lambda binds.
#[derive(Clone, Debug)]
pub struct Use {
    /// The name.
    pub name: Name,
    /// Where it is.
    pub span: Span,
    /// Set inside the plain `let` that defines this name: whether that defines a function.
    pub own_let: Option<bool>,
    /// An enclosing binder that contains this name, as `xy` contains `x`.
    pub glued: Option<Name>,
}

/// A definition's name and what its body mentions.
#[derive(Clone, Debug)]
pub struct Declaration {
    /// The name defined.
    pub name: Name,
    /// Where it is.
    pub span: Span,
    /// The unbound names of the body.
    pub uses: Vec<Use>,
}

impl Use {
    /// A use that needs no special hint.
    pub fn new(name: Name, span: Span) -> Use {
        Use { name, span, own_let: None, glued: None }
    }

    /// The warning for a function that looks recursive but calls an older binding of its name.
    pub fn older_binding(&self) -> Option<Diagnostic> {
        let name = self.name;
        (self.own_let == Some(true)).then(|| {
            Diagnostic::warning(format!(
                "this `{name}` is the older one, not the one being defined"
            ))
            .at(self.span.clone())
            .help(format!("a plain `let` is not recursive; for recursion write `let rec {name}`"))
        })
    }

    /// The error for a name that nothing defines, with a hint where the cause can be guessed.
    pub fn unbound(&self, text: &str) -> Diagnostic {
        let name = self.name;
        let error = Diagnostic::error(format!("`{name}` is not defined")).at(self.span.clone());
        let after = text[self.span.end..].strip_prefix('-').unwrap_or_default();
        let before = text[..self.span.start].strip_suffix('-').unwrap_or_default();
        if self.own_let.is_some() {
            error.help(format!("a plain `let` is not recursive; write `let rec {name}`"))
        } else if *name.text() == *"forall" {
            error.help("a claim about all numbers is written `claim c: forall n. …`")
        } else if *name.text() == *"where" {
            error.help("a condition goes before the dot: `forall n where n > 0. …`")
        } else if after.starts_with(char::is_alphabetic) || before.ends_with(char::is_alphabetic) {
            error.help("a name cannot hold a hyphen, so this is a subtraction; use `_`")
        } else if let Some(binder) = self.glued {
            error.help(format!(
                "`{binder}` binds one name; to bind several, put spaces between them"
            ))
        } else if text[self.span.end..].trim_start().starts_with('=') {
            error.help("if this is meant as a definition, start it in column 1 or after a `;`")
        } else {
            error
        }
    }
}

/// The value of `true` or `false`, for a file that does not bind them.
pub fn truth_value(name: Name) -> Option<u64> {
    ["false", "true"].iter().position(|word| **word == *name.text()).map(|value| value as u64)
}

/// The error for a second use of a name that must be unique.
pub fn twice(name: Name, second: Span, first: Span) -> Diagnostic {
    Diagnostic::error(format!("`{name}` is defined twice")).at(second).label(first, "first here")
}

/// Checks that every use has a definition, and returns the warnings.
pub fn check_uses(
    text: &str,
    uses: &[Use],
    declarations: &[Declaration],
) -> Result<Vec<Diagnostic>, Diagnostic> {
    let defined: FxHashSet<Name> = declarations.iter().map(|d| d.name).collect();
    match uses.iter().find(|u| !defined.contains(&u.name) && truth_value(u.name).is_none()) {
        Some(usage) => Err(usage.unbound(text)),
        None => Ok(uses.iter().filter_map(Use::older_binding).collect()),
    }
}

/// The indices of `declarations` in the file's order, but each after those that it uses.
pub fn order(declarations: &[Declaration]) -> Result<Vec<usize>, Diagnostic> {
    let mut graph = DiGraph::<(), Span>::new();
    let mut nodes: FxHashMap<Name, NodeIndex> = FxHashMap::default();
    for Declaration { name, span, .. } in declarations {
        if let Some(first) = nodes.insert(*name, graph.add_node(())) {
            return Err(twice(*name, span.clone(), declarations[first.index()].span.clone()));
        }
    }
    for declaration in declarations {
        for usage in &declaration.uses {
            if let Some(used) = nodes.get(&usage.name) {
                graph.add_edge(nodes[&declaration.name], *used, usage.span.clone());
            }
        }
    }
    for mut component in kosaraju_scc(&graph) {
        component.sort();
        let first = component[0];
        if let Some(edge) = component.iter().find_map(|other| graph.find_edge(first, *other)) {
            let names: Vec<Name> = component.iter().map(|n| declarations[n.index()].name).collect();
            return Err(cycle(&names).at(graph[edge].clone()));
        }
    }
    let mut sorted = Vec::new();
    let mut search = DfsPostOrder::empty(&graph);
    for root in graph.node_indices() {
        search.move_to(root);
        sorted.extend(std::iter::from_fn(|| search.next(&graph)).map(NodeIndex::index));
    }
    Ok(sorted)
}

fn cycle(names: &[Name]) -> Diagnostic {
    if let [name] = names {
        return Diagnostic::error(format!("`{name}` is defined in terms of itself"))
            .help(format!("for a recursive function write `rec {name} …`"));
    }
    let list: Vec<String> = names.iter().map(|name| format!("`{name}`")).collect();
    Diagnostic::error(format!("these definitions form a cycle: {}", abridge(list.join(", "), 200)))
        .help("definitions are abbreviations; make one of them `rec` and pass it to the others")
}

/// Refuses a term that is too large or too deep.
pub fn check_limits(term: Term) -> Result<Term, Diagnostic> {
    if term.size() > limits::TERM_SIZE {
        Err(Diagnostic::too_large())
    } else if !term.within_limits() {
        Err(Diagnostic::too_deep(limits::DEPTH))
    } else {
        Ok(term)
    }
}

/// Replaces free variables by the definitions of those names.
#[derive(Default)]
pub struct Linker {
    definitions: FxHashMap<Name, Term>,
}

impl Linker {
    /// Makes a definition available to the terms linked after it.
    pub fn define(&mut self, definition: &Definition) {
        self.definitions.insert(definition.name, definition.reference());
    }

    /// The closed term that `term` stands for.
    pub fn link(&self, term: &Term) -> Result<Term, Diagnostic> {
        self.link_under(term, &[])
    }

    pub(super) fn defines(&self, name: Name) -> bool {
        self.definitions.contains_key(&name)
    }

    /// What `term` stands for where `variables` are bound.
    pub(super) fn link_under(&self, term: &Term, variables: &[Name]) -> Result<Term, Diagnostic> {
        let linked = self.replace(term, &mut variables.iter().copied().collect());
        match linked.free_variables().filter(|x| !variables.contains(x)).map(Name::text).min() {
            Some(name) => Err(Diagnostic::error(format!("`{name}` is not defined"))),
            None => check_limits(linked),
        }
    }

    fn replace(&self, term: &Term, bound: &mut FxHashSet<Name>) -> Term {
        match term.kind() {
            _ if term.is_closed() => term.clone(),
            Kind::Var(x) if bound.contains(x) => term.clone(),
            Kind::Var(x) => match self.definitions.get(x) {
                Some(reference) => reference.clone(),
                None => truth_value(*x).map_or_else(|| term.clone(), Term::nat),
            },
            Kind::Lam(x, body) if bound.insert(*x) => {
                let body = deep(|| self.replace(body, bound));
                bound.remove(x);
                Term::lam(*x, body)
            }
            kind => deep(|| kind.map(|_, child| self.replace(child, bound)).into()),
        }
    }
}
