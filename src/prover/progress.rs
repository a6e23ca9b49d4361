//! The progress bar, which is drawn only on a terminal.

use std::sync::LazyLock;
use std::time::Duration;

use indicatif::{MultiProgress, ProgressBar, ProgressStyle};

/// Provers that run side by side each have a line.
static LINES: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

const COUNTED: &str = "{spinner} {msg} [{bar:24}] {pos}/{len} {elapsed}";
const UNCOUNTED: &str = "{spinner} {msg} {elapsed}";
const TICK: Duration = Duration::from_millis(120);

pub(super) struct Progress(ProgressBar);

impl Progress {
    pub fn new(wanted: bool) -> Self {
        let bar = if wanted { LINES.add(ProgressBar::new(0)) } else { ProgressBar::hidden() };
        let progress = Self(bar);
        progress.stage("", 0);
        if progress.is_shown() {
            progress.0.enable_steady_tick(TICK);
        }
        progress
    }

    pub fn is_shown(&self) -> bool {
        !self.0.is_hidden()
    }

    /// Starts a stage of `steps` steps, or of an unknown number if that is 0.
    pub fn stage(&self, message: &'static str, steps: usize) {
        let template = if steps == 0 { UNCOUNTED } else { COUNTED };
        let style = ProgressStyle::with_template(template).expect("the template is well formed");
        self.0.set_style(style.progress_chars("=> "));
        self.0.set_message(message);
        self.0.set_length(steps as u64);
        self.0.set_position(0);
    }

    pub fn advance(&self, steps: usize) {
        self.0.inc(steps as u64);
    }

    pub fn set(&self, done: usize) {
        self.0.set_position(done as u64);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
        if self.is_shown() {
            LINES.remove(&self.0);
        }
    }
}
