//! Running a command several times, and what can be said of its time.

use std::fs;
use std::process::Command;
use std::time::Instant;

use wait4::Wait4;

pub const MEGABYTE: u64 = 1_000_000;

#[derive(Clone, Copy, Default)]
pub struct Sample {
    /// On the clock.
    pub seconds: f64,
    /// The time of an empty session, if it has been taken off.
    pub start_up: f64,
    /// The resident size of the largest process, in bytes.
    pub peak: u64,
    /// Whether the output folder and the cache kept all their time stamps.
    pub untouched: bool,
    /// Whether the work was stopped before its end, so that the time is a lower bound.
    pub stopped: bool,
}

/// The median of several runs, and the times of the fastest and the slowest.
#[derive(Clone, Copy)]
pub struct Timing<T = Sample> {
    pub median: T,
    pub least: f64,
    pub most: f64,
}

pub fn repeat<T: Copy>(
    runs: usize,
    seconds: impl Fn(&T) -> f64,
    mut once: impl FnMut() -> Result<T, String>,
) -> Result<Timing<T>, String> {
    let mut samples = (0..runs).map(|_| once()).collect::<Result<Vec<T>, _>>()?;
    samples.sort_by(|a, b| seconds(a).total_cmp(&seconds(b)));
    let (least, most) = (seconds(&samples[0]), seconds(&samples[runs - 1]));
    Ok(Timing { median: samples[(runs - 1) / 2], least, most })
}

impl Timing {
    /// Whether the time is too small for a ratio: its runs differ by more than it is.
    pub fn is_noise(&self) -> bool {
        self.most - self.least > self.median.seconds
    }

    /// Whether neither has all its runs faster than all of the other's.
    pub fn overlaps(&self, other: &Timing) -> bool {
        self.most >= other.least && other.most >= self.least
    }

    pub fn words(&self) -> String {
        let digits = if self.most < 10.0 { 2 } else { 1 };
        let Timing { median, least, most } = self;
        if median.stopped {
            format!("over {least:.0} s")
        } else if self.is_noise() {
            format!("under {most:.1} s")
        } else {
            format!("{:.digits$} s ({least:.digits$}–{most:.digits$})", median.seconds)
        }
    }
}

/// Runs `command`, which must succeed.
pub fn run(command: Command) -> Result<Sample, String> {
    run_ending_in(command, &[0]).map(|(sample, _)| sample)
}

/// Runs `command`, which must end with one of the codes. Also gives its standard output.
pub fn run_ending_in(mut command: Command, codes: &[i32]) -> Result<(Sample, String), String> {
    let logs = [(); 2].map(|()| tempfile::NamedTempFile::new().unwrap());
    let [out, err] = logs.each_ref().map(|log| log.as_file().try_clone().unwrap());
    let start = Instant::now();
    let ended = command.stdout(out).stderr(err).spawn().and_then(Wait4::wait4);
    let seconds = start.elapsed().as_secs_f64();
    let ended = ended.map_err(|error| error.to_string())?;
    let [out, err] = logs.map(|log| fs::read_to_string(log.path()).unwrap_or_default());
    if !ended.status.code().is_some_and(|code| codes.contains(&code)) {
        eprintln!("{command:?}\n{out}{err}");
        return Err(ended.status.to_string());
    }
    Ok((Sample { seconds, peak: ended.rusage.maxrss, ..Sample::default() }, out))
}
