//! Which provers and programs there are to test with.
//!
//! A test that needs a missing one says that it is skipped. It fails instead if that is a prover
//! named in `CERTIFY_REQUIRE`, as in `CERTIFY_REQUIRE=coq,isabelle`.

use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

const PROVERS: [&str; 2] = ["coq", "isabelle"];

/// Says on the real standard error, which the test harness does not capture, that a test was skipped.
pub fn skipped(why: &str) {
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    let _ = writeln!(std::io::stderr(), "SKIPPED {test}: {why}");
}

/// Whether `program` is on `PATH`. If not, says that the test is skipped.
pub fn have(program: &str) -> bool {
    let found = which::which(program).is_ok();
    if !found {
        skipped(&format!("{program} is not installed"));
    }
    found
}

/// Whether Coq can be run.
pub fn have_coq() -> bool {
    available("coq", "coqc or rocq", coq().is_some())
}

/// Whether a generated Coq project can be built.
pub fn have_coq_and_make() -> bool {
    have_coq() && available("coq", "make", which::which("make").is_ok())
}

/// Whether Isabelle can be run.
pub fn have_isabelle() -> bool {
    available("isabelle", "isabelle", installed("ISABELLE", &["isabelle"]).is_some())
}

/// The `coqc` or `rocq` that the tool would use.
pub fn coq() -> Option<PathBuf> {
    installed("COQC", &["coqc", "rocq"])
}

/// `rocq <subcommand>`, or the program `legacy` that does the same beside a `coqc`.
pub fn coq_tool(subcommand: &str, legacy: &str) -> Command {
    let coq = coq().expect("the test has asked for Coq");
    if coq.file_stem().is_some_and(|name| name == "rocq") {
        let mut command = Command::new(coq);
        command.arg(subcommand);
        command
    } else {
        Command::new(coq.with_file_name(legacy))
    }
}

/// `make`, set to use the same Coq as the tool.
pub fn make() -> Command {
    let mut command = Command::new("make");
    command.env("COQC", coq().expect("the test has asked for Coq"));
    command
}

/// `isabelle build -c`, which does not skip what an earlier run of the tests has built.
pub fn isabelle_build() -> Command {
    let mut command = isabelle_update();
    command.arg("-c");
    command
}

/// `isabelle build`, with the AFP entry unless Isabelle has it as a component.
pub fn isabelle_update() -> Command {
    let isabelle = installed("ISABELLE", &["isabelle"]).expect("the test has asked for Isabelle");
    let mut command = Command::new(isabelle);
    command.arg("build");
    if let Some(afp) = std::env::var_os("AFP").map(PathBuf::from) {
        let inside = ["thys/Decl_Sem_Fun_PL", "Decl_Sem_Fun_PL"].map(|path| afp.join(path));
        command.arg("-d").arg(inside.into_iter().find(|path| path.is_dir()).unwrap_or(afp));
    }
    command
}

/// The program or installation that `variable` gives, or else the first of `names` on `PATH`.
fn installed(variable: &str, names: &[&str]) -> Option<PathBuf> {
    let candidates = match std::env::var_os(variable).filter(|value| !value.is_empty()) {
        None => return names.iter().find_map(|name| which::which(name).ok()),
        Some(value) => {
            let given = PathBuf::from(value);
            let inside = names.iter().flat_map(|n| [given.join("bin").join(n), given.join(n)]);
            inside.chain([given.clone()]).collect::<Vec<_>>()
        }
    };
    let found = candidates.iter().find_map(|path| which::which(path).ok());
    Some(found.unwrap_or_else(|| panic!("{variable} is set, but gives no {}", names[0])))
}

/// Passes `found` on. Without `program` the tests of `prover` are skipped, or fail if it is required.
fn available(prover: &str, program: &str, found: bool) -> bool {
    let setting = std::env::var("CERTIFY_REQUIRE").unwrap_or_default();
    let required: Vec<&str> = setting.split([',', ' ']).filter(|name| !name.is_empty()).collect();
    for name in &required {
        assert!(PROVERS.contains(name), "CERTIFY_REQUIRE names `{name}`, not one of {PROVERS:?}");
    }
    if !found {
        let why = format!("{program} is not installed");
        assert!(!required.contains(&prover), "{why}, and CERTIFY_REQUIRE names {prover}");
        skipped(&why);
    }
    found
}
