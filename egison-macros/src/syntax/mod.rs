//! Reads tokens into syntax trees.

mod atom;
mod cursor;
mod expr;
mod foreign_syntax;
pub mod function;
pub mod limits;
pub mod matcher;
pub mod matching;
mod pattern;
mod repetition;
mod tree;

pub use cursor::{Cursor, is_capitalised, same_hygiene};
pub use expr::Expr;
pub use tree::{Call, Kind, Loop, Pattern};
