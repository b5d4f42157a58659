//! The places where a pattern can fail to fit its types, each with a stand-in that words the error. `stand_in.rs`
//! explains the method.

mod acts;
mod arguments;
mod calls;
mod constructors;
mod distinct;
mod dots;
mod header;
mod leaves;
#[cfg(feature = "rayon")]
mod threads;
mod values;

pub use acts::Reborrow;
pub use constructors::{Described, Length, Open, Takes};
pub use dots::Ends;
pub use header::Pairing;
pub use leaves::{Compares, Equals};

/// Has a function for each such place. Its result has the method that does the work there, if the types fit.
pub enum Check {}
