//! Reads tokens into syntax trees.

mod atom;
mod brackets;
mod cursor;
mod effects;
pub mod ends;
mod expr;
mod facts;
mod foreign_syntax;
pub mod function;
pub mod guard;
mod hygiene;
pub mod limits;
pub mod matcher;
pub mod matching;
mod mentions;
pub mod normal;
mod paths;
mod pattern;
mod repetition;
mod tree;

pub use cursor::{Cursor, any_token, is_capitalised};
pub use expr::Expr;
pub use facts::Lengths;
pub use hygiene::{same_hygiene, same_variable, variable_key};
pub use mentions::Mention;
pub use paths::is_constant;
pub use tree::{Call, Kind, Loop, Name, Pattern, end};
