//! Evidence on the terminal.

use anstyle::{AnsiColor, Style};

use super::evidence::{Mark, Passage, Piece, Text};

const HEADING: Style = Style::new().bold();
const MARGIN: Style = Style::new().dimmed();

/// The passages, each after an empty line.
///
/// The text holds ANSI styles, for a stream that drops them where they are not wanted. Marks are
/// also brackets, so nothing is lost with them.
pub fn render(passages: &[Passage]) -> String {
    let mut out = String::new();
    for Passage {
        subject,
        summary,
        lines,
        ..
    } in passages
    {
        out += &format!("\n{HEADING}{subject}: {summary}{HEADING:#}\n");
        let last = lines.iter().filter_map(|line| line.number).max();
        let digits = last.map_or(0, |number| number.to_string().len() + 1);
        let width = lines.iter().map(|line| line.label.len()).max().unwrap_or(0);
        for line in lines {
            let number = line.number.map(|n| format!("{n} ")).unwrap_or_default();
            let (label, text) = (line.label, styled(&line.text));
            out += &format!("  {MARGIN}{number:>digits$}{label:width$}{MARGIN:#}  {text}\n");
        }
    }
    out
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
