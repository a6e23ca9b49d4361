//! The parser, the type checker, the evaluator and the built-in checker.

use certify::certificate::systemf::{Certificate, TypeRow};
use certify::check::systemf::check;
use certify::limits::DEFAULT_FUEL;
use certify::semantics::systemf::{NoWitness, Stop, Value, analyse, evaluate};
use certify::semantics::{Limit, Options};
use certify::syntax::Diagnostic;
use certify::syntax::systemf::{Expression, Scope, parse};

use crate::{analysis, generate};

/// The value of the only program, whose evidence must pass, also after a trip through JSON.
fn value(text: &str) -> String {
    let analysis = analysis(text);
    let json = analysis.certificate.to_json();
    let read = Certificate::from_json(&json).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(read.to_json(), json, "{text}");
    assert_eq!(read.programs[0].kinds().len(), 2, "{text}");
    assert_eq!(check(&read, DEFAULT_FUEL), [], "{text}");
    match &analysis.findings[0].run.ending {
        Ok(Value::Number(n)) => n.to_string(),
        Ok(Value::Function(Some(term))) => term.to_string(),
        other => panic!("{text}: {other:?}"),
    }
}

fn error(text: &str) -> Diagnostic {
    parse(text).and_then(|module| analyse(&module, &Options::default())).expect_err(text)
}

#[test]
fn programs_have_their_values() {
    for (text, expected) in [
        ("(Λa. λx:a. x) [nat] 3", "3"),
        (r"(\f:∀a. a → a. f [nat] 1 + f [nat -> nat] (f [nat]) 2) (/\a. \x:a. x)", "3"),
        (r"(\(x y : nat) (f : nat -> nat) => f (x - y)) 7 2 (fun n:nat. n * n)", "25"),
        ("let a = 2; f (x : nat) : nat = x * a; in f true", "2"),
        ("k [nat] [T] 1 (\\x:nat. x)\nk [a b] (x : a) (y : b) = x\ntype T = nat -> nat", "1"),
        (r"(/\a. /\b. 5) [nat] [nat]", "5"),
        (r"(/\a. \x:a. /\a. \y:a. x) [nat] 1", r"/\a. \y:a. 1"),
        (r"(/\a. \x:a. /\b. \y:a -> b. y x) [nat] 1", r"/\b. \y:nat -> b. y 1"),
        (r"/\a. \x:a. /\a. let y = x in y", r"/\a. \x:a. /\a'. (\y:a. y) x"),
        (r"fix f:nat -> nat. f", r"fix f:nat -> nat. f"),
        (
            r"(fix f:nat -> nat. fix g:nat -> nat. \n:nat. if n then g (n - 1) + f (n - 1) else 1) 4",
            "16",
        ),
        (r"let h = \n:nat. n + 1 in h 1 + (fix f:nat -> nat. h) 2 + h 3", "9"),
        (r"(fix f:nat -> nat. let k = 6 * 7 in \n:nat. if n then f (n - 1) else k) 3", "42"),
        ("18446744073709551615 + 1", "18446744073709551616"),
    ] {
        assert_eq!(value(text), expected, "{text}");
    }
}

#[test]
fn errors_name_the_place_and_the_cause() {
    for (text, place, message) in [
        (r"(\x:nat. x) (\y:nat. y)", r"\y:nat. y", "expected `nat`, found `nat -> nat`"),
        (r"/\t. \x:t. x + 1", "x", "expected `nat`, found `t`"),
        (r"/\a. \x:a. /\a. (\y:a. y) x", "x", "expected `a`, found `a'`"),
        (r"(/\a. \x:a. x) 1", r"/\a. \x:a. x", "expected a function, found `forall a. a -> a`"),
        ("3 [nat]", "3", "expected a `forall` type, found `nat`"),
        (r"if 1 then 2 else \x:nat. x", r"\x:nat. x", "expected `nat`, found `nat -> nat`"),
        ("fix f:nat. f", "nat", "expected a function type, found `nat`"),
        ("fix f:nat -> nat. 3", "3", "expected `nat -> nat`, found `nat`"),
        (
            "type F a = a -> a\nf [b] (x : F b) : F (F b) = x",
            "x",
            "expected `F (F b)`, found `F b`",
        ),
        ("type F a = a\nf : F = 1", "F", "the type `F` takes 1 argument, but has 0"),
        ("type T = T -> nat", "T", "`T` is defined in terms of itself"),
        (r"\x:int. x", "int", "the type `int` is not defined"),
        (r"\x. x", "x", "`x` needs a type"),
        ("f x = x", "x", "`x` needs a type"),
        ("f = f", "f", "`f` is defined in terms of itself"),
        ("y + 1", "y", "`y` is not defined"),
        ("rec f (n : nat) = f n", "rec", "System F has no `rec`"),
        ("claim c: 1 => 1", "claim c: 1 => 1", "a `Module` of System F cannot hold claims"),
        (r"\fix:nat. 1", "fix", "expected a name to bind, found `fix`"),
    ] {
        let error = error(text);
        assert_eq!((&text[error.labels[0].0.clone()], &*error.message), (place, message));
    }
}

#[test]
fn the_factorial_has_one_iterate_for_each_level() {
    let analysis = analysis(include_str!("../../examples/fix_factorial.sf"));
    let witness = analysis.certificate.programs[0].witness.as_ref().unwrap();
    let rows = witness.tables.rows.iter().map(|r| format!("{} {} {}", r.parent, r.input, r.output));
    let rows: Vec<_> = rows.collect();
    let iterates = witness.hints[..6].iter().map(|table| &*rows[*table as usize - 1]);
    assert!(iterates.eq(["0 0 1", "0 1 1", "0 2 2", "0 3 6", "0 4 24", "0 5 120"]));
    assert_eq!((rows.len(), witness.hints[6]), (6, 0));
}

#[test]
fn a_witness_grows_with_the_distinct_calls() {
    let fib = r"(fix f:nat -> nat. \n:nat. if n < 2 then n else f (n - 1) + f (n - 2)) 22";
    let analysis = analysis(fib);
    assert!(analysis.findings[0].run.steps > 300_000);
    assert!(analysis.certificate.programs[0].witness.as_ref().unwrap().hints.len() < 500);
    assert_eq!(value(fib), "17711");
}

#[test]
fn a_body_that_diverges_leaves_its_abstraction_without_an_element() {
    let text = r"(\u:forall t. t. 7) (/\t. (fix f:nat -> t. \n:nat. f n) 0)";
    let options = Options { fuel: 1000, ..Options::default() };
    let analysis = analyse(&parse(text).unwrap(), &options).unwrap();
    let finding = &analysis.findings[0];
    assert!(matches!(&finding.run.ending, Ok(Value::Number(n)) if n.small() == Some(7)));
    let reason = NoWitness::Thunk("t".parse().unwrap(), Limit::Fuel(1000).into());
    assert_eq!(finding.omitted, Some(reason));
    assert!(analysis.certificate.programs[0].typing.is_some());
}

#[test]
fn an_ill_typed_term_can_get_stuck() {
    for text in ["1 2", "1 [nat]", r"(/\a. 1) 2", r"(\x:nat. x) + 1", r"if /\a. 1 then 2 else 3"] {
        let term = Scope::default().resolve(&text.parse::<Expression>().unwrap()).unwrap();
        assert_eq!(evaluate(&term, 100).ending.err(), Some(Stop::Stuck), "{text}");
    }
}

#[test]
fn no_generated_program_gets_stuck() {
    let (mut nested, mut shadowed, mut thunks) = (0, 0, 0);
    for seed in 0..600 {
        let text = generate::program(seed, seed % 3 != 0);
        let result = value(&text);
        let analysis = analysis(&text);
        assert_eq!(self::analysis(&result).findings[0].ty, analysis.findings[0].ty, "{text}");
        let program = &analysis.certificate.programs[0];
        nested += u32::from(program.typing.as_ref().unwrap().types.contains(&TypeRow::Var(2)));
        shadowed += u32::from(program.term.to_string().contains(r"/\a'"));
        let rows = &program.witness.as_ref().unwrap().tables.rows;
        thunks +=
            u32::from(rows.iter().any(|row| row.input.thunks > 0 && row.input.table() > Some(0)));
    }
    assert!(nested.min(shadowed).min(thunks) > 40, "{nested} {shadowed} {thunks}");
}

#[test]
fn deep_programs_work() {
    let n = 10_000;
    assert_eq!(value(&format!("{}1{}", "(1 + ".repeat(n), ")".repeat(n))), "10001");
    assert_eq!(value(&format!("let x = 0 in {}x", "let x = x + 1 in ".repeat(n))), "10000");
    assert_eq!(value(&format!("({}x) {}", r"\x:nat. ".repeat(n), "4 ".repeat(n))), "4");
    assert_eq!(value(&format!("({}4) {}", r"/\a. ".repeat(n), "[nat]".repeat(n))), "4");
    assert_eq!(
        value(r"(fix f:nat -> nat. \n:nat. if n then 1 + f (n - 1) else 0) 100000"),
        "100000"
    );
}

#[test]
fn a_function_too_deep_to_write_out_still_has_a_witness() {
    let chain = r"\n:nat. if n then let g = f (n - 1) in \x:nat. g x else \x:nat. x";
    let analysis = analysis(&format!("(fix f:nat -> nat -> nat. {chain}) 30000"));
    assert!(matches!(analysis.findings[0].run.ending, Ok(Value::Function(None))));
    assert!(analysis.certificate.programs[0].witness.is_some());
}

#[test]
fn growth_meets_a_limit() {
    let doubling = |first: &str, line: fn(usize) -> String| {
        (1..60).map(line).fold(first.to_owned(), |text, line| text + "\n" + &line)
    };
    for text in [
        doubling("type T0 = nat", |i| format!("type T{i} = T{0} -> T{0}", i - 1)),
        doubling("d0 = 1", |i| format!("d{i} = d{0} + d{0}", i - 1)),
        doubling(r"d0 [a] = \x:a. x", |i| format!("d{i} [a] = d{} [a -> a]", i - 1)),
        "(".repeat(1_000_000),
        format!(r"\x:{}nat. x", "(".repeat(1_000_000)),
        format!(r"\x:forall {}. nat. x", "a ".repeat(1_000_000)),
        format!("f = 1\nf {}", "1 ".repeat(1_000_000)),
    ] {
        let message = error(&text).message.clone();
        assert!(message.contains("limit"), "{message}");
    }
}

#[test]
fn signatures_are_checked() {
    assert_eq!(value("id : forall a. a -> a\nid = /\\a \\x:a. x\nid [nat] 1"), "1");
    assert_eq!(value("f (x : nat) = x + 1\nf :: nat -> nat; f 1"), "2");
    assert_eq!(value("n : nat\n= 3\nn"), "3");
    for (text, message) in [
        ("f : nat -> nat\nf = 1", "expected `nat -> nat`, found `nat`"),
        ("f : nat\n1", "`f` has a signature, but no definition"),
        ("f : nat\nf : nat\nf = 1", "`f` has two signatures"),
    ] {
        assert_eq!(error(text).message, message);
    }
}

#[test]
fn other_notations_get_the_right_hint() {
    for (text, hint) in [
        ("lambda T. lambda y:T. y", r"`/\T. …`"),
        (r"\a. \f:nat -> a. f", r"`/\a. …`"),
        (r"\a:*. \x:a. x", r"`/\a. …`"),
        (r"\a:Type. \x:a. x", r"`/\a.`"),
        ("id a (x : a) = x", "`[a]`"),
        (r"\f -> \x -> f x", r"`\f:nat. …`"),
        ("Endo = nat -> nat\n1", "`type Endo = …`"),
        ("N := nat", "`type N = …`"),
        ("Pair a b = forall r. (a -> b -> r) -> r", "`type Pair a b = …`"),
        ("id = /\\a. \\x:a. x\nid nat 3", "`[nat]`"),
        ("id = /\\a. \\x:a. x\nid (nat -> nat) 3", "`[nat -> nat]`"),
        ("id = /\\a. \\x:a. x\nid (∀b. b) 3", "`[∀b. b]`"),
        ("id = /\\a. \\x:a. x\n/\\b. id b", "`[b]`"),
        ("id = /\\a. \\x:a. x\nid N 3\ntype N = nat", "`[N]`"),
        ("let a = 1; if = 2 in a", "`if'`"),
        ("let a = 1; 2 = 2 in a", "`c2`"),
    ] {
        let help = error(text).help.join(" ");
        assert!(help.contains(hint), "{text}: {help}");
    }
}
