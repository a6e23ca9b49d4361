//! Times the product against the baselines, with the libraries built, and prints the ratios.
//!
//!     cargo bench                  all rows
//!     cargo bench -- coq fib15     the rows whose names have all these words
//!     cargo bench -- claims        those for proofs about all inputs; `programs` gives the others
//!     cargo bench -- --runs=1      one run of each, in place of the median of up to three

mod claims;
mod measure;
mod rows;
mod work;

use std::env;

use certify::emit::project::Prover;
use certify::prover::{self, Finding, Options};

use measure::{Bench, MEGABYTE, RESOLUTION, Sample};
use rows::{ROWS, Row, Target};
use work::Work;

fn main() {
    let args: Vec<String> = env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, but without `--bench`.
    if !args.iter().any(|arg| arg == "--bench") {
        return;
    }
    let runs = args.iter().find_map(|arg| arg.strip_prefix("--runs="));
    let runs = runs.map_or(3, |runs| runs.parse().expect("--runs takes a number"));
    let words: Vec<&String> = args.iter().filter(|arg| !arg.starts_with("--")).collect();

    let doctor = prover::doctor(&Options::default());
    println!("{doctor}");
    let found = |finding: &Finding| matches!(finding, Finding::Found { .. });
    let installed = |prover| match prover {
        Prover::Coq => found(&doctor.coq),
        Prover::Isabelle => found(&doctor.isabelle) && found(&doctor.afp),
    };
    let mut bench = Bench::new(&doctor, runs);

    let is_wanted = |name: &str| words.iter().all(|word| name.contains(*word));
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
}

fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

fn cells(bench: &mut Bench, row: &Row) -> Result<String, String> {
    let start_up = if row.net { bench.measure(Work::EmptySession)?.seconds } else { 0.0 };
    let mut measure = |work| -> Result<Sample, String> {
        let mut sample = bench.measure(work)?;
        if row.net {
            sample.seconds = (sample.seconds - start_up).max(RESOLUTION);
        }
        Ok(sample)
    };
    let (product, baseline) = (measure(row.product)?, measure(row.baseline)?);

    let ratio = product.seconds / baseline.seconds;
    let (ratio, mut target, mut met) = match row.target {
        Target::AtMost(limit) => {
            (format!("{ratio:.2}×"), format!("at most {limit}×"), ratio <= limit)
        }
        Target::Faster(factor) => {
            let gain = ratio.recip();
            (format!("{gain:.1}× faster"), format!("{factor}× faster"), gain >= factor)
        }
        Target::Untouched => {
            (format!("{ratio:.3}×"), "nothing checked or written".into(), product.untouched)
        }
    };
    if let Some(limit) = row.megabytes {
        target += &format!(", under {limit} MB");
        met &= product.peak < limit * MEGABYTE;
    }
    let time = |sample: Sample| {
        if row.net && sample.seconds <= RESOLUTION {
            format!("under {RESOLUTION} s (taken as {RESOLUTION} s)")
        } else {
            format!("{:.2} s", sample.seconds)
        }
    };
    let net = if row.net { format!(" net of {start_up:.1} s") } else { String::new() };
    Ok(format!(
        "{}{net} | {}, {} | {ratio} | {} MB | {target} | {}",
        time(product),
        time(baseline),
        row.against,
        product.peak / MEGABYTE,
        if met { "yes" } else { "**no**" },
    ))
}
