//! Terms, elements and types in Isabelle's inner syntax, in the AFP's constructors.

use std::fmt::Write;

use super::sharing::Parts;
use crate::emit::theory::Theory;
use crate::limits::deep;
use crate::syntax::{Kind, Literal, Operator, Term, Type};

/// Prints terms with the constants and variable numbers of one theory.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    theory: &'a Theory<'a>,
    parts: Option<&'a Parts>,
}

impl<'a> Printer<'a> {
    pub fn new(theory: &'a Theory<'a>) -> Self {
        let parts = None;
        Printer { theory, parts }
    }

    /// The same printer, which writes these proper subterms by name.
    pub fn with(self, parts: &'a Parts) -> Self {
        let parts = Some(parts);
        Printer { parts, ..self }
    }

    /// A term of type `exp`.
    pub fn term(self, term: &Term) -> String {
        let mut out = String::new();
        self.write(&mut out, term);
        out
    }

    fn write_argument(self, out: &mut String, term: &Term) {
        if matches!(term.kind(), Kind::Def(..)) {
            self.write(out, term);
        } else if let Some(name) = self.parts.and_then(|parts| parts.get(term)) {
            out.push_str(name);
        } else {
            out.push('(');
            deep(|| self.write(out, term));
            out.push(')');
        }
    }

    fn write(self, out: &mut String, term: &Term) {
        let theory = self.theory;
        let _ = match term.kind() {
            Kind::Var(x) => write!(out, "EVar {}", theory.variable(*x)),
            Kind::Nat(n) => write!(out, "ENat {n}"),
            Kind::Lam(x, _) => write!(out, "ELam {}", theory.variable(*x)),
            Kind::App(..) => out.write_str("EApp"),
            Kind::Prim(f, ..) => write!(out, "EPrim {}", operator(*f)),
            Kind::If(..) => out.write_str("EIf"),
            Kind::Def(name, _) => {
                let constant = theory.definition(*name).expect("terms name definitions");
                return out.push_str(&constant.name);
            }
        };
        for child in term.kind().children() {
            out.push(' ');
            self.write_argument(out, child);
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

/// An element of type `val`.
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
