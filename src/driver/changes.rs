//! Noticing that an input or an author's proof has been saved.
//!
//! An event of the file system is only a hint. What counts is whether the files that a run reads
//! differ from those that the last run read, however an editor goes about saving.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;

use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

use super::{Request, inputs};
use crate::emit::obligation::PROOFS;
use crate::limits::CERTIFICATE_BYTES;
use crate::output::digest;

/// Tells one saving of a file from another. Some file systems keep the time only to the second.
#[derive(Clone, PartialEq)]
pub(super) struct Stamp {
    time: Option<SystemTime>,
    contents: Option<String>,
}

impl Stamp {
    /// Only a plain file is read, since a pipe would lose its text.
    pub fn of(path: &Path) -> Stamp {
        let file = fs::metadata(path).ok();
        let readable =
            file.as_ref().is_some_and(|it| it.is_file() && it.len() <= CERTIFICATE_BYTES as u64);
        let contents = readable.then(|| fs::read(path).ok()).flatten().map(|bytes| digest([bytes]));
        Stamp { time: file.and_then(|file| file.modified().ok()), contents }
    }
}

pub(super) struct Changes<'a> {
    request: &'a Request,
    /// The files as the last run found them.
    seen: BTreeMap<PathBuf, Stamp>,
    hinted: Arc<AtomicBool>,
    watcher: RecommendedWatcher,
    watched: BTreeSet<PathBuf>,
}

impl<'a> Changes<'a> {
    pub fn new(request: &'a Request) -> notify::Result<Self> {
        let hinted = Arc::new(AtomicBool::new(false));
        let hint = Arc::clone(&hinted);
        let watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            // An error means that events were lost.
            hint.fetch_or(!event.is_ok_and(|event| event.kind.is_access()), Ordering::SeqCst);
        })?;
        Ok(Changes { request, seen: BTreeMap::new(), hinted, watcher, watched: BTreeSet::new() })
    }

    /// Takes the files as they are now for those of the last run.
    pub fn reset(&mut self) -> notify::Result<()> {
        self.seen = self.survey()?;
        Ok(())
    }

    /// The same for a file that the run has written, if it still has that `text`.
    pub fn excuse(&mut self, path: PathBuf, text: &str) {
        let stamp = Stamp::of(&path);
        if stamp.contents == Some(digest([text])) {
            self.seen.insert(path, stamp);
        }
    }

    /// Whether anything has happened since the files were last looked at.
    pub fn take_hint(&self) -> bool {
        self.hinted.swap(false, Ordering::SeqCst)
    }

    /// Whether a file has been saved, added or removed since the last run.
    pub fn found(&mut self) -> notify::Result<bool> {
        Ok(self.take_hint() && self.survey()? != self.seen)
    }

    /// Watches each folder that matters, and only then stamps the files, so that no change is lost.
    fn survey(&mut self) -> notify::Result<BTreeMap<PathBuf, Stamp>> {
        let places = Places::of(self.request);
        let folders = places.folders();
        for gone in self.watched.difference(&folders) {
            let _ = self.watcher.unwatch(gone);
        }
        for folder in &folders {
            match self.watcher.watch(folder, RecursiveMode::NonRecursive) {
                Err(error) if matches!(error.kind, notify::ErrorKind::MaxFilesWatch) => {
                    return Err(error);
                }
                // The run reports a folder that is missing or cannot be read.
                _ => {}
            }
        }
        // A file may have come to a new folder before that was watched.
        self.hinted.fetch_or(folders != self.watched, Ordering::SeqCst);
        self.watched = folders;
        let files = Places::of(self.request).files();
        Ok(files.into_iter().map(|path| (path.clone(), Stamp::of(&path))).collect())
    }
}

/// Where a run looks.
struct Places<'a> {
    request: &'a Request,
    inputs: Vec<PathBuf>,
    /// The folders of authors' proofs, which need not exist.
    proofs: BTreeSet<PathBuf>,
}

impl<'a> Places<'a> {
    fn of(request: &'a Request) -> Self {
        let inputs = Vec::from_iter(inputs::find(request).0.into_iter().filter_map(|it| it.path));
        let beside = inputs.iter().map(|input| input.with_file_name(PROOFS));
        let within =
            request.provers.iter().map(|prover| request.out.join(prover.key()).join(PROOFS));
        Places { request, proofs: beside.chain(within).collect(), inputs }
    }

    fn files(self) -> Vec<PathBuf> {
        let is_proof = |path: &PathBuf| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let is_source = self.request.provers.iter().any(|it| it.backend().is_source(&name));
            is_source && !name.starts_with('.')
        };
        let listed = self.proofs.iter().flat_map(fs::read_dir).flatten().flatten();
        listed.map(|entry| entry.path()).filter(is_proof).chain(self.inputs).collect()
    }

    /// Editors replace a file in saving it, so its folder is watched, and that of a link's target.
    /// For a folder that is missing, the nearest one above it stands in.
    fn folders(self) -> BTreeSet<PathBuf> {
        let roots = self.request.paths.iter().filter(|path| path.is_dir());
        let mut folders: Vec<PathBuf> = self.proofs.iter().cloned().collect();
        folders.extend(roots.flat_map(|root| inputs::walk(root, self.request)).flatten());
        folders.extend(
            self.request
                .paths
                .iter()
                .cloned()
                .chain(self.files())
                .flat_map(|path| [path.canonicalize(), Ok(path)].into_iter().flatten()),
        );
        let nearest = |path: PathBuf| {
            let path = std::path::absolute(path).ok()?;
            path.ancestors().find(|folder| folder.is_dir())?.canonicalize().ok()
        };
        folders.into_iter().filter_map(nearest).collect()
    }
}
