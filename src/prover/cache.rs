//! The cache: compiled libraries, accepted verdicts, and scratch folders for the provers.
//!
//! An entry is found by a digest of all that went into it, and is sealed with a digest of its key
//! and contents. A damaged or misplaced entry is therefore a miss. Any part may be deleted at any
//! time between runs.

use std::fs::{self, TryLockError};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, thread};

use tempfile::TempDir;

use super::{Error, Options, search, signals};
use crate::emit::project::File;
use crate::output::{self, digest, read_if_present, write_atomically};

const LOCK_RETRY: Duration = Duration::from_millis(100);
const VERDICTS: &str = "verdicts";

pub(super) struct Cache {
    root: PathBuf,
}

impl Cache {
    /// `CERTIFY_CACHE`, or `certify` in the user's cache folder.
    pub fn location(options: &Options) -> PathBuf {
        let given = options.cache.clone().or_else(|| search::variable("CERTIFY_CACHE"));
        given.unwrap_or_else(|| dirs::cache_dir().unwrap_or_else(env::temp_dir).join("certify"))
    }

    pub fn open(options: &Options) -> Result<Self, Error> {
        let root = Self::location(options);
        let root = (fs::create_dir_all(&root).and_then(|()| root.canonicalize()))
            .map_err(output::Error::during("use the cache (set by CERTIFY_CACHE)", &root))?;
        Ok(Self { root })
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The entry `key` of `section`, if it is there and intact.
    pub fn load(&self, section: &str, key: &str) -> Option<Vec<u8>> {
        let mut seal = fs::read(self.root.join(section).join(key)).ok()?;
        let contents = seal.split_off(seal.iter().position(|&byte| byte == b'\n')? + 1);
        (seal == seal_of(key, &contents)).then_some(contents)
    }

    pub fn store(&self, section: &str, key: &str, contents: &[u8]) -> Result<(), Error> {
        let entry = [&seal_of(key, contents), contents].concat();
        Ok(write_atomically(&self.root.join(section).join(key), &entry)?)
    }

    pub fn was_accepted(&self, key: &str) -> bool {
        self.load(VERDICTS, key).is_some()
    }

    pub fn record_accepted(&self, key: &str) -> Result<(), Error> {
        self.store(VERDICTS, key, b"accepted\n")
    }

    /// A new folder, which is removed when it is dropped.
    pub fn workspace(&self) -> Result<TempDir, Error> {
        let parent = self.folder("work")?;
        let workspace = tempfile::Builder::new().prefix("run-").tempdir_in(&parent);
        Ok(workspace.map_err(output::Error::during("create a folder in", &parent))?)
    }

    /// Waits for the lock `name`, calling `on_wait` if another run has it. The lock is released
    /// when the file is dropped or the process ends.
    pub fn lock(&self, name: &str, on_wait: impl Fn()) -> Result<fs::File, Error> {
        let path = self.folder("locks")?.join(name);
        let file = fs::File::create(&path).map_err(output::Error::during("create", &path))?;
        loop {
            match file.try_lock() {
                Ok(()) => return Ok(file),
                Err(TryLockError::WouldBlock) => on_wait(),
                Err(TryLockError::Error(cause)) => {
                    return Err(output::Error::during("lock", &path)(cause).into());
                }
            }
            signals::check()?;
            thread::sleep(LOCK_RETRY);
        }
    }

    fn folder(&self, name: &str) -> Result<PathBuf, Error> {
        let path = self.root.join(name);
        fs::create_dir_all(&path).map_err(output::Error::during("create", &path))?;
        Ok(path)
    }
}

fn seal_of(key: &str, contents: &[u8]) -> Vec<u8> {
    (digest([key.as_bytes(), contents]) + "\n").into_bytes()
}

/// Puts `file` below `folder`, unless it is there already with the same text.
pub(super) fn place(folder: &Path, file: &File) -> Result<(), Error> {
    let path = folder.join(&file.path);
    if read_if_present(&path)?.is_none_or(|bytes| bytes != file.text.as_bytes()) {
        write_atomically(&path, file.text.as_bytes())?;
    }
    Ok(())
}
