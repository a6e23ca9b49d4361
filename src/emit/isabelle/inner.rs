//! Terms, elements and types in Isabelle's inner syntax: in notation where that helps, and
//! otherwise in the AFP's constructors.

use super::sharing::Parts;
use crate::certificate::Observation;
use crate::emit::constructors::Constructors;
use crate::emit::layout::unbracketed;
use crate::emit::notation::{Notation, Variables};
use crate::limits::deep;
use crate::syntax::{Kind, Literal, Operator, Term, Type};

/// That of `Certify_LambdaNotation.thy` and `Certify_SystemF_Notation.thy`.
#[rustfmt::skip]
pub(super) const NOTATION: Notation = Notation {
    most_nodes: 8000,
    brackets: [r"\<llangle>", r"\<rrangle>"],
    escape: [r"\<guillemotleft>", r"\<guillemotright>"],
    binders: [r"\<lambda>", r"\<And>", r"\<forall>"],
    dot: ". ",
    arrow: r"\<rightarrow>",
    maps_to: r"\<mapsto>",
    operators: ["+", "-", "*", "div", "mod", "=", r"\<noteq>", "<", r"\<le>", ">", r"\<ge>"],
    numeral: ToString::to_string,
};

const EXP: Constructors = Constructors {
    nodes: ["EVar", "ENat", "ELam", "EApp", "EPrim", "EIf"],
    operator,
    numeral: ToString::to_string,
};

/// Prints terms with the constants and variable numbers of one theory.
#[derive(Clone, Copy)]
pub(super) struct Printer<'a> {
    variables: &'a Variables<'a>,
    parts: Option<&'a Parts>,
}

impl<'a> Printer<'a> {
    pub fn new(variables: &'a Variables<'a>) -> Self {
        Printer { variables, parts: None }
    }

    /// The same printer, which writes these proper subterms by name.
    pub fn with(self, parts: &'a Parts) -> Self {
        Printer { parts: Some(parts), ..self }
    }

    /// A term of type `exp`.
    pub fn term(self, root: &Term) -> String {
        unbracketed(&self.argument(root)).to_owned()
    }

    /// The same, fit to be an argument.
    pub fn argument(self, root: &Term) -> String {
        let constant = |term: &Term| self.constant(root, term);
        (self.variables.term(root, &constant))
            .unwrap_or_else(|| EXP.print(self.variables.theory, root, &constant))
    }

    /// A term as the command `certify_term` reads it.
    pub fn large(self, root: &Term) -> String {
        let plain = Constructors { operator: |operator| operator.to_string(), ..EXP };
        let text = plain.print(self.variables.theory, root, &|term| self.constant(root, term));
        unbracketed(&text).to_owned()
    }

    /// The name of a part of `root`, if it has one.
    fn constant(self, root: &Term, term: &Term) -> Option<String> {
        match term.kind() {
            Kind::Def(name, _) => self.variables.theory.definition(*name).map(|it| it.name.clone()),
            _ => self.parts?.get(term).filter(|_| !std::ptr::eq(term, root)).cloned(),
        }
    }
}

/// A function of type `nat ⇒ nat ⇒ nat`, as `isabelle/checkers/Certify_Numerals.thy` spells it.
pub(super) fn operator(operator: Operator) -> String {
    let relation = match operator {
        Operator::Add | Operator::Sub | Operator::Mul => return format!("({operator})"),
        Operator::Div => return "(div)".into(),
        Operator::Mod => return "(mod)".into(),
        Operator::Eq => "=",
        Operator::Ne => r"\<noteq>",
        Operator::Lt => "<",
        Operator::Le => r"\<le>",
        Operator::Gt => ">",
        Operator::Ge => r"\<ge>",
    };
    format!(r"(\<lambda>a b. if a {relation} b then 1 else 0)")
}

/// An `obs`.
pub(super) fn observation(observation: &Observation) -> String {
    match observation {
        Observation::Number(n) => format!("ONat {n}"),
        Observation::Function => "OFun".into(),
        Observation::Bad => "OBad".into(),
    }
}

/// An element of type `val`, in constructors.
pub fn literal(element: &Literal) -> String {
    match element {
        Literal::Number(n) => format!("VNat {n}"),
        Literal::Table(entries) => {
            let entry = |(a, b): &(Literal, Literal)| format!("({}, {})", literal(a), literal(b));
            let entries: Vec<String> = deep(|| entries.iter().map(entry).collect());
            format!("VFun {{|{}|}}", entries.join(", "))
        }
    }
}

/// A type of type `ty`.
pub fn ty(ty: &Type) -> String {
    match ty {
        Type::Number(n) => format!("TNat {n}"),
        _ => format!("TFun {}", function_type(ty)),
    }
}

/// A type of type `funty`, in brackets unless it is `⊤`.
fn function_type(function: &Type) -> String {
    deep(|| match function {
        Type::Number(_) => ty(function),
        Type::Top => r"\<top>".into(),
        Type::Arrow(a, b) => format!(r"({} \<rightarrow> {})", ty(a), ty(b)),
        Type::Meet(a, b) => format!(r"({} \<sqinter> {})", function_type(a), function_type(b)),
    })
}
