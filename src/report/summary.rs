//! The summary for people. Only a prover's verdict makes it say "proved".

use std::fmt::Write;

use anstyle::{AnsiColor, Style};

use super::{ClaimStatus, FileReport, OutcomeKind, ProverStatus, Report, Status};
use crate::emit::project::Prover;
use crate::syntax::{abridge, printable};

const PLAIN: Style = Style::new();
const BOLD: Style = Style::new().bold();
const GOOD: Style = AnsiColor::Green.on_default();
const BAD: Style = AnsiColor::Red.on_default();
const UNSURE: Style = AnsiColor::Yellow.on_default();

type Cell = (String, Style);

/// A paragraph for one file, or a table with a row for each of several. It has ANSI colours.
pub fn summary(report: &Report) -> String {
    match &report.files[..] {
        [] => String::new(),
        [file] => paragraph(file),
        files => table(files),
    }
}

fn paragraph(file: &FileReport) -> String {
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    let mut row = |label: &str, cell: Cell| rows.push(vec![(format!("  {label}"), PLAIN), cell]);
    for program in &file.programs {
        let text = match program.outcome {
            OutcomeKind::Number | OutcomeKind::Function => {
                format!("{} in {}", program.description, count(program.steps as usize, "step"))
            }
            _ => program.description.clone(),
        };
        row(
            &program.name,
            (text, if program.outcome == OutcomeKind::Unknown { UNSURE } else { PLAIN }),
        );
        if let Some(system) = program.system {
            let ty = program.ty.as_ref().map(|ty| format!("has the type {}, ", abridge(ty, 60)));
            row("", (format!("{}in {system}", ty.unwrap_or_default()), PLAIN));
        }
        if !program.kinds.is_empty() {
            let kinds: Vec<String> = program.kinds.iter().map(ToString::to_string).collect();
            row("", (format!("certificates: {}", kinds.join(", ")), Style::new().dimmed()));
        }
    }
    for claim in &file.claims {
        row(&format!("claim {}", claim.name), claim_cell(claim.status));
    }
    if file.checked {
        row("built-in check", ("passed".into(), GOOD));
    }
    for (prover, status) in &file.provers {
        let (word, style) = prover_cell(*status);
        let theorems = count(file.theorems.get(prover).map_or(0, Vec::len), "theorem");
        let verb = if *status == ProverStatus::Accepted { " proved" } else { "" };
        row(&prover.to_string(), (format!("{word}: {theorems}{verb} in {}", file.theory), style));
    }
    if rows.is_empty() {
        return String::new();
    }
    format!("{BOLD}{}{BOLD:#}\n{}", printable(&file.path), aligned(&rows))
}

fn table(files: &[FileReport]) -> String {
    let asked = |prover: &Prover| files.iter().any(|file| file.provers.contains_key(prover));
    let provers: Vec<Prover> = Prover::ALL.into_iter().filter(asked).collect();
    let titles = ["File", "Programs", "Claims", "Built-in check"].map(String::from).into_iter();
    let titles = titles.chain(provers.iter().map(Prover::to_string));
    let mut rows: Vec<Vec<Cell>> = vec![titles.map(|title| (title, BOLD)).collect()];
    for file in files {
        let mut row = vec![(printable(&file.path), PLAIN), programs(file), claims(file)];
        row.push(if file.checked { ("passed".into(), GOOD) } else { nothing() });
        let verdict = |prover| file.provers.get(prover).map_or_else(nothing, |s| prover_cell(*s));
        row.extend(provers.iter().map(verdict));
        rows.push(row);
    }
    let troubled = |file: &&FileReport| file.messages.iter().any(|m| m.status != Status::Success);
    let total = match files.iter().filter(troubled).count() {
        0 => count(files.len(), "file"),
        troubled => format!("{}, {troubled} with problems", count(files.len(), "file")),
    };
    format!("{}{total}\n", aligned(&rows))
}

fn programs(file: &FileReport) -> Cell {
    if file.messages.iter().any(|message| message.status == Status::BadInput) {
        return ("bad input".into(), BAD);
    }
    let outcomes = file.programs.iter().map(|program| match program.outcome {
        OutcomeKind::Number => program.value.as_deref().unwrap_or_default(),
        OutcomeKind::Function => "function",
        OutcomeKind::Stuck => "stuck",
        OutcomeKind::Diverges => "diverges",
        OutcomeKind::Unknown => "unknown",
    });
    match outcomes.collect::<Vec<_>>().join(", ") {
        none if none.is_empty() => nothing(),
        list => (abridge(list, 28), PLAIN),
    }
}

fn claims(file: &FileReport) -> Cell {
    let mut cell = nothing();
    let mut parts = Vec::new();
    for status in [ClaimStatus::Holds, ClaimStatus::Open, ClaimStatus::False] {
        let number = file.claims.iter().filter(|claim| claim.status == status).count();
        if number > 0 {
            let (word, style) = claim_cell(status);
            parts.push(format!(
                "{number} {}",
                if number > 1 { word.trim_end_matches('s') } else { &word }
            ));
            cell = (parts.join(", "), style);
        }
    }
    cell
}

fn claim_cell(status: ClaimStatus) -> Cell {
    match status {
        ClaimStatus::Holds => ("holds".into(), GOOD),
        ClaimStatus::False => ("false".into(), BAD),
        ClaimStatus::Open => ("open".into(), UNSURE),
    }
}

fn prover_cell(status: ProverStatus) -> Cell {
    match status {
        ProverStatus::Written => ("written".into(), PLAIN),
        ProverStatus::Accepted => ("accepted".into(), GOOD),
        ProverStatus::Rejected => ("rejected".into(), BAD),
        ProverStatus::Unavailable => ("unavailable".into(), UNSURE),
    }
}

fn nothing() -> Cell {
    ("-".into(), PLAIN)
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn aligned(rows: &[Vec<Cell>]) -> String {
    let length = |(text, _): &Cell| text.chars().count();
    let width = |column: usize| rows.iter().map(|row| length(&row[column])).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let mut out = String::new();
    for row in rows {
        for (column, cell @ (text, style)) in row.iter().enumerate() {
            let gap = if column + 1 == row.len() { 0 } else { widths[column] - length(cell) + 2 };
            let _ = write!(out, "{style}{text}{style:#}{}", " ".repeat(gap));
        }
        out.push('\n');
    }
    out
}
