//! Searches on large elements. The baseline is the same pattern `by Literal`, so a ratio says what the shortcuts cost.

use egison::prelude::*;

use super::Case;

#[derive(Matchable, PartialEq, Eq, Hash)]
struct Record {
    id: u32,
    payload: Vec<u8>,
}

/// The number of results of a pattern, with the shortcuts and without.
macro_rules! both_ways {
    (|$input:pat_param| $target:tt as $matcher:expr, $($pattern:tt)*) => {[
        |$input| match_all!($target as $matcher with $($pattern)* => ()).count() as u64,
        |$input| match_all!($target as $matcher by Literal with $($pattern)* => ()).count() as u64,
    ]};
}

pub fn cases(scale: usize) -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(9);
    let mut bytes = |len| Vec::from_iter(std::iter::repeat_with(|| random.alphanumeric() as u8).take(len));
    let (few, many) = (250 * scale, 10_000 * scale);
    let files = Vec::from_iter((0..few).map(|_| bytes(100_000)));
    let records = || Vec::from_iter((0..).zip(&files).map(|(id, file)| Record { id, payload: file.clone() }));
    let mut lines = |len| Vec::from_iter((0..many).map(|_| String::from_utf8(bytes(len)).expect("they are letters")));
    let mut cases = vec![
        Case::new(
            format!("large: twin files, {few}"),
            files.clone(),
            both_ways!(|all| all as Multiset(Auto), $x :: #x :: _),
        ),
        Case::new(
            format!("large: twin records, {few}"),
            records(),
            both_ways!(|all| all as Multiset(Auto), $x :: #x :: _),
        ),
        Case::new(
            format!("large: twins, Hashed, {few}"),
            records(),
            both_ways!(|all| all as Multiset(Hashed), $x :: #x :: _),
        ),
        Case::new(format!("large: kinds of record, {few}"), records(), both_ways!(|all| all as Counted(Auto), _ :: _)),
        Case::new(
            format!("large: records by id, {few}"),
            records(),
            both_ways!(|all| all as Multiset(Auto), Record { id, .. } :: Record { id: #(id + 1), .. } :: _),
        ),
    ];
    // Each search ends about when its index has been paid for, which is the worst moment.
    for (len, wanted) in [(60, 4), (1000, 130)] {
        let lines = lines(len);
        cases.push(Case::new(
            format!("large: {wanted} lines of {len} bytes in {many}"),
            (lines[..wanted].to_vec(), lines),
            both_ways!(|(wanted, all)| (wanted, all) as (Set(Eql), Set(Eql)), ($x :: _, #x :: _)),
        ));
    }
    cases
}
