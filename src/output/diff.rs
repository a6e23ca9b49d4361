//! Changes as a unified diff.

use std::path::Path;
use std::time::Duration;

use similar::TextDiff;

use super::changes::{Change, with_unix_lines};

/// Past this, the search for the shortest diff of one file settles for a longer one.
const PATIENCE: Duration = Duration::from_secs(2);

/// A missing or a stale file is compared with `/dev/null`, as git does. Line ends are not
/// compared.
pub(super) fn render(root: &Path, changes: &[Change]) -> String {
    let mut output = String::new();
    for change in changes {
        let path = root.join(&change.path).display().to_string();
        let name = |exists: bool| if exists { path.as_str() } else { "/dev/null" };
        let old = change.old.as_ref().map(|(bytes, _)| with_unix_lines(bytes));
        let old = old.as_deref().map(String::from_utf8_lossy);
        let (old, new) = (old.as_deref(), change.new.as_deref());
        if old == new {
            continue;
        }
        let diff = TextDiff::configure()
            .timeout(PATIENCE)
            .diff_lines(old.unwrap_or_default(), new.unwrap_or_default());
        output += &format!("--- {}\n+++ {}\n", name(old.is_some()), name(new.is_some()));
        output += &diff.unified_diff().to_string();
    }
    output
}
