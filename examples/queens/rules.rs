//! N queens in one pattern.

use egison::prelude::*;

/// Each way to place one queen a row, as the list of their columns.
///
/// A multiset gives each column once, so only the diagonals are left to rule out: a queen is not as many columns to
/// the left or the right of an earlier one as it is rows below it.
pub fn solutions(columns: &[isize]) -> impl Iterator<Item = Vec<isize>> {
    match_all! { columns as Multiset(Integer) with
        loop $row for columns.len() {
            ($queens[] & loop $above for row {
                let gap = (row - above).cast_signed() in !#(queens[above] - gap) & !#(queens[above] + gap) & ...
            } then _) :: ...
        } then [] => queens
    }
}
