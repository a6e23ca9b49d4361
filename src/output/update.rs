//! Bringing a folder on disk to what it should hold.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::changes::{Change, Changes};
use super::manifest::Manifest;
use super::{Error, Folder, diff, write_atomically};

impl Folder {
    /// A unified diff from the folder as it is to the folder as it should be, or the empty string.
    pub fn diff(&self) -> Result<String, Error> {
        Ok(diff::render(&self.root, &Changes::of(self)?.list))
    }

    /// Brings the folder up to date, and returns warnings about files that were edited or
    /// that passed to another input.
    pub fn write(&self) -> Result<Vec<String>, Error> {
        if self.files.is_empty() && self.skeletons.is_empty() && !self.root.exists() {
            return Ok(Vec::new());
        }
        fs::create_dir_all(&self.root).map_err(Error::during("create", &self.root))?;
        // Shards may share a folder. Not every file system can lock one, so a failure is let pass.
        let _lock = fs::File::open(&self.root).and_then(|folder| folder.lock().map(|()| folder));

        let Changes { list, before, after } = Changes::of(self)?;
        if let Some(change) = list.iter().find(|change| change.is_foreign()) {
            return Err(Error::Foreign(self.root.join(&change.path)));
        }
        // New files are recorded first, so that a run cut short leaves none unaccounted for.
        let mut during = after.clone();
        during.files.extend(before.files.clone());
        if during != before {
            during.store(&self.root)?;
        }
        let mut warnings = self.takeovers(&before);
        for change in &list {
            warnings.extend(self.apply(change)?);
        }
        if after != during {
            after.store(&self.root)?;
        }
        Ok(warnings)
    }

    /// Warns where an output goes to a new input while the one that had it still exists. One run
    /// keeps its inputs' names apart, but cannot know those of another.
    fn takeovers(&self, before: &Manifest) -> Vec<String> {
        let mut displaced = BTreeMap::new();
        for (path, (_, input)) in &self.files {
            if let Some(old) = before.files.get(path).and_then(|record| record.input.as_ref())
                && input.as_ref() != Some(old)
                && self.root.join(old).exists()
            {
                displaced.insert(old, path);
            }
        }
        let warning = |(old, path): (&String, &String)| {
            let (old, path) = (self.root.join(old), self.root.join(path));
            format!(
                "{} was made from {}, and now comes from another input of that name",
                path.display(),
                old.canonicalize().unwrap_or(old).display()
            )
        };
        displaced.into_iter().map(warning).collect()
    }

    fn apply(&self, change: &Change) -> Result<Option<String>, Error> {
        let path = self.root.join(&change.path);
        let mut warning = None;
        if let Some(edited) = change.edited_text() {
            let copy = unused_name(&path);
            write_atomically(&copy, edited)?;
            warning = Some(format!(
                "{} is generated, but was edited; the edited text is now in {}",
                path.display(),
                copy.display()
            ));
        }
        match &change.new {
            Some(text) => write_atomically(&path, text.as_bytes())?,
            None => {
                fs::remove_file(&path).map_err(Error::during("remove", &path))?;
                // A folder goes with its last file. One that holds anything cannot be removed.
                let mut folders =
                    path.ancestors().skip(1).take_while(|folder| *folder != self.root);
                let _ = folders.try_for_each(fs::remove_dir);
            }
        }
        Ok(warning)
    }
}

/// The first of `PATH.edited`, `PATH.edited-2` and so on that does not exist.
fn unused_name(path: &Path) -> PathBuf {
    let mut copy = path.with_added_extension("edited");
    let mut count = 1;
    while copy.symlink_metadata().is_ok() {
        count += 1;
        copy = path.with_added_extension(format!("edited-{count}"));
    }
    copy
}
