//! The files of lemmas that an author's proof imports from its own folder.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::{Error, scan};
use crate::emit::obligation::PROOFS;
use crate::emit::project::{File, Prover};
use crate::output::read_if_present;

/// Where authors keep their files: beside an input, or in the project.
#[derive(Clone, Copy)]
pub(super) struct Homes<'a> {
    pub prover: Prover,
    pub root: &'a Path,
    pub input: Option<&'a Path>,
}

/// A file that a proof imports, directly or not.
pub(super) struct Shared {
    pub module: String,
    /// Where the author keeps it.
    pub path: PathBuf,
    /// Whether that is beside the input, so that the project gets a copy.
    pub beside_input: bool,
    /// Its text, at its place in the project.
    pub file: File,
}

impl Homes<'_> {
    /// Where the author's file with the path `within` a project is, and whether that is beside the
    /// input, which comes first.
    pub fn locate(&self, within: &Path) -> (PathBuf, bool) {
        let own = self.root.join(within);
        match self.input.and_then(Path::parent).map(|folder| folder.join(within)) {
            Some(beside)
                if beside.is_file() && beside.canonicalize().ok() != own.canonicalize().ok() =>
            {
                (beside, true)
            }
            _ => (own, false),
        }
    }

    /// What the proof `module` imports, each file after those that it imports itself.
    pub fn imports(&self, module: &str, text: &str) -> Result<Vec<Shared>, Error> {
        let mut found = Vec::new();
        self.follow(text, &mut HashSet::from([module.to_owned()]), &mut found)?;
        Ok(found)
    }

    /// A circle ends at `seen`, and is the prover's to report.
    fn follow(
        &self,
        text: &str,
        seen: &mut HashSet<String>,
        found: &mut Vec<Shared>,
    ) -> Result<(), Error> {
        for module in scan::imported(self.prover, text) {
            let within = [PROOFS, "/", &module, self.prover.backend().extension()].concat();
            let (path, beside_input) = self.locate(Path::new(&within));
            if path.is_file()
                && seen.insert(module.clone())
                && let Some(bytes) = read_if_present(&path)?
            {
                let file = File::new(within, String::from_utf8_lossy(&bytes));
                self.follow(&file.text, seen, found)?;
                found.push(Shared { module, path, beside_input, file });
            }
        }
        Ok(())
    }
}
