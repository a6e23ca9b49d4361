//! Random well-typed programs that terminate, as source text.
//!
//! Names come from small pools, so binders often hide each other. The generator tells type
//! variables apart by number, and shares nothing with the type checker that it tests.

use fastrand::Rng;

const TYPE_NAMES: [&str; 2] = ["a", "b"];
const TERM_NAMES: [&str; 4] = ["x", "y", "z", "g"];
const OPERATORS: [&str; 11] = ["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">="];

/// `Forall(a, T)` is `forall a. a -> T`. The argument keeps every type variable inhabited.
#[derive(Clone, PartialEq)]
enum Ty {
    Nat,
    Var(u32),
    Arrow(Box<Ty>, Box<Ty>),
    Forall(u32, Box<Ty>),
}

impl Ty {
    fn with(&self, variable: u32, argument: &Ty) -> Ty {
        let inside = |ty: &Ty| Box::new(ty.with(variable, argument));
        match self {
            Ty::Var(a) if *a == variable => argument.clone(),
            Ty::Arrow(a, b) => Ty::Arrow(inside(a), inside(b)),
            Ty::Forall(a, body) if *a != variable => Ty::Forall(*a, inside(body)),
            other => other.clone(),
        }
    }
}

/// The variables in scope, oldest first.
#[derive(Clone, Default)]
struct Context {
    types: Vec<(&'static str, u32)>,
    terms: Vec<(String, Ty)>,
}

impl Context {
    fn with_term(&self, name: &str, ty: &Ty) -> Context {
        let mut inner = self.clone();
        inner.terms.retain(|(other, _)| other != name);
        inner.terms.push((name.to_owned(), ty.clone()));
        inner
    }

    fn with_type(&self, name: &'static str, variable: u32) -> Context {
        let mut inner = self.clone();
        inner.types.retain(|(other, _)| *other != name);
        inner.types.push((name, variable));
        inner
    }
}

/// Each method gives `None` where it would have to write a type variable that is hidden.
struct Generator {
    rng: Rng,
    arithmetic: bool,
    count: u32,
}

/// The program for `seed`. Without `arithmetic` it is within the AFP's System F.
pub fn program(seed: u64, arithmetic: bool) -> String {
    let mut generator = Generator { rng: Rng::with_seed(seed), arithmetic, count: 0 };
    let empty = Context::default();
    loop {
        let goal = if seed % 4 == 3 { generator.ty(&empty, 3) } else { Ty::Nat };
        if let Some(text) = generator.binding(&empty, &goal, 6) {
            return text;
        }
    }
}

impl Generator {
    fn fresh(&mut self) -> u32 {
        self.count += 1;
        self.count
    }

    fn pick<T: Copy>(&mut self, pool: &[T]) -> T {
        pool[self.rng.usize(..pool.len())]
    }

    fn ty(&mut self, context: &Context, depth: u32) -> Ty {
        match self.rng.u32(..if depth == 0 { 3 } else { 8 }) {
            1 | 2 if !context.types.is_empty() => Ty::Var(self.pick(&context.types).1),
            0..=2 => Ty::Nat,
            3 | 4 => {
                Ty::Arrow(self.ty(context, depth - 1).into(), self.ty(context, depth - 1).into())
            }
            _ => {
                let (name, a) = (self.pick(&TYPE_NAMES), self.fresh());
                Ty::Forall(a, self.ty(&context.with_type(name, a), depth - 1).into())
            }
        }
    }

    fn write(&mut self, context: &Context, ty: &Ty) -> Option<String> {
        Some(match ty {
            Ty::Nat => "nat".to_owned(),
            Ty::Var(a) => context.types.iter().find(|(_, b)| a == b)?.0.to_owned(),
            Ty::Arrow(a, b) => {
                format!("({} -> {})", self.write(context, a)?, self.write(context, b)?)
            }
            Ty::Forall(a, body) => {
                let name = self.pick(&TYPE_NAMES);
                let body = self.write(&context.with_type(name, *a), body)?;
                format!("(forall {name}. {name} -> {body})")
            }
        })
    }

    fn term(&mut self, context: &Context, goal: &Ty, depth: u32) -> Option<String> {
        let less = depth.saturating_sub(1);
        let attempt = match self.rng.u32(..10) {
            _ if depth == 0 => None,
            0..=4 => self.binding(context, goal, less),
            5 if self.arithmetic => self.conditional(context, goal, less),
            6 => self.fixed_point(context, goal, less),
            _ => None,
        };
        attempt.or_else(|| self.simple(context, goal, less))
    }

    /// A variable, or the form that introduces the goal.
    fn simple(&mut self, context: &Context, goal: &Ty, depth: u32) -> Option<String> {
        let known: Vec<_> = context.terms.iter().filter(|(_, ty)| ty == goal).collect();
        if !known.is_empty() && (matches!(goal, Ty::Var(_)) || self.rng.bool()) {
            return Some(self.pick(&known).0.clone());
        }
        Some(match goal {
            Ty::Var(_) => return None,
            Ty::Nat if self.arithmetic && depth > 0 => {
                let (left, right) =
                    (self.term(context, goal, 1)?, self.term(context, goal, depth)?);
                format!("({left} {} {right})", self.pick(&OPERATORS))
            }
            Ty::Nat => self.rng.u32(..5).to_string(),
            Ty::Arrow(from, to) => {
                let (x, annotation) = (self.pick(&TERM_NAMES), self.write(context, from)?);
                format!(
                    "(\\{x}:{annotation}. {})",
                    self.term(&context.with_term(x, from), to, depth)?
                )
            }
            Ty::Forall(bound, body) => {
                let (name, a) = (self.pick(&TYPE_NAMES), self.fresh());
                let inner = context.with_type(name, a).with_term(&format!("w{a}"), &Ty::Var(a));
                let body = self.term(&inner, &body.with(*bound, &Ty::Var(a)), depth)?;
                format!("(/\\{name}. \\w{a}:{name}. {body})")
            }
        })
    }

    /// Binds a new value, or what comes of using an old one, and goes on to the goal.
    fn binding(&mut self, context: &Context, goal: &Ty, depth: u32) -> Option<String> {
        let usable = |(_, ty): &&(String, Ty)| matches!(ty, Ty::Arrow(..) | Ty::Forall(..));
        let functions: Vec<_> = context.terms.iter().filter(usable).collect();
        let (mut value, mut ty, uses) = if functions.is_empty() || self.rng.u32(..4) == 0 {
            let ty = self.ty(context, 3);
            (self.term(context, &ty, depth)?, ty, self.rng.u32(..2))
        } else {
            let (name, ty) = self.pick(&functions).clone();
            (name, ty, self.rng.u32(1..5))
        };
        for _ in 0..uses {
            (value, ty) = match ty {
                Ty::Arrow(from, to) => {
                    (format!("{value} {}", self.term(context, &from, depth / 2)?), *to)
                }
                Ty::Forall(a, body) => {
                    let argument = self.ty(context, 2);
                    let written = self.write(context, &argument)?;
                    let inhabitant = self.term(context, &argument, depth / 2)?;
                    (format!("{value} [{written}] {inhabitant}"), body.with(a, &argument))
                }
                other => (value, other),
            };
        }
        let x = self.pick(&TERM_NAMES);
        let body = self.term(&context.with_term(x, &ty), goal, depth)?;
        Some(match self.write(context, &ty).filter(|_| self.rng.bool()) {
            Some(annotation) => format!("((\\{x}:{annotation}. {body}) ({value}))"),
            None => format!("(let {x} = {value} in {body})"),
        })
    }

    fn conditional(&mut self, context: &Context, goal: &Ty, depth: u32) -> Option<String> {
        let condition = self.term(context, &Ty::Nat, depth / 2)?;
        let (yes, no) = (self.term(context, goal, depth)?, self.term(context, goal, depth / 2)?);
        Some(format!("(if {condition} then {yes} else {no})"))
    }

    /// A `fix` that recurses a few levels. Its body does some work before it gives the lambda.
    fn fixed_point(&mut self, context: &Context, goal: &Ty, depth: u32) -> Option<String> {
        let (id, result) = (self.fresh(), self.write(context, goal)?);
        let ty = self.ty(context, 1);
        let ahead = self.term(context, &ty, 1)?;
        let inner = context.with_term("y", &ty).with_term(&format!("n{id}"), &Ty::Nat);
        let mut body = self.term(&inner, goal, depth / 2)?;
        if self.arithmetic {
            let step = self.term(&inner.with_term("x", goal), goal, depth)?;
            body = format!("if n{id} then let x = f{id} (n{id} % 4 - 1) in {step} else {body}");
        }
        let start = self.rng.u32(..4);
        Some(format!(
            "((fix f{id}:nat -> {result}. let y = {ahead} in \\n{id}:nat. {body}) {start})"
        ))
    }
}
