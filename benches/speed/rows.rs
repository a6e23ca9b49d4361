//! What is compared with what, and the target for each ratio.

use certify::emit::project::Prover::{self, Coq, Isabelle};

use crate::work::Input::{Baseline, Factorial, Folder, Sum};
use crate::work::Work::{self, Again, Certify, CoqScript, Imports, IsabelleScript};

pub struct Row {
    pub name: &'static str,
    pub prover: Prover,
    pub product: Work,
    pub baseline: Work,
    /// The baseline in words.
    pub against: &'static str,
    /// Whether both times are net of a session that holds one empty theory.
    pub net: bool,
    pub target: Target,
    /// The limit on the product's largest process.
    pub megabytes: Option<u64>,
}

pub enum Target {
    AtMost(f64),
    Faster(f64),
    /// No prover runs, and no time stamp moves.
    Untouched,
}

const COQ: &str = "--coq --check";
const COQ_FOUR: &str = "--coq --check --only result,reduction,witness,opt";
const COQ_WITNESS: &str = "--coq --check --only witness";
const ISABELLE: &str = "--isabelle --check";
const KERNEL_FOUR: &str = "--isabelle --check --trust kernel --only result,reduction,witness,opt";
const EVAL_FOUR: &str = "--isabelle --check --trust eval --only result,reduction,witness,opt";

pub const ROWS: &[Row] = &[
    Row {
        name: "coq-fib15",
        prover: Coq,
        product: Certify(Baseline("fib15"), COQ_FOUR),
        baseline: CoqScript("TacticFib15"),
        against: "`TacticFib15.v`",
        net: false,
        target: Target::Faster(10.0),
        megabytes: None,
    },
    Row {
        name: "coq-fib25-result",
        prover: Coq,
        product: Certify(Baseline("fib25"), "--coq --check --only result --fuel 10000000"),
        baseline: CoqScript("VmFib25"),
        against: "`VmFib25.v`",
        net: false,
        target: Target::AtMost(2.0),
        megabytes: None,
    },
    Row {
        name: "coq-fib20",
        prover: Coq,
        product: Certify(Baseline("fib20"), COQ_FOUR),
        baseline: Certify(Baseline("fib15"), COQ_FOUR),
        against: "`fib15.lam`",
        net: false,
        target: Target::AtMost(15.0),
        megabytes: Some(2000),
    },
    Row {
        name: "isabelle-kernel-fib15",
        prover: Isabelle,
        product: Certify(Baseline("fib15"), KERNEL_FOUR),
        baseline: IsabelleScript("Rules_Fib15"),
        against: "`Rules_Fib15.thy`",
        net: true,
        target: Target::AtMost(2.0),
        megabytes: None,
    },
    Row {
        name: "isabelle-eval-fib15",
        prover: Isabelle,
        product: Certify(Baseline("fib15"), EVAL_FOUR),
        baseline: IsabelleScript("Rules_Fib15"),
        against: "`Rules_Fib15.thy`",
        net: true,
        target: Target::Faster(5.0),
        megabytes: None,
    },
    Row {
        name: "isabelle-eval-fib20",
        prover: Isabelle,
        product: Certify(Baseline("fib20"), EVAL_FOUR),
        baseline: Certify(Baseline("fib15"), EVAL_FOUR),
        against: "`fib15.lam`",
        net: true,
        target: Target::AtMost(15.0),
        megabytes: Some(4000),
    },
    Row {
        name: "coq-factorial-1000",
        prover: Coq,
        product: Certify(Factorial(1000), COQ_WITNESS),
        baseline: Certify(Factorial(100), COQ_WITNESS),
        against: "the factorial of 100",
        net: false,
        target: Target::AtMost(15.0),
        megabytes: None,
    },
    Row {
        name: "coq-sum-1000",
        prover: Coq,
        product: Certify(Sum(1000), COQ_WITNESS),
        baseline: Certify(Sum(100), COQ_WITNESS),
        against: "the sum up to 100",
        net: false,
        target: Target::AtMost(15.0),
        megabytes: None,
    },
    Row {
        name: "rust-fib25",
        prover: Coq,
        product: Certify(Baseline("fib25"), "--only witness --fuel 10000000"),
        baseline: CoqScript("VmFib25"),
        against: "`VmFib25.v`",
        net: false,
        target: Target::AtMost(2.0),
        megabytes: Some(500),
    },
    Row {
        name: "isabelle-folder",
        prover: Isabelle,
        product: Certify(Folder(100), ISABELLE),
        baseline: Certify(Folder(1), ISABELLE),
        against: "one program",
        net: false,
        target: Target::AtMost(10.0),
        megabytes: None,
    },
    Row {
        name: "coq-folder",
        prover: Coq,
        product: Certify(Folder(100), COQ),
        baseline: Imports(100),
        against: "`make -j2` on 100 imports",
        net: false,
        target: Target::AtMost(2.0),
        megabytes: None,
    },
    Row {
        name: "isabelle-folder-again",
        prover: Isabelle,
        product: Again(Folder(100), ISABELLE),
        baseline: Certify(Folder(100), ISABELLE),
        against: "the first time",
        net: false,
        target: Target::Untouched,
        megabytes: None,
    },
    Row {
        name: "coq-folder-again",
        prover: Coq,
        product: Again(Folder(100), COQ),
        baseline: Certify(Folder(100), COQ),
        against: "the first time",
        net: false,
        target: Target::Untouched,
        megabytes: None,
    },
];
