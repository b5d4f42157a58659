use crate::harness::Example;

#[test]
fn each_law_applies_in_either_order() {
    Example("simplify").run(&[]).assert_prints(&[
        "(0 + x) * 1  =  x",
        "x * 0 + y  =  y",
        "2 + x + 3  =  x + 5",
        "2 * x * 3 + x  =  7 * x",
        "x * y + y * x  =  2 * x * y",
        "x * y + z * x  =  (y + z) * x",
        "(x + y) * 2 + 3 * (y + x)  =  5 * (x + y)",
        "x * y + z  =  x * y + z",
    ]);
}
