//! Setting each piece of work up, running it, and taking its time and memory.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Instant, SystemTime};

use certify::prover::{Doctor, Finding};
use tempfile::TempDir;
use wait4::Wait4;

use crate::work::{Input, Work, baseline};

pub const MEGABYTE: u64 = 1_000_000;
/// A net time below this is lost in the noise of Isabelle's start-up, and counts as this.
pub const RESOLUTION: f64 = 1.0;
/// Work is not repeated once it has taken this many seconds in all.
const ENOUGH: f64 = 45.0;
/// A claim that needs the checker of proofs about all inputs.
const GENERAL: &str = "claim c: forall n. n + n => 2 * n\n";

#[derive(Clone, Copy)]
pub struct Sample {
    /// On the clock.
    pub seconds: f64,
    /// The resident size of the largest process, in bytes.
    pub peak: u64,
    /// Whether the output folder and the cache kept all their time stamps.
    pub untouched: bool,
}

pub struct Bench {
    coq: PathBuf,
    isabelle: PathBuf,
    afp: PathBuf,
    cache: PathBuf,
    pub runs: usize,
    samples: HashMap<Work, Result<Sample, String>>,
    /// The flags for which the library is known to be built.
    warm: Vec<&'static str>,
}

impl Bench {
    pub fn new(doctor: &Doctor, runs: usize) -> Self {
        let path = |finding: &Finding| match finding {
            Finding::Found { path, .. } => PathBuf::from(path),
            Finding::Missing { .. } => PathBuf::new(),
        };
        Self {
            coq: path(&doctor.coq),
            isabelle: path(&doctor.isabelle),
            afp: path(&doctor.afp),
            cache: Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"),
            runs,
            samples: HashMap::new(),
            warm: Vec::new(),
        }
    }

    /// The median run of `work`, which is measured once however many rows need it.
    pub fn measure(&mut self, work: Work) -> Result<Sample, String> {
        if !self.samples.contains_key(&work) {
            let median = median(self.runs, |sample: &Sample| sample.seconds, || self.once(work));
            self.samples.insert(work, median);
        }
        self.samples[&work].clone()
    }

    fn once(&mut self, work: Work) -> Result<Sample, String> {
        let scratch = TempDir::new().unwrap();
        let dir = scratch.path();
        match work {
            Work::Certify(input, flags) => self.first_time(dir, input, flags),
            Work::Again(input, flags) => {
                self.first_time(dir, input, flags)?;
                let before = [stamps(dir), stamps(&self.cache)];
                let sample = run(self.certify(dir, "programs", flags))?;
                Ok(Sample { untouched: before == [stamps(dir), stamps(&self.cache)], ..sample })
            }
            Work::CoqScript(name) => {
                let compile = |file: &str| {
                    fs::copy(baseline(file), dir.join(file)).unwrap();
                    run(command(&self.coq, &format!("{} {file}", self.compile_word()), dir))
                };
                compile("Base.v")?;
                compile(&format!("{name}.v"))
            }
            Work::IsabelleScript(name) => {
                let text = fs::read_to_string(baseline(&format!("{name}.thy"))).unwrap();
                self.session(dir, name, &text)
            }
            Work::EmptySession => {
                let text = "theory Empty imports Decl_Sem_Fun_PL.Optimizer begin end";
                self.session(dir, "Empty", text)
            }
            Work::Imports(count) => self.imports(dir, count),
        }
    }

    fn first_time(
        &mut self,
        dir: &Path,
        input: Input,
        flags: &'static str,
    ) -> Result<Sample, String> {
        self.prepare(flags)?;
        input.write(&dir.join("programs"));
        run(self.certify(dir, "programs", flags))
    }

    /// Has the library built that these flags need, and no verdict cached.
    pub fn prepare(&mut self, flags: &'static str) -> Result<(), String> {
        let forget = || drop(fs::remove_dir_all(self.cache.join("verdicts")));
        if !self.warm.contains(&flags) {
            let other = TempDir::new().unwrap();
            Input::Folder(1).write(&other.path().join("programs"));
            fs::write(other.path().join("programs/general.lam"), GENERAL).unwrap();
            forget();
            run(self.certify(other.path(), "programs", flags))?;
            self.warm.push(flags);
        }
        forget();
        Ok(())
    }

    pub fn certify(&self, dir: &Path, input: impl AsRef<Path>, flags: &str) -> Command {
        let mut command = command(env!("CARGO_BIN_EXE_certify"), flags, dir);
        command.arg(input.as_ref()).env("CERTIFY_CACHE", &self.cache);
        command
    }

    fn compile_word(&self) -> &'static str {
        if self.coq.ends_with("rocq") { "compile" } else { "" }
    }

    fn session(&mut self, dir: &Path, theory: &str, text: &str) -> Result<Sample, String> {
        fs::write(dir.join(format!("{theory}.thy")), text).unwrap();
        let root = format!("session Certify_Baseline = Decl_Sem_Fun_PL + theories {theory}");
        fs::write(dir.join("ROOT"), root).unwrap();
        let build = |args| {
            let mut command = command(&self.isabelle, "build -d . -d", dir);
            command.arg(&self.afp).args::<[&str; 2], _>(args);
            run(command)
        };
        build(["-b", "Decl_Sem_Fun_PL"])?;
        build(["-c", "Certify_Baseline"])
    }

    /// The files have no audit, so a generated Makefile does no more than run `coqc` on each.
    fn imports(&self, dir: &Path, count: usize) -> Result<Sample, String> {
        Input::Folder(1).write(&dir.join("programs"));
        run(self.certify(dir, "programs", "--coq"))?;
        let dir = &dir.join("certs/coq");
        run(command("make", "-j2 Certify/Certify.vo", dir))?;
        let mut targets = String::from("-j2");
        for index in 0..count {
            let text = "From Certify Require Import Certify.\n";
            fs::write(dir.join(format!("Import{index}.v")), text).unwrap();
            targets += &format!(" Import{index}.vo");
        }
        run(command("make", &targets, dir))
    }
}

fn command(program: impl AsRef<Path>, args: &str, dir: &Path) -> Command {
    let mut command = Command::new(program.as_ref());
    command.args(args.split_whitespace()).current_dir(dir);
    command
}

/// The median of up to `runs` runs.
pub fn median<T: Copy>(
    runs: usize,
    seconds: impl Fn(&T) -> f64,
    mut once: impl FnMut() -> Result<T, String>,
) -> Result<T, String> {
    let start = Instant::now();
    let mut samples = vec![once()?];
    while samples.len() < runs && start.elapsed().as_secs_f64() < ENOUGH {
        samples.push(once()?);
    }
    samples.sort_by(|a, b| seconds(a).total_cmp(&seconds(b)));
    Ok(samples[(samples.len() - 1) / 2])
}

/// Runs `command`, which must succeed.
fn run(command: Command) -> Result<Sample, String> {
    run_ending_in(command, &[0]).map(|(sample, _)| sample)
}

/// Runs `command`, which must end with one of the codes. Also gives its standard output.
pub fn run_ending_in(mut command: Command, codes: &[i32]) -> Result<(Sample, String), String> {
    let logs = [(); 2].map(|()| tempfile::NamedTempFile::new().unwrap());
    let [out, err] = logs.each_ref().map(|log| log.as_file().try_clone().unwrap());
    let start = Instant::now();
    let ended = command.stdout(out).stderr(err).spawn().and_then(Wait4::wait4);
    let seconds = start.elapsed().as_secs_f64();
    let ended = ended.map_err(|error| error.to_string())?;
    let [out, err] = logs.map(|log| fs::read_to_string(log.path()).unwrap_or_default());
    if !ended.status.code().is_some_and(|code| codes.contains(&code)) {
        eprintln!("{command:?}\n{out}{err}");
        return Err(ended.status.to_string());
    }
    Ok((Sample { seconds, peak: ended.rusage.maxrss, untouched: false }, out))
}

fn stamps(folder: &Path) -> Vec<(PathBuf, SystemTime)> {
    let entries = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
    entries
        .map(|entry| (entry.path().to_owned(), entry.metadata().unwrap().modified().unwrap()))
        .collect()
}
