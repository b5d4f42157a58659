//! Patterns on any Rust type: paths, `Native`, `as` and `anywhere`.

mod anywhere;
mod native;
mod paths;
mod rematch;

fn all<T>(results: impl Iterator<Item = T>) -> Vec<T> {
    results.collect()
}
