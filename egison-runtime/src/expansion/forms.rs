//! What the code for paths, `Native`, `as` and `anywhere` calls.
