//! Finding Isabelle, and reading its settings.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use crate::prover::{Options, search};

const ADVICE: &str = "Install Isabelle from https://isabelle.in.tum.de and put its `bin` folder \
                      on PATH, or set ISABELLE to its `isabelle` tool.";

const QUESTION: [&str; 5] =
    ["getenv", "ISABELLE_HOME", "ISABELLE_HOME_USER", "ISABELLE_COMPONENTS", "ML_HOME"];

/// An installation of Isabelle.
pub struct Installation {
    pub program: PathBuf,
    pub version: String,
    pub identity: String,
    /// The folder of the user's settings and heaps.
    pub user_home: String,
    /// The folders in which Isabelle looks for sessions unasked.
    pub components: Vec<PathBuf>,
}

impl Installation {
    /// Finds Isabelle by `ISABELLE` or on `PATH`, or says what to do.
    pub fn find(options: &Options) -> Result<Self, String> {
        Self::search(options).map_err(|problem| format!("{problem}\n{ADVICE}"))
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
        let parts = [
            program.clone(),
            home.join("lib/classes/isabelle.jar"),
            Path::new(setting("ML_HOME")).join("poly"),
        ];
        let fingerprints = parts.map(|path| search::fingerprint(&path)).join("\n");
        let components = setting("ISABELLE_COMPONENTS").split(':').filter(|path| !path.is_empty());
        Ok(Self {
            identity: format!("{version}\n{}\n{fingerprints}", home.display()),
            version: version.to_owned(),
            user_home: setting("ISABELLE_HOME_USER").to_owned(),
            components: components.map(PathBuf::from).collect(),
            program,
        })
    }
}
