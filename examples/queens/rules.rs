//! N queens in one pattern.

use egison::prelude::*;

/// Each way to place one queen a row, as the list of their columns, from the macro `$search`.
///
/// A multiset gives each column once, so only the diagonals are left to rule out: a queen is not as many columns to
/// the left or the right of an earlier one as it is rows below it.
macro_rules! placements {
    ($search:ident, $columns:ident) => {
        $search! { $columns as Multiset(Integer) with
            loop $row for $columns.len() {
                ($queens[] & loop $above for row {
                    let gap = (row - above).cast_signed() in !#(queens[above] - gap) & !#(queens[above] + gap) & ...
                } then _) :: ...
            } then [] => queens
        }
    };
}

pub fn solutions(columns: &[isize]) -> impl Iterator<Item = Vec<isize>> {
    placements!(match_all, columns)
}

/// On all cores.
#[cfg(feature = "rayon")]
pub fn count(columns: &[isize]) -> usize {
    placements!(par_match_all, columns).count()
}

#[cfg(not(feature = "rayon"))]
pub fn count(columns: &[isize]) -> usize {
    solutions(columns).count()
}
