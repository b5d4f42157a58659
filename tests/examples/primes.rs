use crate::harness::Example;

const PRIMES: Example = Example("primes");

#[test]
fn the_first_groups_come_in_order() {
    PRIMES.run(&["4"]).assert_prints(&[
        "twin primes: (3, 5) (5, 7) (11, 13) (17, 19)",
        "prime triplets: (5, 7, 11) (7, 11, 13) (11, 13, 17) (13, 17, 19)",
        "six apart: (5, 11) (7, 13) (11, 17) (13, 19)",
    ]);
}

#[test]
fn ten_of_each_are_shown_unless_a_count_is_given() {
    assert_eq!(PRIMES.run(&[]).output().matches('(').count(), 30);
    PRIMES.run(&["-1"]).assert_fails("`-1` is not a count");
}
