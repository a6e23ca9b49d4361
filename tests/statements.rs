//! What the provers are told of quantifiers, `halts`, `not in` and a found `!~`.

mod common;

use common::{Scratch, have_coq, have_isabelle};

/// Each formula with its statement in Isabelle and in Coq.
const STATEMENTS: [(&str, &str, &str); 8] = [
    (
        "f 1 halts",
        r"\<exists>v. \<llangle>f 1\<rrangle> \<longrightarrow>* v \<and> isval v",
        "halts ⟪f 1⟫",
    ),
    ("2 not in f", r"VNat 2 \<notin> E f []", "~ E f [] (VNat 2)"),
    (
        "forall n. f n => n * (n + 1) / 2",
        r"\<forall>n. \<llangle>f $n\<rrangle> \<Down> ONat (n * (n + 1) div 2)",
        "forall n : N, run ⟪f $n⟫ (ONat (n * (n + 1) / 2))",
    ),
    (
        "forall n k where n == 2 * k. n => n - (k - 1) % 3",
        r"\<forall>n (k :: nat). n = 2 * k \<longrightarrow> ENat n \<Down> ONat (n - (k - 1) mod 3)",
        "forall n k : N, n = 2 * k -> run (ENat n) (ONat (n - (k - 1) mod 3))",
    ),
    (
        "forall n where n % 2. n halts",
        r"\<forall>n. n mod 2 \<noteq> 0 \<longrightarrow> (\<exists>v. ENat n \<longrightarrow>* v \<and> isval v)",
        "forall n : N, n mod 2 <> 0 -> halts (ENat n)",
    ),
    (
        "forall n. n => if n then n >= 3 else 1 < 2",
        r"\<forall>n. ENat n \<Down> ONat (if n \<noteq> 0 then (if n \<ge> 3 then 1 else 0) else (if (1 :: nat) < 2 then 1 else 0))",
        "forall n : N, run (ENat n) (ONat (if negb (n =? 0) then (if 3 <=? n then 1 else 0) else (if 1 <? 2 then 1 else 0)))",
    ),
    (
        "forall end. f end diverges",
        r"\<forall>end'. E \<llangle>f $end'\<rrangle> [] = {} \<and> \<llangle>f $end'\<rrangle> \<Down> OBad",
        r"forall end' : N, (forall v, ~ E ⟪f $end'⟫ [] v) /\ run ⟪f $end'⟫ OBad",
    ),
    (
        r"forall x. x (\x. x) ~= x",
        r"\<forall>x. \<llangle>$x (\<lambda>x. x)\<rrangle> \<simeq> ENat x",
        "forall x : N, ctx_equiv ⟪$x (λ x, x)⟫ (ENat x)",
    ),
];

/// A certificate in which each formula is open, whether or not it is true.
fn obligations(definitions: &[&str]) -> String {
    let prelude: String = definitions.iter().map(|name| format!("{name} = \\x. x\n")).collect();
    let claim = |(index, (formula, ..)): (usize, (&str, &str, &str))| {
        let file = certify::syntax::parse_file(&format!("{prelude}claim c: {formula}")).unwrap();
        let (name, formula) = (format!("c{index}"), &file.claims[0].body);
        serde_json::json!({ "general": { "name": name, "formula": formula, "evidence": null } })
    };
    let definition = |name| serde_json::json!({ "name": name, "term": r"\x. x" });
    let definitions: Vec<_> = definitions.iter().map(definition).collect();
    let claims: Vec<_> = STATEMENTS.into_iter().enumerate().map(claim).collect();
    serde_json::json!({ "format": 2, "definitions": definitions, "claims": claims }).to_string()
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn obligations_have_their_quantifiers() {
    let scratch = Scratch::new();
    scratch.write("t.cert.json", obligations(&["f"]));
    scratch.certify(&["t.cert.json", "--coq", "--isabelle", "--latex"]).exits(3);
    for (index, (_, isabelle, coq)) in STATEMENTS.iter().enumerate() {
        for (file, statement) in [
            (format!("isabelle/obligations/T_c{index}.thy"), format!("\"{isabelle}\" sorry")),
            (format!("coq/obligations/T_c{index}.v"), format!(": {coq}. Proof.")),
        ] {
            let text = on_one_line(&scratch.read(&format!("certs/{file}")));
            assert!(text.contains(&statement), "no {statement} in {text}");
        }
    }
    assert!(scratch.read("certs/latex/T.tex").contains(r"\forall"));
}

/// Definitions that hide each name which these statements need.
const HIDING: [&str; 7] = ["f", "halts", "isval", "diverge", "N", "negb", "v"];

/// The prover reads every statement, in an author's file that also proves the first, and accepts
/// the closed claims that need no search for a proof.
fn statements_are_read(prover: &str, extension: &str, fill: fn(&str, &[String]) -> String) {
    let (scratch, flag) = (Scratch::new(), format!("--{prover}"));
    let prelude: String = HIDING.iter().map(|name| format!("{name} = \\x. x\n")).collect();
    let claims = "claim a: f 1 halts\nclaim b: f halts\nclaim c: f !~ \\x. x + 0\n";
    scratch.write("closed.lam", prelude + claims).write("t.cert.json", obligations(&HIDING));
    scratch.certify(&["t.cert.json", &flag]).exits(3);
    let path = |index| format!("certs/{prover}/obligations/T_c{index}.{extension}");
    let skeletons: Vec<String> = (0..STATEMENTS.len()).map(|i| scratch.read(&path(i))).collect();
    scratch.write(&path(0), fill(&skeletons[0], &skeletons[1..]));

    let ran = scratch.certify(&["closed.lam", "t.cert.json", &flag, "--check", "--json"]).exits(3);
    let files = ran.files();
    assert!(files.iter().all(|file| file["provers"][prover] == "accepted"), "{ran:?}");
    assert_eq!(files[0]["theorems"][prover], serde_json::json!(["a", "b", "c"]));
    assert_eq!(files[1]["claims"][0]["status"], "holds", "{ran:?}");
}

/// The text between `start` and `end`.
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    text.split_once(start).unwrap().1.split_once(end).unwrap().0
}

#[test]
fn coq_reads_the_statements() {
    if have_coq() {
        statements_are_read("coq", "v", |first, others| {
            let read =
                |it: &String| format!("Definition {}.\n", between(it, "Theorem ", ".\nProof"));
            let others: String =
                others.iter().map(|it| read(it).replacen(" : ", " : Prop := ", 1)).collect();
            let proof = "exists (ENat 1). repeat econstructor. Qed.\n";
            first.replace("Admitted.", proof) + &others
        });
    }
}

#[test]
fn isabelle_reads_the_statements() {
    if have_isabelle() {
        statements_are_read("isabelle", "thy", |first, others| {
            let read = |it: &String| {
                let statement = between(it.split_once("\ntheorem ").unwrap().1, "\"", "\"");
                format!(
                    "ML \\<open>\\<^assert> (null (Term.add_tfrees @{{prop \"{statement}\"}} []))\\<close>\n"
                )
            };
            let proof = "by (rule claim_halts [where seen = \"ONat 1\"], \
                         replay_result \\<open>number 1 steps 1\\<close>, simp)\n";
            first.replace(
                "sorry\n",
                &(proof.to_owned() + &others.iter().map(read).collect::<String>()),
            )
        });
    }
}
