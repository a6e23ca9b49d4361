//! Finding a prover's executable and asking it about itself.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use super::process::{self, Ending};
use super::{Options, job::excerpt};

/// The longest that a prover may take over a question about itself.
const QUESTION_TIME: Duration = Duration::from_secs(60);

/// The value of an environment variable, unless it is empty.
pub(super) fn variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

/// The executable that the variable `name` gives, or else the first of `defaults` on `PATH`.
/// The variable may also give the folder of an installation.
pub(super) fn executable(name: &str, defaults: &[&str]) -> Result<PathBuf, String> {
    let found = match variable(name) {
        Some(folder) if folder.components().count() > 1 && folder.is_dir() => {
            let mut candidates = (defaults.iter())
                .flat_map(|default| [folder.join("bin").join(default), folder.join(default)]);
            (candidates.find_map(|path| which::which(path).ok())).ok_or(format!(
                "{name} is {}, which holds no `{}`",
                folder.display(),
                defaults[0]
            ))
        }
        Some(value) => which::which(&value)
            .map_err(|_| format!("{name} is {}, which is not an executable", value.display())),
        None => (defaults.iter().find_map(|default| which::which(default).ok()))
            .ok_or(format!("no `{}` on PATH", defaults.join("` or `"))),
    };
    // Provers are run from other folders.
    found.map(|path| std::path::absolute(&path).unwrap_or(path))
}

/// What `program` prints when it is run with `args`.
pub(super) fn ask(program: &Path, args: &[&str], options: &Options) -> Result<String, String> {
    let limit = options.timeout.map_or(QUESTION_TIME, |limit| limit.min(QUESTION_TIME));
    let ended = process::run(Command::new(program).args(args), Some(limit), |_| Ok(()))
        .map_err(|error| error.to_string())?;
    let event = match &ended.how {
        Ending::Exited(status) if status.success() => return Ok(ended.output),
        Ending::Exited(status) => format!("failed ({status}) {}", excerpt(&ended.output)),
        Ending::TimedOut(after) => format!("timed out after {after:?}"),
        Ending::Failed(cause) => format!("could not be run: {cause}"),
    };
    Err(format!("`{} {}` {}", program.display(), args[0], event.trim_end()))
}

/// Changes when the file at `path` is replaced, even by one that reports the same version.
pub(super) fn fingerprint(path: &Path) -> String {
    let details = fs::metadata(path).ok().map(|file| (file.len(), file.modified().ok()));
    format!("{:?} {details:?}", path.canonicalize().ok())
}
