//! Interned names.

use std::fmt;
use std::sync::{Arc, LazyLock, PoisonError, RwLock};

use indexmap::IndexSet;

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

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(&self.text())
    }
}
