//! What one output folder should hold.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::manifest::relative_input;
use crate::emit::project::File;

/// Makes the files that list a folder's contents, from the paths of the others.
type Index = Box<dyn Fn(&[&str]) -> Vec<File>>;

/// The files that one run has for one folder.
///
/// The folder may also hold outputs of other inputs: those of another shard, of an earlier run,
/// or of a file that no longer parses. They stay for as long as their input file exists.
pub struct Folder {
    pub(super) root: PathBuf,
    /// The text of each file, and its input.
    pub(super) files: BTreeMap<String, (String, Option<String>)>,
    /// The inputs whose earlier outputs this run supersedes.
    pub(super) inputs: BTreeSet<String>,
    pub(super) skeletons: Vec<File>,
    pub(super) index: Index,
}

impl Folder {
    /// Starts with no files. Nothing is read or written before [`write`](Self::write) or
    /// [`diff`](Self::diff).
    pub fn new(root: impl Into<PathBuf>) -> Self {
        Self {
            root: root.into(),
            files: BTreeMap::new(),
            inputs: BTreeSet::new(),
            skeletons: Vec::new(),
            index: Box::new(|_| Vec::new()),
        }
    }

    /// Adds outputs of `input`. Files with no input file, such as a library or the outputs of
    /// standard input, last until a run that does not add them.
    pub fn add(&mut self, input: Option<&Path>, files: impl IntoIterator<Item = File>) {
        let input = input.map(|path| relative_input(&self.root, path));
        for file in files {
            self.files.insert(file.name().to_owned(), (file.text, input.clone()));
        }
        self.inputs.extend(input);
    }

    /// Adds a file that is created if it is missing, and from then on belongs to the author.
    pub fn add_skeleton(&mut self, file: File) {
        self.skeletons.push(file);
    }

    /// Sets how to make the files that list the others, those of other inputs included.
    pub fn set_index(&mut self, index: impl Fn(&[&str]) -> Vec<File> + 'static) {
        self.index = Box::new(index);
    }
}
