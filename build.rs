//! Lists the prover libraries for `emit::library` to embed, leaving out what a build puts there.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("set by cargo"));
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("set by cargo"));
    println!("cargo::rerun-if-changed=templates");
    for library in ["coq", "isabelle"] {
        println!("cargo::rerun-if-changed={library}");
        let folder = root.join(library);
        let mut table = String::from("&[\n");
        // No generated theory needs the papers' other results, so no check has to build them.
        let entries = walkdir::WalkDir::new(&folder).sort_by_file_name().into_iter();
        for entry in entries.filter_entry(|entry| entry.path() != folder.join("paper")) {
            let path = entry?.into_path();
            if path.is_file() && is_source(&path) {
                let name = path.strip_prefix(&folder).expect("walked from the folder");
                let name = name.to_string_lossy().replace('\\', "/");
                let source = format!("/{library}/{name}");
                // Coq's own tools make a folder a part of a module's name, so a copy has none.
                let name = match name.rsplit_once('/') {
                    Some((_, file)) if library == "coq" => file,
                    _ => &name,
                };
                table += &format!(
                    "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {source:?}))),\n"
                );
            }
        }
        fs::write(out.join(format!("{library}_library.rs")), table + "]")?;
    }
    Ok(())
}

fn is_source(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let generated = name.starts_with("library_") || name.starts_with('.');
    let named = ["ROOT", "Makefile", "_CoqProject"].contains(&name.as_ref());
    let typed = [".v", ".mk", ".awk", ".thy", ".ML"].iter().any(|end| name.ends_with(end));
    !generated && (named || typed)
}
