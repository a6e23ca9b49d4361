//! What is compared with what, and the bound that each ratio is meant to stay within.

use certify::emit::project::Prover::{self, Coq, Isabelle};

use self::Target::{AtMost, Faster, Unbounded, Untouched};
use crate::programs::Input::{Baseline, Edited, Factorial, Folder, Hash, Lets, Sort, Sum};
use crate::work::Work::{
    self, Again, Certify, CoqConstants, CoqData, CoqScript, Edit, Imports, IsabelleScript,
};

pub struct Row {
    pub name: &'static str,
    pub prover: Prover,
    pub product: Work,
    pub baseline: Work,
    /// Whether both times are net of a session that holds one empty theory.
    pub net: bool,
    pub target: Target,
    /// The limit on the product's largest process.
    pub megabytes: Option<u64>,
}

#[derive(Clone, Copy)]
pub enum Target {
    AtMost(f64),
    Faster(f64),
    /// No prover runs, and no time stamp moves.
    Untouched,
    /// The row is there to be known.
    Unbounded,
}

const fn coq(name: &'static str, product: Work, baseline: Work, target: Target) -> Row {
    Row { name, prover: Coq, product, baseline, net: false, target, megabytes: None }
}

const fn isabelle(name: &'static str, product: Work, baseline: Work, target: Target) -> Row {
    Row { prover: Isabelle, net: true, ..coq(name, product, baseline, target) }
}

impl Row {
    const fn under(self, megabytes: u64) -> Row {
        Row { megabytes: Some(megabytes), ..self }
    }

    const fn with_start_up(self) -> Row {
        Row { net: false, ..self }
    }
}

const COQ: &str = "--coq --check";
const COQ_FOUR: &str = "--coq --check --only result,reduction,witness,opt";
const COQ_RESULT: &str = "--coq --check --only result";
const COQ_WITNESS: &str = "--coq --check --only witness";
const ISABELLE: &str = "--isabelle --check";
const KERNEL_FOUR: &str = "--isabelle --check --only result,reduction,witness,opt";
const KERNEL_RESULT: &str = "--isabelle --check --only result";
const EVAL_RESULT: &str = "--isabelle --check --trust eval --only result";

/// The constants that `hash10000.lam` has for its rows.
const HASH_CONSTANTS: usize = 29_244;

#[rustfmt::skip]
pub const ROWS: &[Row] = &[
    coq("coq-hash", Certify(Hash(10_000), COQ), CoqScript("VmHash10000"), AtMost(8.0)).under(500),
    coq("coq-hash-floor", CoqConstants(HASH_CONSTANTS), CoqScript("VmHash10000"), Unbounded),
    coq("coq-hash-data", CoqData(Hash(10_000)), CoqScript("VmHash10000"), Unbounded),
    coq("coq-hash-result", Certify(Hash(10_000), COQ_RESULT), CoqScript("VmHash10000"), Unbounded),
    coq("coq-sort", Certify(Sort(64), COQ), CoqScript("VmSort64"), AtMost(8.0)).under(500),
    coq("coq-hash-tenfold", Certify(Hash(100_000), COQ), Certify(Hash(10_000), COQ), AtMost(15.0)),
    coq("coq-sort-tenfold", Certify(Sort(212), COQ), Certify(Sort(64), COQ), AtMost(15.0)),
    coq("coq-lets-tenfold", Certify(Lets(5_000), COQ), Certify(Lets(500), COQ), AtMost(15.0)),
    coq("coq-factorial-tenfold", Certify(Factorial(1000), COQ_WITNESS), Certify(Factorial(100), COQ_WITNESS), AtMost(15.0)),
    coq("coq-sum-tenfold", Certify(Sum(1000), COQ_WITNESS), Certify(Sum(100), COQ_WITNESS), AtMost(15.0)),
    coq("coq-watch", Edit(COQ), Certify(Edited(1), COQ), AtMost(1.0)),

    isabelle("isabelle-hash", Certify(Hash(1_000), ISABELLE), IsabelleScript("Rules_Hash1000"), Faster(3.0)).under(2000),
    isabelle("isabelle-sort", Certify(Sort(64), ISABELLE), IsabelleScript("Rules_Sort64"), Faster(3.0)).under(2000),
    isabelle("isabelle-hash-result", Certify(Hash(1_000), KERNEL_RESULT), IsabelleScript("Rules_Hash1000"), Faster(10.0)),
    isabelle("isabelle-sort-result", Certify(Sort(64), KERNEL_RESULT), IsabelleScript("Rules_Sort64"), Faster(10.0)),
    isabelle("isabelle-hash-tenfold", Certify(Hash(10_000), ISABELLE), Certify(Hash(1_000), ISABELLE), AtMost(15.0)),
    isabelle("isabelle-sort-tenfold", Certify(Sort(212), ISABELLE), Certify(Sort(64), ISABELLE), AtMost(15.0)),
    isabelle("isabelle-hash-result-tenfold", Certify(Hash(10_000), KERNEL_RESULT), Certify(Hash(1_000), KERNEL_RESULT), AtMost(15.0)),
    isabelle("isabelle-sort-result-tenfold", Certify(Sort(212), KERNEL_RESULT), Certify(Sort(64), KERNEL_RESULT), AtMost(15.0)),
    isabelle("isabelle-hash-result-million", Certify(Hash(100_000), KERNEL_RESULT), Certify(Hash(10_000), KERNEL_RESULT), AtMost(15.0)),
    isabelle("isabelle-lets-tenfold", Certify(Lets(24_000), ISABELLE), Certify(Lets(2_400), ISABELLE), AtMost(15.0)),
    isabelle("isabelle-eval", Certify(Hash(100_000), EVAL_RESULT), Certify(Hash(100_000), KERNEL_RESULT), Unbounded),
    isabelle("isabelle-watch", Edit(ISABELLE), Certify(Edited(1), ISABELLE), Faster(5.0)).with_start_up(),

    coq("coq-fib15", Certify(Baseline("fib15"), COQ_FOUR), CoqScript("TacticFib15"), Faster(10.0)),
    coq("coq-fib15-bare", Certify(Baseline("fib15"), COQ_FOUR), CoqScript("VmFib15"), Unbounded),
    coq("coq-fib20", Certify(Baseline("fib20"), COQ_FOUR), Certify(Baseline("fib15"), COQ_FOUR), AtMost(15.0)).under(2000),
    coq("coq-fib25-result", Certify(Baseline("fib25"), COQ_RESULT), CoqScript("VmFib25"), AtMost(2.0)),
    coq("rust-fib25", Certify(Baseline("fib25"), "--only witness"), CoqScript("VmFib25"), AtMost(2.0)).under(500),
    isabelle("isabelle-fib15", Certify(Baseline("fib15"), KERNEL_FOUR), IsabelleScript("Rules_Fib15"), AtMost(2.0)),

    isabelle("isabelle-folder", Certify(Folder(100), ISABELLE), Certify(Folder(1), ISABELLE), AtMost(10.0)).with_start_up(),
    coq("coq-folder", Certify(Folder(100), COQ), Imports(100), AtMost(2.0)),
    isabelle("isabelle-folder-again", Again(Folder(100), ISABELLE), Certify(Folder(100), ISABELLE), Untouched).with_start_up(),
    coq("coq-folder-again", Again(Folder(100), COQ), Certify(Folder(100), COQ), Untouched),
];
