//! Any bytes as a `.lam` file: an error renders, and a program's evidence checks and reads back.

#![no_main]

use certify::certificate::Dossier;
use certify::check::check_dossier;
use certify::decide::study;
use certify::semantics::Options;
use certify::syntax::{Source, parse_file};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Source::decode("fuzz.lam", bytes);
    let file = match parse_file(&source.text) {
        Ok(file) => file,
        Err(error) => return drop(error.render(&source)),
    };
    for warning in &file.warnings {
        warning.render(&source);
    }
    let options = Options { fuel: 200, depth: Some(1), ..Options::default() };
    let dossier = study(&file, &options).dossier;
    for objection in check_dossier(&dossier, options.fuel) {
        assert!(objection.too_large, "{objection:?}");
    }
    let stored = dossier.to_json();
    assert_eq!(Dossier::from_json(&stored).unwrap().to_json(), stored);
});
