use crate::harness::Example;

const JSON: Example = Example("json");

#[test]
fn packages_in_two_versions_are_found_at_any_depth() {
    assert_eq!(JSON.run(&[]).output(), "dice: 1.1.3, 2.0.1\n");
    let package = |name, version| format!(r#"{{"version": "{version}", "name": "{name}"}}"#);
    let packages = [package("a", 1), package("b", 1), package("a", 3), package("b", 1), package("a", 2)].join(",");
    assert_eq!(JSON.read(format!(r#"[0, {{"deep": [[{packages}]]}}]"#)).output(), "a: 1, 2, 3\n");
    JSON.read("null").assert_prints(&["no package is there in two versions"]);
}

#[test]
fn a_key_gives_its_values() {
    let document = r#"{"a": [{"id": 1}, {"b": {"id": [2]}}], "id": "top"}"#;
    assert_eq!(JSON.read_with(document, &["id"]).output(), "id: \"top\"\na.id: 1\na.b.id: [2]\n");
    JSON.read_with(document, &["name"]).assert_fails("no object has the key `name`");
}

#[test]
fn a_mistake_is_located() {
    JSON.read("{\n  \"a\": }").assert_fails("input.txt: expected value at line 2 column 8");
}
