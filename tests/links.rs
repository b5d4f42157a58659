//! Every link in the README and the manual leads to a file, and to a heading in it.

use std::fs;
use std::path::Path;

/// What stands outside code.
fn prose(page: &str) -> impl Iterator<Item = &str> {
    page.split('`').step_by(2)
}

fn has_heading(page: &str, anchor: &str) -> bool {
    let is_dropped = |c: char| !c.is_alphanumeric() && !" -_".contains(c);
    let mut headings = page.lines().filter(|line| line.starts_with('#'));
    headings.any(|heading| heading.to_lowercase().replace(is_dropped, "").trim().replace(' ', "-") == anchor)
}

#[test]
fn no_link_is_broken() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let (mut links, mut broken) = (0, Vec::new());
    for path in pages.chain([root.join("README.md")]) {
        let page = fs::read_to_string(&path).unwrap();
        let targets = prose(&page).flat_map(|text| text.split("](").skip(1)).filter_map(|rest| rest.split(')').next());
        for target in targets.filter(|target| !target.contains("://")) {
            let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
            let file = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            if !file.exists() || !(anchor.is_empty() || has_heading(&fs::read_to_string(file).unwrap(), anchor)) {
                broken.push(format!("{}: {target}", path.display()));
            }
            links += 1;
        }
    }
    assert!(links > 0 && broken.is_empty(), "{broken:#?}");
}
