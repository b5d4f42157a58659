//! How far the patterns agree with the answers that a data set gives.

use std::fmt::Debug;
use std::io::{self, Write};

use super::input::Line;

const MOST_SHOWN: usize = 10;

#[derive(Default)]
pub struct Agreement {
    labelled: usize,
    agreed: usize,
    differences: Vec<String>,
}

impl Agreement {
    pub fn record<T: PartialEq + Debug>(&mut self, line: Line, found: &T, label: Option<&T>) {
        let Some(label) = label else { return };
        self.labelled += 1;
        if found == label {
            self.agreed += 1;
        } else if self.differences.len() < MOST_SHOWN {
            self.differences.push(format!("{line}: labelled {label:?}, but found {found:?}"));
        }
    }

    /// Writes nothing for a file without labels.
    pub fn report(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.labelled > 0 {
            writeln!(out, "{} of {} labels agree", self.agreed, self.labelled)?;
        }
        self.differences.iter().try_for_each(|difference| writeln!(out, "{difference}"))
    }
}
