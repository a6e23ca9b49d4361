//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use certify::certificate::{EvidenceKind, Optimizer};
use certify::driver::{Request, Shard};
use certify::emit::evidence::{DEFAULT_LIMIT, Topic};
use certify::emit::package::check_session_name;
use certify::emit::project::{Prover, Trust};
use certify::emit::theory::Model;
use certify::limits::{DEFAULT_FUEL, OPTIMIZER_DEPTH};
use clap::builder::PossibleValue;
use clap::{ArgGroup, Parser, ValueEnum, ValueHint, value_parser};

const EXAMPLES: &str = "\
Examples:
  certify fact.lam                       run it, and check its certificates without a prover
  certify fact.lam --isabelle --check    write certs/isabelle, and have Isabelle check it
  certify programs/ --coq --check        the same for a folder, in Coq
  certify . --coq --check --watch        check again whatever is saved
  certify fact.lam --show tables         print the witness tables
  certify programs/ --coq --diff         fail if certs/coq is out of date
  certify --doctor                       say which provers were found

Exit codes, of which the first that applies wins:
  2  bad input or usage
  1  a claim is false, a certificate was rejected, or output is stale
  3  undecided: fuel, time, size, an open obligation, or no prover
  0  all is well";

/// Turns lambda programs into theorems that Isabelle and Coq check.
#[derive(Debug, Parser)]
#[command(name = "certify", version, after_help = EXAMPLES, arg_required_else_help = true)]
#[command(args_override_self = true)]
#[command(group(ArgGroup::new("prover").multiple(true).args(["isabelle", "coq"])))]
#[command(group(ArgGroup::new("output").multiple(true).args(["isabelle", "coq", "cert", "latex", "dot"])))]
pub struct Cli {
    /// A .lam, .sf or .cert.json file, a folder of them, or - for standard input
    #[arg(value_name = "PATH", required_unless_present_any = ["doctor", "completions"])]
    paths: Vec<PathBuf>,

    /// Write an Isabelle session to DIR/isabelle
    #[arg(long, help_heading = "Provers")]
    isabelle: bool,
    /// Write a Coq project to DIR/coq
    #[arg(long, help_heading = "Provers")]
    coq: bool,
    /// Also run the prover, found by ISABELLE or COQC, else on PATH
    #[arg(long, requires = "prover", help_heading = "Provers")]
    check: bool,
    /// What Isabelle may rely on
    #[arg(long, value_enum, default_value_t, help_heading = "Provers")]
    trust: Trust,
    /// The AFP, its thys folder or the entry [default: AFP, else Isabelle's components]
    #[arg(long, value_name = "PATH", value_hint = ValueHint::DirPath, help_heading = "Provers")]
    afp: Option<PathBuf>,
    /// The name of the Isabelle session and the Coq namespace
    #[arg(long, default_value = "Certs", value_parser = session, help_heading = "Provers")]
    name: String,
    /// Stop a prover after this many seconds
    #[arg(long, value_name = "S", value_parser = seconds, help_heading = "Provers")]
    timeout: Option<Duration>,
    /// More arguments for `isabelle build`
    #[arg(last = true, value_name = "ISABELLE_ARGS")]
    isabelle_args: Vec<String>,

    /// Make only these kinds of certificate [default: all]
    #[arg(long, value_name = "KIND", value_delimiter = ',', help_heading = "Evidence")]
    only: Vec<EvidenceKind>,
    /// The optimizer's inlining depth [default: 3, or less with a warning if the output is huge]
    #[arg(long, value_name = "K", help_heading = "Evidence")]
    #[arg(value_parser = value_parser!(u32).range(..=i64::from(OPTIMIZER_DEPTH)))]
    opt: Option<u32>,
    /// Which optimizer to run
    #[arg(long, value_enum, default_value_t, help_heading = "Evidence")]
    optimizer: Optimizer,
    /// Add theorems in another model; may be repeated
    #[arg(long, value_delimiter = ',', help_heading = "Evidence")]
    model: Vec<Semantics>,
    /// The most steps for one evaluation
    #[arg(long, value_name = "N", default_value_t = DEFAULT_FUEL, help_heading = "Evidence")]
    fuel: u64,
    /// Skip the built-in checker, so that the prover alone judges
    #[arg(long, help_heading = "Evidence")]
    no_precheck: bool,

    /// The output folder
    #[arg(short, long, value_name = "DIR", default_value = "certs", help_heading = "Output")]
    #[arg(value_hint = ValueHint::DirPath)]
    out: PathBuf,
    /// Print evidence for people
    #[arg(long, value_name = "WHAT", value_delimiter = ',', help_heading = "Output")]
    show: Vec<Shown>,
    /// The most steps, tables or lines in one listing of --show or --latex, or one graph of --dot
    #[arg(long, value_name = "N", default_value_t = DEFAULT_LIMIT, help_heading = "Output")]
    show_limit: usize,
    /// Write LaTeX macros and a document to DIR/latex
    #[arg(long, help_heading = "Output")]
    latex: bool,
    /// Write the graph of tables to DIR/dot
    #[arg(long, help_heading = "Output")]
    dot: bool,
    /// Write DIR/NAME.cert.json
    #[arg(long, help_heading = "Output")]
    cert: bool,
    /// Write nothing; show how DIR differs from what would be written
    #[arg(long, requires = "output", help_heading = "Output")]
    diff: bool,
    /// Print a JSON report, and nothing else, on standard output
    #[arg(long, help_heading = "Output")]
    pub json: bool,

    /// Run again whenever an input or a proof is saved, and keep the provers warm
    #[arg(long, conflicts_with_all = ["diff", "doctor"])]
    pub watch: bool,
    /// Take the Kth of N stable shares of the input files
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Say which provers and which AFP were found
    #[arg(long, conflicts_with = "paths")]
    pub doctor: bool,
    /// Print a completion script for this shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    pub completions: Option<clap_complete::Shell>,
}

fn session(name: &str) -> Result<String, String> {
    check_session_name(name).map(|()| name.to_owned())
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let positive = text.parse().ok().filter(|seconds| *seconds > 0.0 && *seconds <= 1e9);
    positive.map(Duration::from_secs_f64).ok_or("expected a positive number of seconds")
}

impl Cli {
    pub fn request(self) -> Request {
        let mut request = Request::default();
        request.paths = self.paths;
        request.shard = self.shard;
        if !self.only.is_empty() {
            request.evidence.kinds = self.only;
        }
        request.evidence.fuel = self.fuel;
        request.evidence.optimizer = self.optimizer;
        request.evidence.depth = self.opt;
        request.precheck = !self.no_precheck;
        request.out = self.out;
        request.provers.extend(self.isabelle.then_some(Prover::Isabelle));
        request.provers.extend(self.coq.then_some(Prover::Coq));
        request.theories.session = self.name;
        request.theories.trust = self.trust;
        request.monadic = self.model.iter().any(|model| model.0.is_none());
        request.theories.models = self.model.iter().filter_map(|model| model.0).collect();
        request.theories.models.sort();
        request.theories.models.dedup();
        request.check = self.check;
        request.prover.timeout = self.timeout;
        request.prover.afp = self.afp;
        request.prover.isabelle_args = self.isabelle_args;
        request.prover.progress = true;
        request.show = self.show.iter().filter_map(|shown| shown.0).collect();
        request.show_proofs = self.show.iter().any(|shown| shown.0.is_none());
        request.show_limit = self.show_limit;
        (request.cert, request.latex, request.dot, request.diff) =
            (self.cert, self.latex, self.dot, self.diff);
        request
    }
}

/// A word of `--show`: a topic, or else `proof`.
#[derive(Clone, Copy, Debug)]
struct Shown(Option<Topic>);

impl ValueEnum for Shown {
    fn value_variants<'a>() -> &'a [Shown] {
        use Topic::*;
        &[
            Shown(Some(Steps)),
            Shown(Some(Tables)),
            Shown(Some(Opt)),
            Shown(Some(Types)),
            Shown(None),
        ]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self.0 {
            Some(topic) => topic.to_possible_value(),
            None => Some(PossibleValue::new("proof").help("Proofs about all inputs, in words")),
        }
    }
}

/// A word of `--model`: an older model, or else `monadic`.
#[derive(Clone, Copy, Debug)]
struct Semantics(Option<Model>);

impl ValueEnum for Semantics {
    fn value_variants<'a>() -> &'a [Semantics] {
        use Model::*;
        &[
            Semantics(Some(Plotkin)),
            Semantics(Some(Engeler)),
            Semantics(Some(Filter)),
            Semantics(None),
        ]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self.0 {
            Some(model) => model.to_possible_value(),
            None => Some(PossibleValue::new("monadic").help("The AFP's monadic interpreter")),
        }
    }
}
