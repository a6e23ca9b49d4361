//! The state of the parsers of types, expressions and files.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::cursor::{Cursor, Parsed, Reader};
use crate::syntax::link::Use;
use crate::syntax::{Dialect, Name};

pub(super) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    /// The names of terms that nothing binds, in the order met.
    pub uses: Vec<Use>,
    /// The names that stand for a type somewhere in the text so far.
    pub type_names: FxHashSet<Name>,
    /// Whether a claim's term is being read, which `diverges` may end.
    pub in_claim: bool,
    /// How many enclosing binders bind each name.
    bound: FxHashMap<Name, u32>,
}

impl<'a> Reader<'a> for Parser<'a> {
    fn cursor(&mut self) -> &mut Cursor<'a> {
        &mut self.cursor
    }
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Parsed<Parser<'a>> {
        let cursor = Cursor::new(text, Dialect::SystemF)?;
        let type_names = FxHashSet::from_iter([Name::new("nat")]);
        Ok(Parser {
            cursor,
            uses: Vec::new(),
            type_names,
            in_claim: false,
            bound: FxHashMap::default(),
        })
    }

    /// Runs `parse` with `names` bound.
    pub fn under<T>(&mut self, names: &[Name], parse: impl FnOnce(&mut Self) -> T) -> T {
        names.iter().for_each(|name| *self.bound.entry(*name).or_default() += 1);
        let result = parse(self);
        names.iter().for_each(|name| *self.bound.entry(*name).or_default() -= 1);
        result
    }

    pub fn binds(&self, name: Name) -> bool {
        self.bound.get(&name).is_some_and(|count| *count > 0)
    }
}
