//! The drivers of `match_scan!`, `rewrite!` and `assert_match!`.
