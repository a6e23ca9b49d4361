//! Any bytes as a `.lam` file: an error renders, and a program's evidence checks and reads back.

#![no_main]

use certify::certificate::Certificate;
use certify::check::{Flaw, check};
use certify::semantics::{Options, analyse};
use certify::syntax::{Source, parse};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Source::decode("fuzz.lam", bytes);
    let module = match parse(&source.text) {
        Ok(module) => module,
        Err(error) => return drop(error.render(&source)),
    };
    for warning in &module.warnings {
        warning.render(&source);
    }
    let options = Options { fuel: 200, depth: Some(1), ..Options::default() };
    let certificate = analyse(&module, &options).certificate;
    for rejection in check(&certificate, options.fuel) {
        assert!(matches!(rejection.flaw, Flaw::TooLarge(_)), "{rejection:?}");
    }
    assert_eq!(Certificate::from_json(&certificate.to_json()).unwrap(), certificate);
});
