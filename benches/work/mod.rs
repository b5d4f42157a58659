//! The searches that the benchmarks measure, each as a pattern and as the code that it would replace.

mod bags;
mod distinct;
mod foreign;
mod graph;
mod integers;
mod iterators;
mod joins;
mod large;
mod loops;
pub mod mahjong;
mod mahjong_rules;
pub mod poker;
mod poker_rules;
mod rewriting;
mod text;

use std::hint::black_box;
use std::rc::Rc;
use std::time::{Duration, Instant};

/// Runs a search and gives a checksum of its answers.
pub type Run = Box<dyn Fn() -> u64>;

/// One search, done both ways on one input.
pub struct Case {
    pub name: String,
    pub pattern: Run,
    pub baseline: Run,
}

impl Case {
    fn new<T: 'static>(name: impl Into<String>, input: T, [pattern, baseline]: [fn(&T) -> u64; 2]) -> Self {
        let input = Rc::new(input);
        let on_input = |search: fn(&T) -> u64| -> Run {
            let input = Rc::clone(&input);
            Box::new(move || search(black_box(&input)))
        };
        Self { name: name.into(), pattern: on_input(pattern), baseline: on_input(baseline) }
    }

    /// The best time of the pattern and of the baseline, which take turns until `budget` is spent.
    ///
    /// # Panics
    /// If their answers differ.
    pub fn time(&self, budget: Duration) -> [Duration; 2] {
        let (mut best, begun) = ([Duration::MAX; 2], Instant::now());
        loop {
            let answers = [0, 1].map(|side| {
                let start = Instant::now();
                let answer = black_box([&self.pattern, &self.baseline][side]());
                best[side] = best[side].min(start.elapsed());
                answer
            });
            assert_eq!(answers[0], answers[1], "{}: the pattern and the baseline disagree", self.name);
            if begun.elapsed() > budget {
                return best;
            }
        }
    }
}

/// The cases whose names hold the first argument, or all of them, on inputs `scale` times the usual size.
pub fn cases(scale: usize) -> Vec<Case> {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Vec::new();
    }
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let all = [
        poker::cases,
        mahjong::cases,
        integers::cases,
        bags::cases,
        graph::cases,
        joins::cases,
        iterators::cases,
        text::cases,
        loops::cases,
        distinct::cases,
        large::cases,
        rewriting::cases,
        foreign::cases,
    ];
    all.into_iter().flat_map(|cases| cases(scale)).filter(|case| case.name.contains(&filter)).collect()
}
