//! Large honest input builds under rustc's default `recursion_limit`. Macros multiply the tokens, to keep this short.

use egison::prelude::*;

/// Calls `$then!` with the tokens, doubled once for each `x`.
macro_rules! doubled {
    ($then:ident [] $($token:tt)*) => { $then!($($token)*) };
    ($then:ident [x $($more:tt)*] $($token:tt)*) => { doubled!($then [$($more)*] $($token)* $($token)*) };
}

#[test]
fn a_pattern_of_the_greatest_length_builds() {
    // 512 elements: the brackets, `0` and 510 branches.
    macro_rules! branches {
        ($_first:tt $_second:tt $($element:tt)*) => {
            |xs: [u8; 2]| match_all!(xs as List(Integer) with [0, $(| $element)*] => ()).count()
        };
    }
    let results = doubled!(branches [x x x x x x x x x] 1_u8);
    assert_eq!([results([0, 1]), results([0, 2])], [510, 0]);
}

#[test]
fn a_long_chain_builds() {
    macro_rules! chain {
        ($($element:tt)*) => { |xs: &[u8]| has_match!(xs as List(Integer) with $($element ::)* []) };
    }
    let is_128_ones = doubled!(chain [x x x x x x x] 1);
    assert_eq!([is_128_ones(&[1; 128]), is_128_ones(&[1; 129])], [true, false]);
}

#[test]
fn a_pattern_of_the_greatest_depth_builds() {
    macro_rules! negated {
        ($_first:tt $($not:tt)*) => { |n: u8| has_match!(n as Integer with $($not)* 1) };
    }
    let is_not_one = doubled!(negated [x x x x x x] !);
    assert_eq!([is_not_one(1), is_not_one(2)], [false, true]);
}

#[test]
fn hundreds_of_clauses_build() {
    macro_rules! hundreds {
        ($($hundred:literal)*; $tens:tt) => { hundreds!(@tens [] $(($hundred * 100) $tens)*) };
        (@tens [] $($hundred:tt [$($ten:literal)*])*) => { hundreds!(@ones $($(($hundred + $ten * 10) [0 1 2 3 4 5 6 7 8 9])*)*) };
        (@ones $($base:tt [$($one:literal)*])*) => {(
            |n: i32| match_first!(n as Integer with $($(#($base + $one) => $base + $one,)*)* _ => -1),
            |n: i32| match_all!(n as Integer with $($(#($base + $one) => $base + $one,)*)*).sum::<i32>(),
        )};
    }
    let (first, all) = hundreds!(2 3 4; [0 1 2 3 4 5 6 7 8 9]);
    assert_eq!([200, 357, 499, 500].map(first), [200, 357, 499, -1]);
    assert_eq!([200, 357, 499, 500].map(all), [200, 357, 499, 0]);
}

#[test]
fn long_guards_and_bodies_are_not_refused() {
    let is_above = |x: u32, n: u32| x > n;
    macro_rules! wordy {
        ($($n:tt)*) => {
            |xs: [u32; 1]| match_first! { xs as List(Integer) with
                [0] => $(if xs[0] == $n { 1 } else)* { 2 }
                [x @ _] if $(is_above(x, $n) &&)* true => x $(.saturating_add($n))*.pow(1),
                _ => [1, 2].into_iter().map(|one| one $(* $n)*).sum::<u32>(),
            }
        };
    }
    let classify = doubled!(wordy [x x x x x x x x] 1);
    assert_eq!([[0], [5], [1]].map(classify), [2, 261, 3]);
}

#[test]
fn a_long_type_is_not_refused() {
    macro_rules! wide {
        ($($part:ty,)*) => {{
            matcher! { struct Wide for &($($part,)*) { First(u8 as Integer) { wide => wide.0.clone().unwrap_or_default() } } }
            has_match!(&($(<$part>::Some(vec![7]),)*) as Wide with First(7))
        }};
    }
    assert!(doubled!(wide [x x x x x x x] std::option::Option<std::vec::Vec<u8>>,));
}
