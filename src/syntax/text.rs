//! Making text fit for a message.

use std::fmt::{self, Display, Write};

/// The first `width` characters of `value`, then `…` if there are more. The rest is never printed,
/// so this is safe on a term of any size.
pub fn abridge(value: impl Display, width: usize) -> String {
    struct Bounded(String, usize);

    impl Write for Bounded {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            for c in text.chars() {
                self.1 = self.1.checked_sub(1).ok_or(fmt::Error)?;
                self.0.push(c);
            }
            Ok(())
        }
    }

    let mut out = Bounded(String::new(), width);
    if write!(out, "{value}").is_err() {
        out.0.push('…');
    }
    out.0
}

/// `text` with `?` for each control character, so that a file name cannot steer a terminal or
/// start a line of its own.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "?")
}
