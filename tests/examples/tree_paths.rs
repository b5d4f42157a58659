use crate::harness::Example;

const TREE_PATHS: Example = Example("tree_paths");

#[test]
fn every_leaf_has_a_path_and_shared_ones_are_found() {
    let output = TREE_PATHS.run(&[]).output();
    let (paths, shared): (Vec<_>, Vec<_>) = output.lines().partition(|line| line.starts_with("dinner > "));
    let leaves: Vec<_> = paths.iter().filter_map(|path| path.split(" > ").last()).collect();
    assert_eq!(leaves, ["potato", "egg", "oil", "flour", "egg", "basil", "oil", "pear"]);
    assert_eq!(shared, ["egg is in both salad and tagliatelle", "oil is in both salad and tagliatelle"]);
}

#[test]
fn a_name_gives_the_paths_to_it() {
    let expected = "dinner > salad > mayonnaise > egg\ndinner > tagliatelle > pasta > egg\n";
    assert_eq!(TREE_PATHS.run(&["Egg"]).output(), expected);
    TREE_PATHS.run(&["salad"]).assert_fails("no leaf is named `salad`");
}
