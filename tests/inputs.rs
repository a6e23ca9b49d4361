//! Finding inputs, and telling their language.

mod common;

use std::fs;
use std::process::Command;

use common::{Ran, Scratch};

fn from_standard_input(text: &str) -> Ran {
    let scratch = Scratch::new();
    let input = fs::File::open(scratch.write("input", text).path("input")).unwrap();
    scratch.command().args(["-", "--json"]).stdin(input).output().unwrap().into()
}

#[test]
fn the_text_tells_the_language_where_the_name_does_not() {
    for text in [r"(/\a. \x:a. x) [nat] 1", r"(\x:nat. x) 1", "type N = nat\n1"] {
        let program = &from_standard_input(text).exits(0).files()[0]["programs"][0];
        assert_eq!((&program["value"], &program["type"]), (&"1".into(), &"nat".into()), "{text}");
    }
    let untyped = from_standard_input(r"1 /\x. x").exits(0);
    assert_eq!(untyped.files()[0]["programs"][0]["outcome"], "stuck");
    from_standard_input(r"/\a. \x. x").exits(2).says("`x` needs a type");
    from_standard_input(r"claim c: \x. y => 1").exits(2).says("`y` is not defined");
    Scratch::new().write("t.lam", r"/\a. 1").certify(&["t.lam"]).exits(2).says("`.sf` file");
}

#[test]
#[cfg(unix)]
fn a_folder_that_may_not_be_read_is_reported_once() {
    use std::os::unix::{fs::PermissionsExt, process::CommandExt};

    let scratch = Scratch::new();
    scratch.write("in/closed/t.lam", "1");
    let allow =
        |path, mode| fs::set_permissions(scratch.path(path), fs::Permissions::from_mode(mode));
    let mut command = scratch.command();
    // Root may read anything, so it runs the command as a user with no rights.
    if rustix::process::geteuid().is_root() {
        fs::copy(env!("CARGO_BIN_EXE_certify"), scratch.path("certify")).unwrap();
        allow("", 0o755).unwrap();
        command = scratch.prepare(Command::new(scratch.path("certify")));
        command.uid(65534);
    }
    allow("in/closed", 0).unwrap();
    let ran = Ran::from(command.args(["in", "in"]).output().unwrap());
    allow("in/closed", 0o755).unwrap();
    let ran = ran.exits(2).says("cannot read in/closed: Permission denied");
    assert_eq!(ran.stderr.matches("error:").count(), 1, "{ran:?}");
}
