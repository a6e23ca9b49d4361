//! The mutants: true certificates, each damaged in one place.

use std::collections::BTreeMap;

use certify::certificate::{Certificate, Optimizer};
use certify::semantics::{Options, analyse};
use certify::syntax::parse;
use serde_json::{Value, json};

/// Between them, these have every kind of evidence, step and claim.
const SOURCES: [&str; 3] = [
    r"rec fact n = if n = 0 then 1 else n * fact (n - 1); fact 2",
    r"twice f x = f (f x); twice (\n. n + 3) 1; (\x. \y. x + 2 * 3) 1; (\f. if 1 < 2 then f 4 else 0) (\u. 5);
      1 + (\x. x 2) 3; 2 * (\x. 1 + x x) (\x. 1 + x x)",
    r"claim a: 2 + 3 * 4 => 14
      ; claim b: 1 + (\w. w w) (\w. w w) diverges
      ; claim c: 3 4 + (1 + 2) stuck
      ; claim d: {{1 -> 2, 1 -> 3} -> 5} in \f. f 1 + f 1
      ; claim e: \x. x + 1 : (1 -> 2) & (3 -> 4)
      ; claim f: \y. (\x. \y. x (1 + 1)) y ~= \a b. a 2
      ; claim g: \x. 1 !~ \x. x 2 by \t. t 0",
];

/// Each way of damaging, with the certificates that it gave.
pub type Mutants = BTreeMap<String, Vec<Value>>;

/// True certificates that hold one piece of evidence each, and the name of that piece's kind.
pub fn originals() -> Vec<(String, Value)> {
    let mut all = Vec::new();
    for (source, optimizer) in
        SOURCES.into_iter().zip([Optimizer::Paper, Optimizer::Afp, Optimizer::Paper])
    {
        let options = Options { optimizer, depth: Some(2), ..Options::default() };
        let Certificate { definitions, programs, claims } =
            analyse(&parse(source).unwrap(), &options).certificate;
        let mut add = |kind: String, programs, claims| {
            let certificate = Certificate { definitions: definitions.clone(), programs, claims };
            all.push((kind, serde_json::from_str(&certificate.to_json()).unwrap()));
        };
        for program in &programs {
            for kind in program.kinds() {
                let mut program = program.clone();
                program.retain(&[kind]);
                add(kind.to_string(), vec![program], Vec::new());
            }
        }
        for claim in claims {
            add("claim".into(), Vec::new(), vec![claim]);
        }
    }
    all
}

pub fn mutants() -> Mutants {
    let mut mutants = Mutants::new();
    for (kind, original) in originals() {
        let mut walk = Walk { kind, original: &original, mutants: &mut mutants };
        for part in ["programs", "claims"] {
            walk.visit(part, &format!("/{part}"), &original[part]);
        }
    }
    for (way, program) in forgeries() {
        let certificate = json!({"format": 1, "programs": [program]});
        mutants.entry(way.into()).or_default().push(certificate);
    }
    mutants
}

/// Steps that would go through if a rule's side condition were not checked.
fn forgeries() -> Vec<(&'static str, Value)> {
    let opt = |optimizer, term: &str, script, last: &str| json!({"name": "prog", "term": term, "opt": {"optimizer": optimizer, "depth": 3, "script": script, "term": last}});
    let reduction = |term: &str, script, last: &str| json!({"name": "prog", "term": term, "reduction": {"script": script, "term": last}});
    let result = |term: &str, result| json!({"name": "prog", "term": term, "result": result});
    let inside = |child: u8, step| json!([[step], [{"at": [child, 0]}]]);
    let (strict, captures) = (r"(\u. 7) ((\w. w w) (\w. w w))", r"\y. (\x. \y. x) y");
    vec![
        ("opt: inlines a non-value", opt("paper", strict, json!([["beta"]]), "7")),
        ("opt: inlines a non-value, as if open", opt("paper", strict, json!([["beta_open"]]), "7")),
        (
            "opt: inlines an open term",
            opt("paper", captures, inside(0, json!("beta")), r"\y. \y. y"),
        ),
        (
            "opt: inlines an open lambda",
            opt("paper", r"\y. (\x. \y. x) (\z. y)", inside(0, json!("beta")), r"\y. \y. \z. y"),
        ),
        (
            "opt: captures a variable",
            opt("paper", captures, inside(0, json!("beta_open")), r"\y. \y. y"),
        ),
        (
            "opt: renames onto a free name",
            opt("paper", r"\y. \x. y", inside(0, json!({"rename": "y"})), r"\y. \y. y"),
        ),
        (
            "opt: renames onto a bound name",
            opt("paper", r"\x. \y. x", json!([[{"rename": "y"}]]), r"\y. \y. y"),
        ),
        ("opt: folds wrongly throughout", opt("paper", "2 - 5", json!([[{"fold": "3"}]]), "3")),
        (
            "opt: is not the AFP's output",
            opt("afp", r"(\f. f) (\y. y)", json!([["beta"]]), r"\y. y"),
        ),
        ("reduction: takes a non-value", reduction(strict, json!([["beta"]]), "7")),
        (
            "reduction: goes under a lambda",
            reduction(r"\x. 1 + 1", inside(0, json!("delta")), r"\x. 2"),
        ),
        (
            "reduction: goes into a branch",
            reduction("if 1 then 1 + 1 else 0", inside(1, json!("delta")), "if 1 then 2 else 0"),
        ),
        (
            "result: stuck in a branch",
            result("if 1 then 2 else 3 4", json!({"outcome": "stuck", "script": [], "path": [2]})),
        ),
        (
            "result: stuck under a lambda",
            result(r"\x. 3 4", json!({"outcome": "stuck", "script": [], "path": [0]})),
        ),
        (
            "result: a cycle of no steps",
            result(
                "1 + 1",
                json!({"outcome": "diverges", "script": [], "path": [], "cycle": [[]], "again": []}),
            ),
        ),
    ]
}

struct Walk<'a> {
    kind: String,
    original: &'a Value,
    mutants: &'a mut Mutants,
}

impl Walk<'_> {
    /// Adds the mutant that has `new` at the JSON pointer `at`.
    fn put(&mut self, way: &str, at: &str, new: impl Into<Value>) {
        let mut mutant = self.original.clone();
        *mutant.pointer_mut(at).unwrap() = new.into();
        let list = self.mutants.entry(format!("{}: {way}", self.kind)).or_default();
        if mutant != *self.original && !list.contains(&mutant) {
            list.push(mutant);
        }
    }

    fn visit(&mut self, key: &str, at: &str, value: &Value) {
        match (key, value) {
            ("tables", Value::Array(rows)) => self.tables(at, rows),
            ("script" | "cycle" | "left" | "right", Value::Array(blocks)) => {
                self.script(at, blocks)
            }
            ("hints", Value::Array(hints)) => {
                self.list("a hint", at, hints, |hint| [0, hint + 1, 9_999])
            }
            ("path" | "again", Value::Array(path)) => {
                self.list("a position", at, path, |child| [child ^ 1, 2, 7])
            }
            ("value" | "element" | "type", Value::String(text)) => {
                self.numbers("the result", at, text)
            }
            ("term" | "left" | "right" | "by", Value::String(text)) => {
                self.numbers(
                    if at.matches('/').count() == 3 { "the program" } else { "the result" },
                    at,
                    text,
                );
            }
            (_, Value::Object(fields)) => {
                if fields.get("outcome").is_some_and(|outcome| outcome == "number") {
                    self.put(
                        "the result",
                        at,
                        json!({"outcome": "function", "steps": fields["steps"]}),
                    );
                }
                fields
                    .iter()
                    .for_each(|(key, field)| self.visit(key, &format!("{at}/{key}"), field));
            }
            (_, Value::Array(items)) => {
                self.truncate(at, if key == "definitions" { items } else { &[] });
                items
                    .iter()
                    .enumerate()
                    .for_each(|(index, item)| self.visit("", &format!("{at}/{index}"), item));
            }
            _ => {}
        }
    }

    /// Adds 1 to each number in a text, in turn.
    fn numbers(&mut self, way: &str, at: &str, text: &str) {
        for (index, digit) in text.match_indices(|c: char| ('0'..='8').contains(&c)) {
            let next = digit.parse::<u8>().unwrap() + 1;
            self.put(way, at, format!("{}{next}{}", &text[..index], &text[index + 1..]));
        }
    }

    fn truncate(&mut self, at: &str, items: &[Value]) {
        if let Some(last) = items.len().checked_sub(1) {
            self.put("truncated data", at, &items[..last]);
            self.put("truncated data", at, &items[..last / 2]);
        }
    }

    fn list(&mut self, way: &str, at: &str, items: &[Value], others: fn(u64) -> [u64; 3]) {
        self.truncate(at, items);
        self.put(way, at, [items, &[json!(0)]].concat());
        for (index, item) in items.iter().enumerate() {
            for other in others(item.as_u64().unwrap()) {
                self.put(way, &format!("{at}/{index}"), other);
            }
        }
    }

    fn tables(&mut self, at: &str, rows: &[Value]) {
        self.truncate(at, rows);
        for (index, row) in rows.iter().enumerate() {
            let (own, at) = (index + 1, format!("{at}/{index}"));
            self.put("a missing entry", &format!("{at}/0"), 0);
            if let Some(parent) = row[0].as_u64().unwrap().checked_sub(1) {
                self.put("a missing entry", &at, rows[parent as usize].clone());
            }
            self.put("a cyclic reference", &format!("{at}/0"), own);
            self.put("a reference out of range", &format!("{at}/0"), 9_999);
            for (side, way) in [(1, "an entry's input"), (2, "an entry's output")] {
                let at = format!("{at}/{side}");
                self.numbers(way, &at, row[side].as_str().unwrap());
                self.put(way, &at, "T0");
                self.put(way, &at, "77");
                self.put("a cyclic reference", &at, format!("T{own}"));
                self.put("a reference out of range", &at, "T9999");
            }
        }
    }

    fn script(&mut self, at: &str, blocks: &[Value]) {
        self.truncate(at, blocks);
        for (own, block) in blocks.iter().enumerate() {
            let (at, steps) = (format!("{at}/{own}"), block.as_array().unwrap());
            self.truncate(&at, steps);
            for (index, step) in steps.iter().enumerate() {
                let at = format!("{at}/{index}");
                if let Some(child) = step["at"][0].as_u64() {
                    self.put("a step's position", &format!("{at}/at/0"), child ^ 1);
                    self.put("a step's position", &format!("{at}/at/0"), child + 2);
                    self.put("a cyclic reference", &format!("{at}/at/1"), own);
                    self.put("a reference out of range", &format!("{at}/at/1"), 9_999);
                    continue;
                }
                if let Some(value) = step["fold"].as_str() {
                    self.numbers("a wrong fold", &format!("{at}/fold"), value);
                }
                for rule in ["beta", "delta", "if_zero", "if_nz", "beta_open"] {
                    self.put("a step's rule", &at, rule);
                }
            }
        }
    }
}
