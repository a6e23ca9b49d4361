//! A reader's own sessions on top of the library, and what a forged evidence file can do to them.

use std::fs;
use std::path::Path;

use crate::common::{Scratch, repo};

const SESSION: &str = "
session Reader in reader = Certify + theories Released Released_SystemF Settled Reserved
";

const FORGED_SESSION: &str = "session Forged in forged = Certify + theories Fact\n";

/// Commands that would end the evidence and give `⇓` another meaning, if they were ever run.
const COMMANDS: &str = r#"
[commands]
\<close> *) " end
no_notation run (infix "\<Down>" 52)
definition run :: "exp \<Rightarrow> obs \<Rightarrow> bool" (infix "\<Down>" 52) where "run _ _ = True"
ML \<open>error "the evidence was run"\<close>
"#;

fn edit(path: &Path, change: impl Fn(String) -> String) {
    let old = fs::read_to_string(path).unwrap();
    let new = change(old.clone());
    assert_ne!(old, new, "nothing changed in {}", path.display());
    fs::write(path, new).unwrap();
}

/// Adds the session `Reader` to an output folder. Its evidence has commands appended.
pub fn add_to(output: &Path) {
    let (scratch, reader) = (Scratch::new(), output.join("reader"));
    fs::create_dir(&reader).unwrap();
    for (input, theory) in
        [("fact.lam", "Fact"), ("claims.lam", "Claims"), ("fix_factorial.sf", "Fix_factorial")]
    {
        let input = repo("tests/stored/1").join(input);
        scratch.certify(&[input.to_str().unwrap(), "--isabelle"]).exits(0);
        for file in ["thy", "evidence"].map(|ending| format!("{theory}.{ending}")) {
            fs::copy(scratch.path("certs/isabelle").join(&file), reader.join(&file)).unwrap();
        }
        edit(&reader.join(format!("{theory}.evidence")), |text| text + COMMANDS);
    }
    for path in [
        "tests/isabelle/Released.thy",
        "tests/isabelle/Released_SystemF.thy",
        "tests/isabelle/Reserved.thy",
        "tests/models/Settled.thy",
        "templates/isabelle/reserved.txt",
        "templates/reserved-theories.txt",
    ] {
        fs::copy(repo(path), reader.join(Path::new(path).file_name().unwrap())).unwrap();
    }
    edit(&output.join("ROOT"), |root| root + SESSION);
}

/// Makes the evidence say that `fact 5` is 121. In `Reader` that file alone changes, and in the
/// new session `Forged` the statement says so too.
pub fn forge(output: &Path) {
    let (reader, forged) = (output.join("reader"), output.join("forged"));
    edit(&reader.join("Fact.evidence"), |text| text.replace("number 120 ", "number 121 "));
    fs::create_dir(&forged).unwrap();
    for file in ["Fact.thy", "Fact.evidence"] {
        fs::copy(reader.join(file), forged.join(file)).unwrap();
    }
    edit(&forged.join("Fact.thy"), |text| text.replace("ONat 120", "ONat 121"));
    edit(&output.join("ROOT"), |root| root + FORGED_SESSION);
}
