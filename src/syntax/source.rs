//! Turning a file's bytes into clean text. Nothing after this looks at encodings or line ends.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use unicode_normalization::UnicodeNormalization;

/// An input's text, in Unicode normal form C with `\n` line ends, and the path to show for it.
#[derive(Clone, Debug)]
pub struct Source {
    /// The path as the user gave it.
    pub path: String,
    /// The text that spans index.
    pub text: String,
}

impl Source {
    /// Decodes UTF-8, UTF-16 or UTF-32.
    ///
    /// Bytes of a legacy code page become U+FFFD. That is harmless in a comment, and anywhere else
    /// the lexer names the cause, since the page cannot be told from the bytes.
    pub fn decode(path: impl Into<String>, bytes: &[u8]) -> Source {
        let text = match bytes {
            [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
            [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
            _ => unmarked_encoding(bytes).decode(bytes).0.into_owned(),
        };
        // A second byte-order mark comes from re-saving, and a last Ctrl-Z from DOS tools.
        let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
        let text =
            text.replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
        let text = if text.is_ascii() { text } else { text.nfc().collect() };
        Source { path: path.into(), text }
    }

    /// The line and column, both from 1, of a byte offset.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let before = &self.text[..self.text.floor_char_boundary(offset)];
        let line = before.rsplit('\n').next().unwrap_or_default();
        (before.bytes().filter(|byte| *byte == b'\n').count() + 1, line.chars().count() + 1)
    }
}

/// The encoding to assume without a byte-order mark. Mostly-ASCII text in UTF-16 has a zero in
/// every other byte, and no other text has zeros.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if (even + odd) * 10 <= bytes.len() => UTF_8,
        (even, odd) if even > odd => UTF_16BE,
        _ => UTF_16LE,
    }
}

fn utf32(bytes: &[u8], word: fn([u8; 4]) -> u32) -> String {
    let decode = |unit: &[u8]| char::from_u32(word(unit.try_into().ok()?));
    bytes.chunks(4).map(|unit| decode(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
