//! Interned names.

use std::fmt;
use std::str::FromStr;
use std::sync::{Arc, LazyLock, PoisonError, RwLock};

use indexmap::IndexSet;
use unicode_normalization::UnicodeNormalization;

use super::lexer::tokenize;
use super::{Diagnostic, Dialect, Token, abridge};

static NAMES: LazyLock<RwLock<IndexSet<Arc<str>>>> = LazyLock::new(RwLock::default);

/// The name of a variable, definition, program or claim.
///
/// Names have no order: their indices depend on what was read before, and output must not.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(pub(super) u32);

impl Name {
    /// The name spelled `text`. Use `str::parse` for text that may not be a legal name.
    pub fn new(text: &str) -> Name {
        let mut names = NAMES.write().unwrap_or_else(PoisonError::into_inner);
        let index = match names.get_index_of(text) {
            Some(index) => index,
            None => names.insert_full(text.into()).0,
        };
        Name(index as u32)
    }

    /// The spelling.
    pub fn text(self) -> Arc<str> {
        NAMES.read().unwrap_or_else(PoisonError::into_inner)[self.0 as usize].clone()
    }
}

impl FromStr for Name {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Name, Diagnostic> {
        let text: String = text.nfc().collect();
        let lexemes = tokenize(&text, Dialect::Lambda).unwrap_or_default();
        match lexemes.first().map(|lexeme| &lexeme.token) {
            Some(Token::Name(name)) if *name.text() == text => Ok(*name),
            _ => Err(Diagnostic::error(format!("{:?} is not a name", abridge(&text, 40)))),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(&self.text())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
