//! Finding Isabelle, and reading its settings.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::prover::{Options, search};

const ADVICE: &str = "Install Isabelle from https://isabelle.in.tum.de and put its `bin` folder \
                      on PATH, or set ISABELLE to its `isabelle` tool.";

/// Isabelle for Windows answers in the paths of its own Cygwin, which mean nothing to us.
const WINDOWS: &str = "On Windows, run certify and Isabelle for Linux within WSL.";

const QUESTION: [&str; 8] = [
    "getenv",
    "ISABELLE_HOME",
    "ISABELLE_HOME_USER",
    "ISABELLE_COMPONENTS",
    "ML_SYSTEM",
    "ML_PLATFORM",
    "ML_HOME",
    "POLYML_HOME",
];

/// An installation of Isabelle.
pub struct Installation {
    pub program: PathBuf,
    pub version: String,
    pub identity: String,
    /// The folder of the user's settings and heaps.
    pub user_home: String,
    /// The folders in which Isabelle looks for sessions unasked.
    pub components: Vec<PathBuf>,
    /// The programs that it runs, each with its fingerprint.
    parts: Vec<(PathBuf, String)>,
}

impl Installation {
    /// Finds Isabelle by `ISABELLE` or on `PATH`, or says what to do.
    pub fn find(options: &Options) -> Result<Self, String> {
        let advice = if cfg!(windows) { WINDOWS } else { ADVICE };
        Self::search(options).map_err(|problem| format!("{problem}\n{advice}"))
    }

    fn search(options: &Options) -> Result<Self, String> {
        let program = search::executable("ISABELLE", &["isabelle"])?;
        let answer = search::ask(&program, &QUESTION, options)?;
        let settings: HashMap<_, _> = answer.lines().filter_map(|l| l.split_once('=')).collect();
        let setting = |name| settings.get(name).copied().unwrap_or_default();
        let home = Path::new(setting("ISABELLE_HOME"));
        if !home.has_root() || !home.join("src/Pure").is_dir() {
            return Err(format!("{} does not report Isabelle's settings", program.display()));
        }

        let name = search::ask(&program, &["version"], options)?;
        let version = match name.lines().last().map(str::trim) {
            None | Some("" | "Isabelle") => "Isabelle (repository version)",
            Some(name) => name,
        };
        let mut parts = vec![program.clone(), home.join("lib/classes/isabelle.jar")];
        parts.extend(compilers(setting("ML_HOME"), setting("POLYML_HOME")));
        let fingerprints = Vec::from_iter(parts.iter().map(|path| search::fingerprint(path)));
        let ml = [setting("ML_SYSTEM"), setting("ML_PLATFORM")];
        let components = setting("ISABELLE_COMPONENTS").split(':').filter(|path| !path.is_empty());
        Ok(Self {
            identity: format!("{version}\n{}\n{ml:?}\n{fingerprints:?}", home.display()),
            version: version.to_owned(),
            user_home: setting("ISABELLE_HOME_USER").to_owned(),
            components: components.map(PathBuf::from).collect(),
            parts: parts.into_iter().zip(fingerprints).collect(),
            program,
        })
    }

    /// Whether none of its programs has been replaced since it was found.
    pub fn is_current(&self) -> bool {
        self.parts.iter().all(|(path, fingerprint)| search::fingerprint(path) == *fingerprint)
    }
}

/// Each Poly/ML that a build may run. Up to Isabelle2025 it is the one in `ML_HOME`. Later
/// releases lack that setting, and choose among the platforms' folders in `POLYML_HOME`.
fn compilers(ml_home: &str, polyml_home: &str) -> Vec<PathBuf> {
    let platforms = fs::read_dir(polyml_home).into_iter().flatten().flatten();
    let mut folders: Vec<PathBuf> = platforms.map(|entry| entry.path()).collect();
    folders.sort();
    folders.extend((!ml_home.is_empty()).then(|| ml_home.into()));
    folders.into_iter().map(|folder| folder.join("poly")).filter(|poly| poly.is_file()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_compiler_is_found_with_either_setting() {
        let home = tempfile::TempDir::new().unwrap();
        let platform = home.path().join("x86_64_32-linux");
        fs::create_dir(&platform).unwrap();
        fs::create_dir(home.path().join("src")).unwrap();
        fs::write(platform.join("poly"), "").unwrap();
        assert_eq!(compilers(platform.to_str().unwrap(), ""), [platform.join("poly")]);
        assert_eq!(compilers("", home.path().to_str().unwrap()), [platform.join("poly")]);
    }
}
