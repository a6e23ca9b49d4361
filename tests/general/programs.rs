//! Seeded random programs for a compiler to work on, and loops with their closed forms.

use fastrand::Rng;

/// What the programs' free variable `Z` stands for.
pub const Z: &str = r"\f. (\x. f (\v. x x v)) (\x. f (\v. x x v))";

/// A function of a function, a functional and two numbers. No two of its binders have one name.
pub fn program(rng: &mut Rng) -> String {
    let (numbers, functions) = (vec!["x".into(), "y".into()], vec!["f".into()]);
    let depth = rng.u8(2..5);
    format!(r"\f g x y. {}", Generator { rng, numbers, functions, names: 0 }.number(depth))
}

struct Generator<'a> {
    rng: &'a mut Rng,
    /// The variables in scope, by what they are meant to be.
    numbers: Vec<String>,
    functions: Vec<String>,
    names: u32,
}

impl Generator<'_> {
    fn number(&mut self, depth: u8) -> String {
        let Some(below) = depth.checked_sub(1) else { return self.atom() };
        let text = match self.rng.u8(..20) {
            0 => self.atom(),
            1..=5 => {
                let operator = self.rng.choice(["+", "+", "+", "*", "*", "-", "<", "="]).unwrap();
                format!("{} {operator} {}", self.number(below), self.number(below))
            }
            6 => {
                let operator = self.rng.choice(["/", "%"]).unwrap();
                format!("{} {operator} {}", self.number(below), self.rng.u8(2..6))
            }
            7..=9 => {
                let test = match self.rng.choice(["", "<", "<=", "="]).unwrap() {
                    "" => self.number(below),
                    operator => format!("{} {operator} {}", self.number(below), self.atom()),
                };
                format!("if {test} then {} else {}", self.number(below), self.number(below))
            }
            10..=12 => format!("{} {}", self.function(below), self.number(below)),
            13 => {
                let call = format!("f {}", self.atom());
                format!("{call} + ({} * {call})", self.number(below))
            }
            14 | 15 => format!("{} {}", self.lambda(below), self.number(below)),
            16 | 17 => {
                let (function, name) = (self.lambda(below), self.name());
                self.functions.push(name.clone());
                let body = self.number(below);
                self.functions.pop();
                format!("let {name} = {function} in {body}")
            }
            18 => format!("g {}", self.function(below)),
            _ => self.repetition(below),
        };
        format!("({text})")
    }

    fn repetition(&mut self, depth: u8) -> String {
        let (again, n, start, last) = (self.name(), self.name(), self.atom(), self.atom());
        self.numbers.push(n.clone());
        let step = self.number(depth.min(1));
        self.numbers.pop();
        format!(r"Z (\{again} {n}. if {n} then {step} + {again} ({n} - 1) else {last}) {start}")
    }

    fn function(&mut self, depth: u8) -> String {
        match self.rng.u8(..4) {
            0 => self.lambda(depth),
            _ => self.rng.choice(&self.functions).unwrap().clone(),
        }
    }

    fn lambda(&mut self, depth: u8) -> String {
        let name = self.name();
        self.numbers.push(name.clone());
        let body = self.number(depth);
        self.numbers.pop();
        format!(r"(\{name}. {body})")
    }

    fn atom(&mut self) -> String {
        match self.rng.u8(..3) {
            0 => self.rng.u8(..6).to_string(),
            _ => self.rng.choice(&self.numbers).unwrap().clone(),
        }
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }
}

/// A sum over `1..=n` in one of four styles, and its value. Both mention `n`.
pub fn summation(rng: &mut Rng) -> (String, String) {
    let [start, constant, linear, square] = [9, 9, 4, 2].map(|bound| rng.u8(..bound));
    let term = format!("({square} * i * i + {linear} * i + {constant})");
    let program = match rng.u8(..4) {
        0 => format!("let rec f i = if i = 0 then {start} else {term} + f (i - 1) in f n"),
        1 => format!("let rec f i a = if i then f (i - 1) (a + {term}) else a in f n {start}"),
        2 => format!(
            "let rec f i m a = if i > m then a else f (i + 1) m ({term} + a) in f 1 n {start}"
        ),
        _ => format!(
            r"let rec f i k = if i then f (i - 1) (\r. k (r + {term})) else k {start} in f n (\r. r)"
        ),
    };
    let squares = format!("{square} * (n * (n + 1) * (2 * n + 1) / 6)");
    (program, format!("{squares} + {linear} * (n * (n + 1) / 2) + {constant} * n + {start}"))
}
