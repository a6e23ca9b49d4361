//! The terms of System F, with de Bruijn indices.

use std::sync::Arc;

use super::Type;
use crate::limits::{self, deep};
use crate::syntax::{Diagnostic, Name, Number, Operator};

/// An immutable term that shares its subterms. Binders keep their names, for printing only.
#[derive(Clone)]
pub struct Term(Arc<Node>);

/// The top of a term.
#[derive(Clone)]
pub enum Kind {
    /// The variable of the binder that many term binders out.
    Var(u32),
    /// A number.
    Nat(Number),
    /// `\x:T. body`
    Lam(Name, Type, Term),
    /// An application.
    App(Term, Term),
    /// `/\a. body`
    Abs(Name, Term),
    /// `e [T]`
    Inst(Term, Type),
    /// `fix f:T. body`
    Fix(Name, Type, Term),
    /// An operator and its operands.
    Prim(Operator, Term, Term),
    /// `if c then a else b`
    If(Term, Term, Term),
    /// A definition's name, and the closed term that it stands for.
    Def(Name, Term),
}

/// An abbreviation for a closed term.
#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Definition<T = Term> {
    /// Its name, which is unique in the file.
    pub name: Name,
    /// What it stands for.
    pub term: T,
}

struct Node {
    kind: Kind,
    size: u32,
    depth: u32,
    arithmetic: bool,
}

impl Kind {
    /// The immediate subterms, left to right. An abbreviation has none.
    pub fn children(&self) -> impl Iterator<Item = &Term> {
        let children = match self {
            Kind::Var(_) | Kind::Nat(_) | Kind::Def(..) => [None; 3],
            Kind::Lam(_, _, e) | Kind::Fix(_, _, e) | Kind::Abs(_, e) | Kind::Inst(e, _) => {
                [Some(e), None, None]
            }
            Kind::App(a, b) | Kind::Prim(_, a, b) => [Some(a), Some(b), None],
            Kind::If(c, a, b) => [Some(c), Some(a), Some(b)],
        };
        children.into_iter().flatten()
    }
}

impl Term {
    /// The term with this top, unless it is too large or too deep.
    pub fn new(kind: Kind) -> Result<Term, Diagnostic> {
        let (mut size, mut depth, mut arithmetic) = match &kind {
            Kind::Def(_, Term(body)) => (body.size, body.depth, body.arithmetic),
            Kind::Lam(_, ty, _) | Kind::Fix(_, ty, _) | Kind::Inst(_, ty) => {
                (ty.size().saturating_add(1), 1, false)
            }
            Kind::Nat(n) => (n.nodes(), 1, false),
            other => (1, 1, matches!(other, Kind::Prim(..) | Kind::If(..))),
        };
        for Term(child) in kind.children() {
            size = size.saturating_add(child.size);
            depth = depth.max(child.depth + 1);
            arithmetic |= child.arithmetic;
        }
        if size > limits::TERM_SIZE {
            return Err(Diagnostic::too_large());
        }
        if depth > limits::DEPTH {
            return Err(Diagnostic::too_deep(limits::DEPTH));
        }
        Ok(Term(Arc::new(Node { kind, size, depth, arithmetic })))
    }

    /// The top of the term as written, which may be an abbreviation.
    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    /// The top constructor, which is never [`Kind::Def`].
    pub fn view(&self) -> &Kind {
        let mut kind = self.kind();
        while let Kind::Def(_, body) = kind {
            kind = body.kind();
        }
        kind
    }

    /// The number of nodes, those of types included, with abbreviations expanded.
    pub fn size(&self) -> u32 {
        self.0.size
    }

    /// Identifies this very node while it is alive.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0) as usize
    }

    /// Whether the term has an operator or an `if`, which the AFP's System F lacks.
    pub fn uses_arithmetic(&self) -> bool {
        self.0.arithmetic
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        let kind = std::mem::replace(&mut self.kind, Kind::Var(0));
        deep(|| drop(kind));
    }
}
