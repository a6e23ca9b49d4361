//! Inputs at and past the limits, each under a memory cap of one gigabyte.

mod common;

use std::process::Command;

use common::{Ran, Scratch};

fn capped(name: &str, text: &str, args: &[&str]) -> Ran {
    let scratch = Scratch::new();
    let mut shell = scratch.write(name, text).prepare(Command::new("sh"));
    shell.args(["-c", "ulimit -v 1000000; exec \"$@\"", "sh", env!("CARGO_BIN_EXE_certify"), name]);
    shell.args(args).output().unwrap().into()
}

fn run(source: &str, args: &[&str]) -> Ran {
    capped("t.lam", source, args)
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(|n| line(n) + "\n").collect()
}

#[test]
fn ten_thousand_levels_work() {
    const N: usize = 10_000;
    let sum = lines(N, |n| format!(" + x{n}"));
    for (source, value) in [
        (format!("{}1{}", "(".repeat(N), ")".repeat(N)), 1),
        (format!("{}0{}", "1 + (".repeat(N), ")".repeat(N)), N),
        (format!("0{}", " + 1".repeat(N)), N),
        (format!("{}7{}", r"(\x. x) (".repeat(N), ")".repeat(N)), 7),
        (format!("{}7", "if 0 then 0 else ".repeat(N)), 7),
        (format!("(\\f. 7) ({}x1)", lines(N, |n| format!("\\x{n}."))), 7),
        (format!("(\\f. 7) ({}0{sum})", lines(N, |n| format!("\\x{n}."))), 7),
        (
            format!("let x0 = 0 in\n{}x{N}", lines(N, |n| format!("let x{n} = x{} + 1 in", n - 1))),
            N,
        ),
        (format!("d0 = 0\n{}d{N}", lines(N, |n| format!("d{n} = d{} + 1", n - 1))), N),
        (format!("d0 = 7\n{}d{N}", lines(N, |n| format!("d{n} = d{}", n - 1))), 7),
    ] {
        let flags = ["--json", "--cert", "--show", "steps,tables,opt,types", "--latex", "--dot"];
        let file = run(&source, &flags).exits(0).files().remove(0);
        assert_eq!(file["programs"][0]["value"], value.to_string(), "{source:.60}");
        assert_eq!(file["checked"], true, "{source:.60}");
        let code = run(&source, &["--coq", "--isabelle"]).code;
        assert!(matches!(code, 0 | 3), "{code}: {source:.60}");
    }
}

#[test]
fn too_deep() {
    run(&"(".repeat(1_000_000), &[]).exits(2).says("nested past the limit");
    run(&format!("0{}", "+1".repeat(60_000)), &[]).exits(2).says("nested past the limit");
    run(&format!("\\{}. 1", "x ".repeat(500_000)), &[]).exits(2).says("nested past the limit");
    run(&format!("claim c: {}", "{".repeat(100_000)), &[]).exits(2).says("nested past the limit");
    run(&format!("claim c: 1 : top{}", " & top".repeat(100_000)), &[]).exits(2).says("nested past");
    run(&"(* ".repeat(1_000_000), &[]).exits(2).says("never closed");
    capped("t.cert.json", &format!("{{\"format\":1,\"programs\":{}", "[".repeat(1_000_000)), &[])
        .exits(2);
}

#[test]
fn abbreviations_that_double() {
    let source = format!("d0 = 1\n{}d60", lines(60, |n| format!("d{n} = d{0} + d{0}", n - 1)));
    run(&source, &[]).exits(2).says("t.lam:20:1").says("limit of 1000000 nodes");
}

#[test]
fn numbers_that_square() {
    let source = format!("sq x = x * x\n{}2{}", "sq (".repeat(40), ")".repeat(40));
    let ran = run(&source, &["--json"]).exits(3).says("limit of 1048576 bits");
    assert_eq!(ran.files()[0]["programs"][0]["outcome"], "unknown");
    run(&"9".repeat(1_000_000), &[]).exits(2).says("limit of 1048576 bits");
    run("rec f k n = if k then f (k - 1) (n + n) else 0; f 10000000 1", &[]).exits(3).says("limit");
}

#[test]
fn values_that_double() {
    let source = format!("d x = \\f. f x x\n{}0{}", "d (".repeat(60), ")".repeat(60));
    run(&source, &[]).exits(3).says("no reduction certificate").says("--only");
    let ran = run(&source, &["--json", "--only", "result,witness"]).exits(0);
    assert_eq!(ran.files()[0]["programs"][0]["outcome"], "function");
}

#[test]
fn an_optimizer_that_grows() {
    run(r"(\x. x x x x) (\x. x x x (x x))", &["--opt", "10000"]).exits(3).says("a smaller --opt");
    run("1", &["--opt", "10001"]).exits(2);
}

#[test]
fn runs_that_end_too_late() {
    let counting =
        |turn: &str| format!(r"rec f n k = if n < 100000000000 then {turn} else 0; f 0 (\x. x)");
    run(&counting("f (n + 1) k"), &[]).exits(3).says("out of fuel");
    for turn in ["1 + f (n + 1) k", r"f (n + 1) (\x. k x)"] {
        run(&counting(turn), &["--fuel", "1000000000000"]).exits(3).says("working memory");
    }
}

#[test]
fn files_that_are_too_large() {
    run(&" ".repeat(5 << 20), &[]).exits(2).says("limit of 4 MiB");
    run(&"1;".repeat(1_000_000), &[]).exits(2).says("limit of 20000 items");
    run(&format!("\\{}. 1", "x".repeat(500_000)), &[]).exits(2).says("limit of 128 bytes");
    let programs = vec![r#"{"name":"p","term":"1"}"#; 30_000].join(",");
    let text = format!(r#"{{"format":1,"programs":[{programs}]}}"#);
    capped("t.cert.json", &text, &[]).exits(2).says("limit of 20000 items");
}

#[test]
fn copies_of_a_large_number_count_towards_the_size_of_a_term() {
    let source =
        format!("d x = \\f. f x x\n{}{}{}", "d (".repeat(16), "9".repeat(20_000), ")".repeat(16));
    run(&source, &["--json"]).exits(3).says("no reduction certificate");
}

#[test]
fn no_certificate_is_written_that_could_not_be_read() {
    let source = format!("rec f n = if n then f (n - 1) + 1 else {}; f 9000", "9".repeat(4_000));
    run(&source, &["--cert", "--only", "witness,typing"]).exits(3).says("limit of 64 MiB");
}

#[test]
fn a_small_certificate_cannot_demand_endless_work() {
    let blocks: Vec<String> =
        (0..200).map(|n| format!(r#"[{{"at":[0,{n}]}},{{"at":[1,{n}]}}]"#)).collect();
    let script = format!("[[\"beta\"],{}]", blocks.join(","));
    let program =
        format!(r#"{{"name":"prog","term":"1 2","reduction":{{"script":{script},"term":"1"}}}}"#);
    let text = format!(r#"{{"format":1,"programs":[{program}]}}"#);
    capped("t.cert.json", &text, &[]).exits(1).says("does not apply");
    capped("t.cert.json", &text, &["--coq", "--no-precheck"]).exits(3).says("too large for Coq");
}

#[test]
fn evidence_too_large_for_a_prover_is_refused_by_name() {
    let scratch = Scratch::new();
    scratch.write("t.lam", "rec f n = if n then 1 + f (n - 1) else 0; f 150000");
    let ran = scratch
        .certify(&["t.lam", "--coq"])
        .exits(3)
        .says("the witness certificate of `prog` is too large for Coq");
    ran.says("rows and hints").says("--only result");
    let theory = scratch.read("certs/coq/T.v");
    assert!(theory.contains("prog_result") && !theory.contains("prog_witness"));
}
