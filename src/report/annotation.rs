//! Messages as workflow commands, which GitHub Actions shows on the source line.

use super::Message;
use crate::syntax::Severity;

/// The one-line command for a message about the file at `path`, or about the run if there is none.
pub fn github_annotation(path: Option<&str>, message: &Message) -> String {
    let command = match message.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    };
    let properties = [
        path.map(|path| format!("file={}", escape(path).replace(':', "%3A").replace(',', "%2C"))),
        message.line.map(|line| format!("line={line}")),
        message.column.map(|column| format!("col={column}")),
        Some("title=certify".to_owned()),
    ];
    let properties: Vec<String> = properties.into_iter().flatten().collect();
    let text = [std::slice::from_ref(&message.text), &message.help].concat().join("\n");
    format!("::{command} {}::{}", properties.join(","), escape(&text))
}

fn escape(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}
