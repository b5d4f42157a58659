//! The places where a pattern can fail to fit its types, each with a stand-in that words the error. `stand_in.rs`
//! explains the method.

#[macro_use]
mod constructors;

mod acts;
mod arguments;
mod calls;
mod distinct;
mod dots;
mod header;
mod leaves;
mod values;

pub use acts::Reborrow;
pub use constructors::Described;
pub use dots::Ends;
pub use leaves::{Compares, Equals};
