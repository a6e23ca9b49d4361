//! The rows for proofs about all inputs. A row is met only if its claims were in fact decided.

use std::fs;
use std::path::{Path, PathBuf};

use certify::emit::project::Prover::{self, Coq, Isabelle};
use serde_json::Value;
use tempfile::TempDir;

use crate::measure::Bench;
use crate::samples::{MEGABYTE, Sample, repeat, run_ending_in};
use crate::work::Work;

const SAMPLES: &str = "tests/theorems/samples";
/// Claims that are beyond the tool.
const OPEN: &str = "benches/open";
/// How many times the time and the certificate may grow from 20 blocks to 200.
const GROWTH: f64 = 15.0;
/// A net time below this is lost in the noise of Isabelle's start-up, and counts as this.
const RESOLUTION: f64 = 1.0;

pub struct Row {
    pub name: &'static str,
    pub prover: Option<Prover>,
    test: Test,
}

enum Test {
    /// Each sample whose path starts so is decided within a second.
    Each(&'static str),
    /// Each claim that is beyond the tool ends within 5 s and 500 MB.
    GivingUp,
    /// `wide_200.lam` against `wide_20.lam`.
    Wide,
    /// All samples in one run, within so many seconds.
    All(f64),
}

pub const ROWS: &[Row] = &[
    Row { name: "claims-rust-eq", prover: None, test: Test::Each("eq_") },
    Row { name: "claims-rust-neq", prover: None, test: Test::Each("neq_") },
    Row { name: "claims-rust-forall", prover: None, test: Test::Each("all_") },
    Row { name: "claims-rust-div", prover: None, test: Test::Each("div_") },
    Row { name: "claims-rust-compiled", prover: None, test: Test::Each("compiled") },
    Row { name: "claims-rust-giving-up", prover: None, test: Test::GivingUp },
    Row { name: "claims-rust-wide", prover: None, test: Test::Wide },
    Row { name: "claims-coq-wide", prover: Some(Coq), test: Test::Wide },
    Row { name: "claims-isabelle-wide", prover: Some(Isabelle), test: Test::Wide },
    Row { name: "claims-coq-all", prover: Some(Coq), test: Test::All(60.0) },
    Row { name: "claims-isabelle-all", prover: Some(Isabelle), test: Test::All(180.0) },
];

/// One run of the tool.
#[derive(Clone, Copy)]
struct Run {
    sample: Sample,
    claims: usize,
    /// How many of them are open, or hold without the prover's having accepted them.
    unsettled: usize,
    /// The size of the certificate, or of the theory and its evidence.
    bytes: u64,
}

/// The cells of a row after its name.
pub fn cells(bench: &mut Bench, row: &Row) -> Result<String, String> {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join(SAMPLES);
    let mut measure = |path: &Path| {
        let seconds = |run: &Run| run.sample.seconds;
        repeat(bench.runs, seconds, || once(bench, path, row.prover)).map(|timing| timing.median)
    };
    let mut each = |folder: &Path, start: &str| -> Result<(String, Run), String> {
        let is_wanted = |file: &PathBuf| {
            let name = file.strip_prefix(folder).unwrap().to_string_lossy();
            name.starts_with(start) && name.ends_with(".lam")
        };
        let files = Vec::from_iter(files(folder).filter(is_wanted));
        let runs = files.iter().map(|file| measure(file)).collect::<Result<Vec<_>, _>>()?;
        let slowest = files
            .iter()
            .zip(&runs)
            .max_by(|a, b| a.1.sample.seconds.total_cmp(&b.1.sample.seconds));
        let (file, &(mut worst)) = slowest.ok_or("no such files")?;
        worst.sample.peak = runs.iter().map(|run| run.sample.peak).max().unwrap_or(0);
        worst.claims = runs.iter().map(|run| run.claims).sum();
        worst.unsettled = runs.iter().map(|run| run.unsettled).sum();
        let name = file.file_name().unwrap().display();
        Ok((
            format!("{:.2} s for `{name}`, the slowest of {}", worst.sample.seconds, runs.len()),
            worst,
        ))
    };
    let (figure, run, target, met) = match row.test {
        Test::Each(start) => {
            let (figure, run) = each(&samples, start)?;
            (figure, run, "under 1 s".into(), run.sample.seconds < 1.0 && run.unsettled == 0)
        }
        Test::GivingUp => {
            let (figure, run) = each(&Path::new(env!("CARGO_MANIFEST_DIR")).join(OPEN), "")?;
            let is_cheap = run.sample.seconds < 5.0 && run.sample.peak < 500 * MEGABYTE;
            (figure, run, "under 5 s and 500 MB".into(), is_cheap && run.unsettled > 0)
        }
        Test::Wide => {
            let small = measure(&samples.join("compiled/wide_20.lam"))?;
            let large = measure(&samples.join("compiled/wide_200.lam"))?;
            let start_up = match row.prover {
                Some(Isabelle) => Some(bench.measure(Work::EmptySession, false)?.median.seconds),
                _ => None,
            };
            let (figure, met) = growth(small, large, start_up);
            (figure, large, format!("at most {GROWTH}× each"), met)
        }
        Test::All(seconds) => {
            let run = measure(&samples)?;
            let met = run.sample.seconds < seconds && run.unsettled == 0;
            (format!("{:.1} s", run.sample.seconds), run, format!("under {seconds} s"), met)
        }
    };
    let (settled, megabytes) = (run.claims - run.unsettled, run.sample.peak / MEGABYTE);
    let met = if met { "yes" } else { "**no**" };
    Ok(format!("{figure} | {settled} of {} | {megabytes} MB | {target} | {met}", run.claims))
}

/// The ratios of time and size in words, and whether both are small enough.
fn growth(small: Run, large: Run, start_up: Option<f64>) -> (String, bool) {
    let net = |run: Run| {
        start_up.map_or(run.sample.seconds, |s| (run.sample.seconds - s).max(RESOLUTION))
    };
    let (time, size) = (net(large) / net(small), large.bytes as f64 / small.bytes as f64);
    let less = start_up.map(|seconds| format!(", net of {seconds:.1} s")).unwrap_or_default();
    let figure = format!(
        "{:.2} s against {:.2} s{less} ({time:.1}×); {} kB against {} kB ({size:.1}×)",
        net(large),
        net(small),
        large.bytes / 1000,
        small.bytes / 1000,
    );
    (figure, time <= GROWTH && size <= GROWTH && small.unsettled + large.unsettled == 0)
}

fn once(bench: &mut Bench, input: &Path, prover: Option<Prover>) -> Result<Run, String> {
    let flags = match prover {
        None => "--json --cert",
        Some(Coq) => "--json --coq --check",
        Some(Isabelle) => "--json --isabelle --check --trust kernel",
    };
    let scratch = TempDir::new().unwrap();
    bench.prepare(flags)?;
    // A false claim gives 1, and an open one 3.
    let (sample, output) = run_ending_in(bench.certify(scratch.path(), input, flags), &[0, 1, 3])?;
    let report: Value = serde_json::from_str(&output).map_err(|error| error.to_string())?;
    let (mut claims, mut unsettled) = (0, 0);
    for file in report["files"].as_array().into_iter().flatten() {
        let verdicts = file["provers"].as_object().into_iter().flatten();
        let accepted = verdicts.filter(|(_, verdict)| *verdict == "accepted").count();
        let is_confirmed = file["checked"] == true && accepted == prover.iter().count();
        for claim in file["claims"].as_array().into_iter().flatten() {
            let is_settled =
                claim["status"] == "false" || claim["status"] == "holds" && is_confirmed;
            (claims, unsettled) = (claims + 1, unsettled + usize::from(!is_settled));
        }
    }
    let is_evidence = |file: &PathBuf| {
        let name = file.file_name().unwrap().to_string_lossy().to_lowercase();
        name.starts_with("wide_")
            && [".json", ".v", ".thy", ".evidence"].iter().any(|end| name.ends_with(end))
    };
    let bytes =
        files(scratch.path()).filter(is_evidence).map(|file| fs::metadata(file).unwrap().len());
    Ok(Run { sample, claims, unsettled, bytes: bytes.sum() })
}

fn files(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
    entries.filter(|entry| entry.file_type().is_file()).map(walkdir::DirEntry::into_path)
}
