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

/// The complete graph, with each edge written into a row at `A` and `B`.
fn rows(header: &str, row: &str) -> String {
    let write = |edge: &str| row.replace('A', &edge[..1]).replace('B', &edge[2..]) + "\n";
    format!("{header}\n{}", complete().lines().map(write).collect::<String>())
}

#[test]
fn other_columns_are_ignored() {
    let plain = GRAPH.read(complete()).output();
    for form in [
        rows("", "A B 0.5"),
        rows("% weight and time", "A\tB\t7\t1700000000"),
        rows("", "A B {'weight': 3}"),
        rows("", "A;B;0,5"),
        rows("weight,Target,Source", "9,B,A"),
        rows("cost x y", "9 A B"),
        rows(",from_node,note,to_node", "0,A,\"a, #2\nand more\",B"),
        rows("id\tsrc\tnote\tdst", "\tA\ttwo words\tB"),
        rows("Roads\nid;source;weight;target", "9;A;;B").repeat(2).replacen("\nRoads", "", 1),
    ] {
        assert_eq!(GRAPH.read(&form).output(), plain, "{form}");
    }
}

#[test]
fn columns_that_could_be_misread_are_refused() {
    GRAPH.read(rows("x,y,z", "9,A,B")).assert_fails("input.txt:1: cannot tell which columns hold the nodes");
    GRAPH.read("1 2 3\n2 3 4 5\n").assert_fails("input.txt:2: the first edge has 3 columns, but this has 4");
    GRAPH.read(rows("w,from,to", "0,5,A,B")).assert_fails("input.txt:2: the header has 3 columns, but this has 4");
    GRAPH.read(rows("from,to,to", "A,B,9")).assert_fails("input.txt:1: two columns are named `to`");
    GRAPH.read(rows("from,to", "A,\"1,500\"")).assert_fails("input.txt:2: `1,500` is not a node");
    GRAPH.read(rows("from,w,to", "A,9,")).assert_fails("input.txt:2: the column `to` is empty");
}

#[test]
fn a_bad_edge_is_refused_with_its_line() {
    for (edge, message) in [
        ("2 x", "`x` is not a node"),
        ("2 3.000", "`3.000` is not a node"),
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
