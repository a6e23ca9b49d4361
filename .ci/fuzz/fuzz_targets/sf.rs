//! Any bytes as a `.sf` file: an error renders, and a program's evidence checks and reads back.

#![no_main]

use certify::certificate::systemf::Certificate;
use certify::check::systemf::check;
use certify::semantics::{Options, systemf::analyse};
use certify::syntax::{Source, systemf::parse};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Source::decode("fuzz.sf", bytes);
    let options = Options { fuel: 200, ..Options::default() };
    match parse(&source.text).and_then(|module| analyse(&module, &options)) {
        Ok(analysis) => {
            let stored = Certificate::from_json(&analysis.certificate.to_json()).unwrap();
            assert_eq!(check(&stored, options.fuel), []);
        }
        Err(error) => drop(error.render(&source)),
    }
});
