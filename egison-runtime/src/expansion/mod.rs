//! What only generated code calls, with the compile-time diagnostics.

mod arms;
mod diagnostics;
mod fitting;
mod forms;
mod literal;
mod native;
mod ops;
mod route;
mod staged;
mod stand_in;
mod target;

pub mod private;
