//! Finding the input files, reading them, and giving each a name of its own.

use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;
use walkdir::{DirEntry, WalkDir};

use super::Request;
use crate::emit::names::{is_reserved_theory, theory_name};
use crate::limits::{CERTIFICATE_BYTES, SOURCE_BYTES};
use crate::syntax::{Diagnostic, Dialect, Source};

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Format {
    Lambda,
    SystemF,
    Certificate,
}

const ENDINGS: [(&str, Format); 3] =
    [(".lam", Format::Lambda), (".sf", Format::SystemF), (".cert.json", Format::Certificate)];

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Input {
    /// `None` is standard input.
    pub path: Option<PathBuf>,
    /// The file's name, without its folder.
    pub origin: String,
    /// What its other outputs are called. No two inputs have the same, in any case.
    pub stem: String,
    /// What its theories are called. The same holds.
    pub theory: String,
    format: Option<Format>,
}

/// The inputs of this run's shard, and the paths that could not be searched.
pub(super) fn find(request: &Request) -> (Vec<Input>, Vec<Diagnostic>) {
    let (mut paths, mut problems) = (Vec::new(), Vec::new());
    for path in &request.paths {
        if path.as_os_str() == "-" || !path.is_dir() {
            paths.push(path.clone());
            continue;
        }
        let before = paths.len() + problems.len();
        for found in walk(path, request) {
            match found {
                Ok(folder) if folder.is_dir() => {}
                Ok(file) => paths.push(file),
                Err(error) => problems.push(unreadable(&error, path)),
            }
        }
        if paths.len() + problems.len() == before {
            let message = format!("{} holds no .lam, .sf or .cert.json file", path.display());
            problems.push(Diagnostic::error(message));
        }
    }
    let mut said = HashSet::new();
    problems.retain(|problem| said.insert(problem.message.clone()));
    let mut seen = HashSet::new();
    paths.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    let mut inputs: Vec<Input> = paths.into_iter().map(Input::new).collect();
    settle_names(&mut inputs);
    inputs.retain(|input| request.shard.is_none_or(|shard| shard.takes(&input.theory)));
    (inputs, problems)
}

/// The error for a place below `root` that cannot be searched, with the system's own cause.
fn unreadable(error: &walkdir::Error, root: &Path) -> Diagnostic {
    let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
    Diagnostic::error(format!("cannot read {}: {cause}", error.path().unwrap_or(root).display()))
}

/// The inputs and the folders below a folder, sorted. Hidden entries, links to folders and the
/// tool's own output are passed over.
pub(super) fn walk(
    root: &Path,
    request: &Request,
) -> impl Iterator<Item = Result<PathBuf, walkdir::Error>> {
    let out = request.out.canonicalize().ok();
    let is_out = move |path: &Path| out.is_some() && path.canonicalize().ok() == out;
    let writes_certificates = request.cert;
    let wanted = move |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        match split_name(&name).1 {
            _ if entry.depth() == 0 => true,
            _ if name.starts_with('.') => false,
            _ if entry.file_type().is_dir() => !is_out(entry.path()),
            Some(Format::Certificate) if writes_certificates => {
                !entry.path().parent().is_some_and(&is_out)
            }
            format => format.is_some(),
        }
    };
    let entries = WalkDir::new(root).sort_by_file_name().into_iter();
    entries.filter_entry(wanted).map(|entry| entry.map(DirEntry::into_path))
}

fn split_name(name: &str) -> (&str, Option<Format>) {
    let lower = name.to_ascii_lowercase();
    match ENDINGS.into_iter().find(|(ending, _)| lower.ends_with(ending)) {
        Some((ending, format)) => (&name[..name.len() - ending.len()], Some(format)),
        None => (name.rsplit_once('.').map_or(name, |(stem, _)| stem), None),
    }
}

/// Makes the names distinct. It goes by path and looks at all shards, so that neither the order of
/// the arguments nor the shard changes a name.
fn settle_names(inputs: &mut [Input]) {
    let mut sorted: Vec<&mut Input> = inputs.iter_mut().collect();
    sorted.sort_by(|a, b| a.path.cmp(&b.path));
    let mut theories = HashSet::new();
    let mut take = |name: &str| !is_reserved_theory(name) && theories.insert(name.to_lowercase());
    let kept: Vec<bool> = sorted.iter().map(|input| take(&input.theory)).collect();
    for (input, _) in sorted.iter_mut().zip(kept).filter(|(_, kept)| !kept) {
        let mut candidates = (2..).map(|number| format!("{}_{number}", input.theory));
        input.theory = candidates.find(|name| take(name)).expect("there is no last number");
    }
    let mut stems = HashSet::new();
    let mut take = |name: &str| stems.insert(name.to_lowercase());
    let plain =
        |stem: &str| !stem.is_empty() && !stem.contains(|c: char| c.is_control() || c == '\\');
    let kept: Vec<bool> =
        sorted.iter().map(|input| plain(&input.stem) && take(&input.stem)).collect();
    for (input, _) in sorted.iter_mut().zip(kept).filter(|(_, kept)| !kept) {
        input.stem.clone_from(&input.theory);
        while !take(&input.stem) {
            input.stem.push('_');
        }
    }
}

impl Input {
    fn new(path: PathBuf) -> Input {
        let path = Some(path).filter(|path| path.as_os_str() != "-");
        let name = path.as_deref().and_then(Path::file_name);
        let origin: String =
            name.map_or("stdin".into(), |name| name.to_string_lossy().nfc().collect());
        let (stem, format) = split_name(&origin);
        Input { path, stem: stem.to_owned(), theory: theory_name(stem), origin, format }
    }

    /// The path for messages and the report.
    pub fn shown(&self) -> String {
        self.path.as_ref().map_or("-".into(), |path| path.display().to_string())
    }

    /// The text and its format. Without a known ending, the text tells the format.
    pub fn read(&self) -> Result<(Source, Format), Diagnostic> {
        let limit = |format| {
            if format == Format::Certificate { CERTIFICATE_BYTES } else { SOURCE_BYTES }
        };
        let most = self.format.map_or(CERTIFICATE_BYTES, limit) as u64 + 1;
        let mut bytes = Vec::new();
        match &self.path {
            Some(path) => {
                std::fs::File::open(path).and_then(|f| f.take(most).read_to_end(&mut bytes))
            }
            None => std::io::stdin().take(most).read_to_end(&mut bytes),
        }
        .map_err(|error| Diagnostic::error(format!("cannot read this file: {error}")))?;
        let format = self.format.unwrap_or_else(|| {
            let head = Source::decode("", &bytes[..bytes.len().min(1024)]).text;
            let json = head
                .trim_start()
                .strip_prefix('{')
                .is_some_and(|r| r.trim_start().starts_with('"'));
            if json { Format::Certificate } else { Format::Lambda }
        });
        if bytes.len() > limit(format) {
            let message = format!("the file is over the limit of {} MiB", limit(format) >> 20);
            return Err(Diagnostic::error(message));
        }
        let source = Source::decode(self.shown(), &bytes);
        let unmarked = self.format.is_none() && format == Format::Lambda;
        let typed = unmarked && Dialect::of(&source.text) == Dialect::SystemF;
        Ok((source, if typed { Format::SystemF } else { format }))
    }
}
