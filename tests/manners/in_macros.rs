//! The macros inside `macro_rules!`, and inside each other.

use egison::prelude::*;

use crate::yields;

#[test]
fn a_forwarded_expression_is_a_target_a_matcher_a_value_a_predicate_or_a_count() {
    macro_rules! after {
        ($target:expr, $matcher:expr, $skip:expr, $value:expr, $test:expr) => {
            match_all!($target as $matcher with loop _ for $skip { _ :: ... } then #$value :: x @ ?$test :: _ => x)
        };
    }
    let xs = vec![0, 3, 4];
    yields(after!(xs, List(Integer), 2 - 1, 1 + 2, |x| x > 3), &[4]);
    yields(after!(&xs[1..], Multiset(Integer), 0..1, -4_i32 * -1 + xs[0], i32::is_positive), &[3]);
}

#[test]
fn a_forwarded_expression_keeps_its_precedence() {
    macro_rules! doubled {
        ($value:expr, $guard:expr) => {
            match_first!([4, 3] as List(Integer) with [#($value * 2), n @ _] if !$guard => $value * n, _ => 0)
        };
    }
    let (one, no) = (1, false);
    assert_eq!(doubled!(one + 1, no || one > 5), 6);
}

#[test]
fn a_forwarded_name_is_a_variable_that_the_callers_guard_and_body_see() {
    macro_rules! each {
        ($name:ident in $target:expr, $guard:expr => $body:expr) => {
            match_all!($target as List(Integer) with _ ++ $name @ _ :: #$name :: _ if $guard => $body)
        };
    }
    yields(each!(n in [1, 1, 2, 2, 3], n > 1 => n * 10), &[20]);
}

#[test]
fn a_macros_variable_does_not_capture_its_callers() {
    macro_rules! plus_head {
        ($target:expr, $value:expr) => {
            match_all!($target as List(Integer) with x @ _ :: (#$value & #($value)) :: _ => x + $value)
        };
    }
    let x = 20;
    yields(plus_head!([1, 20], x), &[21]);
}

#[test]
fn a_macro_and_its_caller_can_bind_the_same_name() {
    macro_rules! second {
        ($name:ident => $body:expr) => {
            match_all!([1, 20] as List(Integer) with [x @ _, $name @ _] => (x, $body))
        };
    }
    yields(second!(x => x), &[(1, 20)]);
}

#[test]
fn a_forwarded_literal_is_a_value_or_a_bound() {
    macro_rules! fits {
        ($target:expr, $first:literal, $low:literal, $high:literal) => {
            has_match!($target as List(Auto) with [$first, #$first, $low..=$high])
        };
    }
    assert!(fits!([-1, -1, 0], -1, -5, 5));
    assert!(fits!("aam", 'a', 'k', 'z'));
    assert!(!fits!([1, 1, 9], 1, 2, 3));
}

#[test]
fn forwarded_tokens_are_a_pattern() {
    macro_rules! in_bag {
        ($target:expr, $($pattern:tt)*) => { match_all!($target as Multiset(Integer) with $($pattern)*) };
    }
    yields(in_bag!([3, 1, 2], $n :: #(n + 2) :: _ => n), &[1]);
}

macro_rules! definitions {
    ($(#[$doc:meta])* $vis:vis $wrapper:ident($ty:ty as $matcher:expr, $of:ty), $function:ident = $value:literal, $own:ident for $target:ty) => {
        #[derive(Matchable)]
        $vis struct $wrapper(#[matcher($matcher)] $ty);

        pattern_fn! {
            $(#[$doc])*
            $vis fn $function(step: $ty)(p) for [$ty] as $of = $value :: #step :: p;
        }

        matcher! {
            $(#[$doc])*
            $vis struct $own(extra: $ty) for $target {
                Plus($ty as $matcher) { $wrapper(n) => [n + extra] }
                $wrapper(&$ty as $matcher);
            }
        }
    };
}

definitions! {
    /// Forwarded documentation.
    pub(crate) Hour(u8 as Mod(12), List<Integer>), after_one = 1, Clock for &Hour
}

#[test]
fn forwarded_types_and_names_make_definitions() {
    assert!(has_match!(Hour(13) as Auto with Hour(1)));
    assert!(has_match!(Hour(13) as Clock(2) with Plus(3) & Hour(1)));
    yields(match_all!([1, 5, 9] as List(Integer) with after_one(5)([$n]) => n), &[9]);
}

#[test]
fn a_forwarded_path_is_a_pattern_function_and_a_forwarded_block_is_a_body() {
    macro_rules! call {
        ($function:path, $name:ident, $body:block) => {
            match_first!([1, 5, 9] as List(Integer) with $function(5)([$name @ _]) => $body _ => 0)
        };
    }
    assert_eq!(call!(self::after_one, n, { n + 1 }), 10);
}

#[test]
fn a_match_nests_in_every_expression_of_another() {
    let rows = [vec![1, 2], vec![3, 3], vec![4, 5]];
    let found = match_all! {
        match_first!(rows as List(Something) with _ :: $rest => rest, $all => all) as Multiset(Auto) with
        ($row & ?(|row| has_match!(row as List(Eql) with $x :: #x :: _)))
            :: [#(match_first!(row as List(Integer) with $x :: _ => x + 1, _ => 0)), $x] :: _
            if has_match!(row as Set(Integer) with #(x - 2) :: _)
            => match_all!(row as List(Integer) with _ ++ $y :: _ => x * y).sum::<i32>()
    };
    yields(found, &[30]);
}

#[test]
fn an_inner_match_can_shadow_a_variable_and_outlive_the_body() {
    let rows = [[1, 2], [3, 4]];
    let inner = match_all!(rows as List(Auto) with _ ++ ($row & $x :: _) :: _ =>
        match_all!(move row as List(Integer) with #x :: $x :: _ => x));
    yields(inner.flatten(), &[2, 4]);
}

#[test]
fn a_forwarded_expression_is_one_operand_wherever_it_is_printed() {
    macro_rules! with_three {
        ($three:expr, $minus:expr) => {
            matcher! {
                struct Dial for i32 {
                    Turned(i32 as Mod($three * 2)) { n => [n - $three + 3] }
                    Full { n if n == $three * 2 => true, _ => false }
                }
            }
            pattern_fn! {
                fn six() for i32 as Integer = #(i32::abs($three * 2));
            }
            #[derive(Matchable)]
            struct Face(#[matcher(Mod($three * 2))] i32);

            assert!(has_match!(([$three * 2], $minus.abs()) as (List(Integer), Integer) with ([six()], 1)));
            assert!(has_match!([0; 9][..$three * 2].len() as Mod($three * 2) with 0));
            assert!(has_match!(6 as Integer with n @ _ if let [m] = [$three * 2] && n == m));
            assert!(has_match!((7, 6, Face(7)) as (Dial, Dial, Auto) with (Turned(1), Full, Face(1))));
            yields(match_all!([6] as List(Integer) with [?(|n| n == $three * 2)] => vec![$three * 2][0]), &[6]);
        };
    }
    with_three!(1 + 2, -1_i32);
}
