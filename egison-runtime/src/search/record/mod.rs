//! What `explain!` writes down. It knows nothing of the search, which carries it along.

mod label;
mod recorder;
mod trail;

pub use label::{Kind, Label};
pub use recorder::{LONGEST, MAX_STEPS, Record, Recorder, Row};
pub use trail::{Trail, Visit};
