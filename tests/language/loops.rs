//! `loop`, `...` and `$xs[]`.

use egison::prelude::*;

use crate::support::{Token, all, twin};

#[test]
fn every_choice_of_k_elements() {
    let choose =
        |k| all(match_all!([1, 2, 3] as List(Integer) with loop _ for k { _ ++ $picked[] :: ... } then _ => picked));
    assert_eq!(choose(2), [[1, 2], [1, 3], [2, 3]]);
    assert_eq!(choose(0), [[0; 0]]);
    assert!(choose(4).is_empty());
}

#[test]
fn the_first_run() {
    let xs = ['a', 'a', 'a', 'b'];
    let run = match_all!(xs as List(Eql) with
        $x :: (loop $n for 0.. { #x :: ... } then !(#x :: _) & $rest) => (x, n + 1, rest));
    assert_eq!(all(run), [(&'a', 3, &xs[3..])]);
}

#[test]
fn a_count_is_a_number_or_a_range_and_stopping_comes_first() {
    let xs = [0; 4];
    macro_rules! rounds {
        ($count:expr) => {
            all(match_all!(xs as List(Integer) with loop $n for $count { _ :: ... } then _ => n))
        };
    }
    assert_eq!(rounds!(2), [2]);
    assert_eq!(rounds!(xs.len() - 1), [3]);
    assert_eq!(rounds!(1..), [1, 2, 3, 4]);
    assert_eq!(rounds!(2..=3), [2, 3]);
    assert_eq!(rounds!(1..3), [1, 2]);
    assert_eq!(rounds!(..2), [0, 1]);
    assert_eq!(rounds!(..), [0, 1, 2, 3, 4]);
    assert_eq!(rounds!(2..2), [0; 0]);
}

#[test]
fn a_count_reads_the_variables_to_its_left() {
    let message = [2, 7, 8, 9];
    let fields =
        match_all!(message as List(Integer) with $n :: loop _ for n { $body[] :: ... } then $rest => (body, rest));
    assert_eq!(all(fields), [(vec![7, 8], &[9][..])]);
}

#[test]
fn the_index_counts_rounds_from_zero_and_then_is_their_number() {
    assert_eq!(
        all(match_all!([0, 1, 2, 30] as List(Integer) with loop $i for 0.. { #i :: ... } then [#(i * 10)] => i)),
        [3]
    );
}

#[test]
fn a_plain_variable_lasts_for_its_round() {
    assert!(has_match!([1, 1, 2, 2] as List(Integer) with loop _ for 0.. { $x :: #x :: ... } then []));
    assert!(!has_match!([1, 1, 2, 1] as List(Integer) with loop _ for 0.. { $x :: #x :: ... } then []));
}

#[test]
fn a_variable_is_still_its_rounds_own_after_the_later_rounds() {
    let is_palindrome = |text: &str| has_match!(text as Auto with loop _ for 0.. { $c :: ... ++ [#c] } then [] | [_]);
    assert_eq!(["abcba", "abba", "abab", "abca"].map(is_palindrome), [true, true, false, false]);
}

#[test]
fn a_sequence_is_read_to_the_right_of_its_first_mention() {
    let fibonacci = match_all!([1, 1, 2, 3, 5] as List(Integer) with
        $xs[] :: $xs[] :: loop $i for 0.. { (#(xs[i] + xs.last().unwrap()) & $xs[]) :: ... } then [] => xs);
    assert_eq!(all(fibonacci), [[1, 1, 2, 3, 5]]);
    assert!(
        has_match!([4, 5, 2, 9] as List(Integer) with [$xs[], $xs[], #(xs.len() as i32), #(xs.iter().sum::<i32>())])
    );
    assert!(has_match!([4, 5] as List(Integer) with [$xs[], $xs[]] if xs[0] < xs[1] && !xs.is_empty()));
}

#[test]
fn a_sequence_is_a_value() {
    assert!(has_match!([1, 2, 1, 2] as List(Integer) with loop _ for 1.. { $half[] :: ... } then #half));
}

#[test]
fn a_sequence_is_empty_where_nothing_was_appended() {
    assert_eq!(all(match_all!([1] as List(Integer) with [$xs[]] | _ => xs)), [vec![1], vec![]]);
    let sorted = match_all!([1, -2, 3] as List(Integer) with
        loop _ for 0.. { (0.. & $plus[] | ..0 & $minus[]) :: ... } then [] => (plus, minus));
    assert_eq!(all(sorted), [(vec![1, 3], vec![-2])]);
}

#[test]
fn a_sequence_is_a_vec_of_what_a_variable_would_bind() {
    let tokens = [Token(1), Token(2)];
    let found: Vec<&Token> = match_first!(tokens as Multiset(Eql) with [$ts[], $ts[]] => ts, _ => Vec::new());
    assert_eq!(found, [&Token(1), &Token(2)]);
    let fields: Vec<Vec<&str>> =
        all(match_all!("a,b,c" as Auto with loop _ for 2 { $f[] ++ ',' :: ... } then $f[] => f));
    assert_eq!(fields, [["a", "b", "c"]]);
}

#[test]
fn loops_nest_and_the_inner_then_holds_the_outer_dots() {
    let rows = match_all!([1, 2, 2, 3, 3, 3] as List(Integer) with
        loop $i for 0.. { loop _ for i + 1 { #(i + 1) :: ... } then ... } then [] => i);
    assert_eq!(all(rows), [3]);
    let grid = [[1, 2], [3, 4]];
    let cells =
        match_all!(grid as Auto with loop _ for 0.. { (loop _ for 0.. { $c[] :: ... } then []) :: ... } then [] => c);
    assert_eq!(all(cells), [[1, 2, 3, 4]]);
}

#[test]
fn the_dots_may_stand_in_both_branches_under_not_and_in_a_constructor() {
    #[derive(Matchable)]
    enum Tree {
        Leaf(u8),
        Node(Box<Tree>, Box<Tree>),
    }
    let node = |left, right| Tree::Node(Box::new(left), Box::new(right));
    let tree = node(node(Tree::Leaf(1), Tree::Leaf(2)), Tree::Leaf(3));
    let leaves =
        match_all!(tree as Auto with loop $depth for 0.. { Node(..., _) | Node(_, ...) } then Leaf($n) => (n, depth));
    assert_eq!(all(leaves), [(1, 2), (2, 2), (3, 1)]);
    assert!(has_match!([1, 2] as List(Integer) with !(loop _ for 0.. { 1 :: ... } then [])));
}

#[test]
fn run_lengths_by_a_pattern_function_inside_a_loop() {
    pattern_fn! {
        fn run(element, whole, rest) =
            ($x & element) :: (whole & loop _ for 0.. { #x :: ... } then []) ++ (!(#x :: _) & rest);
    }
    let runs = match_all!([1, 1, 1, 2, 3, 3, 3, 3] as List(Integer) with
        loop _ for 0.. { run($xs[], $more[], ...) } then [] =>
            all(xs.into_iter().zip(more.iter().map(|more| more.len() + 1))));
    assert_eq!(all(runs), [[(1, 3), (2, 1), (3, 4)]]);
}

#[test]
fn a_loop_around_a_call_and_in_an_argument() {
    assert_eq!(
        all(match_all!([1, 1, 2, 2] as List(Integer) with loop _ for 2 { twin($xs[], ...) } then [] => xs)),
        [[1, 2]]
    );
    assert_eq!(
        all(match_all!([1, 1, 1] as List(Integer) with twin($x, loop $n for 0.. { #x :: ... } then []) => n)),
        [1]
    );
}

#[test]
fn a_loop_and_a_sequence_in_a_body() {
    pattern_fn! {
        fn rising(length: usize)(rest) for [i32] as Multiset<Integer> =
            $xs[] :: loop $i for length - 1 { (#(xs[i] + 1) & $xs[]) :: ... } then rest;
    }
    assert_eq!(all(match_all!([3, 9, 1, 2] as Multiset(Integer) with rising(3)([$other]) => other)), [9]);
}

#[test]
fn queens_in_one_pattern() {
    let queens = |n: usize| {
        let columns = Vec::from_iter(0..n);
        match_all!(columns as Multiset(Integer) with loop $row for n {
            ($placed[] & ?(|column| (0..row).all(|earlier| placed[earlier].abs_diff(column) != row - earlier))) :: ...
        } then [] => ())
        .count()
    };
    assert_eq!([4, 6, 8].map(queens), [2, 4, 92]);
}

#[test]
fn a_million_rounds_under_both_strategies() {
    let xs: Vec<usize> = (0..1_000_000).collect();
    assert_eq!(
        all(match_all!(xs as List(Integer) with loop $i for 0.. { (#i & $ys[]) :: ... } then [] => ys == xs)),
        [true]
    );
    let fair = match_all!(xs as List(Integer) by Fair with loop $i for 0.. { (#i & $ys[]) :: ... } then [] => ys == xs);
    assert_eq!(all(fair), [true]);
}

#[test]
fn a_long_sequence_is_indexed_in_every_round() {
    let xs: Vec<usize> = (0..200_000).collect();
    assert!(
        has_match!(xs as List(Integer) with $ys[] :: loop $i for 0.. { (#(ys[i] + ys[0] + 1) & $ys[]) :: ... } then [])
    );
    assert!(has_match!(xs as List(Integer) by Fair with
            $ys[] :: loop $i for 0.. { (#(ys[i] + ys[0] + 1) & $ys[]) :: ... } then []));
}

#[test]
fn what_later_rounds_append_under_a_negation_is_taken_back() {
    let kept = match_all!([1, 2] as List(Integer) with loop _ for 1.. { $xs[] :: !!... } then [] => xs);
    assert_eq!(all(kept), [[1]]);
}

#[test]
fn a_round_that_passes_over_a_known_failure_gives_each_result_once() {
    // The ways to choose which of three to seven rounds take the letters.
    let ways =
        |text: &str| match_all!(text as List(Auto) with loop _ for 3..=7 { ... | _ :: ... } then [] => ()).count();
    assert_eq!(["aa", "aaa", "aaaa", "aaaaa", "aaaaaa"].map(ways), [55, 70, 56, 28, 8]);
}
