//! Evidence on the terminal.

use anstyle::{AnsiColor, Style};

use super::evidence::proofs::Account;
use super::evidence::{Mark, Passage, Piece, Text, Topic};

const HEADING: Style = Style::new().bold();
const MARGIN: Style = Style::new().dimmed();

/// The passages on `topics` for the file at `path`. A topic with no passage gets a line that says so.
///
/// The text holds ANSI styles, for a stream that drops them where they are not wanted. Marks are
/// also brackets, so nothing is lost with them.
pub fn render(path: &str, topics: &[Topic], passages: &[Passage]) -> String {
    let path = path.replace(char::is_control, "?");
    let mut out = String::new();
    for Passage { subject, summary, lines, .. } in passages {
        out += &format!("{HEADING}{path}, {subject}: {summary}{HEADING:#}\n");
        let last = lines.iter().filter_map(|line| line.number).max();
        let digits = last.map_or(0, |number| number.to_string().len() + 1);
        let width = lines.iter().map(|line| line.label.len()).max().unwrap_or(0);
        for line in lines {
            let number = line.number.map(|n| format!("{n} ")).unwrap_or_default();
            let (label, text) = (line.label, styled(&line.text));
            out += &format!("  {MARGIN}{number:>digits$}{label:width$}{MARGIN:#}  {text}\n");
        }
        out += "\n";
    }
    for topic in topics.iter().filter(|topic| passages.iter().all(|p| p.topic != **topic)) {
        let what = ["reduction steps", "tables", "optimizer steps", "types"][*topic as usize];
        out += &format!("{HEADING}{path}: no {what} to show{HEADING:#}\n\n");
    }
    out
}

/// The proofs for the file at `path`, or a line that says that it has none.
pub(crate) fn render_proofs(path: &str, accounts: &[Account]) -> String {
    let path = path.replace(char::is_control, "?");
    let mut out = String::new();
    for Account { subject, summary, lines } in accounts {
        out += &format!("{HEADING}{path}, {subject}: {summary}{HEADING:#}\n");
        for (depth, text) in lines {
            out += &format!("{}{text}\n", "  ".repeat(depth + 1));
        }
        out += "\n";
    }
    if accounts.is_empty() {
        format!("{HEADING}{path}: no proofs to show{HEADING:#}\n\n")
    } else {
        out
    }
}

fn styled(text: &Text) -> String {
    let style = |mark: &Mark| match mark {
        Mark::Redex => AnsiColor::Cyan.on_default().bold(),
        Mark::Removed => AnsiColor::Red.on_default(),
        Mark::Added => AnsiColor::Green.on_default(),
    };
    let pieces = text.0.iter().map(|piece| match piece {
        Piece::Begin(mark) => format!("{}{piece}", style(mark)),
        Piece::End(mark) => format!("{piece}{:#}", style(mark)),
        _ => piece.to_string(),
    });
    pieces.collect()
}
