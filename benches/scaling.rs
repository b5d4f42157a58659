//! Prints each pattern's time and heap use, at its usual size and at ten times that. An argument selects cases by name.

mod work;

use std::hint::black_box;
use std::time::Duration;

fn main() {
    println!(
        "{:<44}{:>12}{:>8}{:>13}{:>14}{:>16}",
        "case", "time", "ratio", "allocations", "peak bytes", "baseline peak"
    );
    for (usual, large) in work::cases(1).iter().zip(&work::cases(10)) {
        for case in [usual, large] {
            let [time, baseline_time] = case.time(Duration::from_millis(500));
            let [heap, baseline] =
                [&case.pattern, &case.baseline].map(|run| allocation_counter::measure(|| _ = black_box(run())));
            let ratio = time.div_duration_f64(baseline_time);
            let (count, peak) = (heap.count_total, heap.bytes_max);
            println!("{:<44}{time:>12.2?}{ratio:>8.2}{count:>13}{peak:>14}{:>16}", case.name, baseline.bytes_max);
        }
    }
}
