//! One prover's project: the units of a run, and the state of their obligations.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::shared::{Homes, Shared};
use super::{Error, scan};
use crate::emit::backend::Part;
use crate::emit::obligation::{CHECK_SUFFIX, DERIVED_SUFFIX, PROOFS, Placed};
use crate::emit::project::{File, Prover, Trust, Unit};
use crate::emit::theory::Consequence;
use crate::emit::{library, package};
use crate::output::{self, Folder, read_if_present};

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
    /// Authors' proofs of claims that the unit proves itself. No verdict needs them, but they stay
    /// in the project, since other files of the author may import them.
    spare: Vec<Attempt>,
}

/// The author's file for one obligation.
pub(super) struct Attempt {
    /// Where the author keeps it.
    pub path: PathBuf,
    /// Whether that is beside the input, so that the project gets a copy.
    beside_input: bool,
    /// Its text, which is the skeleton's if it does not exist yet, at its place in the project.
    pub proof: File,
    /// The files of lemmas that it imports.
    shared: Vec<Shared>,
    /// The word that still stands for a proof in one of them. Until it is gone, the file is not built.
    pub hole: Option<&'static str>,
    /// Derives the current statement from the author's theorem.
    pub check: Unit,
    /// If the claim follows from the finished attempts with these indices and has no proof of its
    /// own, `check` derives it from them and there is no `hole`.
    premises: Option<Vec<usize>>,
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
        let parts = units.into_iter().map(|(input, unit)| (input, unit.into()));
        Project::of_parts(prover, dir, session, trust, parts.collect())
    }

    pub(crate) fn of_parts(
        prover: Prover,
        dir: &Path,
        session: &str,
        trust: Trust,
        parts: Vec<(Option<PathBuf>, Part)>,
    ) -> Result<Self, Error> {
        package::check_session_name(session).map_err(Error::SessionName)?;
        let root = dir.join(prover.key());
        let mut taken: HashSet<String> = (parts.iter().flat_map(|(_, part)| &part.unit.files))
            .filter_map(|file| library::module_of(prover, file.name()))
            .map(str::to_lowercase)
            .chain(library::modules(prover).map(str::to_lowercase))
            .chain([package::LIBRARY_AUDIT.to_lowercase()])
            .collect();
        let mut entries = Vec::new();
        for (input, Part { unit, proved, consequences, mut guides }) in parts {
            let homes = Homes { prover, root: &root, input: input.as_deref() };
            let mut modules = HashMap::new();
            let (mut attempts, mut spare) = (Vec::new(), Vec::new());
            for (index, obligation) in unit.obligations.iter().chain(&proved).enumerate() {
                let module = &fresh_module(&unit.name, &obligation.name, &mut taken);
                let placed = Placed { prover, session, trust, unit: &unit, obligation, module };
                if index >= unit.obligations.len() {
                    spare.extend(Attempt::finished(&placed, homes)?);
                    continue;
                }
                let guide = guides.remove(&obligation.name).unwrap_or_default();
                let earlier = guide.earlier.iter().filter_map(|name| modules.get(name));
                let skeleton = placed.guided(&guide, &Vec::from_iter(earlier.map(String::as_str)));
                modules.insert(obligation.name.clone(), module.clone());
                let mut attempt = Attempt::find(&placed, skeleton, homes)?;
                if let Some(how) = consequences.iter().find(|it| it.name == obligation.name) {
                    attempt.derive(&placed, how, &attempts);
                }
                attempts.push(attempt);
            }
            entries.push(Entry { input, unit, attempts, spare });
        }
        refuse_namesakes(&entries)?;
        Ok(Self { prover, session: session.to_owned(), trust, entries, root })
    }

    /// The project's files, ready to be written or compared.
    pub fn folder(&self) -> Folder {
        let (prover, session) = (self.prover, self.session.clone());
        let mut folder = Folder::new(&self.root);
        folder.add(None, library::files(prover));
        for Entry { input, unit, attempts, spare } in &self.entries {
            let input = input.as_deref();
            folder.add(input, package::audited_files(prover, unit));
            for attempt in attempts.iter().chain(spare) {
                if attempt.beside_input {
                    folder.add(input, [attempt.proof.clone()]);
                } else {
                    folder.add_skeleton(attempt.proof.clone());
                }
                if attempt.hole.is_none() {
                    folder.add(input, package::audited_files(prover, &attempt.check));
                }
                for Shared { module, file, beside_input, .. } in &attempt.shared {
                    folder.add(input, beside_input.then(|| file.clone()));
                    if attempt.hole.is_none() && attempt.premises.is_none() {
                        folder.add(input, prover.backend().listing(&session, module));
                    }
                }
            }
        }
        folder.set_index(move |paths| package::index(prover, &session, paths));
        folder
    }

    /// The proofs and files of lemmas that the project has, each with its place there and its text.
    pub(crate) fn proofs(&self) -> impl Iterator<Item = (PathBuf, &str)> {
        let attempts = self.entries.iter().flat_map(|it| it.attempts.iter().chain(&it.spare));
        (attempts.flat_map(|it| it.shared.iter().map(|shared| &shared.file).chain([&it.proof])))
            .map(|file| (self.root.join(&file.path), &*file.text))
    }

    /// The author's file for each obligation of the unit at `index`.
    pub fn obligation_paths(&self, index: usize) -> impl Iterator<Item = &Path> {
        self.entries[index].attempts.iter().map(|attempt| attempt.path.as_path())
    }
}

impl Entry {
    /// The files that the check of a finished attempt needs besides the unit's, each after those
    /// that it imports. The check itself is last.
    pub fn files_of(&self, index: usize) -> Vec<&File> {
        let mut needed = BTreeSet::from([index]);
        for (index, attempt) in self.attempts[..=index].iter().enumerate().rev() {
            if needed.contains(&index) {
                needed.extend(attempt.premises.iter().flatten());
            }
        }
        let attempts = needed.into_iter().map(|index| &self.attempts[index]);
        let files = attempts.flat_map(|attempt| {
            let own = attempt.shared.iter().map(|it| &it.file).chain([&attempt.proof]);
            own.filter(|_| attempt.premises.is_none()).chain(&attempt.check.files)
        });
        let mut seen = HashSet::new();
        files.filter(|file| seen.insert(file.name())).collect()
    }
}

impl Attempt {
    /// Looks beside the input, then in the project. `proof` is the skeleton.
    fn find(placed: &Placed, mut proof: File, homes: Homes) -> Result<Self, Error> {
        let (path, beside_input) = homes.locate(&proof.path);
        let mut shared = Vec::new();
        if let Some(bytes) = read_if_present(&path)? {
            proof.text = String::from_utf8_lossy(&bytes).into_owned();
            shared = homes.imports(placed.module, &proof.text)?;
        }
        let hole_in = |file: &File| scan::hole(placed.prover, &file.text);
        let hole = hole_in(&proof).or_else(|| shared.iter().find_map(|it| hole_in(&it.file)));
        Ok(Self { path, beside_input, proof, shared, hole, check: placed.check(), premises: None })
    }

    /// The same, if the author has written a whole proof. Nearly no claim has a file, so that is
    /// asked before any text is made.
    fn finished(placed: &Placed, homes: Homes) -> Result<Option<Self>, Error> {
        let path = [PROOFS, "/", placed.module, placed.prover.backend().extension()].concat();
        if !homes.locate(Path::new(&path)).0.is_file() {
            return Ok(None);
        }
        Ok(Some(Attempt::find(placed, placed.skeleton(), homes)?).filter(|it| it.hole.is_none()))
    }

    /// Fills the hole, if each obligation that the claim follows from is met among `earlier`.
    fn derive(&mut self, placed: &Placed, how: &Consequence, earlier: &[Attempt]) {
        let met = |name: &String| {
            let index = placed.unit.obligations.iter().position(|it| it.name == *name)?;
            earlier.get(index)?.hole.is_none().then_some(index)
        };
        let premises: Option<Vec<usize>> = how.assumed.iter().map(met).collect();
        if let Some(premises) = premises.filter(|_| self.hole.is_some()) {
            let checks: Vec<&Unit> = premises.iter().map(|index| &earlier[*index].check).collect();
            self.check = placed.derivation(&how.given, &checks);
            (self.hole, self.premises) = (None, Some(premises));
        }
    }
}

/// A project has one folder for the files of lemmas of all its inputs.
fn refuse_namesakes(entries: &[Entry]) -> Result<(), output::Error> {
    let mut first = HashMap::new();
    let attempts = entries.iter().flat_map(|entry| entry.attempts.iter().chain(&entry.spare));
    for shared in attempts.flat_map(|attempt| &attempt.shared) {
        let other: &Shared = first.entry(&shared.module).or_insert(shared);
        if other.file.text != shared.file.text {
            let why = format!("{} has the same name; rename one of them", other.path.display());
            let (path, cause) = (shared.path.clone(), std::io::Error::other(why));
            return Err(output::Error::Io { action: "use", path, cause });
        }
    }
    Ok(())
}

/// `Unit_claim`, with a number after it if it or the name of its check is taken.
fn fresh_module(unit: &str, claim: &str, taken: &mut HashSet<String>) -> String {
    let base = format!("{unit}_{claim}").replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let mut module = base.clone();
    for count in 2.. {
        let names =
            ["", CHECK_SUFFIX, DERIVED_SUFFIX].map(|end| [&module, end].concat().to_lowercase());
        if !names.iter().any(|name| taken.contains(name)) {
            taken.extend(names);
            break;
        }
        module = format!("{base}_{count}");
    }
    module
}
