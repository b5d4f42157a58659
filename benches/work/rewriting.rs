//! Scans and rewrites.

use super::Case;

pub fn cases(_scale: usize) -> Vec<Case> {
    Vec::new()
}
