//! One prover's project: the units of a run, and the state of their obligations.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::{Error, scan};
use crate::emit::obligation::{CHECK_SUFFIX, Placed};
use crate::emit::project::{File, Prover, Trust, Unit};
use crate::emit::{library, package};
use crate::output::{Folder, read_if_present};

/// Everything that goes into `DIR/isabelle` or `DIR/coq`.
pub struct Project {
    pub(super) prover: Prover,
    pub(super) session: String,
    pub(super) trust: Trust,
    pub(super) entries: Vec<Entry>,
    root: PathBuf,
}

/// One input's part of a project.
pub(super) struct Entry {
    input: Option<PathBuf>,
    pub unit: Unit,
    /// One for each of the unit's obligations.
    pub attempts: Vec<Attempt>,
}

/// The author's file for one obligation.
pub(super) struct Attempt {
    /// Where the author keeps it.
    pub path: PathBuf,
    /// Whether that is beside the input, so that the project gets a copy.
    beside_input: bool,
    /// Its text, which is the skeleton's if it does not exist yet, at its place in the project.
    pub proof: File,
    /// The word that still stands for the proof. Until it is gone, the file is not built.
    pub hole: Option<&'static str>,
    /// Derives the current statement from the author's theorem.
    pub check: Unit,
}

impl Project {
    /// Gathers `units`, each with its input file if it has one, for the output folder `dir`.
    /// Reads the proofs that authors have written for their obligations, and writes nothing.
    pub fn new(
        prover: Prover,
        dir: &Path,
        session: &str,
        trust: Trust,
        units: Vec<(Option<PathBuf>, Unit)>,
    ) -> Result<Self, Error> {
        package::check_session_name(session).map_err(Error::SessionName)?;
        let root = dir.join(prover.key());
        let mut taken: HashSet<String> = (units.iter().flat_map(|(_, unit)| &unit.files))
            .filter_map(|file| library::module_of(prover, file.name()))
            .map(str::to_lowercase)
            .chain(library::modules(prover).map(str::to_lowercase))
            .chain([package::LIBRARY_AUDIT.to_lowercase()])
            .collect();
        let mut entries = Vec::new();
        for (input, unit) in units {
            let mut attempts = Vec::new();
            for obligation in &unit.obligations {
                let module = &fresh_module(&unit.name, &obligation.name, &mut taken);
                let placed = Placed { prover, session, trust, unit: &unit, obligation, module };
                attempts.push(Attempt::find(&placed, &root, input.as_deref())?);
            }
            entries.push(Entry { input, unit, attempts });
        }
        Ok(Self { prover, session: session.to_owned(), trust, entries, root })
    }

    /// The project's files, ready to be written or compared.
    pub fn folder(&self) -> Folder {
        let (prover, session) = (self.prover, self.session.clone());
        let mut folder = Folder::new(&self.root);
        folder.add(None, library::files(prover));
        for Entry { input, unit, attempts } in &self.entries {
            let input = input.as_deref();
            folder.add(input, package::audited_files(prover, unit));
            for attempt in attempts {
                if attempt.beside_input {
                    folder.add(input, [attempt.proof.clone()]);
                } else {
                    folder.add_skeleton(attempt.proof.clone());
                }
                if attempt.hole.is_none() {
                    folder.add(input, package::audited_files(prover, &attempt.check));
                }
            }
        }
        folder.set_index(move |paths| package::index(prover, &session, paths));
        folder
    }

    /// The author's file for each obligation of the unit at `index`.
    pub fn obligation_paths(&self, index: usize) -> impl Iterator<Item = &Path> {
        self.entries[index].attempts.iter().map(|attempt| attempt.path.as_path())
    }
}

impl Attempt {
    /// Looks beside the input, then in the project.
    fn find(placed: &Placed, root: &Path, input: Option<&Path>) -> Result<Self, Error> {
        let mut proof = placed.skeleton();
        let (mut path, mut beside_input) = (root.join(&proof.path), false);
        if let Some(beside) = input.and_then(Path::parent).map(|folder| folder.join(&proof.path))
            && beside.is_file()
            && beside.canonicalize().ok() != path.canonicalize().ok()
        {
            (path, beside_input) = (beside, true);
        }
        if let Some(bytes) = read_if_present(&path)? {
            proof.text = String::from_utf8_lossy(&bytes).into_owned();
        }
        let hole = scan::hole(placed.prover, &proof.text);
        Ok(Self { path, beside_input, proof, hole, check: placed.check() })
    }
}

/// `Unit_claim`, with a number after it if it or the name of its check is taken.
fn fresh_module(unit: &str, claim: &str, taken: &mut HashSet<String>) -> String {
    let base = format!("{unit}_{claim}").replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let mut module = base.clone();
    for count in 2.. {
        let names = [module.to_lowercase(), format!("{module}{CHECK_SUFFIX}").to_lowercase()];
        if !names.iter().any(|name| taken.contains(name)) {
            taken.extend(names);
            break;
        }
        module = format!("{base}_{count}");
    }
    module
}
