//! The paper's poker patterns beside nested loops, with the spread of the times.

#[allow(dead_code, reason = "this needs one workload only")]
mod work;

use divan::Bencher;
use work::poker::{Card, checksum, deal, derived, loops};

fn classify(bencher: Bencher<'_, '_>, classifier: fn(&[Card]) -> u64) {
    let hands = deal(10_000);
    bencher.counter(hands.len()).bench(|| checksum(divan::black_box(&hands), classifier));
}

#[divan::bench]
fn patterns(bencher: Bencher<'_, '_>) {
    classify(bencher, derived);
}

#[divan::bench]
fn nested_loops(bencher: Bencher<'_, '_>) {
    classify(bencher, loops);
}

fn main() {
    divan::main();
}
