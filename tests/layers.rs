//! No import goes against the layers, and none goes in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const RUNTIME: &[&str] = &["protocol", "collection", "shortcut", "matchers", "search", "function", "act", "expansion"];
const MACROS: &[&str] = &["errors", "syntax", "plan", "expand"];

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// The names that follow `prefix` in a file's code, its unit tests aside.
fn named_after(prefix: &str, file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).unwrap();
    let code = text.lines().take_while(|line| *line != "#[cfg(test)]").filter(|line| !line.trim().starts_with("//"));
    let name = |rest: &str| rest.chars().take_while(|&c| c.is_alphanumeric() || c == '_').collect();
    code.flat_map(|line| line.split(prefix).skip(1).map(name)).collect()
}

fn source(package: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(package).join("src")
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into_owned()
}

#[test]
fn a_layer_imports_only_from_those_before_it() {
    for (package, layers) in [("egison-runtime", RUNTIME), ("egison-macros", MACROS)] {
        for (depth, layer) in layers.iter().enumerate() {
            let folder = source(package).join(layer);
            for file in files(&if folder.exists() { folder } else { folder.with_extension("rs") }) {
                let later = |name: &String| layers[depth + 1..].contains(&name.as_str());
                assert_eq!(named_after("crate::", &file).into_iter().find(later), None, "in {}", file.display());
            }
        }
    }
}

/// The modules of a folder that lead into a circle of `super::` imports.
fn circles(folder: &Path) -> Vec<String> {
    let modules = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| stem(path) != "mod");
    let imports = |path: &Path| {
        BTreeSet::from_iter(path.is_file().then(|| named_after("use super::", path)).into_iter().flatten())
    };
    let mut left = BTreeMap::from_iter(modules.map(|path| (stem(&path), imports(&path))));
    while let Some(leaf) = left.keys().find(|name| left[*name].iter().all(|it| !left.contains_key(it))).cloned() {
        left.remove(&leaf);
    }
    left.into_keys().collect()
}

#[test]
fn no_modules_of_a_folder_import_each_other() {
    let all = ["egison-runtime", "egison-macros"].into_iter().flat_map(|package| files(&source(package)));
    for folder in BTreeSet::from_iter(all.map(|file| file.parent().unwrap().to_owned())) {
        assert_eq!(circles(&folder), [""; 0], "in {}", folder.display());
    }
}
