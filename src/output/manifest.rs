//! The record of which files in a folder the tool wrote.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Error, read_if_present, write_atomically};

const FILE_NAME: &str = ".certify-manifest.json";

/// The files that the tool wrote, by their paths within the folder.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Manifest {
    pub files: BTreeMap<String, Record>,
}

/// What is known of one written file.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct Record {
    /// Of the text as written, to tell whether somebody has edited it since.
    pub digest: String,
    /// The input, relative to the folder so that the two can move together.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub input: Option<String>,
}

impl Manifest {
    /// Reads the manifest of `folder`, which is empty if there is none.
    pub fn load(folder: &Path) -> Result<Self, Error> {
        let path = folder.join(FILE_NAME);
        let Some(bytes) = read_if_present(&path)? else {
            return Ok(Self::default());
        };
        let damaged = |cause| Error::Manifest { path: path.clone(), cause };
        let manifest: Self =
            serde_json::from_slice(&bytes).map_err(|error| damaged(error.to_string()))?;
        match manifest.files.keys().find(|name| !stays_inside(name)) {
            Some(name) => Err(damaged(format!("{name} is outside the folder"))),
            None => Ok(manifest),
        }
    }

    /// Writes the manifest into `folder`.
    pub fn store(&self, folder: &Path) -> Result<(), Error> {
        let text = serde_json::to_string_pretty(self).expect("all keys are strings") + "\n";
        write_atomically(&folder.join(FILE_NAME), text.as_bytes())
    }
}

fn stays_inside(name: &str) -> bool {
    Path::new(name).components().all(|part| matches!(part, Component::Normal(_)))
}

/// The way from `folder` to `input`, with `/` between its parts.
pub(super) fn relative_input(folder: &Path, input: &Path) -> String {
    let (from, to) = (resolve(folder), resolve(input));
    let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
    let up = from.iter().skip(shared).map(|_| "..".into());
    let down = to.iter().skip(shared).map(|part| part.to_string_lossy());
    up.chain(down).collect::<Vec<_>>().join("/")
}

/// The canonical form of a path whose last parts need not exist yet.
fn resolve(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    path.canonicalize().unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(parent), Some(name)) => resolve(parent).join(name),
        _ => path.clone(),
    })
}
