//! From bytes to terms and back: decoding, parsing, abbreviations and printing.

mod claim;
pub mod cursor;
mod diagnostic;
mod dialect;
mod expression;
mod formula;
mod free;
mod grammar;
mod items;
pub mod lexer;
pub mod link;
mod literal;
mod module;
mod name;
mod number;
mod operator;
pub(crate) mod print;
mod quantifier;
mod reserved;
mod source;
pub mod systemf;
mod term;
mod text;
mod token;

pub use diagnostic::{Diagnostic, Severity, Span};
pub use formula::{Formula, Predicate, Proposition};
pub use grammar::program_name;
pub use items::{parse, parse_file, parse_open_term};
pub use literal::{Literal, Type};
pub use module::{Definition, File, Item, Module};
pub use name::Name;
pub use number::Number;
pub use operator::{NumberTooLarge, Operator};
pub use print::Expanded;
pub use source::Source;
pub use term::{Kind, Term};
pub use text::{abridge, printable};
pub use token::{Dialect, Lexeme, Token};

/// Implements serde's traits through `Display` and `FromStr`, so that JSON holds the input syntax.
macro_rules! serde_as_text {
    ($type:ty) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                out.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                <String as serde::Deserialize>::deserialize(input)?
                    .parse()
                    .map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use serde_as_text;

serde_as_text!(Literal);
serde_as_text!(Name);
serde_as_text!(Number);
serde_as_text!(Term);
serde_as_text!(Type);

/// Implements `Debug` by the input syntax.
macro_rules! debug_as_text {
    ($($type:ty: $width:expr),*) => {$(
        impl std::fmt::Debug for $type {
            fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
                out.pad(&abridge(self, $width))
            }
        }
    )*};
}
debug_as_text!(Name: usize::MAX, Number: usize::MAX);
debug_as_text!(Term: 2000, systemf::Term: 2000, systemf::Type: 2000);
