//! Searches on large elements.

use super::Case;

pub fn cases(_scale: usize) -> Vec<Case> {
    Vec::new()
}
