//! Any bytes as a `.cert.json` file: whatever is read can be checked and emitted, right or wrong.

#![no_main]

use certify::certificate::{Certificate, Dossier, systemf};
use certify::check;
use certify::emit::theory::{Settings, Theory};
use certify::emit::{coq, isabelle};
use certify::syntax::Source;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = Source::decode("fuzz.cert.json", bytes).text;
    if let Ok(certificate) = Certificate::from_json(&text) {
        check::check(&certificate, 0);
        let settings = Settings::default();
        let theory = Theory::new("Fuzz", "fuzz.cert.json", &certificate, &settings);
        coq::unit(&theory);
        isabelle::unit(&theory);
    }
    if let Ok(dossier) = Dossier::from_json(&text) {
        check::check_dossier(&dossier, 0);
    }
    if let Ok(certificate) = systemf::Certificate::from_json(&text) {
        check::systemf::check(&certificate, 0);
    }
});
