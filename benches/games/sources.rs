//! The crates whose build time is measured.

const SCORER: [(&str, &str); 4] = [
    ("tile", include_str!("../../examples/mahjong/tile.rs")),
    ("rules", include_str!("../../examples/mahjong/rules.rs")),
    ("shanten", include_str!("../../examples/mahjong/shanten.rs")),
    ("yaku", include_str!("../../examples/mahjong/yaku.rs")),
];

/// Each with its name.
pub fn all() -> Vec<(String, String)> {
    let scorer = SCORER.map(|(name, text)| format!("pub mod {name} {{\n{text}}}\n")).concat();
    let mut sources = vec![("build mahjong scorer".to_owned(), scorer)];
    sources.push(("build 1 loop".to_owned(), counter(&in_a_row(1))));
    sources.extend([2, 4].map(|loops| (format!("build {loops} loops in a row"), counter(&in_a_row(loops)))));
    sources.extend([2, 4].map(|loops| (format!("build {loops} nested loops"), counter(&nested(loops)))));
    sources
}

fn in_a_row(loops: usize) -> String {
    "distinct loop _ for 0..=2 { twin(...) | run(...) } then ".repeat(loops) + "_"
}

/// Each round of an outer loop takes a pair, and then makes the rounds of the next loop.
fn nested(loops: usize) -> String {
    let innermost = "twin(...) | run(...)".to_owned();
    let round =
        (1..loops).fold(innermost, |inner, _| format!("twin(distinct loop _ for 0..=2 {{ {inner} }} then ...)"));
    format!("distinct loop _ for 0..=2 {{ {round} }} then _")
}

/// A crate that counts the results of a pattern.
fn counter(pattern: &str) -> String {
    format!(
        "use egison::prelude::*;
        pattern_fn! {{
            fn twin(rest) = $x :: #x :: rest;
            fn run(rest) for [u8] as Counted<Integer> = $n :: #(n + 1) :: #(n + 2) :: rest;
        }}
        pub fn count(tiles: &[u8]) -> usize {{ match_all!(tiles as Counted(Integer) with {pattern} => ()).count() }}"
    )
}
