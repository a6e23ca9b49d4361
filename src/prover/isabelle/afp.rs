//! Finding the AFP entry that the theorems are about.

use std::fs;
use std::path::{Path, PathBuf};

use super::Installation;
use crate::output::digest;
use crate::prover::{Options, search};

/// The entry's name, which is also that of its folder and of its session.
pub(super) const ENTRY: &str = "Decl_Sem_Fun_PL";

const ADVICE: &str = "Download the AFP release for your Isabelle from https://www.isa-afp.org, \
                      then give its folder by --afp or AFP, or run `isabelle components -u AFP/thys`.";

/// The entry on disk.
pub struct Afp {
    pub entry: PathBuf,
    /// Whether Isabelle finds it without being told.
    pub registered: bool,
}

impl Afp {
    /// Finds the entry by `--afp`, by `AFP`, or among Isabelle's components, or says what to do.
    pub fn find(options: &Options, isabelle: Option<&Installation>) -> Result<Self, String> {
        let components = isabelle.iter().flat_map(|isabelle| &isabelle.components);
        let registered = components.flat_map(|path| with_roots(path)).find_map(|p| entry_in(&p));
        let entry = match options.afp.clone().or_else(|| search::variable("AFP")) {
            Some(given) => (entry_in(&given))
                .ok_or(format!("{} does not hold the AFP entry {ENTRY}", given.display())),
            None => registered.clone().ok_or(format!("the AFP entry {ENTRY} was not found")),
        };
        let entry = entry.map_err(|problem| format!("{problem}\n{ADVICE}"))?;
        Ok(Self { registered: registered.as_ref() == Some(&entry), entry })
    }

    /// A digest of the entry's theories and of its ROOT.
    pub fn digest(&self) -> String {
        let listing = fs::read_dir(&self.entry).into_iter().flatten().flatten();
        let mut paths: Vec<PathBuf> = listing.map(|entry| entry.path()).collect();
        paths.retain(|path| path.ends_with("ROOT") || path.extension().is_some_and(|e| e == "thy"));
        paths.sort();
        digest(paths.iter().map(|path| fs::read(path).unwrap_or_default()))
    }

    /// The AFP's release if the entry lies in one, and in any case a digest of its sources.
    pub fn version(&self) -> String {
        let text = fs::read_to_string(self.entry.join("../../etc/version")).unwrap_or_default();
        let release = text.lines().find_map(|line| line.strip_prefix("VERSION="));
        let release = release.unwrap_or("unknown");
        format!("{ENTRY}, release {release}, sources {}", &self.digest()[..12])
    }
}

/// The entry, if `folder` is the entry itself, the AFP's `thys`, or the whole AFP.
fn entry_in(folder: &Path) -> Option<PathBuf> {
    let candidates = [folder.to_owned(), folder.join(ENTRY), folder.join("thys").join(ENTRY)];
    let is_entry = |path: &PathBuf| {
        path.join("ROOT").is_file() && path.join("DeclSemAsDenotFSet.thy").is_file()
    };
    candidates.into_iter().find(is_entry)?.canonicalize().ok()
}

/// A component's folder, and the folders that its file `ROOTS` adds.
fn with_roots(component: &Path) -> Vec<PathBuf> {
    let roots = fs::read_to_string(component.join("ROOTS")).unwrap_or_default();
    let listed = roots.lines().map(|line| component.join(line.trim()));
    [component.to_owned()].into_iter().chain(listed).collect()
}
