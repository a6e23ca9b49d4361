//! Many generated theories before one process of Coq, which loads the library only once.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::provers::{coq_tool, make};
use super::{Ran, Scratch, repo};

/// The modules that a theory of an untyped input may require.
const MODULES: [&str; 4] = ["Certify", "LambdaNotation", "Recursion", "Symbolic"];

/// The library, compiled in a folder that lasts from run to run. Each version of Coq has its own.
static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
    let version = Ran::from(coq_tool("compile", "coqc").arg("-print-version").output().unwrap());
    let name = format!("coq-{}", version.exits(0).stdout.trim().replace(' ', "-"));
    let (sources, folder) = (repo("coq"), Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
    let is_source = |path: &Path| {
        let name = path.file_name().unwrap().to_string_lossy();
        let kinds = [".v", ".mk", ".awk", "Makefile", "_CoqProject"];
        kinds.iter().any(|kind| name.ends_with(kind)) && !name.starts_with("library_")
    };
    let files = |root: &Path| -> Vec<PathBuf> {
        let entries = walkdir::WalkDir::new(root).into_iter().flatten();
        let paths = entries.map(|entry| entry.into_path()).filter(|path| is_source(path));
        paths.map(|path| path.strip_prefix(root).unwrap().to_owned()).collect()
    };
    for stale in files(&folder).iter().filter(|path| !sources.join(path).exists()) {
        std::fs::remove_file(folder.join(stale)).unwrap();
    }
    for path in files(&sources) {
        let (text, copy) = (std::fs::read(sources.join(&path)).unwrap(), folder.join(path));
        if std::fs::read(&copy).ok().as_ref() != Some(&text) {
            std::fs::create_dir_all(copy.parent().unwrap()).unwrap();
            std::fs::write(copy, text).unwrap();
        }
    }
    let targets = MODULES.map(|module| format!("{module}.vo"));
    let built = make().current_dir(&folder).arg("-j2").args(targets).output();
    Ran::from(built.unwrap()).exits(0);
    folder
});

/// Asserts that Coq accepts just those theories of `certs/coq` that are given with `true`.
#[track_caller]
pub fn assert_coq_verdicts(scratch: &Scratch, theories: &[(String, bool)]) {
    let mut script = format!("From Certify Require {}.\n", MODULES.join(" "));
    for (name, accepted) in theories {
        // Coq 8.16 cannot nest `Load`, and an audit would walk the whole library for each theory.
        let (path, evidence) = (format!("certs/coq/{name}.v"), format!("{name}.evidence.v"));
        let data = scratch.read(&format!("certs/coq/{evidence}"));
        let text = scratch.read(&path).replace(&format!("Load \"{evidence}\"."), &data);
        scratch.write(&path, text.replace("\nPrint Assumptions ", "\nCheck "));
        let verdict = if *accepted { "Succeed" } else { "Fail" };
        script += &format!("{verdict} Load \"./{name}.v\".\n");
    }
    scratch.write("certs/coq/batch.v", &script);
    let mut coq = coq_tool("compile", "coqc");
    coq.current_dir(scratch.path("certs/coq")).args(["-q", "-w", "none", "-Q"]).arg(&*LIBRARY);
    let ran = Ran::from(coq.args(["Certify", "batch.v"]).output().unwrap());
    let line = ran.stderr.split_once("batch.v\", line ").and_then(|(_, rest)| {
        script.lines().nth(rest.split(',').next()?.parse::<usize>().ok()? - 1)
    });
    assert_eq!(ran.code, 0, "{}\n{:.4000}", line.unwrap_or_default(), ran.stderr);
}
