//! `Native` patterns and `anywhere`.

use super::Case;

pub fn cases(_scale: usize) -> Vec<Case> {
    Vec::new()
}
