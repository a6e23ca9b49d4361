//! The solver against the built-in checker, against enumeration, and on known theorems.

use fastrand::Rng;
use num_bigint::BigUint;

use super::{Facts, Known, Model};
use crate::certificate::symbolic::{Fact, Node, Polynomial, Refutation, Unknown};
use crate::check::symbolic::refutes;
use crate::syntax::{Number, Operator};

/// Facts, added as the calculus adds them.
#[derive(Default)]
struct Path {
    facts: Facts,
    next: Unknown,
}

impl Path {
    /// The unknowns `a` to `z` come first.
    fn new(conditions: &str) -> Path {
        let mut path = Path { next: 26, ..Path::default() };
        for condition in conditions.split(',').filter(|text| !text.is_empty()) {
            for (small, large) in path.bounds(condition) {
                path.facts.push(Known::Bound(small, large));
            }
        }
        path
    }

    fn bounds(&mut self, text: &str) -> Vec<(Polynomial, Polynomial)> {
        let text = text.replace('(', "( ").replace(')', " )");
        let mut words = text.split_whitespace().rev().collect();
        let p = self.expression(&mut words, 2);
        let relation = words.pop().unwrap();
        let q = self.expression(&mut words, 2);
        match relation {
            "<=" => vec![(p, q)],
            "<" => vec![(p.successor(), q)],
            "=" => vec![(p.clone(), q.clone()), (q, p)],
            other => panic!("{other} is no relation"),
        }
    }

    fn expression(&mut self, words: &mut Vec<&str>, level: u8) -> Polynomial {
        let word = words.pop().unwrap();
        let mut value = match word.parse::<BigUint>() {
            Ok(n) => Polynomial::constant(n),
            Err(_) if word == "(" => (self.expression(words, 1), words.pop()).0,
            Err(_) => Polynomial::unknown((word.as_bytes()[0] - b'a').into()),
        };
        let is_next = |words: &[&str], o: &Operator| {
            words.last() == Some(&o.symbol()) && o.precedence() >= level
        };
        while let Some(operator) = Operator::ALL.into_iter().find(|o| is_next(words, o)) {
            words.pop();
            let right = self.expression(words, operator.precedence() + 1);
            value = self.operate(operator, value, right);
        }
        value
    }

    fn operate(&mut self, operator: Operator, p: Polynomial, q: Polynomial) -> Polynomial {
        match operator {
            Operator::Add => &p + &q,
            Operator::Mul => &p * &q,
            Operator::Mod => {
                let [d, x] = [Operator::Div, operator].map(|o| self.name(o, p.clone(), q.clone()));
                let whole = &(&q * &d) + &x;
                self.facts.push(Known::Bound(whole.clone(), p.clone()));
                self.facts.push(Known::Bound(p, whole));
                x
            }
            _ => self.name(operator, p, q),
        }
    }

    fn name(&mut self, operator: Operator, left: Polynomial, right: Polynomial) -> Polynomial {
        let value = Polynomial::unknown(self.next);
        self.next += 1;
        self.facts.push(Known::Result { operator, left, right, value: value.clone() });
        value
    }

    fn all(&self) -> Vec<Known> {
        (0..self.facts.len() as u32).map(|fact| self.facts.get(fact).clone()).collect()
    }

    /// Proves the claim, has the checker confirm that, and counts the rules.
    fn prove(&mut self, claim: &str) -> Option<usize> {
        let mut rules = 0;
        for (small, large) in self.bounds(claim) {
            let refutation = self.facts.prove(&small, &large)?;
            confirm(
                &[self.all(), vec![Known::Bound(large.successor(), small)]].concat(),
                &refutation,
            );
            rules += size(&refutation);
        }
        Some(rules)
    }
}

fn confirm(known: &[Known], refutation: &Refutation) {
    let mut nodes = Vec::new();
    let mut add = |node| {
        nodes.push(node);
        nodes.len() as u32 - 1
    };
    let facts = Vec::from_iter(known.iter().cloned().map(|fact| match fact {
        Known::Bound(small, large) => Fact::Bound(small, large),
        Known::Result { operator, left, right, value } => {
            let [a, b, value] = [left, right, value].map(|p| add(Node::Poly(p)));
            let term = add(Node::Prim(operator, a, b));
            Fact::Returns { left: term, right: term, value }
        }
        Known::Other => Fact::Bound(Polynomial::default(), Polynomial::default()),
    }));
    if let Err(fault) = refutes(&nodes, &facts, refutation) {
        panic!("{fault:?}\n{known:?}\n{refutation:?}");
    }
}

fn size(refutation: &Refutation) -> usize {
    1 + match refutation {
        Refutation::Sum { .. } => 0,
        Refutation::Split { yes, no, .. } => size(yes) + size(no),
        Refutation::Cases { cases, .. } => cases.iter().map(size).sum(),
    }
}

fn result(model: &Model, operator: Operator, p: &Polynomial, q: &Polynomial) -> BigUint {
    let [p, q] = [p, q].map(|p| Number::from(model.evaluate(p)));
    operator.apply(&p, &q).unwrap().big().into_owned()
}

fn holds(model: &Model, fact: &Known) -> bool {
    match fact {
        Known::Bound(p, q) => model.evaluate(p) <= model.evaluate(q),
        Known::Result { operator, left, right, value } => {
            result(model, *operator, left, right) == model.evaluate(value)
        }
        Known::Other => true,
    }
}

/// Conditions, a claim, and the most rules that its proof may have.
const THEOREMS: &[(&str, &str, usize)] = &[
    ("", "a <= a + b", 1),
    ("a <= b, b < c", "a < c", 1),
    ("1 <= n", "n - 1 + 1 = n", 7),
    ("", "a + (b - a) = b + (a - b)", 12),
    ("1 <= (a < b)", "a + 1 <= b", 3),
    ("(a == b) = 0, a <= b", "a < b", 5),
    ("1 <= n", "n / 2 < n", 3),
    ("1 <= b", "a % b < b", 3),
    ("1 <= b, b <= a", "2 * (a % b) < a", 8),
    ("", "n <= n * n", 1),
    ("2 <= n", "n < n * n", 1),
    ("1 <= a, 1 <= b", "a + b <= a * b + 1", 11),
    ("a <= b, c <= d", "a * c <= b * d", 1),
    ("1 <= b", "a * b / b = a", 7),
    ("a * b = 0, 1 <= a", "b = 0", 2),
    ("n = 0", "n * m = 0", 2),
    ("1 <= n, m = n - 1", "n + m * (m + 1) / 2 = n * (n + 1) / 2", 17),
    ("1 <= n, m = n - 1", "n + m * n / 2 + a = a + n * (n + 1) / 2", 17),
    (
        "1 <= n, m = n - 1",
        "n * n + m * (m + 1) * (2 * m + 1) / 6 = n * (n + 1) * (2 * n + 1) / 6",
        17,
    ),
    ("1 <= n, m = n - 1", "n * n * n + m * m * n * n / 4 = n * n * (n + 1) * (n + 1) / 4", 17),
    ("1 <= n", "2 * n - 1 + (n - 1) * (n - 1) = n * n", 17),
    ("0 <= n % 2", "n * (n + 1) % 2 = 0", 15),
    ("0 <= n % 3", "n * (n + 1) * (n + 2) % 3 = 0", 20),
    ("n <= 100", "91 + (91 + (n + 11 - 101) - 101) = 91 + (n - 101)", 10),
    ("100 < n", "n - 10 = 91 + (n - 101)", 12),
    ("n <= 100", "101 - (n + 11) < 101 - n", 8),
    ("1 <= n", "1 - (1 - (n - 1) % 2) = 1 - n % 2", 65),
    ("n % 2 = 1", "(n + 2) % 2 = 1", 10),
    ("n % 2 = 1", "(3 * n + 1) % 2 = 0", 10),
    ("n % 6 = 4", "n % 3 = 1", 12),
    ("", "n / 2 / 3 = n / 6", 17),
    ("a = c, b = d", "a / b = c / d", 12),
    ("a = c, b = d", "a % b = c % d", 25),
    ("a = c, b = d", "(a <= b) + (a - b) = (c <= d) + (c - d)", 37),
    ("a = b", "a - c - d - e - f - g = b - c - d - e - f - g", 182),
    ("20 <= a", "a - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 - 1 + 16 = a", 382),
    ("", "a - b - c = a - (b + c)", 20),
    ("", "a * (b - c) = a * b - a * c", 15),
    ("1 <= n, h = n / 2, n % 2 = 1", "a + 2 * b * h + b = a + b * n", 15),
    ("1 <= b, b <= a", "(a - b) / b + 1 = a / b", 17),
    ("1 <= b, b <= a", "(a - b) % b = a % b", 25),
    (
        "n = m + 1, 0 <= m % 2",
        "(m * n / 2) * (m * n / 2) + n * n * n = (n * (n + 1) / 2) * (n * (n + 1) / 2)",
        52,
    ),
    ("a < b", "a / b = 0", 5),
    ("a < b", "a % b = a", 5),
    ("", "a / b <= a", 3),
    ("r * r <= n", "r <= n", 1),
    ("(r + 1) * (r + 1) <= n", "n - (r + 1) * (r + 1) < n - r * r", 6),
    ("a < b", "a * a < b * b", 1),
    ("a + 1 < b", "b - (a + b) / 2 < b - a", 8),
    ("", "(a + b) % b = a % b", 27),
    ("3 * x + 1 = 3703", "x = 1234", 2),
    ("x * x = 1369", "x = 37", 2),
    ("100000000000 * x = 100000000000 * y + 1", "1 <= 0", 3),
    (
        "27 <= 11 * x + 13 * y, 11 * x + 13 * y <= 45, 9 * y <= 7 * x + 10, 7 * x <= 9 * y + 4",
        "1 <= 0",
        68,
    ),
    ("6 * a + 10 * b + 15 * c = 29", "1 <= 0", 6),
];

#[test]
fn proves_known_theorems_briefly() {
    let mut failures = Vec::new();
    for (conditions, claim, most) in THEOREMS {
        let mut path = Path::new(conditions);
        let rules = path.prove(claim);
        if rules.is_none_or(|rules| rules > *most) {
            failures.push(format!(
                "{conditions} |- {claim}: {rules:?} rules, {} work",
                path.facts.work
            ));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn finds_models_far_from_zero() {
    let cases = [
        ("3 * x + 1 = 3703", 1234u64),
        ("1 <= (x == 100000000000)", 100_000_000_000),
        ("x * x = 10000000000000000000000", 100_000_000_000),
        ("x % 1000 = 999, x % 7 = 3, x < 7000", 2999),
        ("x * y = 391, 1 < x, x < y", 17),
        ("x / 1000 = 77, x % 1000 = 5", 77_005),
        ("x - 500 = 1", 501),
        ("1000003 * x = 999983 * y + 1, x < 999983", 649_989),
    ];
    for (conditions, x) in cases {
        let mut path = Path::new(conditions);
        let model = path.facts.solve().unwrap_or_else(|| panic!("no model of {conditions}"));
        assert!(path.all().iter().all(|fact| holds(&model, fact)), "{conditions}");
        assert_eq!(model.value(23), x.into(), "{conditions}");
    }
}

#[test]
fn models_respect_results_that_have_no_rule() {
    for (operator, x) in [(Operator::Add, 14u8), (Operator::Mul, 3), (Operator::Mod, 28)] {
        let mut path = Path::new("x < 29");
        let [right, value] =
            if operator == Operator::Mod { [22u8, 6] } else { [7, 21] }.map(Polynomial::constant);
        path.facts.push(Known::Result { operator, left: Polynomial::unknown(23), right, value });
        let model = path.facts.solve().unwrap();
        assert_eq!(model.value(23) % 22u8, (x % 22).into());
    }
}

#[test]
fn irrelevant_facts_cost_nothing() {
    let cost = |noise: u32| {
        let mut path = Path::new("1 <= (a < b)");
        for i in 0..noise {
            let other = Polynomial::unknown(path.next);
            path.next += 1;
            path.operate(Operator::Sub, Polynomial::unknown(0), other.clone());
            path.facts.push(Known::Bound(other, Polynomial::constant(i)));
            path.facts.push(Known::Other);
        }
        let before = path.facts.work;
        (path.prove("1 <= b - a").unwrap(), path.facts.work - before)
    };
    assert_eq!(cost(1), cost(1000));
}

#[test]
fn repeated_squaring_is_given_up() {
    let mut path = Path::new("2 <= a");
    let mut value = Polynomial::unknown(0);
    for _ in 0..60 {
        value = path.operate(Operator::Sub, &value * &value, Polynomial::constant(1u8));
    }
    assert!(path.facts.solve().is_none());
    assert!(path.facts.prove(&value, &Polynomial::constant(5u8)).is_none());
}

/// The three first unknowns are enumerated up to here.
const BOX: u32 = 5;

fn random_polynomial(rng: &mut Rng, next: Unknown, degree: usize) -> Polynomial {
    let term = |_| {
        let factors = (0..rng.usize(1..=degree)).map(|_| rng.u32(..next)).collect();
        (if rng.bool() { 1 } else { rng.u8(1..8) }.into(), factors)
    };
    let sum: Polynomial =
        (0..2).map(term).collect::<Vec<_>>().into_iter().take(rng.usize(..3)).collect();
    &sum + &Polynomial::constant(if rng.bool() { 0 } else { rng.u8(..12) })
}

fn has_model_in_box(facts: &[Known]) -> bool {
    (0..BOX.pow(3)).any(|point| {
        let mut model = Model((0..3).map(|u| (u, (point / BOX.pow(u) % BOX).into())).collect());
        facts.iter().all(|fact| {
            if let Known::Result { operator, left, right, value } = fact {
                model.0.insert(
                    value.unknowns().next().unwrap(),
                    result(&model, *operator, left, right),
                );
            }
            holds(&model, fact)
        })
    })
}

/// Pushes and pops random facts, and counts the refutations, the models and the open queries.
fn random_walk(seed: u64, degree: usize, boxed: bool, counts: &mut [u32; 3]) {
    let rng = &mut Rng::with_seed(seed);
    let mut path = Path { next: 3, ..Path::default() };
    for unknown in (0..3).filter(|_| boxed) {
        path.facts.push(Known::Bound(Polynomial::unknown(unknown), Polynomial::constant(BOX - 1)));
    }
    for _ in 0..7 {
        let (before, next) = (path.facts.len(), path.next);
        if rng.bool() {
            let [p, q] = [degree, 1].map(|degree| random_polynomial(rng, next, degree));
            let operator = rng.choice(Operator::ALL).unwrap();
            let is_linear = degree == 1 && operator.precedence() == 3;
            path.operate(
                operator,
                p,
                if is_linear { Polynomial::constant(rng.u8(..6)) } else { q },
            );
        }
        let [p, q] = [degree, 1].map(|degree| random_polynomial(rng, path.next, degree));
        path.facts.push(Known::Bound(q.clone(), p.clone()));
        if rng.u8(..3) == 0 {
            path.facts.push(Known::Bound(p, q));
        }
        let facts = path.all();
        if let Some(refutation) = path.facts.refute() {
            confirm(&facts, &refutation);
            assert!(!has_model_in_box(&facts), "seed {seed}");
            counts[0] += 1;
        } else if let Some(model) = path.facts.solve() {
            assert!(facts.iter().all(|fact| holds(&model, fact)), "seed {seed}");
            counts[1] += 1;
            if rng.u8(..4) != 0 {
                continue;
            }
        } else {
            counts[2] += 1;
        }
        path.facts.truncate(before);
        path.next = next;
    }
}

#[test]
fn random_facts_are_decided_rightly() {
    for (degree, boxed, most_open) in [(1, true, 0), (1, false, 0), (2, true, 0), (2, false, 4)] {
        let mut counts = [0; 3];
        (0..60).for_each(|seed| random_walk(seed, degree, boxed, &mut counts));
        let [refuted, satisfied, open] = counts;
        assert!(refuted > 60 && satisfied > 60 && open <= most_open, "{counts:?}");
    }
}
