//! Terms in plain constructors. This shares nothing with the printers that it tests.

use certify::emit::project::Prover;
use certify::emit::systemf::{self, System};
use certify::emit::theory::Theory;
use certify::syntax::systemf::{self as typed, Shape};
use certify::syntax::{Kind, Operator, Term};

fn operator(prover: Prover, operator: Operator) -> String {
    let comparison = |sign| format!(r"(\<lambda>a b. if a {sign} b then 1 else 0)");
    let (coq, isabelle) = match operator {
        Operator::Add => ("N.add", "(+)".into()),
        Operator::Sub => ("N.sub", "(-)".into()),
        Operator::Mul => ("N.mul", "(*)".into()),
        Operator::Div => ("N.div", "(div)".into()),
        Operator::Mod => ("N.modulo", "(mod)".into()),
        Operator::Eq => ("op_eq", comparison("=")),
        Operator::Ne => ("op_ne", comparison(r"\<noteq>")),
        Operator::Lt => ("op_lt", comparison("<")),
        Operator::Le => ("op_le", comparison(r"\<le>")),
        Operator::Gt => ("op_gt", comparison(">")),
        Operator::Ge => ("op_ge", comparison(r"\<ge>")),
    };
    if prover == Prover::Coq { coq.into() } else { isabelle }
}

pub fn untyped(prover: Prover, theory: &Theory, term: &Term) -> String {
    let print = |term| untyped(prover, theory, term);
    match term.kind() {
        Kind::Def(name, _) => theory.definition(*name).unwrap().name.clone(),
        Kind::Var(x) => format!("(EVar {})", theory.variable(*x)),
        Kind::Nat(n) => format!("(ENat {n})"),
        Kind::Lam(x, e) => format!("(ELam {} {})", theory.variable(*x), print(e)),
        Kind::App(f, a) => format!("(EApp {} {})", print(f), print(a)),
        Kind::Prim(op, a, b) => {
            format!("(EPrim {} {} {})", operator(prover, *op), print(a), print(b))
        }
        Kind::If(c, a, b) => format!("(EIf {} {} {})", print(c), print(a), print(b)),
    }
}

pub fn ty(prover: Prover, of: &typed::Type) -> String {
    match (of.shape(), prover) {
        (Shape::Nat, _) => "TNat".into(),
        (Shape::Var(index), _) => format!("(TVar {index})"),
        (Shape::Forall(_, body), _) => format!("(Forall {})", ty(prover, body)),
        (Shape::Arrow(a, b), Prover::Coq) => format!("(Arrow {} {})", ty(prover, a), ty(prover, b)),
        (Shape::Arrow(a, b), Prover::Isabelle) => {
            format!(r"({} \<rightarrow> {})", ty(prover, a), ty(prover, b))
        }
    }
}

/// A term of System F, in Isabelle's datatype for `system`.
pub fn typed(
    prover: Prover,
    theory: &systemf::Theory,
    system: System,
    term: &typed::Term,
) -> String {
    use typed::Kind::*;
    let extended = prover == Prover::Isabelle && system == System::Extension;
    let print = |term| typed(prover, theory, system, term);
    let node = match term.kind() {
        Def(name, body) if extended && !body.uses_arithmetic() => {
            return format!("(embed {})", theory.constant(*name));
        }
        Def(name, _) => return theory.constant(*name).into(),
        Var(index) => format!("Var {index}"),
        Nat(n) => format!("Nat {n}"),
        Lam(_, a, e) => format!("Lam {} {}", ty(prover, a), print(e)),
        Fix(_, a, e) => format!("Fix {} {}", ty(prover, a), print(e)),
        Abs(_, e) => format!("Abs {}", print(e)),
        Inst(e, a) => format!("Inst {} {}", print(e), ty(prover, a)),
        App(f, a) => format!("App {} {}", print(f), print(a)),
        Prim(op, a, b) => format!("Prim {} {} {}", operator(prover, *op), print(a), print(b)),
        If(c, a, b) => format!("If {} {} {}", print(c), print(a), print(b)),
    };
    format!("({}{node})", if extended { 'A' } else { 'E' })
}
