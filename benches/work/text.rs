//! Searches in strings and in bytes, against std and `memchr`.

use egison::prelude::*;

use super::Case;

pub fn cases(scale: usize) -> Vec<Case> {
    let words: Vec<&str> =
        "the quick brown fox jumps over a lazy dog, and then naïve cats gather by that old well".split(' ').collect();
    let mut random = fastrand::Rng::with_seed(6);
    let text = Vec::from_iter((0..200_000 * scale).map(|_| words[random.usize(..words.len())])).join(" ");
    let fields = Vec::from_iter((0..200_000 * scale).map(|_| random.u32(..1_000_000).to_string())).join(",");
    let bytes = text.clone().into_bytes();
    vec![
        Case::new("text: a word", text.clone(), [|it| word(it), |it| it.matches("the").count() as u64]),
        Case::new("text: a word, against memmem", text.clone(), [|it| word(it), |it| by_memmem(it.as_bytes())]),
        Case::new("text: a word in bytes", bytes, [|it| word_in_bytes(it), |it| by_memmem(it)]),
        Case::new("text: commas in prose", text, [|it| commas(it), |it| commas_by_std(it)]),
        Case::new("text: commas between numbers", fields, [|it| commas(it), |it| commas_by_std(it)]),
    ]
}

fn word(text: &str) -> u64 {
    match_all!(text as List(Auto) with _ ++ "the" ++ _ => ()).count() as u64
}

fn word_in_bytes(bytes: &[u8]) -> u64 {
    match_all!(bytes as List(Integer) with _ ++ #(b"the") ++ _ => ()).count() as u64
}

fn by_memmem(bytes: &[u8]) -> u64 {
    memchr::memmem::find_iter(bytes, b"the").count() as u64
}

fn commas(text: &str) -> u64 {
    match_all!(text as List(Auto) with _ ++ ',' :: $rest => rest.len() as u64).sum()
}

fn commas_by_std(text: &str) -> u64 {
    text.match_indices(',').map(|(at, _)| text[at + 1..].len() as u64).sum()
}
