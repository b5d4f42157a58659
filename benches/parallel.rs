//! Prints the time of `par_match_all!` over that of `match_all!`, on all cores and on one. `EDGES` may name a file with
//! the edges of a graph, and `QUEENS` a size of board.

#[allow(dead_code, reason = "only the triangles are measured")]
#[path = "../examples/graph/rules.rs"]
mod graph;
#[path = "../examples/queens/rules.rs"]
mod queens;

use std::env;
use std::time::{Duration, Instant};

use egison::prelude::*;
use graph::{Edges, Node};

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !env::args().any(|argument| argument == "--bench") {
        return;
    }
    println!(
        "{:<28}{:>12}{:>12}{:>12}",
        "case",
        "match_all!",
        "1 thread",
        format!("{} threads", rayon::current_num_threads())
    );

    let size = env::var("QUEENS").map_or(12, |size| size.parse().expect("QUEENS is a number"));
    let columns = Vec::from_iter(0..size);
    compare(&format!("{size} queens"), &|| queens::solutions(&columns).count(), &|| queens::count(&columns));

    let upward = &edges();
    let triangles =
        || par_match_all!(upward as Auto with { ($a, $b :: _ & @) :: (#b, $c :: _) :: _, #c :: _ } => [a, b, c]);
    compare("triangles", &|| graph::triangles(upward).count(), &|| triangles().count());

    let nested = [vec![], Vec::from_iter(0..2000_u64), vec![1, 2]];
    let fits = |a: u64, b: u64| (a * a + b * b).isqrt().pow(2) == a * a + b * b;
    compare(
        "pairs, all in one element",
        &|| match_all!(nested as List(Multiset(Integer)) with _ ++ ($a :: $b :: _) :: _ if fits(a, b) => ()).count(),
        &|| {
            par_match_all!(nested as List(Multiset(Integer)) with _ ++ ($a :: $b :: _) :: _ if fits(a, b) => ()).count()
        },
    );

    let mut random = fastrand::Rng::with_seed(1);
    let xs = Vec::from_iter((0..200_000).map(|_| random.u32(..200_000)));
    compare(
        "runs of three, by an index",
        &|| match_all!(xs as Multiset(Integer) with $n :: #(n + 1) :: #(n + 2) :: _ => n).count(),
        &|| par_match_all!(xs as Multiset(Integer) with $n :: #(n + 1) :: #(n + 2) :: _ => n).count(),
    );
}

/// The three ways take turns, and each is given its best time.
fn compare(name: &str, sequential: &dyn Fn() -> usize, parallel: &(dyn Fn() -> usize + Sync)) {
    let alone = rayon::ThreadPoolBuilder::new().num_threads(1).build().expect("a thread starts");
    let ways: [&dyn Fn() -> usize; 3] = [sequential, &|| alone.install(parallel), parallel];
    let (mut best, begun) = ([Duration::MAX; 3], Instant::now());
    while begun.elapsed() < Duration::from_secs(5) {
        let counts = [0, 1, 2].map(|way| {
            let start = Instant::now();
            let count = ways[way]();
            best[way] = best[way].min(start.elapsed());
            count
        });
        assert_eq!(counts, [counts[0]; 3], "{name}: the searches disagree");
    }
    let [_, one, all] = best.map(|time| time.div_duration_f64(best[0]));
    println!("{name:<28}{:>12.2?}{one:>12.2}{all:>12.2}", best[0]);
}

/// Each edge at its smaller end. In the random graph, nodes with close numbers are linked, as in a social network.
fn edges() -> Edges {
    let mut random = fastrand::Rng::with_seed(4);
    let nodes: Vec<Node> = match env::var_os("EDGES") {
        Some(path) => {
            let text = std::fs::read_to_string(path).expect("EDGES names a file");
            text.split_whitespace().map(|node| node.parse().expect("EDGES has two numbers on each line")).collect()
        }
        None => (0..100_000).flat_map(|edge| [edge / 40, edge / 40 + random.u64(1..150)]).collect(),
    };
    let mut graph = Edges::new();
    for edge in nodes.chunks_exact(2) {
        graph.entry(edge[0].min(edge[1])).or_default().insert(edge[0].max(edge[1]));
    }
    graph
}
