//! 200 generated matches, checked against the Egison interpreter.

use std::fmt::Debug;

use egison::prelude::*;

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
    fn none_of(p) = !(p :: _);
    fn either(p) = p :: _ | _ :: p :: _;
    fn swapped(a, b) = b :: a :: _;
}

fn exact(found: &[impl Debug], expected: &str) {
    assert_eq!(format!("{found:?}"), expected);
}

fn any(found: &[impl Debug], expected: &str) {
    assert_eq!(sorted_items(&format!("{found:?}")), sorted_items(expected));
}

/// The items of a printed list.
fn sorted_items(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let ends_item = |letter: char| {
        depth += i32::from("([".contains(letter)) - i32::from(")]".contains(letter));
        letter == ',' && depth == 0
    };
    let mut items: Vec<&str> = list[1..list.len() - 1].split(ends_item).map(str::trim).collect();
    items.sort_unstable();
    items
}

macro_rules! cases {
    ($($name:ident: $type:ty = $target:expr, $order:ident $results:literal, { $($input:tt)* })*) => {$(
        #[test]
        fn $name() {
            let target: $type = $target;
            crate::$order(&match_all!(target as $($input)*).collect::<Vec<_>>(), $results);
        }
    )*};
}

mod rows;
