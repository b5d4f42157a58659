//! What only generated code calls, with the compile-time diagnostics.

#![allow(missing_docs, reason = "none of this is in the public documentation")]

#[macro_use]
mod lookup;
#[macro_use]
mod stand_in;

mod arms;
mod children;
mod diagnostics;
mod field;
mod fitting;
mod forms;
mod literal;
mod native;
mod ops;
mod route;
mod staged;
mod target;

pub mod private;
