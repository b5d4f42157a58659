//! Writes `matcher!`.

mod arms;
mod clause;
mod common;
mod fingerprint;
mod impls;
mod items;

pub use items::expand;
