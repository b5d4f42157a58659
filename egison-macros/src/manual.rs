//! Makes a module of each page of the manual, for `cargo doc`. The pages link to each other as files, which rustdoc
//! cannot follow, so their links are rewritten.

use std::path::Path;
use std::{fs, io};

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// The module `manual`, from the README and the `docs` folder of the package at `root`.
pub fn expand(root: &Path) -> io::Result<TokenStream> {
    let mut files = fs::read_dir(root.join("docs"))?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    files.sort();
    let mut pages = TokenStream::new();
    for file in &files {
        if let Some(name) = file.file_name().and_then(|name| module(name.to_str()?)) {
            let (name, text) = (format_ident!("{name}"), attributes(file, "")?);
            // The features without which the page's examples do not build.
            let needs: &[&str] = match &*name.to_string() {
                "features" => &["arrayvec", "indexmap", "serde_json", "smallvec"],
                "parallel" => &["rayon"],
                _ => &[],
            };
            pages.extend(quote!(#[cfg(any(not(doctest), all(#(feature = #needs),*)))] #text pub mod #name {}));
        }
    }
    let text = attributes(&root.join("README.md"), "docs/")?;
    Ok(quote!(#text pub mod manual { #pages }))
}

/// A test gets the file itself, so that a failure names its line.
fn attributes(file: &Path, way_to_docs: &str) -> io::Result<TokenStream> {
    let (path, text) = (file.to_string_lossy(), relinked(&fs::read_to_string(file)?, way_to_docs));
    Ok(quote!(#[cfg_attr(doctest, doc = include_str!(#path))] #[cfg_attr(not(doctest), doc = #text)]))
}

fn module(file: &str) -> Option<String> {
    Some(file.strip_suffix(".md").filter(|stem| !stem.contains('/'))?.replace('-', "_"))
}

/// A link to a page leads to its module. A link to any other file of the repository becomes plain text.
fn relinked(page: &str, way_to_docs: &str) -> String {
    let (mut text, mut rest, mut is_code) = (String::new(), page, false);
    let mut opening = 0;
    while let Some(next) = rest.chars().next() {
        let link = rest.strip_prefix("](").and_then(|after| after.split_once(')')).filter(|_| !is_code);
        if let Some((target, after)) = link {
            match retargeted(target, way_to_docs) {
                Some(target) => text.extend(["](", &target, ")"]),
                None => drop(text.remove(opening)),
            }
            rest = after;
            continue;
        }
        // A fence has an odd number of backticks too.
        is_code ^= next == '`';
        if next == '[' && !is_code {
            opening = text.len();
        }
        text.push(next);
        rest = &rest[next.len_utf8()..];
    }
    text
}

fn retargeted(target: &str, way_to_docs: &str) -> Option<String> {
    let (file, heading) = target.split_at(target.find('#').unwrap_or(target.len()));
    match file {
        _ if file.is_empty() || file.contains("://") => Some(target.to_owned()),
        "../README.md" => Some(format!("crate::manual{heading}")),
        _ => Some(format!("crate::manual::{}{heading}", module(file.strip_prefix(way_to_docs)?)?)),
    }
}

#[cfg(test)]
mod tests {
    use super::relinked;

    #[test]
    fn a_link_to_a_page_leads_to_its_module() {
        let page = "[a](search-order.md#turns), [b](../README.md)";
        assert_eq!(relinked(page, ""), "[a](crate::manual::search_order#turns), [b](crate::manual)");
        assert_eq!(relinked("[`[p]`](docs/tutorial.md)", "docs/"), "[`[p]`](crate::manual::tutorial)");
    }

    #[test]
    fn a_link_to_another_file_becomes_text() {
        assert_eq!(relinked("See [`[p]`](../tests/README.md), [MIT](LICENSE).", ""), "See `[p]`, MIT.");
    }

    #[test]
    fn code_and_other_links_are_kept() {
        let page = "[a](#loops) [b](https://example.org/a.md) `f[0](a.md)`\n```\n[x](y)\n```\n";
        assert_eq!(relinked(page, ""), page);
    }
}
