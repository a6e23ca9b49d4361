//! Runs that repeat nothing, and large terms: the provers take them in their bulk forms, and every
//! row keeps its constant.

mod common;

use common::{Scratch, have_coq, have_isabelle, rejection};
use serde_json::Value;

/// Its tables have more rows than Coq spells out, and many more than Isabelle does.
const HASH: &str = "rec go n a = if n = 0 then a else go (n - 1) ((a * 31 + n) % 65521)\ngo 1500 1";

/// Each `let` uses the two before it, and a function from the top.
fn chain(length: usize) -> String {
    let lets = (2..length).map(|i| format!("let x{i} = f x{} x{} in\n", i - 1, i - 2));
    let top =
        "let f = \\a b. if a < b then a * b % 1000 else a + b in let x0 = 2 in let x1 = 3 in\n";
    format!("{top}{}x{}", String::from_iter(lets), length - 1)
}

/// Sums and products whose operands end at every place in a group of bits, with every carry.
fn carries() -> String {
    let mut random = fastrand::Rng::with_seed(19);
    let mut number = |bits: u32| random.u128(1 << (bits - 1)..1 << bits);
    let claims = (1..=30).flat_map(|a| [1, 2, 5, 9, 60].map(|b| (a, b))).map(|(a, b)| {
        let (m, n, ones) = (number(a), number(b), (1u128 << a) - 1);
        (format!("({m} + {n}) + {m} * {n} + ({ones} + {n})"), m + n + m * n + ones + n)
    });
    let (terms, values): (Vec<String>, Vec<u128>) = claims.unzip();
    format!("claim total: {} => {}", terms.join(" + "), values.iter().sum::<u128>())
}

/// The certificate of `hash.lam`, with one wrong output in the middle of its witness.
fn forged(scratch: &Scratch) -> String {
    scratch.certify(&["hash.lam", "--cert", "--only", "witness", "-o", "stored"]).exits(0);
    let mut stored: Value = serde_json::from_str(&scratch.read("stored/hash.cert.json")).unwrap();
    let rows = stored["programs"][0]["witness"]["tables"].as_array_mut().unwrap();
    let row = rows.iter_mut().skip(2000).find(|row| row[2].is_string()).unwrap();
    row[2] = "70000".into();
    stored.to_string()
}

/// A claim that is always an obligation, so that an author's file is built on top of the theory.
const OPEN: &str = "rec long n = if n then long (n * n) else n\nclaim absent: {} not in 3 + long 2";

fn inputs() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("hash.lam", HASH);
    scratch.write("in/a_forged.cert.json", forged(&scratch));
    scratch.write("in/hash.lam", format!("{OPEN}\n{HASH}"));
    scratch
        .write("in/chain.lam", format!("{0};\n\\u. {0}", chain(400)))
        .write("in/carries.lam", carries());
    scratch.write("in/obligations/Hash_absent.v", include_str!("coq/Hash_absent.v"));
    scratch.write("in/obligations/Hash_absent.thy", include_str!("isabelle/Hash_absent.thy"));
    scratch
}

/// The forged rows are rejected, and all else is accepted, the author's uses of the rows included.
fn assert_verdicts(scratch: &Scratch, prover: &str) {
    let args = ["in", &format!("--{prover}"), "--check", "--no-precheck", "--opt", "0", "--json"];
    let files = scratch.certify(&args).exits(1).files();
    assert!(rejection(&files[0]).contains("rejects `prog_witness`"), "{}", files[0]);
    assert_eq!(files.len(), 4);
    for file in &files[1..] {
        assert_eq!(file["provers"][prover], "accepted", "{file}");
        assert!(
            file["claims"].as_array().unwrap().iter().all(|it| it["status"] == "holds"),
            "{file}"
        );
    }
}

#[test]
fn isabelle_defines_long_tables_and_large_terms_at_once() {
    if !have_isabelle() {
        return;
    }
    let scratch = inputs();
    assert_verdicts(&scratch, "isabelle");
    let theory = scratch.read("certs/isabelle/Hash.thy");
    assert!(theory.contains("\ncertify_tables ") && theory.matches("\ndefinition ").count() < 60);
    let chain = scratch.read("certs/isabelle/Chain.thy");
    assert!(chain.contains("\ncertify_term prog ") && chain.contains("\ncertify_term (input) "));
}

#[test]
fn coq_unpacks_long_tables() {
    if !have_coq() {
        return;
    }
    let scratch = inputs();
    assert_verdicts(&scratch, "coq");
    let theory = scratch.read("certs/coq/Hash.v");
    let loaded = scratch.read("certs/coq/Hash.rows.evidence.v");
    assert!(loaded.contains("Definition prog_T2 : func"));
    let stated =
        theory.split("(VFun Evidence.").skip(1).map(|rest| rest.split(')').next().unwrap());
    let stated = Vec::from_iter(stated);
    assert!(!stated.is_empty());
    for name in stated {
        assert!(theory.contains(&format!("Definition {name} : func")), "{name} is loaded");
    }
}

#[test]
fn the_factorial_of_a_thousand_has_its_witness_in_isabelle() {
    let scratch = Scratch::new();
    scratch.write("t.lam", "rec fact n = if n = 0 then 1 else n * fact (n - 1)\nfact 1000");
    scratch.certify(&["t.lam", "--isabelle", "--only", "witness"]).exits(0);
    assert!(scratch.read("certs/isabelle/T.thy").contains("theorem prog_table_fact:"));
    scratch.write("t.lam", "rec fact n = if n = 0 then 1 else n * fact (n - 1)\nfact 1500");
    let refused = scratch.certify(&["t.lam", "--isabelle", "--only", "witness"]).exits(3);
    refused.says("bits in its rows");
}
