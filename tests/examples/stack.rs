use crate::harness::Example;

const STACK: Example = Example("stack");

#[test]
fn the_built_in_program_is_shortened() {
    STACK.run(&[]).assert_prints(&["dup 6 * +", "# operations: 14 before, 4 after; steps: 7"]);
}

#[test]
fn operators_and_comments_need_no_spaces() {
    STACK.read("2 -3+4*#5 +\r\n\tdup#\n").assert_prints(&["-4 -4"]);
    STACK.read("").assert_prints(&["# operations: 0 before, 0 after; steps: 0"]);
}

#[test]
fn a_bad_word_is_reported_with_its_line() {
    STACK.read("1 2\n3 röt").assert_fails("input.txt:2: `röt` is no operation");
    STACK.read("9223372036854775808").assert_fails("input.txt:1: `9223372036854775808`");
}
