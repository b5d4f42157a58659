//! `match_scan!`, `rewrite!` and `assert_match!`.

mod children;
