//! The library in the cache, and the name of the session that holds it.
//!
//! Isabelle keeps one heap for each session name, and ties it to the paths of its sources. So the
//! library lies in a folder named by its digest, and is loaded into a session named likewise. No
//! other version of it, and no plain build of an output folder, can then displace its heap.

use std::fs::File;
use std::path::PathBuf;

use super::Isabelle;
use super::afp::ENTRY;
use crate::emit::library;
use crate::emit::package::{Root, library_audit};
use crate::emit::project::Prover;
use crate::output::digest;
use crate::prover::Error;
use crate::prover::cache::{Cache, place};
use crate::prover::progress::Progress;

pub(super) struct Library {
    pub folder: PathBuf,
    pub heap: String,
    /// The folders in which Isabelle has to look for that session and those below it.
    pub directories: Vec<PathBuf>,
    /// Builds that share a folder of heaps take turns: Isabelle does not guard it.
    _turn: File,
}

impl Library {
    /// Waits for its turn, then puts the library into the cache, or repairs it there.
    pub fn prepare(isabelle: &Isabelle, cache: &Cache, progress: &Progress) -> Result<Self, Error> {
        let heaps = digest([&isabelle.installation.user_home]);
        let waiting = || progress.stage("Isabelle: waiting for another run", 0);
        let turn = cache.lock(&format!("isabelle-{heaps}"), waiting)?;

        let audit = library_audit();
        let home = cache.root().to_string_lossy();
        let sources = library::sources(Prover::Isabelle).iter().flat_map(|&(p, text)| [p, text]);
        let key = &digest(sources.chain([&*home, &audit.text]))[..12];
        let folder = cache.root().join("isabelle").join(key);
        let heap = format!("{}_{key}", library::NAME);
        let root = Root::new(&heap, ENTRY, &[audit.name()]).file();
        for file in library::files(Prover::Isabelle).chain([root, audit]) {
            place(&folder, &file)?;
        }
        let afp = (!isabelle.afp.registered).then(|| isabelle.afp.entry.clone());
        let directories = afp.into_iter().chain([folder.join(library::NAME), folder.clone()]);
        Ok(Self { directories: directories.collect(), folder, heap, _turn: turn })
    }
}
