//! What `explain!` writes down. It knows nothing of the search, which carries it along.

mod part;
mod recorder;
mod trail;

pub use part::{Kind, Part};
pub use recorder::{LONGEST, MAX_STEPS, Record, Recorder, Row};
pub use trail::{Trail, Visit};
