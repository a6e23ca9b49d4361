//! Writing output folders without losing anything, and showing how they would change.
//!
//! Each folder holds a manifest of the files that the tool wrote there and the input of each.
//! Only those files are ever replaced or removed. A file whose text is right is left untouched,
//! time stamp included.

mod atomic;
mod changes;
mod diff;
mod folder;
mod manifest;
mod update;

use std::io;
use std::path::{Path, PathBuf};

pub(crate) use atomic::{digest, read_if_present, write_atomically};
pub use folder::Folder;

/// Why a folder could not be read or written.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The system refused an operation.
    #[error("cannot {action} {}: {cause}", path.display())]
    Io {
        /// A verb, such as `write`.
        action: &'static str,
        /// The file or folder concerned.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// An output would replace somebody else's file.
    #[error(
        "{} is in the way, and certify did not write it; move it, or choose another folder with -o",
        .0.display()
    )]
    Foreign(PathBuf),
    /// The record of what the tool wrote is unreadable.
    #[error("{} is damaged ({cause}); restore it, or delete it and the generated files", path.display())]
    Manifest {
        /// The manifest.
        path: PathBuf,
        /// What is wrong with it.
        cause: String,
    },
}

impl Error {
    /// For `map_err`: says what was being done to which path.
    pub(crate) fn during(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        let path = path.to_owned();
        move |cause| Self::Io { action, path, cause }
    }
}
