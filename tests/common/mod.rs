//! What the test files share.

#![allow(dead_code, reason = "each test file uses a part")]

pub mod batch;
pub mod generate;
mod provers;
pub mod runs;

use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

#[allow(unused_imports, reason = "each test file uses a part")]
pub use provers::*;

/// A path within the repository.
pub fn repo(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// An empty folder to run the command in.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Scratch {
        Scratch(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Scratch {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// The command, ready to run here. All tests share one cache, so each library is built once.
    pub fn command(&self) -> Command {
        self.prepare(Command::new(env!("CARGO_BIN_EXE_certify")))
    }

    /// Makes `command` run here, in the environment that the tests expect.
    pub fn prepare(&self, mut command: Command) -> Command {
        command
            .current_dir(self.0.path())
            .env("CERTIFY_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"))
            .env_remove("GITHUB_ACTIONS")
            .env_remove("CLICOLOR_FORCE")
            .stdin(Stdio::null());
        command
    }

    pub fn certify(&self, args: &[&str]) -> Ran {
        self.command().args(args).output().unwrap().into()
    }
}

/// Runs the command on one source text, called `t.lam`.
pub fn certify_text(source: impl AsRef<[u8]>, args: &[&str]) -> Ran {
    Scratch::new().write("t.lam", source).certify(&[&["t.lam"], args].concat())
}

/// A finished command.
#[derive(Debug)]
pub struct Ran {
    /// The exit code, or -1 after a signal.
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Ran {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ran {
            code: output.status.code().unwrap_or(-1),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, code: i32) -> Ran {
        assert_eq!(
            self.code, code,
            "stdout:\n{:.4000}\nstderr:\n{:.4000}",
            self.stdout, self.stderr
        );
        self
    }

    /// Asserts that standard error holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Ran {
        assert!(!text.is_empty(), "every output holds the empty text");
        assert!(self.stderr.contains(text), "no {text:?} in:\n{:.4000}", self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// The report's entries for the files.
    #[track_caller]
    pub fn files(&self) -> Vec<Value> {
        self.json()["files"].as_array().unwrap().clone()
    }
}

/// The error with which a prover rejects a file, given its entry in the report.
#[track_caller]
pub fn rejection(file: &Value) -> &str {
    let messages = file["messages"].as_array().unwrap().iter();
    let mut texts = messages.map(|message| message["text"].as_str().unwrap());
    texts.find(|text| text.contains(" rejects `")).unwrap_or_else(|| panic!("none in {file:#}"))
}

/// A line of `tests/cases/expected.tsv`.
pub struct Case {
    pub source: &'static str,
    pub outcome: &'static str,
    pub value: &'static str,
    pub fault: &'static str,
}

impl Case {
    /// Whether this is the one that recurses 100,000 deep.
    pub fn is_deep(&self) -> bool {
        self.fault.starts_with("deep recursion")
    }
}

pub fn cases() -> Vec<Case> {
    let lines = include_str!("../cases/expected.tsv").lines().skip(1);
    let case = |line: &'static str| match line.split('\t').collect::<Vec<_>>()[..] {
        [source, outcome, value, fault] => Case { source, outcome, value, fault },
        _ => panic!("malformed case: {line}"),
    };
    lines.map(case).collect()
}

/// Files whose names, comments and definitions could upset a prover, as paths and texts.
pub fn awkward_files() -> Vec<(&'static str, String)> {
    let paths = [
        "2-a.b.lam",
        "Main.lam",
        "theory.lam",
        "Lambda.lam",
        "List.lam",
        "größe.lam",
        "my prog.lam",
        "a/x.lam",
        "b/x.lam",
        "X.lam",
        "Certify.lam",
        "Certify_Terms.lam",
        "Terms.lam",
        "Evidence.lam",
        "Type.lam",
        "q\"*) (* $(x) %{{ \\<close>›.lam",
    ];
    let mut files: Vec<_> =
        (paths.into_iter().enumerate()).map(|(i, path)| (path, format!("1 + {i}\n"))).collect();
    let names = [
        "O", "end", "id", "o", "E", "opt", "lemma", "Set", "is", "of", "x_", "prog", "é", "e",
        "f'", "zero?", "zero_p",
    ];
    let mut text = String::from("-- \" *) (* \\<close> › {{ % $ \\\n");
    for (index, name) in names.iter().enumerate() {
        text += &format!("{name} = \\{name}. {name} + {index} # *) \"\n");
    }
    text += "claim end: end 1 => 2\nclaim prog_result: {1 -> 13} in é\n";
    text += &names.iter().fold("0".to_owned(), |inner, name| format!("{name} ({inner})"));
    files.push(("names.lam", text));
    files
}
