use crate::harness::Example;

const QUEENS: Example = Example("queens");

#[test]
fn the_counts_are_the_known_ones() {
    for (size, count) in (1..).zip([1, 0, 0, 2, 10, 4, 40]) {
        QUEENS.run(&[&format!("{size}")]).assert_prints(&[&format!("solutions for {size} queens: {count}")]);
    }
    QUEENS.run(&[]).assert_prints(&["solutions for 8 queens: 92"]);
}

#[test]
fn the_first_solution_is_drawn() {
    assert_eq!(QUEENS.run(&["4"]).output(), ". Q . .\n. . . Q\nQ . . .\n. . Q .\nsolutions for 4 queens: 2\n");
}

#[test]
fn a_bad_size_is_refused() {
    for size in ["0", "-4", "eight", "99999999999999999999"] {
        QUEENS.run(&[size]).assert_fails("is not a size of board");
    }
}
