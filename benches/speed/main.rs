//! Times the product against the baselines, with the libraries built, and prints the ratios.
//!
//!     cargo bench                  all rows, which takes about an hour and a half
//!     cargo bench -- coq hash      the rows whose names have all these words
//!     cargo bench -- hash,sort     those with either
//!     cargo bench -- programs      one group: `programs`, `claims`, `memory` or `limits`
//!     cargo bench -- --runs=5      the median of five runs, in place of three

mod claims;
mod limits;
mod measure;
mod programs;
mod rows;
mod samples;
mod watch;
mod work;

use std::env;

use certify::emit::project::Prover;
use certify::prover::{self, Finding, Options};

use measure::Bench;
use rows::{ROWS, Row, Target};
use samples::{MEGABYTE, Timing};
use work::Work;

fn main() {
    let args: Vec<String> = env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, but without `--bench`.
    if !args.iter().any(|arg| arg == "--bench") {
        return;
    }
    let runs = args.iter().find_map(|arg| arg.strip_prefix("--runs="));
    let runs = runs.map_or(3, |runs| {
        runs.parse().ok().filter(|runs| *runs > 0).expect("--runs takes a positive number")
    });
    let words: Vec<&String> = args.iter().filter(|arg| !arg.starts_with("--")).collect();

    let doctor = prover::doctor(&Options::default());
    println!("{doctor}");
    let found = |finding: &Finding| matches!(finding, Finding::Found { .. });
    let installed = |prover| match prover {
        Prover::Coq => found(&doctor.coq),
        Prover::Isabelle => found(&doctor.isabelle) && found(&doctor.afp),
    };
    let mut bench = Bench::new(&doctor, runs);

    let is_wanted =
        |name: &str| words.iter().all(|word| word.split(',').any(|it| name.contains(it)));
    let print =
        |name: &str, prover: Option<Prover>, cells: &mut dyn FnMut() -> Result<String, String>| {
            let cells = match prover.filter(|prover| !installed(*prover)) {
                None => cells().unwrap_or_else(|error| format!("failed: {error}")),
                Some(prover) => format!("skipped: no {prover}"),
            };
            println!("| `{name}` | {cells} |");
        };
    let programs = ROWS.iter().filter(|row| is_wanted(&format!("programs-{}", row.name)));
    for (index, row) in programs.enumerate() {
        if index == 0 {
            heading(&["Row", "certify", "Against", "Ratio", "Peak memory", "Target", "Met"]);
        }
        print(row.name, Some(row.prover), &mut || cells(&mut bench, row));
    }
    for (index, row) in claims::ROWS.iter().filter(|row| is_wanted(row.name)).enumerate() {
        if index == 0 {
            heading(&["Row", "certify", "Decided", "Peak memory", "Target", "Met"]);
        }
        print(row.name, row.prover, &mut || claims::cells(&mut bench, row));
    }
    if is_wanted("memory-isabelle") {
        heading(&["Row", "10 edits", "25", "50", "100"]);
        print("memory-isabelle", Some(Prover::Isabelle), &mut || watch::memory(&mut bench));
    }
    for (index, row) in limits::ROWS.iter().filter(|row| is_wanted(row.name)).enumerate() {
        if index == 0 {
            heading(&["Row", "One run", "Peak memory"]);
        }
        print(row.name, Some(row.prover), &mut || {
            let sample = bench.once(Work::Certify(row.input, row.flags))?;
            Ok(format!("{:.0} s | {} MB", sample.seconds, sample.peak / MEGABYTE))
        });
    }
}

fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

fn cells(bench: &mut Bench, row: &Row) -> Result<String, String> {
    let product = bench.measure(row.product, row.net)?;
    let baseline = bench.measure(row.baseline, row.net)?;
    let (words, ratio) = compare(&product, &baseline);
    let (mut target, met) = match row.target {
        Target::AtMost(limit) => (format!("at most {limit}×"), ratio.map(|it| it <= limit)),
        Target::Faster(factor) => (format!("{factor}× faster"), ratio.map(|it| it * factor <= 1.0)),
        Target::Untouched => ("nothing checked or written".into(), Some(product.median.untouched)),
        Target::Unbounded => (String::new(), None),
    };
    if let Some(limit) = row.megabytes {
        target += &format!(", under {limit} MB");
    }
    let fits = row.megabytes.is_none_or(|limit| product.median.peak < limit * MEGABYTE);
    let is_close = matches!(row.target, Target::AtMost(1.0..)) && product.overlaps(&baseline);
    let start_up = product.median.start_up;
    let net = if row.net { format!(", net of {start_up:.1} s") } else { String::new() };
    Ok(format!(
        "{}{net} | {} | {words} | {} MB | {target} | {}",
        product.words(),
        baseline.words(),
        product.median.peak / MEGABYTE,
        match met {
            None => "",
            Some(true) if fits => "yes",
            Some(false) if fits && is_close => "within the noise",
            Some(_) => "**no**",
        },
    ))
}

/// The product's time over the baseline's, and the same in words. Where a time is only bounded, the
/// ratio is the worst that it can be.
fn compare(product: &Timing, baseline: &Timing) -> (String, Option<f64>) {
    if baseline.is_noise() {
        return ("the baseline is within the noise".into(), None);
    }
    let is_bound = product.is_noise() || baseline.median.stopped;
    let ratio = match is_bound {
        true => product.most / baseline.least,
        false => product.median.seconds / baseline.median.seconds,
    };
    let words = match (product.overlaps(baseline), is_bound, ratio < 1.0) {
        (true, ..) => "no difference beyond the noise".into(),
        (_, true, true) => format!("over {:.0}× faster", ratio.recip().floor()),
        (_, true, false) => format!("under {:.0}×", ratio.ceil()),
        (_, false, true) => format!("{:.1}× faster", ratio.recip()),
        (_, false, false) => format!("{ratio:.1}×"),
    };
    (words, Some(ratio))
}
