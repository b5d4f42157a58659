//! `Something`.

use crate::protocol::{Facts, Handle};

/// Matches any target, with `_`, `$x` and predicates only. `$x` binds `&T`.
///
/// ```
/// # use egison::prelude::*;
/// let steps: [fn(i32) -> i32; 2] = [|n| n + 1, |n| n * 10];
/// assert_eq!(match_first!(steps as List(Something) with [$f, $g] => g(f(1)), _ => 0), 20);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Something;

#[derive(Clone)]
pub struct Unexamined<H>(H);

matchers!([H: Handle] H as Something => Unexamined<H> = |self, target| Unexamined(target););

subject!([H: Handle] Unexamined<H> => H::Bound { facts: Facts::BORROWED, bind: |self| self.0.clone().bound() });
