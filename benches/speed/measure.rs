//! Setting each piece of work up, and running it.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use certify::prover::{Doctor, Finding};
use regex_lite::Regex;
use tempfile::TempDir;

use crate::programs::{Input, baseline};
use crate::samples::{Sample, Timing, repeat, run, run_ending_in};
use crate::watch::Watcher;
use crate::work::Work;

/// A claim that needs the checker of proofs about all inputs.
const GENERAL: &str = "claim c: forall n. n + n => 2 * n\n";
/// How the last part of a Coq theory starts.
const AUDIT: &str = "(** * Audit";
/// The seconds after which a rule script is stopped.
const PATIENCE: u32 = 60;
/// The exit code of `isabelle build` for that.
const TIMED_OUT: i32 = 142;
/// Work that ends within seconds is run this many times more often.
const SHORT: usize = 3;

pub struct Bench {
    coq: PathBuf,
    isabelle: PathBuf,
    afp: PathBuf,
    cache: PathBuf,
    pub runs: usize,
    samples: HashMap<(Work, bool), Result<Timing, String>>,
    /// The provers whose library is known to be built.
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

    /// The runs of `work`, which is measured once however many rows need it. With `net`, each run
    /// is followed by an empty session and has that time taken off, since a machine's speed drifts.
    pub fn measure(&mut self, work: Work, net: bool) -> Result<Timing, String> {
        if !self.samples.contains_key(&(work, net)) {
            let timing = if net { self.repeat_net(work) } else { self.repeat(work) };
            self.samples.insert((work, net), timing);
        }
        self.samples[&(work, net)].clone()
    }

    fn repeat_net(&mut self, work: Work) -> Result<Timing, String> {
        repeat(
            self.runs,
            |sample: &Sample| sample.seconds,
            || {
                let (sample, start_up) = (self.once(work)?, self.once(Work::EmptySession)?.seconds);
                Ok(Sample { seconds: sample.seconds - start_up, start_up, ..sample })
            },
        )
    }

    fn repeat(&mut self, work: Work) -> Result<Timing, String> {
        let seconds = |sample: &Sample| sample.seconds;
        let (runs, scratch) = (self.runs, TempDir::new().unwrap());
        let dir = scratch.path();
        match work {
            Work::Edit(flags) => {
                let mut watcher = Watcher::start(self, dir, flags)?;
                repeat(SHORT * runs, seconds, || watcher.edit())
            }
            Work::Again(input, flags) => {
                self.first_time(dir, input, flags)?;
                let before = [stamps(dir), stamps(&self.cache)];
                let mut timing =
                    repeat(runs, seconds, || run(self.certify(dir, "programs", flags)))?;
                timing.median.untouched = before == [stamps(dir), stamps(&self.cache)];
                Ok(timing)
            }
            Work::CoqData(input) => {
                let dir = &self.coq_project(dir, input)?;
                let theory = fs::read_to_string(dir.join("P0.v")).unwrap();
                let (data, _) = theory.split_once(AUDIT).ok_or("the theory has no audit")?;
                let theorem = Regex::new(r"(?ms)^Theorem .*?\bQed\.$").unwrap();
                fs::write(dir.join("P0.v"), &*theorem.replace_all(data, "")).unwrap();
                let flags = "-noglob -w none -Q Certify Certify P0.v";
                let flags = format!("{} {flags}", self.compile_word());
                repeat(runs, seconds, || run(command(&self.coq, &flags, dir)))
            }
            _ => {
                let mut first = Some(self.once(work)?);
                let runs =
                    if first.is_some_and(|it| it.seconds < 2.0) { SHORT * runs } else { runs };
                repeat(runs, seconds, || first.take().map_or_else(|| self.once(work), Ok))
            }
        }
    }

    pub fn once(&mut self, work: Work) -> Result<Sample, String> {
        let scratch = TempDir::new().unwrap();
        let dir = scratch.path();
        match work {
            Work::Certify(input, flags) => self.first_time(dir, input, flags),
            Work::Again(..) | Work::Edit(_) | Work::CoqData(_) => {
                unreachable!("their runs share a folder")
            }
            Work::CoqConstants(count) => {
                let constants = (0..count).map(|k| format!("Definition T{k} : nat := S O.\n"));
                fs::write(dir.join("constants.v"), String::from_iter(constants)).unwrap();
                fs::write(dir.join("Floor.v"), "Load \"constants.v\".\n").unwrap();
                run(command(&self.coq, &format!("{} -noglob Floor.v", self.compile_word()), dir))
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
        let prover = ["--coq", "--isabelle"].into_iter().find(|prover| flags.contains(prover));
        if let Some(prover) =
            prover.filter(|it| flags.contains("--check") && !self.warm.contains(it))
        {
            let other = TempDir::new().unwrap();
            Input::Folder(1).write(&other.path().join("programs"));
            fs::write(other.path().join("programs/general.lam"), GENERAL).unwrap();
            forget();
            run(self.certify(other.path(), "programs", &format!("{prover} --check")))?;
            self.warm.push(prover);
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
        let options = format!("options [timeout = {PATIENCE}]");
        let root =
            format!("session Certify_Baseline = Decl_Sem_Fun_PL + {options} theories {theory}");
        fs::write(dir.join("ROOT"), root).unwrap();
        // The tool's library is built on the entry's heap.
        self.prepare("--isabelle --check")?;
        let mut build = command(&self.isabelle, "build -c -d . -d", dir);
        build.arg(&self.afp).arg("Certify_Baseline");
        let (sample, said) = run_ending_in(build, &[0, TIMED_OUT])?;
        Ok(Sample { stopped: said.contains("*** Timeout"), ..sample })
    }

    /// Writes the project for `input`, builds its library, and gives its folder.
    fn coq_project(&self, dir: &Path, input: Input) -> Result<PathBuf, String> {
        input.write(&dir.join("programs"));
        run(self.certify(dir, "programs", "--coq"))?;
        let project = dir.join("certs/coq");
        run(command("make", "-j2 Certify/Certify.vo Certify/LambdaNotation.vo", &project))?;
        Ok(project)
    }

    /// The files have no audit, so a generated Makefile does no more than run `coqc` on each.
    fn imports(&self, dir: &Path, count: usize) -> Result<Sample, String> {
        let dir = &self.coq_project(dir, Input::Folder(1))?;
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

fn stamps(folder: &Path) -> Vec<(PathBuf, SystemTime)> {
    let entries = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
    entries
        .map(|entry| (entry.path().to_owned(), entry.metadata().unwrap().modified().unwrap()))
        .collect()
}
