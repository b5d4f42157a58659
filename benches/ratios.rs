//! Prints the time of each pattern over that of its baseline. An argument selects cases by name.

mod work;

use std::time::Duration;

fn main() {
    println!("{:<34}{:>12}{:>12}{:>8}{:>7}", "case", "pattern", "baseline", "ratio", "goal");
    for case in work::cases(1) {
        let [pattern, baseline] = case.time(Duration::from_secs(2));
        let ratio = pattern.div_duration_f64(baseline);
        let verdict = if ratio <= case.goal { "" } else { "  missed" };
        println!("{:<34}{pattern:>12.2?}{baseline:>12.2?}{ratio:>8.2}{:>7.1}{verdict}", case.name, case.goal);
    }
}
