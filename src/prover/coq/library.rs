//! The compiled library. Each module is cached by its text, the prover, and the compiled modules
//! that it requires, and only those that the jobs need are compiled.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use tempfile::TempDir;

use super::compiler::{Compiler, Failure};
use super::{Coq, in_parallel};
use crate::emit::library::{NAME, module_of, sources};
use crate::emit::project::Prover;
use crate::output::{digest, read_if_present, write_atomically};
use crate::prover::cache::Cache;
use crate::prover::job::{Job, excerpt};
use crate::prover::judge::Run;
use crate::prover::{Error, Verdict, scan};

const SECTION: &str = "coq";

struct Module {
    path: &'static str,
    text: &'static str,
    requires: Vec<String>,
}

/// A folder of compiled modules.
pub(super) struct Compiled {
    folder: TempDir,
    /// That of each module's compiled file.
    digests: BTreeMap<&'static str, String>,
}

impl Compiled {
    pub fn new(cache: &Cache) -> Result<Self, Error> {
        Ok(Self { folder: cache.workspace()?, digests: BTreeMap::new() })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// Adds the compiled modules that `jobs` need. If one cannot be compiled, returns the verdict that
/// all the jobs share.
pub(super) fn provide(
    coq: &Coq,
    run: &Run,
    jobs: &[&Job],
    Compiled { folder, digests }: &mut Compiled,
) -> Result<Option<Verdict>, Error> {
    let waiting = || run.progress.stage("Coq: waiting for another run to build the library", 0);
    let _lock = run.cache.lock(&format!("coq-{}", digest([&coq.identity])), waiting)?;
    let compiler = Compiler { coq, run, library: folder.path(), folder: folder.path() };
    let mut pending = needed(jobs);
    pending.retain(|name, _| !digests.contains_key(name));
    run.progress.stage("Coq: building the library", pending.len());
    while !pending.is_empty() {
        let is_ready =
            |module: &Module| module.requires.iter().all(|r| !pending.contains_key(&**r));
        let ready: Vec<&str> =
            pending.iter().filter(|(_, module)| is_ready(module)).map(|(name, _)| *name).collect();
        assert!(!ready.is_empty(), "the library's modules form no cycle");
        let results = in_parallel(&ready, |_, name| {
            let result = provide_module(&compiler, &pending[name], digests);
            run.progress.advance(1);
            result
        })?;
        for (name, result) in ready.into_iter().zip(results) {
            match result {
                Ok(digest) => digests.insert(name, digest),
                Err(verdict) => return Ok(Some(verdict)),
            };
            pending.remove(name);
        }
    }
    Ok(None)
}

/// The modules that the jobs require, directly or not. An author may require any in any way.
fn needed(jobs: &[&Job]) -> BTreeMap<&'static str, Module> {
    let mut all: BTreeMap<&str, Module> = (sources(Prover::Coq).iter())
        .filter_map(|&(path, text)| {
            let requires = scan::requirements(text, NAME);
            Some((module_of(Prover::Coq, path)?, Module { path, text, requires }))
        })
        .collect();
    if jobs.iter().any(|job| job.authored) {
        return all;
    }
    let mut wanted: BTreeSet<String> = (jobs.iter().flat_map(|job| job.sources()))
        .flat_map(|file| scan::requirements(&file.text, NAME))
        .collect();
    let mut needed = BTreeMap::new();
    while let Some(name) = wanted.pop_first() {
        if let Some((name, module)) = all.remove_entry(name.as_str()) {
            wanted.extend(module.requires.iter().cloned());
            needed.insert(name, module);
        }
    }
    needed
}

/// Fetches or compiles one module, and returns the digest of its compiled file.
fn provide_module(
    compiler: &Compiler,
    module: &Module,
    digests: &BTreeMap<&str, String>,
) -> Result<Result<String, Verdict>, Error> {
    let required = module.requires.iter().filter_map(|name| digests.get(name.as_str()));
    let own = [compiler.coq.identity.as_str(), module.path, module.text];
    let key = digest(own.into_iter().chain(required.map(String::as_str)));
    let source = compiler.folder.join(module.path);
    let object = source.with_extension("vo");
    if let Some(bytes) = compiler.run.cache.load(SECTION, &key) {
        write_atomically(&object, &bytes)?;
        return Ok(Ok(digest([bytes])));
    }

    write_atomically(&source, module.text.as_bytes())?;
    match compiler.compile(module.path)? {
        Ok(_) => {
            let bytes = read_if_present(&object)?.unwrap_or_default();
            compiler.run.cache.store(SECTION, &key, &bytes)?;
            Ok(Ok(digest([bytes])))
        }
        Err(Failure::Error { message, .. }) => Ok(Err(Verdict::unavailable(format!(
            "{} cannot build the library\n{}",
            compiler.coq.version,
            excerpt(&message)
        )))),
        Err(Failure::Undecided(ended)) => Ok(Err(ended.undecided("Coq", true))),
    }
}
