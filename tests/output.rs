//! Output folders: nothing is lost, nothing stale is left, and nothing is written without need.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use certify::emit::project::File;
use certify::output::{Error, Folder};
use tempfile::TempDir;

/// A scratch folder with the inputs `a.lam` and `b.lam`, and the output folder `out`.
struct Scene(TempDir);

impl Scene {
    fn new() -> Self {
        let scene = Self(TempDir::new().unwrap());
        for input in ["a.lam", "b.lam"] {
            fs::write(scene.path(input), "1").unwrap();
        }
        scene
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A run with these inputs, outputs and texts, and an index of them.
    fn run(&self, outputs: &[(&str, &str, &str)]) -> Folder {
        let mut folder = Folder::new(self.path("out"));
        for (input, output, text) in outputs {
            folder.add(Some(&self.path(input)), [File::new(*output, *text)]);
        }
        folder.set_index(|paths| vec![File::new("index", paths.join(" "))]);
        folder
    }

    fn read(&self, output: &str) -> Option<String> {
        fs::read_to_string(self.path("out").join(output)).ok()
    }
}

fn stamps(folder: &Path) -> BTreeMap<PathBuf, SystemTime> {
    let entries = walkdir::WalkDir::new(folder).into_iter().map(Result::unwrap);
    entries
        .map(|entry| (entry.path().to_owned(), entry.metadata().unwrap().modified().unwrap()))
        .collect()
}

const BOTH: [(&str, &str, &str); 2] = [("a.lam", "A.v", "a\n"), ("b.lam", "B.v", "b\n")];

#[test]
fn the_same_run_again_moves_no_time_stamp() {
    let scene = Scene::new();
    scene.run(&BOTH).write().unwrap();
    for path in stamps(&scene.path("out")).keys() {
        fs::File::open(path).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    scene.run(&BOTH).write().unwrap();
    assert!(stamps(&scene.path("out")).values().all(|&time| time == SystemTime::UNIX_EPOCH));
    assert_eq!(scene.run(&BOTH).diff().unwrap(), "");
}

#[test]
fn outputs_last_as_long_as_their_input() {
    let scene = Scene::new();
    scene.run(&BOTH).write().unwrap();
    assert_eq!(scene.run(&BOTH[..1]).diff().unwrap(), "", "b.lam is another shard's");
    scene.run(&BOTH[..1]).write().unwrap();
    assert_eq!(scene.read("index").unwrap(), "A.v B.v");

    fs::remove_file(scene.path("b.lam")).unwrap();
    scene.run(&BOTH[..1]).write().unwrap();
    assert_eq!(scene.read("B.v"), None);
    assert_eq!(scene.read("index").unwrap(), "A.v");
}

#[test]
fn an_output_that_its_input_no_longer_has_is_removed() {
    let scene = Scene::new();
    scene.run(&[("a.lam", "A.v", ""), ("a.lam", "A.data", "")]).write().unwrap();
    scene.run(&BOTH[..1]).write().unwrap();
    assert_eq!(scene.read("A.data"), None);
}

#[test]
fn inputs_and_outputs_can_move_together() {
    let (scene, moved) = (Scene::new(), Scene::new());
    scene.run(&BOTH).write().unwrap();
    fs::rename(scene.path("out"), moved.path("out")).unwrap();
    drop(scene);
    assert_eq!(moved.run(&BOTH[..1]).diff().unwrap(), "");
}

#[test]
fn a_foreign_file_is_neither_overwritten_nor_removed() {
    let scene = Scene::new();
    scene.run(&BOTH[..1]).write().unwrap();
    fs::write(scene.path("out/B.v"), "mine").unwrap();
    scene.run(&BOTH[..1]).write().unwrap();

    let error = scene.run(&[("a.lam", "A.v", "new"), BOTH[1]]).write().unwrap_err();
    assert!(matches!(&error, Error::Foreign(path) if path.ends_with("B.v")), "{error}");
    assert_eq!(scene.read("B.v").unwrap(), "mine");
    assert_eq!(scene.read("A.v").unwrap(), "a\n", "a refused run changes nothing");
}

#[test]
fn edits_to_generated_files_are_set_aside() {
    let scene = Scene::new();
    scene.run(&BOTH).write().unwrap();
    fs::remove_file(scene.path("b.lam")).unwrap();
    fs::write(scene.path("out/B.v"), "notes").unwrap();
    for (edit, warnings) in [("first", 2), ("second", 1)] {
        fs::write(scene.path("out/A.v"), edit).unwrap();
        assert_eq!(scene.run(&BOTH[..1]).write().unwrap().len(), warnings);
        assert_eq!(scene.read("A.v").unwrap(), "a\n");
    }
    assert_eq!(scene.read("A.v.edited").unwrap(), "first");
    assert_eq!(scene.read("A.v.edited-2").unwrap(), "second");
    assert_eq!(scene.read("B.v.edited").unwrap(), "notes");
}

#[test]
fn a_skeleton_is_created_once_and_outlives_its_input() {
    let scene = Scene::new();
    for text in ["first", "second"] {
        let mut folder = scene.run(&BOTH);
        folder.add_skeleton(File::new("obligations/A_claim.v", text));
        folder.write().unwrap();
    }
    fs::remove_file(scene.path("a.lam")).unwrap();
    scene.run(&BOTH[1..]).write().unwrap();
    assert_eq!(scene.read("obligations/A_claim.v").unwrap(), "first");
}

#[test]
fn a_diff_shows_changed_missing_and_stale_files_and_writes_nothing() {
    let scene = Scene::new();
    assert_ne!(scene.run(&BOTH).diff().unwrap(), "");
    assert!(!scene.path("out").exists());

    scene.run(&BOTH).write().unwrap();
    fs::remove_file(scene.path("b.lam")).unwrap();
    let before = stamps(scene.0.path());
    let diff = scene.run(&[("a.lam", "A.v", "z\n"), ("a.lam", "C.v", "c\n")]).diff().unwrap();
    let diff = diff.replace(&format!("{}/", scene.path("out").display()), "");
    assert!(diff.contains("--- A.v\n+++ A.v\n@@ -1 +1 @@\n-a\n+z\n"), "{diff}");
    assert!(diff.contains("--- B.v\n+++ /dev/null\n@@ -1 +0,0 @@\n-b\n"), "{diff}");
    assert!(diff.contains("--- /dev/null\n+++ C.v\n@@ -0,0 +1 @@\n+c\n"), "{diff}");
    assert_eq!(stamps(scene.0.path()), before);
}

#[test]
fn a_damaged_manifest_is_an_error_and_removes_nothing() {
    let scene = Scene::new();
    scene.run(&BOTH).write().unwrap();
    for damage in ["<<<<<<< HEAD", r#"{"files": {"../a.lam": {"digest": ""}}}"#] {
        fs::write(scene.path("out/.certify-manifest.json"), damage).unwrap();
        assert!(matches!(scene.run(&BOTH).write(), Err(Error::Manifest { .. })));
        assert!(scene.path("a.lam").exists());
    }
}

#[test]
fn shards_can_write_into_one_folder_at_once() {
    let scene = Scene::new();
    std::thread::scope(|scope| {
        for shard in BOTH.chunks(1) {
            scope.spawn(|| (0..20).for_each(|_| drop(scene.run(shard).write().unwrap())));
        }
    });
    assert_eq!(scene.run(&BOTH).diff().unwrap(), "");
}

#[test]
fn a_reader_never_sees_half_a_file() {
    let scene = Scene::new();
    let texts = ["x".repeat(1 << 20), "y".repeat(1 << 20)];
    let write = |text: &String| drop(scene.run(&[("a.lam", "A.v", text)]).write().unwrap());
    write(&texts[0]);
    std::thread::scope(|scope| {
        let writer = scope.spawn(|| texts.iter().cycle().take(10).for_each(write));
        let mut finished = false;
        while !finished {
            finished = writer.is_finished();
            assert!(texts.contains(&scene.read("A.v").unwrap()));
        }
    });
}

#[test]
fn windows_line_ends_are_no_edit() {
    let scene = Scene::new();
    let (old, new) = ([("a.lam", "A.v", "a\nb\n"), BOTH[1]], [("a.lam", "A.v", "a\nc\n")]);
    let check_out = || {
        for name in ["A.v", "B.v", ".certify-manifest.json"] {
            let text = scene.read(name).unwrap().replace('\n', "\r\n");
            fs::write(scene.path("out").join(name), text).unwrap();
        }
    };
    scene.run(&old).write().unwrap();
    check_out();
    assert_eq!(scene.run(&old).diff().unwrap(), "");
    assert!(scene.run(&old).write().unwrap().is_empty());
    assert_eq!(scene.read("A.v").unwrap(), "a\nb\n");

    check_out();
    fs::remove_file(scene.path("b.lam")).unwrap();
    assert!(scene.run(&new).diff().unwrap().contains("\n a\n-b\n+c\n"));
    assert!(scene.run(&new).write().unwrap().is_empty());
    assert_eq!(stamps(&scene.path("out")).len(), 4, "the folder, its manifest, `index` and `A.v`");
}
