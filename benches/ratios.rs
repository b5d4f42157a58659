//! Prints the time of each pattern over that of its baseline. An argument selects cases by name, and `SCALE=10` makes
//! the inputs ten times as large.

mod work;

use std::time::Duration;

fn main() {
    let scale = std::env::var("SCALE").map_or(1, |scale| scale.parse().expect("SCALE is a number"));
    println!("{:<44}{:>12}{:>12}{:>8}", "case", "pattern", "baseline", "ratio");
    for case in work::cases(scale) {
        let [pattern, baseline] = case.time(Duration::from_secs(1));
        println!("{:<44}{pattern:>12.2?}{baseline:>12.2?}{:>8.2}", case.name, pattern.div_duration_f64(baseline));
    }
}
