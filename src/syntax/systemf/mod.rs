//! The syntax of System F, which `.sf` files hold.
//!
//! The parser gives an [`Expression`], with names and places. A [`Scope`] turns its names into the
//! de Bruijn indices of a [`Term`].

mod claim;
mod expression;
mod hints;
mod items;
mod parser;
mod print;
mod scope;
mod surface;
mod term;
mod type_expression;
mod types;

pub(crate) use claim::Verb;
pub use items::parse;
pub(crate) use items::{Claims, parse_file};
pub use print::Named;
pub use scope::{Binding, Scope};
pub use surface::{Expression, Form, Module, TypeExpression, TypeForm};
pub use term::{Definition, Kind, Term};
pub use types::{Shape, Type, Work};

super::serde_as_text!(Type);
