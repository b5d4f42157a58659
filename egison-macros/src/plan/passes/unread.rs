//! Leaves out the copies that bring a variable out of a branch, where nothing reads it afterwards.

use crate::plan::{Item, Op, Search, Variable};

pub fn drop_copies(search: &mut Search<'_>, variables: &[Variable]) {
    search.items.retain(|(_, item)| !matches!(item, Item::Op(Op::Copy { to, .. }) if variables[to.0].uses == 0));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn copies(clause: &str) -> usize {
        super::super::described(clause, |item| matches!(item, Item::Op(Op::Copy { .. })).then(String::new)).len()
    }

    #[test]
    fn only_a_variable_that_is_read_leaves_its_branch() {
        assert_eq!(copies("A($x, $y) | B($x, $y)"), 0);
        assert_eq!(copies("A($x, $y) | B($x, $y) if x"), 2);
    }
}
