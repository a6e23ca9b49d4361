//! Files as people save them give the same result, and the same bytes, as clean ones.

mod common;

use common::{Scratch, certify_text};
use unicode_normalization::UnicodeNormalization;

const CLEAN: &str =
    "-- größe, naïvely\né = λn. if n ≠ 0\n  then n × 2 else 1\nclaim c: é 0 => 1\né 21\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn utf32(text: &str, bytes: fn(u32) -> [u8; 4]) -> Vec<u8> {
    text.chars().flat_map(|c| bytes(c.into())).collect()
}

fn certificate(name: &str, bytes: &[u8]) -> String {
    let scratch = Scratch::new();
    let ran =
        scratch.write(&format!("in/{name}"), bytes).certify(&["in", "--cert", "--json"]).exits(0);
    assert_eq!(ran.files()[0]["programs"][0]["value"], "42");
    scratch.read("certs/t.cert.json")
}

#[test]
fn every_way_of_saving_reads_the_same() {
    let marked = format!("\u{FEFF}{CLEAN}");
    let legacy_comment =
        [b"-- gr\xF6\xDFe \x85 \x93quoted\x94 (* \xE9*)\n", CLEAN.as_bytes()].concat();
    let variants: [(&str, Vec<u8>); 15] = [
        ("byte-order mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("unmarked UTF-16LE", utf16(CLEAN, u16::to_le_bytes)),
        ("unmarked UTF-16BE", utf16(CLEAN, u16::to_be_bytes)),
        ("UTF-32LE", utf32(&marked, u32::to_le_bytes)),
        ("UTF-32BE", utf32(&marked, u32::to_be_bytes)),
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        ("no-break spaces", CLEAN.replace(' ', "\u{A0}").into()),
        ("tabs", CLEAN.replace(' ', "\t").into()),
        ("no last newline", CLEAN.trim_end().into()),
        ("decomposed", CLEAN.nfd().collect::<String>().into()),
        ("one name decomposed", CLEAN.replacen('é', "e\u{301}", 1).into()),
        ("a code page in a comment", legacy_comment),
    ];
    let expected = certificate("t.lam", CLEAN.as_bytes());
    for (how, bytes) in variants {
        assert_eq!(certificate("t.lam", &bytes), expected, "{how}");
    }
    assert_eq!(certificate("t.LAM", CLEAN.as_bytes()), expected);
    let resaved = utf16(&format!("\u{FEFF}{expected}"), u16::to_le_bytes);
    assert_eq!(certificate("t.CERT.JSON", &resaved), expected);
}

#[test]
fn what_has_two_readings_is_refused_with_the_cause() {
    certify_text(b"x = 1\ngr\xF6\xDFe = 2\nx", &[])
        .exits(2)
        .says("t.lam:2:3")
        .says("code page")
        .says("UTF-8");
    certify_text("f x = x\nf\u{200B}1", &[]).exits(2).says("t.lam:2:2").says("invisible");
    certify_text("3 – 1", &[]).exits(2).says("dash");
}

#[test]
fn places_count_lines_however_they_end() {
    for end in ["\n", "\r\n", "\r"] {
        certify_text(["a = 1", "", "a + b"].join(end), &[]).exits(2).says("t.lam:3:5");
    }
}
