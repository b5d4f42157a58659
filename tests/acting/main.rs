//! `match_scan!`, `rewrite!` and `assert_match!`.

mod assertions;
mod children;
mod manners;
mod scans;
mod trees;
mod vectors;
