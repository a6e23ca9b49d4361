//! Comparing a folder on disk with what it should hold.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use super::manifest::{Manifest, Record};
use super::{Error, Folder, digest, read_if_present};

/// One file that is missing, different or stale. Other line ends are a difference, since `make`
/// cannot take them, but no edit.
pub(super) struct Change<'a> {
    pub path: String,
    /// What is there now.
    pub old: Option<(Vec<u8>, Origin)>,
    /// What should be there.
    pub new: Option<Cow<'a, str>>,
}

/// Who wrote the present text of a file.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Tool,
    /// The tool wrote the file, and somebody has changed it.
    Edited,
    Foreign,
}

impl Change<'_> {
    pub fn is_foreign(&self) -> bool {
        matches!(self.old, Some((_, Origin::Foreign)))
    }

    pub fn edited_text(&self) -> Option<&[u8]> {
        match &self.old {
            Some((text, Origin::Edited)) => Some(text),
            _ => None,
        }
    }
}

/// All that has to happen to a folder, with its manifest before and after.
pub(super) struct Changes<'a> {
    /// Removals come first: where case is ignored, `x.v` may be making way for `X.v`.
    pub list: Vec<Change<'a>>,
    pub before: Manifest,
    pub after: Manifest,
}

impl<'a> Changes<'a> {
    pub fn of(folder: &'a Folder) -> Result<Self, Error> {
        let before = Manifest::load(&folder.root)?;
        let mut after = kept(folder, &before);

        let paths: BTreeSet<&String> = folder.files.keys().chain(after.files.keys()).collect();
        let index = (folder.index)(&paths.into_iter().map(String::as_str).collect::<Vec<_>>());
        let mut wanted = BTreeMap::new();
        for (path, (text, input)) in &folder.files {
            wanted.insert(path.clone(), (Cow::Borrowed(text.as_str()), input.clone()));
        }
        wanted.extend(
            index.into_iter().map(|file| (file.name().to_owned(), (file.text.into(), None))),
        );

        let mut list = Vec::new();
        let present = |path: &str| -> Result<_, Error> {
            Ok(read_if_present(&folder.root.join(path))?.map(|bytes| {
                let origin = match before.files.get(path) {
                    Some(record) if record.digest == digest([with_unix_lines(&bytes)]) => {
                        Origin::Tool
                    }
                    Some(_) => Origin::Edited,
                    None => Origin::Foreign,
                };
                (bytes, origin)
            }))
        };
        for path in before.files.keys() {
            let stays = wanted.contains_key(path)
                || after.files.contains_key(path)
                || folder.skeletons.iter().any(|skeleton| skeleton.name() == path);
            if !stays && let Some(old) = present(path)? {
                list.push(Change { path: path.clone(), old: Some(old), new: None });
            }
        }
        for (path, (text, input)) in wanted {
            let digest = digest([text.as_bytes()]);
            after.files.insert(path.clone(), Record { digest, input });
            let mut old = present(&path)?;
            if let Some((bytes, origin)) = &mut old
                && with_unix_lines(bytes) == text.as_bytes()
            {
                *origin = Origin::Tool;
            }
            if old.as_ref().is_none_or(|(bytes, _)| bytes != text.as_bytes()) {
                list.push(Change { path, old, new: Some(text) });
            }
        }
        for skeleton in &folder.skeletons {
            if folder.root.join(&skeleton.path).symlink_metadata().is_err() {
                let new = Some(skeleton.text.as_str().into());
                list.push(Change { path: skeleton.name().to_owned(), old: None, new });
            }
        }
        Ok(Self { list, before, after })
    }
}

/// A text without the `\r` that git or an editor may put before each `\n`.
pub(super) fn with_unix_lines(bytes: &[u8]) -> Cow<'_, [u8]> {
    if !bytes.contains(&b'\r') {
        return bytes.into();
    }
    let lines = bytes.split_inclusive(|byte| *byte == b'\n');
    let parts = lines.flat_map(|line| match line.strip_suffix(b"\r\n") {
        Some(text) => [text, b"\n"],
        None => [line, b""],
    });
    parts.flatten().copied().collect()
}

/// The records of inputs that are no part of this run but still exist. An input's files stay
/// together or not at all, since a theory is of no use without its data.
fn kept(folder: &Folder, before: &Manifest) -> Manifest {
    let taken: BTreeSet<String> = folder.files.keys().map(|path| path.to_lowercase()).collect();
    let broken: BTreeSet<&String> = (before.files.iter())
        .filter(|(path, _)| {
            taken.contains(&path.to_lowercase()) || !folder.root.join(path).exists()
        })
        .filter_map(|(_, record)| record.input.as_ref())
        .collect();
    let mut kept = before.clone();
    kept.files.retain(|_, record| {
        record.input.as_ref().is_some_and(|input| {
            !folder.inputs.contains(input)
                && !broken.contains(input)
                && folder.root.join(input).try_exists().unwrap_or(true)
        })
    });
    kept
}
