use crate::harness::Example;

const GRAPH: Example = Example("graph");
const BANNER: &str = "%%MatrixMarket matrix coordinate pattern symmetric";

/// Six nodes with every edge, so that each count is a binomial or a falling factorial.
fn complete() -> String {
    (1..=6).flat_map(|a| (1..a).map(move |b| format!("{a} {b}\n"))).collect()
}

#[test]
fn the_built_in_graph_shows_each_search() {
    GRAPH.run(&[]).assert_prints(&["triangles: 5", "3 4 5", "cliques of 4 nodes: 1", "1 2 3 4", "1 2 7 6"]);
}

#[test]
fn a_complete_graph_has_every_clique_once() {
    GRAPH.read(complete()).assert_prints(&["nodes: 6", "edges: 15", "triangles: 20"]);
    for (size, count) in (2..).zip([15, 20, 15, 6, 1, 0]) {
        let run = GRAPH.read_with(complete(), &["cliques", &format!("{size}")]);
        run.assert_prints(&[&format!("cliques of {size} nodes: {count}")]);
    }
}

#[test]
fn a_clique_needs_every_edge() {
    let without_one = complete().replace("6 1\n", "");
    GRAPH.read(&without_one).assert_prints(&["triangles: 16"]);
    GRAPH.read_with(&without_one, &["cliques", "5"]).assert_prints(&["cliques of 5 nodes: 2", "2 3 4 5 6"]);
}

#[test]
fn paths_visit_no_node_twice() {
    for (longest, count) in [(1, 1), (2, 5), (3, 17), (5, 65), (100, 65)] {
        let run = GRAPH.read_with(complete(), &["paths", "4", "2", &format!("{longest}")]);
        run.assert_prints(&[&format!("paths from 4 to 2 of at most {longest} edges: {count}")]);
    }
}

#[test]
fn the_formats_agree() {
    let plain = GRAPH.read(complete()).output();
    for form in [
        format!("{BANNER}\n% six nodes\n6 6 15\n{}", complete()),
        format!("{}\n6 6 15\n{}", BANNER.replace("pattern", "real"), complete().replace('\n', " 0.5\n")),
        format!("{}2 1\n1 2\n", complete()),
        format!("# FromNodeId\tToNodeId\n{}", complete().replace(' ', "\t")),
        format!("\u{FEFF}source,target\r\n{}", complete().replace(' ', ",").replace('\n', "\r\n")),
    ] {
        assert_eq!(GRAPH.read(&form).output(), plain, "{form}");
    }
}

#[test]
fn a_bad_edge_is_refused_with_its_line() {
    for (edge, message) in [
        ("2 x", "`x` is not a node"),
        ("2 -3", "`-3` is not a node"),
        ("2", "an edge has 2 nodes, but this has 1"),
        ("2 3 4", "an edge has 2 nodes, but this has 3"),
        ("3 3", "the edge 3 3 joins a node to itself"),
    ] {
        GRAPH.read(format!("1 2\n{edge}\n")).assert_fails(&format!("input.txt:2: {message}"));
    }
    GRAPH.read("% nothing\n").assert_fails("input.txt: there are no edges");
}

#[test]
fn a_matrix_must_fit_its_size_line() {
    GRAPH.read(format!("{BANNER}\n3 3 2\n2 1\n")).assert_fails("input.txt:2: the size line gives 2 edges");
    GRAPH.read(format!("{BANNER}\n3 3 1\n4 1\n")).assert_fails("input.txt:3: `4` is not a node");
    GRAPH.read(format!("{BANNER}\n3 4 1\n2 1\n")).assert_fails("input.txt:2: expected the size of a square matrix");
    GRAPH.read(BANNER.replace("coordinate", "array") + "\n1 1\n").assert_fails("input.txt:1: only a `coordinate`");
}

#[test]
fn a_bad_query_is_refused() {
    GRAPH.read_with("1 2", &["cliques", "0"]).assert_fails("`0` is not a size of clique");
    GRAPH.read_with("1 2", &["paths", "1", "9", "3"]).assert_fails("the graph has no node 9");
    GRAPH.read_with("1 2", &["paths", "1", "1", "3"]).assert_fails("two different ends");
}
