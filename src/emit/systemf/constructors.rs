//! Terms, types and elements in a prover's constructors. Each is fit to be an argument.

use crate::certificate::Element::{Number as Numeric, Table};
use crate::certificate::systemf::Element;
use crate::limits::deep;
use crate::syntax::systemf::{Kind, Shape, Term, Type};
use crate::syntax::{Name, Number, Operator};

/// Where the provers differ.
#[derive(Clone, Copy)]
pub(in crate::emit) struct Spelling {
    /// What stands before and between the two sides of a function type.
    pub arrow: [&'static str; 2],
    pub empty_table: &'static str,
    pub operator: fn(Operator) -> String,
    pub numeral: fn(&Number) -> String,
}

/// Prints the terms of one datatype.
pub(in crate::emit) struct Printer<'a> {
    pub spelling: Spelling,
    /// The first letter of the constructors, as in `ELam`.
    pub prefix: char,
    /// The text for a use of a definition, which has this body.
    pub definition: &'a dyn Fn(Name, &Term) -> String,
}

impl Spelling {
    pub fn ty(&self, ty: &Type) -> String {
        let mut out = String::new();
        self.write_type(&mut out, ty, false);
        out
    }

    /// Beside an infix arrow, only another arrow needs brackets.
    fn write_type(&self, out: &mut String, ty: &Type, beside_infix: bool) {
        let [open, close] = if beside_infix { ["", ""] } else { ["(", ")"] };
        deep(|| match ty.shape() {
            Shape::Nat => *out += "TNat",
            Shape::Var(index) => *out += &format!("{open}TVar {index}{close}"),
            Shape::Arrow(from, to) => {
                let [before, between] = self.arrow;
                *out += &format!("({before}");
                self.write_type(out, from, before.is_empty());
                *out += between;
                self.write_type(out, to, before.is_empty());
                *out += ")";
            }
            Shape::Forall(_, body) => {
                *out += &format!("{open}Forall ");
                self.write_type(out, body, false);
                *out += close;
            }
        })
    }

    /// The element of a statement, whose only table is the empty one.
    pub fn element(&self, element: &Element) -> String {
        let core = match &element.core {
            _ if element.is_hollow() => "(Abs None)".into(),
            Numeric(n) => format!("(VNat {})", (self.numeral)(n)),
            Table(_) => format!("(Fun {})", self.empty_table),
        };
        let thunks = element.thunks as usize - usize::from(element.is_hollow());
        "(Abs (Some ".repeat(thunks) + &core + &"))".repeat(thunks)
    }
}

impl Printer<'_> {
    pub fn term(&self, term: &Term) -> String {
        let mut out = String::new();
        self.write(&mut out, term);
        out
    }

    fn write(&self, out: &mut String, term: &Term) {
        let spelling = &self.spelling;
        let head = match term.kind() {
            Kind::Def(name, body) => return *out += &(self.definition)(*name, body),
            Kind::Var(index) => format!("Var {index}"),
            Kind::Nat(n) => format!("Nat {}", (spelling.numeral)(n)),
            Kind::Lam(_, ty, _) => format!("Lam {}", spelling.ty(ty)),
            Kind::Fix(_, ty, _) => format!("Fix {}", spelling.ty(ty)),
            Kind::Prim(op, ..) => format!("Prim {}", (spelling.operator)(*op)),
            Kind::App(..) => "App".into(),
            Kind::Abs(..) => "Abs".into(),
            Kind::Inst(..) => "Inst".into(),
            Kind::If(..) => "If".into(),
        };
        *out += &format!("({}{head}", self.prefix);
        for child in term.kind().children() {
            out.push(' ');
            deep(|| self.write(out, child));
        }
        if let Kind::Inst(_, ty) = term.kind() {
            out.push(' ');
            spelling.write_type(out, ty, false);
        }
        out.push(')');
    }
}
